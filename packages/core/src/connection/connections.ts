import { withCallers } from '../callers.js'
import { PropagationError } from '../errors.js'
import type { Interceptors } from '../observers/interceptors.js'
import type { AttemptInfo, Connection, Driver, Result, Statement } from '../port/index.js'
import { ConnectionRequest } from './connection-request.js'
import { PoolQueue, type TimeoutListener } from './pool-queue.js'

/** A transaction that waits for the work which needs a connection. */
export interface Ancestor {
  readonly name: string
  /** Whether it is open, and has a connection of the pool or is in line for one. */
  readonly usesPool: boolean
}

/** Takes connections from the driver, and refuses a wait for one that could never end. */
export class Connections {
  readonly #queue: PoolQueue
  readonly #poolSize: number
  readonly #interceptors: Pick<Interceptors, 'connect'>
  /** The transactions that wait for work which in turn waits for a connection, with how many such waits. */
  readonly #stalled = new Map<Ancestor, number>()

  constructor(
    driver: Pick<Driver, 'connect' | 'classify' | 'poolSize'>,
    interceptors: Pick<Interceptors, 'connect'>,
    onTimeout: TimeoutListener,
  ) {
    this.#queue = new PoolQueue(driver, onTimeout)
    this.#poolSize = driver.poolSize
    this.#interceptors = interceptors
  }

  /** `attempt` is what interceptors are shown, and is left out for work outside any scope. */
  take(request: ConnectionRequest, ancestors: readonly Ancestor[], attempt?: AttemptInfo): Promise<Connection> {
    return this.#interceptors.connect(attempt, () =>
      ancestors.length === 0 ? this.#queue.take(request) : this.#takeBeneath(ancestors, request),
    )
  }

  /** Runs a statement on a borrowed connection, where it autocommits. `check` may refuse it by throwing. */
  async executeAlone(
    statement: Statement,
    ancestors: readonly Ancestor[],
    check?: (statement: Statement, connection: Connection) => void,
  ): Promise<Result> {
    let connection: Connection | undefined
    try {
      connection = await this.take(new ConnectionRequest(), ancestors)
      check?.(statement, connection)
      return await connection.execute(statement)
    } catch (error) {
      throw withCallers(error)
    } finally {
      connection?.release(false)
    }
  }

  async #takeBeneath(ancestors: readonly Ancestor[], request: ConnectionRequest): Promise<Connection> {
    const poolSize = this.#poolSize
    this.#count(ancestors, 1)
    try {
      const stuck = [...this.#stalled.keys()].filter(({ usesPool }) => usesPool)
      if (stuck.length < poolSize) return await this.#queue.take(request)
      throw new PropagationError(
        `Work inside scope "${ancestors.at(-1)?.name}" needs a connection of its own, but ` +
          `${poolSize === 1 ? 'the only one is' : `all ${poolSize} are`} held by scopes that wait for such work. ` +
          'Join the outer scope, move the work to afterCommit, or use a larger pool or a second manager.',
      )
    } finally {
      this.#count(ancestors, -1)
    }
  }

  #count(ancestors: readonly Ancestor[], change: number): void {
    for (const ancestor of ancestors) {
      const waits = (this.#stalled.get(ancestor) ?? 0) + change
      if (waits > 0) this.#stalled.set(ancestor, waits)
      else this.#stalled.delete(ancestor)
    }
  }
}
