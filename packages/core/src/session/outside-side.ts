import type { Connection, Result, Statement } from '../port/index.js'
import { TransactionClosedError } from '../errors.js'
import type { Control } from '../port/index.js'

/** A session's part outside any scope: a real connection, held for as long as it must be. One statement at a time. */
export class OutsideSide {
  connection: Connection | undefined
  readonly #connect: () => Promise<Connection>
  #isCheckedOut = false
  /** `announced` is between MySQL's SET TRANSACTION and the BEGIN that it is for. */
  #stage: 'none' | 'announced' | 'begun' = 'none'
  /** Whether an announcement may still be waiting on the connection, for somebody else's transaction. */
  #isTainted = false
  #isDestroyed = false
  #running: Statement | undefined

  constructor(connect: () => Promise<Connection>) {
    this.#connect = connect
  }

  /** Whether the client has a transaction of its own open. */
  get isInTransaction(): boolean {
    const state = this.connection?.state
    return this.#stage === 'begun' || state === 'open' || state === 'failed'
  }

  /** Takes a connection, and keeps it until `release`. */
  async checkOut(): Promise<void> {
    this.connection = await this.#connect()
    this.#isCheckedOut = true
  }

  async execute(statement: Statement, controls: readonly Control[] | undefined): Promise<Result> {
    // What was queued for the lost transaction must not autocommit on another connection.
    if (this.#isDestroyed)
      throw new TransactionClosedError('The statement was not sent, because its client was destroyed.')
    const connection = (this.connection ??= await this.#connect())
    const wasAnnounced = this.#stage === 'announced'
    let succeeded = false
    try {
      this.#running = statement
      const result = await connection.execute(statement)
      succeeded = true
      return result
    } finally {
      this.#running = undefined
      this.#follow(controls ?? [], succeeded)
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
      if (isInTransaction) await connection?.execute({ sql: 'ROLLBACK' })
    } catch {
      this.#isTainted = true
    }
    this.giveBack()
  }

  destroy(): void {
    this.#isDestroyed = this.#isTainted = true
    this.giveBack()
  }

  giveBack(): void {
    this.connection?.release(this.#isTainted || this.#stage === 'announced')
    this.connection = undefined
    this.#stage = 'none'
    this.#isTainted = false
  }

  #follow(controls: readonly Control[], succeeded: boolean): void {
    let stage = this.#stage === 'begun' ? this.#stage : ('none' as 'none' | 'announced' | 'begun')
    for (const { kind } of controls) {
      if (kind === 'begin' && succeeded) stage = 'begun'
      else if (kind === 'set' && succeeded && stage === 'none') stage = 'announced'
      // After other statements in the same text, only the connection knows.
      else if (kind === 'commit' || kind === 'rollback' || kind === 'other') stage = 'none'
    }
    this.#stage = stage
  }
}
