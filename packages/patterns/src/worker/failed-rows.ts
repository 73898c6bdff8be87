import { retryDelayMs } from '../retry-delay.js'

/** Each is a parameter of every claim, and the databases take only so many. Past it the oldest is forgotten. */
const MAX_ROWS = 10_000

interface FailedRow {
  readonly key: unknown
  readonly failures: number
  dueAt: number
}

/** The same text for equal keys, also if they are Buffers or dates. */
export function identityOf(key: unknown): string {
  return typeof key === 'object' ? JSON.stringify(key) : `${key as string}`
}

/**
 * The rows whose handler has thrown in this worker. Ordinary claims leave them all out, due or not, and their retries
 * take turns with those claims. So however many there are, they get at most half of the turns while other rows wait.
 */
export class FailedRows {
  /** In the order of their last failure. */
  readonly #rows = new Map<string, FailedRow>()

  get keys(): unknown[] {
    return Array.from(this.#rows.values(), ({ key }) => key)
  }

  /** How long until a retry is due. */
  get msUntilDue(): number {
    let first = Infinity
    for (const { dueAt } of this.#rows.values()) first = Math.min(first, dueAt)
    return first - performance.now()
  }

  has(key: unknown): boolean {
    return this.#rows.has(identityOf(key))
  }

  /** The key of a row that has waited long enough. It is not given again before `add` or `postpone`. */
  takeDue(): unknown {
    const now = performance.now()
    for (const row of this.#rows.values()) {
      if (row.dueAt > now) continue
      row.dueAt = Infinity
      return row.key
    }
    return undefined
  }

  add(key: unknown): void {
    const identity = identityOf(key)
    const failures = (this.#rows.get(identity)?.failures ?? 0) + 1
    this.#rows.delete(identity)
    this.#rows.set(identity, { key, failures, dueAt: performance.now() + retryDelayMs(failures) })
    if (this.#rows.size > MAX_ROWS) this.#rows.delete(this.#rows.keys().next().value as string)
  }

  /** Its retry came to nothing, through no fault of its own. */
  postpone(key: unknown): void {
    const row = this.#rows.get(identityOf(key))
    if (row) row.dueAt = performance.now() + retryDelayMs(row.failures)
  }

  forget(key: unknown): void {
    this.#rows.delete(identityOf(key))
  }
}
