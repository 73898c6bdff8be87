import type { StoredFormat } from 'txscope/driver'
import { exportedSql, type System } from '../dialects.js'

const PORTABLE: StoredFormat = {
  name: 'saga',
  migrations: [
    [
      `CREATE TABLE IF NOT EXISTS txscope_sagas (
  name text NOT NULL,
  id text NOT NULL,
  state text NOT NULL,
  revision integer NOT NULL,
  input text NOT NULL,
  progress text NOT NULL,
  last_error text,
  updated_at_ms bigint NOT NULL,
  finished_at_ms bigint,
  PRIMARY KEY (name, id)
)`,
      'CREATE INDEX IF NOT EXISTS txscope_sagas_finished ON txscope_sagas (name, finished_at_ms, id)',
    ],
  ],
}

export const sagaFormats: Readonly<Record<System, StoredFormat>> = {
  postgresql: PORTABLE,
  sqlite: PORTABLE,
  mysql: {
    name: 'saga',
    migrations: [
      [
        `CREATE TABLE IF NOT EXISTS txscope_sagas (
  name VARBINARY(255) NOT NULL,
  id VARBINARY(255) NOT NULL,
  state VARCHAR(16) NOT NULL,
  revision INTEGER NOT NULL,
  input MEDIUMBLOB NOT NULL,
  progress LONGBLOB NOT NULL,
  last_error BLOB,
  updated_at_ms BIGINT NOT NULL,
  finished_at_ms BIGINT,
  PRIMARY KEY (name, id),
  INDEX txscope_sagas_finished (name, finished_at_ms, id)
) ENGINE = InnoDB`,
      ],
    ],
  },
}

/**
 * The statements that `saga.migrate()` runs, for your own migration tool. Each is safe to run twice.
 *
 * @example
 * for (const statement of sagaSql.postgresql) await pool.query(statement)
 */
export const sagaSql = exportedSql(sagaFormats)
