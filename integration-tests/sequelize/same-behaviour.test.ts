import { test } from 'vitest'
import { useDatabase } from '#support/database'
import { useMariadb } from '#support/mariadb'
import { expectSameBehaviour } from '../orms/differential/same-behaviour.js'
import { allowed } from './allowed.js'
import { programs, sequelizeSubject } from './programs.js'
import { describeOnEachSystem } from './systems.js'

describeOnEachSystem(await useDatabase(), await useMariadb(), (on) => {
  test('a random program does the same in a scope, retried or not, as in its own transaction', async () => {
    await expectSameBehaviour(await sequelizeSubject(on), programs, { runs: 40, allowed })
  }, 600_000)
})
