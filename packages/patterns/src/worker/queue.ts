import { InvalidOptionsError, type Transaction } from 'txscope'
import type { Dialect, Row } from 'txscope/driver'
import type { CheckedWorkerOptions } from './worker-options.js'

type Claim = CheckedWorkerOptions['claim']

/** The waiting rows of the user's table. */
export class Queue {
  readonly #claim: Claim
  readonly #dialect: Dialect
  readonly #sql: string
  readonly #params: unknown[] = []

  constructor(claim: Claim, dialect: Dialect) {
    const { where } = claim
    this.#claim = claim
    this.#dialect = dialect
    if ('raw' in where) {
      // The line break keeps a comment at the end of the caller's SQL from swallowing what follows.
      this.#sql = `(${where.raw.sql}\n)`
      this.#params = where.raw.params
    } else {
      const conditions = Object.entries(where.columns).map(
        ([name, value]) =>
          `${dialect.quote(name)} ${value === null ? 'IS NULL' : `= ${dialect.placeholder(this.#params.push(value))}`}`,
      )
      this.#sql = conditions.join(' AND ') || '1 = 1'
    }
  }

  /** Locks the first free row that has none of these keys. */
  claimAnyBut(tx: Transaction, keys: readonly unknown[]): Promise<Row[]> {
    return this.#claimFirst(tx, 'NOT IN', keys)
  }

  /** Locks the row with this key, if it still waits and is free. */
  claimOnly(tx: Transaction, key: unknown): Promise<Row[]> {
    return this.#claimFirst(tx, 'IN', [key])
  }

  keyOf(row: Row): unknown {
    const { table, key } = this.#claim
    if (row[key] != null) return row[key]
    throw new InvalidOptionsError(
      `A row of "${table}" has no value in a column "${key}", so the worker cannot tell it from others. ` +
        'Name a unique column that is never null in claim.key.',
    )
  }

  #claimFirst(tx: Transaction, operator: 'IN' | 'NOT IN', keys: readonly unknown[]): Promise<Row[]> {
    const { table, orderBy, key } = this.#claim
    const dialect = this.#dialect
    const list = keys.map((_, index) => dialect.placeholder(this.#params.length + index + 1)).join()
    const sql = list ? `${this.#sql} AND ${dialect.quote(key)} ${operator} (${list})` : this.#sql
    return tx.claim({ table, where: { sql, params: [...this.#params, ...keys] }, orderBy, limit: 1 })
  }
}
