import type { Outcome } from '../port/index.js'
import { resolveLostCommit } from '../idempotency/lost-commit.js'
import type { Attempt } from './attempt.js'
import { LATE } from './deadline.js'

const COMMITTED: Outcome = { status: 'committed' }

/** Sends COMMIT, which is never cancelled, releases the connection, and says what became of it. Never rejects. */
export async function commit(attempt: Attempt): Promise<Outcome> {
  const { lease, call } = attempt
  attempt.queue.close()
  if (!lease.connection) {
    lease.release(false)
    return COMMITTED
  }

  const witness = attempt.keys?.witness
  // With a key to ask about, half of the grace is kept for asking.
  const graceMs = call.options.commitGraceMs / (witness ? 2 : 1)
  let outcome: Outcome
  try {
    const answer = await call.deadline.within(graceMs, lease.connection.commit())
    outcome = answer === LATE ? { status: 'unknown', cause: unanswered(call.deadline.expiry?.reason) } : answer
  } catch (cause) {
    outcome = { status: 'unknown', cause }
  }
  lease.release(outcome.status === 'unknown')

  const wasLost = outcome.status === 'unknown'
  if (outcome.status === 'unknown' && witness) outcome = await resolveLostCommit(call, witness, outcome.cause)
  if (outcome.status !== 'rolled-back') return outcome

  // A lost COMMIT that did not happen ends as any lost connection does, whatever the server called it.
  const { expiry } = call.deadline
  const cause = wasLost && expiry ? expiry.reason : outcome.cause
  attempt.observe(outcome.cause, wasLost ? 'connection' : 'other')
  attempt.abortSignal(cause)
  return { status: 'rolled-back', cause }
}

function unanswered(cause: unknown): Error {
  return new Error('the server did not answer COMMIT before the deadline and its grace had passed', { cause })
}
