import type { Statement, StoredFormat } from 'txscope/driver'
import type { PageRequest, PatternDialect } from './dialect.js'
import { postgresqlKeyForm } from './key-forms.js'
import { INSERT_DECISION, LANE_INDEX, SAGA } from './shared-sql.js'

const NOW = "floor(date_part('epoch', statement_timestamp()) * 1000)::bigint"

/** It need not fetch or unpack the payload. */
const PAYLOAD_BYTES = 'octet_length(payload)'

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
    byLane: 'txscope_outbox',
    bySeq: 'txscope_outbox',
    deleteFrom: 'DELETE FROM txscope_outbox',
    asyncCommit: { settings: { synchronous_commit: 'off' } },
    payloadBytes: PAYLOAD_BYTES,
    seqIn: (seqs) => `seq = ANY ('{${seqs.join()}}')`,
    maxSeqs: Infinity,
    async lockSlots(query, slots) {
      await query(`SELECT pg_advisory_xact_lock(${LOCK_CLASS}, slot) FROM unnest(?::int[]) AS slot ORDER BY slot`, [
        slots,
      ])
    },
    claimPage,
  },
  saga: SAGA,
  keyForm: postgresqlKeyForm,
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
  return {
    sql: sql.split('?').reduce((head, part, position) => `${head}$${position}${part}`),
    params,
    isInternal: true,
  }
}

function claimPage({ condition, pageSize, pageBytes, expiry }: PageRequest): string {
  return `WITH page AS MATERIALIZED (
        SELECT * FROM (
          SELECT *, sum(bytes) OVER (ORDER BY lane, seq ROWS UNBOUNDED PRECEDING) AS total FROM (
            SELECT ctid AS place, seq, lane, attempts, relay, id, topic, message_key, payload, ${PAYLOAD_BYTES} AS bytes
            FROM txscope_outbox WHERE ${condition} ORDER BY lane, seq LIMIT ${pageSize}
          ) AS counted
        ) AS weighed WHERE total - bytes < ${pageBytes}
      ), leased AS (
        UPDATE txscope_outbox SET relay = ?, due_at_ms = ${expiry}
        WHERE ctid = ANY (ARRAY (SELECT DISTINCT ON (lane) place FROM page ORDER BY lane, seq))
          AND due_at_ms <= ${NOW}
        RETURNING lane
      )
      SELECT seq, lane, attempts, relay, id, topic, message_key, bytes,
        CASE WHEN lane IN (SELECT lane FROM leased) THEN payload END AS payload
      FROM page ORDER BY lane, seq`
}
