import { Line } from '../line.js'

/** Makes a unit's work wait while a savepoint inside it is open, because savepoints are a stack. */
export class Turns {
  readonly #waiting = new Line<() => void>()
  #state: 'free' | 'taken' | 'abolished' = 'free'

  get isTaken(): boolean {
    return this.#state === 'taken'
  }

  /** Calls `action` once the savepoints that were started before it have ended. */
  run(action: () => void): void {
    if (this.isTaken) this.#waiting.push(action)
    else action()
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
    if (this.isTaken) this.#state = 'free'
    while (this.#waiting.first && !this.isTaken) this.#waiting.shift()?.()
  }

  /** Nothing waits any more. It is for a unit that has closed, whose work is about to be refused. */
  abolish(): void {
    this.#state = 'abolished'
    this.pass()
  }
}
