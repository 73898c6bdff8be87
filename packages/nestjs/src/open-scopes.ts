import type { TransactionManager } from 'txscope'
import { engineOf, isError } from 'txscope/driver'

/**
 * Follows a manager's outermost scopes. `txm.close()` would wait for them too, but it refuses all later work for good:
 * that of requests which Nest is still serving, of shutdown hooks, and of the next application on the same manager.
 */
export class OpenScopes {
  static readonly #byRouter = new WeakMap<object, OpenScopes>()

  /** Starts to watch the manager, once for all applications that share it. */
  static of(manager: TransactionManager): OpenScopes {
    const { router, intercept } = engineOf(manager)
    const known = OpenScopes.#byRouter.get(router)
    if (known) return known
    const scopes = new OpenScopes()
    intercept({ scope: ({ role }, next) => (role === 'begin' ? scopes.track(next()) : next()) })
    OpenScopes.#byRouter.set(router, scopes)
    return scopes
  }

  readonly #running = new Set<Promise<unknown>>()
  readonly #failures = new WeakSet<Error>()

  async track<T>(work: Promise<T>): Promise<T> {
    this.#running.add(work)
    try {
      return await work
    } catch (error) {
      if (isError(error)) this.#failures.add(error)
      throw error
    } finally {
      this.#running.delete(work)
    }
  }

  /** Whether one of the scopes was rejected with this error. */
  failedWith(error: Error): boolean {
    return this.#failures.has(error)
  }

  /** Waits for what is open now. It does not wait for later work, so steady traffic cannot hold a shutdown up. */
  async settled(): Promise<void> {
    await Promise.allSettled([...this.#running])
  }
}
