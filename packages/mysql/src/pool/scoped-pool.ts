import type { EventEmitter } from 'node:events'
import mysql, { type ConnectionOptions, type Pool } from 'mysql2'
import promises from 'mysql2/promise'
import type { Router } from 'txscope/driver'
import { markScoped, poolConfigOf } from '../pool-config.js'
import { ClientSettings } from './client-settings.js'
import type { LastServer } from './last-server.js'
import type { QueryEvents } from './query-events.js'
import { ScopedConnection } from './scoped-connection.js'
import { sendCall, type CallArguments, type Callback } from './send-call.js'

export interface PoolParts {
  readonly router: Router
  /** The user's own pool. */
  readonly source: Pool
  readonly lastServer: LastServer
}

/** mysql2's types have no constructors for these. */
const BasePool = (mysql as unknown as { Pool: new (options: { config: object }) => EventEmitter & { config: object } })
  .Pool
const PromiseWrapper = (promises as unknown as { PromisePool: new (inner: object, promise?: unknown) => object })
  .PromisePool

/** A mysql2 callback pool that has no connections of its own: every statement goes to the router. */
export class ScopedPool extends BasePool {
  readonly #parts: PoolParts
  readonly #settings: ClientSettings
  readonly #connectionConfig: ConnectionOptions

  /** `options` are what an ORM asked for when it believed it was creating a pool. */
  constructor(parts: PoolParts, options?: ConnectionOptions) {
    // With the real configuration, mysql2 would take it over and start a timer for idle connections.
    super({ config: { connectionConfig: {} } })
    this.config = parts.source.config
    this.#parts = parts
    this.#settings = new ClientSettings(options)
    this.#connectionConfig = { ...poolConfigOf(parts.source).connectionConfig }
    markScoped(this)
    beOwnClient(this)
  }

  /** `undefined` for anything but a `txm.pool` of this driver. */
  static partsOf(pool: unknown): PoolParts | undefined {
    const inner: unknown = (pool as { pool?: unknown } | undefined)?.pool ?? pool
    return inner instanceof ScopedPool ? inner.#parts : undefined
  }

  query(...call: CallArguments): QueryEvents {
    return sendCall('query', call, this.#settings, (statement) => this.#parts.router.execute(statement))
  }

  execute(...call: CallArguments): QueryEvents {
    return sendCall('execute', call, this.#settings, (statement) => this.#parts.router.execute(statement))
  }

  getConnection(callback: Callback): void {
    this.#checkOut().then(
      (connection) => process.nextTick(callback, null, connection),
      (error: unknown) => process.nextTick(callback, error),
    )
  }

  releaseConnection(connection: { release(): void }): void {
    connection.release()
  }

  /** Leaves the user's pool open, and this one usable: several ORMs may share it. */
  end(callback?: Callback): void {
    if (callback) process.nextTick(callback)
  }

  escape(value: unknown): string {
    return this.#parts.lastServer.escaper.escape(value)
  }

  format(sql: string, values?: unknown): string {
    return this.#parts.lastServer.escaper.format(sql, values)
  }

  promise(promiseImplementation?: unknown): object {
    const wrapper = Object.assign(new PromiseWrapper(this, promiseImplementation), {
      getConnection: async () => (await this.#checkOut()).promise(promiseImplementation),
      escape: (value: unknown) => this.escape(value),
      format: (sql: string, values?: unknown) => this.format(sql, values),
    })
    beOwnClient(wrapper)
    return wrapper
  }

  async #checkOut(): Promise<ScopedConnection> {
    const { router, lastServer } = this.#parts
    const session = await router.checkOut()
    return new ScopedConnection({ session, lastServer, settings: this.#settings, config: this.#connectionConfig })
  }
}

/** Drizzle 1.0 reads its argument as a configuration, and would make a pool of its own if that had no `client`. */
function beOwnClient(pool: object): void {
  Object.defineProperty(pool, 'client', { value: pool, writable: true, configurable: true })
}
