import type pg from 'pg'
import { TransactionClosedError } from 'txscope'
import type {
  AttemptState,
  BeginOptions,
  Connection,
  ConnectionState,
  Outcome,
  Result,
  Statement,
  Syntax,
  TwoPhase,
} from 'txscope/driver'
import { COMMITTED, Ending } from './ending.js'
import type { GateKeeper, Passage } from './gates.js'
import { OwnLimit, OwnLimits } from './own-limits.js'
import { lookUpOf, redirectsNames } from './prepare/look-up.js'
import type { StatementNames } from './prepare/statement-names.js'
import { preambleSql } from './sql/preamble.js'
import { conformingSyntax, reader } from './sql/syntax.js'
import { hasEndedTransaction, mayEndTransaction } from './sql/transaction-effect.js'
import { twoPhase } from './two-phase.js'
import type { Exchange } from './wire/exchange.js'
import { canPrecedeEnding, Flight } from './wire/flight.js'
import { sendCancel } from './wire/send-cancel.js'
import { expectSyntax, SHOW_SYNTAX, syntaxOf } from './wire/session-syntax.js'
import { StreamExchange } from './wire/stream-exchange.js'
import type { Loss, Wire } from './wire/wire.js'

type Settled = PromiseSettledResult<Result>

/**
 * Where the transaction of `begin` stands. `none` is a bare connection, on which the user's own BEGIN and COMMIT are
 * ordinary statements.
 */
type Phase = 'none' | 'unsent' | 'running' | 'rolled-back' | 'ended'

/** What the connections of one driver share. */
export interface PoolSetup {
  readonly options: pg.PoolConfig
  /** Present with `prepare`. */
  readonly names: StatementNames | undefined
  readonly gates: GateKeeper
}

/** Buffered writes that are to go with COMMIT. */
interface LastWrites {
  readonly statements: readonly Statement[]
  readonly resolve: (results: Settled[]) => void
}

const STATES = { I: 'idle', T: 'open', E: 'failed' } as const
const FIND_PORTAL = 'SELECT 1 FROM pg_catalog.pg_cursors WHERE name = $1'
const NO_PREAMBLE: readonly string[] = []
const NO_WRITES: readonly Statement[] = []

/** How long closing waits for a cancel request. PgBouncer drops the request if its client has already gone. */
const CANCEL_GRACE_MS = 1_000

/** A client that is checked out of the user's pool. */
export class PgConnection implements Connection {
  readonly #wire: Wire
  readonly #pool: PoolSetup
  readonly #promotionsBefore: number
  #phase: Phase = 'none'
  #options: BeginOptions = {}
  #attempt: AttemptState | undefined
  #lastWrites: LastWrites | undefined
  /** What keeps the transaction from committing. */
  #failure: unknown
  #ending: Ending | undefined
  /** Whether the session may have been left with locks of its own. */
  #mayHoldGates = false
  /** Whether the transaction has sent a statement that `redirectsNames`. A savepoint may undo that unseen. */
  #isRedirected = false
  #ownLimits: OwnLimits | undefined
  #cancelling: Promise<void> | undefined
  #cancelled: Exchange | undefined
  /** Whether the client is back in the pool, where it may already be somebody else's. */
  #returned = false

  constructor(wire: Wire, pool: PoolSetup, onLost: (error: unknown) => void) {
    this.#wire = wire
    this.#pool = pool
    this.#promotionsBefore = wire.promotions
    const onLoss = ({ error, timedOut }: Loss): void => {
      if (timedOut) void this.cancel()
      onLost(error)
    }
    wire.onLost = onLoss
  }

