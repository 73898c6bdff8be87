import type { Result } from 'txscope/driver'

/** The memory that unread rows take, over all results that share one limit. */
export interface BacklogTotal {
  bytes: number
}

/** A result whose rows go to their reader as they arrive. The server takes no other statement until all have. */
export interface OpenResult {
  /** Resolves when the reader first makes the server wait. */
  whenPaused(): Promise<void>
  /** Set if the statement was answered before its last row. Settles as the statement itself does. */
  rest: Promise<Result> | undefined
  /** Keeps rows in memory for a reader that has paused. At the limit it makes the server wait, or fails the reader. */
  readAhead(atLimit: 'wait' | 'fail', total: BacklogTotal): void
  /** Fails a stream's reader with `reason`, and lets the result run to its end. */
  close(reason: Error): void
}
