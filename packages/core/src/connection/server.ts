import type { Failure } from '../errors.js'
import type { Connection, Driver } from '../port/index.js'
import { sendOn } from '../port/send-on.js'
import { LATE } from '../time/deadline.js'
import { orLate } from '../time/or-late.js'
import { ConnectionRequest } from './connection-request.js'
import { PoolQueue, type TimeoutListener } from './pool-queue.js'

/** How long a server may take to give a connection or an answer, before the engine looks elsewhere or again. */
export const PATIENCE_MS = 1_000

export type ServerDriver = Pick<Driver, 'connect' | 'classify' | 'replication'>

/** What a look at a server has shown. `refused` is for a server that is there, and turns the login down. */
export type Health =
  | { readonly state: 'writable' | 'demoted' | 'silent' }
  | { readonly state: 'away' | 'refused'; readonly failure: Failure }

/** One driver's pool, and the questions that the engine asks of the server behind it. */
export class Server {
  readonly #driver: ServerDriver
  readonly #queue: PoolQueue
  /** How many times the pool's connections were retired, and at which count each was first seen. */
  #generation = 0
  readonly #generations = new WeakMap<object, number>()

  constructor(driver: ServerDriver, onTimeout: TimeoutListener) {
    this.#driver = driver
    this.#queue = new PoolQueue(driver, onTimeout, (connection) => this.#isRetired(connection))
  }

  take(request: ConnectionRequest): Promise<Connection> {
    return this.#queue.take(request)
  }

  /** Like `take`, but gives up on a server that is slow or silent. */
  async takeSoon(request: ConnectionRequest): Promise<Connection | typeof LATE> {
    const taking = this.take(request)
    const connection = await orLate(PATIENCE_MS, taking)
    if (connection !== LATE) return connection
    request.withdraw()
    return taking.catch(() => LATE)
  }

  /** Has each connection that is open now closed when it next comes up: after a failover they lead to the old primary. */
  retireConnections(): void {
    this.#generation++
  }

  /** Whether an idle connection that has refused a write refuses them all, or did until just now. One that does not answer is of no more use either. */
  async isDemoted(connection: Connection): Promise<boolean> {
    const { replication } = this.#driver
    if (!replication) return false
    if (connection.hasTurnedWritable) return true
    const answer = await orLate(PATIENCE_MS, replication.isDemoted(sendOn(connection))).catch(() => true)
    // The news of a promotion may come with that very answer.
    return answer !== false || Boolean(connection.hasTurnedWritable)
  }

  /** Asks with a statement, since a pooler gives connections while the server behind it is away. Never rejects. */
  async look({ dropsDemoted = false } = {}): Promise<Health> {
    let connection: Connection | undefined
    let isOfUse = false
    try {
      const taken = await this.takeSoon(new ConnectionRequest())
      if (taken === LATE) return { state: 'silent' }
      connection = taken
      const asking = this.#driver.replication?.isDemoted(sendOn(connection))
      const isDemoted = asking ? await orLate(PATIENCE_MS, asking) : false
      if (isDemoted === LATE) return { state: 'silent' }
      isOfUse = !(isDemoted && dropsDemoted)
      return { state: isDemoted ? 'demoted' : 'writable' }
    } catch (cause) {
      return { state: this.#driver.classify(cause) === 'connection' ? 'away' : 'refused', failure: { cause } }
    } finally {
      connection?.release(!isOfUse)
    }
  }

  #isRetired({ native }: Connection): boolean {
    if (!this.#driver.replication || typeof native !== 'object' || native === null) return false
    const generation = this.#generations.get(native)
    if (generation === undefined) this.#generations.set(native, this.#generation)
    return generation !== undefined && generation < this.#generation
  }
}
