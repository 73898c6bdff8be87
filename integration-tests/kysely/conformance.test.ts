import { scopedKysely } from '@txscope/kysely'
import { Kysely } from 'kysely'
import type { TransactionManager } from 'txscope'
import { beforeEach, describe, type TestContext } from 'vitest'
import { useDatabase } from '#support/database'
import { mariadb, useMariadb } from '#support/mariadb'
import { createMariadbManager } from '#support/mariadb-manager'
import { betterSqlite, createSqliteManager, useSqlite } from '#support/sqlite'
import { kyselyOrm } from '../orms/clients/kysely.js'
import { describeConformance } from '../orms/conformance/describe-conformance.js'
import { postgresTarget } from '../orms/postgres-target.js'

const postgres = await useDatabase()
const mysql = await useMariadb()

const client = {
  name: 'scopedKysely',
  seesTransactions: true,
  open: (txm: TransactionManager<unknown>) => kyselyOrm(scopedKysely(txm, (dialect) => new Kysely({ dialect }))),
}

/** Of the cases that ask for several connections, those whose transactions may take turns. */
const TAKE_TURNS = /100 scopes|take turns|starts up/

describe('on PostgreSQL', () => describeConformance(client, postgresTarget(postgres)))

describe.skipIf(mariadb.missing)(mariadb.title('on MySQL'), () => {
  describeConformance(client, {
    database: mysql,
    createManager: (connectionLimit) => createMariadbManager(mysql, { pool: { connectionLimit } }),
    errorAbortsTransaction: false,
  })
})

describe.skipIf(betterSqlite.missing)(betterSqlite.title('on SQLite'), () => {
  const database = useSqlite()
  let current: TestContext
  beforeEach((context) => {
    current = context
    context.skip(context.task.name.includes('isolation'), 'SQLite has one level of isolation.')
  })
  describeConformance(client, {
    database: { query: (sql) => database.exec(sql), column: (sql) => database.column(sql), defer() {} },
    createManager(poolSize) {
      current.skip(poolSize > 1 && !TAKE_TURNS.test(current.task.name), 'SQLite has one writer at a time.')
      return createSqliteManager(database)
    },
    errorAbortsTransaction: false,
  })
})
