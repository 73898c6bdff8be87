import type { ManagerOptions, TransactionManager } from 'txscope'
import { describe } from 'vitest'
import { useDatabase } from '#support/database'
import { createManager } from '#support/manager'
import { mariadb, useMariadb } from '#support/mariadb'
import { createMariadbManager } from '#support/mariadb-manager'
import { betterSqlite, createSqliteManager, useSqlite } from '#support/sqlite'

/** What the tests need of a database, in the same words for all three. */
export interface Target {
  system: 'postgresql' | 'mysql' | 'sqlite'
  /** For a child process: a URL, or SQLite's file. */
  address(): string
  /** A column that numbers the rows as they are inserted. */
  serial: string
  /** These use an independent connection. */
  exec(sql: string): Promise<unknown>
  column(sql: string): Promise<unknown[]>
  count(rows: string): Promise<number>
  manager(options?: Omit<ManagerOptions, 'driver'>): TransactionManager
}

/** Declares `suite` once for each database. Await it at the top of the file. */
export async function describeEachDatabase(title: string, suite: (target: Target) => void): Promise<void> {
  const postgres = await useDatabase()
  const maria = await useMariadb()

  describe(`${title} on PostgreSQL`, () =>
    suite({
      ...readers(postgres),
      system: 'postgresql',
      address: () => postgres.url,
      serial: 'serial primary key',
      exec: (sql) => postgres.query(sql),
      manager: (options) => createManager(postgres, options),
    }))

  describe.skipIf(mariadb.missing)(mariadb.title(`${title} on MariaDB`), () =>
    suite({
      ...readers(maria),
      system: 'mysql',
      address: () => maria.url,
      serial: 'integer auto_increment primary key',
      exec: (sql) => maria.query(sql),
      manager: (options) => createMariadbManager(maria, options),
    }),
  )

  describe.skipIf(betterSqlite.missing)(betterSqlite.title(`${title} on SQLite`), () => {
    const sqlite = useSqlite()
    suite({
      ...readers(sqlite),
      system: 'sqlite',
      address: () => sqlite.path,
      serial: 'integer primary key',
      exec: (sql) => sqlite.exec(sql),
      manager: (options) => createSqliteManager(sqlite, options),
    })
  })
}

function readers(database: { column(sql: string): Promise<unknown[]> }): Pick<Target, 'column' | 'count'> {
  return {
    column: (sql) => database.column(sql),
    count: async (rows) => Number((await database.column(`select count(*) from ${rows}`))[0]),
  }
}
