import { AsyncLocalStorage } from 'node:async_hooks'
import { UnsupportedError } from 'txscope'
import { sleep, type AttemptInfo, type Connection, type Interceptor, type ManagerEngine } from 'txscope/driver'
import { sessionIdOf } from '../session-id.js'
import { Actor } from './actor.js'
import { GatedConnection } from './gated-connection.js'

/** The actors of one run, and the interceptor that makes their work wait for the scheduler. */
export class Stage {
  readonly actors: readonly Actor[]
  /** Counts everything that happens, so that the scheduler can tell whether anything has. */
  changes = 0
  /** Why the run cannot go on. */
  failure: Error | undefined
  readonly #engine: ManagerEngine
  readonly #storage = new AsyncLocalStorage<Actor>()
  readonly #held = new Set<Connection>()
  readonly #stopIntercepting: () => void
  #connections = 0
  #rank = 0
  #wake: (() => void) | undefined

  constructor(engine: ManagerEngine, functions: readonly (() => unknown)[]) {
    this.#engine = engine
    this.#stopIntercepting = engine.intercept(this.#interceptor())
    this.actors = functions.map((fn, index) => {
      const actor = new Actor(index, () => this.#changed())
      void this.#storage.run(actor, () => actor.perform(fn, this.#rank++))
      return actor
    })
  }

  /** Resolves at the next change, or after `ms` of real time. */
  nextChange(ms: number): Promise<void> {
    const changed = new AbortController()
    this.#wake = () => changed.abort()
    return sleep(ms, changed.signal)
  }

  /** Fails what the actors still try, closes their connections, and gives them `patienceMs` to finish. */
  async clear(reason: unknown, patienceMs: number): Promise<void> {
    for (const actor of this.actors) actor.dismiss(reason)
    const held = [...this.#held]
    await Promise.allSettled(held.map((connection) => connection.cancel()))
    for (const connection of held) connection.release(true)
    const giveUpAt = performance.now() + patienceMs
    while (!this.actors.every((actor) => actor.isFinished) && performance.now() < giveUpAt) await this.nextChange(10)
  }

  /** An actor that has not finished stays intercepted, so that it cannot write into a later test. */
  close(): void {
    if (!this.actors.every((actor) => actor.isFinished)) return
    this.#stopIntercepting()
    this.#storage.disable()
  }

  #changed(): void {
    this.changes++
    this.#wake?.()
  }

  #interceptor(): Interceptor {
    const current = (): Actor | undefined => this.#storage.getStore()
    return {
      scope: (_, next) => current()?.during('scopes', next) ?? next(),
      attempt: async (_, next) => {
        await current()?.submit({ kind: 'entry' }, this.#rank++, async () => {}).result
        return next()
      },
      wait: (_, next) => current()?.submit({ kind: 'admission' }, this.#rank++, next).result ?? next(),
      connect: (attempt, next) => current()?.during('connecting', () => this.#connect(attempt, next)) ?? next(),
    }
  }

  async #connect(attempt: AttemptInfo | undefined, next: () => Promise<Connection>): Promise<Connection> {
    const { poolSize } = this.#engine.driver
    if (this.#connections + 1 >= poolSize) {
      this.failure ??= poolTooSmall(poolSize)
      throw this.failure
    }
    const rank = this.#rank++
    this.#connections++
    let real: Connection
    try {
      real = await next()
    } catch (error) {
      this.#connections--
      throw error
    }
    const connection: Connection = new GatedConnection(real, {
      rank,
      sessionId: sessionIdOf(real),
      scope: attempt?.name,
      actor: () => this.#storage.getStore(),
      onRelease: () => {
        this.#connections--
        this.#held.delete(connection)
      },
    })
    this.#held.add(connection)
    return connection
  }
}

export function poolTooSmall(poolSize: number): UnsupportedError {
  return new UnsupportedError(
    `explore() needs a connection for all that the actors do at once and one to watch them, but the pool has ` +
      `${poolSize}. Give the manager a larger pool.`,
  )
}
