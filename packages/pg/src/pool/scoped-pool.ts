import type { EventEmitter } from 'node:events'
import type pg from 'pg'
import type { Router, Send } from 'txscope/driver'
import { fetchSender } from './fetch-sender.js'
import { runQuery, type QueryArguments, type QueryTarget } from './run-query.js'
import { ScopedClient } from './scoped-client.js'

type ConnectCallback = (error: unknown, client: ScopedClient | undefined, done: (destroy?: unknown) => void) => void

const LISTENER_METHODS = [
  'addListener',
  'on',
  'once',
  'prependListener',
  'prependOnceListener',
  'off',
  'removeListener',
] as const

const scopedPools = new WeakSet<object>()

/** Whether `pool` is a manager's `txm.pool`. */
export function isScopedPool(pool: object): boolean {
  return scopedPools.has(pool)
}

/**
 * `pool` with its statements going to `router`. It inherits from the pool itself, so it has the same class, options,
 * counts and events.
 */
export function createScopedPool(pool: pg.Pool, router: Router): pg.Pool {
  const connect = async (): Promise<ScopedClient> =>
    new ScopedClient(await router.checkOut(), pool.options.types, router)
  const execute: Send = (statement) => router.execute(statement)
  const target: QueryTarget = { execute, fetchSender: () => fetchSender(router, execute) }

  const scoped = Object.assign(Object.create(pool) as pg.Pool, {
    query: (...args: QueryArguments) => runQuery(target, args),

    connect(callback?: ConnectCallback) {
      if (!callback) return connect()
      connect().then(
        (client) => process.nextTick(callback, undefined, client, client.release),
        (error: unknown) => process.nextTick(callback, error, undefined, () => {}),
      )
      return undefined
    },

    // Several ORMs may share it, and the pool under it is the user's to end.
    end: (callback?: () => void) => (callback ? process.nextTick(callback) : Promise.resolve()),

    // Whoever was handed this pool does not own the listeners of the one under it.
    removeAllListeners: (): unknown => scoped,
  })
  const emitter: EventEmitter = pool
  for (const method of LISTENER_METHODS) {
    Object.assign(scoped, {
      [method](event: string, listener: () => void) {
        emitter[method](event, listener)
        return scoped
      },
    })
  }
  // Drizzle 1.0 reads its argument as a configuration, and would make a pool of its own if that had no `client`.
  Object.defineProperty(scoped, 'client', { value: scoped, writable: true, configurable: true })
  scopedPools.add(scoped)
  return scoped
}
