import type { Pool, PoolOptions } from 'mysql2'
import { UnsupportedError, type TransactionManager } from 'txscope'
import type { MysqlPool } from '../mysql-driver.js'
import { ScopedPool } from '../pool/scoped-pool.js'
import { checkDatabase, poolPartsOf } from './pool-parts-of.js'

/** As much of the mysql2 module as an ORM needs to make its pool. */
export interface MysqlModule {
  /** Makes a view of `txm.pool`, which decodes rows and writes dates as `options` say. */
  createPool(options?: PoolOptions): Pool
}

/**
 * A stand-in for the mysql2 module, for an ORM that insists on making its own pool. The ORM's address and credentials
 * are then not used, and closing it leaves your pool open. For Sequelize there is `scopedSequelize`.
 *
 * @example
 * const dataSource = await new DataSource({ type: 'mysql', driver: mysqlModule(txm), database, entities }).initialize()
 */
export function mysqlModule(txm: TransactionManager<MysqlPool>): MysqlModule {
  const parts = poolPartsOf(txm, 'mysqlModule()')
  const standIn = {
    createPool(options?: PoolOptions): Pool {
      checkDatabase(options?.database, parts)
      return new ScopedPool(parts, options) as unknown as Pool
    },
    // An ORM that pools connections itself would deadlock against the real pool, so it must not get that far.
    createConnection(): never {
      throw new UnsupportedError(
        'mysqlModule() stands in for pools, and not for single connections. For Sequelize use scopedSequelize(); ' +
          'elsewhere, use txm.pool.getConnection().',
      )
    },
    createPoolCluster(): never {
      throw new UnsupportedError(
        'A manager has one pool, so mysqlModule() has no clusters. Use a manager for each server.',
      )
    },
  }
  return standIn
}
