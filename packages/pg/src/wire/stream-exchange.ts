import { AsyncResource } from 'node:async_hooks'
import { EventEmitter } from 'node:events'
import { Readable, Writable } from 'node:stream'
import type { Send } from 'txscope/driver'
import { Exchange } from './exchange.js'
import type { Client, CommandComplete, Protocol, Submittable } from './pg-internals.js'
import { Portal, type PortalHost } from './portal.js'

type Listener = (...args: unknown[]) => void

/** pg-cursor, or the one inside a pg-query-stream. */
interface Cursor {
  readonly text?: string
  readonly read?: unknown
  close?: (...args: unknown[]) => unknown
}

/**
 * A user's own query object: a cursor, a query stream, a COPY stream or a `pg.Query`. It has the connection until it
 * is done and cannot write to it afterwards. Its callbacks and events run in the async context that it came from.
 *
 * A cursor in a scope is the exception: it lets go of the connection between reads, and is sent again for each.
 */
export class StreamExchange extends Exchange {
  readonly #source: Submittable
  readonly #context = new AsyncResource('txscope.pg.stream')
  readonly #reader: Omit<Submittable, 'submit'>
  readonly #awaitingEnd: Listener[] = []
  /** `detached` once the source has had its last message. */
  #stage: 'waiting' | 'running' | 'detached' = 'waiting'
  #finished = false
  #lease: Protocol | undefined
  /** The portal that the source has bound and not yet followed with a Sync. */
  #portal: string | undefined
  /** Sends a later read of a cursor. Other sources have none. */
  readonly #sendFetch: Send | undefined
  /** Set if the source may let go of the connection. */
  #host: PortalHost | undefined
  #parksUnread = false
  /** Set once the source has let go of the connection. */
  #parked: Portal | undefined