  get state(): ConnectionState {
    if (this.#phase === 'ended') return 'ended'
    if (this.#returned) return 'idle'
    if (this.#wire.loss) return 'lost'
    return this.#phase === 'rolled-back' ? 'rolled-back' : STATES[this.#wire.status]
  }

  get native(): unknown {
    return this.#wire.client
  }

  get hasTurnedWritable(): boolean {
    return this.#wire.promotions > this.#promotionsBefore
  }

  get twoPhase(): TwoPhase {
    return twoPhase({
      globalId: () => this.#options.globalId,
      end: (sql, tag) => this.#end(sql, tag),
      execute: (statement) => this.execute(statement),
      unreplicated: () => this.#wire.unreplicated,
    })
  }

  begin(options: BeginOptions, attempt?: AttemptState): void {
    this.#attempt = attempt
    this.#phase = 'unsent'
    this.#options = options
    this.#failure = undefined
    this.#ownLimits = undefined
    this.#isRedirected = false
    if (this.#pool.names) this.#wire.statements.lookUp = lookUpOf(options.settings)
  }

  execute(statement: Statement): Promise<Result> {
    if (this.#lastWrites) return this.#sendLastWrites(this.#lastWrites).then(() => this.execute(statement))
    if (statement.native instanceof StreamExchange) return this.#stream(statement.native)
    return new Promise((resolve, reject) => {
      this.#sendFlight([statement], ({ outcomes }) => {
        const outcome = outcomes[0]!
        if (outcome.status === 'fulfilled') resolve(outcome.value)
        else reject(outcome.reason)
      })
    })
  }

  executeBatch(statements: readonly Statement[]): Promise<Settled[]> {
    const first = statements[0]!
    // Outside a transaction, statements ahead of one Sync would commit or fail together.
    const inTransaction = this.#phase === 'unsent' || this.#wire.status !== 'I'
    if (!inTransaction || first.native instanceof StreamExchange) return Promise.allSettled([this.execute(first)])
    return new Promise((resolve) => {
      try {
        this.#sendFlight(statements, ({ outcomes }) => resolve(outcomes))
      } catch (reason) {
        resolve([{ status: 'rejected', reason }])
      }
    })
  }

  executeWithCommit(statements: readonly Statement[]): Promise<Settled[]> | undefined {
    const isOpen = this.#phase === 'unsent' ? this.state === 'idle' : this.state === 'open'
    if (!isOpen || this.#wire.exchange || !canPrecedeEnding(statements)) return undefined
    return new Promise((resolve) => {
      this.#lastWrites = { statements, resolve }
    })
  }

  commit(): Promise<Outcome> {
    return this.#end('COMMIT', 'COMMIT')
  }

  async rollback(): Promise<void> {
    const wire = this.#wire
    this.#takeLastWrites()?.resolve([])
    if (this.#returned) return
    if (wire.loss) throw wire.loss.error
    if (wire.exchange) throw busy()
    if (wire.status !== 'I') {
      const flight = new Flight(wire, { preamble: NO_PREAMBLE, statements: [{ sql: 'ROLLBACK' }] })
      await new Promise<void>((resolve) => wire.send(flight, resolve))
      if (flight.failure) throw flight.failure.error
    }
    this.#phase = 'none'
  }

  cancel(): Promise<void> {
    const running = this.#wire.exchange ?? this.#wire.loss?.abandoned
    const isCommitting = running === this.#ending?.flight && this.#ending?.isPastWrites
    if (this.#returned || !running || isCommitting) return Promise.resolve()
    // A cancel request that came ahead of its statement would miss it.
    if (running instanceof Flight) running.write()
    if (!this.#cancelling || running !== this.#cancelled) this.#cancelling = sendCancel(this.#wire, this.#pool.options)
    this.#cancelled = running
    return this.#cancelling
  }

  release(destroy: boolean): void {
    const wire = this.#wire
    if (this.#returned || !wire.onLost) return
    wire.onLost = undefined
    this.#takeLastWrites()?.resolve([])
    // A cancel request that is still on its way could hit the next user's statement.
    const isClean = wire.status === 'I' && !wire.exchange && !wire.loss && !this.#cancelling && !this.#mayHoldGates
    if (!destroy && isClean) {
      this.#returned = true
      giveBack(wire, false)
      return
    }
    wire.lose(new Error('The connection was closed before the statement had finished.'))
    if (!this.#cancelling) return giveBack(wire, true)
    let timer: NodeJS.Timeout
    const grace = new Promise((resolve) => {
      timer = setTimeout(resolve, CANCEL_GRACE_MS)
    })
    void Promise.race([this.#cancelling, grace]).then(() => {
      clearTimeout(timer)
      giveBack(wire, true)
    })
  }

  /** Statements get names only if the attempt can be retried, since a change of the schema can make a named one fail. */
  #namesFor(statements: readonly Statement[]): StatementNames | undefined {
    const { names } = this.#pool
    if (names && statements.some(({ sql }) => redirectsNames(sql))) {
      this.#isRedirected = true
      // Its effect may outlast the transaction.
      this.#wire.statements.distrustAll()
    }
    return this.#phase !== 'none' && this.#attempt?.canRetry && !this.#isRedirected ? names : undefined
  }

  #takeLastWrites(): LastWrites | undefined {
    const writes = this.#lastWrites
    this.#lastWrites = undefined
    return writes
  }

  /** Sends the buffered writes without COMMIT, for an interceptor that answers `commit` with a statement of its own. */
  async #sendLastWrites({ statements, resolve }: LastWrites): Promise<void> {
    this.#lastWrites = undefined
    resolve(await this.executeBatch(statements))
  }

  /** Sends statements, behind BEGIN if that is still unsent. Throws if nothing could be sent. */
  #sendFlight(statements: readonly Statement[], done: (flight: Flight) => void): void {
    this.#checkUsable()
    const wire = this.#wire
    const ownLimits = this.#ownLimits
    const syntax = syntaxOf(wire.client)
    const isFirst = this.#phase === 'unsent'
    const passage = isFirst ? this.#passage() : undefined
    let preamble = isFirst ? preambleSql(this.#options) : NO_PREAMBLE
    if (passage) preamble = [...passage.before, ...preamble, passage.after]
    // Ask for the syntax straight after BEGIN, before a setting of the transaction can hide the connection's own.
    if (isFirst && !syntax) preamble = preamble.toSpliced(1, 0, SHOW_SYNTAX)
    const filledIn = ownLimits ? statements.map((statement) => ownLimits.fillIn(statement)) : statements
    const names = this.#namesFor(statements)
    const flight = new Flight(wire, { preamble, statements: filledIn, names, mayWait: this.#phase !== 'none' })
    if (isFirst) this.#phase = 'running'
    const stopExpecting = isFirst && !syntax ? expectSyntax(wire.client) : undefined
    wire.send(flight, () => {
      stopExpecting?.()
      if (passage && !flight.begun) this.#noteFailedPassage(flight.failure?.error)
      this.#observe(flight, flight.begun, syntax ?? syntaxOf(wire.client))
      for (const [index, outcome] of flight.outcomes.entries()) {
        const statement = statements[index]!
        if (!(statement.native instanceof OwnLimit) || outcome.status !== 'fulfilled') continue
        this.#ownLimits ??= new OwnLimits()
        this.#ownLimits.note(statement, outcome.value)
      }
      done(flight)
    })
  }

  /** Gates are passed only if the attempt can be retried, because a gate that fails also fails the attempt. */
  #passage(): Passage | undefined {
    const attempt = this.#attempt
    if (!attempt?.gates || !attempt.canRetry) return undefined
    return this.#pool.gates.passage(attempt.gates, this.#wire.client.processID, this.#options.lockTimeoutMs)
  }

  /** The cause may be no gate but, say, a bad setting. The next attempt passes no gate, and so reports such a cause. */
  #noteFailedPassage(error: unknown): void {
    this.#mayHoldGates = true
    if (!this.#cancelling) this.#pool.gates.noteFailure(error)
  }

  /** A cursor writes its own messages, so BEGIN goes ahead in a flight of its own. */
  async #stream(exchange: StreamExchange): Promise<Result> {
    if (this.#phase === 'unsent' && !exchange.withdrawn) {
      const { failure } = await new Promise<Flight>((resolve) => this.#sendFlight([], resolve))
      if (failure) throw failure.error
    }
    const portal = exchange.doubtfulPortal
    // To read a portal that is gone would fail the whole transaction, and a stream reads ahead unasked.
    if (portal !== undefined && (await this.execute({ sql: FIND_PORTAL, params: [portal] })).rowCount === 0) {
      throw new TransactionClosedError('The cursor was closed by the rollback of the savepoint that opened it.')
    }
    if (exchange.withdrawn) return { rows: [], rowCount: 0 }
    this.#checkUsable()
    const syntax = syntaxOf(this.#wire.client)
    if (this.#phase === 'running') exchange.allowParking(this.#wire, (text) => reader.writes(text))
    await new Promise<void>((resolve) => {
      this.#wire.send(exchange, () => {
        this.#observe(exchange, true, syntax)
        resolve()
      })
    })
    if (exchange.failure) throw exchange.failure.error
    return { rows: [], rowCount: 0 }
  }

  /** No statement may run once the transaction is gone: it would autocommit. */
  #checkUsable(): void {
    const { loss, exchange } = this.#wire
    if (this.#returned) throw new TransactionClosedError('The statement came after its connection was released.')
    if (this.#phase === 'ended') throw endedByUser()
    if (loss) throw loss.error
    if (this.#phase === 'rolled-back') throw this.#failure
    if (exchange) throw busy()
  }

  /** Works out what an exchange of the user's did to the transaction. `syntax` is the one that it was sent under. */
  #observe(exchange: Exchange, begun: boolean, syntax: Syntax = conformingSyntax): void {
    const { status, loss } = this.#wire
    if (exchange.failure) this.#failure ??= exchange.failure.error
    else if (status !== 'E') this.#failure = undefined
    if (this.#phase !== 'running') return

    if (hasEndedTransaction(exchange.text, syntax, exchange.tags)) this.#phase = 'ended'
    else if (loss) this.#phase = exchange.sent && mayEndTransaction(exchange.text, syntax) ? 'ended' : 'running'
    else if (!begun) this.#phase = 'rolled-back'
    else if (status === 'I') this.#phase = 'ended'
  }

  /** Ends the transaction with `sql`, which has worked only if the server answers with `tag`. */
  #end(sql: string, tag: string): Promise<Outcome> {
    const wire = this.#wire
    const lastWrites = this.#takeLastWrites()
    const known = lastWrites ? undefined : this.#outcomeWithoutAsking()
    if (known) return Promise.resolve(known)
    let ending: Ending
    try {
      this.#checkUsable()
      const begin = this.#phase === 'unsent' ? preambleSql(this.#options) : NO_PREAMBLE
      const writes = lastWrites?.statements ?? NO_WRITES
      ending = new Ending(wire, { sql, tag, begin, writes, names: this.#namesFor(writes) })
    } catch (cause) {
      lastWrites?.resolve([{ status: 'rejected', reason: cause }])
      return this.#rollBackAfter({ status: 'rolled-back', cause })
    }
    this.#ending = ending
    return new Promise((resolve) => {
      wire.send(ending.flight, () => {
        this.#phase = 'none'
        lastWrites?.resolve(ending.writeResults)
        const outcome = ending.outcome(this.#failure)
        resolve(ending.isPastWrites ? outcome : this.#rollBackAfter(outcome))
      })
    })
  }

  /** For a transaction whose COMMIT has not run. If ROLLBACK fails too, the connection is not given back. */
  async #rollBackAfter(outcome: Outcome): Promise<Outcome> {
    if (!this.#cancelling) await this.rollback().catch(() => {})
    return outcome
  }

  #outcomeWithoutAsking(): Outcome | undefined {
    const wire = this.#wire
    if (this.#phase === 'ended') return { status: 'unknown', cause: endedByUser() }
    if (this.#phase === 'rolled-back') return { status: 'rolled-back', cause: this.#failure }
    if (this.#phase === 'unsent') {
      this.#phase = 'none'
      return COMMITTED
    }
    if (this.#returned || wire.exchange) return { status: 'unknown', cause: busy() }
    if (wire.loss) return { status: 'rolled-back', cause: wire.loss.error }
    return wire.status === 'I' ? COMMITTED : undefined
  }
}

function giveBack({ client }: Wire, destroy: boolean): void {
  try {
    client.release(destroy)
  } catch {
    // Somebody has released it through the pool's events, or one of the pool's listeners threw.
  }
  // pg would wait for the server to say goodbye, and the pool would let nobody in meanwhile.
  if (destroy) client.connection.stream.destroy()
}

function endedByUser(): Error {
  return new TransactionClosedError(
    'One of your own statements ended the transaction. Leave COMMIT, ROLLBACK and PREPARE TRANSACTION to the scope.',
  )
}

function busy(): Error {
  return new Error('The connection is in use by another statement.')
}
