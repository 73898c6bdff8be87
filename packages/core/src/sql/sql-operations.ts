import type { Dialect, Operations } from '../port/index.js'
import { claimRows } from './claim.js'
import { lingeringIn } from './lingering.js'
import { migrate, storedVersion } from './migration.js'
import { SqlReader } from './sql-reader.js'
import { SqlVersionedAccess } from './versioned.js'

/**
 * Builds the {@link Operations} of an SQL database from its dialect. This is the default for `Driver.operations`.
 *
 * @example
 * const driver: Driver = { ...rest, dialect, operations: sqlOperations }
 */
export function sqlOperations(dialect: Dialect): Operations {
  return {
    savepoint: (name) => ({
      create: { sql: `SAVEPOINT ${name}` },
      release: { sql: `RELEASE SAVEPOINT ${name}` },
      rollBack: { sql: `ROLLBACK TO SAVEPOINT ${name}` },
    }),
    rollback: { sql: 'ROLLBACK' },
    // No setting changes where control that starts a text ends, so it can be read before there is a connection.
    controlsIn: ({ sql }) => SqlReader.of(dialect).controls(sql),
    mayRollBack: ({ sql }) => SqlReader.of(dialect).mayRollBack(sql),
    writes: ({ sql }, connection) => SqlReader.of(dialect, connection).writes(sql),
    readOnly: dialect.readOnly,
    lingering: ({ sql }) => lingeringIn(SqlReader.of(dialect), sql),
    localSettings: dialect.localSettings,
    claim: (claim, send) => claimRows(dialect, claim, send),
    versioned: (target, send) => new SqlVersionedAccess(dialect, send, target),
    storedVersion: (format, send) => storedVersion(dialect, format, send),
    migrate: (format, send) => migrate(dialect, format, send),
    isMissingTable: (error) => dialect.isMissingTable(error),
    isDenied: dialect.isDenied,
  }
}
