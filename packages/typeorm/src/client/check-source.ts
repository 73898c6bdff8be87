import { InvalidOptionsError, UnsupportedError } from 'txscope'
import type { DataSource } from 'typeorm'
import type { System } from '../systems/system.js'
import { requireMethods } from './require-methods.js'

const USAGE = '(options) => new DataSource({ ...options, entities })'

/** Refuses a data source that would connect past the scope, or go without something that it asks for. */
export function checkSource(source: DataSource, system: System): void {
  if (typeof source?.createQueryRunner !== 'function' || source.isInitialized) {
    throw new InvalidOptionsError(
      `The function of scopedDataSource() must return a new data source: ${USAGE}. Call initialize() on the result.`,
    )
  }
  const given = source.options as unknown as Record<string, unknown>
  const supplied: Record<string, unknown> = system.options
  if (given.driver !== supplied.driver || !system.types.includes(source.options.type)) {
    throw new InvalidOptionsError(
      `This data source would connect past the scope. Keep the type and driver that scopedDataSource() supplies: ${USAGE}.`,
    )
  }
  // With `replication` TypeORM takes the master's database, and asks the server if that names none.
  const database = given.replication ? (source.driver.database ?? given.database) : source.driver.database
  if (supplied.type !== 'postgres' && database !== supplied.database) {
    throw new InvalidOptionsError(
      `TypeORM was given the database "${String(database)}", but it uses the manager's. Leave database and url out.`,
    )
  }
  for (const [name, advice] of Object.entries(system.refused)) {
    if (given[name]) throw new UnsupportedError(`scopedDataSource() cannot honour the option ${name}. ${advice}`)
  }

  const runner = source.driver.createQueryRunner('master')
  requireMethods(runner.broadcaster, 'Broadcaster', [
    'broadcast',
    'broadcastLoadEvent',
    'broadcastAfterTransactionCommitEvent',
  ])
  if (typeof (runner as { transactionDepth?: unknown }).transactionDepth !== 'number') {
    throw new UnsupportedError('This TypeORM has no QueryRunner.transactionDepth. Use TypeORM 0.3.31 or 1.1.')
  }
}

/** TypeORM applies `isolationLevel` when it begins a transaction, and a scope is begun by the manager. */
export function warnOfIsolation(source: DataSource, system: System): void {
  const { isolationLevel } = source.options as { isolationLevel?: string }
  // SQLite is always serializable, and no level is weaker than READ UNCOMMITTED.
  if (!isolationLevel || isolationLevel === 'READ UNCOMMITTED' || system.options.type === 'better-sqlite3') return
  process.emitWarning(
    `The data source's isolationLevel, ${isolationLevel}, does not apply to scopes. ` +
      "Set isolation in the manager's defaults.",
    { type: 'TxscopeWarning', code: 'TXSCOPE_ISOLATION_IGNORED' },
  )
}
