import type { Knex } from 'knex'
import { InvalidOptionsError, UnsupportedError, type TransactionManager } from 'txscope'
import { checkFunction, engineOf } from 'txscope/driver'
import { checkConfig } from './check-config.js'
import { checkInternals, type KnexClient, type KnexClientClass } from './internals.js'
import { scopedClientClass } from './scoped-client.js'
import { mysql } from './systems/mysql.js'
import { postgresql } from './systems/postgresql.js'
import { sqlite } from './systems/sqlite.js'
import type { SystemFactory } from './systems/system.js'

/** What {@link scopedKnex} supplies. Pass it to `knex()`, beside options of your own. */
export interface ScopedKnexOptions {
  /** Knex's dialect for the manager's database. */
  readonly client: 'pg' | 'mysql2' | 'better-sqlite3'
}

const SYSTEMS = new Map<string, SystemFactory>(Object.entries({ postgresql, mysql, sqlite }))

/**
 * Creates a Knex whose queries join the transaction of the `txm.run` call (the scope) that they are made in. Outside a
 * scope it is ordinary Knex. In a scope, Knex's own `transaction()` becomes a savepoint. `destroy()` leaves your pool
 * open.
 *
 * Create it once: `create` gets the options that connect it to the manager, and may add others.
 *
 * @throws `InvalidOptionsError` if `txm` is not a manager, if `create` does not return a new Knex with those options,
 * or if it adds an option for Knex's own connections, such as `connection`, `pool` or `searchPath`.
 * @throws `UnsupportedError` if Knex is of an unknown version, or if the manager is not on PostgreSQL, MySQL or SQLite.
 *
 * @example
 * const sql = scopedKnex(txm, (options) => knex(options))
 * await txm.run(() => sql('accounts').insert({ id: 1, balance: 100 }))
 */
export function scopedKnex<K extends Pick<Knex, 'client'>>(
  txm: TransactionManager<unknown>,
  create: (options: ScopedKnexOptions) => K,
): K {
  const engine = engineOf(txm)
  checkFunction(create, 'scopedKnex()')
  const system = SYSTEMS.get(engine.driver.system)?.(txm.pool, engine)
  if (!system) {
    throw new UnsupportedError(
      `scopedKnex has no dialect for "${engine.driver.system}". Give txm.pool to Knex as its connectionPool.`,
    )
  }

  const instance = create({ client: system.client })
  const client = instance?.client as KnexClient | undefined
  if (!client?.config) {
    throw new InvalidOptionsError("scopedKnex's function must return a Knex, as (options) => knex(options) does.")
  }
  checkConfig(client, system)
  if (client.pool || client.transacting) {
    throw new InvalidOptionsError("scopedKnex's function returned a Knex that is in use already. Make a new one there.")
  }
  checkInternals(client)

  // Extending the class that it came with serves any installed copy of Knex, and leaves that class as it is.
  const ScopedClient = scopedClientClass(client.constructor as KnexClientClass, system, engine.router)
  Object.setPrototypeOf(client, ScopedClient.prototype as object)
  client.connectionSettings = { database: system.database }
  client.initializePool()
  return instance
}
