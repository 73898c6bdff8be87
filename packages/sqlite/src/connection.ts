import { LockUnavailableError, TransactionClosedError, UnsupportedError } from 'txscope'
import {
  backoffMs,
  sleep,
  type Backoff,
  type BeginOptions,
  type Connection,
  type ConnectionState,
  type Outcome,
  type Result,
  type Statement,
} from 'txscope/driver'
import { lockInReadOnlyScope } from './check.js'
import type { Client } from './client.js'
import { now, setTimeout } from './clock.js'
import { Directive } from './directive.js'
import { resultCode } from './result-code.js'
import { reader } from './syntax.js'
import type { Turns } from './turns.js'

/** How long a statement outside any scope waits for another process, if the database has no busy timeout. */
const DEFAULT_BUSY_TIMEOUT_MS = 5_000
const BUSY_BACKOFF: Backoff = { baseDelayMs: 0.5, maxDelayMs: 20 }
const COMMITTED: Outcome = { status: 'committed' }

/**
 * One turn on the database object. The turn is taken by the first statement and not before, because only then is it
 * known how long to wait: the wait for a scope of this process and for another process are one wait for one lock.
 */
export class SqliteConnection implements Connection {
  readonly #client: Client
  readonly #turns: Turns
  #state: ConnectionState = 'idle'
  /** Those of the transaction that `begin` asked for, until it is over. */
  #options: BeginOptions | undefined
  #lockTimeoutMs: number | undefined
  /** Why the state is `rolled-back` or `ended`. */
  #failure: unknown
  #hasTurn = false
  #madeQueryOnly = false
  #stopped = false

  constructor(client: Client, turns: Turns) {
    this.#client = client
    this.#turns = turns
  }

  get native(): unknown {
    return this.#client.database
  }

  /** Asks the database, because a transaction can also be ended on the database object itself. */
  get state(): ConnectionState {
    if (this.#state === 'open' && !this.#client.inTransaction) {
      this.#leave(this.#options ? 'ended' : 'idle', endedError())
    }
    return this.#state
  }

  begin(options: BeginOptions): void {
    this.#options = options
    this.#lockTimeoutMs = options.lockTimeoutMs
  }

