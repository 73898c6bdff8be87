import type { RowLockStep } from 'txscope/driver'
import { WAIT_SQL } from '../sql/dialect.js'
import { quoteIdentifier, quoteName } from '../sql/quote.js'
import { mayBeIgnored, SERVER_COLUMN } from './server-support.js'

/** Up to here, comparing each row with each key costs less than planning a join. */
export const FEW_KEYS = 16

/** The columns that a statement may add to the user's, besides the one for `SERVER_COLUMN`. */
export const POSITIONS = 'txscope_positions'
export const MATCHES: readonly string[] = Array.from({ length: FEW_KEYS }, (_, position) => `txscope_key_${position}`)
export const KEY: string = MATCHES[0]!

/**
 * How a statement tells which keys a row has, from the cheapest for the server to the dearest.
 *
 * - `only`: there is one key.
 * - `text`: `KEY` is the row's own key, whose text the client looks for among the keys.
 * - `columns`: each key has one of `MATCHES`, which is null unless the row has that key.
 * - `join`: `POSITIONS` lists the keys.
 */
export type Matching = 'only' | 'text' | 'columns' | 'join'

export function writeRowLockSql(step: RowLockStep, matching: Matching): string {
  const table = quoteName(step.table)
  const columns = step.columns.map((column) => `t.${quoteIdentifier(column)}`)
  const { added, from } =
    matching === 'join' ? joinKeys(table, columns) : listKeys(table, columns, step.keys.length, matching)
  const selected = ['t.*', ...added, ...(mayBeIgnored(step) ? [SERVER_COLUMN] : [])]
  return (
    `SELECT ${selected.join(', ')} FROM ${from} ` +
    `ORDER BY ${columns.join(', ')} FOR ${step.mode.toUpperCase()} OF t${WAIT_SQL[step.wait]}`
  )
}

/** Each part of each key, or for a join an array for each column. */
export function paramsOf({ keys, columns }: RowLockStep, matching: Matching): unknown[] {
  if (matching === 'join') return columns.map((_, index) => keys.map((key) => key[index]))
  const params: unknown[] = []
  for (const key of keys) params.push(...key)
  return params
}

/** The part of the statement that finds the rows, as `t`, and the added columns that say which keys each one has. */
interface Lookup {
  readonly added: readonly string[]
  readonly from: string
}

function listKeys(table: string, columns: readonly string[], count: number, matching: Matching): Lookup {
  const target = tuple(columns)
  const values = Array.from({ length: count }, (_, position) =>
    tuple(columns.map((_, index) => `$${position * columns.length + index + 1}`)),
  )
  const from = `${table} AS t WHERE ${target} IN (${values.join(', ')})`
  if (matching === 'only') return { added: [], from }
  if (matching === 'text') return { added: [`${target} AS ${KEY}`], from }
  return { added: values.map((value, position) => `${target} = ${value} OR NULL AS ${MATCHES[position]}`), from }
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
    added: [`k.positions AS ${POSITIONS}`],
    from: `${table} AS t JOIN (${distinct}) AS k ON ${tuple(columns)} = ${tuple(parts.map((part) => `k.${part}`))}`,
  }
}

function tuple(items: readonly string[]): string {
  return items.length === 1 ? items[0]! : `(${items.join(', ')})`
}
