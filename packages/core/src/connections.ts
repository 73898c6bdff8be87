import type { Connection, Driver } from './port/index.js'
import { PropagationError } from './errors.js'
import type { Interceptors } from './interceptors.js'
import type { Attempt } from './scope/attempt.js'
import { outsideAllScopes } from './scope/context.js'

/** Takes connections from the driver, and refuses a wait for one that could never end. */
export class Connections {
  readonly #driver: Driver
  readonly #interceptors: Interceptors
  /** The attempts that wait for work which in turn waits for a connection, with how many such waits. */
  readonly #stalled = new Map<Attempt, number>()

  constructor(driver: Driver, interceptors: Interceptors) {
    this.#driver = driver
    this.#interceptors = interceptors
  }

  /** For `attempt`, or for a statement outside any scope. `ancestors` wait for it. */
  take(
    attempt: Attempt | undefined,
    ancestors: readonly Attempt[],
    onLost: (error: unknown) => void,
  ): Promise<Connection> {
    return this.#interceptors.connect(attempt, () =>
      ancestors.length === 0 ? this.#connect(onLost) : this.#takeBeneath(ancestors, onLost),
    )
  }

  async #takeBeneath(ancestors: readonly Attempt[], onLost: (error: unknown) => void): Promise<Connection> {
    const { poolSize } = this.#driver
    this.#count(ancestors, 1)
    try {
      const stuck = [...this.#stalled.keys()].filter(({ lease, root }) => lease.usesPool && root.isOpen)
      if (stuck.length < poolSize) return await this.#connect(onLost)
      throw new PropagationError(
        `Work inside scope "${ancestors.at(-1)?.name}" needs a connection of its own, but ` +
          `${poolSize === 1 ? 'the only one is' : `all ${poolSize} are`} held by scopes that wait for such work. ` +
          'Join the outer scope, move the work to afterCommit, or use a larger pool or a second manager.',
      )
    } finally {
      this.#count(ancestors, -1)
    }
  }

  /** A new socket keeps the async context that opened it, and gives it to the events of all its later users. */
  #connect(onLost: (error: unknown) => void): Promise<Connection> {
    return outsideAllScopes(() => this.#driver.connect(onLost))
  }

  #count(attempts: readonly Attempt[], change: number): void {
    for (const attempt of attempts) {
      const waits = (this.#stalled.get(attempt) ?? 0) + change
      if (waits > 0) this.#stalled.set(attempt, waits)
      else this.#stalled.delete(attempt)
    }
  }
}
