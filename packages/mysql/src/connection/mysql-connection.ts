import type { PoolConnection } from 'mysql2'
import { UnsupportedError } from 'txscope'
import type { BeginOptions, Connection, ConnectionState, Outcome, Result, Statement, TwoPhase } from 'txscope/driver'
import { classify, markIdleTimeout } from '../classify.js'
import { Errno, errnoOf } from '../errno.js'
import type { Names } from '../names.js'
import { ClientCall } from './client-call.js'
import { Link } from './link.js'
import type { BacklogTotal, OpenResult } from './open-result.js'
import { ParkedResult } from './parked-result.js'
import { knownProfile, readProfile, type ServerProfile } from './server-profile.js'
import { SessionState } from './session-state.js'
import { syntaxOf } from './session-syntax.js'
import { setsTraits } from './statement-effect.js'
import { ROLLBACK, Transaction } from './transaction.js'
import { Xa } from './xa.js'

/** One connection of the user's pool, from its check-out to its release. */
export class MysqlConnection implements Connection {
  readonly server: ServerProfile
  readonly twoPhase: TwoPhase
  readonly #link: Link
  readonly #session: SessionState
  readonly #xa: Xa
  #transaction: Transaction | undefined
  /** The XA transaction that this connection has prepared. MariaDB lets no other finish it until this one closes. */
  #prepared: string | undefined
  /** Whether an ORM has sent SET TRANSACTION, and not yet the BEGIN that would use it up. */
  #hasPendingTraits = false
  /** Whether the server may be working on a statement that nobody has asked it to stop. */
  #mayBeRunning = false
  /** A result that is still arriving. If it fails, it stays until the next call, which tells the core of the failure. */
  #parked: ParkedResult | undefined
  /** Shared by all results that are read ahead during this check-out. */
  readonly #backlogs: BacklogTotal = { bytes: 0 }

