import type { SqlDriverAdapter, Transaction } from '@prisma/driver-adapter-utils'
import type { Router, ScopeRef } from 'txscope/driver'

/**
 * Sends each of one client's transactions through `ownTransaction`, once. A `$transaction` is seen as a call. What
 * Prisma begins by itself, as for a nested write, is only seen at the adapter, so a plain write pays nothing for it.
 */
export class OwnTransactions {
  readonly #router: Router
  /** The contexts of the `$transaction` calls whose BEGIN comes next. */
  readonly #announced = new WeakSet<ScopeRef>()

  constructor(router: Router) {
    this.#router = router
  }

  /** Wraps either form of `$transaction`. `call` is Prisma's own, which takes the function or the array. */
  run(input: unknown, call: (input: unknown) => Promise<unknown>): Promise<unknown> {
    return this.#router.ownTransaction(() => {
      const scope = this.#router.scope()
      if (!scope || typeof input !== 'function') return call(input)
      this.#announced.add(scope)
      return call((handle: unknown) => {
        // A nested one has begun with a SAVEPOINT, which left the announcement.
        this.#announced.delete(scope)
        return (input as (handle: unknown) => unknown)(handle)
      })
    })
  }

  /** Wraps the sending of an array's calls. Until then its query extensions may begin transactions of their own. */
  sendArray<T>(send: () => Promise<T>): Promise<T> {
    const scope = this.#router.scope()
    if (!scope) return send()
    this.#announced.add(scope)
    return send().finally(() => this.#announced.delete(scope))
  }

  /** Makes `adapter` wrap the transactions that no `$transaction` has announced. */
  watch(adapter: SqlDriverAdapter): SqlDriverAdapter {
    const start = adapter.startTransaction.bind(adapter)
    adapter.startTransaction = (isolation) => {
      const scope = this.#router.scope()
      return !scope || this.#announced.delete(scope) ? start(isolation) : this.#begin(() => start(isolation))
    }
    return adapter
  }

  /** Resolves once it has begun, while `ownTransaction` goes on until it has ended. */
  #begin(start: () => Promise<Transaction>): Promise<Transaction> {
    return new Promise((begun, refused) => {
      const whole = this.#router.ownTransaction(async () => {
        const scope = this.#router.scope()!
        const transaction = await start()
        await new Promise<void>((committed, rolledBack) => begun(inContext(transaction, scope, committed, rolledBack)))
      })
      whole.catch(refused)
    })
  }
}

/** Prisma sends the statements from its caller's context, so each is taken into the transaction's. */
function inContext(
  transaction: Transaction,
  scope: ScopeRef,
  committed: () => void,
  rolledBack: (reason: unknown) => void,
): Transaction {
  return {
    provider: transaction.provider,
    adapterName: transaction.adapterName,
    options: transaction.options,
    queryRaw: (query) => scope.enter(() => transaction.queryRaw(query)),
    executeRaw(query) {
      const result = scope.enter(() => transaction.executeRaw(query))
      // If one of these fails, Prisma 6 calls neither of the methods below.
      if (query.sql === 'COMMIT' || query.sql === 'ROLLBACK') result.catch(rolledBack)
      return result
    },
    commit() {
      const ending = scope.enter(() => transaction.commit())
      ending.then(committed, rolledBack)
      return ending
    },
    rollback() {
      const ending = scope.enter(() => transaction.rollback())
      ending.then(() => rolledBack(new Error('Prisma rolled its transaction back.')), rolledBack)
      return ending
    },
  }
}
