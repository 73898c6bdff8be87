import type { ManagerOptions, TransactionManager } from 'txscope'
import { describe } from 'vitest'
import { useDatabase, type TestDatabase } from '#support/database'
import { createManager } from '#support/manager'
import { mariadb, useMariadb, type TestMariadb } from '#support/mariadb'
import { createMariadbManager } from '#support/mariadb-manager'
import { betterSqlite, createSqliteManager, useSqlite, type TestSqlite } from '#support/sqlite'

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
  manager(options?: Omit<ManagerOptions, 'driver'> & { poolSize?: number }): TransactionManager
}

/** Declares `suite` once for each database. Await it at the top of the file. */
export async function describeEachDatabase(title: string, suite: (target: Target) => void): Promise<void> {
  const postgres = await useDatabase()
  const maria = await useMariadb()

  describe(`${title} on PostgreSQL`, () => suite(postgresTarget(postgres)))
  describe.skipIf(mariadb.missing)(mariadb.title(`${title} on MariaDB`), () => suite(mariadbTarget(maria)))
  describe.skipIf(betterSqlite.missing)(betterSqlite.title(`${title} on SQLite`), () => suite(useSqliteTarget()))
}

/** A new SQLite file, for the `describe` that calls it. */
export function useSqliteTarget(): Target {
  return sqliteTarget(useSqlite())
}

export function sqliteTarget(sqlite: TestSqlite): Target {
  return {
    ...readers(sqlite),
    system: 'sqlite',
    address: () => sqlite.path,
    serial: 'integer primary key',
    exec: (sql) => sqlite.exec(sql),
    manager: ({ poolSize: _, ...options } = {}) => createSqliteManager(sqlite, options),
  }
}

export function postgresTarget(postgres: TestDatabase): Target {
  return {
    ...readers(postgres),
    system: 'postgresql',
    address: () => postgres.url,
    serial: 'serial primary key',
    exec: (sql) => postgres.query(sql),
    manager: ({ poolSize, ...options } = {}) => createManager(postgres, { ...options, pool: { max: poolSize } }),
  }
}

export function mariadbTarget(maria: TestMariadb): Target {
  return {
    ...readers(maria),
    system: 'mysql',
    address: () => maria.url,
    serial: 'integer auto_increment primary key',
    exec: (sql) => maria.query(sql),
    manager: ({ poolSize = 10, ...options } = {}) =>
      createMariadbManager(maria, { ...options, pool: { connectionLimit: poolSize } }),
  }
}

function readers(database: { column(sql: string): Promise<unknown[]> }): Pick<Target, 'column' | 'count'> {
  return {
    column: (sql) => database.column(sql),
    count: async (rows) => Number((await database.column(`select count(*) from ${rows}`))[0]),
  }
}
