import type { Dialect, Kysely } from 'kysely'
import { InvalidOptionsError, type TransactionManager } from 'txscope'
import { engineOf } from 'txscope/driver'
import { findManager } from './manager-of.js'
import { scopedDialect } from './scoped-dialect.js'
import { watchTransactions } from './watch-transactions.js'

/**
 * Creates a Kysely client whose queries join the transaction of the `txm.run` call (the scope) that they are made in.
 * Outside a scope it is ordinary Kysely. Create it once: `create` gets the dialect, and may add any other option, such
 * as `log` or `plugins`.
 *
 * In a scope, `transaction().execute` becomes a savepoint: if it fails, only its own work is undone. Several of them
 * run one after another. Outside a scope it is a real transaction, and a `txm.afterCommit` inside it waits for its
 * COMMIT.
 *
 * @throws `InvalidOptionsError` if `txm` is not a manager, or if `create` does not return a new client on that dialect.
 * @throws `UnsupportedError` if the manager is not on PostgreSQL, MySQL or SQLite.
 *
 * @example
 * const db = scopedKysely(txm, (dialect) => new Kysely<Database>({ dialect }))
 * await txm.run(() => db.insertInto('accounts').values({ id: 1, balance: 100 }).execute())
 */
export function scopedKysely<Client extends Pick<Kysely<unknown>, 'getExecutor'>>(
  txm: TransactionManager<unknown>,
  create: (dialect: Dialect) => Client,
): Client {
  const { router } = engineOf(txm)
  if (typeof create !== 'function') {
    throw new InvalidOptionsError('scopedKysely takes a function, not a client: (dialect) => new Kysely({ dialect }).')
  }
  const client = create(scopedDialect(txm))
  if (findManager(client) !== txm) {
    throw new InvalidOptionsError(
      "scopedKysely's function must return a new client on the dialect that it is given: " +
        '(dialect) => new Kysely({ dialect }).',
    )
  }
  return watchTransactions(client, router)
}
