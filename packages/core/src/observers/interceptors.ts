import type { ErrorKind } from '../classify.js'
import type { AttemptInfo, Connection, Interceptor, Outcome, ScopeInfo } from '../port/index.js'

/** A manager's interceptors, called as one. With none, each hook is a plain call of `next`. */
export class Interceptors {
  /** Never changed in place, so work that is under way keeps the list that it started with. */
  #list: readonly { readonly interceptor: Interceptor }[] = []

  get any(): boolean {
    return this.#list.length > 0
  }

  /** Whether any of them has this hook. */
  have(hook: keyof Interceptor): boolean {
    return this.any && this.#list.some(({ interceptor }) => interceptor[hook] !== undefined)
  }

  add(interceptor: Interceptor): () => void {
    const entry = { interceptor }
    this.#list = [...this.#list, entry]
    return () => {
      this.#list = this.#list.filter((other) => other !== entry)
    }
  }

  scope<T>(scope: ScopeInfo, next: () => Promise<T>): Promise<T> {
    return this.#around(next, (interceptor, inner) => interceptor.scope?.(scope, inner))
  }

  attempt(attempt: AttemptInfo, next: () => Promise<Outcome>): Promise<Outcome> {
    return this.#around(next, (interceptor, inner) => interceptor.attempt?.(attempt, inner))
  }

  wait(attempt: AttemptInfo, next: () => Promise<void>): Promise<void> {
    return this.#around(next, (interceptor, inner) => interceptor.wait?.(attempt, inner))
  }

  connect(attempt: AttemptInfo | undefined, next: () => Promise<Connection>): Promise<Connection> {
    if (!this.have('connect')) return next()
    return this.#around(next, (interceptor, inner) => interceptor.connect?.(attempt, inner))
  }

  beforeCommit(attempt: AttemptInfo): void {
    for (const { interceptor } of this.#list) interceptor.beforeCommit?.(attempt)
  }

  classify(error: unknown): ErrorKind | undefined {
    for (const { interceptor } of this.#list) {
      const kind = interceptor.classify?.(error)
      if (kind) return kind
    }
    return undefined
  }

  /** `call` returns `undefined` for an interceptor that lacks the hook. */
  #around<T>(
    next: () => Promise<T>,
    call: (interceptor: Interceptor, inner: () => Promise<T>) => Promise<T> | undefined,
  ): Promise<T> {
    return this.#list.reduce(
      (inner, { interceptor }) =>
        () =>
          call(interceptor, inner) ?? inner(),
      next,
    )()
  }
}
