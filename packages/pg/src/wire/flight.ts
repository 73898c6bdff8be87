import type pg from 'pg'
import type { Result, Row, Statement } from 'txscope/driver'
import { isDatabaseError } from '../classify.js'
import { reader as sqlReader } from '../sql/syntax.js'
import { keepsTransaction } from '../sql/transaction-effect.js'
import { Exchange } from './exchange.js'
import { readingOf, type OwnReading } from './own-reading.js'
import type { Client, CommandComplete, Protocol, Query, QueryOptions } from './pg-internals.js'
import { StreamExchange } from './stream-exchange.js'
import type { Wire } from './wire.js'

type PgResult = pg.QueryResult<Row>

/** A flight that has grown to this takes no further statement, so a burst of large values is not all copied at once. */
const MAX_FLIGHT_BYTES = 4 * 1024 * 1024

/**
 * A preamble (BEGIN and its settings) and some statements, in one write and ahead of one Sync. After an error the server
 * skips all up to that Sync, so no statement runs unless everything before it has succeeded.
 */
export class Flight extends Exchange {
  /** One for each statement that ran or failed, in order. Complete once the flight has finished. */
  readonly outcomes: PromiseSettledResult<Result>[] = []
  readonly #wire: Wire
  readonly #queries: Query[] = []
  #bytes: Buffer | undefined
  #preambleLeft: number
  /** Whether it is one simple-protocol message, in which the preamble is a prefix of the statement's text. */
  #simple = false
  #prefix = ''
  #current = 0

  /** Takes as many of `statements` as can share the flight. Throws, having sent nothing, if the first is malformed. */
  constructor(wire: Wire, preamble: readonly string[], statements: readonly Statement[]) {
    super()
    this.#wire = wire
    this.#preambleLeft = preamble.length
    try {
      this.#encode(preamble, statements)
      this.#bytes = wire.recorder.take()
    } catch (error) {
      wire.recorder.rewind(0)
      throw error
    }
  }

  /** Whether the whole preamble has succeeded. */
  get begun(): boolean {
    return this.#preambleLeft === 0
  }

  get reader(): Query | undefined {
    return this.#preambleLeft === 0 ? this.#queries[this.#current] : undefined
  }

