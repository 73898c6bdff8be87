import { ColumnTypeEnum, type ColumnType } from '@prisma/driver-adapter-utils'
import type { Channel } from '../backend.js'

/** What the SQLite driver gives for a raw statement. */
export interface RawResult {
  readonly changes: number
  /** `type` is as the table declares it, or `null` for an expression. */
  readonly columns?: readonly { readonly name: string; readonly type: string | null }[]
  readonly values?: readonly (readonly unknown[])[]
}

const DECLARED: readonly (readonly [RegExp, ColumnType])[] = [
  [/^(bigint|int8|unsigned big int)$/i, ColumnTypeEnum.Int64],
  [/^((tiny|small|medium)?int|integer|int2|serial)$/i, ColumnTypeEnum.Int32],
  [/^boolean$/i, ColumnTypeEnum.Boolean],
  [/^decimal$/i, ColumnTypeEnum.Numeric],
  [/^float$/i, ColumnTypeEnum.Float],
  [/^(real|numeric|double( precision)?)$/i, ColumnTypeEnum.Double],
  [/^(datetime|timestamp)$/i, ColumnTypeEnum.DateTime],
  [/^date$/i, ColumnTypeEnum.Date],
  [/^time$/i, ColumnTypeEnum.Time],
  [/^jsonb$/i, ColumnTypeEnum.Json],
  [/^blob$/i, ColumnTypeEnum.Bytes],
  [/char|clob|text/i, ColumnTypeEnum.Text],
]

/** `result` is absent for transaction control that the scope answered itself. */
export function resultSet(result: RawResult | undefined): Awaited<ReturnType<Channel['send']>> {
  const { changes = 0, columns = [], values = [] } = result ?? {}
  const columnTypes = columns.map(
    ({ type }, index) =>
      DECLARED.find(([pattern]) => pattern.test(type ?? ''))?.[1] ??
      typeOfValue(values.find((row) => row[index] !== null)?.[index]),
  )
  return {
    columnNames: columns.map(({ name }) => name),
    columnTypes,
    rows: values.map((row) => row.map((value, index) => convert(value, columnTypes[index]))),
    affectedRows: changes,
  }
}

function typeOfValue(value: unknown): ColumnType {
  if (value === undefined) return ColumnTypeEnum.Int32
  if (typeof value === 'bigint') return ColumnTypeEnum.Int64
  if (typeof value === 'number') return ColumnTypeEnum.UnknownNumber
  return typeof value === 'string' ? ColumnTypeEnum.Text : ColumnTypeEnum.Bytes
}

/** SQLite keeps any value in any column, so a number may be a date, or JSON that it took for one. */
function convert(value: unknown, type: ColumnType | undefined): unknown {
  if (typeof value !== 'number' && typeof value !== 'bigint') return value
  if (type === ColumnTypeEnum.DateTime) return new Date(Number(value)).toISOString()
  if (type === ColumnTypeEnum.Json) return String(value)
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : String(value)
  return type === ColumnTypeEnum.Int32 || type === ColumnTypeEnum.Int64 ? Math.trunc(value) : value
}
