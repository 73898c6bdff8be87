import { AsyncResource } from 'node:async_hooks'
import { EventEmitter } from 'node:events'
import { Readable, type ReadableOptions } from 'node:stream'
import type { PoolConnection } from 'mysql2'
import type { Command } from '../connection/link.js'

/**
 * What mysql2's `query` returns: an emitter of `fields`, `result`, `error` and `end`, which can be made a stream. It is
 * handed out at once, while the real query waits for its turn.
 */
export class QueryEvents extends EventEmitter {
  readonly sql: string
  /** A socket's events run in the context of whoever opened it, which may be another scope. */
  readonly #caller = new AsyncResource('txscope.mysql.query')
  #running: PoolConnection | undefined
  #stream: Readable | undefined
  #isPaused = false
  #isClosed = false

  constructor(sql: string) {
    super()
    this.sql = sql
  }

  stream(options?: ReadableOptions): Readable {
    return (this.#stream ??= new Readable({
      ...options,
      objectMode: true,
      read: () => this.resume(),
      destroy: (error, done) => {
        this.#drain()
        done(error)
      },
    }))
  }

  pause(): void {
    if (this.#isClosed) return
    this.#isPaused = true
    this.#running?.pause()
  }

  resume(): void {
    if (!this.#isPaused) return
    this.#isPaused = false
    this.#running?.resume()
  }

  /** Passes on the events of the query that `start` makes. */
  command(start: (native: PoolConnection) => EventEmitter): Command {
    return (native, done) => {
      if (this.#isClosed && this.#stream) return done(undefined, [])
      let failure: unknown
      const finish = (): void => {
        // The connection is somebody else's from here on, however slow the reader is.
        this.resume()
        this.#running = undefined
        done(failure, [])
      }
      start(native)
        .on('fields', (...details: unknown[]) => this.#pass('fields', details))
        .on('result', (...details: unknown[]) => this.#pass('result', details))
        .on('error', (error: NodeJS.ErrnoException) => {
          failure ??= error
          // No `end` follows mysql2's own timeout.
          if (error.code === 'PROTOCOL_SEQUENCE_TIMEOUT') finish()
        })
        .once('end', () => process.nextTick(finish))
      this.#running = native
      if (this.#isPaused) native.pause()
    }
  }

  /** For when the scope ends first. A query that nobody streams, such as a write without a callback, runs to its end. */
  close(reason: Error): void {
    this.#stream?.on('error', () => {}).destroy(reason)
    this.#drain()
  }

  /** Called in the caller's context, once the statement has settled. */
  settle(failure?: { readonly error: unknown }): void {
    const stream = this.#stream
    this.#running = undefined
    if (!failure) stream?.push(null)
    else if (this.listenerCount('error') > 0) this.emit('error', failure.error)
    else if (!stream) process.emitWarning(failure.error as Error)
    if (failure) stream?.on('error', () => {}).destroy(failure.error as Error)
    this.emit('end')
  }

  /** The protocol has no way to stop a result: the rest is read and dropped. */
  #drain(): void {
    this.resume()
    this.#isClosed = true
  }

  #pass(event: 'fields' | 'result', details: unknown[]): void {
    const stream = this.#stream
    if (stream?.destroyed) return
    this.#caller.runInAsyncScope(() => {
      this.emit(event, ...details)
      if (event === 'result' && stream && !stream.push(details[0])) this.pause()
      stream?.emit(event, ...details)
    })
  }
}
