import type pg from 'pg'
import type { Result, Row, Statement } from 'txscope/driver'
import { isDatabaseError } from '../classify.js'
import type { Named, StatementNames } from '../prepare/statement-names.js'
import { reader as sqlReader } from '../sql/syntax.js'
import { canShareFlight, createInlinedQuery, createQuery, createSharingQuery, optionsOf } from './create-query.js'
import { deferWrite } from './defer-write.js'
import { Exchange } from './exchange.js'
import type { Client, CommandComplete, Protocol, Query } from './pg-internals.js'
import { OwnQuery } from './own-query.js'
import type { Wire } from './wire.js'

type PgResult = pg.QueryResult<Row>

/** A flight that has grown to this takes no further statement, so a burst of large values is not all copied at once. */
const MAX_FLIGHT_BYTES = 4 * 1024 * 1024

/** What a flight is made of. */
export interface FlightPlan {
  readonly preamble: readonly string[]
  readonly statements: readonly Statement[]
  /** COMMIT or PREPARE TRANSACTION, to follow all of the statements. Ask `canPrecedeEnding` first. */
  readonly ending?: string | undefined
  /** Given if the statements may be named. */
  readonly names?: StatementNames | undefined
  /** Whether it may leave at the end of this turn of the event loop. What lets go of locks should not. */
  readonly mayWait?: boolean | undefined
}

/** The name that a query was bound by, and whether the server had parsed it in an earlier round trip. */
interface Naming {
  readonly text: Named
  readonly wasKept: boolean
}

/** Whether all of `statements` fit into one flight with an ending. */
export function canPrecedeEnding(statements: readonly Statement[]): boolean {
  let size = 0
  for (const statement of statements) {
    if (statement.native !== undefined || !canShareFlight(statement)) return false
    size += statement.sql.length
    for (const value of statement.params ?? []) size += (value as { length?: number } | null)?.length ?? 0
  }
  return size <= MAX_FLIGHT_BYTES
}

/**
 * A preamble (BEGIN and its settings) and some statements, in one write and ahead of one Sync. After an error the server
 * skips all up to that Sync, so no statement runs unless everything before it has succeeded.
 */
export class Flight extends Exchange {
  /** One for each statement that ran or failed, in order. Complete once the flight has finished. */
  readonly outcomes: PromiseSettledResult<Result>[] = []
  readonly #wire: Wire
  readonly #queries: Query[] = []
  readonly #names: StatementNames | undefined
  /** By the index of the query. */
  #namings: Naming[] | undefined
  readonly #mayWait: boolean
  #bytes: Buffer | undefined
  #preambleLeft: number
  /** Whether the flight is one simple-protocol message, in which the preamble is a prefix of the statement's text. */
  #simple = false
  #prefix = ''
  #current = 0

