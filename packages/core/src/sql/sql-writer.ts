import type { Dialect, Lookup, LookupPlan, Statement, Where } from '../port/index.js'

/** Returns a table's quoted name for use in SQL. `table` is `[name]` or `[schema, name]`. */
export function quoteTable(dialect: Pick<Dialect, 'quote'>, table: readonly string[]): string {
  return table.map((part) => dialect.quote(part)).join('.')
}

/** The statement that `write` makes, by the dialect's plan where it has one. */
export function lookupStatement(dialect: Dialect, lookup: Lookup, write: (plan: LookupPlan) => Statement): Statement {
  const source = quoteTable(dialect, lookup.table)
  const plain = write({
    columns: '*',
    source,
    deleteFrom: `DELETE FROM ${source}`,
    comparand: (_column, value) => value,
  })
  return dialect.lookUp ? { ...plain, native: dialect.lookUp(lookup, write) } : plain
}

/** Writes one statement. Call its methods in the order in which their text appears: some placeholders have no number. */
export class SqlWriter {
  readonly #dialect: Dialect
  readonly #params: unknown[]

  constructor(dialect: Dialect, params: readonly unknown[] = []) {
    this.#dialect = dialect
    this.#params = [...params]
  }

  column(name: string): string {
    return this.#dialect.quote(name)
  }

  value(value: unknown): string {
    return this.#dialect.placeholder(this.#params.push(value))
  }

  condition(where: Where, plan: LookupPlan): string {
    return Object.entries(where)
      .map(
        ([name, value]) =>
          `${this.column(name)} ${value === null ? 'IS NULL' : `= ${this.value(plan.comparand(name, value))}`}`,
      )
      .join(' AND ')
  }

  /** Joins the clauses that are not empty. */
  statement(...clauses: string[]): Statement {
    return { sql: clauses.filter(Boolean).join(' '), params: this.#params }
  }
}
