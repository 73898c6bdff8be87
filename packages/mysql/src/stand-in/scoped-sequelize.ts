import type { TransactionManager } from 'txscope'
import { setUpSequelize } from 'txscope/orm'
import type { MysqlPool } from '../mysql-driver.js'
import { sequelizeBackend } from './sequelize-backend.js'

/** The options that put a Sequelize on a manager's pool. */
export interface SequelizeOptions {
  readonly dialect: 'mysql'
  readonly dialectModule: object
  readonly pool: { readonly max: number }
}

/** What `scopedSequelize` needs of a Sequelize. */
interface Sequelize {
  readonly config: object
  addHook(name: 'afterPoolAcquire', hook: (connection: unknown, options: object) => void): unknown
}

/**
 * Makes a Sequelize 6 whose statements go to the current scope. `create` passes `options` on to it, after its own.
 * Sequelize's address and credentials are not used, and closing it leaves your pool open.
 * `@txscope/sequelize` has the same function, and typed helpers.
 *
 * @example
 * const sequelize = scopedSequelize(txm, (options) => new Sequelize({ logging: false, ...options }))
 */
export function scopedSequelize<Instance extends Sequelize>(
  txm: TransactionManager<MysqlPool>,
  create: (options: SequelizeOptions) => Instance,
): Instance {
  return setUpSequelize(txm, sequelizeBackend(txm), create)
}
