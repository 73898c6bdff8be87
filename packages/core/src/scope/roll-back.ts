import type { Outcome } from '../port/index.js'
import type { Attempt } from './attempt.js'
import { waitAtMost } from './deadline.js'
import { CLEANUP_MS } from './lease.js'

/** How long a statement that the function left running may take to finish. Cancelling it costs the connection. */
const STRAGGLER_MS = 100

/** Ends the transaction without a commit and releases the connection, however that goes. Never rejects. */
export async function rollBack(attempt: Attempt, cause: unknown): Promise<Outcome> {
  const { root, queue, lease } = attempt
  const { deadline } = attempt.call
  root.close()
  queue.close()
  if (!attempt.voluntary || attempt.conflict) attempt.abortSignal(cause)

  if (queue.isRunning && !deadline.expiry) await waitAtMost(STRAGGLER_MS, queue.idle())
  if (queue.isRunning || queue.isInterrupted) await queue.interrupt(root.closedError('a statement'))

  const { state, connection } = lease
  let isClean = state !== 'lost'
  if (connection && isClean) {
    const rolledBack = connection.rollback().then(
      () => true,
      () => false,
    )
    isClean = (await deadline.within(CLEANUP_MS, rolledBack)) === true
  }
  lease.release(!isClean)

  if (state !== 'ended') return { status: 'rolled-back', cause }
  return { status: 'unknown', cause: new Error('one of its own statements ended the transaction', { cause }) }
}
