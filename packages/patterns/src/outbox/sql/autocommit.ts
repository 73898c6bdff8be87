import type { Result } from 'txscope/driver'
import type { InScope } from '../../scope-options.js'
import type { Tables } from '../../tables.js'

/** Runs a statement as a transaction of its own, which takes one round trip where a scope takes two. */
export class Autocommit {
  readonly #tables: Tables
  readonly #inScope: InScope
  readonly #timeoutMs: number
  #isAsInScope: boolean | undefined

  constructor(tables: Tables, inScope: InScope, timeoutMs: number) {
    this.#tables = tables
    this.#inScope = inScope
    this.#timeoutMs = timeoutMs
  }

  /**
   * Call it outside any scope. Resolves to `undefined` if the statement must be sent in a scope: because it would run as
   * another role or at another level there, or because it has failed, and may be a case for a scope's retries.
   */
  async attempt(sql: string): Promise<Result | undefined> {
    try {
      this.#isAsInScope ??= await this.#compare()
      return this.#isAsInScope ? await this.#execute(sql) : undefined
    } catch {
      return undefined
    }
  }

  async #compare(): Promise<boolean> {
    const { dialect, engine } = this.#tables
    const sql = dialect.outbox.describeTransaction
    if (sql === undefined) return false
    const inside = await this.#inScope(() => engine.router.execute(dialect.statement(sql)))
    const outside = await this.#execute(sql)
    return JSON.stringify(inside.rows) === JSON.stringify(outside.rows)
  }

  /** The statement runs outside any scope and its deadline, so it has a timer of its own. */
  async #execute(sql: string): Promise<Result> {
    const { dialect, engine } = this.#tables
    const session = await engine.router.checkOut()
    const timer = setTimeout(() => {
      void session.connection?.cancel()
      session.release(true)
    }, this.#timeoutMs)
    try {
      return await session.execute(dialect.statement(sql))
    } finally {
      clearTimeout(timer)
      session.release()
    }
  }
}
