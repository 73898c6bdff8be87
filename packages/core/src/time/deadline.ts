import { TransactionTimeoutError } from '../errors.js'
import { Aborter } from './aborter.js'

type Listener = (reason: unknown) => void

/** What {@link Deadline.within} resolves to when time is up. */
export const LATE = Symbol('late')

/** One listener on each caller's signal, however many scopes share it: Node warns past ten. */
const followers = new WeakMap<AbortSignal, { readonly deadlines: Set<Deadline>; readonly onAbort: () => void }>()

/** The deadlines whose listeners are being told. A list, because thousands may be nested inside each other. */
const expiring: Deadline[] = []

/** A time limit and a caller's signal, as one. It is far cheaper than an AbortSignal, and makes one only if asked. */
export class Deadline {
  /** Set once time is up or the signal has aborted. */
  expiry: { readonly reason: unknown; readonly at: number } | undefined
  readonly startedAt = performance.now()
  readonly #name: string
  readonly #timeoutMs: number
  /** Aborts just after expiry, in its turn among nested deadlines. */
  readonly #aborter = new Aborter()
  #rejectWait: Listener | undefined
  #timer: NodeJS.Timeout | undefined
  #followed: AbortSignal | undefined
  #leaveAborter: (() => void) | undefined
  #leaveOuter: (() => void) | undefined

  /** It also expires when `outer` does. Call `dispose` when the work is over. */
  constructor(name: string, timeoutMs: number, signal: AbortSignal | Aborter | undefined, outer?: Deadline) {
    this.#name = name
    this.#timeoutMs = timeoutMs
    if (timeoutMs !== Infinity) this.#timer = setTimeout(() => this.#timeOut(), timeoutMs)
    if (signal?.aborted) this.#expire(signal.reason)
    else if (Aborter.is(signal)) this.#leaveAborter = signal.onAbort((reason) => this.#expire(reason))
    else if (signal) this.#follow(signal)
    this.#leaveOuter = outer?.onExpiry((reason) => this.#expire(reason))
  }

  get signal(): AbortSignal {
    return this.#aborter.signal
  }

  /** Reads the clock too, because a busy event loop holds timers back. */
  throwIfExpired(): void {
    if (performance.now() - this.startedAt >= this.#timeoutMs) this.#timeOut()
    if (this.expiry) throw this.expiry.reason
  }

  /** Calls `listener` at expiry, or at once if that has passed. Returns the unsubscribe. */
  onExpiry(listener: Listener): () => void {
    if (!this.expiry) return this.#aborter.onAbort(listener)
    listener(this.expiry.reason)
    return ignore
  }

  /**
   * Like `new Promise(start)`, but rejects at expiry. It is the cheap form of `race`, for the deadline's owner, who waits
   * for one thing at a time: only the latest wait is rejected.
   */
  wait<T>(start: (resolve: (value: T) => void, reject: (reason: unknown) => void) => unknown): Promise<T> {
    return new Promise((resolve, reject) => {
      this.#rejectWait = reject
      if (this.expiry) reject(this.expiry.reason)
      else start(resolve, reject)
    })
  }

  /** Settles like `work`, or rejects at expiry. */
  race<T>(work: Promise<T>): Promise<T> {
    let unsubscribe: () => void
    // With the bare `resolve` and `reject`, V8 follows the chain, and an error in `work` names the caller.
    const first = new Promise<T>((resolve, reject) => {
      unsubscribe = this.onExpiry(reject)
      work.then(resolve, reject)
    })
    return first.then(
      (value) => {
        unsubscribe()
        return value
      },
      (error: unknown) => {
        unsubscribe()
        throw error
      },
    )
  }

  /** Settles like `work`, or resolves to `LATE` once `graceMs` have passed since expiry. `onExpiry` starts them. */
  within<T>(graceMs: number, work: Promise<T>, onExpiry?: () => void): Promise<T | typeof LATE> {
    return new Promise((resolve, reject) => {
      let timer: NodeJS.Timeout | undefined
      const unsubscribe = this.onExpiry(() => {
        onExpiry?.()
        const left = graceMs - (performance.now() - (this.expiry?.at ?? 0))
        if (left !== Infinity) timer = setTimeout(resolve, Math.max(left, 0), LATE)
      })
      work.then(
        (value) => {
          unsubscribe()
          clearTimeout(timer)
          resolve(value)
        },
        (error: unknown) => {
          unsubscribe()
          clearTimeout(timer)
          reject(error)
        },
      )
    })
  }

  /** Also forgets the timer: even a cleared one keeps the async context that made it, and so an earlier scope. */
  dispose(): void {
    clearTimeout(this.#timer)
    if (this.#followed) this.#unfollow(this.#followed)
    this.#leaveAborter?.()
    this.#leaveOuter?.()
    this.#timer = undefined
    this.#followed = undefined
    this.#leaveAborter = undefined
    this.#leaveOuter = undefined
    this.#rejectWait = undefined
  }

  #timeOut(): void {
    if (!this.expiry) this.#expire(new TransactionTimeoutError(this.#name, this.#timeoutMs))
  }

  #expire(reason: unknown): void {
    if (this.expiry) return
    this.expiry = { reason, at: performance.now() }
    if (expiring.push(this) > 1) return
    try {
      for (const deadline of expiring) deadline.#tell()
    } finally {
      expiring.length = 0
    }
  }

  #tell(): void {
    const reason = this.expiry?.reason
    this.#rejectWait?.(reason)
    this.#aborter.abort(reason)
  }

  #follow(signal: AbortSignal): void {
    let group = followers.get(signal)
    if (!group) {
      const deadlines = new Set<Deadline>()
      group = { deadlines, onAbort: () => deadlines.forEach((deadline) => deadline.#expire(signal.reason)) }
      followers.set(signal, group)
      signal.addEventListener('abort', group.onAbort)
    }
    group.deadlines.add(this)
    this.#followed = signal
  }

  /** The last to leave takes the listener off: Node keeps a signal from `AbortSignal.any` for as long as it has one. */
  #unfollow(signal: AbortSignal): void {
    const group = followers.get(signal)
    group?.deadlines.delete(this)
    if (!group || group.deadlines.size > 0) return
    followers.delete(signal)
    signal.removeEventListener('abort', group.onAbort)
  }
}

function ignore(): void {}
