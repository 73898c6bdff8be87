import type { MappedError } from '@prisma/driver-adapter-utils'
import type { ErrorKind } from 'txscope'
import type { Described } from '../backend.js'

interface MysqlError extends Error {
  readonly code?: string
  readonly errno?: number
  readonly sqlState?: string
}

/** The number decides what an error is. Its text only supplies the names that Prisma puts in `meta`. */
export function describeError(error: MysqlError, kind: ErrorKind | undefined): Described | undefined {
  const { code, errno, sqlState, message } = error
  if (kind === undefined) return undefined
  if (errno !== undefined && errno > 0) {
    return {
      ...fromServer(errno, sqlState ?? '', message, kind),
      originalCode: String(errno),
      originalMessage: message,
    }
  }
  const unreachable = code === 'ECONNREFUSED' || code === 'ENOTFOUND'
  return {
    kind: unreachable ? 'DatabaseNotReachable' : kind === 'timeout' ? 'SocketTimeout' : 'ConnectionClosed',
    originalCode: code ?? 'N/A',
    originalMessage: message,
  }
}

function fromServer(errno: number, state: string, message: string, kind: ErrorKind): MappedError {
  const name = /'([^']*)'/.exec(message)?.[1]
  switch (kind) {
    case 'serialization':
    case 'deadlock':
      return { kind: 'TransactionWriteConflict' }
    case 'unique-violation': {
      // MySQL 8 puts the table before the index, and MariaDB does not.
      const [, table, index] = /'(?:([^']*)\.)?([^'.]*)'$/.exec(message) ?? []
      return { kind: 'UniqueConstraintViolation', constraint: index ? { index } : undefined, table }
    }
    case 'foreign-key-violation': {
      const fields = /FOREIGN KEY \(`(.*?)`\)/.exec(message)?.[1]?.split('`, `')
      return { kind: 'ForeignKeyConstraintViolation', constraint: fields && { fields } }
    }
  }
  switch (errno) {
    case 1040:
    case 1203:
      return { kind: 'TooManyConnections', cause: message }
    case 1044:
      return { kind: 'DatabaseAccessDenied' }
    case 1045:
      return { kind: 'AuthenticationFailed', user: name }
    case 1048:
    case 1263:
    case 1364:
      return { kind: 'NullConstraintViolation', constraint: name ? { fields: [name] } : undefined }
    case 1049:
      return { kind: 'DatabaseDoesNotExist', db: name }
    case 1054:
      return { kind: 'ColumnNotFound', column: name }
    case 1146:
      return { kind: 'TableDoesNotExist', table: name?.split('.').at(-1) }
    case 1191:
      return { kind: 'MissingFullTextSearchIndex' }
    case 1264:
      return { kind: 'ValueOutOfRange', cause: message }
    case 1406:
      return { kind: 'LengthMismatch', column: name }
    default:
      return { kind: 'mysql', code: errno, message, state }
  }
}
