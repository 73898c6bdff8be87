import { AsyncResource } from 'node:async_hooks'
import { EventEmitter } from 'node:events'
import { Readable, type ReadableOptions } from 'node:stream'
import type { PoolConnection } from 'mysql2'
import type { Result } from 'txscope/driver'
import type { Command } from '../connection/link.js'
import type { BacklogTotal, OpenResult } from '../connection/open-result.js'
import { Backlog, backlogFullError, type QueryEvent } from './backlog.js'

interface Ending {
  readonly failure: { readonly error: unknown } | undefined
}

/**
 * What mysql2's `query` returns: an emitter of `fields`, `result`, `error` and `end`, which can be made a stream. It is
 * handed out at once, while the real query waits for its turn.
 */
export class QueryEvents extends EventEmitter implements OpenResult {
  readonly sql: string
  rest: Promise<Result> | undefined
  /** A socket's events run in the context of whoever opened it, which may be another scope. */
  readonly #caller = new AsyncResource('txscope.mysql.query')
  #running: PoolConnection | undefined
  #stream: Readable | undefined
  /** Whether the reader has paused. */
  #isPaused = false
  /** Whether the connection has been paused for the reader. */
  #isServerWaiting = false
  #isClosed = false
  #isDelivering = false
  #onPaused: (() => void) | undefined
  /** Present once `readAhead` has been called. */
  #backlog: Backlog | undefined
  #atLimit: 'wait' | 'fail' = 'wait'
  /** How the statement settled, until the reader has caught up. */
  #ending: Ending | undefined
  #hasEnded = false

  constructor(sql: string) {
    super()
    this.sql = sql
  }

  /** Whether the reader has had its last event. */
  get hasEnded(): boolean {
    return this.#hasEnded
  }

  stream(options?: ReadableOptions): Readable {
    this.#stream ??= new Readable({
      ...options,
      objectMode: true,
      read: () => this.resume(),
      destroy: (error, done) => {
        this.#drain()
        done(error)
      },
    })
    return this.#stream
  }

  pause(): void {
    if (this.#isClosed) return
    this.#isPaused = true
    this.#pace()
  }

  resume(): void {
    if (!this.#isPaused) return
    this.#isPaused = false
    this.#catchUp()
    this.#pace()
  }

  whenPaused(): Promise<void> {
    return new Promise((resolve) => {
      this.#onPaused = resolve
    })
  }

  readAhead(atLimit: 'wait' | 'fail', total: BacklogTotal): void {
    this.#backlog ??= new Backlog(total)
    this.#atLimit = atLimit
    this.#pace()
  }

  /** Passes on the events of the query that `start` makes. */
  command(start: (native: PoolConnection) => EventEmitter): Command {
    return (native, done) => {
      if (this.#isClosed && this.#stream) return done(undefined, [])
      let failure: unknown
      const finish = (): void => {
        // The connection is somebody else's from here on, however slow the reader is.
        this.#running = undefined
        if (this.#isServerWaiting) native.resume()
        this.#isServerWaiting = false
        done(failure, [])
      }
      start(native)
        .on('fields', (...details: unknown[]) => this.#receive({ name: 'fields', details }))
        .on('result', (...details: unknown[]) => this.#receive({ name: 'result', details }))
        .on('error', (error: NodeJS.ErrnoException) => {
          failure ??= error
          // No `end` follows mysql2's own timeout.
          if (error.code === 'PROTOCOL_SEQUENCE_TIMEOUT') finish()
        })
        .once('end', () => process.nextTick(finish))
      this.#running = native
      this.#pace()
    }
  }

  /** For when the scope ends first. A query that nobody streams, such as a write without a callback, runs to its end. */
  close(reason: Error): void {
    this.#stream?.on('error', () => {}).destroy(reason)
    this.#drain()
  }

  /** Called once the statement has settled. The reader hears of it after the rows that it has yet to take. */
  settle(failure?: { readonly error: unknown }): void {
    this.#running = undefined
    this.#ending = { failure }
    this.#catchUp()
  }

  /** The protocol has no way to stop a result: the rest is read and dropped. */
  #drain(): void {
    this.#isClosed = true
    this.resume()
  }

  /** Makes the server wait for as long as there is no room for its rows. */
  #pace(): void {
    const native = this.#running
    const mustWait = this.#isPaused && (this.#backlog?.isFull ?? true)
    if (!native || mustWait === this.#isServerWaiting) return
    this.#isServerWaiting = mustWait
    if (!mustWait) return native.resume()
    native.pause()
    this.#onPaused?.()
  }

  #receive(event: QueryEvent): void {
    const backlog = this.#backlog
    if (this.#hasEnded) return
    if (!backlog || (backlog.isEmpty && !this.#isPaused)) return this.#deliver(event)
    backlog.push(event)
    if (!backlog.isFull || this.#atLimit === 'wait') return this.#pace()
    backlog.clear()
    this.#end({ failure: { error: backlogFullError() } })
  }

  #catchUp(): void {
    const backlog = this.#backlog
    // A listener may pause and resume before it returns.
    if (this.#isDelivering) return
    this.#isDelivering = true
    try {
      while (backlog && !backlog.isEmpty && !this.#isPaused) this.#deliver(backlog.shift() as QueryEvent)
    } finally {
      this.#isDelivering = false
    }
    // A listener that has paused on the last row is still at work on it, and must not hear `end` yet.
    const isBehind = backlog !== undefined && this.#isPaused && (!backlog.isEmpty || !this.#stream)
    if (this.#ending && !isBehind) this.#end(this.#ending)
  }

  #deliver({ name, details }: QueryEvent): void {
    const stream = this.#stream
    if (stream?.destroyed) return
    this.#caller.runInAsyncScope(() => {
      this.emit(name, ...details)
      if (name === 'result' && stream && !stream.push(details[0])) this.pause()
      stream?.emit(name, ...details)
    })
  }

  #end({ failure }: Ending): void {
    const stream = this.#stream
    if (this.#hasEnded) return
    this.#hasEnded = true
    this.#caller.runInAsyncScope(() => {
      if (!failure) stream?.push(null)
      else if (this.listenerCount('error') > 0) this.emit('error', failure.error)
      else if (!stream) process.emitWarning(failure.error as Error)
      if (failure) stream?.on('error', () => {}).destroy(failure.error as Error)
      this.emit('end')
    })
  }
}
