import { AsyncResource } from 'node:async_hooks'
import type { ServerResponse } from 'node:http'
import type { Readable } from 'node:stream'
import { realTimers } from '../../time/clock.js'
import { warnOnce } from '../../warn.js'
import { hasSwappedPrototype, prepareToExtend } from '../prepare-to-extend.js'
import { responseTooLargeError } from '../request-policy.js'
import { AttemptListeners } from './attempt-listeners.js'
import { holdResponse, type Chunk, type ResponseGate } from './hold-response.js'
import { RequestAttempt, type AttemptHost, type AttemptScope } from './request-attempt.js'
import { ResponseCheckpoint } from './response-checkpoint.js'
import { Takeover } from './takeover.js'

/** How long code that has taken the response over by its status may take to send something. */
const ANSWER_MS = 1_000

/** What a holder needs to know of its request. */
export interface HolderOptions {
  /** The streams that a handler may read the request from. */
  readonly sources: readonly Readable[]
  readonly res: ServerResponse
  readonly mayStream: boolean
  readonly maxBytes: number
  /** Ends the scope at once. */
  readonly abort: (error: unknown) => void
  readonly commitWhen: (status: number) => boolean
  /** An answer is about to leave ahead of the handler: see {@link Takeover}. */
  readonly onTakenOver: (keepsHead: boolean) => void
}

/** Stands between a request's attempts and its real response. Make it outside the scope. */
export class ResponseHolder implements AttemptHost, ResponseGate {
  readonly res: ServerResponse
  readonly mayStream: boolean
  readonly parent: RequestAttempt | undefined
  readonly abort: (error: unknown) => void
  hasClosed = false
  /** The async context from before the scope. `AsyncLocalStorage.snapshot` would cost many times as much. */
  readonly #outside = new AsyncResource('txscope.request')
  readonly #sources: readonly Readable[]
  readonly #maxBytes: number
  readonly #takeover: Takeover
  #state: 'holding' | 'streaming' | 'released' = 'holding'
  #latest: RequestAttempt | undefined
  #checkpoint: ResponseCheckpoint | undefined
  #real: Pick<ServerResponse, 'write' | 'flushHeaders'> | undefined
  #passing = false
  #hasReallyEnded = false
  /** Whether an attempt has failed before it had answered, so that a callback of its may yet do so. */
  #hasUnansweredAttempt = false

