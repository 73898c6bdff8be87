import pg from 'pg'
import { UnsupportedError, type TransactionManager } from 'txscope'
import { warnIfNoReplicas } from 'txscope/orm'
import { PoolRoles } from './pool-roles.js'
import { poolView } from './pool-view.js'
import { postgresRouter } from './postgres-router.js'

/** The part of the `pg` module that an ORM needs to make its pool. {@link pgModule} returns one. */
export interface PgModule {
  /**
   * Makes a pool that sends its queries to `txm.pool`, or for TypeORM's `slaves` to `txm.readPool`. It ignores
   * `config`.
   */
  readonly Pool: new (config?: pg.PoolConfig) => pg.Pool
  /** The `types` of the real `pg` module. */
  readonly types: typeof pg.types
  /** The `defaults` of the real `pg` module. */
  readonly defaults: typeof pg.defaults
}

/**
 * Returns a replacement for the `pg` module, for an ORM such as TypeORM that makes its own pool. The ORM's queries then
 * join the current transaction. Its connection options are not used, and closing it leaves your pool open.
 *
 * Call this once for each data source. For Sequelize, use `scopedSequelize`.
 *
 * @throws `InvalidOptionsError` if `txm` is not a manager with `pgDriver`.
 * @example
 * const dataSource = await new DataSource({ type: 'postgres', driver: pgModule(txm), entities }).initialize()
 */
export function pgModule(txm: TransactionManager<pg.Pool>): PgModule {
  postgresRouter(txm, 'pgModule()')
  const roles = new PoolRoles(() => warnIfNoReplicas(txm, 'TypeORM'))
  function Pool(): pg.Pool {
    return poolView(txm, roles)
  }
  const standIn = { Pool: Pool as unknown as PgModule['Pool'], Client, types: pg.types, defaults: pg.defaults }
  return standIn
}

/** An ORM that pools clients itself would deadlock against the real pool, so it must not get that far. */
function Client(): never {
  throw new UnsupportedError(
    'pgModule() stands in for pools, and not for single clients. For Sequelize use scopedSequelize(); ' +
      'elsewhere, use txm.pool.connect().',
  )
}
