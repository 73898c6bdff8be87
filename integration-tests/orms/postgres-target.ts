import type pg from 'pg'
import type { TestDatabase } from '#support/database'
import { createManager } from '#support/manager'
import type { Target } from './conformance/target.js'

/** `config` is for the managers' pools: another `connectionString` puts a pooler in between. */
export function postgresTarget(database: TestDatabase, config: () => pg.PoolConfig = () => ({})): Target<pg.Pool> {
  return {
    database,
    createManager: (max) => createManager(database, { pool: { ...config(), max } }),
    errorAbortsTransaction: true,
    snapshot: { isolation: 'repeatable read' },
    transactionIdSql: 'select txid_current()::text as id',
    isolationSql: `select current_setting('transaction_isolation') as isolation`,
  }
}
