import type { ScopeOptions, TransactionManager } from 'txscope'
import { engineOf, type ManagerEngine, type Result, type StoredFormat } from 'txscope/driver'
import { dialectOf } from './dialects/dialect-of.js'
import type { PatternDialect } from './dialects/dialect.js'
import { OWN_TRANSACTION, scopeOf, type InScope } from './scope-options.js'

/** The way to one pattern's tables in one manager's database. */
export class Tables {
  readonly dialect: PatternDialect
  readonly engine: ManagerEngine
  readonly #txm: TransactionManager
  readonly #format: StoredFormat

  constructor(txm: TransactionManager, pattern: 'outbox' | 'saga') {
    this.engine = engineOf(txm)
    this.dialect = dialectOf(this.engine.driver)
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

  /** Runs SQL that is written with `?`: in the current scope, if there is one. */
  query(sql: string, params?: readonly unknown[]): Promise<Result> {
    return this.engine.router.execute(this.dialect.statement(sql, params))
  }

  /**
   * A function that runs the pattern's own bookkeeping in a scope. At read committed it locks no gaps and causes the
   * application no serialization failures.
   */
  scope(name: string, options?: ScopeOptions): InScope {
    return scopeOf(this.#txm, { ...OWN_TRANSACTION, name, isolation: 'read committed', retry: true, ...options })
  }
}
