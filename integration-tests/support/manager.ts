import { pgDriver, type PgDriverOptions } from '@txscope/pg'
import pg from 'pg'
import { createTransactionManager, type TransactionManager } from 'txscope'
import type { TestDatabase } from './database.js'

type ManagerOptions = Omit<Parameters<typeof createTransactionManager>[0], 'driver'>

const pools = new WeakMap<object, pg.Pool>()

/** A manager on `pool`, or on a new pool with that configuration. It is closed like the database's own pools. */
export function createManager(
  database: TestDatabase,
  { pool, prepare, ...options }: ManagerOptions & PgDriverOptions & { pool?: pg.Pool | pg.PoolConfig } = {},
): TransactionManager<pg.Pool> {
  const own = pool instanceof pg.Pool ? pool : database.pool(pool)
  const driver = pgDriver(own, { prepare })
  const manager = createTransactionManager({ ...options, driver })
  database.defer(() => manager.close())
  pools.set(manager, own)
  return manager
}

/** The pool under a manager that {@link createManager} made. */
export function poolUnder(manager: object): pg.Pool | undefined {
  return pools.get(manager)
}
