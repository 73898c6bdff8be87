import pg from 'pg'
import { UnsupportedError, type TransactionManager } from 'txscope'
import { warnIfNoReplicas } from 'txscope/orm'
import { PoolRoles } from './pool-roles.js'
import { poolView } from './pool-view.js'
import { postgresRouter } from './postgres-router.js'

/** As much of the pg module as an ORM needs to make its pool. */
export interface PgModule {
  /** Ignores its configuration: every pool is a view of `txm.pool`, or for TypeORM's `slaves` of `txm.readPool`. */
  readonly Pool: new (config?: pg.PoolConfig) => pg.Pool
  readonly types: typeof pg.types
  readonly defaults: typeof pg.defaults
}

/**
 * A stand-in for the pg module, for an ORM that insists on making its own pool. The ORM's connection options are then
 * not used, and closing it leaves your pool open. Make one for each data source. For Sequelize there is `scopedSequelize`.
 *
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
