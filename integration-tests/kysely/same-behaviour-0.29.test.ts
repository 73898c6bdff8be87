import { vi } from 'vitest'
import { useDatabase } from '#support/database'
import { useMariadb } from '#support/mariadb'
import { describeDifferential } from './describe-differential.js'
import { describeHabits } from './describe-habits.js'
import { describeWords } from './describe-words.js'
import { describeOnEachSystem } from './systems.js'

// A mock throws for an export that it lacks, where a module gives `undefined`. Kysely 0.29.0 lacks this one.
vi.mock('kysely', async () => ({ AbortedTransactionError: undefined, ...(await import('kysely-0.29')) }))

describeOnEachSystem(await useDatabase(), await useMariadb(), (system) => {
  describeWords(system)
  describeHabits(system)
  describeDifferential(system)
})
