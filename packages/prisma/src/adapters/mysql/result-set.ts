import { ColumnTypeEnum, type ColumnType } from '@prisma/driver-adapter-utils'
import type { Channel } from '../backend.js'

/** A column, as mysql2 reports it with a result. */
interface Column {
  readonly name: string
  readonly columnType: number
  readonly characterSet: number
  readonly flags: number
}

/** One value, as mysql2 offers it to `typeCast`. */
interface Cell {
  readonly type: string
  /** MariaDB's JSON is text, with this set to `'json'`. */
  readonly extendedFormat?: string | undefined
  string(encoding: 'utf8'): string | null
  buffer(): Buffer | null
}

interface Header {
  readonly affectedRows: number
  readonly insertId: number | string
}

/** Rows, a write's header, or for a CALL a list of those. */
export type Reply = [unknown[][], Column[]] | [Header, undefined] | [(unknown[][] | Header)[], (Column[] | undefined)[]]

const BINARY = 63
const UNSIGNED = 32
const LONG = 3

/** By the protocol's numbers for column types. Any other is text, or bytes. */
const TYPES: Readonly<Record<number, ColumnType>> = {
  0: ColumnTypeEnum.Numeric,
  1: ColumnTypeEnum.Int32,
  2: ColumnTypeEnum.Int32,
  [LONG]: ColumnTypeEnum.Int32,
  4: ColumnTypeEnum.Float,
  5: ColumnTypeEnum.Double,
  6: ColumnTypeEnum.Int32,
  7: ColumnTypeEnum.DateTime,
  8: ColumnTypeEnum.Int64,
  9: ColumnTypeEnum.Int32,
  10: ColumnTypeEnum.Date,
  11: ColumnTypeEnum.Time,
  12: ColumnTypeEnum.DateTime,
  13: ColumnTypeEnum.Int32,
  16: ColumnTypeEnum.Bytes,
  245: ColumnTypeEnum.Json,
  246: ColumnTypeEnum.Numeric,
  255: ColumnTypeEnum.Bytes,
}

const KEPT_AS_TEXT = new Set(['DECIMAL', 'NEWDECIMAL', 'LONGLONG', 'DATE', 'TIME', 'JSON'])

/** Gives values as Prisma takes them, whatever the pool's options say about numbers, dates and JSON. */
export function typeCast(cell: Cell, next: () => unknown): unknown {
  if (KEPT_AS_TEXT.has(cell.type) || cell.extendedFormat === 'json') return cell.string('utf8')
  if (cell.type === 'DATETIME' || cell.type === 'TIMESTAMP') {
    return cell.string('utf8')?.replace(' ', 'T').concat('+00:00') ?? null
  }
  return cell.type === 'GEOMETRY' ? cell.buffer() : next()
}

/** Of several results, the first counts. */
export function resultSet([result, fields]: Reply): Awaited<ReturnType<Channel['send']>> {
  if (!fields) {
    const { affectedRows, insertId } = result
    return { columnNames: [], columnTypes: [], rows: [], affectedRows, lastInsertId: String(insertId) }
  }
  const [first] = fields
  if (first === undefined || Array.isArray(first)) return resultSet([result[0], first] as Reply)
  const columns = fields as Column[]
  return {
    columnNames: columns.map(({ name }) => name),
    columnTypes: columns.map(typeOf),
    rows: result as unknown[][],
    affectedRows: 0,
  }
}

function typeOf({ columnType, characterSet, flags }: Column): ColumnType {
  if (columnType === LONG && flags & UNSIGNED) return ColumnTypeEnum.Int64
  return TYPES[columnType] ?? (characterSet === BINARY ? ColumnTypeEnum.Bytes : ColumnTypeEnum.Text)
}
