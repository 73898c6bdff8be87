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
 * Makes every scope that can retry run twice, by failing its first attempt just before COMMIT. Use it in tests to find
 * side effects that are unsafe to repeat, such as an email that is sent inside `txm.run`.
 *
 * @returns A function that stops it.
 * @throws `InvalidOptionsError` if `txm` is not a manager.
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
