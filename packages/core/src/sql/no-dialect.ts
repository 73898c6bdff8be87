import { UnsupportedError } from '../errors.js'
import type { Dialect } from '../port/index.js'

/**
 * Returns the `dialect` for a driver whose database has no SQL. Its methods that would write SQL throw an
 * `UnsupportedError` that names `database`.
 */
export function noDialect(database: string): Dialect {
  const refuse = (): never => {
    throw new UnsupportedError(`${database} has no SQL. Use its own client through txm.pool.`)
  }
  return {
    quote: refuse,
    placeholder: refuse,
    forUpdate: refuse,
    returning: false,
    migration: { enter: [], leave: [] },
    isMissingTable: () => false,
  }
}
