import type { Pool, PoolOptions } from 'mysql2'
import { UnsupportedError, type TransactionManager } from 'txscope'
import { engineOf } from 'txscope/driver'
import { typeormCluster, warnIfNoReplicas, type TypeormCluster } from 'txscope/orm'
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
    // For TypeORM's `replication`. It leaves the name of the master's database out of its SQL, and ignores the slaves'.
    createPoolCluster(): TypeormCluster<PoolOptions> {
      warnIfNoReplicas(txm, 'TypeORM')
      return typeormCluster((role, options) => {
        if (role === 'master') checkDatabase(options?.database, parts)
        return new ScopedPool(role === 'master' ? parts : { ...parts, router: engineOf(txm).readRouter }, options)
      })
    },
  }
  return standIn
}