  static async open(native: PoolConnection, names: Names, onLost: (error: unknown) => void): Promise<MysqlConnection> {
    let connection: MysqlConnection | undefined = undefined
    const link = new Link(native, (error, wasBusy) => {
      if (!connection) return
      // MySQL's farewell to an idle connection can cross the next statement, and then comes as its answer.
      const wasIdle = !wasBusy || errnoOf(error) === Errno.idleTooLong
      if (wasIdle && connection.#session.isIdleTooLong) markIdleTimeout(error as Error)
      onLost(error)
    })
    const known = knownProfile(link)
    // Its last user may not have awaited a BEGIN or a COMMIT. The answer behind those tells whether a transaction is open.
    if (known && link.hasCommand) await link.query('DO 0').catch(() => link.destroy())
    connection = new MysqlConnection(link, known ?? (await greet(link)), names)
    return connection
  }

  private constructor(link: Link, server: ServerProfile, names: Names) {
    link.maxBytes = server.maxPacketBytes
    this.server = server
    this.#link = link
    this.#session = new SessionState(link, server)
    this.#xa = new Xa(link, names)
    this.twoPhase = {
      prepare: () => this.#complete('prepare'),
      finish: (globalId, decision) => this.#finish(globalId, decision),
      list: () => this.#xa.list(server),
    }
  }

  get native(): PoolConnection {
    return this.#link.native
  }

  get state(): ConnectionState {
    if (this.#parked && !this.#link.loss) return 'open'
    if (this.#transaction) return this.#transaction.state
    if (this.#link.loss) return 'lost'
    return this.#link.isInTransaction && this.#prepared === undefined ? 'open' : 'idle'
  }

  /** Whether it has no transaction, and its next statement would commit by itself. */
  get isAtRest(): boolean {
    return this.state === 'idle' && this.#link.autocommits
  }

  begin(options: BeginOptions): void {
    this.#transaction = new Transaction(options, this.#session, this.#xa)
  }

  execute(statement: Statement): Promise<Result> {
    const parked = this.#unpark()
    if (parked) return parked.makeWay(this.#backlogs).then(() => this.execute(statement))
    const result = statement.native instanceof ClientCall ? statement.native.result : undefined
    return result && this.#transaction ? this.#executeOpen(statement, result) : this.#executeWhole(statement)
  }

  commit(): Promise<Outcome> {
    return this.#complete('commit')
  }

  async rollback(): Promise<void> {
    if (this.#parked) await this.#unpark()?.discardAtOnce()
    if (this.#transaction) await this.#transaction.rollBack()
    else if (this.state === 'open') await this.#link.query(ROLLBACK)
    await this.#cleanUp()
  }

  async cancel(): Promise<void> {
    this.#transaction?.cancel()
    if (!this.#mayBeRunning) return
    this.#mayBeRunning = false
    this.#session.isSpoiled = true
    await this.#session.kill()
  }

  release(destroy: boolean): void {
    this.#unpark()?.close()
    const link = this.#link
    const isClean = this.#session.isClean && !this.#hasPendingTraits && this.#prepared === undefined
    if (!destroy && isClean && this.isAtRest && !link.isBusy) return link.release()
    // Closing the socket stops no statement, and the locks stay until the statement ends.
    void this.cancel()
    link.destroy()
  }

  async #executeWhole(statement: Statement): Promise<Result> {
    this.#mayBeRunning = true
    try {
      return await (this.#transaction?.execute(statement) ?? this.#executeBare(statement))
    } finally {
      // Of all ways to lose a connection, only mysql2's own timeout says that the server is still there, and at work.
      this.#mayBeRunning &&= classify(this.#link.loss?.cause) === 'timeout'
    }
  }

  /** Answers as soon as the reader pauses, which may be to send a statement of its own. */
  async #executeOpen(statement: Statement, result: OpenResult): Promise<Result> {
    if (this.#session.effectOf(statement) === 'opaque') {
      // The statement may commit, and the core must not go on until it is known whether it did.
      result.readAhead('wait', this.#backlogs)
      return this.#executeWhole(statement)
    }
    const paused = result.whenPaused()
    const rest = this.#executeWhole(statement)
    const whole = await Promise.race([rest, paused])
    if (whole) return whole

    const parked = new ParkedResult(result, rest)
    this.#parked = parked
    rest.then(
      () => {
        if (this.#parked === parked) this.#unpark()
      },
      () => {},
    )
    return { rows: [], rowCount: 0 }
  }

  #unpark(): ParkedResult | undefined {
    const parked = this.#parked
    this.#parked = undefined
    return parked
  }

  /** Runs a statement outside a scope, where an ORM may run a transaction of its own. */
  async #executeBare(statement: Statement): Promise<Result> {
    const link = this.#link
    try {
      const result = await this.#session.run(statement)
      this.#hasPendingTraits =
        !link.isInTransaction && (this.#hasPendingTraits || setsTraits(this.#session.reader, statement.sql))
      return result
    } catch (error) {
      if (link.isInTransaction) await link.query('DO 0').catch(() => link.destroy())
      throw error
    }
  }

  async #complete(how: 'commit' | 'prepare'): Promise<Outcome> {
    if (this.#parked) await this.#unpark()?.discard()
    const transaction = this.#transaction
    if (!transaction) return { status: 'committed' }
    const { globalId } = transaction.options
    const wasBegun = transaction.state !== 'idle'
    const outcome = await transaction.complete(how)
    if (outcome.status === 'unknown') {
      this.#session.isSpoiled = true
    } else if (outcome.status === 'committed' && how === 'prepare' && wasBegun && globalId !== undefined) {
      // A prepared transaction keeps its named locks until the second phase, as it does its row locks.
      this.#transaction = undefined
      this.#prepared = globalId
    } else {
      await this.#cleanUp()
    }
    return outcome
  }

  async #finish(globalId: string, decision: 'commit' | 'rollback'): Promise<boolean> {
    const found = await this.#xa.finish(globalId, decision)
    if (globalId === this.#prepared) {
      this.#prepared = undefined
      await this.#cleanUp()
    }
    return found
  }

  #cleanUp(): Promise<void> | undefined {
    this.#transaction = undefined
    return this.#session.cleanUp()
  }
}

/** Reads the server's profile on a new connection, within the pool's `connectTimeout`. */
async function greet(link: Link): Promise<ServerProfile> {
  const { connectTimeout } = link.config
  // Only a new connection is refused. `checkOut` replaces a known one that has lost autocommit, as by a reset.
  const isNew = syntaxOf(link.native) === undefined
  const timer = connectTimeout ? setTimeout(() => link.destroy(), connectTimeout) : undefined
  try {
    const server = await readProfile(link)
    if (link.autocommits || !isNew) return server
    throw new UnsupportedError(
      "The pool's connections have autocommit off, so a statement outside a scope would be lost. " +
        "Turn it on, as with SET autocommit = 1 in the pool's 'connection' event.",
    )
  } catch (error) {
    link.destroy()
    throw error
  } finally {
    clearTimeout(timer)
  }
}
