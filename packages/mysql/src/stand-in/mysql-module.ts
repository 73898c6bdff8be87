import type { Pool, PoolOptions } from 'mysql2'
import { UnsupportedError, type TransactionManager } from 'txscope'
import { engineOf } from 'txscope/driver'
import { typeormCluster, warnIfNoReplicas, type TypeormCluster } from 'txscope/orm'
import type { MysqlPool } from '../mysql-driver.js'
import { ScopedPool } from '../pool/scoped-pool.js'
import { checkDatabase } from './check-database.js'
import { poolPartsOf } from './pool-parts-of.js'

/** The part of the `mysql2` module that an ORM needs to make its pool. {@link mysqlModule} returns one. */
export interface MysqlModule {
  /**
   * Makes a pool that sends its queries to `txm.pool`. It decodes rows and writes dates as `options` say.
   *
   * @throws `InvalidOptionsError` if `options.database` is not the database of the manager's pool.
   */
  createPool(options?: PoolOptions): Pool
}

/**
 * Returns a replacement for the `mysql2` module, for an ORM such as TypeORM that makes its own pool. The ORM's queries
 * then join the current transaction. Its address and credentials are not used, and closing it leaves your pool open.
 * For Sequelize, use `scopedSequelize`.
 *
 * @throws `InvalidOptionsError` if `txm` is not a manager with `mysqlDriver`.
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
