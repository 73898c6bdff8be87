import type { ServerResponse } from 'node:http'
import { AsyncSlot } from '../../context.js'
import type { Failure } from '../../errors.js'
import { Aborter } from '../../time/aborter.js'
import type { Scope } from '../../transaction/scope.js'
import { AttemptListeners } from './attempt-listeners.js'
import type { ExchangeAttempt } from './exchange.js'
import { ResponseBuffer } from './response-buffer.js'
import { givesUp, isTimeoutStatus, statusOf } from '../statuses.js'

/** What an attempt needs of its scope. */
export type AttemptScope = Pick<Scope, 'isOpen' | 'enter' | 'forbidRetry' | 'conflicts' | 'attempt' | 'deadline'>

/** What all attempts at one request share. */
export interface AttemptHost {
  readonly res: ServerResponse
  readonly mayStream: boolean
  /** Whether the response has really emitted 'close'. */
  readonly hasClosed: boolean
  /** The attempt that this request was in already, where it passes through two scopes. */
  readonly parent: RequestAttempt | undefined
  outside<T>(fn: () => T): T
  abort(error: unknown): void
  giveWay(status: number): boolean
  /** Sends the attempt's ended response now, if its status does not commit, and says whether it did. */
  sendAtOnce(attempt: RequestAttempt): boolean
}

// All attempts write to one `res`, so only the async context tells a late write from a current one.
const context = new AsyncSlot<RequestAttempt>()

/**
 * Returns the run of the handler that the calling code belongs to, even if that run is over. It returns `undefined` if
 * the code belongs to no run for this response.
 */
export function attemptOf(res: ServerResponse): ExchangeAttempt | undefined {
  return RequestAttempt.current(res)
}

/** One run of a request's handler: decides when it is over, and how. */
export class RequestAttempt implements ExchangeAttempt {
  readonly buffer = new ResponseBuffer()
  readonly listeners = new AttemptListeners()
  readonly host: AttemptHost
  readonly #scope: AttemptScope
  /** Aborts with `tx.signal`. */
  readonly #abandoned = new Aborter()
  #discarded: AbortController | undefined
  #state: 'running' | 'failed' | 'answered' | 'discarded' = 'running'
  #failure: Failure | undefined
  /** Whether the failure is the handler's own way to answer. */
  #isAnswer = false
  #pending = 0
  #sawPromise = false
  #settle: (() => void) | undefined

  static current(res: ServerResponse): RequestAttempt | undefined {
    const attempt = context.get()
    return attempt?.host.res === res ? attempt : undefined
  }

  constructor(host: AttemptHost, scope: AttemptScope) {
    this.host = host
    this.#scope = scope
    const abandon = (reason: unknown): void => this.#abandoned.abort(reason)
    scope.attempt.abandonment.onAbort(abandon)
    scope.deadline?.onExpiry(abandon)
  }

  get isOpen(): boolean {
    return this.#state === 'running'
  }

  /** Whether its response will never be sent. */
  get isLost(): boolean {
    return this.#state === 'failed' || this.#state === 'discarded'
  }

  /** Whether its transaction can still be kept from committing. */
  get canBeStopped(): boolean {
    return this.#state !== 'answered' || this.#scope.isOpen || this.#abandoned.aborted
  }

  /** Whether the handler itself has answered with `error`, and was not given up on. */
  answeredWith(error: unknown): boolean {
    return this.#isAnswer && this.#failure?.cause === error
  }

  get mayStream(): boolean {
    return this.host.mayStream
  }

  get discarded(): AbortSignal {
    this.#discarded ??= new AbortController()
    if (this.isLost) this.#discarded.abort()
    return this.#discarded.signal
  }

