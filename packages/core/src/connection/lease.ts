import type { Failure } from '../errors.js'
import type { AttemptState, BeginOptions, Connection, ConnectionState, Outcome } from '../port/index.js'
import { LATE, type Deadline } from '../time/deadline.js'
import { ConnectionRequest } from './connection-request.js'

/** How long past a deadline the server may take to stop a statement or roll back, before its connection is closed. */
export const CLEANUP_MS = 250

const COMMITTED: Outcome = { status: 'committed' }

export type Connect = (request: ConnectionRequest) => Promise<Connection>

/** Decides whether a connection whose transaction has ended must be closed. */
export interface Inspector {
  /** `undefined` if there is nothing to find out. `cause` is why COMMIT failed, if it did. Never rejects. */
  mustClose(connection: Connection, cause: unknown): Promise<boolean> | undefined
}

/** One transaction's hold on a connection, which it takes only when it has a statement to send. */
export class Lease {
  /** How long it waited for the connection. */
  waitedMs = 0
  readonly #options: BeginOptions
  readonly #attempt: AttemptState
  #connect: Connect | undefined
  #state: 'unused' | 'requested' | 'held' | 'released' = 'unused'
  #request: ConnectionRequest | undefined
  #connection: Connection | undefined

  constructor(options: BeginOptions, attempt: AttemptState, connect: Connect) {
    this.#options = options
    this.#attempt = attempt
    this.#connect = connect
  }

  /** The connection, while it is held. */
  get connection(): Connection | undefined {
    return this.#state === 'held' ? this.#connection : undefined
  }

  /** Whether it has a connection of the pool, or is in line for one. */
  get usesPool(): boolean {
    return this.#state === 'requested' || this.#state === 'held'
  }

  get hasConnected(): boolean {
    return this.#connection !== undefined
  }

  /** It can still be read once the connection has been destroyed: a statement cut off in flight may have committed. */
  get connectionState(): ConnectionState {
    return this.#connection?.state ?? 'idle'
  }

  /** Takes a connection and begins on it. If the lease is released meanwhile, the connection goes straight back. */
  async acquire(onLost: (error: unknown) => void): Promise<void> {
    // A connection can die on its way here: the server's farewell may come in one packet with its welcome.
    let earlyLoss: Failure | undefined
    const request = new ConnectionRequest((cause) => {
      if (this.#state === 'held') onLost(cause)
      else earlyLoss ??= { cause }
    })
    this.#request = request
    this.#state = 'requested'
    try {
      const connection = await (this.#connect as Connect)(request)
      if (!this.usesPool) return connection.release(false)
      this.#state = 'held'
      this.#connection = connection
      connection.begin(this.#options, this.#attempt)
      if (earlyLoss) onLost(earlyLoss.cause)
    } catch (error) {
      this.release(true)
      throw error
    } finally {
      this.waitedMs = performance.now() - request.madeAt
    }
  }

  /**
   * Sends COMMIT, waits until `graceMs` past the deadline, and releases. Never rejects. The deadline cancels the writes
   * that go with it, if it `hasWrites`, but never COMMIT itself.
   */
  async commit(deadline: Deadline, graceMs: number, hasWrites: boolean, inspector: Inspector): Promise<Outcome> {
    const { connection } = this
    const cancel = hasWrites ? () => void connection?.cancel().catch(() => {}) : undefined
    const waitMs = hasWrites ? Math.max(graceMs, CLEANUP_MS) : graceMs
    let outcome: Outcome
    try {
      const answer = connection ? await deadline.within(waitMs, connection.commit(), cancel) : COMMITTED
      if (answer === LATE && hasWrites && connection?.state === 'failed') {
        // A write has failed, so the server skipped COMMIT. Only the driver's ROLLBACK is unanswered.
        this.release(true)
        return { status: 'rolled-back', cause: deadline.expiry?.reason }
      }
      outcome = answer === LATE ? { status: 'unknown', cause: unansweredError(deadline.expiry?.reason) } : answer
    } catch (cause) {
      outcome = { status: 'unknown', cause }
    }
    const cause = outcome.status === 'rolled-back' ? outcome.cause : undefined
    const inspection = connection && outcome.status !== 'unknown' ? inspector.mustClose(connection, cause) : undefined
    this.release(inspection ? (await deadline.within(0, inspection)) !== false : outcome.status === 'unknown')
    return outcome
  }

  /** Rolls back and releases, however that goes. No statement may be running. Never rejects. */
  async rollBack(deadline: Deadline, cause: unknown, inspector: Inspector): Promise<Outcome> {
    const { connection, connectionState } = this
    let isClean = connectionState !== 'lost'
    try {
      if (connection && isClean) isClean = (await deadline.within(CLEANUP_MS, connection.rollback())) !== LATE
    } catch {
      isClean = false
    }
    const inspection = connection && isClean ? inspector.mustClose(connection, undefined) : undefined
    this.release(inspection ? (await deadline.within(0, inspection)) !== false : !isClean)
    if (connectionState !== 'ended') return { status: 'rolled-back', cause }
    return { status: 'unknown', cause: new Error('one of its own statements ended the transaction', { cause }) }
  }

  /** Later calls do nothing. */
  release(destroy: boolean): void {
    const { connection } = this
    this.#state = 'released'
    this.#request?.withdraw()
    this.#request = undefined
    this.#connect = undefined
    connection?.release(destroy)
  }
}

function unansweredError(cause: unknown): Error {
  return new Error('the server did not answer COMMIT before the deadline and its grace had passed', { cause })
}
