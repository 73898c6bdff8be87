import { isDatabaseError, markError } from '../classify.js'
import { StatementCache } from '../prepare/statement-cache.js'
import { carrierClass, type CarrierClass, type Sender } from './carrier.js'
import type { Exchange } from './exchange.js'
import type { Client, QueryClass, Submittable, TransactionStatus, ValueMapper } from './pg-internals.js'
import { Recorder } from './recorder.js'
import { followSyntax } from './session-syntax.js'
import { valueMapperOf } from './value-mapper.js'

/** Why a connection is of no more use. */
export interface Loss {
  readonly error: unknown
  /** The exchange that was left without its answer. The server may still be working on it. */
  readonly abandoned: Exchange | undefined
  /** Whether it was pg's `query_timeout` that gave up. */
  readonly timedOut: boolean
}

/** PostgreSQL reports these from version 14 on, whenever they change. */
const READ_ONLY_REPORTS = new Set(['in_hot_standby', 'default_transaction_read_only'])

const wires = new WeakMap<Client, Wire>()

/** Carries one exchange at a time over a client, and knows where the server stands. It lasts as long as the client. */
export class Wire implements Sender {
  readonly client: Client
  readonly Query: QueryClass
  readonly recorder: Recorder
  readonly valueMapper: ValueMapper
  /** The server's address, kept here because a closed socket forgets it. */
  readonly remoteAddress: string | undefined
  status: TransactionStatus
  exchange: Exchange | undefined
  loss: Loss | undefined
  /** Set by whoever has the client checked out. */
  onLost: ((loss: Loss) => void) | undefined
  /** The warning, if the latest exchange committed without the synchronous standby's confirmation. */
  unreplicated: unknown
  /** How many exchanges have rolled something back. */
  rollbacks = 0
  /** How many times the server has reported the end of its recovery, or of a read-only default. */
  promotions = 0
  readonly #Carrier: CarrierClass
  #carrier: Submittable | undefined
  #done: (() => void) | undefined
  #portalsToClose: string[] | undefined
  #statementsToClose: string[] | undefined
  #statements: StatementCache | undefined

  static of(client: Client, Query: QueryClass): Wire {
    let wire = wires.get(client)
    if (!wire) {
      wire = new Wire(client, Query)
      wires.set(client, wire)
    }
    return wire
  }

  private constructor(client: Client, Query: QueryClass) {
    const protocol = client.connection
    this.client = client
    this.Query = Query
    this.recorder = new Recorder(protocol)
    this.valueMapper = valueMapperOf(Query)
    this.remoteAddress = protocol.stream.remoteAddress
    this.status = client.getTransactionStatus?.() ?? 'I'
    this.#Carrier = carrierClass(Query)

    followSyntax(client)
    client.on('error', (error) => this.lose(error))
    client.on('end', () => this.lose(new Error('The connection was closed.')))
    protocol.on('notice', (notice: { routine?: string }) => {
      if (notice.routine === 'SyncRepWaitForLSN') this.unreplicated = notice
    })
    protocol.on('parameterStatus', (status: { parameterName: string; parameterValue: string }) => {
      if (READ_ONLY_REPORTS.has(status.parameterName) && status.parameterValue === 'off') this.promotions++
    })
    protocol.prependListener('readyForQuery', ({ status }: { status: TransactionStatus }) => {
      this.status = status
      // pg tells a query nothing after its error, but only now is it known what became of the transaction.
      if (this.exchange?.failure) this.finish()
    })
  }

  get statements(): StatementCache {
    this.#statements ??= new StatementCache(this.client.connection, (name) => {
      this.#statementsToClose ??= []
      this.#statementsToClose.push(name)
    })
    return this.#statements
  }

  /** Calls `done` once the server is ready again or the connection is lost. The wire must be free and not lost. */
  send(exchange: Exchange, done: () => void): void {
    if (this.#portalsToClose) this.#closePortals(this.#portalsToClose)
    if (this.#statementsToClose) this.#closeStatements(this.#statementsToClose)
    this.exchange = exchange
    this.unreplicated = undefined
    this.#done = done
    this.#carrier = new this.#Carrier(this, exchange)
    this.client.query(this.#carrier, (error) => {
      // Nothing but pg's timer calls back before `finish` does.
      if (this.exchange === exchange) this.lose(error, true)
    })
  }

  /** Closes a portal ahead of the next exchange. */
  closeLater(portal: string): void {
    this.#portalsToClose ??= []
    this.#portalsToClose.push(portal)
  }

  handleError(exchange: Exchange, error: unknown): void {
    if (!exchange.sent) {
      exchange.handleError(error)
      this.finish()
    } else if (isDatabaseError(error) && error.severity !== 'FATAL' && error.severity !== 'PANIC') {
      // Severities are translated. A fatal error that gets here is followed by the end of the connection.
      exchange.handleError(error)
    } else {
      this.lose(error)
    }
  }

  finish(): void {
    const { exchange } = this
    if (!exchange) return
    const carrier = this.#carrier
    const done = this.#done
    this.exchange = undefined
    this.#carrier = undefined
    this.#done = undefined
    if (exchange.tags.includes('ROLLBACK')) this.rollbacks++
    const result = exchange.finish()
    // Stops pg's timer and ends the instrumentation's span, unless it was that timer that called.
    if (!this.loss?.timedOut) carrier?.callback?.(exchange.failure?.error ?? null, result)
    done?.()
  }

  /** Gives the connection up, and fails the exchange that is under way. Only the first call counts. */
  lose(error: unknown, timedOut = false): void {
    if (this.loss) return
    const { exchange } = this
    markError(error, timedOut ? 'timeout' : 'connection')
    this.loss = { error, timedOut, abandoned: exchange?.sent ? exchange : undefined }
    exchange?.handleError(error)
    this.finish()
    this.onLost?.(this.loss)
  }

  #closeStatements(names: readonly string[]): void {
    this.#statementsToClose = undefined
    for (const name of names) this.client.connection.close({ type: 'S', name })
  }

  /** The server takes a Close in any state, and for a portal that is gone. A transaction's end has closed them all. */
  #closePortals(names: readonly string[]): void {
    this.#portalsToClose = undefined
    if (this.status !== 'I') for (const name of names) this.client.connection.close({ type: 'P', name })
  }
}
