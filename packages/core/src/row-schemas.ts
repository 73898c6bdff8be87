import * as z from 'zod/mini'
import type { Version } from './errors.js'

/** A column's name. Anything else in it is quoted, and so stays data. */
export const columnName = z.string().check(z.regex(/^[^\0]+$/, 'expected a name that is not empty and has no NUL'))

/** `'table'` or `'schema.table'`, as its parts. */
export const tableName = z.pipe(
  z.string().check(z.regex(/^[^.\0]+(\.[^.\0]+)?$/, "expected 'table' or 'schema.table'")),
  z.transform((name): readonly string[] => (name.includes('.') ? name.split('.') : [name])),
)

/** Leaving out a column whose value is `undefined` would match more rows than the caller meant, and a rounded id another row. */
export const whereSchema = z.record(
  columnName,
  z.unknown().check(
    z.refine((value) => value !== undefined, 'expected a value or null, not undefined'),
    z.refine(
      (value) => !Number.isInteger(value) || Number.isSafeInteger(value),
      'expected a string or bigint, because a number this large may have been rounded',
    ),
  ),
)

export function isVersion(value: unknown): value is Version {
  if (typeof value === 'number') return Number.isSafeInteger(value)
  return (typeof value === 'string' || typeof value === 'bigint') && /^-?\d{1,38}$/.test(String(value))
}
