import type { Dialect, LockWait } from 'txscope/driver'
import { syntaxOf } from './connection/session-syntax.js'
import { Errno, errnoOf } from './errno.js'
import type { Names } from './names.js'
import type { LastServer } from './pool/last-server.js'
import { quote } from './quote.js'
import { foldColumn } from './tables/column-name.js'
import { TableLookup } from './tables/table-lookup.js'
import type { TableShapes } from './tables/table-shapes.js'

/** MariaDB has no wait without end. */
const YEAR_SECONDS = 365 * 24 * 60 * 60

/** What follows a locking clause. */
export const WAIT_CLAUSES: Record<LockWait, string> = { wait: '', nowait: ' NOWAIT', 'skip locked': ' SKIP LOCKED' }

export function forUpdate(wait: LockWait): string {
  return `FOR UPDATE${WAIT_CLAUSES[wait]}`
}

export function createDialect(
  names: Names,
  lastServer: Pick<LastServer, 'syntax' | 'product'>,
  shapes: TableShapes,
): Dialect {
  const migrationLock = `'${names.lock('migration')}'`
  return {
    quote,
    placeholder: () => '?',
    returning: false,
    forUpdate,
    foldColumn,
    lookUp: (lookup, write) => new TableLookup(shapes, lookup, write),
    product: () => lastServer.product,
    migration: {
      enter: [`DO GET_LOCK(${migrationLock}, ${YEAR_SECONDS})`],
      leave: [`DO RELEASE_LOCK(${migrationLock})`],
    },
    isMissingTable: (error) => errnoOf(error) === Errno.noSuchTable || errnoOf(error) === Errno.noSuchDatabase,
    isDenied: (error) => errnoOf(error) === Errno.tableDenied,
    createSchema: (schema) => ({
      exists: { sql: 'SELECT 1 FROM information_schema.schemata WHERE schema_name = ?', params: [schema] },
      create: { sql: `CREATE DATABASE IF NOT EXISTS ${quote(schema)}` },
    }),
    syntax: (connection) => syntaxOf(connection?.native) ?? lastServer.syntax,
  }
}
