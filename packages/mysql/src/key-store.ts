import { migrationSql, type KeyRecord, type KeyStore, type StoredFormat } from 'txscope/driver'
import { runRoutine } from './connection/routine.js'
import { CREATE_LOCK_TABLE } from './locks/galera.js'
import { quote } from './quote.js'

const TABLE = 'txscope_idempotency_keys'
const IS_KEY = 'namespace = ? AND idempotency_key = ?'
const IS_OLD = 'created_at <= UTC_TIMESTAMP(6) - INTERVAL ? MICROSECOND'
/** A date further back than the calendar goes would be an error. */
const MAX_AGE_MS = 200 * 365 * 24 * 60 * 60 * 1000

// All text is kept as its UTF-8 bytes: a collation would equate keys that differ in case or in trailing spaces, and
// the connection's character set may not hold every character.
function formatOf(table: string, hasLockTable: boolean): StoredFormat {
  return {
    name: 'idempotency',
    migrations: [
      [
        `CREATE TABLE IF NOT EXISTS ${table} (
  namespace VARBINARY(255) NOT NULL,
  idempotency_key VARBINARY(255) NOT NULL,
  fingerprint VARBINARY(64) NOT NULL,
  token VARBINARY(36) NOT NULL,
  result LONGBLOB,
  claims BIGINT NOT NULL DEFAULT 1,
  created_at DATETIME(6) NOT NULL,
  PRIMARY KEY (namespace, idempotency_key),
  INDEX ${TABLE}_age (created_at)
) ENGINE = InnoDB`,
        ...(hasLockTable ? [CREATE_LOCK_TABLE] : []),
      ],
    ],
  }
}

/**
 * The SQL statements that `txm.migrate()` runs, for use in your own migration tool. They create the table of
 * idempotency keys, and `txscope_locks`, which stays empty and carries locks across a Galera cluster. Each is safe to
 * run twice.
 *
 * @example
 * for (const statement of idempotencySql) await pool.query(statement)
 */
export const idempotencySql: readonly string[] = migrationSql(formatOf(TABLE, true))

/** Galera's table of locks stays in the pool's own database, where every statement looks for it, if the pool has one. */
export function keyStoreIn(schema: string | undefined, poolDatabase: string | undefined): KeyStore {
  const table = schema === undefined ? TABLE : `${quote(schema)}.${TABLE}`
  return {
    format: formatOf(table, schema === undefined || Boolean(poolDatabase)),

    claim(record, send) {
      const { fingerprint, token, result } = record
      // InnoDB skips an update that changes nothing, so a claim has to count itself to reach replicas and other nodes.
      const sql = `INSERT INTO ${table} (namespace, idempotency_key, fingerprint, token, result, created_at)
      VALUES (?, ?, ?, ?, ?, UTC_TIMESTAMP(6)) ON DUPLICATE KEY UPDATE claims = claims + 1`
      return runRoutine(send, sql, async ({ link }) => {
        const key = identity(record)
        if ((await link.write(sql, [...key, ...[fingerprint, token, result].map(bytes)])) === 1) return record
        // A locking read sees the latest row, and does not start the transaction's snapshot.
        const [stored] = await link.read<{ fingerprint: Buffer; token: Buffer; result: Buffer | null }>(
          `SELECT fingerprint, token, result FROM ${table} WHERE ${IS_KEY} FOR UPDATE`,
          key,
        )
        return {
          fingerprint: String(stored?.fingerprint),
          token: String(stored?.token),
          result: stored?.result?.toString() ?? null,
        }
      })
    },

    async saveResult(record, send) {
      const sql = `UPDATE ${table} SET result = ? WHERE ${IS_KEY}`
      await runRoutine(send, sql, ({ link }) => link.write(sql, [bytes(record.result), ...identity(record)]))
    },

    async withdraw(record, send) {
      const sql = `DELETE FROM ${table} WHERE ${IS_KEY}`
      await runRoutine(send, sql, ({ link }) => link.write(sql, identity(record)))
    },

    // A DELETE by age would lock the index up to the newest key, and wait for the scope that is inserting it.
    purge(olderThanMs, limit, send) {
      const age = Math.round(Math.min(olderThanMs, MAX_AGE_MS) * 1000)
      return runRoutine(send, `DELETE FROM ${table} WHERE ${IS_OLD}`, async ({ link }) => {
        const old = await link.read<{ namespace: Buffer; idempotency_key: Buffer }>(
          `SELECT namespace, idempotency_key FROM ${table} WHERE ${IS_OLD} ORDER BY created_at LIMIT ?`,
          [age, limit],
        )
        if (old.length === 0) return 0
        return link.write(
          `DELETE ${table} FROM ${table} FORCE INDEX (PRIMARY) WHERE (${old.map(() => IS_KEY).join(' OR ')}) AND ${IS_OLD}`,
          [...old.flatMap((row) => [row.namespace, row.idempotency_key]), age],
        )
      })
    },
  }
}

function identity({ namespace, key }: KeyRecord): Buffer[] {
  return [Buffer.from(namespace), Buffer.from(key)]
}

function bytes(text: string | null): Buffer | null {
  return text === null ? null : Buffer.from(text)
}
