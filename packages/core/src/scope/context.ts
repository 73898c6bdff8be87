import { AsyncLocalStorage } from 'node:async_hooks'
import type { Attempt } from './attempt.js'
import type { Scope } from './scope.js'

/** Where one manager stands in an async context. */
interface Frame {
  readonly context: Context
  readonly scope: Scope | undefined
  /** The attempt that this code runs in, or that it stepped out of and that may be waiting for it. */
  readonly origin: Attempt | undefined
  /** The frames of other managers. */
  readonly next: Frame | undefined
}

/** Shared by all managers, because on Node 20 each AsyncLocalStorage slows every promise down. */
const storage = new AsyncLocalStorage<Frame | undefined>()

/** Runs `fn` in no scope of any manager. */
export function outsideAllScopes<T>(fn: () => T): T {
  return storage.run(undefined, fn)
}

/** What `detach` returns: a lazy query becomes a promise. */
export type Detached<T> = T extends PromiseLike<unknown> ? Promise<Awaited<T>> : T

/** One manager's view of the async context. */
export class Context {
  /** The scope of the calling code, even if it has ended. */
  get scope(): Scope | undefined {
    return this.#frame()?.scope
  }

  /** The attempt that the calling code runs in, or stepped out of, even if it has ended. */
  get origin(): Attempt | undefined {
    return this.#frame()?.origin
  }

  /** The open transactions that may be waiting for the calling code, outermost first. */
  get ancestors(): readonly Attempt[] {
    const { origin } = this
    return origin ? [...origin.ancestors, origin].filter((attempt) => attempt.root.isOpen) : []
  }

  enter<T>(scope: Scope, fn: () => T): T {
    return this.#run(scope, scope.attempt, fn)
  }

  /** Runs `fn` in no scope, but as work that `origin` and its ancestors wait for. */
  stepOut<T>(origin: Attempt | undefined, fn: () => T): T {
    return this.#run(undefined, origin, fn)
  }

  /**
   * Runs `fn` in no scope. A lazy query that it returns is started here: the caller's `await` would start it in the
   * caller's scope.
   */
  detach<T>(fn: () => T): Detached<T> {
    return this.#run(undefined, undefined, () => {
      const result = fn()
      const isThenable = typeof (result as Partial<PromiseLike<unknown>> | undefined)?.then === 'function'
      return (isThenable ? Promise.resolve(result) : result) as Detached<T>
    })
  }

  #frame(): Frame | undefined {
    let frame = storage.getStore()
    while (frame && frame.context !== this) frame = frame.next
    return frame
  }

  #run<T>(scope: Scope | undefined, origin: Attempt | undefined, fn: () => T): T {
    return storage.run({ context: this, scope, origin, next: this.#without(storage.getStore()) }, fn)
  }

  /** Dropping the older frame keeps a chain of scopes, each started from the last, from holding on to them all. */
  #without(frame: Frame | undefined): Frame | undefined {
    if (!frame) return undefined
    return frame.context === this ? frame.next : { ...frame, next: this.#without(frame.next) }
  }
}
