import { UnsupportedError } from 'txscope'
import type { Driver } from 'txscope/driver'
import type { PatternDialect } from './dialect.js'
import { mysql } from './mysql.js'
import { postgresql } from './postgresql.js'
import { sqlite } from './sqlite.js'

/** The databases that the patterns have SQL for. `mysql` is also MariaDB. */
export type System = 'postgresql' | 'mysql' | 'sqlite'

const DIALECTS: Readonly<Record<System, PatternDialect>> = { postgresql, mysql, sqlite }

/** The one place where the patterns look at a driver's system. */
export function findDialect({ system }: Driver): PatternDialect | undefined {
  return Object.hasOwn(DIALECTS, system) ? DIALECTS[system as System] : undefined
}

/** For a pattern that cannot do without. */
export function dialectOf(driver: Driver): PatternDialect {
  const dialect = findDialect(driver)
  if (dialect) return dialect
  throw new UnsupportedError(`The patterns have no SQL for "${driver.system}". Use PostgreSQL, MySQL or SQLite.`)
}
