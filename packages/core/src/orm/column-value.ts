import type { Dialect, Row } from '../driver/index.js'

/** A row has the table's spelling of each column. Where names ignore case, an ORM's model may have another. */
export function columnValue(dialect: Pick<Dialect, 'foldColumn'>, row: Row, column: string): unknown {
  if (Object.hasOwn(row, column)) return row[column]
  const folded = dialect.foldColumn?.(column)
  if (folded === undefined) return undefined
  const name = Object.keys(row).find((each) => dialect.foldColumn?.(each) === folded)
  return name === undefined ? undefined : row[name]
}
