import { UnsupportedError } from 'txscope'
import type { ManagerEngine } from 'txscope/driver'
import type { PatternDialect } from './dialect.js'
import { mysql } from './mysql.js'
import { postgresql } from './postgresql.js'
import { sqlite } from './sqlite.js'
import type { Schema } from './table-names.js'

/** The databases that the patterns have SQL for. `mysql` is also MariaDB. */
export type System = 'postgresql' | 'mysql' | 'sqlite'

const DIALECTS: Readonly<Record<System, (schema?: Schema) => PatternDialect>> = { postgresql, mysql, sqlite }

/** This file is the one place where the patterns look at a driver's system. */
export function findDialect({ driver, schema }: ManagerEngine): PatternDialect | undefined {
  if (!Object.hasOwn(DIALECTS, driver.system)) return undefined
  const dialectIn = DIALECTS[driver.system as System]
  return schema === undefined ? dialectIn() : dialectIn({ name: schema, quoted: driver.dialect.quote(schema) })
}

/** Like `findDialect`, but throws `UnsupportedError` if the patterns have no SQL for the database. */
export function dialectOf(engine: ManagerEngine): PatternDialect {
  const dialect = findDialect(engine)
  if (dialect) return dialect
  if (isOnMongodb(engine)) {
    throw new UnsupportedError(
      'Sagas and two-phase commit do not run on MongoDB. Start each further step with a message from createOutbox().',
    )
  }
  throw new UnsupportedError(`The patterns have no SQL for "${engine.driver.system}". Use PostgreSQL, MySQL or SQLite.`)
}

export function isOnMongodb({ driver }: ManagerEngine): boolean {
  return driver.system === 'mongodb'
}
