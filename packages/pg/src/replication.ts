import type { Replication, Send } from 'txscope/driver'
import { sqlState } from './classify.js'
import { reader } from './sql/syntax.js'

/** A place in one history of one cluster. After a failover two servers can count the same numbers for different work. */
interface LogPosition {
  readonly cluster: string
  readonly timeline: number
  readonly lsn: bigint
}

const CLUSTER = '(SELECT system_identifier::text FROM pg_catalog.pg_control_system())'

// This reads the log's insert position, because its write position can trail a commit with synchronous_commit off.
const POSITION =
  `SELECT ${CLUSTER} AS cluster, pg_catalog.pg_walfile_name(lsn) AS file, (lsn - '0/0')::text AS lsn, ` +
  "pg_catalog.current_setting('wal_block_size') AS page, " +
  "pg_catalog.pg_size_bytes(pg_catalog.current_setting('wal_segment_size'))::text AS segment " +
  'FROM pg_catalog.pg_current_wal_insert_lsn() AS lsn'

// The control file names a timeline only once the standby has reached it. An old value just sends reads to the primary.
const REPLAYED =
  `SELECT ${CLUSTER} AS cluster, (pg_catalog.pg_last_wal_replay_lsn() - '0/0')::text AS lsn, GREATEST(` +
  '(SELECT timeline_id FROM pg_catalog.pg_control_checkpoint()), ' +
  '(SELECT min_recovery_end_timeline FROM pg_catalog.pg_control_recovery()))::text AS timeline ' +
  'WHERE pg_catalog.pg_is_in_recovery()'

// A connection that the pool's own options made read-only is not demoted: a new one would be read-only too.
const IS_DEMOTED =
  'SELECT 1 WHERE pg_catalog.pg_is_in_recovery() OR CASE ' +
  "WHEN pg_catalog.current_setting('transaction_read_only') = 'on' THEN NOT EXISTS (SELECT 1 FROM pg_catalog.pg_settings " +
  "WHERE name = 'default_transaction_read_only' AND source = 'client') END"

/** The bytes before the first record of a page, and of the first page of a file. */
const PAGE_HEADER = 24n
const SEGMENT_HEADER = 40n

/** A feature that a standby lacks, such as an unlogged table, and a function that does not run during recovery. */
const NOT_ON_A_STANDBY = new Set(['0A000', '55000'])

const READS = new Set(['select', 'with', 'table', 'values', 'show'])
const LEAVES_STATE = /set_config|advisory|;\s*\S/i

/** Streaming replication. */
export const replication: Replication<LogPosition> = {
  async position(send) {
    const { cluster = '', file = '', lsn = '', page = '', segment = '' } = (await ask(send, POSITION)) ?? {}
    const next = BigInt(lsn)
    // Where the last record ends with its page, the next will start behind a header, and replay stops short of that.
    const header = next % BigInt(segment) < BigInt(page) ? SEGMENT_HEADER : PAGE_HEADER
    const end = next % BigInt(page) === header ? next - header : next
    return { cluster, timeline: Number.parseInt(file.slice(0, 8), 16), lsn: end }
  },

  async hasReached({ cluster, timeline, lsn }, send) {
    const replayed = await ask(send, REPLAYED)
    return replayed?.cluster === cluster && Number(replayed.timeline) === timeline && BigInt(replayed.lsn ?? 0) >= lsn
  },

  isDemoted: async (send) => (await ask(send, IS_DEMOTED)) !== undefined,
  needsPrimary: (error) => NOT_ON_A_STANDBY.has(sqlState(error) ?? ''),
  isPlainRead: ({ sql }) => READS.has(reader.verb(sql)) && !LEAVES_STATE.test(sql),
}

async function ask(send: Send, sql: string): Promise<Partial<Record<string, string>> | undefined> {
  return (await send({ sql, isInternal: true })).rows[0] as Record<string, string> | undefined
}
