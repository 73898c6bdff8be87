import { Line } from '../line.js'
import { realTimers } from '../time/clock.js'

/** How long work that may overtake waits for a savepoint, which could be waiting for it. */
const PATIENCE_MS = 1_000
const POLL_MS = 5

/** Makes a unit's work wait while a savepoint inside it is open, because savepoints are a stack. */
export class Turns {
  readonly #waiting = new Line<() => void>()
  #state: 'free' | 'taken' | 'abolished' = 'free'
  /** Whether the open savepoint has been overtaken, so that later work need not wait as long. */
  #isOvertaken = false

  get isTaken(): boolean {
    return this.#state === 'taken'
  }

  /** Calls `action` once the savepoints that were started before it have ended. */
  run(action: () => void): void {
    if (this.isTaken) this.#waiting.push(action)
    else action()
  }

  /** Like `run`, but after a second `action` goes ahead at a moment when the connection `isIdle`. */
  runOrOvertake(action: () => void, isIdle: () => boolean): void {
    if (!this.isTaken || (this.#isOvertaken && isIdle())) return action()
    let isDone = false
    const once = (): void => {
      if (isDone) return
      isDone = true
      realTimers.clearTimeout(timer)
      action()
    }
    const look = (): void => {
      if (isIdle()) {
        this.#isOvertaken = true
        once()
      } else {
        timer = realTimers.setTimeout(look, POLL_MS)
      }
    }
    let timer = realTimers.setTimeout(look, this.#isOvertaken ? POLL_MS : PATIENCE_MS)
    this.#waiting.push(once)
  }

  /** Resolves when a savepoint may open. Everything else then waits for `pass`. */
  take(): Promise<void> {
    return new Promise((resolve) =>
      this.run(() => {
        if (this.#state === 'free') this.#state = 'taken'
        resolve()
      }),
    )
  }

  pass(): void {
    this.#isOvertaken = false
    if (this.isTaken) this.#state = 'free'
    while (this.#waiting.first && !this.isTaken) this.#waiting.shift()?.()
  }

  /** Nothing waits any more. It is for a unit that has closed, whose work is about to be refused. */
  abolish(): void {
    this.#state = 'abolished'
    this.pass()
  }
}
