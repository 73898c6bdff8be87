import { EventEmitter } from 'node:events'
import pg from 'pg'
import type { Router, Send, Session } from 'txscope/driver'
import { fetchSender } from './fetch-sender.js'
import { runQuery, type QueryArguments, type QueryTarget } from './run-query.js'

type Parser = (value: string) => unknown
type Format = 'text' | 'binary'
type RealClient = pg.Client & { readonly processID: number | null }

const FORWARDED_EVENTS = ['notice', 'notification'] as const

/**
 * A `pg.Client` to its user, with every statement going to a session. Type parsers that are set on it stay with it,
 * and never reach a pooled connection.
 */
export class ScopedClient extends EventEmitter {
  readonly #session: Session
  readonly #target: QueryTarget
  readonly #defaultTypes: pg.CustomTypesConfig | undefined
  readonly #stopForwarding: (() => void)[] = []
  #types: pg.TypeOverrides | undefined
  #isOpen = true

  /** `types` is what `getTypeParser` falls back on while the session has no real connection. */
  constructor(session: Session, types?: pg.CustomTypesConfig, router?: Router) {
    super()
    this.#session = session
    this.#target = router
      ? { execute: (statement) => session.execute(statement), fetchSender: () => this.#fetchSender(router) }
      : session
    this.#defaultTypes = types
    session.onLost = this.#lose.bind(this)
    const real = this.#real
    for (const event of real ? FORWARDED_EVENTS : []) {
      const forward = (message: unknown): boolean => this.emit(event, message)
      real?.on(event, forward)
      this.#stopForwarding.push(() => real?.off(event, forward))
    }
  }

  /** The backend's process id, while the session holds a connection of its own. */
  get processID(): number | null {
    return this.#real?.processID ?? null
  }

  get host(): string | undefined {
    return this.#real?.host
  }

  get port(): number | undefined {
    return this.#real?.port
  }

  get database(): string | undefined {
    return this.#real?.database
  }

  get user(): string | undefined {
    return this.#real?.user
  }

  get #real(): RealClient | undefined {
    return this.#isOpen ? (this.#session.connection?.native as RealClient | undefined) : undefined
  }

  /** Takes every form that pg's takes. */
  query(...args: QueryArguments): unknown {
    return runQuery(this.#target, args, this.#types)
  }

  /**
   * Ends the session. Like pg's, it works unbound, and an error or `true` destroys a real connection. A second call,
   * which Knex makes after a stream, does nothing: this object is never handed out again.
   */
  readonly release = (destroy?: unknown): void => {
    if (this.#isOpen) this.#endSession(Boolean(destroy))
  }

  /** Ends the session, and closes its real connection if it has one. */
  end(callback?: () => void): Promise<void> | undefined {
    if (this.#isOpen) {
      this.#endSession(true)
      process.nextTick(() => this.emit('end'))
    }
    if (!callback) return new Promise((resolve) => process.nextTick(resolve))
    process.nextTick(callback)
    return undefined
  }

  /** Asks the server to stop the running statement, while the session holds a connection of its own. */
  async cancelStatement(): Promise<void> {
    if (this.#isOpen) await this.#session.connection?.cancel()
  }

  setTypeParser(oid: number, format: Format | Parser, parser?: Parser): void {
    this.#types ??= new pg.TypeOverrides({ getTypeParser: this.#inheritedParser })
    if (typeof format === 'function') this.#types.setTypeParser(oid, format)
    else this.#types.setTypeParser(oid, format as 'text', parser as Parser)
  }

  getTypeParser(oid: number, format?: Format): unknown {
    return this.#types ? this.#types.getTypeParser(oid, format) : this.#inheritedParser(oid, format)
  }

  escapeIdentifier(identifier: string): string {
    return pg.escapeIdentifier(identifier)
  }

  escapeLiteral(text: string): string {
    return pg.escapeLiteral(text)
  }

  /** In a scope a cursor outlives the release of its client, which has no connection to give back. */
  #fetchSender(router: Router): Send {
    const isInScope = router.scope() !== undefined
    return fetchSender(router, (statement) => (this.#isOpen || !isInScope ? this.#session : router).execute(statement))
  }

  #lose(error: unknown): void {
    if (this.listenerCount('error') > 0) this.emit('error', error)
    this.emit('end')
  }

  #endSession(destroy: boolean): void {
    this.#isOpen = false
    for (const stop of this.#stopForwarding) stop()
    this.#session.release(destroy)
  }

  readonly #inheritedParser = (oid: number, format?: Format): unknown =>
    (this.#real ?? this.#defaultTypes ?? pg.types).getTypeParser(oid, format)
}
