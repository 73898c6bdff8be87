import type { LockedRow, Row, RowLockStep, Send } from 'txscope/driver'
import { isDatabaseError } from '../classify.js'
import { withAddedColumns } from '../wire/own-reading.js'
import { FEW_KEYS, KEY, MATCHES, paramsOf, POSITIONS, writeRowLockSql, type Matching } from './row-lock-sql.js'
import { checkHonoured, mayBeIgnored } from './server-support.js'

const ADDED_COLUMNS: ReadonlySet<string> = new Set([POSITIONS, ...MATCHES, 'txscope_server'])
const LOCKED_ROWS = withAddedColumns((column) => ADDED_COLUMNS.has(column), { mayInline: true })

/** A whole number or a UUID as the server prints it. Two such texts that differ are different keys in any column. */
const PRINTED_KEY = /^(?:0|-?[1-9]\d{0,18}|[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12})$/

const UNDEFINED_COLUMN = '42703'
const KEY_HINT = "rowLock finds rows by the column 'id', unless its key option names another."

/** A lock without its keys, and the texts that have been written for it. */
interface Shape extends Omit<RowLockStep, 'kind' | 'keys'> {
  readonly count: number
  readonly texts: Partial<Record<Matching, string>>
  /** Set once a row has spelt its key otherwise than it was asked for, as `7.00` for 7. */
  respellsKeys: boolean
}

const MAX_RECENT = 32
const recent: Shape[] = []

/** Locks rows in the database's order. Only the database knows which keys are equal, unless their very text is. */
export async function lockRows(step: RowLockStep, send: Send, shape = shapeOf(step)): Promise<LockedRow[]> {
  const matching = matchingFor(step, shape)
  const sql = (shape.texts[matching] ??= writeRowLockSql(step, matching))
  try {
    const { rows } = await send({ sql, params: paramsOf(step, matching), native: LOCKED_ROWS })
    if (rows[0] && mayBeIgnored(step)) checkHonoured(step, rows[0].txscope_server as string)
    const locked = rows.map((row) => ({ row: withoutAddedColumns(row), positions: positionsOf(row, step, matching) }))
    if (matching !== 'text' || locked.every(({ positions }) => positions.length > 0)) return locked
  } catch (error) {
    if (isDatabaseError(error) && error.code === UNDEFINED_COLUMN) error.hint = KEY_HINT
    throw error
  }
  // The rows are locked already. This asks which keys they have.
  shape.respellsKeys = true
  return lockRows(step, send, shape)
}

/** Remembers the latest, because an application takes the same few locks again and again. */
function shapeOf({ table, columns, keys, mode, wait }: RowLockStep): Shape {
  const count = Math.min(keys.length, FEW_KEYS + 1)
  const known = recent.find(
    (other) =>
      other.count === count &&
      other.mode === mode &&
      other.wait === wait &&
      isSame(other.table, table) &&
      isSame(other.columns, columns),
  )
  if (known) return known
  const shape: Shape = { table, columns, mode, wait, count, texts: {}, respellsKeys: false }
  recent.push(shape)
  if (recent.length > MAX_RECENT) recent.shift()
  return shape
}

function isSame(names: readonly string[], others: readonly string[]): boolean {
  return names.length === others.length && names.every((name, index) => name === others[index])
}

function matchingFor({ keys, columns }: RowLockStep, { respellsKeys }: Shape): Matching {
  if (keys.length === 1) return 'only'
  if (keys.length > FEW_KEYS) return 'join'
  return columns.length === 1 && !respellsKeys && keys.every(isPrinted) ? 'text' : 'columns'
}

function isPrinted([part]: readonly unknown[]): boolean {
  if (typeof part === 'string') return PRINTED_KEY.test(part)
  return Number.isSafeInteger(part) || typeof part === 'bigint'
}

function positionsOf(selected: Row, { keys }: RowLockStep, matching: Matching): number[] {
  if (matching === 'only') return [0]
  if (matching === 'join') return (selected[POSITIONS] as string).split(',').map(Number)
  const positions: number[] = []
  for (let position = 0; position < keys.length; position++) {
    const part = keys[position]![0] as string | number | bigint
    const hasKey = matching === 'text' ? selected[KEY] === String(part) : selected[MATCHES[position]!] !== null
    if (hasKey) positions.push(position)
  }
  return positions
}

function withoutAddedColumns(selected: Row): Row {
  const row: Row = {}
  for (const name of Object.keys(selected)) if (!ADDED_COLUMNS.has(name)) row[name] = selected[name]
  return row
}
