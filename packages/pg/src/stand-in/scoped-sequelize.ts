import type pg from 'pg'
import type { TransactionManager } from 'txscope'
import { setUpSequelize } from 'txscope/orm'
import { sequelizeBackend } from './sequelize-backend.js'

/** The options that `scopedSequelize` gives your function. Pass all of them to `new Sequelize`. */
export interface SequelizeOptions {
  /** Sequelize's name for PostgreSQL. */
  readonly dialect: 'postgres'
  /** A replacement for the `pg` module, which sends Sequelize's queries to the manager. */
  readonly dialectModule: object
  /** The settings of Sequelize's own pool, which holds no real connections. */
  readonly pool: {
    /** Always `Infinity`. To limit connections, limit the pool that you gave `pgDriver`. */
    readonly max: number
  }
}

/** What `scopedSequelize` needs of a Sequelize. */
interface Sequelize {
  readonly config: object
  addHook(name: 'afterPoolAcquire', hook: (connection: unknown, options: object) => void): unknown
}

/**
 * Creates a Sequelize 6 whose queries join the current transaction. In `create`, spread `options` after your own.
 * Sequelize's connection options are not used, and closing it leaves your pool open. `txscope/sequelize` has the same
 * function, and typed helpers for locks and versions.
 *
 * @throws `InvalidOptionsError` if `txm` is not a manager with `pgDriver`, or `create` leaves out or overrides
 * `options`.
 * @throws `UnsupportedError` for another major version of Sequelize.
 * @example
 * const sequelize = scopedSequelize(txm, (options) => new Sequelize({ logging: false, ...options }))
 */
export function scopedSequelize<Instance extends Sequelize>(
  txm: TransactionManager<pg.Pool>,
  create: (options: SequelizeOptions) => Instance,
): Instance {
  return setUpSequelize(txm, sequelizeBackend(txm), create)
}
