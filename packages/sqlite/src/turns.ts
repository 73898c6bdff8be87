import { MAX_TIMER_MS } from 'txscope/driver'
import { clearTimeout, now, setImmediate, setTimeout } from './clock.js'

/** How long statements may follow one another before timers and I/O get their turn. */
const BREATH_MS = 5

/** Lets one holder at a time use a database object, in the order in which they asked. Copies of this package share it. */
export class Turns {
  #holder: object | undefined
  readonly #waiting = new Map<object, (granted: boolean) => void>()
  #lastBreath = 0

  /** Takes the turn if it is free. True if `holder` has it now. */
  tryTake(holder: object): boolean {
    this.#holder ??= holder
    return this.#holder === holder
  }

  /** Resolves to `true` once `holder` has the turn, or to `false` when the time is up or it has left. */
  async take(holder: object, timeoutMs: number): Promise<boolean> {
    if (this.tryTake(holder)) return true
    if (timeoutMs <= 0) return false
    const timer = timeoutMs > MAX_TIMER_MS ? undefined : setTimeout(() => this.stopWaiting(holder), timeoutMs)
    const granted = await new Promise<boolean>((resolve) => this.#waiting.set(holder, resolve))
    clearTimeout(timer)
    return granted
  }

  stopWaiting(holder: object): void {
    this.#waiting.get(holder)?.(false)
    this.#waiting.delete(holder)
  }

  /** Hands the turn on, if `holder` has it. */
  pass(holder: object): void {
    if (this.#holder !== holder) return
    const [next, grant] = this.#waiting.entries().next().value ?? []
    this.#holder = next
    if (next) this.#waiting.delete(next)
    grant?.(true)
  }

  /**
   * Yields to the event loop now and then. Awaiting a synchronous library never does, so no deadline could end a loop
   * of statements.
   */
  async breathe(): Promise<void> {
    if (now() - this.#lastBreath < BREATH_MS) return
    await new Promise((resolve) => setImmediate(resolve))
    this.#lastBreath = now()
  }
}
