import { MysqlDialect, PostgresDialect, SqliteDialect, type Dialect } from 'kysely'
import Cursor from 'pg-cursor'
import type { TransactionManager } from 'txscope'
import { describe } from 'vitest'
import type { TestDatabase } from '#support/database'
import { createManager } from '#support/manager'
import { mariadb, type TestMariadb } from '#support/mariadb'
import { createMariadbManager } from '#support/mariadb-manager'
import { betterSqlite, createSqliteManager, useSqlite } from '#support/sqlite'

/** One database, with Kysely's own dialect for it. */
export interface System {
  readonly name: 'postgresql' | 'mysql' | 'sqlite'
  /** A second connection. */
  readonly database: Pick<TestDatabase, 'query' | 'column'>
  createManager(): TransactionManager
  ownDialect(): Dialect
}

/** Declares the same tests on each database. */
export function describeOnEachSystem(postgres: TestDatabase, mysql: TestMariadb, declare: (on: System) => void): void {
  describe('on PostgreSQL', () =>
    declare({
      name: 'postgresql',
      database: postgres,
      createManager: () => createManager(postgres),
      ownDialect: () => new PostgresDialect({ pool: postgres.pool(), cursor: Cursor }),
    }))

  describe.skipIf(mariadb.missing)(mariadb.title('on MariaDB'), () =>
    declare({
      name: 'mysql',
      database: mysql,
      createManager: () => createMariadbManager(mysql),
      ownDialect: () => new MysqlDialect({ pool: mysql.pool().pool }),
    }),
  )

  describe.skipIf(betterSqlite.missing)(betterSqlite.title('on SQLite'), () => {
    const database = useSqlite()
    declare({
      name: 'sqlite',
      database,
      createManager: () => createSqliteManager(database),
      ownDialect: () => new SqliteDialect({ database: database.connect() }),
    })
  })
}
