import { scopedDataSource } from '@txscope/typeorm'
import type { TransactionManager } from 'txscope'
import * as current from 'typeorm'
import * as older from 'typeorm-0.3'
import { describe, onTestFinished } from 'vitest'
import { useDatabase } from '#support/database'
import { createManager } from '#support/manager'
import { mariadb, useMariadb } from '#support/mariadb'
import { createMariadbManager } from '#support/mariadb-manager'
import { betterSqlite, createSqliteManager, useSqlite } from '#support/sqlite'

export type Typeorm = typeof current

export const VERSIONS = { '1.1': current, '0.3': older as unknown as Typeorm }

/** One TypeORM on one database. */
export interface Target {
  readonly typeorm: Typeorm
  readonly system: 'postgresql' | 'mysql' | 'sqlite'
  /** A second connection. */
  readonly database: {
    query(sql: string): Promise<Record<string, unknown>[]>
    column(sql: string): Promise<unknown[]>
  }
  /** Runs several statements on the second connection. */
  exec(sql: string): Promise<unknown>
  createManager(poolSize?: number): TransactionManager
  /** What connects TypeORM by itself. */
  plainOptions(): object
}

/** Declares `tests` for each version of TypeORM on each database. Await it at the top of a file. */
export async function describeTargets(tests: (target: Target) => void): Promise<void> {
  const postgres = await useDatabase()
  const mysql = await useMariadb()
  for (const [version, typeorm] of Object.entries(VERSIONS)) {
    describe(`TypeORM ${version} on PostgreSQL`, () => {
      tests({
        typeorm,
        system: 'postgresql',
        database: postgres,
        exec: (sql) => postgres.query(sql),
        createManager: (max = 1) => createManager(postgres, { pool: { max } }),
        plainOptions: () => ({ type: 'postgres', url: postgres.url }),
      })
    })
    describe.skipIf(mariadb.missing)(mariadb.title(`TypeORM ${version} on MySQL`), () => {
      tests({
        typeorm,
        system: 'mysql',
        database: mysql,
        exec: (sql) => mysql.query(sql),
        createManager: (connectionLimit = 1) => createMariadbManager(mysql, { pool: { connectionLimit } }),
        plainOptions: () => ({ type: 'mysql', connectorPackage: 'mysql2', url: mysql.url }),
      })
    })
    describe.skipIf(betterSqlite.missing)(betterSqlite.title(`TypeORM ${version} on SQLite`), () => {
      const sqlite = useSqlite()
      tests({
        typeorm,
        system: 'sqlite',
        database: sqlite,
        exec: (sql) => sqlite.exec(sql),
        createManager: () => createSqliteManager(sqlite),
        plainOptions: () => ({ type: 'better-sqlite3', database: sqlite.path, driver: openWithBetterSqlite }),
      })
    })
  }
}

function openWithBetterSqlite(path: string): unknown {
  return betterSqlite.open(path)
}

/** An initialized data source on `txm`, or on TypeORM's own pool. It is destroyed after the test. */
export async function openSource(target: Target, txm: TransactionManager | undefined, more: object) {
  const create = (options: object) =>
    new target.typeorm.DataSource({ ...options, ...more } as current.DataSourceOptions)
  const source = await (txm ? scopedDataSource(txm, create) : create(target.plainOptions())).initialize()
  onTestFinished(() => source.destroy())
  return source
}
