import type { Dialect, Kysely } from 'kysely'
import { InvalidOptionsError, type TransactionManager } from 'txscope'
import { engineOf } from 'txscope/driver'
import { findManager } from './manager-of.js'
import { scopedDialect } from './scoped-dialect.js'
import { watchTransactions } from './watch-transactions.js'

/**
 * Makes a Kysely client whose queries run in the current scope, and outside one as they always do. `create` gets the
 * dialect, and may set any other option, such as `log` and `plugins`.
 *
 * In a scope, `transaction().execute` is a savepoint that fails alone and takes turns with others of its kind. Outside
 * one it is a real transaction, and a `txm.afterCommit` inside it waits for its COMMIT.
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
