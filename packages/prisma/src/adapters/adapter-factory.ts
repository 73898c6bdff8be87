import type { SqlDriverAdapterFactory } from '@prisma/driver-adapter-utils'
import { UnsupportedError, type TransactionManager } from 'txscope'
import { engineOf } from 'txscope/driver'
import type { OwnTransactions } from '../client/own-transactions.js'
import type { ScopedPrismaOptions } from '../options.js'
import type { Backend } from './backend.js'
import { withBytesFor } from './bytes.js'
import { mysqlBackend, type MysqlPool } from './mysql/mysql-backend.js'
import { postgresAdapter, type PostgresPool } from './postgres-adapter.js'
import { adapterName, scopedAdapter } from './scoped-adapter.js'
import { sqliteBackend } from './sqlite/sqlite-backend.js'

/** What an adapter needs of its client, which is made after it. */
export interface AdapterClient {
  readonly transactions: OwnTransactions
  readonly isPrisma6: () => boolean
}

/** The adapter for the manager's database. Connecting it sends nothing, so one scope cannot fail another's start. */
export function adapterFactory(
  txm: TransactionManager,
  options: ScopedPrismaOptions,
  { transactions, isPrisma6 }: AdapterClient,
): SqlDriverAdapterFactory {
  const { driver, router } = engineOf(txm)
  const { schema, pool = txm.pool } = options
  const on = (backend: Backend): SqlDriverAdapterFactory => ({
    adapterName,
    provider: backend.provider,
    connect: async () => transactions.watch(scopedAdapter(withBytesFor(isPrisma6, backend), schema)),
  })

  switch (driver.system) {
    case 'postgresql':
      return {
        adapterName,
        provider: 'postgres',
        connect: async () => transactions.watch(await postgresAdapter(pool as PostgresPool, schema)),
      }
    case 'mysql':
      return on(mysqlBackend(pool as MysqlPool, driver))
    case 'sqlite':
      return on(sqliteBackend(router, driver, options))
    default:
      throw new UnsupportedError(
        `scopedPrisma works on PostgreSQL, MySQL and SQLite, and this manager is on "${driver.system}". Use txm.pool.`,
      )
  }
}
