import type { Dialect, LocalSettings, LockWait } from 'txscope/driver'
import { SqlReader } from 'txscope/driver'
import { sqlState } from '../classify.js'
import { skipLockedGuard } from '../locks/server-support.js'
import { syntaxOf } from '../wire/session-syntax.js'
import { localSettings } from './local-settings.js'
import { quoteIdentifier } from './quote.js'
import { readOnly } from './read-only.js'
import { conformingSyntax } from './syntax.js'

/** The letters of "txscope", read as a number. */
const MIGRATION_LOCK = 0x74_78_73_63_6f_70_65n

/** Lets one process at a time migrate. */
export const TAKE_MIGRATION_LOCK = `SELECT pg_advisory_xact_lock(${MIGRATION_LOCK})`

/** What follows a locking clause. */
export const WAIT_SQL: Readonly<Record<LockWait, string>> = {
  wait: '',
  nowait: ' NOWAIT',
  'skip locked': ' SKIP LOCKED',
}

/** What reads and writes a setting that lasts until the transaction ends. */
export const settingStatements: LocalSettings = localSettings((connection) => SqlReader.of(dialect, connection))

/** PostgreSQL's SQL, for the statements that the core writes and reads. */
export const dialect: Dialect = {
  quote: quoteIdentifier,
  placeholder: (position) => `$${position}`,
  returning: true,
  // Plain FOR UPDATE would also block inserts that refer to the row.
  forUpdate: (wait) => `FOR NO KEY UPDATE${WAIT_SQL[wait]}`,
  skipLockedGuard,
  migration: {
    // At a higher level, whoever had waited for the lock would not see what its last holder did.
    enter: ['BEGIN ISOLATION LEVEL READ COMMITTED', TAKE_MIGRATION_LOCK],
    leave: ['COMMIT'],
  },
  isMissingTable: (error) => sqlState(error) === '42P01',
  isDenied: (error) => sqlState(error) === '42501',
  createSchema: (schema) => ({
    exists: { sql: 'SELECT 1 FROM pg_catalog.pg_namespace WHERE nspname = $1', params: [schema] },
    create: { sql: `CREATE SCHEMA ${quoteIdentifier(schema)}` },
  }),
  syntax: (connection) => syntaxOf(connection?.native) ?? conformingSyntax,
  readOnly,
  localSettings: settingStatements,
}
