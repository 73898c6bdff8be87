import { PropagationError, type Failure } from '../errors.js'
import type { Connection, Driver } from '../port/index.js'
import type { ConnectionRequest } from './connection-request.js'
import { Outage } from './outage.js'
import type { TimeoutListener } from './pool-queue.js'
import { Server, type ServerDriver } from './server.js'

/** A transaction that waits for the work which needs a connection. */
export interface Ancestor {
  readonly name: string
  /** Whether it is open, and has a connection of the primary's pool or is in line for one. */
  readonly usesPool: boolean
}

/** The server that takes writes. It refuses a wait for a connection that could never end, and follows a failover. */
export class Primary {
  /** For the calls that could not reach it. */
  readonly absence = new Outage((last) => this.#lookForServer(last))
  /** For the calls whose writes it has refused. Reads go on meanwhile. */
  readonly demotion = new Outage((last) => this.#lookForWriter(last))
  readonly #server: Server
  readonly #poolSize: number
  /** The transactions that wait for work which in turn waits for a connection, with how many such waits. */
  readonly #stalled = new Map<Ancestor, number>()

  constructor(driver: ServerDriver & Pick<Driver, 'poolSize'>, onTimeout: TimeoutListener) {
    this.#server = new Server(driver, onTimeout)
    this.#poolSize = driver.poolSize
  }

  take(request: ConnectionRequest, ancestors: readonly Ancestor[]): Promise<Connection> {
    return ancestors.length === 0 ? this.#server.take(request) : this.#takeBeneath(ancestors, request)
  }

  /** Whether an idle connection that has refused a write must be closed. If so, the pool's others are replaced too. */
  async isDemoted(connection: Connection): Promise<boolean> {
    const isDemoted = await this.#server.isDemoted(connection)
    // While the probe finds only read-only servers, new connections would be no better.
    if (isDemoted && !this.demotion.failure) this.#server.retireConnections()
    return isDemoted
  }

  /** Silence proves nothing at first: the pool may just be busy. */
  async #lookForServer(last: Failure | undefined): Promise<Failure | undefined> {
    const health = await this.#server.look()
    if (health.state === 'away') return health.failure
    return health.state === 'silent' ? last : undefined
  }

  async #lookForWriter(last: Failure | undefined): Promise<Failure | undefined> {
    const health = await this.#server.look({ dropsDemoted: true })
    if (health.state === 'away') return health.failure
    if (health.state === 'demoted') return { cause: undefined }
    if (health.state === 'silent') return last
    if (last) this.#server.retireConnections()
    return undefined
  }

  async #takeBeneath(ancestors: readonly Ancestor[], request: ConnectionRequest): Promise<Connection> {
    const poolSize = this.#poolSize
    this.#count(ancestors, 1)
    try {
      const stuck = [...this.#stalled.keys()].filter(({ usesPool }) => usesPool)
      if (stuck.length < poolSize) return await this.#server.take(request)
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
