import type { Sequelize } from 'sequelize'
import { UnsupportedError, type TransactionManager } from 'txscope'
import { engineOf } from 'txscope/driver'
import { sequelizeBackendOf, setUpSequelize, type SequelizeBackend } from 'txscope/orm'
import { sqliteBackend } from './sqlite/sqlite-backend.js'

/** What {@link scopedSequelize} supplies. Spread it into the options of `new Sequelize()`, after your own. */
export interface SequelizeOptions {
  /** Sequelize's name for the manager's database. */
  readonly dialect: 'postgres' | 'mysql' | 'sqlite'
  /** Stands in for the database's client library, and sends each statement to the manager. */
  readonly dialectModule: object
  /** Sequelize's pool holds no real connections. Set limits on the pool that you gave the driver. */
  readonly pool: {
    /** Always `Infinity`: with a limit, scopes would deadlock. */
    readonly max: number
  }
  /** Present on SQLite. It names no file, because the database is the one that you gave the driver. */
  readonly storage?: string
}

/** The PostgreSQL and MySQL drivers bring their own backends, because those stand in for their client libraries. */
const BACKENDS: Readonly<Record<string, (txm: TransactionManager) => SequelizeBackend | undefined>> = {
  postgresql: sequelizeBackendOf,
  mysql: sequelizeBackendOf,
  sqlite: sqliteBackend,
}

/**
 * Creates a Sequelize 6 whose queries join the transaction of the `txm.run` call (the scope) that they are made in.
 * Create it once: `create` spreads `options` after your own. Sequelize's address and credentials are not used, and
 * closing it leaves your pool open.
 *
 * Load instances inside the scope. A scope that changes an instance from outside is not retried after a conflict,
 * because the instance would still take the rolled-back change for saved.
 *
 * @throws `InvalidOptionsError` if `txm` is not a manager, if `create` leaves out or overrides `options`, or if it adds
 * an option that would bypass the manager, such as `native`.
 * @throws `UnsupportedError` if Sequelize is not version 6, or if the manager is not on PostgreSQL, MySQL or SQLite.
 *
 * @example
 * const sequelize = scopedSequelize(txm, (options) => new Sequelize({ logging: false, ...options }))
 */
export function scopedSequelize<Instance extends Sequelize>(
  txm: TransactionManager,
  create: (options: SequelizeOptions) => Instance,
): Instance {
  const { system } = engineOf(txm).driver
  const backend = BACKENDS[system]?.(txm)
  if (backend) return setUpSequelize(txm, backend as SequelizeBackend<Omit<SequelizeOptions, 'pool'>>, create)
  throw new UnsupportedError(
    `scopedSequelize() cannot run on this driver for ${system}. ` +
      'Use the latest @txscope/pg, @txscope/mysql or @txscope/sqlite.',
  )
}
