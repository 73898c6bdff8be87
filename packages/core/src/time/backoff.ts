/** How pauses grow while something keeps failing. */
export interface Backoff {
  /** The first pause is between this and twice this. Each later one is about twice the last. */
  readonly baseDelayMs: number
  /** No pause is longer. */
  readonly maxDelayMs: number
}

/** More doublings would pass any timer's range, and in the end make `0 * Infinity`. */
const MAX_DOUBLINGS = 64

/**
 * The pause after the given number of failures in a row, counted from 1. Its jitter parts those who failed together.
 *
 * @example
 * for (let failures = 1; !(await tryOnce()); failures++) {
 *   await sleep(backoffMs(failures, { baseDelayMs: 10, maxDelayMs: 1_000 }))
 * }
 */
export function backoffMs(failures: number, { baseDelayMs, maxDelayMs }: Backoff): number {
  const grown = baseDelayMs * 2 ** Math.min(failures - 1, MAX_DOUBLINGS) * (1 + Math.random())
  // The cap has jitter too, or rivals that have reached it would wake together.
  const cap = Math.max(Math.min(baseDelayMs, maxDelayMs), maxDelayMs * (1 - Math.random() / 2))
  return Math.min(grown, cap)
}
