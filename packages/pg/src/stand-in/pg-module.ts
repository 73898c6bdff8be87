import pg from 'pg'
import { UnsupportedError, type TransactionManager } from 'txscope'
import { postgresRouter } from './postgres-router.js'

/** As much of the pg module as an ORM needs to make its pool. */
export interface PgModule {
  /** Ignores its configuration: every pool is a view of `txm.pool`. */
  readonly Pool: new (config?: pg.PoolConfig) => pg.Pool
  readonly types: typeof pg.types
  readonly defaults: typeof pg.defaults
}

type Listener = (error: Error) => void

/**
 * A stand-in for the pg module, for an ORM that insists on making its own pool. The ORM's connection options are then
 * not used, and closing it leaves your pool open. For Sequelize there is `scopedSequelize`.
 *
 * @example
 * const dataSource = await new DataSource({ type: 'postgres', driver: pgModule(txm), entities }).initialize()
 */
export function pgModule(txm: TransactionManager<pg.Pool>): PgModule {
  postgresRouter(txm, 'pgModule()')
  function Pool(): pg.Pool {
    return viewOf(txm.pool)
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

/** `pool`, but its `end` takes back the listeners that the ORM added. */
function viewOf(pool: pg.Pool): pg.Pool {
  const added: [event: 'error', listener: Listener][] = []
  const view = Object.assign(Object.create(pool) as pg.Pool, {
    on(event: 'error', listener: Listener): unknown {
      added.push([event, listener])
      pool.on(event, listener)
      return view
    },
    end(callback?: () => void): unknown {
      for (const [event, listener] of added.splice(0)) pool.off(event, listener)
      return callback ? pool.end(callback) : pool.end()
    },
  })
  return view
}
