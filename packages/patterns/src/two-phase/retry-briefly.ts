import { UnsupportedError } from 'txscope'
import { backoffMs, sleep, type Backoff } from 'txscope/driver'

const BUDGET_MS = 2_000
const BACKOFF: Backoff = { baseDelayMs: 10, maxDelayMs: 500 }

/** Tries `work` again for a short while, long enough for a broken connection but not for a server's restart. */
export async function retryBriefly<T>(work: () => Promise<T>): Promise<T> {
  // A sum and not a deadline, so that the budget also runs out while a test's fake timers hold the clock still.
  let spentMs = 0
  for (let failures = 1; ; failures++) {
    const startedAt = performance.now()
    try {
      return await work()
    } catch (error) {
      const pauseMs = backoffMs(failures, BACKOFF)
      spentMs += performance.now() - startedAt + pauseMs
      if (spentMs > BUDGET_MS || error instanceof UnsupportedError) throw error
      await sleep(pauseMs)
    }
  }
}
