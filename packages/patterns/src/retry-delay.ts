import { backoffMs, type Backoff } from 'txscope/driver'

const BACKOFF: Backoff = { baseDelayMs: 100, maxDelayMs: 30_000 }

/** How long a message or row waits after its nth failure. It is whole, because the outbox stores it in a bigint. */
export function retryDelayMs(failures: number): number {
  return Math.ceil(backoffMs(failures, BACKOFF))
}
