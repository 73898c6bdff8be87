import { AsyncLocalStorage } from 'node:async_hooks'

/** Where one manager stands in an async context. */
interface Frame<Scope = unknown, Outside = unknown> {
  readonly context: object
  /** The scope that this code runs in, or that it stepped out of and that may be waiting for it. */
  readonly origin: Scope | undefined
  readonly isInside: boolean
  readonly outside: Outside | undefined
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
export class Context<Scope, Outside> {
  /** The scope of the calling code, even if it has ended. */
  get scope(): Scope | undefined {
    const frame = this.#frame()
    return frame?.isInside ? frame.origin : undefined
  }

  /** The scope that the calling code runs in, or stepped out of, even if it has ended. */
  get origin(): Scope | undefined {
    return this.#frame()?.origin
  }

  /** What was given to `stepOut`. */
  get outside(): Outside | undefined {
    return this.#frame()?.outside
  }

  /** Whether the calling code is in a scope, or was taken out of one on purpose. */
  get isPlaced(): boolean {
    return this.#frame() !== undefined
  }

  enter<T>(scope: Scope, fn: () => T): T {
    return this.#run(scope, true, undefined, fn)
  }

  /** Runs `fn` in no transaction, but as work that `origin` and its ancestors wait for. */
  stepOut<T>(origin: Scope | undefined, fn: () => T, outside?: Outside): T {
    return this.#run(origin, false, outside, fn)
  }

  /**
   * Runs `fn` in no scope. A lazy query that it returns is started here: the caller's `await` would start it in the
   * caller's scope.
   */
  detach<T>(fn: () => T): Detached<T> {
    return this.stepOut(undefined, () => {
      const result = fn()
      const isThenable = typeof (result as Partial<PromiseLike<unknown>> | undefined)?.then === 'function'
      return (isThenable ? Promise.resolve(result) : result) as Detached<T>
    })
  }

  #frame(): Frame<Scope, Outside> | undefined {
    let frame = storage.getStore()
    while (frame && frame.context !== this) frame = frame.next
    return frame as Frame<Scope, Outside> | undefined
  }

  #run<T>(origin: Scope | undefined, isInside: boolean, outside: Outside | undefined, fn: () => T): T {
    return storage.run({ context: this, origin, isInside, outside, next: this.#without(storage.getStore()) }, fn)
  }

  /** Dropping the older frame keeps a chain of scopes, each started from the last, from holding on to them all. */
  #without(frame: Frame | undefined): Frame | undefined {
    if (!frame) return undefined
    return frame.context === this ? frame.next : { ...frame, next: this.#without(frame.next) }
  }
}

/**
 * A value that follows the async context, like an `AsyncLocalStorage`'s. It shares the storage of txscope's scopes, so it
 * costs the process's promises nothing more.
 */
export class AsyncSlot<T> {
  readonly #context = new Context<T, never>()

  /** The value of the nearest `run` around the calling code. */
  get(): T | undefined {
    return this.#context.scope
  }

  /** Calls `fn`, which sees `value`, as does all the work that it starts. */
  run<R>(value: T, fn: () => R): R {
    return this.#context.enter(value, fn)
  }
}
