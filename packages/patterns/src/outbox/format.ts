import type { StoredFormat } from 'txscope/driver'
import { exportedSql, type System } from '../dialects.js'

/** Keys share this many locks, so that one transaction cannot fill the server's lock table. Part of the format. */
export const LOCK_SLOTS = 1024

const THIRTY_TWO = Array.from({ length: 32 }, (_, n) => `SELECT ${n} AS n`).join(' UNION ALL ')
const LANE_INDEX = 'CREATE INDEX IF NOT EXISTS txscope_outbox_lane ON txscope_outbox (lane, seq)'

/**
 * A lane is a hash of the key, and `seq` is the order within it. A lane's first row is its head, and speaks for it: the
 * lane is free once the head's `due_at_ms` has passed, whether that was the end of a relay's lease or of a back-off.
 */
export const outboxFormats: Readonly<Record<System, StoredFormat>> = {
  postgresql: {
    name: 'outbox',
    migrations: [
      [
        `CREATE TABLE IF NOT EXISTS txscope_outbox (
  seq bigint GENERATED ALWAYS AS IDENTITY (CACHE 1) PRIMARY KEY,
  lane bigint NOT NULL,
  added_at_ms bigint NOT NULL,
  due_at_ms bigint NOT NULL DEFAULT 0,
  attempts integer NOT NULL DEFAULT 0,
  id uuid NOT NULL,
  relay uuid,
  topic text NOT NULL,
  message_key text,
  payload text NOT NULL,
  last_error text
) WITH (fillfactor = 50)`,
        LANE_INDEX,
      ],
    ],
  },
  mysql: {
    name: 'outbox',
    migrations: [
      [
        `CREATE TABLE IF NOT EXISTS txscope_outbox (
  seq BIGINT NOT NULL AUTO_INCREMENT PRIMARY KEY,
  lane BIGINT NOT NULL,
  added_at_ms BIGINT NOT NULL,
  due_at_ms BIGINT NOT NULL DEFAULT 0,
  attempts INTEGER NOT NULL DEFAULT 0,
  id VARBINARY(36) NOT NULL,
  relay VARBINARY(36),
  topic VARBINARY(255) NOT NULL,
  message_key VARBINARY(255),
  payload MEDIUMBLOB NOT NULL,
  last_error BLOB,
  INDEX txscope_outbox_lane (lane, seq)
) ENGINE = InnoDB`,
        'CREATE TABLE IF NOT EXISTS txscope_outbox_locks (slot INTEGER NOT NULL PRIMARY KEY) ENGINE = InnoDB',
        `INSERT IGNORE INTO txscope_outbox_locks (slot) WITH digits AS (${THIRTY_TWO}) ` +
          'SELECT high.n * 32 + low.n FROM digits AS high, digits AS low',
      ],
    ],
  },
  sqlite: {
    name: 'outbox',
    migrations: [
      [
        // Without AUTOINCREMENT a number is used again, and a late relay could delete a message that it never sent.
        `CREATE TABLE IF NOT EXISTS txscope_outbox (
  seq INTEGER PRIMARY KEY AUTOINCREMENT,
  lane INTEGER NOT NULL,
  added_at_ms INTEGER NOT NULL,
  due_at_ms INTEGER NOT NULL DEFAULT 0,
  attempts INTEGER NOT NULL DEFAULT 0,
  id TEXT NOT NULL,
  relay TEXT,
  topic TEXT NOT NULL,
  message_key TEXT,
  payload TEXT NOT NULL,
  last_error TEXT
)`,
        LANE_INDEX,
      ],
    ],
  },
}

/**
 * The statements that `outbox.migrate()` runs, for your own migration tool. Each is safe to run twice.
 *
 * @example
 * for (const statement of outboxSql.postgresql) await pool.query(statement)
 */
export const outboxSql = exportedSql(outboxFormats)
