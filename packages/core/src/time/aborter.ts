import { Line } from '../line.js'

type Listener = (reason: unknown) => void

/** Shared, because a manager can outlive a reload of txscope. */
const ABORTER = Symbol.for('txscope.aborter')

/**
 * What an `AbortController` does, for the engine's own use. It makes a real signal only if asked: on Node 20 one costs as
 * much as a statement, and keeps all that its listeners refer to until the next full garbage collection.
 */
export class Aborter {
  aborted = false
  reason: unknown
  #listeners: Line<Listener> | undefined
  #controller: AbortController | undefined

  static is(value: unknown): value is Aborter {
    return typeof value === 'object' && value !== null && ABORTER in value
  }

  get [ABORTER](): true {
    return true
  }

  get signal(): AbortSignal {
    this.#controller ??= new AbortController()
    if (this.aborted) this.#controller.abort(this.reason)
    return this.#controller.signal
  }

  /** Only the first call counts. */
  abort(reason?: unknown): void {
    if (this.aborted) return
    this.aborted = true
    this.reason = reason
    while (this.#listeners?.first) this.#listeners.shift()?.(reason)
    this.#controller?.abort(reason)
  }

  throwIfAborted(): void {
    if (this.aborted) throw this.reason
  }

  /** Calls `listener` when it aborts, or at once if it has. Returns the unsubscribe. */
  onAbort(listener: Listener): () => void {
    if (this.aborted) {
      listener(this.reason)
      return ignore
    }
    this.#listeners ??= new Line()
    const place = this.#listeners.push(listener)
    return () => this.#listeners?.remove(place)
  }
}

function ignore(): void {}
