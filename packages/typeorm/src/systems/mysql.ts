import { UnsupportedError, type TransactionManager } from 'txscope'
import { engineOf } from 'txscope/driver'
import { typeormCluster, type ClusterMember } from 'txscope/orm'
import type { System } from './system.js'

interface Settings {
  readonly database?: string | undefined
  readonly timezone?: string | undefined
}

/** The callback pool under `txm.pool`. Its class also makes the views that `mysqlModule()` hands out. */
interface CallbackPool {
  readonly config: { readonly connectionConfig: Settings }
  readonly constructor: {
    new (parts: object, options: object): ClusterMember
    partsOf?(pool: unknown): object | undefined
  }
}

const DATE_TYPES: readonly unknown[] = [Date, 'datetime', 'timestamp']

export function mysql(txm: TransactionManager): System {
  const pool = (txm.pool as { pool?: CallbackPool }).pool ?? (txm.pool as CallbackPool)
  const parts = pool.constructor.partsOf?.(pool)
  if (!parts) {
    throw new UnsupportedError(
      "scopedDataSource() cannot use this manager's pool. Make it with mysqlDriver(), of the same release as @txscope/typeorm.",
    )
  }
  const { database, timezone } = pool.config.connectionConfig
  const readParts = { ...parts, router: engineOf(txm).readRouter }
  // A view sends TypeORM's ways to write and read values with each statement, since the connections are shared.
  const driver = {
    createPool: (options: object): object => new pool.constructor(parts, options),
    createPoolCluster: (): object =>
      typeormCluster((role, options: object) => new pool.constructor(role === 'slave' ? readParts : parts, options)),
  }
  // TypeORM 0.3 takes a driver for the older mysql package unless it is told.
  const connector = { connectorPackage: 'mysql2' }

  return {
    options: { type: 'mysql', driver, ...connector, ...(database && { database }) },
    types: ['mysql', 'mariadb'],
    refused: {},
    readsSnapshot: true,
    hasOneConnection: false,

    asRead(value, column) {
      if (column.type !== 'bigint' || typeof value !== 'number') return value
      if (Number.isSafeInteger(value)) return String(value)
      throw new UnsupportedError(
        `mysql2 has rounded a value of "${column.databaseName}". Give your pool supportBigNumbers: true.`,
      )
    },

    checkColumn(column, source) {
      const wanted = (source.options as Settings).timezone ?? timezone
      if (!DATE_TYPES.includes(column.type) || inOneSpelling(wanted) === inOneSpelling(timezone)) return
      throw new UnsupportedError(
        `The helpers would read "${column.databaseName}" in your pool's timezone, and TypeORM has another. ` +
          'Give both the same timezone.',
      )
    },
  }
}

function inOneSpelling(timezone = 'local'): string {
  return timezone === 'Z' ? '+00:00' : timezone
}
