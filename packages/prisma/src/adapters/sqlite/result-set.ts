import { ColumnTypeEnum, type ColumnType } from '@prisma/driver-adapter-utils'
import type { RawResult } from 'txscope/orm'
import type { Channel } from '../backend.js'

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

/** SQLite's answer as Prisma takes it. A column without a declared type gets the type of its first value. */
export function resultSet({ changes, columns, values }: RawResult): Awaited<ReturnType<Channel['send']>> {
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
