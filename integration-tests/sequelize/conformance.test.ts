import { scopedSequelize } from '@txscope/sequelize'
import { Sequelize } from 'sequelize'
import { beforeEach, describe } from 'vitest'
import { useDatabase } from '#support/database'
import { mariadb, useMariadb } from '#support/mariadb'
import { createMariadbManager } from '#support/mariadb-manager'
import { betterSqlite, createSqliteManager, useSqlite } from '#support/sqlite'
import { sequelizeOrm } from '../orms/clients/sequelize.js'
import type { Client } from '../orms/conformance/client.js'
import { describeConformance } from '../orms/conformance/describe-conformance.js'
import { postgresTarget } from '../orms/postgres-target.js'

const postgres = await useDatabase()
const mysql = await useMariadb()

const NEEDS_A_SERVER =
  /deadlock|isolation|lock-unavailable|own connection|requires-new|is no part of it|a transaction apart/

const client: Client<unknown> = {
  name: '@txscope/sequelize',
  seesTransactions: true,
  open: (txm) => sequelizeOrm(scopedSequelize(txm, (options) => new Sequelize({ logging: false, ...options }))),
}

describe('on PostgreSQL', () => describeConformance(client, postgresTarget(postgres)))

describe.skipIf(mariadb.missing)(mariadb.title('on MariaDB'), () =>
  describeConformance(client, {
    database: mysql,
    createManager: (connectionLimit) => createMariadbManager(mysql, { pool: { connectionLimit } }),
    errorAbortsTransaction: false,
  }),
)

describe.skipIf(betterSqlite.missing)(betterSqlite.title('on SQLite'), () => {
  const database = useSqlite()
  beforeEach(({ task, skip }) => {
    skip(NEEDS_A_SERVER.test(task.name), 'SQLite has one writer at a time, and one level of isolation.')
  })
  describeConformance(client, {
    database: { query: (sql) => database.exec(sql), column: (sql) => database.column(sql), defer() {} },
    createManager: () => createSqliteManager(database),
    errorAbortsTransaction: false,
  })
})
