import { randomUUID } from 'node:crypto'
import { ConnectionRequest } from '../connection/connection-request.js'
import type { Connect } from '../connection/lease.js'
import type { BeginOptions, Connection, KeyRecord, KeyStore, Outcome } from '../port/index.js'
import { sendOn } from '../port/send-on.js'
import { backoffMs, type Backoff } from '../time/backoff.js'
import { sleep } from '../time/clock.js'
import { LATE, type Deadline } from '../time/deadline.js'

const BACKOFF: Backoff = { baseDelayMs: 10, maxDelayMs: 1_000 }

/** A transaction that wrote `witness`, and whose COMMIT went unanswered. */
export interface LostCommit {
  readonly witness: KeyRecord
  readonly cause: unknown
  /** The transaction's own. They may decide which table, and as which role. */
  readonly settings: BeginOptions['settings']
  readonly deadline: Deadline
  readonly graceMs: number
}

/**
 * Finds out what became of it. It keeps asking, also across a restart or failover, until the deadline and its grace have
 * passed. Never rejects.
 */
export async function resolveLostCommit(keys: KeyStore, connect: Connect, lost: LostCommit): Promise<Outcome> {
  const { witness, cause, settings, deadline, graceMs } = lost
  for (let failures = 1; ; failures++) {
    const probe = new Probe(keys, connect)
    const committed = await deadline.within(graceMs, probe.ask(witness, settings))
    probe.stop()
    if (committed === LATE) break
    if (committed !== undefined) return committed ? { status: 'committed' } : { status: 'rolled-back', cause }

    const pause = new AbortController()
    const paused = await deadline.within(graceMs, sleep(backoffMs(failures, BACKOFF), pause.signal))
    pause.abort()
    if (paused === LATE) break
  }
  return { status: 'unknown', cause }
}

/** One question, on a connection of its own. */
class Probe {
  readonly #keys: KeyStore
  readonly #connect: Connect
  readonly #request = new ConnectionRequest()
  #connection: Connection | undefined
  #isStopped = false
  #isAsking = false

  constructor(keys: KeyStore, connect: Connect) {
    this.#keys = keys
    this.#connect = connect
  }

  /** Whether the witness's transaction committed; `undefined` if this try could not tell. */
  async ask(witness: KeyRecord, settings: BeginOptions['settings']): Promise<boolean | undefined> {
    const keys = this.#keys
    try {
      const connection = await this.#connect(this.#request)
      this.#connection = connection
      if (this.#isStopped) return undefined
      this.#isAsking = true
      connection.begin({ isolation: 'read committed', settings })
      // Inserting the key again waits for the first transaction to end, which reading it would not.
      const send = sendOn(connection)
      const own = { ...witness, token: randomUUID() }
      const { token } = await keys.claim(own, send)
      // Where it waits on one node only, the first transaction may still be open. Committing that key first undoes it.
      const mustFence = token === own.token && keys.withdraw !== undefined
      if (mustFence) await keys.withdraw?.(own, send)
      this.#isAsking = false
      if (this.#isStopped) return undefined
      // The row may be visible while no standby has it. Only a commit that writes it shows that it will last.
      if (token === witness.token) return (await connection.commit()).status === 'committed' ? true : undefined
      if (mustFence) return (await connection.commit()).status === 'committed' ? false : undefined
      await connection.rollback().catch(() => {})
      return false
    } catch {
      // It may lead to a primary that a failover has made read-only.
      this.#release(true)
      return undefined
    } finally {
      this.#isAsking = false
      this.#release(false)
    }
  }

  stop(): void {
    this.#isStopped = true
    this.#request.withdraw()
    if (this.#isAsking) void this.#connection?.cancel().catch(() => {})
    this.#release(true)
  }

  /** The driver destroys a connection that is not idle, whatever it is told. */
  #release(destroy: boolean): void {
    this.#connection?.release(destroy)
    this.#connection = undefined
  }
}
