import { InvalidOptionsError, UnsupportedError, type TransactionManager } from 'txscope'
import { engineOf } from 'txscope/driver'
import { guardCache } from './client/guard-cache.js'
import { databasesIn } from './client/internals.js'
import { watchTransactions } from './client/own-transactions.js'
import { registerSetUp } from './client/set-up-of.js'
import { systems } from './client/systems.js'
import type { SqliteProxy } from './sqlite/sqlite-proxy.js'

/** What {@link scopedDrizzle} supplies: the manager's pool, or on SQLite a client for Drizzle's proxy driver. */
export type DrizzleClient<Pool> = Pool extends { end: unknown } ? Pool : SqliteProxy

/**
 * Creates a Drizzle database whose queries join the transaction of the `txm.run` call (the scope) that they are made
 * in. Outside a scope it is ordinary Drizzle. In a scope, `db.transaction()` becomes a savepoint.
 *
 * Create it once. `create` gets the client for `drizzle-orm/node-postgres`, `drizzle-orm/mysql2` or
 * `drizzle-orm/sqlite-proxy`, and may add any of Drizzle's options. It may also return `withReplicas(…)`, with replicas
 * whose client is `txm.readPool`.
 *
 * @throws `InvalidOptionsError` if `txm` is not a manager, or if `create` does not return a database on that client.
 * @throws `UnsupportedError` if a replica has a pool of its own, if Drizzle is of an unknown version, or if the manager
 * is not on PostgreSQL, MySQL or SQLite.
 *
 * @example
 * const db = scopedDrizzle(txm, (client) => drizzle({ client, schema }))
 * await txm.run(() => db.insert(accounts).values({ id: 1, balance: 100 }))
 */
export function scopedDrizzle<Pool, Database extends { transaction: unknown }>(
  txm: TransactionManager<Pool>,
  create: (client: DrizzleClient<Pool>) => Database,
): Database {
  const { driver, router } = engineOf(txm)
  if (typeof create !== 'function') {
    throw new InvalidOptionsError('scopedDrizzle takes a function, not a database: (client) => drizzle({ client }).')
  }
  const system = systems.get(driver.system)
  if (!system) throw new UnsupportedError(`scopedDrizzle works on PostgreSQL, MySQL and SQLite, not ${driver.system}.`)

  const link = system.link(txm, router)
  const database = create(link.client as DrizzleClient<Pool>)
  for (const internals of databasesIn(database, link.client, link.readClient)) {
    const isNew = registerSetUp({ txm, system, database: internals })
    if (!isNew) continue
    watchTransactions(internals.session, link, router)
    guardCache(internals, txm, router)
  }
  return database
}
