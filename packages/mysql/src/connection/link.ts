import type { Socket } from 'node:net'
import type { ConnectionOptions, FieldPacket, PoolConnection, Query, QueryOptions, ResultSetHeader } from 'mysql2'
import { LimitExceededError } from 'txscope'
import { classify } from '../classify.js'
import { errnoOf } from '../errno.js'
import { bindValue, leastBytes } from './bind-value.js'
import { writeTogether } from './pipeline.js'

/** What mysql2's promises resolve to. */
export type Reply = [result: unknown, fields: FieldPacket[] | undefined]

/** Starts one command on the connection, and calls `done` when the server has answered it. */
export type Command = (
  native: PoolConnection,
  done: (error: unknown, result?: unknown, fields?: unknown) => void,
) => void

/** What mysql2 keeps on a connection but leaves out of its types. */
type Native = PoolConnection & { readonly serverStatus: number; readonly stream: Socket; readonly _command?: unknown }

const STATUS_IN_TRANSACTION = 1
const STATUS_AUTOCOMMIT = 2
const CLIENT_MULTI_STATEMENTS = 0x1_00_00

/** How the name starts of a column that txscope selects for itself, beside those of the user's row. */
export const OWN_PREFIX = 'txscope_own_'

type Decoding = Pick<QueryOptions, 'typeCast'>
type Done = Parameters<Command>[1]

/** Statements that travel ahead of the next query. */
export interface Lead {
  readonly statements: readonly string[]
  /** Hears the first failure among them, before the query is rejected with it. */
  onFailure(error: unknown): void
}

/** Decodes the driver's own rows without the pool's `typeCast`, which is meant for the user's. */
export const UNCAST: Decoding = { typeCast: (_field, next) => next() }

/** The `loss` of a released link. Every scope ends with a release, so the error is made only when it is read. */
const RELEASED = {
  get cause(): Error {
    return closedError()
  },
}

/** A pooled mysql2 connection whose commands are promises that always settle, even if it dies or is destroyed. */
export class Link {
  readonly native: Native
  /** Set once nothing more can be sent. */
  loss: { readonly cause: unknown } | undefined
  /** When the server last answered. */
  answeredAt = performance.now()
  /** A larger statement would make the server drop the connection. */
  maxBytes = Infinity
  readonly #onLost: (error: unknown, wasBusy: boolean) => void
  readonly #onError = (error: unknown): void => this.#lose(error)
  #failRunning: ((error: unknown) => void) | undefined
  #lead: Lead | undefined

