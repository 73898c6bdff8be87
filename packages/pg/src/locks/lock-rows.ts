import type { LockedRow, Row, RowLockStep, Send } from 'txscope/driver'
import { isDatabaseError } from '../classify.js'
import { WAIT_SQL } from '../sql/dialect.js'
import { quoteIdentifier, quoteName } from '../sql/quote.js'
import { withAddedColumns } from '../wire/own-reading.js'
import { checkHonoured, mayBeIgnored, SERVER_COLUMN } from './server-support.js'

/** Up to here, comparing each row with each key costs less than planning a join. */
const FEW_KEYS = 16

/** With few keys each gets a column, which is null unless the row has that key. Nothing else is as cheap to plan. */
const KEY_COLUMNS = new Map(Array.from({ length: FEW_KEYS }, (_, position) => [`txscope_key_${position}`, position]))

const LOCKED_ROWS = withAddedColumns(
  (column) => KEY_COLUMNS.has(column) || column === 'txscope_positions' || column === 'txscope_server',
)

/** The part of the statement that finds the rows, as `t`, and the added columns that say which keys each one has. */
interface Lookup {
  readonly matches: string
  readonly from: string
}

const UNDEFINED_COLUMN = '42703'
const KEY_HINT = "rowLock finds rows by the column 'id', unless its key option names another."

const MAX_RECENT = 32
const recent: (Omit<RowLockStep, 'kind' | 'keys'> & { readonly count: number; readonly sql: string })[] = []

/** Locks rows in the database's order. The database also matches them to their keys: only it knows which are equal. */
export async function lockRows(step: RowLockStep, send: Send): Promise<LockedRow[]> {
  try {
    const { rows } = await send({ sql: sqlFor(step), params: paramsOf(step), native: LOCKED_ROWS })
    if (rows[0] && mayBeIgnored(step)) checkHonoured(step, rows[0].txscope_server as string)
    return rows.map(separate)
  } catch (error) {
    if (isDatabaseError(error) && error.code === UNDEFINED_COLUMN) error.hint = KEY_HINT
    throw error
  }
}

/** Remembers the latest texts, because an application takes the same few locks again and again. */
function sqlFor(step: RowLockStep): string {
  const { table, columns, mode, wait } = step
  const count = Math.min(step.keys.length, FEW_KEYS + 1)
  const known = recent.find(
    (other) =>
      other.count === count &&
      other.mode === mode &&
      other.wait === wait &&
      isSame(other.table, table) &&
      isSame(other.columns, columns),
  )
  if (known) return known.sql
  const sql = writeSql(step)
  recent.push({ table, columns, mode, wait, count, sql })
  if (recent.length > MAX_RECENT) recent.shift()
  return sql
}

function writeSql(step: RowLockStep): string {
  const table = quoteName(step.table)
  const columns = step.columns.map((column) => `t.${quoteIdentifier(column)}`)
  const count = step.keys.length
  const { matches, from } = count <= FEW_KEYS ? listKeys(table, columns, count) : joinKeys(table, columns)
  return (
    `SELECT t.*${matches}${mayBeIgnored(step) ? `, ${SERVER_COLUMN}` : ''} FROM ${from} ` +
    `ORDER BY ${columns.join(', ')} FOR ${step.mode.toUpperCase()} OF t${WAIT_SQL[step.wait]}`
  )
}

/** Each part of each key, or with many keys an array for each column. */
function paramsOf({ keys, columns }: RowLockStep): unknown[] {
  if (keys.length > FEW_KEYS) return columns.map((_, index) => keys.map((key) => key[index]))
  const params: unknown[] = []
  for (const key of keys) params.push(...key)
  return params
}

function isSame(names: readonly string[], others: readonly string[]): boolean {
  return names.length === others.length && names.every((name, index) => name === others[index])
}

/** Takes the added columns out of a row again. */
function separate(selected: Row): LockedRow {
  const row: Row = {}
  let positions: number[] = []
  for (const name of Object.keys(selected)) {
    const value = selected[name]
    const position = KEY_COLUMNS.get(name)
    if (position !== undefined) {
      if (value !== null) positions.push(position)
    } else if (name === 'txscope_positions') positions = (value as string).split(',').map(Number)
    else if (name !== 'txscope_server') row[name] = value
  }
  return { row, positions }
}

function listKeys(table: string, columns: readonly string[], count: number): Lookup {
  const target = tuple(columns)
  const values = Array.from({ length: count }, (_, position) =>
    tuple(columns.map((_, index) => `$${position * columns.length + index + 1}`)),
  )
  return {
    matches: values.map((value, position) => `, ${target} = ${value} OR NULL AS txscope_key_${position}`).join(''),
    from: `${table} AS t WHERE ${target} IN (${values.join(', ')})`,
  }
}

function joinKeys(table: string, columns: readonly string[]): Lookup {
  const arrays = columns.map((_, index) => `$${index + 1}`)
  const parts = columns.map((_, index) => `part${index}`)
  // This arm has no rows. It gives the arrays the types and collations of the columns, which `unnest` cannot infer.
  const typed =
    `SELECT ${columns.join(', ')}, 0 FROM ${table} AS t ` +
    `WHERE false AND ${columns.map((column, index) => `${column} = ANY(${arrays[index]})`).join(' AND ')}`
  const given = `${typed} UNION ALL SELECT * FROM unnest(${arrays.join(', ')}) WITH ORDINALITY`
  const distinct =
    `SELECT ${parts.join(', ')}, string_agg((n - 1)::text, ',') AS positions ` +
    `FROM (${given}) AS given (${parts.join(', ')}, n) GROUP BY ${parts.join(', ')}`
  return {
    matches: ', k.positions AS txscope_positions',
    from: `${table} AS t JOIN (${distinct}) AS k ON ${tuple(columns)} = ${tuple(parts.map((part) => `k.${part}`))}`,
  }
}

function tuple(items: readonly string[]): string {
  return items.length === 1 ? items[0]! : `(${items.join(', ')})`
}
