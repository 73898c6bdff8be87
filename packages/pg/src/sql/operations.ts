import { UnsupportedError } from 'txscope'
import { copyParam, sqlOperations, type Dialect, type Operations, type Send } from 'txscope/driver'
import { isLacking } from '../classify.js'
import type { ViewGuard } from '../locks/view-guard.js'
import { OwnReading, withAddedColumns } from '../wire/own-reading.js'
import type { ValueMapper } from '../wire/pg-internals.js'
import { TAKE_MIGRATION_LOCK } from './dialect.js'
import { reader } from './syntax.js'

const USER_ROWS = withAddedColumns(() => false)

/** The core's SQL, read so that the pool's options change the user's rows and nothing that txscope decides. */
export function operations(dialect: Dialect, valueMapper: ValueMapper, views: ViewGuard): Operations {
  const sql = sqlOperations(dialect)
  return {
    ...sql,
    copyParam: (value) => copyParam(valueMapper(value)),
    claim: (claim, send) =>
      sql.claim(claim, readingClaim(Object.keys(claim.computed ?? {}), views.around(claim.table, send))),
    versioned: (target, send) => sql.versioned(target, readingVersion(target.column, send)),
    storedVersion: (format, send) => sql.storedVersion(format, internal(send)),
    migrate: (format, send) => sql.migrate(format, explainingLock(internal(send))),
  }
}

function internal(send: Send): Send {
  return (statement) => send({ ...statement, isInternal: true })
}

function readingClaim(computed: readonly string[], send: Send): Send {
  const native = withAddedColumns((column) => column === 'txscope_guard' || computed.includes(column))
  return (statement) => send({ ...statement, native })
}

/** The core compares the version that it selects. Where the pool's parser gives no exact one, the text stands in. */
function readingVersion(versionColumn: string, send: Send): Send {
  const selected = new OwnReading((column, poolParser) => {
    if (column !== versionColumn) return poolParser
    return (text) => {
      const value = poolParser(text)
      return value === text || typeof value === 'bigint' || Number.isSafeInteger(value) ? value : text
    }
  })
  return (statement) => send({ ...statement, native: reader.verb(statement.sql) === 'select' ? selected : USER_ROWS })
}

function explainingLock(send: Send): Send {
  return (statement) =>
    send(statement).catch((cause: unknown) => {
      if (statement.sql !== TAKE_MIGRATION_LOCK || !isLacking(cause)) throw cause
      throw new UnsupportedError(
        `This server cannot take the advisory lock that migrate() needs: ${cause.message}. ` +
          'Run the exported SQL, such as idempotencySql, in your own migrations.',
        { cause },
      )
    })
}
