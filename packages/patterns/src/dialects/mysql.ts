import { StoredFormatError } from 'txscope'
import type { Statement, StoredFormat } from 'txscope/driver'
import type { PatternDialect, SlotLock, TwoPhaseDialect } from './dialect.js'
import { mysqlKeyForm } from './key-forms.js'
import { insertDecision } from './shared-sql.js'
import { tableNames, type Schema, type TableNames } from './table-names.js'

/** Joined with itself, it gives a row for each of the outbox's 1,024 lock slots. */
const THIRTY_TWO = Array.from({ length: 32 }, (_, n) => `SELECT ${n} AS n`).join(' UNION ALL ')

function outboxFormat(names: TableNames): StoredFormat {
  return {
    name: 'outbox',
    migrations: [
      [
        `CREATE TABLE IF NOT EXISTS ${names.outbox} (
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
        `CREATE TABLE IF NOT EXISTS ${names.outboxLocks} (slot INTEGER NOT NULL PRIMARY KEY) ENGINE = InnoDB`,
        `INSERT IGNORE INTO ${names.outboxLocks} (slot) WITH digits AS (${THIRTY_TWO}) ` +
          'SELECT high.n * 32 + low.n FROM digits AS high, digits AS low',
      ],
    ],
  }
}

function sagaFormat(names: TableNames): StoredFormat {
  return {
    name: 'saga',
    migrations: [
      [
        `CREATE TABLE IF NOT EXISTS ${names.sagas} (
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
  }
}

function twoPhaseFormat(names: TableNames): StoredFormat {
  return {
    name: 'two_phase',
    migrations: [
      [
        `CREATE TABLE IF NOT EXISTS ${names.identity} (one INTEGER NOT NULL PRIMARY KEY, id CHAR(36) NOT NULL) ENGINE = InnoDB`,
        `INSERT IGNORE INTO ${names.identity} VALUES (1, UUID())`,
        `CREATE TABLE IF NOT EXISTS ${names.decisions} (
  id VARBINARY(64) NOT NULL PRIMARY KEY,
  participants BLOB NOT NULL,
  readings INTEGER NOT NULL DEFAULT 0
) ENGINE = InnoDB`,
        `CREATE TABLE IF NOT EXISTS ${names.branches} (id VARBINARY(64) NOT NULL PRIMARY KEY) ENGINE = InnoDB`,
      ],
    ],
  }
}

/** The patterns' SQL for MySQL and MariaDB. */
export function mysql(schema?: Schema): PatternDialect & { readonly twoPhase: TwoPhaseDialect } {
  const names = tableNames(schema)
  // Left to itself MySQL scans a small table, and waits for the locks of rows that it does not want.
  const bySeq = `${names.outbox} FORCE INDEX (PRIMARY)`
  return {
    names,
    now: "(TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(6)) DIV 1000)",
    statement,
    outbox: {
      format: outboxFormat(names),
      byLane: `${names.outbox} FORCE INDEX (txscope_outbox_lane)`,
      bySeq,
      // Only the form for several tables takes an index hint.
      deleteFrom: `DELETE ${names.outbox} FROM ${bySeq}`,
      asyncCommit: {},
      payloadBytes: 'LENGTH(payload)',
      // `lane >= 0` is always true. Without it, a statement that needs only the key may scan the whole index, even a
      // forced one.
      seqIn: (seqs) => `seq IN (${seqs.join()}) AND lane >= 0`,
      // MariaDB turns an IN list of 1,000 values or more into a join.
      maxSeqs: 500,
      lockSlots: (slots) => lockSlots(names, slots),
    },
    saga: {
      format: sagaFormat(names),
      ignoreDuplicate: 'ON DUPLICATE KEY UPDATE id = id',
      deleteFrom: `DELETE ${names.sagas} FROM ${names.sagas} FORCE INDEX (PRIMARY)`,
    },
    keyForm: mysqlKeyForm,
    twoPhase: {
      format: twoPhaseFormat(names),
      readIdentity: {
        sql: `SELECT id, CAST(${schema ? '?' : 'DATABASE()'} AS BINARY) AS name FROM ${names.identity}`,
        params: schema && [schema.name],
      },
      proposalLimits: {},
      insertDecision: insertDecision(names),
      upsertDecision: `${insertDecision(names)} ON DUPLICATE KEY UPDATE readings = readings + 1`,
      needsBranchLock: true,
    },
  }
}

/**
 * Text goes as its UTF-8 bytes: a collation would equate different keys, and the connection's character set may not hold
 * every character.
 */
function statement(sql: string, params: readonly unknown[] = []): Statement {
  const bound = params.map((value) => (typeof value === 'string' ? Buffer.from(value) : value))
  return { sql, params: bound, isInternal: true }
}

/** A join looks up each slot in turn. For a long `IN` list MySQL would scan the table, and lock every slot. */
function lockSlots(names: TableNames, slots: readonly number[]): SlotLock {
  const wanted = slots.toSorted((one, other) => one - other).map((slot) => `SELECT ${slot} AS n`)
  return {
    sql:
      `SELECT slot FROM (${wanted.join(' UNION ALL ')}) AS wanted ` +
      `STRAIGHT_JOIN ${names.outboxLocks} FORCE INDEX (PRIMARY) ON slot = n FOR UPDATE`,
    check({ rows }) {
      if (rows.length >= slots.length) return
      throw new StoredFormatError(
        'txscope_outbox_locks has lost rows, so messages could go out of order. Run outboxSql.mysql again to restore them.',
      )
    },
  }
}
