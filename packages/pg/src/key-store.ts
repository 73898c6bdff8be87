import { migrationSql, type KeyRecord, type KeyStore, type StoredFormat } from 'txscope/driver'
import { sqlState } from './classify.js'
import { quoteName } from './sql/quote.js'

const TABLE = 'txscope_idempotency_keys'

/** Older than any key, and still a time that the server can write down. */
const MAX_AGE_MS = 1e14

const MAX_PURGE_ATTEMPTS = 10

function formatOf(table: string): StoredFormat {
  return {
    name: 'idempotency',
    migrations: [
      [
        `CREATE TABLE IF NOT EXISTS ${table} (
  namespace text NOT NULL,
  key text NOT NULL,
  fingerprint text NOT NULL,
  token uuid NOT NULL,
  result text,
  created_at timestamptz NOT NULL DEFAULT now(),
  PRIMARY KEY (namespace, key)
)`,
        `CREATE INDEX IF NOT EXISTS ${TABLE}_created_at ON ${table} (created_at)`,
      ],
    ],
  }
}

/**
 * The SQL statements that create the table of idempotency keys. Use them in your own migration tool in place of calling
 * `txm.migrate()`. Each is safe to run twice.
 *
 * @example
 * for (const statement of idempotencySql) await pool.query(statement)
 */
export const idempotencySql: readonly string[] = migrationSql(formatOf(TABLE))

/** The idempotency table on PostgreSQL. */
export function keyStoreIn(schema: string | undefined): KeyStore {
  const table = schema === undefined ? TABLE : quoteName([schema, TABLE])
  return {
    format: formatOf(table),

    async claim({ namespace, key, fingerprint, token, result }, send) {
      // The update changes nothing, but its commit waits for a synchronous standby, which a mere read's would not.
      const { rows } = await send({
        sql:
          `INSERT INTO ${table} AS stored (namespace, key, fingerprint, token, result) VALUES ($1, $2, $3, $4, $5) ` +
          'ON CONFLICT (namespace, key) DO UPDATE SET token = stored.token ' +
          'RETURNING fingerprint, token::text AS token, result',
        params: [namespace, key, fingerprint, token, result],
        isInternal: true,
      })
      return rows[0] as Pick<KeyRecord, 'fingerprint' | 'token' | 'result'>
    },

    async saveResult({ namespace, key, result }, send) {
      await send({
        sql: `UPDATE ${table} SET result = $3 WHERE namespace = $1 AND key = $2`,
        params: [namespace, key, result],
        isBuffered: true,
      })
    },

    async purge(olderThanMs, limit, send) {
      const statement = {
        sql:
          `WITH old AS MATERIALIZED (SELECT namespace, key FROM ${table} ` +
          "WHERE created_at < now() - $1::float8 * interval '1 millisecond' " +
          'ORDER BY created_at LIMIT $2 FOR UPDATE SKIP LOCKED) ' +
          `DELETE FROM ${table} AS stored USING old WHERE stored.namespace = old.namespace AND stored.key = old.key`,
        params: [Math.min(olderThanMs, MAX_AGE_MS), limit],
      }
      for (let attempt = 1; ; attempt++) {
        try {
          return (await send(statement)).rowCount
        } catch (error) {
          // Where the pool's default level is above read committed, a key that was just replayed or purged is a conflict.
          if (sqlState(error) !== '40001' || attempt === MAX_PURGE_ATTEMPTS) throw error
        }
      }
    },
  }
}