  submit({ connection: { stream } }: Client): null {
    if (stream.writable) stream.write(this.#bytes)
    this.#bytes = undefined
    if (this.name) this.text = this.#queries[0]?.text ?? ''
    this.name = this.reader?.name ?? ''
    return null
  }

  handleCommandComplete(message: CommandComplete, protocol: Protocol): void {
    if (this.#preambleLeft > 0) {
      this.#preambleLeft--
      this.name = this.reader?.name ?? ''
      return
    }
    this.name = ''
    this.tags.push(message.text)
    this.reader?.handleCommandComplete(message, protocol)
    // The last statement stays open: it may be several, and in autocommit it can still fail at the Sync.
    if (this.#current < this.#queries.length - 1) this.#queries[this.#current++]?.handleReadyForQuery(protocol)
  }

  override handleCopyInResponse(protocol: Protocol): void {
    super.handleCopyInResponse(protocol)
    // The server ignored the flight's Sync while it waited for data.
    if (!this.#simple) protocol.sync()
  }

  override handleError(error: unknown): void {
    if (this.#prefix && isDatabaseError(error) && error.position) {
      const position = Number(error.position) - [...this.#prefix].length
      error.position = position > 0 ? String(position) : undefined
    }
    super.handleError(error)
  }

  finish(): unknown {
    const query = this.#queries[this.#current]
    if (this.failure) query?.handleError(this.failure.error)
    else query?.handleReadyForQuery()
    const last = this.outcomes.at(-1)
    return last?.status === 'fulfilled' ? last.value.native : undefined
  }

  #encode(preamble: readonly string[], statements: readonly Statement[]): void {
    const { recorder } = this.#wire
    const [first] = statements
    const count = this.#countSharing(statements)
    const query = first && this.#createQuery(first)
    if (first && query) {
      this.text = first.sql
      this.name = query.name ?? ''
      this.timeoutMs = optionsOf(first)?.query_timeout
      this.#simple =
        count === 1 && !query.requiresPreparation() && (preamble.length === 0 || sqlReader.mayBeSeveral(first.sql))
    } else {
      // BEGIN alone: instrumentation records this text, and the rest has the values of settings in it.
      this.text = preamble[0] ?? ''
    }

    if (query && this.#simple) {
      // Only the simple protocol takes several statements in one text, and it too stops at the first error.
      if (preamble.length > 0) query.text = (this.#prefix = `${preamble.join('; ')}; `) + this.text
      this.#record(query)
      return
    }
    for (const text of preamble) {
      recorder.protocol.parse({ text })
      recorder.protocol.bind()
      recorder.protocol.execute()
    }
    if (query) this.#record(query)
    for (let index = 1; index < count && recorder.bytes < MAX_FLIGHT_BYTES; index++) {
      const statement = statements[index]!
      const { position } = recorder
      try {
        this.#record(this.#createQuery(statement))
        this.text += `;\n${statement.sql}`
      } catch {
        // It is offered again, and fails as the first of its own flight.
        recorder.rewind(position)
        break
      }
    }
    recorder.sync()
  }

  #countSharing(statements: readonly Statement[]): number {
    if (statements.length < 2) return statements.length
    const { parsedStatements } = this.#wire.client.connection
    const end = statements.findIndex((statement, index) => {
      if (statement.native instanceof StreamExchange || !keepsTransaction(statement.sql)) return true
      const options = optionsOf(statement)
      if (!statement.params?.length && !options?.queryMode && sqlReader.mayBeSeveral(statement.sql)) return true
      // pg can keep track of one new prepared statement and one timer in each query.
      return Boolean(options?.query_timeout || (index > 0 && options?.name && !parsedStatements[options.name]))
    })
    return end === -1 ? statements.length : Math.max(end, 1)
  }

  #createQuery(statement: Statement): Query {
    const { Query, client } = this.#wire
    const { sql, params } = statement
    const options = optionsOf(statement)
    const reading = readingOf(statement)
    const query = options
      ? new Query(
          {
            text: options.name && !sql ? undefined : sql,
            name: options.name,
            rowMode: options.rowMode,
            types: options.types,
            binary: options.binary,
            queryMode: options.queryMode,
          },
          params,
        )
      : new Query(sql, params)
    // What `client.query` does for a query of its own. Text alone gets its rows as text, whichever way it travels.
    if (query._result) query._result._types ??= client._types
    if (reading) readAs(reading, query)
    else query.binary = (query.binary || client.binary) && query.requiresPreparation()
    return query
  }

  #record(query: Query): void {
    const { protocol } = this.#wire.recorder
    if (!this.#simple) query.queryMode = 'extended'
    query.callback = rethrow
    try {
      const error = query.submit(protocol)
      if (error) throw error
    } finally {
      // pg takes a statement that it has written for one that the server will parse, but this one may be skipped.
      if (query.name) delete protocol.submittedNamedStatements?.[query.name]
    }
    query.callback = this.#settle
    this.#queries.push(query)
  }

  readonly #settle = (error: unknown, native?: unknown): void => {
    this.outcomes.push(
      native
        ? { status: 'fulfilled', value: toResult(native as PgResult | PgResult[]) }
        : { status: 'rejected', reason: error },
    )
  }
}

function optionsOf(statement: Statement): QueryOptions | undefined {
  return statement.native as QueryOptions | undefined
}

/** pg chooses each column's parser by its type when the columns are described. This chooses again, by name. */
function readAs({ parserFor }: OwnReading, query: Query): void {
  const describe = query.handleRowDescription?.bind(query)
  query.handleRowDescription = (message) => {
    describe?.(message)
    const parsers = query._result?._parsers ?? []
    const { fields } = message as { fields: readonly pg.FieldDef[] }
    for (const [index, { name }] of fields.entries()) parsers[index] = parserFor(name, parsers[index] ?? String)
  }
}

function rethrow(error: unknown): never {
  throw error
}

function toResult(native: PgResult | PgResult[]): Result {
  const { rows, rowCount } = Array.isArray(native) ? native.at(-1)! : native
  return { rows, rowCount: rowCount ?? rows.length, native }
}
