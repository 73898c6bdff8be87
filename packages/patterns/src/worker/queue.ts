import { InvalidOptionsError, type ClaimOptions, type Transaction } from 'txscope'
import { quoteTable, type Dialect, type ManagerEngine, type Row, type SqlCondition } from 'txscope/driver'
import { findDialect } from '../dialects/dialect-of.js'
import type { KeyForm } from '../dialects/dialect.js'
import { textOf } from '../dialects/text-of.js'
import type { CheckedWorkerOptions } from './worker-options.js'

type Claim = CheckedWorkerOptions['claim']

type Conditions = Pick<ClaimOptions, 'where'> & { readonly also?: SqlCondition }

/** The drivers do not apply a pool's decoders to a column whose name starts with `txscope_own_`. */
const KEY_COLUMN = 'txscope_own_key'

/** What tells one row from all others. */
export interface RowKey {
  readonly identity: string
  /** SQL for the key. `bind` makes a placeholder for a value. */
  toSql(bind: (value: unknown) => string): string
}

/** A row that a scope has locked. */
export interface Claimed {
  readonly row: Row
  readonly key: RowKey
}

/** The waiting rows of the user's table. */
export class Queue {
  readonly #claim: Claim
  readonly #engine: ManagerEngine
  readonly #dialect: Dialect
  #keyForm: KeyForm | undefined

  constructor(claim: Claim, engine: ManagerEngine) {
    this.#engine = engine
    this.#claim = claim
    this.#dialect = engine.driver.dialect
  }

  /** Locks the first free row that has none of these keys. */
  claimAnyBut(tx: Transaction, keys: readonly RowKey[]): Promise<Claimed | undefined> {
    return this.#claimFirst(tx, 'NOT IN', keys)
  }

  /** Locks the row with this key, if it still waits and is free. */
  claimOnly(tx: Transaction, key: RowKey): Promise<Claimed | undefined> {
    return this.#claimFirst(tx, 'IN', [key])
  }

  async #claimFirst(tx: Transaction, operator: 'IN' | 'NOT IN', keys: readonly RowKey[]): Promise<Claimed | undefined> {
    const { table, orderBy, key } = this.#claim
    const form = this.#keyForm ?? (await this.#findKeyForm())
    this.#keyForm = form
    const computed = form && { [KEY_COLUMN]: form.select }
    const request = { table, ...this.#conditions(operator, keys), orderBy, limit: 1, computed }
    try {
      const [found] = await tx.claim(request)
      if (!found) return undefined
      const { [KEY_COLUMN]: exact, ...row } = found
      if (form && exact != null) return { row, key: exactKey(form, textOf(exact)) }
      if (exact !== null && row[key] != null) return { row, key: decodedKey(row[key]) }
    } catch (error) {
      // The table may have been altered.
      this.#keyForm = undefined
      throw error
    }
    throw new InvalidOptionsError(
      `A row of "${table}" has no value in a column "${key}", so the worker cannot tell it from others. ` +
        'Name a unique column that is never null in claim.key.',
    )
  }

  /** Columns go to the core as they are, so that they are compared as in `tx.claim`. */
  #conditions(operator: 'IN' | 'NOT IN', keys: readonly RowKey[]): Conditions {
    const { where, key } = this.#claim
    if (keys.length === 0) return { where: 'raw' in where ? where.raw : where.columns }
    const params = 'raw' in where ? [...where.raw.params] : []
    const bind = (value: unknown): string => this.#dialect.placeholder(params.push(value))
    const sql = `${this.#dialect.quote(key)} ${operator} (${keys.map((each) => each.toSql(bind)).join()})`
    // The line break keeps a comment at the end of the caller's SQL from swallowing what follows.
    if ('raw' in where) return { where: { sql: `(${where.raw.sql}\n) AND ${sql}`, params } }
    return { where: where.columns, also: { sql, params } }
  }

  /** Asks the database inside the scope, whose settings may decide which table the name means. */
  async #findKeyForm(): Promise<KeyForm | undefined> {
    const { router } = this.#engine
    const { key: name } = this.#claim
    const table = this.#claim.table.split('.')
    const patterns = findDialect(this.#engine)
    const column = { name, quoted: this.#dialect.quote(name), table, quotedTable: quoteTable(this.#dialect, table) }
    return patterns?.keyForm((sql, params) => router.execute(patterns.statement(sql, params)), column)
  }
}

function exactKey(form: KeyForm, text: string): RowKey {
  return { identity: text, toSql: (bind) => form.toSql(text, bind) }
}

/** For a database that the patterns have no SQL for: the key as its client read it. */
function decodedKey(value: unknown): RowKey {
  const identity = typeof value === 'object' ? JSON.stringify(value) : `${value as string}`
  return { identity, toSql: (bind) => bind(value) }
}
