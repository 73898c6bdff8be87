import type { Sequelize } from 'sequelize'
import { UnsupportedError, type TransactionManager } from 'txscope'
import { engineOf } from 'txscope/driver'
import { sequelizeBackendOf, setUpSequelize, type SequelizeBackend } from 'txscope/orm'
import { sqliteBackend } from './sqlite/sqlite-backend.js'

/** The options that put a Sequelize on a manager's connections. */
export interface SequelizeOptions {
  readonly dialect: 'postgres' | 'mysql' | 'sqlite'
  readonly dialectModule: object
  readonly pool: { readonly max: number }
  /** On SQLite. It names no file: the database is the driver's. */
  readonly storage?: string
}

/** The drivers of the servers bring their own, which stand in for their client libraries. */
const BACKENDS: Readonly<Record<string, (txm: TransactionManager) => SequelizeBackend | undefined>> = {
  postgresql: sequelizeBackendOf,
  mysql: sequelizeBackendOf,
  sqlite: sqliteBackend,
}

/**
 * Makes a Sequelize 6 whose statements go to the current scope, on PostgreSQL, MySQL or SQLite. `create` passes `options`
 * on to it, after its own. Sequelize's address and credentials are not used, and closing it leaves your pool open.
 *
 * An attempt that changes an instance from outside itself is not retried, because the instance would remember it.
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