  /** Runs `handle`. Resolves when the response is whole and the handler has settled; rejects with the first failure. */
  async complete(handle: () => unknown): Promise<void> {
    const unsubscribe = this.#abandoned.aborted ? undefined : this.#abandoned.onAbort(() => this.review())
    await new Promise<void>((resolve) => {
      this.#settle = resolve
      this.run(handle)
    })
    unsubscribe?.()
    if (this.#state !== 'running') throw this.#failure?.cause
    this.#state = 'answered'
  }

  run(fn: () => unknown, onError = (error: unknown): void => void this.fail(error)): void {
    const done = (): void => {
      this.#pending--
      this.review()
    }
    const failed = (error: unknown): void => {
      this.#enter(() => onError(error))
      done()
    }
    this.#pending++
    try {
      this.#enter(() => {
        const result = fn()
        if (!isThenable(result)) return done()
        this.#sawPromise = true
        void Promise.resolve(result).then(done, failed)
      })
    } catch (error) {
      failed(error)
    }
  }

  inScope<T>(fn: () => T): T {
    return this.#scope.enter(fn)
  }

  outside<T>(fn: () => T): T {
    return this.host.outside(() => context.run(this, fn))
  }

  fail(error: unknown): boolean {
    if (!this.isOpen) return false
    this.#state = 'failed'
    this.#failure = { cause: error }
    this.#lose()
    const status = statusOf(error)
    const isInside = this.#isInContext
    this.#isAnswer = isInside ? !isTimeoutStatus(status) : !givesUp(status ?? 500)
    // Whoever fails it from outside, as a timeout does, cannot wait for the handler.
    if (isInside) this.review()
    else this.#settle?.()
    return true
  }

  abort(error: unknown): void {
    if (!this.isOpen) return
    this.host.abort(error)
    this.fail(error)
  }

  giveWay(status: number): boolean {
    return this.host.giveWay(status)
  }

  forbidRetry(): void {
    this.#scope.forbidRetry()
  }

  /** Throws the response away. To the handler's streams it is as if the client had gone. */
  discard(): void {
    this.#state = 'discarded'
    this.#lose()
    this.#emitEarly('close')
    this.#settle?.()
  }

  /** Looks whether the attempt is over. Call it after anything that may have made it so. */
  review(): void {
    if (this.#state === 'answered' || this.#state === 'discarded') return
    if (this.#state === 'failed' || this.buffer.hasEnded) {
      if (this.#pending === 0) this.#settle?.()
      else setImmediate(() => this.#wakeHandler())
    } else if (this.#abandoned.aborted && this.#sawPromise && this.#pending === 0) {
      // It saw the signal and returned without an answer. A callback's silence says nothing, so that is waited out.
      this.fail(this.#abandoned.reason)
    }
  }

  /** A handler that awaits its own response, as `pipeline` does, would wait for the COMMIT that waits for it. */
  #wakeHandler(): void {
    if (this.#pending === 0 || this.#state === 'discarded') return
    // A timeout inside the scope has answered, and the handler that it gave up on is still running.
    if (!this.isOpen && isTimeoutStatus(statusOf(this.#failure?.cause))) return this.#settle?.()
    const mayLeave = this.isOpen && isTimeoutStatus(this.host.res.statusCode) && !this.#scope.conflicts.isSpoiled
    if (mayLeave && this.host.outside(() => this.host.sendAtOnce(this))) return
    if (this.isOpen) {
      this.buffer.progress = 'finished'
      this.#emitEarly('finish')
    }
    this.#emitEarly('close')
  }

  #emitEarly(event: 'finish' | 'close'): void {
    const { res, hasClosed } = this.host
    if (hasClosed) return
    for (const listener of this.listeners.take(res, event)) {
      // A listener that throws is as fatal as in a real event, and must not pass for this request's error.
      this.outside(() => process.nextTick(() => listener.call(res)))
    }
  }

  #lose(): void {
    this.buffer.clear()
    this.#discarded?.abort()
  }

  /** Where the context is intact it is left alone: the caller may be in a savepoint, or detached on purpose. */
  #enter<T>(fn: () => T): T {
    return this.#isInContext ? fn() : this.#scope.enter(() => context.run(this, fn))
  }

  get #isInContext(): boolean {
    for (let attempt = context.get(); attempt; attempt = attempt.host.parent) if (attempt === this) return true
    return false
  }
}

function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === 'function'
}
