import { scopedKnex } from '@txscope/knex'
import knex, { type Knex } from 'knex'
import type { TransactionManager } from 'txscope'
import { useDatabase } from '#support/database'
import { mariadb, useMariadb } from '#support/mariadb'
import { createMariadbManager } from '#support/mariadb-manager'
import { createSqliteManager, useSqlite } from '#support/sqlite'
import type { Target } from '../orms/conformance/target.js'
import { postgresTarget } from '../orms/postgres-target.js'

/** A database, with what Knex needs to connect to it by itself. */
export interface KnexTarget extends Target<unknown> {
  readonly system: 'postgresql' | 'mysql' | 'sqlite'
  readonly title: string
  readonly isMissing: boolean
  plainConfig(): Knex.Config
}

export const quiet: Knex.Config = { useNullAsDefault: true, log: { warn() {} } }

/** Gives the file a database of each system. */
export async function useTargets(): Promise<KnexTarget[]> {
  const postgres = await useDatabase()
  const mysql = await useMariadb()
  const sqlite = useSqlite()
  return [
    {
      ...postgresTarget(postgres),
      system: 'postgresql',
      title: 'on PostgreSQL',
      isMissing: false,
      plainConfig: () => ({ client: 'pg', connection: postgres.url }),
    },
    {
      system: 'mysql',
      title: mariadb.title('on MySQL'),
      isMissing: Boolean(mariadb.missing),
      database: mysql,
      createManager: (connectionLimit) => createMariadbManager(mysql, { pool: { connectionLimit } }),
      errorAbortsTransaction: false,
      plainConfig: () => ({ client: 'mysql2', connection: { uri: mysql.url } }),
    },
    {
      system: 'sqlite',
      title: 'on SQLite',
      isMissing: false,
      // Each database object is closed by the test's own clean-up.
      database: { query: (sql) => sqlite.exec(sql), column: (sql) => sqlite.column(sql), defer() {} },
      createManager: () => createSqliteManager(sqlite),
      errorAbortsTransaction: false,
      plainConfig: () => ({ client: 'better-sqlite3', connection: { filename: sqlite.path } }),
    },
  ]
}

/** A manager with one connection, so that a statement which left its scope could not run, and a Knex on it. */
export function open(target: KnexTarget, config: Knex.Config = {}): { txm: TransactionManager<unknown>; db: Knex } {
  const txm = target.createManager(1)
  return { txm, db: scopedKnex(txm, (options) => knex({ ...quiet, ...config, ...options })) }
}
