import { z } from 'zod'
import type { Dialect } from '../driver/port.js'

/** A column's name. Anything else in it is quoted, and so stays data. */
export const columnName = z.string().regex(/^[^\0]+$/, 'expected a name that is not empty and has no NUL')

/** `'table'` or `'schema.table'`, as its parts. */
export const tableName = z
  .string()
  .regex(/^[^.\0]+(\.[^.\0]+)?$/, "expected 'table' or 'schema.table'")
  .transform((name): readonly string[] => name.split('.'))

/** Quotes `[name]` or `[schema, name]`. */
export function quoteTable(dialect: Pick<Dialect, 'quote'>, table: readonly string[]): string {
  return table.map((part) => dialect.quote(part)).join('.')
}
