import type { MappedError } from '@prisma/driver-adapter-utils'
import type { Driver } from 'txscope/driver'
import type { Described } from '../backend.js'

/** better-sqlite3 names the result code, and node:sqlite numbers it. */
interface SqliteError extends Error {
  readonly code?: string
  readonly errcode?: number
}

const NOT_NULL = 1299

export function describeError(error: SqliteError, driver: Driver): Described | undefined {
  if (driver.classify(error) === undefined) return undefined
  return { ...map(error, driver), originalCode: String(error.errcode ?? error.code), originalMessage: error.message }
}

function map(error: SqliteError, driver: Driver): MappedError {
  const { code, errcode, message } = error
  // What a message is about comes last: "UNIQUE constraint failed: seats.row, seats.number".
  const subject = message.slice(message.indexOf(': ') + 2)
  const columns = subject.split(', ').map((column) => column.split('.'))
  const constraint = { fields: columns.map((parts) => parts.at(-1) as string) }

  switch (driver.classify(error)) {
    case 'unique-violation':
      return { kind: 'UniqueConstraintViolation', constraint, table: columns[0]?.at(-2) }
    case 'foreign-key-violation':
      return { kind: 'ForeignKeyConstraintViolation', constraint: { foreignKey: {} } }
    case 'serialization':
      return { kind: 'TransactionWriteConflict' }
    case 'lock-unavailable':
      return { kind: 'SocketTimeout' }
  }
  if (code === 'SQLITE_CONSTRAINT_NOTNULL' || errcode === NOT_NULL)
    return { kind: 'NullConstraintViolation', constraint }
  if (driver.dialect.isMissingTable(error)) return { kind: 'TableDoesNotExist', table: subject }
  return { kind: 'sqlite', extendedCode: errcode ?? 1, message }
}