  constructor({ sources, res, mayStream, maxBytes, abort, commitWhen, onTakenOver }: HolderOptions) {
    this.res = res
    this.mayStream = mayStream
    this.parent = RequestAttempt.current(res)
    this.abort = abort
    this.#sources = sources
    this.#maxBytes = maxBytes
    this.#takeover = new Takeover(res, commitWhen, (keepsHead) => {
      this.release()
      onTakenOver(keepsHead)
    })
  }

  /** Whether part of the response has left. */
  get hasStreamed(): boolean {
    return this.#state === 'streaming'
  }

  /** The attempt that was started last. */
  get latest(): RequestAttempt | undefined {
    return this.#latest
  }

  /** Starts an attempt, on the response as the first one found it. */
  startAttempt(scope: AttemptScope): RequestAttempt {
    if (this.#latest) {
      this.#hasUnansweredAttempt ||= !this.#latest.buffer.hasEnded
      this.discard()
      this.#latest.listeners.removeAll()
      this.#checkpoint?.unwrap(true)
    }
    this.#latest = new RequestAttempt(this, scope)
    return this.#latest
  }

  /** Throws away the latest attempt's body, status and headers. */
  discard(): void {
    this.#latest?.discard()
    if (!this.hasStreamed) this.#pass(() => this.res.headersSent || this.#checkpoint?.restoreHead())
  }

  /** From now on, only the attempts' own calls are kept from the real response. */
  release(): void {
    this.#state = 'released'
    this.#checkpoint?.unwrap(false)
  }

  writer(): RequestAttempt | undefined {
    if (this.#passing) return undefined
    // Code that has lost its async context, or never was in the scope, can only mean the latest attempt.
    return this.#attemptInContext() ?? (this.#state === 'released' ? undefined : this.#latest)
  }

  lateWriter(): RequestAttempt | undefined {
    const wasGivenUp = this.#hasUnansweredAttempt || this.#latest?.isLost === true
    return wasGivenUp && this.#hasReallyEnded && !this.#passing && this.res.headersSent ? this.#latest : undefined
  }

  outside<T>(fn: () => T): T {
    return this.#outside.runInAsyncScope(fn)
  }

  isOutsider(): boolean {
    return !this.#passing && !this.#attemptInContext()
  }

  noteRealEnd(): void {
    this.#hasReallyEnded = true
  }

  /** On a blank response it may be the handler, having lost its context, and only `end` shows that the status is final. */
  offerStatus(status: number): void {
    const latest = this.#latest
    if (this.#state !== 'holding' || !latest || (latest.isOpen && latest.buffer.progress === 'blank')) return
    if (!this.isOutsider() || latest.buffer.isEndedFromOutside || status === this.res.statusCode) return
    if (!this.giveWay(status)) return
    // Whoever has set the status may have meant no answer by it, and the held one is gone.
    realTimers.setTimeout(() => this.#hasReallyEnded || this.res.headersSent || this.res.end(), ANSWER_MS).unref()
  }

  giveWay(status: number): boolean {
    const latest = this.#latest
    return this.#state === 'holding' && latest !== undefined && this.#takeover.beforeAnswer(latest, status)
  }

  end(attempt: RequestAttempt): void {
    const isFromOutside = attempt.isOpen && this.isOutsider()
    attempt.buffer.isEndedFromOutside = isFromOutside
    if (isFromOutside && this.sendAtOnce(attempt)) return
    if (isFromOutside && this.#hasUnansweredAttempt) warnOfLostContext()
    attempt.review()
  }

  sendAtOnce(attempt: RequestAttempt): boolean {
    return this.#takeover.withAnswer(attempt)
  }

  write(attempt: RequestAttempt, { data, encoding }: Chunk, last: boolean, callback?: () => void): boolean {
    // The end is held even then, so that a chunked response whose COMMIT fails does not look whole.
    if (this.mayStream && !last) return this.#stream(attempt, (real) => real.write(data, encoding!, callback))
    if (!this.mayStream && attempt.buffer.size + Buffer.byteLength(data, encoding) > this.#maxBytes) {
      const error = responseTooLargeError(this.#maxBytes)
      attempt.abort(error)
      if (callback) process.nextTick(callback, error)
      return false
    }
    attempt.buffer.add(data, encoding)
    if (callback) process.nextTick(callback)
    return true
  }

  flush(attempt: RequestAttempt): void {
    if (this.mayStream) this.#stream(attempt, (real) => real.flushHeaders())
  }

  /** Takes the response over. Call it once, before the first attempt. */
  install(): void {
    const { res } = this
    const emitters = [...this.#sources, res]
    for (const emitter of emitters) if (hasSwappedPrototype(emitter)) prepareToExtend(emitter)
    this.#real = { write: res.write.bind(res), flushHeaders: res.flushHeaders.bind(res) }
    res.once('close', () => {
      this.hasClosed = true
    })
    holdResponse(res, this)
    for (const emitter of emitters) AttemptListeners.watch(emitter, () => this.#listenersInContext())
    this.#checkpoint = new ResponseCheckpoint(res)
  }

  #listenersInContext(): AttemptListeners | undefined {
    // Of two scopes around one request, only the inner keeps the listener.
    const attempt = this.#passing ? undefined : RequestAttempt.current(this.res)
    return attempt?.host === this ? attempt.listeners : undefined
  }

  #attemptInContext(): RequestAttempt | undefined {
    let attempt = RequestAttempt.current(this.res)
    while (attempt && attempt.host !== this) attempt = attempt.host.parent
    return attempt
  }

  #stream<T>(attempt: RequestAttempt, send: (real: Pick<ServerResponse, 'write' | 'flushHeaders'>) => T): T {
    attempt.forbidRetry()
    this.#state = 'streaming'
    return this.#pass(() => send(this.#real!))
  }

  /** Calls `fn` outside the scope, with the real response behind `res`. */
  #pass<T>(fn: () => T): T {
    const before = this.#passing
    this.#passing = true
    try {
      return this.outside(fn)
    } finally {
      this.#passing = before
    }
  }
}

function warnOfLostContext(): void {
  warnOnce(
    'TXSCOPE_LOST_CONTEXT',
    'A request was run again, and then answered from a callback that is in no async context of its scope. The callback ' +
      "may be the failed attempt's. Await a promise in its place, or wrap it in AsyncResource.bind().",
  )
}
