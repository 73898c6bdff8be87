import type { TransactionManager } from 'txscope'
import { engineOf } from 'txscope/driver'

/** The cause of a retry that `forceRetries` made, as events and `afterRollback` hooks see it. */
export class ForcedRetry extends Error {
  override readonly name = 'ForcedRetry'

  constructor(scope: string) {
    super(`forceRetries() failed the first attempt of scope "${scope}" on purpose.`)
  }
}

/**
 * Fails the first attempt of every scope that can retry, just before COMMIT, so that a side effect which is unsafe to
 * repeat shows in tests. Returns the function that stops it.
 *
 * @example
 * const stop = forceRetries(txm)
 * await checkOut(cart).finally(stop)
 * assert.equal(mailbox.length, 1)
 */
export function forceRetries(txm: TransactionManager): () => void {
  return engineOf(txm).intercept({
    beforeCommit(attempt) {
      if (attempt.number === 1) attempt.requestRetry(new ForcedRetry(attempt.name))
    },
  })
}