  /** Takes as many of `statements` as can share the flight. Throws, having sent nothing, if the first is malformed. */
  constructor(wire: Wire, { preamble, statements, ending, names, mayWait = false }: FlightPlan) {
    super()
    this.#wire = wire
    this.#names = names
    this.#mayWait = mayWait
    this.#preambleLeft = preamble.length
    try {
      if (ending === undefined) this.#encode(preamble, statements)
      else this.#encodeEnding(preamble, statements, ending)
      this.#bytes = wire.recorder.take()
    } catch (error) {
      wire.recorder.rewind(0)
      if (names) wire.statements.settle()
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

  submit({ pipeline }: Client): null {
    // With `pipeline`, pg could write another query ahead of one that is held back.
    if (this.#mayWait && !pipeline) deferWrite(this)
    else this.write()
    if (this.name) this.text = this.#queries[0]?.text ?? ''
    this.name = this.reader?.name ?? ''
    return null
  }

  /** Hands the flight to the socket, unless it has left already. */
  write(): void {
    const { stream } = this.#wire.client.connection
    if (this.#bytes && stream.writable) stream.write(this.#bytes)
    this.#bytes = undefined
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
    if (this.#current >= this.#queries.length - 1) return
    const finished = this.#queries[this.#current]
    this.#current++
    finished?.handleReadyForQuery(protocol)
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
    // A flight that was given up before it left must not run.
    this.#bytes = undefined
    if (this.#namings) this.#reviewNames(this.#namings[this.#current])
    if (this.failure) query?.handleError(this.failure.error)
    else query?.handleReadyForQuery()
    const last = this.outcomes.at(-1)
    return last?.status === 'fulfilled' ? last.value.native : undefined
  }

  #encode(preamble: readonly string[], statements: readonly Statement[]): void {
    const { recorder } = this.#wire
    const [first] = statements
    const count = this.#countSharing(statements)
    const create = count > 1 ? createSharingQuery : createQuery
    // A named statement is cheaper still. And the server shows others a text whole, which is not for settings' values.
    const mayInline = count === 1 && !this.#names && preamble.length <= 1
    const inlined = first && mayInline ? createInlinedQuery(this.#wire, first) : undefined
    const query = inlined ?? (first && create(this.#wire, first))
    if (first && query) {
      this.text = first.sql
      if (count === 1 && !first.isInternal) this.values = first.params
      this.name = query.name ?? ''
      this.timeoutMs = optionsOf(first)?.query_timeout
      const isPlain = count === 1 && !query.requiresPreparation()
      this.#simple = isPlain && (query === inlined || preamble.length === 0 || sqlReader.mayBeSeveral(first.sql))
    } else {
      // Instrumentation records this text, so it is only the BEGIN: the rest of the preamble holds settings' values.
      this.text = preamble[0] ?? ''
    }

    if (query && this.#simple) {
      // Only the simple protocol takes several statements in one text, and it too stops at the first error.
      if (preamble.length > 0) {
        this.#prefix = `${preamble.join('; ')}; `
        query.text = this.#prefix + query.text
      }
      this.#record(query)
      return
    }
    for (const text of preamble) recorder.run(text)
    if (query) this.#record(query, first)
    for (let index = 1; index < count && recorder.bytes < MAX_FLIGHT_BYTES; index++) {
      const statement = statements[index]!
      const { bytes } = recorder
      try {
        this.#record(createSharingQuery(this.#wire, statement), statement)
        this.text += `;\n${statement.sql}`
      } catch {
        // The core offers this statement again, and it then fails as the first of its own flight.
        recorder.rewind(bytes)
        break
      }
    }
    recorder.sync()
  }

  #encodeEnding(preamble: readonly string[], statements: readonly Statement[], ending: string): void {
    const { recorder } = this.#wire
    for (const text of preamble) recorder.run(text)
    for (const statement of statements) {
      this.#record(createSharingQuery(this.#wire, statement), statement)
      this.text += `${statement.sql};\n`
    }
    // Flush makes the server answer the writes before it commits, which shows when nothing is left to cancel.
    if (statements.length > 0) recorder.protocol.flush()
    this.#simple = recorder.bytes === 0
    this.#record(new OwnQuery(ending, undefined, this.#wire))
    this.text += ending
    if (!this.#simple) recorder.sync()
  }

  #countSharing(statements: readonly Statement[]): number {
    if (statements.length < 2) return statements.length
    const { parsedStatements } = this.#wire.client.connection
    const end = statements.findIndex((statement, index) => {
      if (!canShareFlight(statement)) return true
      const options = optionsOf(statement)
      // pg can keep track of one new prepared statement and one timer in each query.
      return Boolean(options?.query_timeout || (index > 0 && options?.name && !parsedStatements[options.name]))
    })
    return end === -1 ? statements.length : Math.max(end, 1)
  }

  /** `statement` is given if the query may be named. */
  #record(query: Query, statement?: Statement): void {
    const { recorder } = this.#wire
    const { protocol } = recorder
    if (!this.#simple) query.queryMode = 'extended'
    query.callback = rethrow
    recorder.statementName = statement && this.#name(statement)
    try {
      const error = query.submit(protocol)
      if (error) throw error
    } finally {
      recorder.statementName = undefined
      // pg assumes that the server parses every named statement that it has written, but an error can skip this one.
      if (query.name) delete protocol.submittedNamedStatements?.[query.name]
    }
    query.callback = this.#settle
    this.#queries.push(query)
  }

  /** A text without parameters has its values written in, and is seldom sent twice. */
  #name(statement: Statement): string | undefined {
    if (!this.#names || !statement.params?.length) return undefined
    const options = optionsOf(statement)
    const text = options?.name || Array.isArray(options?.types) ? undefined : this.#names.of(statement.sql)
    if (!text) return undefined
    const { statements, recorder } = this.#wire
    this.#namings ??= []
    this.#namings[this.#queries.length] = { text, wasKept: statements.use(text, recorder.protocol) }
    return text.name
  }

  /** `naming` belongs to the last query that the server reached. Its name is not to blame for a failure while it ran. */
  #reviewNames(naming: Naming | undefined): void {
    const { statements } = this.#wire
    if (naming && this.failure && this.begun && !statements.isExecuting) {
      this.#names?.noteFailure(naming.text, naming.wasKept, this.failure.error)
    }
    statements.settle()
  }

  readonly #settle = (error: unknown, native?: unknown): void => {
    this.outcomes.push(
      native
        ? { status: 'fulfilled', value: toResult(native as PgResult | PgResult[]) }
        : { status: 'rejected', reason: error },
    )
  }
}

function rethrow(error: unknown): never {
  throw error
}

function toResult(native: PgResult | PgResult[]): Result {
  const { rows, rowCount } = Array.isArray(native) ? native.at(-1)! : native
  return { rows, rowCount: rowCount ?? rows.length, native }
}