  async execute(statement: Statement): Promise<Result> {
    const directive = statement.native instanceof Directive ? statement.native : undefined
    if (directive?.lock && this.#options?.readOnly) throw lockInReadOnlyScope()
    if (directive?.lockTimeoutMs !== undefined) this.#lockTimeoutMs = directive.lockTimeoutMs ?? undefined
    const giveUpAt = now() + (directive?.lock === 'nowait' ? 0 : (this.#lockTimeoutMs ?? Infinity))

    if (!this.#options) return this.#executeBare(statement)
    if (this.state === 'idle') await this.#sendBegin(this.#options, giveUpAt)
    return this.#whenFree(giveUpAt, () => this.#runInTransaction(statement))
  }

  async commit(): Promise<Outcome> {
    let outcome: Outcome | undefined
    try {
      // Outside WAL mode COMMIT needs the readers gone. It can be repeated, and keeps new ones out meanwhile.
      if (this.state !== 'idle') {
        await this.#whenFree(now() + (this.#lockTimeoutMs ?? Infinity), () => {
          this.#client.exec('COMMIT')
          this.#state = 'idle'
          outcome = COMMITTED
        })
      }
    } catch (cause) {
      // A COMMIT that SQLite refuses leaves the transaction open. One that failed on its way to the disk does not.
      outcome ??= { status: this.state === 'ended' ? 'unknown' : 'rolled-back', cause }
    }
    this.#tryToFinish()
    return outcome ?? COMMITTED
  }

  async rollback(): Promise<void> {
    this.#finish()
  }

  /** A statement that is running is over before anything else can happen, so there are only waits to stop. */
  async cancel(): Promise<void> {
    this.#stopped = true
    this.#turns.stopWaiting(this)
  }

  release(): void {
    void this.cancel()
    // The database object cannot be thrown away like a pool's connection, so nobody gets it until it is clean.
    if (this.#tryToFinish()) this.#turns.pass(this)
    else setTimeout(() => this.release(), BUSY_BACKOFF.maxDelayMs).unref()
  }

  /** Outside a scope: statements autocommit, or are part of a transaction that an ORM has begun by itself. */
  async #executeBare(statement: Statement): Promise<Result> {
    await this.#takeTurn(Infinity)
    const opening = reader.opening(statement.sql, 3)
    if (opening.startsWith('pragma busy_timeout ')) return this.#run(statement)
    const isPlainBegin = (opening === 'begin ' || opening === 'begin transaction ') && reader.isSingle(statement.sql)
    // A plain BEGIN is deferred, and would fail at its first write if another process had written since its first read.
    const sql = isPlainBegin ? 'BEGIN IMMEDIATE' : statement.sql
    const giveUpAt = now() + (this.#client.pragma('busy_timeout') || DEFAULT_BUSY_TIMEOUT_MS)
    return this.#whenFree(giveUpAt, () => {
      try {
        return this.#run({ ...statement, sql })
      } finally {
        this.#state = this.#client.inTransaction ? 'open' : 'idle'
      }
    })
  }

  async #sendBegin({ readOnly, deferConstraints }: BeginOptions, giveUpAt: number): Promise<void> {
    try {
      await this.#takeTurn(giveUpAt)
      await this.#whenFree(giveUpAt, () => {
        this.#client.exec(readOnly ? 'BEGIN DEFERRED' : 'BEGIN IMMEDIATE')
        this.#state = 'open'
        if (deferConstraints === true) this.#client.exec('PRAGMA defer_foreign_keys = ON') // It ends with the transaction.
        if (readOnly && !this.#client.pragma('query_only')) {
          this.#client.exec('PRAGMA query_only = ON')
          this.#madeQueryOnly = true
        }
      })
    } catch (error) {
      if (this.state === 'open') this.#client.exec('ROLLBACK')
      this.#leave('rolled-back', error)
      throw error
    }
  }

  async #takeTurn(giveUpAt: number): Promise<void> {
    if (this.#hasTurn) return
    this.#refuseIfStopped()
    const granted = await this.#turns.take(this, giveUpAt - now())
    this.#refuseIfStopped()
    if (!granted) throw new LockUnavailableError('a turn on the SQLite database')
    if (this.#client.inTransaction) {
      throw new UnsupportedError(
        'A transaction that was begun on the SQLite database object itself is still open. End it first, or use txm.run().',
      )
    }
    this.#hasTurn = true
  }

  /** Runs `work`, and again while another process is in its way. */
  async #whenFree<T>(giveUpAt: number, work: () => T): Promise<T> {
    await this.#turns.breathe()
    for (let failures = 1; ; failures++) {
      this.#refuseIfStopped()
      const before = this.state
      if (before === 'rolled-back' || before === 'ended') throw this.#failure // The statement would autocommit.
      try {
        return this.#client.withoutWaiting(work)
      } catch (error) {
        const leftMs = giveUpAt - now()
        if (!isBusy(error) || this.state !== before || leftMs <= 0) throw error
        await sleep(Math.min(leftMs, backoffMs(failures, BUSY_BACKOFF)))
      }
    }
  }

  #runInTransaction(statement: Statement): Result {
    try {
      return this.#run(statement)
    } catch (error) {
      // OR ROLLBACK, RAISE(ROLLBACK) and a full disk undo it all. A COMMIT that failed on its way to the disk may not have.
      const commits = ['commit', 'end'].includes(reader.verb(statement.sql))
      if (!this.#client.inTransaction) this.#leave(commits ? 'ended' : 'rolled-back', error)
      throw error
    }
  }

  #run(statement: Statement): Result {
    const client = this.#client
    const isQueryOnly = statement.native instanceof Directive && statement.native.queryOnly
    return isQueryOnly ? client.withoutWriting(() => client.run(statement)) : client.run(statement)
  }

  #refuseIfStopped(): void {
    if (this.#stopped) throw new TransactionClosedError('The scope was abandoned while it waited for SQLite.')
  }

  #leave(state: ConnectionState, failure: unknown): void {
    this.#state = state
    this.#failure = failure
  }

  /** Rolls back whatever this connection has open, and leaves the database object as it was found. */
  #finish(): void {
    if (this.state === 'open') this.#client.exec('ROLLBACK')
    if (this.#state !== 'ended') this.#state = 'idle'
    if (this.#madeQueryOnly && this.#client.isOpen) this.#client.exec('PRAGMA query_only = OFF')
    this.#madeQueryOnly = false
    this.#options = undefined
    this.#lockTimeoutMs = undefined
  }

  /** better-sqlite3 refuses even ROLLBACK while one of its iterators is open. */
  #tryToFinish(): boolean {
    try {
      this.#finish()
      return true
    } catch {
      return false
    }
  }
}

function endedError(): Error {
  return new TransactionClosedError(
    "The scope's transaction was ended by a COMMIT, ROLLBACK or close() of your own. Leave that to the scope.",
  )
}

/** A stale snapshot is busy too, but waiting does not help it. */
function isBusy(error: unknown): boolean {
  const code = resultCode(error)
  return code !== undefined && code.startsWith('SQLITE_BUSY') && code !== 'SQLITE_BUSY_SNAPSHOT'
}
