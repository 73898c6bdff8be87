import { mysqlDriver } from '@txscope/mysql'
import type { Pool, PoolOptions } from 'mysql2/promise'
import { createTransactionManager, type TransactionManager } from 'txscope'
import type { TestMariadb } from './mariadb.js'

type ManagerOptions = Omit<Parameters<typeof createTransactionManager>[0], 'driver'>

/** A manager on `pool`, or on a new pool with those options. It is closed like the database's own pools. */
export function createMariadbManager(
  database: TestMariadb,
  { pool = {}, ...options }: ManagerOptions & { pool?: Pool | PoolOptions } = {},
): TransactionManager<Pool> {
  const driver = mysqlDriver('getConnection' in pool ? pool : database.pool(pool))
  const manager = createTransactionManager({ ...options, driver })
  database.defer(() => manager.close())
  return manager
}
