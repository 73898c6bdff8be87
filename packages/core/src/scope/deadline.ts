import { TransactionTimeoutError } from '../errors.js'

type Listener = (reason: unknown) => void

/** What {@link Deadline.within} resolves to when time is up. */
export const LATE = Symbol('late')

/** One listener on each caller's signal, however many scopes share it: Node warns past ten. */
const followers = new WeakMap<AbortSignal, Set<Deadline>>()

/** A time limit and a caller's signal, as one. It is far cheaper than an AbortSignal, and makes one only if asked. */
export class Deadline {
  /** Set once time is up or the signal has aborted. */
  expiry: { readonly reason: unknown; readonly at: number } | undefined
  readonly #name: string
  readonly #timeoutMs: number
  readonly #dueAt: number
  readonly #listeners = new Set<Listener>()
  readonly #timer: NodeJS.Timeout | undefined
  readonly #followed: Set<Deadline> | undefined
  readonly #leaveOuter: (() => void) | undefined
  #controller: AbortController | undefined

  /** It also expires when `outer` does. Call `dispose` when the work is over. */
  constructor(name: string, timeoutMs: number, signal: AbortSignal | undefined, outer?: Deadline) {
    this.#name = name
    this.#timeoutMs = timeoutMs
    this.#dueAt = performance.now() + timeoutMs
    if (timeoutMs !== Infinity) this.#timer = setTimeout(() => this.#timeOut(), timeoutMs)
    if (signal?.aborted) this.#expire(signal.reason)
    else if (signal) this.#followed = Deadline.#followersOf(signal).add(this)
    this.#leaveOuter = outer?.onExpiry((reason) => this.#expire(reason))
  }

  get signal(): AbortSignal {
    this.#controller ??= new AbortController()
    if (this.expiry) this.#controller.abort(this.expiry.reason)
    return this.#controller.signal
  }

  /** Reads the clock too, because a busy event loop holds timers back. */
  throwIfExpired(): void {
    if (performance.now() >= this.#dueAt) this.#timeOut()
    if (this.expiry) throw this.expiry.reason
  }

  /** Calls `listener` at expiry, or at once if that has passed. Returns the unsubscribe. */
  onExpiry(listener: Listener): () => void {
    if (this.expiry) listener(this.expiry.reason)
    else this.#listeners.add(listener)
    return () => void this.#listeners.delete(listener)
  }

  /** Settles like `work`, or rejects at expiry. */
  race<T>(work: Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      const unsubscribe = this.onExpiry(reject)
      work.then(
        (value) => (unsubscribe(), resolve(value)),
        (error) => (unsubscribe(), reject(error)),
      )
    })
  }

  /** Settles like `work`, or resolves to `LATE` once `graceMs` have passed since expiry. */
  within<T>(graceMs: number, work: Promise<T>): Promise<T | typeof LATE> {
    return new Promise((resolve, reject) => {
      let timer: NodeJS.Timeout | undefined
      const unsubscribe = this.onExpiry(() => {
        const left = graceMs - (performance.now() - (this.expiry?.at ?? 0))
        if (left !== Infinity) timer = setTimeout(resolve, Math.max(left, 0), LATE)
      })
      work.then(
        (value) => (unsubscribe(), clearTimeout(timer), resolve(value)),
        (error) => (unsubscribe(), clearTimeout(timer), reject(error)),
      )
    })
  }

  dispose(): void {
    clearTimeout(this.#timer)
    this.#followed?.delete(this)
    this.#leaveOuter?.()
  }

  #timeOut(): void {
    if (!this.expiry) this.#expire(new TransactionTimeoutError(this.#name, this.#timeoutMs))
  }

  #expire(reason: unknown): void {
    if (this.expiry) return
    this.expiry = { reason, at: performance.now() }
    for (const listener of this.#listeners) listener(reason)
    this.#listeners.clear()
    this.#controller?.abort(reason)
  }

  static #followersOf(signal: AbortSignal): Set<Deadline> {
    const known = followers.get(signal)
    if (known) return known
    const deadlines = new Set<Deadline>()
    followers.set(signal, deadlines)
    signal.addEventListener('abort', () => deadlines.forEach((deadline) => deadline.#expire(signal.reason)), {
      once: true,
    })
    return deadlines
  }
}

/** Resolves once `work` has settled or `ms` have passed, whichever is first. */
export function waitAtMost(ms: number, work: Promise<unknown>): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, ms)
    const done = (): void => (clearTimeout(timer), resolve())
    work.then(done, done)
  })
}