  constructor(source: Submittable & { readonly cursor?: Cursor }, sendFetch: Send) {
    super()
    const cursor: Cursor = source.cursor ?? source
    this.#source = source
    this.#sendFetch = cursor.read && cursor.close && !(cursor instanceof Readable) ? sendFetch : undefined
    this.text = source.text ?? cursor.text ?? ''
    this.name = source.name ?? ''
    this.timeoutMs = source.query_timeout
    this.#reader = {
      handleRowDescription: (message) => {
        this.#tell(() => source.handleRowDescription?.(message))
        if (this.#parksUnread) this.#park()
      },
      handleDataRow: (message) => this.#tell(() => source.handleDataRow?.(message)),
      handlePortalSuspended: () => this.#tell((lease) => source.handlePortalSuspended?.(lease)),
      handleEmptyQuery: () => this.#tell((lease) => source.handleEmptyQuery?.(lease)),
      handleCopyInResponse: () => this.#tell((lease) => source.handleCopyInResponse?.(lease)),
      handleCopyData: (message) => this.#tell((lease) => source.handleCopyData?.(message, lease)),
      handleCommandComplete: (message) => this.#tell((lease) => source.handleCommandComplete(message, lease)),
      handleReadyForQuery: () => this.#tell((lease) => source.handleReadyForQuery(lease)),
      handleError: (error) => this.handleError(error),
    }
    // The scope learns of the error in any case, and an abandoned stream has nobody to hear it.
    if (source instanceof EventEmitter) source.on('error', () => {})
    if (source instanceof Readable) source.once('close', () => this.#discardRest())
    this.#noticeEarlyClose(cursor)
  }

  /** Whether there is nothing left to send, because the source was closed while it waited for its turn. */
  get withdrawn(): boolean {
    return this.#stage === 'detached'
  }

  /** The name of the cursor's portal, if a rollback may have closed it since the last read. */
  get doubtfulPortal(): string | undefined {
    return this.#parked?.mayBeGone ? this.#parked.name : undefined
  }

  get reader(): Omit<Submittable, 'submit'> {
    return this.#reader
  }

  /**
   * Lets a cursor give up the connection between reads. Call this only in a transaction, where a portal outlasts a Sync.
   * The server runs a statement at its first read, so a statement that `writes` keeps the connection until then.
   */
  allowParking(host: PortalHost, writes: (text: string) => boolean): void {
    if (!this.#sendFetch || this.#stage !== 'waiting') return
    this.#host = host
    this.#parksUnread = !writes(this.text)
  }

  submit(client: Client): Error | null {
    const source = this.#source
    if (this.withdrawn) return new Error('The cursor or stream was closed before it was sent.')
    if (this.#parked) return this.#parked.submit(client)
    if (source._result) source._result._types ??= client._types
    if (client.binary) source.binary = true
    const lease = this.#lend(client.connection)
    this.#lease = lease
    this.#stage = 'running'
    try {
      return this.#context.runInAsyncScope(() => source.submit(lease)) ?? null
    } catch (error) {
      return error as Error
    }
  }

  handleCommandComplete(message: CommandComplete, protocol: Protocol): void {
    this.tags.push(message.text)
    this.#reader.handleCommandComplete(message, protocol)
  }

  override handleError(error: unknown): void {
    super.handleError(error)
    this.fail(error)
  }

  finish(): undefined {
    if (this.#parked) this.#parked.noteAnswer()
    else this.#end()
  }

  /** Fails the source's reads with `error`, unless it has had its last message. */
  fail(error: unknown): void {
    if (this.#stage === 'detached') return
    this.#stage = 'detached'
    this.#context.runInAsyncScope(() => this.#source.handleError(error, this.#lease))
    if (this.#portal !== undefined || this.#parked) this.#lease?.sync()
  }

  /** For a statement that the engine answered in the server's place, such as a client's BEGIN in a scope. */
  endIfUnsent(): void {
    if (this.#stage !== 'waiting') return
    this.#stage = 'detached'
    // As with any callback, what this one throws is an uncaught exception.
    process.nextTick(() => this.#context.runInAsyncScope(() => this.#source.handleReadyForQuery()))
  }

  /** Ends the source early. A cursor or a COPY TO leaves the transaction as it is; half a COPY FROM fails it. */
  readonly close = (reason: Error): void => {
    const source = this.#source
    if (this.#stage === 'detached' || endsByItself(source)) return
    if (this.#portal !== undefined) this.#lease?.close({ type: 'P', name: this.#portal })
    if (this.#stage === 'waiting' || this.#portal !== undefined || this.#parked) this.fail(reason)
    if (source instanceof Readable || source instanceof Writable) source.destroy(reason)
  }

  #end(): void {
    this.#finished = true
    this.#reader.handleReadyForQuery()
    this.#stage = 'detached'
    for (const listener of this.#awaitingEnd.splice(0)) this.#context.runInAsyncScope(listener)
  }

  /** Ends the first round trip with the portal still open, so that other statements get their turn. */
  #park(): void {
    const name = this.#portal
    const sendFetch = this.#sendFetch
    if (!name || !sendFetch || !this.#host || this.#stage !== 'running') return
    this.#portal = undefined
    this.#parked = new Portal(name, this.#host, {
      sendFetch: () => sendFetch({ sql: this.text, native: this }),
      fail: (error) => this.fail(error),
      end: () => this.#end(),
    })
    this.#host.client.connection.sync()
  }

  /** What the source throws, such as a type parser's error, goes to its reader and not into pg's socket handler. */
  #tell(deliver: (lease: Protocol) => void): void {
    if (this.#stage !== 'running' || !this.#lease) return
    try {
      this.#context.runInAsyncScope(deliver, undefined, this.#lease)
    } catch (error) {
      this.fail(error)
    }
  }

  /** A view of the protocol that follows what the source sends, and that goes dead when the exchange ends. */
  #lend(protocol: Protocol): Protocol {
    const lease = Object.create(protocol) as Protocol
    const running = (): boolean => this.#stage === 'running' && !this.#finished && !this.#parked
    return Object.assign(lease, {
      bind: (config?: { portal?: string }) => {
        this.#portal = config?.portal ?? ''
        protocol.bind(config)
      },
      sync: () => {
        if (this.#portal !== undefined && !this.#finished) protocol.sync()
        this.#portal = undefined
        this.#parked?.close()
      },
      close: (target: Parameters<Protocol['close']>[0]) => running() && protocol.close(target),
      execute: (config: unknown) => {
        if (!running()) return this.#parked?.fetch(config)
        protocol.execute(config)
        this.#park()
      },
      flush: () => running() && protocol.flush(),
      sendCopyFail: (message: string) => running() && protocol.sendCopyFail(message),
      removeListener: (event: string, listener: Listener) => protocol.removeListener(event, listener),
      // A cursor's `close` waits for this event, even when it has passed or the connection is dead.
      once: (event: string, listener: Listener) => {
        if (event !== 'readyForQuery') protocol.once(event, listener)
        else if (this.#finished) setImmediate(listener)
        else this.#awaitingEnd.push(listener)
        return lease
      },
    })
  }

  /** pg-cursor forgets a `close` that comes before its turn, and would then hold the connection for good. */
  #noticeEarlyClose(cursor: Cursor): void {
    const close = cursor.close?.bind(cursor)
    if (!close) return
    cursor.close = (...args) => {
      if (this.#stage === 'waiting') this.fail(new Error('The cursor is closed.'))
      return close(...args)
    }
  }

  /** A COPY TO stream reads the socket itself. Once it is destroyed, its data must still be read past. */
  #discardRest(): void {
    const source = this.#source
    if (this.#stage === 'waiting') this.#stage = 'detached'
    if (this.#stage !== 'running' || !(source instanceof Readable) || 'cursor' in source) return
    source.push = () => true
    source._read(0)
  }
}

/** A `pg.Query`, or a COPY FROM that has all its data, needs nothing more of its user and is waited for like any statement. */
function endsByItself(source: Submittable): boolean {
  if (source instanceof Readable) return false
  return source instanceof Writable ? source.writableEnded : !('close' in source)
}
