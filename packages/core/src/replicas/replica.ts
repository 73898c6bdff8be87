import { isError } from '../errors.js'
import type { ConnectionRequest } from '../connection/connection-request.js'
import { PATIENCE_MS, Server, type ServerDriver } from '../connection/server.js'
import { outsideAllScopes } from '../context.js'
import type { Connection, Replication } from '../port/index.js'
import { sendOn } from '../port/send-on.js'
import { backoffMs, type Backoff } from '../time/backoff.js'
import { sleep } from '../time/clock.js'
import { LATE } from '../time/deadline.js'
import { orLate } from '../time/or-late.js'
import { warnOnce } from '../warn.js'

const RECOVERY: Backoff = { baseDelayMs: 50, maxDelayMs: 1_000 }

/** The pauses between looks at a replica that is behind. A healthy one trails its primary by about a millisecond. */
const CATCH_UP_MS = [1, 3, 6]

/** What a replica must have applied, and how to ask it. */
export interface Freshness {
  readonly position: unknown
  readonly replication: Pick<Replication, 'hasReached'>
}

/** One replica: its pool, and whether it is worth asking. It keeps no timer; its callers' requests drive its probes. */
export class Replica {
  readonly index: number
  readonly #server: Server
  readonly #classify: ServerDriver['classify']
  /** How many looks in a row have found it away; 0 while it is up. */
  #failures = 0
  #nextLookAt = 0
  /** Whether it was behind even after a wait, so that the next caller need not wait as well. */
  #isLagging = false

  constructor(index: number, driver: ServerDriver) {
    this.index = index
    this.#server = new Server(driver, () => {})
    this.#classify = (error) => driver.classify(error)
  }

  /** For one that is down, this starts a look in the background when it is time for one. */
  isUp(): boolean {
    if (this.#failures > 0 && performance.now() >= this.#nextLookAt) void outsideAllScopes(() => this.#look())
    return this.#failures === 0
  }

  /** Takes it out of use until a look has found it well. */
  markDown(): void {
    this.#failures ||= 1
  }

  /** A connection on which it has applied what `freshness` asks for; `undefined` if it has none to give. Never rejects. */
  async take(request: ConnectionRequest, freshness: Freshness | undefined): Promise<Connection | undefined> {
    let connection: Connection | undefined
    try {
      const taken = await this.#server.takeSoon(request)
      if (taken !== LATE) {
        connection = taken
        const isFit = freshness ? await orLate(PATIENCE_MS, this.#catchUp(taken, freshness)) : true
        if (isFit === true) return connection
        if (isFit === false) return void connection.release(false)
      }
    } catch (error) {
      if (request.isWithdrawn) return undefined
      this.#warnIfLasting(error)
    }
    connection?.release(true)
    this.markDown()
    return undefined
  }

  /** It is asked on the very connection, before BEGIN: behind one address each may lead to another server. */
  async #catchUp(connection: Connection, { position, replication }: Freshness): Promise<boolean> {
    const send = sendOn(connection)
    let hasReached = await replication.hasReached(position, send)
    for (const ms of this.#isLagging ? [] : CATCH_UP_MS) {
      if (hasReached) break
      await sleep(ms)
      hasReached = await replication.hasReached(position, send)
    }
    this.#isLagging = !hasReached
    return hasReached
  }

  async #look(): Promise<void> {
    this.#nextLookAt = Infinity
    const health = await this.#server.look()
    const isWell = health.state === 'demoted' || health.state === 'writable'
    this.#nextLookAt = isWell ? 0 : performance.now() + backoffMs(this.#failures, RECOVERY)
    this.#failures = isWell ? 0 : this.#failures + 1
  }

  /** An outage passes, but a wrong password or a missing right would leave all reads to the primary unnoticed. */
  #warnIfLasting(error: unknown): void {
    const kind = this.#classify(error)
    if (kind !== undefined && kind !== 'other') return
    warnOfUnusedReplica(`Replica ${this.index} cannot be used`, error)
  }
}

export function warnOfUnusedReplica(what: string, error: unknown): void {
  const reason = isError(error) ? error.message : String(error)
  warnOnce('TXSCOPE_REPLICA_UNUSED', `${what}, so the primary serves: ${JSON.stringify(reason)}`)
}
