// The parts of Knex that its dialects build on, and that its types leave out.
import { UnsupportedError } from 'txscope'

/** What Knex takes for a connection. It marks one that must not be used again. */
export interface KnexConnection {
  __knexUid?: string
  __knex__disposed?: unknown
}

/** A compiled statement. The dialect puts the database's answer on it. */
export interface KnexQuery {
  readonly sql: string
  readonly method?: string
  readonly bindings?: readonly unknown[]
  readonly options?: { readonly safeIntegers?: unknown }
  readonly timeout?: number
  readonly cancelOnTimeout?: boolean
  response?: unknown
  context?: unknown
}

/** The function of a transaction, which is given its handle. */
export type Container = (handle: { executionPromise?: Promise<unknown> }) => unknown

/** One transaction or savepoint. It starts by itself, a tick after it is made. */
export interface KnexTransaction {
  _evaluateContainer(config: unknown, container: Container): Promise<unknown>
}

/** As much of tarn's pool as Knex calls. */
export interface KnexPool {
  acquire(): { readonly promise: Promise<KnexConnection> }
  release(connection: KnexConnection): boolean
}

/** A dialect's client. Each transaction and each `withUserParams` gets another of the same class. */
export interface KnexClient {
  readonly driverName: string
  readonly config: Readonly<Record<string, unknown>>
  /** Set on the client of a transaction. */
  readonly transacting?: boolean
  connectionSettings: { database?: string | undefined }
  pool: KnexPool | undefined
  initializePool(): void
  acquireConnection(): Promise<KnexConnection>
  acquireRawConnection(): Promise<KnexConnection>
  checkVersion?(connection: KnexConnection): Promise<unknown>
  cancelQuery(connection: KnexConnection): Promise<unknown>
  transaction(container: Container, config?: unknown, outer?: unknown): KnexTransaction
  _query(connection: KnexConnection, query: KnexQuery): Promise<KnexQuery>
}

export type KnexClientClass = new () => KnexClient

const CLIENT_METHODS = ['initializePool', 'acquireConnection', 'releaseConnection', 'transaction', '_query'] as const

/** Refuses a Knex that lacks a private member which the set-up needs. */
export function checkInternals(client: KnexClient): void {
  for (const name of CLIENT_METHODS) {
    if (typeof Reflect.get(client, name) !== 'function') throw unknownVersion(`client.${name}`)
  }
  // Its transaction waits for a connection that never comes, and so sends nothing.
  const idle = Object.create(client, { acquireConnection: { value: () => new Promise(() => {}) } }) as KnexClient
  if (typeof idle.transaction(() => {}, {})._evaluateContainer !== 'function') {
    throw unknownVersion('Transaction._evaluateContainer')
  }
}

function unknownVersion(member: string): Error {
  return new UnsupportedError(`scopedKnex does not know this version of Knex, which has no ${member}. Use 3.2 or 3.3.`)
}
