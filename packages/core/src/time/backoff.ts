/** How pauses grow while something keeps failing. */
export interface Backoff {
  /** The first pause is between this many milliseconds and twice as many. Each later one is about twice the last. */
  readonly baseDelayMs: number
  /** The longest pause, in milliseconds. */
  readonly maxDelayMs: number
}

/** More doublings would pass any timer's range, and in the end make `0 * Infinity`. */
const MAX_DOUBLINGS = 64

/**
 * Returns how many milliseconds to pause after this many failures in a row, counted from 1. The pause is partly random,
 * so that callers who failed together do not try again together.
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
