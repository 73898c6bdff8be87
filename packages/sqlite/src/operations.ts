import { sqlOperations, type Dialect, type Operations } from 'txscope/driver'
import { readingByName } from './directive.js'

/** The core's SQL, whose rows have the shape that the core expects under every option and pragma. */
export function operations(dialect: Dialect): Operations {
  const sql = sqlOperations(dialect)
  return {
    ...sql,
    claim: (claim, send) => sql.claim(claim, readingByName(send)),
    versioned: (target, send) => sql.versioned(target, readingByName(send)),
    storedVersion: (format, send) => sql.storedVersion(format, readingByName(send)),
    migrate: (format, send) => sql.migrate(format, readingByName(send)),
  }
}
