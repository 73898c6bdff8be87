import type { ScopeOptions, Transaction, TransactionManager } from 'txscope'
import { engineOf, type ManagerEngine, type Result, type StoredFormat } from 'txscope/driver'
import { dialectOf } from './dialects/dialect-of.js'
import type { PatternDialect } from './dialects/dialect.js'
import { BRIEF_RETRY, OWN_TRANSACTION, scopeOf, type InScope } from './scope-options.js'

/** The two ways to send a statement. */
export type Statements = Pick<Tables, 'query' | 'buffer'>

/** The way to one pattern's tables in one manager's database. */
export class Tables {
  readonly dialect: PatternDialect
  readonly engine: ManagerEngine
  readonly #txm: TransactionManager
  readonly #format: StoredFormat

  constructor(txm: TransactionManager, pattern: 'outbox' | 'saga') {
    this.engine = engineOf(txm)
    this.dialect = dialectOf(this.engine)
    this.#txm = txm
    this.#format = this.dialect[pattern].format
  }

  migrate(): Promise<void> {
    return this.engine.migrate(this.#format)
  }

  /** Rejects with `StoredFormatError` unless the tables are current. */
  checkFormat(): Promise<void> {
    return this.engine.checkFormat(this.#format)
  }

  /** Runs SQL that is written with `?`: in the current scope if there is one, and with a `schema` whatever its role. */
  query(sql: string, params?: readonly unknown[]): Promise<Result> {
    return this.engine.executeOwn(this.#format, this.dialect.statement(sql, params))
  }

  /**
   * `query`, for a statement in a scope whose answer nobody needs. It resolves at once, and the statement goes with the
   * scope's next one or with COMMIT. If it fails, so does the scope.
   */
  async buffer(sql: string, params?: readonly unknown[]): Promise<void> {
    await this.engine.executeOwn(this.#format, { ...this.dialect.statement(sql, params), isBuffered: true })
  }

  /**
   * A cheaper `query` and `buffer`, for use outside any scope or in the scopes of `scope()` only. Those scopes all have
   * the manager's default settings. If one of them has no role then none has, which saves the two statements that set a
   * role aside for each query. This `buffer` goes with COMMIT even if it is the scope's first statement, so use it only
   * for writes that may be repeated.
   */
  async lean(name: string): Promise<Statements> {
    const { dialect, engine } = this
    const lean: Statements = {
      query: (sql, params) => engine.router.execute(dialect.statement(sql, params)),
      buffer: async (sql, params) => {
        const statement = dialect.statement(sql, params)
        const tx = this.#txm.current() as Transaction
        tx.bufferWrite(statement.sql, statement.params)
      },
    }
    const { findRole } = dialect
    if (findRole === undefined) return this
    if (engine.schema === undefined) return { ...lean, query: (sql, params) => this.query(sql, params) }
    const { rows } = await this.scope(name)(() => lean.query(findRole))
    return rows.length > 0 ? this : lean
  }

  /**
   * A function that runs the pattern's own bookkeeping in a scope. At read committed it locks no gaps and causes the
   * application no serialization failures. Unless `options` say otherwise, it does not wait for a server that is away.
   */
  scope(name: string, options?: ScopeOptions): InScope {
    return scopeOf(this.#txm, { ...OWN_TRANSACTION, name, isolation: 'read committed', retry: BRIEF_RETRY, ...options })
  }
}
