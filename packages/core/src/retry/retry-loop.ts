import pRetry from 'p-retry'
import type { Deadline } from '../scope/deadline.js'
import type { RetryPolicy } from './policy.js'
import type { Verdict } from './verdict.js'

/** All that p-retry is ever shown. It would replace some of the caller's errors, and never retry others. */
const AGAIN = new Error('The attempt met a conflict.')

/** After an attempt that met a conflict: waits and tries again, until the verdict is final or the deadline passes. */
export async function retryLoop(
  { baseDelayMs, maxDelayMs }: RetryPolicy,
  deadline: Deadline,
  attempt: () => Promise<Verdict>,
): Promise<Verdict> {
  let final: Verdict | undefined
  try {
    await pRetry(
      async (turn) => {
        // The first turn stands for the attempt that has already failed.
        const verdict = turn > 1 ? await attempt() : undefined
        if (!verdict || verdict.action === 'retry') throw AGAIN
        final = verdict
      },
      {
        retries: Infinity,
        shouldRetry: ({ error }) => error === AGAIN,
        minTimeout: baseDelayMs,
        // p-retry caps a delay after it has jittered it, so rivals that shared one cap would wake together.
        maxTimeout: Math.max(Math.min(baseDelayMs, maxDelayMs), maxDelayMs * (1 - Math.random() / 2)),
        randomize: true,
        signal: deadline.signal,
      },
    )
  } catch (error) {
    // p-retry also throws for a signal that aborted after the last attempt had committed.
    if (!final && !deadline.expiry) throw error
  }
  return final ?? { action: 'reject', error: deadline.expiry?.reason }
}
