// The parts of pg that query objects such as pg-cursor build on, and that @types/pg leaves out.
import type { EventEmitter } from 'node:events'
import type { Duplex } from 'node:stream'
import type { ConnectionOptions } from 'node:tls'
import type pg from 'pg'

/** pg's `Connection`: one method for each message to the server, one event for each message from it. */
export interface Protocol extends EventEmitter {
  stream: Duplex & { remoteAddress?: string | undefined }
  readonly parsedStatements: Record<string, string | undefined>
  readonly submittedNamedStatements?: Record<string, string | undefined>
  connect(portOrPath: number | string, host?: string): void
  requestSsl(): void
  cancel(processId: number, secretKey: number): void
  query(text: string): void
  parse(statement: ToParse): void
  bind(binding?: ToBind): void
  describe(target: { type: 'P' | 'S'; name: string }): void
  execute(portal?: unknown): void
  close(target: { type: 'P' | 'S'; name: string }): void
  sendCopyFail(message: string): void
  flush(): void
  sync(): void
}

/** A statement for the server to parse. `types` counts only if it is an array, of the parameters' type ids. */
export interface ToParse {
  readonly text: string
  readonly name?: string | undefined
  readonly types?: unknown
}

/** Turns a parameter into the text or bytes that the server gets. */
export type ValueMapper = (value: unknown) => unknown

/** A portal to make of a statement. Either is the unnamed one unless it is named here. */
export interface ToBind {
  readonly portal?: string | undefined
  statement?: string | undefined
  readonly values?: readonly unknown[] | undefined
  readonly valueMapper?: ValueMapper | undefined
  /** Whether the rows are wanted in binary format. */
  readonly binary?: boolean | undefined
}

/** The message that ends a statement. `text` is its tag, such as `UPDATE 2`. */
export interface CommandComplete {
  readonly text: string
}

/** Called with a query's error or result. */
export type QueryCallback = (error: unknown, result?: unknown) => void

/** What `client.query` takes in place of SQL: an object that writes its own messages and reads the answers. */
export interface Submittable {
  text?: string | undefined
  name?: string | undefined
  binary?: boolean | undefined
  query_timeout?: number | undefined
  callback?: QueryCallback | undefined
  readonly _result?: { _types?: pg.CustomTypesConfig | undefined; _parsers?: ((text: string) => unknown)[] }
  submit(protocol: Protocol): Error | null | void
  handleRowDescription?(message: unknown): void
  handleDataRow?(message: unknown): void
  handlePortalSuspended?(protocol: Protocol): void
  handleEmptyQuery?(protocol: Protocol): void
  handleCopyInResponse?(protocol: Protocol): void
  handleCopyData?(message: unknown, protocol: Protocol): void
  handleCommandComplete(message: CommandComplete, protocol: Protocol): void
  handleReadyForQuery(protocol?: Protocol): void
  handleError(error: unknown, protocol?: Protocol): void
}

/** What a config object can hold besides its text and values. */
export interface QueryOptions {
  readonly name?: string | undefined
  readonly rowMode?: 'array' | undefined
  readonly types?: pg.CustomTypesConfig | undefined
  readonly binary?: boolean | undefined
  readonly queryMode?: 'extended' | undefined
  readonly query_timeout?: number | undefined
}

/** pg's `Query`. */
export interface Query extends Submittable {
  queryMode?: 'extended' | undefined
  requiresPreparation(): boolean
}

/** pg's `Result`, while it is being filled. */
interface PendingResult {
  readonly constructor: new (rowMode: QueryOptions['rowMode'], types: QueryOptions['types']) => PendingResult
  _types?: pg.CustomTypesConfig | undefined
}

/** The `Query` class of the user's own copy of pg. */
export type QueryClass = new (
  text: string,
  values?: readonly unknown[],
) => Query & {
  types?: QueryOptions['types']
  _rowMode?: QueryOptions['rowMode']
  _result: PendingResult
  _results: unknown
}

/** A connected `pg.Client` out of a pool. */
export interface Client extends EventEmitter {
  readonly connection: Protocol
  readonly host: string
  readonly port: number
  readonly ssl: boolean | ConnectionOptions
  readonly sslNegotiation?: 'postgres' | 'direct'
  readonly processID: number
  readonly secretKey: number
  readonly binary: boolean | undefined
  /** Whether it has no query under way. */
  readonly readyForQuery?: boolean
  readonly pipeline?: boolean | undefined
  readonly connectionParameters?: { readonly options?: string | undefined }
  readonly _types: pg.CustomTypesConfig
  getTransactionStatus?(): TransactionStatus | null
  query(query: Submittable, callback: QueryCallback): unknown
  release(destroy?: boolean): void
}

/** What a pool makes its clients with. */
export type ClientClass = new (config: unknown) => Client

/** As the server reports it after each exchange: idle, in a transaction, or in a failed one. */
export type TransactionStatus = 'I' | 'T' | 'E'
