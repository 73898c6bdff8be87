import { setTimeout as sleep } from 'node:timers/promises'

const PATIENCE_MS = 2_000

/** Tries `work` again for a short while, long enough for a broken connection but not for a server's restart. */
export async function patiently<T>(work: () => Promise<T>): Promise<T> {
  for (let pauseMs = 10, waitedMs = 0; ; waitedMs += pauseMs, pauseMs *= 2) {
    const startedAt = performance.now()
    try {
      return await work()
    } catch (error) {
      waitedMs += performance.now() - startedAt
      if (waitedMs + pauseMs > PATIENCE_MS) throw error
    }
    await sleep(pauseMs)
  }
}
