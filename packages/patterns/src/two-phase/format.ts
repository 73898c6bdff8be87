import type { StoredFormat } from 'txscope/driver'
import { exportedSql } from '../dialects.js'

/** Every database gets all the tables: any may be one coordinator's log and another's participant. */
export const twoPhaseFormats: Readonly<Record<'postgresql' | 'mysql', StoredFormat>> = {
  postgresql: {
    name: 'two_phase',
    migrations: [
      [
        'CREATE TABLE IF NOT EXISTS txscope_identity (one integer PRIMARY KEY CHECK (one = 1), id uuid NOT NULL)',
        'INSERT INTO txscope_identity VALUES (1, gen_random_uuid()) ON CONFLICT DO NOTHING',
        'CREATE TABLE IF NOT EXISTS txscope_decisions (id text PRIMARY KEY, participants text NOT NULL)',
      ],
    ],
  },
  mysql: {
    name: 'two_phase',
    migrations: [
      [
        'CREATE TABLE IF NOT EXISTS txscope_identity (one INTEGER NOT NULL PRIMARY KEY, id CHAR(36) NOT NULL) ENGINE = InnoDB',
        'INSERT IGNORE INTO txscope_identity VALUES (1, UUID())',
        `CREATE TABLE IF NOT EXISTS txscope_decisions (
  id VARBINARY(64) NOT NULL PRIMARY KEY,
  participants BLOB NOT NULL,
  readings INTEGER NOT NULL DEFAULT 0
) ENGINE = InnoDB`,
        'CREATE TABLE IF NOT EXISTS txscope_branches (id VARBINARY(64) NOT NULL PRIMARY KEY) ENGINE = InnoDB',
      ],
    ],
  },
}

/**
 * The statements that `coordinator.migrate()` runs on the log and on each participant, for your own migration tool.
 * Each is safe to run twice.
 *
 * @example
 * for (const statement of twoPhaseSql.postgresql) await pool.query(statement)
 */
export const twoPhaseSql = exportedSql(twoPhaseFormats)
