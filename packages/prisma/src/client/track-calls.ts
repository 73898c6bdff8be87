import type { Router } from 'txscope/driver'
import type { Internals } from './internals.js'
import type { OwnTransactions } from './own-transactions.js'

/**
 * Makes a scope wait for a call that nobody awaited. Its statements alone would not: before the first and between
 * them, Prisma may be loading its compiler or waiting for a query extension.
 */
export function trackCalls(client: Internals, router: Router, transactions: OwnTransactions): void {
  const { _request: request, $transaction: transaction } = client

  client._request = function (params) {
    const work = request.call(this, params)
    // Its `$transaction` is tracked instead: if another call in the array is invalid, this one never settles.
    if (params.transaction?.kind === 'batch') return work
    return router.scope()?.track(work) ?? work
  }

  Object.defineProperty(client, '$transaction', {
    configurable: true,
    writable: true,
    value(this: unknown, input: unknown, ...rest: unknown[]) {
      const work = transactions.run(input, (given) => transaction.call(this, given, ...rest))
      // Tracking handles a rejection. The caller gets a promise of its own, so that Node still reports an unheard one.
      return router.scope()?.track(work).then() ?? work
    },
  })
}
