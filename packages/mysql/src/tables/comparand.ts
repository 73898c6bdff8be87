// MySQL compares values of different types by converting both, and a conversion never fails: 'junk' equals 0, 0 equals
// 'secret', and '7 days' equals 7. So a value is brought to its column's type before it is sent.
import { types } from 'node:util'
import type { FieldPacket } from 'mysql2'
import { bindValue, ExactNumber, type Bindable } from '../connection/bind-value.js'
import type { Link } from '../connection/link.js'
import { lacksCharacters } from './character-sets.js'
import { isDate, isTime } from './temporal.js'

/** How a column compares. */
type ColumnKind = 'integer' | 'bit' | 'decimal' | 'float' | 'date' | 'datetime' | 'time' | 'text' | 'other'

/** As much of a column's type as decides which values it can equal. */
export interface ColumnType {
  readonly kind: ColumnKind
  /** The digits after the point, of a decimal or of seconds. */
  readonly scale: number
  /** An integer's largest value. */
  readonly max: bigint | undefined
}

/** A column of a table, whose type may be unknown. */
export interface Column {
  readonly type: ColumnType | undefined
  readonly collation: string | undefined
}

/** By the protocol's numbers for types. */
const TYPES: Readonly<Record<Exclude<ColumnKind, 'other'>, readonly number[]>> = {
  integer: [1, 2, 3, 8, 9, 13],
  bit: [16],
  decimal: [0, 246],
  float: [4, 5],
  date: [10, 14],
  datetime: [7, 12],
  time: [11],
  text: [15, 247, 248, 249, 250, 251, 252, 253, 254],
}
const KINDS = new Map(
  Object.entries(TYPES).flatMap(([kind, numbers]) => numbers.map((type) => [type, kind as ColumnKind] as const)),
)
const INTEGER_BITS: Readonly<Record<number, bigint>> = { 1: 8n, 2: 16n, 9: 24n, 3: 32n, 8: 64n }
const UNSIGNED_FLAG = 32

const WHOLE = /^([+-]?\d{1,65})(?:\.0*)?$/
const NUMBER = /^[+-]?(?=\.?\d)(\d{0,65})(?:\.(\d{0,65}))?(?:e([+-]?\d{1,3}))?$/i

export function typeOf({ columnType = -1, decimals, flags }: FieldPacket): ColumnType {
  const kind = KINDS.get(columnType) ?? 'other'
  const bits = INTEGER_BITS[columnType]
  return {
    kind,
    scale: kind === 'decimal' || kind === 'datetime' || kind === 'time' ? decimals : 0,
    max: bits === undefined ? undefined : (1n << (Number(flags) & UNSIGNED_FLAG ? bits : bits - 1n)) - 1n,
  }
}

/** What to compare the column with, in place of `given`. It is `null`, which equals nothing, if no row can have it. */
export function comparand({ type, collation }: Column, given: unknown, link: Link): Bindable {
  const { kind = 'other', scale = 0, max } = type ?? {}
  const value = bindValue(given)
  if (value === null || value instanceof ExactNumber || kind === 'other') return value
  if (types.isDate(value)) {
    if (kind !== 'date' && kind !== 'datetime') return kind === 'time' || kind === 'text' ? value : null
    // Its time of day depends on the pool's time zone.
    return isDate(link.native.escape(value).slice(1, -1), kind === 'datetime', scale) ? value : null
  }
  if (types.isUint8Array(value) && kind === 'text') return value
  if (types.isUint8Array(value) && kind === 'bit') {
    return value.length <= 8 ? BigInt(`0x0${Buffer.from(value).toString('hex')}`) : null
  }

  const spelt = spell(value)
  if (kind === 'text') return lacksCharacters(collation, spelt) ? null : spelt
  const text = spelt.trim()
  if (kind === 'date' || kind === 'datetime') return isDate(text, kind === 'datetime', scale) ? text : null
  if (kind === 'time') return isTime(text, scale) ? text : null
  if (kind === 'decimal' || kind === 'float') return numberIn(text, kind === 'decimal' ? scale : Infinity)
  const digits = WHOLE.exec(text)?.[1]
  return digits === undefined || (max !== undefined && BigInt(digits) > max) ? null : BigInt(digits)
}

/** In quotes a number would be compared as a double, and MariaDB rounds one with too many places to look it up. */
function numberIn(text: string, maxPlaces: number): ExactNumber | null {
  const match = NUMBER.exec(text)
  if (!match || !Number.isFinite(Number(text))) return null
  const [, whole = '', fraction = '', exponent = '0'] = match
  const places = (whole + fraction).replace(/0+$/, '').length - whole.length - Number(exponent)
  return places <= maxPlaces || Number(text) === 0 ? new ExactNumber(text) : null
}

/** As the server would store it in a text column. Bytes are how a pool with `typeCast: false` gives every value. */
function spell(value: string | number | bigint | boolean | Uint8Array): string {
  if (types.isUint8Array(value)) return Buffer.from(value).toString()
  return String(typeof value === 'boolean' ? Number(value) : value)
}
