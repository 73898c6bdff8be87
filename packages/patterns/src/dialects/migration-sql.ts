import { migrationSql } from 'txscope/driver'
import type { System } from './dialect-of.js'
import { mysql } from './mysql.js'
import { postgresql } from './postgresql.js'
import { sqlite } from './sqlite.js'

/**
 * The statements that `outbox.migrate()` runs, for your own migration tool. Each is safe to run twice.
 *
 * @example
 * for (const statement of outboxSql.postgresql) await pool.query(statement)
 */
export const outboxSql: Readonly<Record<System, readonly string[]>> = {
  postgresql: migrationSql(postgresql().outbox.format),
  mysql: migrationSql(mysql().outbox.format),
  sqlite: migrationSql(sqlite().outbox.format),
}

/**
 * The statements that `saga.migrate()` runs, for your own migration tool. Each is safe to run twice.
 *
 * @example
 * for (const statement of sagaSql.postgresql) await pool.query(statement)
 */
export const sagaSql: Readonly<Record<System, readonly string[]>> = {
  postgresql: migrationSql(postgresql().saga.format),
  mysql: migrationSql(mysql().saga.format),
  sqlite: migrationSql(sqlite().saga.format),
}

/**
 * The statements that `coordinator.migrate()` runs on the log and on each participant, for your own migration tool.
 * Each is safe to run twice.
 *
 * @example
 * for (const statement of twoPhaseSql.postgresql) await pool.query(statement)
 */
export const twoPhaseSql: Readonly<Record<'postgresql' | 'mysql', readonly string[]>> = {
  postgresql: migrationSql(postgresql().twoPhase.format),
  mysql: migrationSql(mysql().twoPhase.format),
}
