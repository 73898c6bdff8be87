import type { StoredFormat } from 'txscope/driver'
import type { PatternDialect } from './dialect.js'
import { LANE_INDEX, SAGA_FORMAT } from './shared-sql.js'

const OUTBOX_FORMAT: StoredFormat = {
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
}

export const sqlite: PatternDialect = {
  now: "CAST(unixepoch('subsec') * 1000 AS INTEGER)",
  statement: (sql, params = []) => ({ sql, params }),
  outbox: {
    format: OUTBOX_FORMAT,
    updateTarget: 'txscope_outbox',
    deleteFrom: 'DELETE FROM txscope_outbox',
    asyncCommit: {},
    seqIn: (seqs) => `seq IN (${seqs.join()})`,
    // Its writers take turns anyway.
    lockSlots: async () => {},
  },
  saga: { format: SAGA_FORMAT, ignoreDuplicate: 'ON CONFLICT DO NOTHING' },
  twoPhase: { unsupported: 'SQLite cannot take part in two-phase commit.' },
}
