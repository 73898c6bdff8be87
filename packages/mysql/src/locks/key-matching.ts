import type { Row } from 'txscope/driver'
import { OWN_PREFIX } from '../connection/link.js'
import { foldColumn } from '../tables/column-name.js'
import type { TableShape } from '../tables/table-shape.js'
import type { Keys, Query, RowLockSql } from './row-lock-sql.js'

/** A column that is the same for two rows only if they hold the very same key. */
export const KEY = `${OWN_PREFIX}key`
export const MATCHES = `${OWN_PREFIX}matches`

/** How to tell which of a statement's keys a row answers to. */
export interface KeyMatching {
  /** What to select for that, beside the row. It includes {@link KEY}. */
  readonly select: Query
  /** The places of those keys in the statement's list. */
  placesOf(this: void, found: Row): readonly number[]
}

export function matchKeys(columns: readonly string[], keys: Keys, shape: TableShape, sql: RowLockSql): KeyMatching {
  const [only] = columns
  const areWhole = keys.every(([key]) => typeof key === 'bigint')
  if (only !== undefined && columns.length === 1 && areWhole && isInteger(foldColumn(only), shape)) {
    return byDigits(sql.column(only), keys)
  }
  const matches = sql.matches(keys)
  return {
    select: { sql: `${matches.sql} AS ${MATCHES}, ${sql.identity(columns)} AS ${KEY}`, params: matches.params },
    placesOf: (found) => onesIn(String(found[MATCHES])),
  }
}

/** Only a visible column has its type checked with each result. A YEAR, for which 70 equals 1970, has no `max`. */
function isInteger(column: string, { types, visible }: TableShape): boolean {
  return types.get(column)?.max !== undefined && visible.includes(column)
}

/** Whole numbers are equal if their digits are, so the server need not compare each row with each key. */
function byDigits(column: string, keys: Keys): KeyMatching {
  const places = new Map<string, number[]>()
  keys.forEach(([key], place) => {
    const digits = (key as bigint).toString()
    const earlier = places.get(digits)
    if (earlier) earlier.push(place)
    else places.set(digits, [place])
  })
  return {
    // As text, because the pool may decode a number inexactly. ZEROFILL pads that text.
    select: { sql: `CAST(${column} AS CHAR) AS ${KEY}`, params: [] },
    placesOf: (found) => places.get(String(found[KEY]).replace(/^0+(?=\d)/, '')) ?? [],
  }
}

/** The places of the ones in a text such as `0-1-1`. */
function onesIn(flags: string): number[] {
  const places: number[] = []
  for (let at = flags.indexOf('1'); at >= 0; at = flags.indexOf('1', at + 1)) places.push(at / 2)
  return places
}
