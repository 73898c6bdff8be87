import { pgDriver, type PgDriverOptions } from '@txscope/pg'
import pg from 'pg'
import { createTransactionManager, type TransactionManager } from 'txscope'
import type { TestDatabase } from './database.js'

type ManagerOptions = Omit<Parameters<typeof createTransactionManager>[0], 'driver'>

/** A manager on `pool`, or on a new pool with that configuration. It is closed like the database's own pools. */
export function createManager(
  database: TestDatabase,
  { pool, prepare, ...options }: ManagerOptions & PgDriverOptions & { pool?: pg.Pool | pg.PoolConfig } = {},
): TransactionManager<pg.Pool> {
  const driver = pgDriver(pool instanceof pg.Pool ? pool : database.pool(pool), { prepare })
  const manager = createTransactionManager({ ...options, driver })
  database.defer(() => manager.close())
  return manager
}
