import type { Dialect, Row } from '../driver/index.js'

/**
 * Reads a column of a row. Where the database ignores the case of names, the row has the table's spelling, which may
 * differ from that of an ORM's model.
 */
export function columnValue(dialect: Pick<Dialect, 'foldColumn'>, row: Row, column: string): unknown {
  if (Object.hasOwn(row, column)) return row[column]
  const folded = dialect.foldColumn?.(column)
  if (folded === undefined) return undefined
  const name = Object.keys(row).find((each) => dialect.foldColumn?.(each) === folded)
  return name === undefined ? undefined : row[name]
}
