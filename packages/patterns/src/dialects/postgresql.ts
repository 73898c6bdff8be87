import { createHash } from 'node:crypto'
import type { Statement, StoredFormat } from 'txscope/driver'
import type { PageRequest, PatternDialect, TwoPhaseDialect } from './dialect.js'
import { postgresqlKeyForm } from './key-forms.js'
import { insertDecision, laneIndex, sagaDialect } from './shared-sql.js'
import { tableNames, type Schema, type TableNames } from './table-names.js'

const NOW = "floor(date_part('epoch', statement_timestamp()) * 1000)::bigint"

/** The server can tell this size without fetching or decompressing the payload. */
const PAYLOAD_BYTES = 'octet_length(payload)'

/** The letters of "txob", read as a number. Two-part advisory keys never meet those of `advisoryLock`. */
const LOCK_CLASS = 0x74_78_6f_62

/** A decision that a crash could lose would be carried out by some participants only. A stronger setting is kept. */
const DURABLY =
  "RETURNING CASE WHEN current_setting('synchronous_commit') = 'off' THEN set_config('synchronous_commit', 'on', true) END"

const DESCRIBE_TRANSACTION = `SELECT current_user AS role, current_setting('search_path') AS path,
  current_setting('transaction_isolation') AS isolation, current_setting('transaction_read_only') AS read_only`

/** After this long the server ends the undecided entry of a coordinator whose machine has vanished. */
const VANISHED_MS = 60_000

/** A quoted name, such as a schema's, may have a question mark in it. */
const NAME_OR_PARAMETER = /"[^"]*"|\?/g

function outboxFormat(names: TableNames): StoredFormat {
  return {
    name: 'outbox',
    migrations: [
      [
        `CREATE TABLE IF NOT EXISTS ${names.outbox} (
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
        laneIndex(names),
      ],
    ],
  }
}

function twoPhaseFormat(names: TableNames): StoredFormat {
  return {
    name: 'two_phase',
    migrations: [
      [
        `CREATE TABLE IF NOT EXISTS ${names.identity} (one integer PRIMARY KEY CHECK (one = 1), id uuid NOT NULL)`,
        `INSERT INTO ${names.identity} VALUES (1, gen_random_uuid()) ON CONFLICT DO NOTHING`,
        `CREATE TABLE IF NOT EXISTS ${names.decisions} (id text PRIMARY KEY, participants text NOT NULL)`,
      ],
    ],
  }
}

export function postgresql(schema?: Schema): PatternDialect & { readonly twoPhase: TwoPhaseDialect } {
  const names = tableNames(schema)
  const lockSlots = `SELECT ${slotLocks(schema)} FROM unnest(?::int[]) AS slot ORDER BY slot`
  return {
    names,
    findRole: "SELECT 1 WHERE pg_catalog.current_setting('role') <> 'none'",
    now: NOW,
    statement,
    outbox: {
      format: outboxFormat(names),
      byLane: names.outbox,
      bySeq: names.outbox,
      deleteFrom: `DELETE FROM ${names.outbox}`,
      asyncCommit: { settings: { synchronous_commit: 'off' } },
      payloadBytes: PAYLOAD_BYTES,
      seqIn: (seqs) => `seq = ANY ('{${seqs.join()}}')`,
      maxSeqs: Infinity,
      lockSlots: (slots) => ({ sql: lockSlots, params: [slots] }),
      claimPage: (request) => claimPage(names, request),
      describeTransaction: DESCRIBE_TRANSACTION,
    },
    saga: sagaDialect(names),
    keyForm: postgresqlKeyForm,
    twoPhase: {
      format: twoPhaseFormat(names),
      readIdentity: { sql: `SELECT id, current_database() AS name FROM ${names.identity}` },
      proposalLimits: { idleTimeoutMs: VANISHED_MS },
      insertDecision: `${insertDecision(names)} ${DURABLY}`,
      upsertDecision: `${insertDecision(names)} ON CONFLICT (id) DO UPDATE SET participants = txscope_decisions.participants ${DURABLY}`,
      needsBranchLock: false,
    },
  }
}

/**
 * Advisory locks belong to the database, so each schema has a class of its own. A manager without `schema` may be writing
 * to the same table, as during a deploy. The shared lock takes turns with that one, and with no other schema.
 */
function slotLocks(schema: Schema | undefined): string {
  if (!schema) return `pg_advisory_xact_lock(${LOCK_CLASS}, slot)`
  // Negative, so that it is never LOCK_CLASS. Part of the format.
  const ownClass = -1 - (createHash('sha256').update(schema.name).digest().readUInt32BE() >>> 2)
  return `pg_advisory_xact_lock_shared(${LOCK_CLASS}, slot), pg_advisory_xact_lock(${ownClass}, slot)`
}

function statement(sql: string, params: readonly unknown[] = []): Statement {
  let position = 0
  const numbered = sql.replace(NAME_OR_PARAMETER, (text) => {
    if (text !== '?') return text
    position++
    return `$${position}`
  })
  return { sql: numbered, params, isInternal: true }
}

/**
 * This statement has no parameters, so the server plans it for the table's present size. An outbox can be empty one
 * moment and long the next.
 */
function claimPage(names: TableNames, { condition, pageSize, pageBytes, relay, expiry }: PageRequest): string {
  return `WITH page AS MATERIALIZED (
        SELECT ctid AS place, seq, lane, attempts, relay, id, topic, message_key, payload, ${PAYLOAD_BYTES} AS bytes
        FROM ${names.outbox} WHERE ${condition} ORDER BY lane, seq LIMIT ${pageSize}
      ), leased AS (
        UPDATE ${names.outbox} SET relay = '${relay}', due_at_ms = ${expiry}
        WHERE ctid = ANY (ARRAY (SELECT DISTINCT ON (lane) place FROM page ORDER BY lane, seq))
          AND due_at_ms <= ${NOW} AND (
            SELECT sum(bytes) - max(bytes) < ${pageBytes} AND set_config('synchronous_commit', 'off', true) = 'off' FROM page
          )
        RETURNING lane
      )
      SELECT seq, lane, attempts, relay, id, topic, message_key, bytes,
        CASE WHEN lane IN (SELECT lane FROM leased) THEN payload END AS payload
      FROM page ORDER BY lane, seq`
}