  constructor(native: PoolConnection, onLost: (error: unknown, wasBusy: boolean) => void) {
    this.native = native as Native
    this.#onLost = onLost
    native.on('error', this.#onError)
  }

  get config(): ConnectionOptions {
    return this.native.config
  }

  /** Whether the server takes several statements in one text. The option `flags` can overrule `multipleStatements` both ways. */
  get maySplit(): boolean {
    return ((this.config as { clientFlags: number }).clientFlags & CLIENT_MULTI_STATEMENTS) !== 0
  }

  get isBusy(): boolean {
    return this.#failRunning !== undefined
  }

  /** Whether mysql2 is at work on a command, whoever gave it. */
  get hasCommand(): boolean {
    return Boolean(this.native._command)
  }

  /** As of the last statement that succeeded: an error carries no status. */
  get isInTransaction(): boolean {
    return (this.native.serverStatus & STATUS_IN_TRANSACTION) !== 0
  }

  get autocommits(): boolean {
    return (this.native.serverStatus & STATUS_AUTOCOMMIT) !== 0
  }

  run(command: Command): Promise<Reply> {
    return new Promise((resolve, reject) => {
      if (this.loss) return reject(this.loss.cause)
      const done: Done = (error, result, fields) => {
        if (this.#failRunning !== reject) return
        if (isLoss(error)) return this.#lose(error)
        this.#failRunning = undefined
        this.answeredAt = performance.now()
        if (error) reject(error)
        else resolve([result, fields as Reply[1]])
      }
      this.#failRunning = reject
      try {
        command(this.native, done)
      } catch (error) {
        done(error)
      }
    })
  }

  /** Runs SQL in which each `?` is one value, and decodes rows as the pool does. */
  query(sql: string, params?: readonly unknown[], decoding?: Decoding): Promise<Reply> {
    return this.run((native, done) => {
      const values = params?.map(bindValue) ?? []
      // Check the size before making the text, which takes several times the memory of its values.
      if (values.reduce<number>((sum, value) => sum + leastBytes(value), 0) >= this.maxBytes) throw this.#tooLarge()
      const text = values.length > 0 ? native.format(sql, values) : sql
      // No character takes more than three bytes for each unit of its length.
      if (text.length * 3 >= this.maxBytes && Buffer.byteLength(text) + 1 >= this.maxBytes) throw this.#tooLarge()
      if (this.#lead) this.#sendBehind(this.#lead, text, decoding, done)
      else send(native, text, decoding, done)
    })
  }

  /**
   * Has `lead` travel with the next `query`, in one round trip where the pool pipelines. The server runs that query even
   * if the lead fails, so it must be one that writes nothing.
   */
  leadWith(lead: Lead): void {
    this.#lead = lead
  }

  /** The rows of one of the driver's own queries. */
  async read<Row>(sql: string, params?: readonly unknown[]): Promise<Row[]> {
    return (await this.query(sql, params, UNCAST))[0] as Row[]
  }

  /** Like `query`, but the pool's `typeCast` does not see the columns whose names start with `OWN_PREFIX`. */
  readMixed(sql: string, params?: readonly unknown[]): Promise<Reply> {
    const { typeCast: users } = this.config
    if (users !== false && typeof users !== 'function') return this.query(sql, params)
    const typeCast: QueryOptions['typeCast'] = (field, next) => {
      if (field.name.startsWith(OWN_PREFIX)) return next()
      return users === false ? field.buffer() : (users(field, next) as unknown)
    }
    return this.query(sql, params, { typeCast })
  }

  /** The number of rows that one of the driver's own statements affected. */
  async write(sql: string, params?: readonly unknown[]): Promise<number> {
    return Number(((await this.query(sql, params))[0] as ResultSetHeader).affectedRows)
  }

  release(): void {
    this.loss = RELEASED
    this.native.off('error', this.#onError)
    this.native.release()
  }

  /** The error listener stays: an error that nobody hears would end the process. */
  destroy(): void {
    this.loss ??= { cause: closedError() }
    this.#fail()
    this.native.destroy()
    // mysql2 only half-closes the socket, which stays open for as long as the server or the network is silent.
    this.native.stream.destroy()
  }

  #sendBehind(lead: Lead, text: string, decoding: Decoding | undefined, done: Done): void {
    const { native } = this
    let failure: unknown
    const doneAhead: Done = (error) => {
      if (!error || failure) return
      failure = error
      if (isLoss(error)) this.#lose(error)
      lead.onFailure(error)
    }
    this.#lead = undefined
    native.stream.cork()
    try {
      const queries = lead.statements.map((sql) => send(native, sql, undefined, doneAhead))
      queries.push(send(native, text, decoding, (error, result, fields) => done(failure ?? error, result, fields)))
      writeTogether(native, queries)
    } finally {
      native.stream.uncork()
    }
  }

  #lose(cause: unknown): void {
    if (this.loss) return
    this.loss = { cause }
    const { isBusy } = this
    this.#fail()
    this.#onLost(cause, isBusy)
  }

  #fail(): void {
    this.#failRunning?.(this.loss?.cause)
    this.#failRunning = undefined
  }

  #tooLarge(): Error {
    return new LimitExceededError(
      `A statement is larger than the server's max_allowed_packet of ${this.maxBytes} bytes, and was not sent. ` +
        'Send less at once, or raise that setting.',
    )
  }
}

/** Rows come as plain objects, whatever the pool says. mysql2 takes much longer over options than over a bare text. */
function send(native: PoolConnection, sql: string, decoding: Decoding | undefined, done: Done): Query {
  const { rowsAsArray, nestTables = false } = native.config
  if (!decoding && !rowsAsArray && nestTables === false) return native.query(sql, [], done)
  return native.query({ sql, values: [], rowsAsArray: false, nestTables: false, ...decoding }, done)
}

/** After mysql2's own `timeout` the server still runs the statement, and nobody knows what it will do. */
function isLoss(error: unknown): boolean {
  const kind = classify(error)
  return kind === 'connection' || (kind === 'timeout' && errnoOf(error) === undefined)
}

function closedError(): Error {
  return Object.assign(new Error('The connection was closed.'), { code: 'PROTOCOL_CONNECTION_LOST', fatal: true })
}
