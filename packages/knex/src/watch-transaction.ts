import type { Router } from 'txscope/driver'
import type { Container, KnexTransaction } from './internals.js'

/** Call it on a transaction that has just been made. `isNested` is for one that was made on another's handle. */
export type TransactionWatcher = (transaction: KnexTransaction, isNested: boolean) => void

/** Tells the engine of each transaction that Knex runs from a function. */
export function transactionWatcher(router: Router): TransactionWatcher {
  let hasWarned = false

  /**
   * Warns when `executionPromise` is read. It cannot wait for the scope's COMMIT, because the scope may be waiting for
   * it.
   */
  function warnOfEarlyPromise(handle: Parameters<Container>[0]): void {
    const { executionPromise } = handle
    Object.defineProperty(handle, 'executionPromise', {
      configurable: true,
      get() {
        if (!hasWarned) process.emitWarning(earlyPromiseWarning())
        hasWarned = true
        return executionPromise
      },
    })
  }

  return (transaction, isNested) => {
    const evaluate = transaction._evaluateContainer.bind(transaction)
    transaction._evaluateContainer = (config, container) => {
      const watched: Container = (handle) => {
        warnOfEarlyPromise(handle)
        return container(handle)
      }
      const chosen = isNested || hasWarned || !router.scope() ? container : watched
      return isByHand(container) ? evaluate(config, chosen) : router.ownTransaction(() => evaluate(config, chosen))
    }
  }
}

/** Where `transaction()` is given no function, Knex passes a promise's `resolve`: built in, and with no name. */
function isByHand(container: Container): boolean {
  return container.name === '' && Function.prototype.toString.call(container).endsWith('{ [native code] }')
}

function earlyPromiseWarning(): Error {
  const warning = new Error(
    "Inside a scope, a Knex transaction's executionPromise resolves when its savepoint ends, before anything is " +
      'committed. For work that must follow the COMMIT, use txm.afterCommit().',
  )
  return Object.assign(warning, { name: 'TxscopeWarning', code: 'TXSCOPE_KNEX_EXECUTION_PROMISE' })
}
