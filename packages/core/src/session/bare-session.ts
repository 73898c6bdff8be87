import { withCallers } from '../callers.js'
import type { Connections } from '../connection/connections.js'
import { TransactionClosedError } from '../errors.js'
import type { Connection, Control, Result, Statement } from '../port/index.js'
import { PendingHooks, type OwnCall } from '../transaction/pending-hooks.js'

/** `announced` is between MySQL's SET TRANSACTION and the BEGIN that it is for. */
type Stage = 'none' | 'announced' | 'begun'

/** What a session needs outside any scope. */
export interface BareSessionSetup {
  connect(): Promise<Connection>
  /** Throws if the calling code may not send the statement. */
  check(statement: Statement, connection: Connection): void
  readonly connections: Pick<Connections, 'isRefusedWrite' | 'releaseDoubtful'>
  /** Ends a transaction that the client has left open. */
  readonly rollback: Statement
}

/** A session's part outside any scope: a real connection, held for as long as it must be. One statement at a time. */
export class BareSession {
  connection: Connection | undefined
  readonly #setup: BareSessionSetup
  #isCheckedOut = false
  #stage: Stage = 'none'
  /** Whether an announcement may still be waiting on the connection, for somebody else's transaction. */
  #isTainted = false
  #isDestroyed = false
  /** Whether the server has refused a write, as it does after a failover. */
  #isDoubtful = false
  #running: Statement | undefined
  /** Those of the client's open transaction. */
  #hooks: PendingHooks | undefined

  constructor(setup: BareSessionSetup) {
    this.#setup = setup
  }

  /** Whether the client has a transaction of its own open. */
  get isInTransaction(): boolean {
    const state = this.connection?.state
    return this.#stage === 'begun' || state === 'open' || state === 'failed'
  }

  /** Takes a connection, and keeps it until `release`. */
  async checkOut(): Promise<void> {
    this.connection = await this.#setup.connect()
    this.#isCheckedOut = true
  }

  async execute(
    statement: Statement,
    controls: readonly Control[] | undefined,
    ownCall: OwnCall | undefined,
  ): Promise<Result> {
    // What was queued for the lost transaction must not autocommit on another connection.
    if (this.#isDestroyed)
      throw new TransactionClosedError('The statement was not sent, because its client was destroyed.')
    this.connection ??= await this.#setup.connect()
    const { connection } = this
    const wasAnnounced = this.#stage === 'announced'
    const hadFailed = connection.state === 'failed'
    let succeeded = false
    try {
      this.#setup.check(statement, connection)
      this.#running = statement
      const result = await connection.execute(statement)
      succeeded = true
      return result
    } catch (error) {
      this.#isDoubtful ||= this.#setup.connections.isRefusedWrite(error)
      throw withCallers(error)
    } finally {
      this.#running = undefined
      this.#follow(controls ?? [], succeeded)
      if (succeeded) this.#followHooks(controls ?? [], hadFailed, ownCall)
      else if (connection.state !== 'open' && connection.state !== 'failed') this.#endHooks('rolled-back')
      if (wasAnnounced && this.#stage === 'none') this.#isTainted = true
      if (!this.#isCheckedOut && this.#stage === 'none' && !this.isInTransaction) this.giveBack()
    }
  }

  /** Ends a cursor that its reader has left, which `release` would otherwise wait for. */
  closeCursor(): void {
    this.#running?.close?.(new TransactionClosedError('The cursor was closed because its client was released.'))
  }

  async release(): Promise<void> {
    const { connection, isInTransaction } = this
    try {
      if (isInTransaction) await connection?.execute(this.#setup.rollback)
    } catch {
      this.#isTainted = true
    }
    this.giveBack()
  }

  destroy(): void {
    this.#isDestroyed = true
    this.#isTainted = true
    this.giveBack()
  }

  giveBack(): void {
    const { connection } = this
    const isUnfit = this.#isTainted || this.#stage === 'announced'
    if (connection && this.#isDoubtful && !isUnfit) void this.#setup.connections.releaseDoubtful(connection)
    else connection?.release(isUnfit)
    this.#isDoubtful = false
    this.connection = undefined
    this.#endHooks('rolled-back')
    this.#stage = 'none'
    this.#isTainted = false
  }

  /** PostgreSQL answers the COMMIT of a transaction that `hadFailed` with a quiet ROLLBACK. */
  #followHooks(controls: readonly Control[], hadFailed: boolean, ownCall: OwnCall | undefined): void {
    for (const control of controls) {
      const { kind } = control
      if (kind === 'commit' || kind === 'rollback')
        this.#endHooks(kind === 'commit' && !hadFailed ? 'committed' : 'rolled-back')
      if (kind === 'begin') this.#hooks ??= new PendingHooks()
      if ('name' in control) this.#hooks?.follow(control)
      if (this.#hooks && (kind === 'begin' || kind === 'savepoint')) ownCall?.claim(this.#hooks)
    }
  }

  #endHooks(state: 'committed' | 'rolled-back'): void {
    const hooks = this.#hooks
    this.#hooks = undefined
    hooks?.end(state)
  }

  #follow(controls: readonly Control[], succeeded: boolean): void {
    let stage: Stage = this.#stage === 'begun' ? 'begun' : 'none'
    for (const { kind } of controls) {
      if (kind === 'begin' && succeeded) stage = 'begun'
      else if (kind === 'set' && succeeded && stage === 'none') stage = 'announced'
      // After other statements in the same text, only the connection knows.
      else if (kind === 'commit' || kind === 'rollback' || kind === 'other') stage = 'none'
    }
    this.#stage = stage
  }
}
