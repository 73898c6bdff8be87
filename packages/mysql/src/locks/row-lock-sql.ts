import type { RowKeyPart } from 'txscope'
import type { RowLockStep } from 'txscope/driver'
import type { ServerProfile } from '../connection/server-profile.js'
import { quote, WAIT_CLAUSES } from '../dialect.js'
import { indexFor, type Indexes } from './table-indexes.js'

type Keys = RowLockStep['keys']
type Server = Pick<ServerProfile, 'isMariadb' | 'variables'>

/** Past these, MariaDB joins a long list of keys in an order of its own, or scans the table and locks all of it. */
const MARIADB_LIST_LIMITS = ['in_predicate_conversion_threshold', 'optimizer_max_sel_arg_weight']
const LONG_LIST = 500

export interface Query {
  readonly sql: string
  readonly params: readonly RowKeyPart[]
}

/**
 * Selects and locks the rows of `keys`. InnoDB locks every row that it looks at, in the order in which it looks, so the
 * plan is fixed: a walk along the key's own index. The optimizer would scan a small table, and lock it whole.
 */
export function rowLockSql(step: RowLockStep, keys: Keys, select: Query, indexes: Indexes, server: Server): Query {
  const index = indexFor(step.columns, indexes)
  const isShared = step.mode === 'share' || step.mode === 'key share'
  const lock = !isShared ? 'FOR UPDATE' : server.isMariadb ? 'LOCK IN SHARE MODE' : 'FOR SHARE'
  const slots = tuple(step.columns.map(() => '?'))
  const isLong = keys.length * step.columns.length > LONG_LIST
  const sql = [
    isLong ? selectWithoutListLimits(server) : 'SELECT',
    `${select.sql} FROM ${step.table.map(quote).join('.')}`,
    ...(index ? [`FORCE INDEX (${quote(index.name)})`] : []),
    `WHERE ${tuple(step.columns.map(quote))} IN (${keys.map(() => slots).join(', ')})`,
    `ORDER BY ${(index?.order ?? step.columns).map(quote).join(', ')}`,
    lock + WAIT_CLAUSES[step.wait],
  ]
  return { sql: sql.join(' '), params: [...select.params, ...keyParams(keys)] }
}

/** An expression with a `1` for each of `keys` that the database finds equal to the row's, and a `0` for each other. */
export function matchesSql({ columns }: RowLockStep, keys: Keys): Query {
  const test = `IF(${columns.map((column) => `${quote(column)} = ?`).join(' AND ')}, '1', '0')`
  return { sql: `CONCAT_WS('-', ${keys.map(() => test).join(', ')})`, params: keyParams(keys) }
}

/** An expression that is the same for two rows only if these columns hold the very same bytes. */
export function identitySql(columns: readonly string[]): string {
  return `CONCAT_WS('-', ${columns.map((column) => `HEX(CAST(${quote(column)} AS BINARY))`).join(', ')})`
}

/** Against a number, a text column is compared as a number: without its index, and with `'abc'` equal to 0. */
function keyParams(keys: Keys): RowKeyPart[] {
  return keys.flat().map((part) => (typeof part === 'number' || typeof part === 'bigint' ? String(part) : part))
}

function selectWithoutListLimits({ isMariadb, variables }: Server): string {
  if (!isMariadb) return 'SELECT /*+ SET_VAR(range_optimizer_max_mem_size = 0) */'
  const limits = MARIADB_LIST_LIMITS.filter((name) => variables.has(name)).map((name) => `${name} = 0`)
  return limits.length > 0 ? `SET STATEMENT ${limits.join(', ')} FOR SELECT` : 'SELECT'
}

function tuple(parts: readonly string[]): string {
  return parts.length === 1 ? parts.join() : `(${parts.join(', ')})`
}
