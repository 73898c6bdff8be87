import { retryDelayMs } from '../retry-delay.js'
import type { RowKey } from './queue.js'

/**
 * How many failed rows are remembered. Each is a parameter of every claim, and databases limit those. Past it the
 * oldest is forgotten.
 */
const MAX_ROWS = 10_000
/** The same for the text of their keys, which must also fit into one statement. */
const MAX_BYTES = 4 * 1024 * 1024

interface FailedRow {
  readonly key: RowKey
  readonly failures: number
  dueAt: number
}

/**
 * The rows whose handler has thrown in this worker. Ordinary claims leave them all out, due or not, and their retries
 * take turns with those claims. So however many there are, they get at most half of the turns while other rows wait.
 */
export class FailedRows {
  /** In the order of their last failure. */
  readonly #rows = new Map<string, FailedRow>()
  #bytes = 0

  get keys(): RowKey[] {
    return Array.from(this.#rows.values(), ({ key }) => key)
  }

  /** How long until a retry is due. */
  get msUntilDue(): number {
    let first = Infinity
    for (const { dueAt } of this.#rows.values()) first = Math.min(first, dueAt)
    return first - performance.now()
  }

  has(key: RowKey): boolean {
    return this.#rows.has(key.identity)
  }

  /** The key of a row that has waited long enough. It is not given again before `add` or `postpone`. */
  takeDue(): RowKey | undefined {
    const now = performance.now()
    for (const row of this.#rows.values()) {
      if (row.dueAt > now) continue
      row.dueAt = Infinity
      return row.key
    }
    return undefined
  }

  add(key: RowKey): void {
    const failures = (this.#rows.get(key.identity)?.failures ?? 0) + 1
    this.forget(key)
    this.#rows.set(key.identity, { key, failures, dueAt: performance.now() + retryDelayMs(failures) })
    this.#bytes += Buffer.byteLength(key.identity)
    for (const oldest of this.#rows.values()) {
      if (oldest.key === key || (this.#rows.size <= MAX_ROWS && this.#bytes <= MAX_BYTES)) break
      this.forget(oldest.key)
    }
  }

  /** Puts off a row's retry without counting a failure, as when the database could not be reached. */
  postpone(key: RowKey): void {
    const row = this.#rows.get(key.identity)
    if (row) row.dueAt = performance.now() + retryDelayMs(row.failures)
  }

  forget(key: RowKey): void {
    if (this.#rows.delete(key.identity)) this.#bytes -= Buffer.byteLength(key.identity)
  }
}
