import { UnsupportedError } from '../errors.js'
import type { Dialect } from '../port/index.js'

/** The `dialect` of a driver whose database has no SQL. A tool that tries to write SQL with it gets a clear refusal. */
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
