import type { Dialect } from 'kysely'
import { UnsupportedError, type TransactionManager } from 'txscope'
import { engineOf } from 'txscope/driver'
import { registerAdapter } from './manager-of.js'
import { ScopedDriver } from './scoped-driver.js'
import { mysql } from './systems/mysql.js'
import { postgresql } from './systems/postgresql.js'
import { sqlite } from './systems/sqlite.js'
import type { System } from './systems/system.js'

const SYSTEMS = new Map<string, System>(Object.entries({ postgresql, mysql, sqlite }))

/**
 * Creates a Kysely dialect for the manager's database. Queries inside `txm.run` (a scope) join its transaction, and
 * Kysely's own `transaction()` becomes a savepoint there. Outside a scope it is ordinary Kysely. `destroy()` leaves
 * your pool open.
 *
 * Prefer `scopedKysely`, unless another library creates the client. A dialect cannot see the function that
 * `transaction().execute` runs, so it cannot tell which other queries and hooks belong to that transaction.
 *
 * @throws `InvalidOptionsError` if `txm` is not a manager.
 * @throws `UnsupportedError` if the manager is not on PostgreSQL, MySQL or SQLite.
 *
 * @example
 * const db = new Kysely<Database>({ dialect: scopedDialect(txm) })
 * await txm.run(() => db.insertInto('accounts').values({ id: 1, balance: 100 }).execute())
 */
export function scopedDialect(txm: TransactionManager<unknown>): Dialect {
  const { driver, router } = engineOf(txm)
  const system = SYSTEMS.get(driver.system)
  if (!system) {
    throw new UnsupportedError(
      `scopedDialect has no SQL for "${driver.system}". Give txm.pool to that database's own Kysely dialect.`,
    )
  }
  return {
    createDriver: () => new ScopedDriver(router, system),
    createAdapter: () => registerAdapter(system.createAdapter(router), txm),
    createQueryCompiler: () => system.createQueryCompiler(),
    createIntrospector: (db) => system.createIntrospector(db),
  }
}
