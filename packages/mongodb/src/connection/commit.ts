import type { ClientSession } from 'mongodb'
import { backoffMs, sleep, type Backoff, type Outcome } from 'txscope/driver'
import { classify, codeOf, hasLabel, NO_SUCH_TRANSACTION } from '../classify.js'

const BACKOFF: Backoff = { baseDelayMs: 10, maxDelayMs: 500 }
/** For errors that waiting does not mend, such as a closed client's. */
const MAX_REFUSALS = 3

/**
 * Commits, and asks again until the server says what became of the transaction, or `isGivenUp`. A repeated commit
 * changes nothing, so no key is needed. Never rejects.
 */
export async function commit(session: ClientSession, isGivenUp: () => boolean): Promise<Outcome> {
  const refusals: unknown[] = []
  for (let failures = 1; ; failures++) {
    try {
      await session.commitTransaction()
      return { status: 'committed' }
    } catch (cause) {
      // The label is withheld unless a majority agrees, so no other member can still turn up with the commit.
      if (codeOf(cause) === NO_SUCH_TRANSACTION && hasLabel(cause, 'TransientTransactionError')) {
        return { status: 'rolled-back', cause: refusals[0] ?? cause }
      }
      if (!hasLabel(cause, 'UnknownTransactionCommitResult') && classify(cause) !== 'connection') refusals.push(cause)
      if (refusals.length < MAX_REFUSALS && !isGivenUp()) await sleep(backoffMs(failures, BACKOFF))
      if (refusals.length >= MAX_REFUSALS || isGivenUp()) return { status: 'unknown', cause }
    }
  }
}
