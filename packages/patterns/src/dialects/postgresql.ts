import type { Statement, StoredFormat } from 'txscope/driver'
import type { PatternDialect } from './dialect.js'
import { INSERT_DECISION, LANE_INDEX, SAGA_FORMAT } from './shared-sql.js'

const NOW = "floor(date_part('epoch', statement_timestamp()) * 1000)::bigint"

/** The letters of "txob", read as a number. Two-part advisory keys never meet those of `advisoryLock`. */
const LOCK_CLASS = 0x74_78_6f_62

/** A decision that a crash could lose would be carried out by some participants only. A stronger setting is kept. */
const DURABLY =
  "RETURNING CASE WHEN current_setting('synchronous_commit') = 'off' THEN set_config('synchronous_commit', 'on', true) END"

/** After this long the server ends the undecided entry of a coordinator whose machine has vanished. */
const VANISHED_MS = 60_000

const OUTBOX_FORMAT: StoredFormat = {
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
}

const TWO_PHASE_FORMAT: StoredFormat = {
  name: 'two_phase',
  migrations: [
    [
      'CREATE TABLE IF NOT EXISTS txscope_identity (one integer PRIMARY KEY CHECK (one = 1), id uuid NOT NULL)',
      'INSERT INTO txscope_identity VALUES (1, gen_random_uuid()) ON CONFLICT DO NOTHING',
      'CREATE TABLE IF NOT EXISTS txscope_decisions (id text PRIMARY KEY, participants text NOT NULL)',
    ],
  ],
}

export const postgresql = {
  now: NOW,
  statement,
  outbox: {
    format: OUTBOX_FORMAT,
    updateTarget: 'txscope_outbox',
    deleteFrom: 'DELETE FROM txscope_outbox',
    asyncCommit: { settings: { synchronous_commit: 'off' } },
    seqIn: (seqs) => `seq = ANY ('{${seqs.join()}}')`,
    async lockSlots(query, slots) {
      await query(`SELECT pg_advisory_xact_lock(${LOCK_CLASS}, slot) FROM unnest(?::int[]) AS slot ORDER BY slot`, [
        slots,
      ])
    },
    claimPage,
  },
  saga: { format: SAGA_FORMAT, ignoreDuplicate: 'ON CONFLICT DO NOTHING' },
  twoPhase: {
    format: TWO_PHASE_FORMAT,
    databaseName: 'current_database()',
    proposalLimits: { idleTimeoutMs: VANISHED_MS },
    insertDecision: `${INSERT_DECISION} ${DURABLY}`,
    upsertDecision: `${INSERT_DECISION} ON CONFLICT (id) DO UPDATE SET participants = txscope_decisions.participants ${DURABLY}`,
    needsBranchLock: false,
  },
} satisfies PatternDialect

function statement(sql: string, params: readonly unknown[] = []): Statement {
  return { sql: sql.split('?').reduce((head, part, position) => `${head}$${position}${part}`), params }
}

function claimPage(pageSize: number, expiry: string): string {
  return `WITH page AS MATERIALIZED (
        SELECT ctid AS place, seq, lane, attempts, id, topic, message_key, payload FROM txscope_outbox
        WHERE lane > ? ORDER BY lane, seq LIMIT ${pageSize}
      ), leased AS (
        UPDATE txscope_outbox SET relay = ?, due_at_ms = ${expiry}
        WHERE ctid = ANY (ARRAY (SELECT DISTINCT ON (lane) place FROM page ORDER BY lane, seq))
          AND due_at_ms <= ${NOW}
        RETURNING lane
      )
      SELECT seq, lane, attempts, id, topic, message_key,
        CASE WHEN lane IN (SELECT lane FROM leased) THEN payload END AS payload
      FROM page ORDER BY lane, seq`
}
