import { EventEmitter } from 'node:events'
import type { ConnectionOptions, PoolConnection, QueryOptions } from 'mysql2'
import promises from 'mysql2/promise'
import { UnsupportedError } from 'txscope'
import type { Session } from 'txscope/driver'
import type { ClientSettings } from './client-settings.js'
import type { Escaper, LastServer } from './last-server.js'
import type { QueryEvents } from './query-events.js'
import { sendCall, type CallArguments, type Callback } from './send-call.js'

export interface ConnectionParts {
  readonly session: Session
  readonly config: ConnectionOptions
  readonly settings: ClientSettings
  readonly lastServer: LastServer
}

/** mysql2's promise wrapper makes these calls on the inner connection's private parts, which this one has not. */
const DIRECT = ['close', 'destroy', 'escape', 'escapeId', 'format', 'pause', 'resume', 'unprepare'] as const

const PromiseWrapper = (promises as unknown as { PoolConnection: new (inner: object, promise?: unknown) => object })
  .PoolConnection

/** A mysql2 connection whose statements go through a session: to the scope, or outside one to a real connection. */
export class ScopedConnection extends EventEmitter {
  readonly config: ConnectionOptions
  /** Sequelize and Knex look here before they use a connection again. */
  readonly stream = { destroyed: false }
  readonly #session: Session
  readonly #settings: ClientSettings
  readonly #lastServer: LastServer
  /** The queries that have not ended, oldest first. `pause` applies to the oldest, as on a real connection. */
  readonly #queries = new Set<QueryEvents>()
  #paused: QueryEvents | undefined

  constructor({ session, config, settings, lastServer }: ConnectionParts) {
    super()
    this.config = config
    this.#session = session
    this.#settings = settings
    this.#lastServer = lastServer
    const onLost = (error: unknown): boolean => this.listenerCount('error') > 0 && this.emit('error', error)
    session.onLost = onLost
  }

  get state(): string {
    return this.stream.destroyed ? 'disconnected' : 'authenticated'
  }

  /** `null` in a scope, whose connection is not this client's alone. */
  get threadId(): number | null {
    return this.#held?.threadId ?? null
  }

  query(...call: CallArguments): QueryEvents {
    return this.#call('query', call)
  }

  execute(...call: CallArguments): QueryEvents {
    return this.#call('execute', call)
  }

  /** The real connection prepares the statement when it first runs, and keeps it. */
  prepare(sql: string | QueryOptions, callback?: Callback): void {
    const statement = {
      _connection: this,
      execute: (values?: unknown, done?: Callback) => this.execute(sql, values, done),
      close: () => {},
    }
    if (callback) process.nextTick(callback, null, statement)
  }

  unprepare(sql: string): void {
    this.#held?.unprepare(sql)
  }

  beginTransaction(callback?: Callback): QueryEvents {
    return this.query('START TRANSACTION', callback)
  }

  commit(callback?: Callback): QueryEvents {
    return this.query('COMMIT', callback)
  }

  rollback(callback?: Callback): QueryEvents {
    return this.query('ROLLBACK', callback)
  }

  ping(callback?: Callback): void {
    this.query('DO 0', callback)
  }

  connect(callback?: Callback): void {
    if (callback) process.nextTick(callback, null, this)
  }

  changeUser(options?: unknown, callback?: Callback): void {
    refuse('changeUser', typeof options === 'function' ? (options as Callback) : callback)
  }

  reset(callback?: Callback): void {
    refuse('reset', callback)
  }

  pause(): void {
    for (const query of this.#queries) {
      if (this.#paused) break
      if (!query.hasEnded) this.#paused = query
    }
    this.#paused?.pause()
  }

  resume(): void {
    const paused = this.#paused
    this.#paused = undefined
    paused?.resume()
  }

  /** Asks the server to stop the running statement, while the session holds a connection of its own. */
  async cancelStatement(): Promise<void> {
    await this.#session.connection?.cancel()
  }

  escape(value: unknown): string {
    return this.#escaping.escape(value)
  }

  escapeId(name: string): string {
    return this.#escaping.escapeId(name)
  }

  format(sql: string, values?: unknown): string {
    return this.#escaping.format(sql, values)
  }

  release(): void {
    this.#close(false)
  }

  end(callback?: Callback): void {
    this.#close(false)
    if (callback) process.nextTick(callback)
  }

  destroy(): void {
    this.#close(true)
  }

  close(): void {
    this.#close(true)
  }

  [Symbol.dispose](): void {
    this.#close(false)
  }

  promise(promiseImplementation?: unknown): object {
    const direct = Object.fromEntries(DIRECT.map((name) => [name, this[name].bind(this)]))
    return Object.assign(new PromiseWrapper(this, promiseImplementation), direct)
  }

  get #held(): PoolConnection | undefined {
    return this.#session.connection?.native as PoolConnection | undefined
  }

  get #escaping(): Escaper {
    return this.#held ?? this.#lastServer.escaper
  }

  #call(method: 'query' | 'execute', call: CallArguments): QueryEvents {
    const events = sendCall(method, call, this.#settings, (statement) => this.#session.execute(statement))
    if (typeof call[1] === 'function' || call[2]) return events
    for (const query of this.#queries) {
      if (!query.hasEnded) break
      this.#queries.delete(query)
    }
    this.#queries.add(events)
    return events
  }

  #close(destroy: boolean): void {
    this.stream.destroyed = true
    this.#session.release(destroy)
  }
}

function refuse(method: string, callback: Callback | undefined): void {
  const error = new UnsupportedError(
    `${method} would wipe a connection that scopes share, and any transaction on it. Use a connection of the plain pool.`,
  )
  if (!callback) throw error
  process.nextTick(callback, error)
}
