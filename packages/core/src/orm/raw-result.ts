import type { Result, Row } from '../port/index.js'

/** What the SQLite driver answers to a statement whose `native` is `{ raw: true }`. */
export interface RawResult {
  /** How many rows the statement wrote, not counting triggers. */
  readonly changes: number
  /** The rowid of the last insert. It is a bigint only where a number could not hold it. */
  readonly lastInsertRowid: number | bigint
  /** The result's columns, in order. */
  readonly columns: readonly RawColumn[]
  /** The rows as arrays, because the columns of a join may share a name. Every integer is a bigint. */
  readonly values: readonly (readonly unknown[])[]
}

/** One column of a {@link RawResult}. */
export interface RawColumn {
  /** The column's name in the result. */
  readonly name: string
  /** The type as the table declares it, or `null` for an expression. */
  readonly type: string | null
}

const NOTHING: RawResult = { changes: 0, lastInsertRowid: 0, columns: [], values: [] }

/** The raw answer in `result`. It is empty for transaction control that a scope answered in the database's place. */
export function rawResultOf({ native }: Result): RawResult {
  return { ...NOTHING, ...(native as Partial<RawResult> | undefined) }
}

/** The rows of a raw answer as objects, with each value passed through `decode`. */
export function rawRows({ columns, values }: RawResult, decode: (value: unknown) => unknown): Row[] {
  return values.map((row) => Object.fromEntries(columns.map(({ name }, index) => [name, decode(row[index])])))
}

/** Turns a bigint into a number if that loses nothing, and leaves any other value as it is. */
export function narrowInteger(value: unknown): unknown {
  return typeof value === 'bigint' && Number.isSafeInteger(Number(value)) ? Number(value) : value
}
