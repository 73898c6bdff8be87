import type { LockedRow, Row, RowLockStep, Send } from 'txscope/driver'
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
  readonly params: unknown[]
}

/** Locks rows in the database's order. The database also matches them to their keys: only it knows which are equal. */
export async function lockRows(step: RowLockStep, send: Send): Promise<LockedRow[]> {
  const table = quoteName(step.table)
  const columns = step.columns.map((column) => `t.${quoteIdentifier(column)}`)
  const { matches, from, params } = (step.keys.length <= FEW_KEYS ? listKeys : joinKeys)(table, columns, step.keys)
  const server = mayBeIgnored(step) ? `, ${SERVER_COLUMN}` : ''
  const { rows } = await send({
    sql:
      `SELECT t.*${matches}${server} FROM ${from} ` +
      `ORDER BY ${columns.join(', ')} FOR ${step.mode.toUpperCase()} OF t${WAIT_SQL[step.wait]}`,
    params,
    native: LOCKED_ROWS,
  })
  if (server && rows[0]) checkHonoured(step, rows[0].txscope_server as string)
  return rows.map(separate)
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

function listKeys(table: string, columns: readonly string[], keys: RowLockStep['keys']): Lookup {
  const params: unknown[] = []
  const target = tuple(columns)
  const values = keys.map((key) => tuple(key.map((part) => `$${params.push(part)}`)))
  return {
    matches: values.map((value, position) => `, ${target} = ${value} OR NULL AS txscope_key_${position}`).join(''),
    from: `${table} AS t WHERE ${target} IN (${values.join(', ')})`,
    params,
  }
}

function joinKeys(table: string, columns: readonly string[], keys: RowLockStep['keys']): Lookup {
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
    params: columns.map((_, index) => keys.map((key) => key[index])),
  }
}

function tuple(items: readonly string[]): string {
  return items.length === 1 ? items[0]! : `(${items.join(', ')})`
}
