import type { StoredFormat } from 'txscope/driver'
import type { PatternDialect } from './dialect.js'
import { sqliteKeyForm } from './key-forms.js'
import { laneIndex, sagaDialect } from './shared-sql.js'
import { tableNames } from './table-names.js'

/** A manager on SQLite has no schema. */
const names = tableNames(undefined)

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
      laneIndex(names),
    ],
  ],
}

export function sqlite(): PatternDialect {
  return {
    names,
    now: "CAST(unixepoch('subsec') * 1000 AS INTEGER)",
    statement: (sql, params = []) => ({ sql, params, isInternal: true }),
    outbox: {
      format: OUTBOX_FORMAT,
      byLane: 'txscope_outbox',
      bySeq: 'txscope_outbox',
      deleteFrom: 'DELETE FROM txscope_outbox',
      asyncCommit: {},
      payloadBytes: 'length(CAST(payload AS BLOB))',
      seqIn: (seqs) => `seq IN (${seqs.join()})`,
      maxSeqs: Infinity,
    },
    saga: sagaDialect(names),
    keyForm: sqliteKeyForm,
    twoPhase: { unsupported: 'SQLite cannot take part in two-phase commit.' },
  }
}
