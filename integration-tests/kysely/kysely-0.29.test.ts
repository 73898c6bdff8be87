import { useDatabase } from '#support/database'
import { createManager } from '#support/manager'
import { scopedDialect } from '@txscope/kysely'
import { PostgresAdapter } from 'kysely-0.29'
import { Migrator } from 'kysely-0.29/migration'
import { expect, test, vi } from 'vitest'
import { describeDialect } from './describe-dialect.js'
import { describeHelpers } from './describe-helpers.js'
import { describeOtherDatabases } from './describe-other-databases.js'

// A mock throws for an export that it lacks, where a module gives `undefined`. Kysely 0.29.0 lacks this one.
vi.mock('kysely', async () => ({ AbortedTransactionError: undefined, ...(await import('kysely-0.29')) }))

const database = await useDatabase()

test('the package runs on Kysely 0.29 in this file', () => {
  expect(scopedDialect(createManager(database)).createAdapter()).toBeInstanceOf(PostgresAdapter)
})

describeDialect(database, Migrator)
describeHelpers(database)
await describeOtherDatabases(Migrator)
