import type { RowLockStep } from 'txscope/driver'
import type { Bindable } from '../connection/bind-value.js'
import type { ServerProfile } from '../connection/server-profile.js'
import { forUpdate, WAIT_CLAUSES } from '../dialect.js'
import { quote, quoteName } from '../quote.js'
import { characterSetOf } from '../tables/character-sets.js'
import { foldColumn } from '../tables/column-name.js'
import { indexesFor, partsOf, primaryKeyIn, type IndexUse } from '../tables/indexes.js'
import type { TableShape } from '../tables/table-shape.js'

/** Each has a value for every column of the lock, of that column's type. */
export type Keys = readonly (readonly Bindable[])[]

type Server = Pick<ServerProfile, 'version' | 'isMariadb' | 'variables'>

/** A lock without its keys. */
type Target = Pick<RowLockStep, 'table' | 'columns' | 'mode' | 'wait'>

/** Past these, MariaDB joins a long list of keys in an order of its own, or scans the table and locks all of it. */
const MARIADB_LIST_LIMITS = ['in_predicate_conversion_threshold', 'optimizer_max_sel_arg_weight']
const LONG_LIST = 500
/** A session's `sql_select_limit` would leave the last rows unlocked. */
const NO_LIMIT = 'LIMIT 18446744073709551615'

export interface Query {
  readonly sql: string
  readonly params: readonly Bindable[]
}

/**
 * Writes the statements of one row lock. InnoDB locks every row that it looks at, in the order in which it looks, so the
 * plan is fixed: a walk along the key's own index. The optimizer would scan a small table, and lock it whole.
 */
export class RowLockSql {
  /** The latest for each table, because an application takes the same few locks again and again. */
  static readonly #latest = new WeakMap<TableShape, RowLockSql>()

  readonly #step: Target
  readonly #shape: TableShape
  readonly #server: Server
  readonly #table: string
  readonly #use: IndexUse | undefined
  /** A column that the index does not hold. */
  readonly #uncovered: string | undefined

  /** What comes before and after the keys of `listed`. */
  readonly #beforeList: string
  readonly #afterList: string

