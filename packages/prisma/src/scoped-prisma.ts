import type { SqlDriverAdapterFactory } from '@prisma/driver-adapter-utils'
import { InvalidOptionsError, type TransactionManager } from 'txscope'
import { check, engineOf } from 'txscope/driver'
import { adapterFactory } from './adapters/adapter-factory.js'
import { classify } from './classify.js'
import { bindLazyCalls } from './client/bind-lazy-calls.js'
import { internalsOf } from './client/internals.js'
import { liftTimeLimits } from './client/lift-time-limits.js'
import { OwnTransactions } from './client/own-transactions.js'
import { passOwnErrors } from './client/pass-own-errors.js'
import { separateBatches } from './client/separate-batches.js'
import { trackCalls } from './client/track-calls.js'
import { watchReplicas } from './client/watch-replicas.js'
import { registerClient } from './models/table-of.js'
import { optionsSchemaFor, type ScopedPrismaOptions } from './options.js'

/** The routers of the managers that have the interceptor for Prisma's errors already. */
const taught = new WeakSet<object>()

/**
 * Creates a Prisma client whose calls join the transaction of the `txm.run` call (the scope) that they are made in.
 * Outside a scope it is ordinary Prisma. Create it once: `create` gets the driver adapter, and may add any other option
 * or extend the client.
 *
 * In a scope, `$transaction` and nested writes become savepoints: if one fails, only its own work is undone. Several of
 * them run one after another. Outside a scope they are real transactions, and a `txm.afterCommit` inside a
 * `$transaction` waits for its COMMIT.
 *
 * @throws `InvalidOptionsError` if `txm` is not a manager, if an option is bad, or if `create` does not return a new
 * client on that adapter.
 * @throws `UnsupportedError` if the client uses Prisma's Rust engine or is of an unknown version, or if the manager is
 * not on PostgreSQL, MySQL or SQLite.
 *
 * @example
 * const prisma = scopedPrisma(txm, (adapter) => new PrismaClient({ adapter }))
 * await txm.run(() => prisma.account.update({ where: { id }, data: { balance: { increment: 10 } } }))
 */
export function scopedPrisma<Client extends { $disconnect(): unknown }>(
  txm: TransactionManager,
  create: (adapter: SqlDriverAdapterFactory) => Client,
  options: ScopedPrismaOptions = {},
): Client {
  const { driver, router, intercept } = engineOf(txm)
  check(optionsSchemaFor(driver.system), options, 'scopedPrisma(): options')
  if (options.pool !== undefined && options.pool !== txm.pool && options.pool !== txm.readPool) {
    throw new InvalidOptionsError(
      "scopedPrisma(): options.pool must be this manager's txm.readPool or txm.pool. Any other would leave the scope.",
    )
  }
  if (typeof create !== 'function') {
    throw new InvalidOptionsError(
      'scopedPrisma takes a function, not a client: (adapter) => new PrismaClient({ adapter }).',
    )
  }
  const transactions = new OwnTransactions(router)
  const isPrisma6 = (): boolean => internals._clientVersion.startsWith('6.')
  const adapter = adapterFactory(txm, options, { transactions, isPrisma6 })
  const client = create(adapter)

  const internals = internalsOf(client, adapter)
  separateBatches(internals, router, transactions)
  bindLazyCalls(internals, router)
  trackCalls(internals, router, transactions)
  liftTimeLimits(internals, router)
  passOwnErrors(internals)
  watchReplicas(internals, client, router)
  registerClient(internals, txm, options)

  if (!taught.has(router)) intercept({ classify: (error) => classify(error, driver) })
  taught.add(router)
  return client
}
