import { migrationSql, type KeyRecord, type KeyStore, type StoredFormat } from 'txscope/driver'

const NOW_MS = `CAST(unixepoch('subsec') * 1000 AS INTEGER)`

const format: StoredFormat = {
  name: 'idempotency',
  migrations: [
    [
      `CREATE TABLE IF NOT EXISTS txscope_idempotency_keys (
  namespace TEXT NOT NULL,
  key TEXT NOT NULL,
  fingerprint TEXT NOT NULL,
  token TEXT NOT NULL,
  result TEXT,
  created_at_ms INTEGER NOT NULL,
  PRIMARY KEY (namespace, key)
)`,
      'CREATE INDEX IF NOT EXISTS txscope_idempotency_keys_age ON txscope_idempotency_keys (created_at_ms)',
    ],
  ],
}

/**
 * The statements with which `txm.migrate()` creates the table of idempotency keys, for your own migration tool. Each is
 * safe to run twice.
 */
export const idempotencySql: readonly string[] = migrationSql(format)

export const keyStore: KeyStore = {
  format,

  async claim({ namespace, key, fingerprint, token, result }, send) {
    const { rows } = await send({
      sql: `INSERT INTO txscope_idempotency_keys (namespace, key, fingerprint, token, result, created_at_ms)
        VALUES (?, ?, ?, ?, ?, ${NOW_MS})
        ON CONFLICT (namespace, key) DO UPDATE SET token = token
        RETURNING fingerprint, token, result`,
      params: [namespace, key, fingerprint, token, result],
      isInternal: true,
    })
    return rows[0] as Pick<KeyRecord, 'fingerprint' | 'token' | 'result'>
  },

  async saveResult({ namespace, key, result }, send) {
    await send({
      sql: 'UPDATE txscope_idempotency_keys SET result = ? WHERE namespace = ? AND key = ?',
      params: [result, namespace, key],
    })
  },

  async purge(olderThanMs, limit, send) {
    const { rowCount } = await send({
      sql: `DELETE FROM txscope_idempotency_keys WHERE rowid IN (
        SELECT rowid FROM txscope_idempotency_keys WHERE created_at_ms <= ${NOW_MS} - ? LIMIT ?)`,
      params: [olderThanMs, limit],
    })
    return rowCount
  },
}