  static of(step: Target, shape: TableShape, server: Server): RowLockSql {
    const latest = RowLockSql.#latest.get(shape)
    if (latest && latest.#server.version === server.version && isSameTarget(latest.#step, step)) return latest
    const sql = new RowLockSql(step, shape, server)
    RowLockSql.#latest.set(shape, sql)
    return sql
  }

  private constructor({ table, columns, mode, wait }: Target, shape: TableShape, server: Server) {
    const [use] = indexesFor(columns, shape.indexes)
    const clustered = primaryKeyIn(shape.indexes) ?? shape.indexes.find(({ isUnique }) => isUnique)
    const held = use ? partsOf(use.index, clustered).map(({ column }) => column) : []
    this.#step = { table, columns, mode, wait }
    this.#shape = shape
    this.#server = server
    this.#table = quoteName(table)
    this.#use = use
    this.#uncovered = shape.visible.find((column) => !held.includes(column))
    this.#beforeList = `FROM ${this.#source} WHERE ${tuple(columns.map(quote))} IN`
    this.#afterList = `ORDER BY ${(use?.order ?? columns).map(quote).join(', ')} ${NO_LIMIT} ${this.#lock}`
  }

  /**
   * Whether `keys` need `joined`. Even a forced index is scanned whole if it holds every column that is selected, or on
   * MySQL if a list has columns that the index does not begin with. MariaDB gives up on a long list of keys with several
   * columns. Through a view no index can be forced, but a join uses it.
   */
  needsJoin(keys: Keys): boolean {
    const { columns } = this.#step
    const { indexes, keyed } = this.#shape
    if (keys.length === 1) return false
    if (!this.#use) return indexes.length === 0 && columns.some((name) => keyed.includes(foldColumn(name)))
    if (this.#uncovered === undefined || this.#use.order.length < columns.length) return true
    return columns.length > 1 && this.#isLong(keys)
  }

  /** A select list that is small, and yet makes the server go to each row. */
  get least(): string {
    return this.#uncovered === undefined ? '1' : `LENGTH(${this.column(this.#uncovered)})`
  }

  /** Qualified, because a join has other columns too. */
  column(name: string): string {
    return `${this.#table}.${quote(name)}`
  }

  /** Selects and locks the rows of `keys`, each once. */
  listed(keys: Keys, select: Query): Query {
    const verb = this.#isLong(keys) ? selectWithoutListLimits(this.#server) : 'SELECT'
    const slots = tuple(this.#step.columns.map(() => '?'))
    const list = slots + `, ${slots}`.repeat(keys.length - 1)
    const sql = `${verb} ${select.sql} ${this.#beforeList} (${list}) ${this.#afterList}`
    return { sql, params: [...select.params, ...valuesOf(keys)] }
  }

  /**
   * Sorts two or more `keys` as their columns sort, and looks each up in turn. A row comes once for every key that it has, and
   * `txscope_keys.place` says for which.
   */
  joined(keys: Keys, select: Query): Query {
    const { columns } = this.#step
    const folded = columns.map(foldColumn)
    const slots = columns.map(() => '?').join(', ')
    // The first key is a SELECT, which gives the columns their names.
    const first = `SELECT ${columns.map((_, at) => `? AS k${at}`).join(', ')}, 0 AS place`
    const rest = keys.slice(1).map((_, at) => `${this.#server.isMariadb ? '' : 'ROW'}(${slots}, ${at + 1})`)
    const typed = folded.map((name, at) => this.#asColumn(name, `given.k${at}`))
    const order = (this.#use?.order ?? folded).map((name) => typed[folded.indexOf(name)])
    const sql = [
      // Unless an index is forced, MariaDB would rather scan a small table into a buffer.
      this.#server.isMariadb && !this.#use ? 'SET STATEMENT join_cache_level = 0 FOR SELECT' : 'SELECT',
      `${select.sql} FROM`,
      `(SELECT ${typed.map((value, at) => `${value} AS k${at}`).join(', ')}, place`,
      `FROM (${first} UNION ALL VALUES ${rest.join(', ')}) AS given`,
      // Without a LIMIT the server would drop the ORDER BY.
      `ORDER BY ${order.join(', ')} LIMIT ${keys.length}) AS txscope_keys`,
      `STRAIGHT_JOIN ${this.#source}`,
      `ON ${columns.map((name, at) => `${this.column(name)} = txscope_keys.k${at}`).join(' AND ')}`,
      NO_LIMIT,
      this.#lock,
    ]
    return { sql: sql.join(' '), params: [...select.params, ...valuesOf(keys)] }
  }

  /** An expression with a `1` for each of `keys` that the database finds equal to the row's, and a `0` for each other. */
  matches(keys: Keys): Query {
    const test = `IF(${this.#step.columns.map((name) => `${this.column(name)} = ?`).join(' AND ')}, '1', '0')`
    return { sql: `CONCAT_WS('-', ${keys.map(() => test).join(', ')})`, params: valuesOf(keys) }
  }

  /** An expression that is the same for two rows only if these columns hold the very same bytes. */
  identity(columns: readonly string[]): string {
    return `CONCAT_WS('-', ${columns.map((name) => `HEX(CAST(${this.column(name)} AS BINARY))`).join(', ')})`
  }

  get #source(): string {
    return this.#use ? `${this.#table} FORCE INDEX (${quote(this.#use.index.name)})` : this.#table
  }

  get #lock(): string {
    const { mode, wait } = this.#step
    if (mode !== 'share' && mode !== 'key share') return forUpdate(wait)
    return (this.#server.isMariadb ? 'LOCK IN SHARE MODE' : 'FOR SHARE') + WAIT_CLAUSES[wait]
  }

  /** A value that sorts as that column does, and that its index can be asked for. */
  #asColumn(name: string, value: string): string {
    const kind = this.#shape.types.get(name)?.kind
    const collation = this.#shape.collations.get(name)
    if (kind === 'date' || kind === 'datetime') return `CAST(${value} AS DATETIME(6))`
    if (kind === 'time') return `CAST(${value} AS TIME(6))`
    if (collation === undefined) return value
    return `CONVERT(${value} USING ${quote(characterSetOf(collation))}) COLLATE ${quote(collation)}`
  }

  #isLong(keys: Keys): boolean {
    return keys.length * this.#step.columns.length > LONG_LIST
  }
}

/** A shape is of one table, so only the rest can differ. */
function isSameTarget(one: Target, { columns, mode, wait }: Target): boolean {
  if (one.mode !== mode || one.wait !== wait || one.columns.length !== columns.length) return false
  return columns.every((name, at) => name === one.columns[at])
}

function selectWithoutListLimits({ isMariadb, variables }: Server): string {
  if (!isMariadb) return 'SELECT /*+ SET_VAR(range_optimizer_max_mem_size = 0) */'
  const limits = MARIADB_LIST_LIMITS.filter((name) => variables.has(name)).map((name) => `${name} = 0`)
  return limits.length > 0 ? `SET STATEMENT ${limits.join(', ')} FOR SELECT` : 'SELECT'
}

/** Does what `keys.flat()` does, many times faster. */
function valuesOf(keys: Keys): Bindable[] {
  const values: Bindable[] = []
  for (const key of keys) values.push(...key)
  return values
}

function tuple(parts: readonly string[]): string {
  return parts.length === 1 ? parts.join() : `(${parts.join(', ')})`
}
