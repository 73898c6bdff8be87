import type { Driver } from 'txscope/driver'
import { addressOf } from './address.js'
import { check, checkLimits } from './check.js'
import { classify } from './classify.js'
import { Client, type SqliteDatabase } from './client.js'
import { SqliteConnection } from './connection.js'
import { dialect } from './dialect.js'
import { Directive } from './directive.js'
import { keyStore } from './key-store.js'
import { lock } from './lock.js'
import { operations } from './operations.js'
import { scopedPool, type SqlitePool } from './scoped-pool.js'
import { sharedStateOf } from './shared-state.js'

/**
 * The driver for a better-sqlite3 `Database` or a `DatabaseSync` of `node:sqlite`. The database stays yours to
 * configure and to close. Send statements through `txm.pool` or an ORM: one that goes to `database` itself does not
 * wait its turn, and so lands in whichever transaction is open.
 *
 * @example
 * const database = new Database('app.db')
 * database.pragma('journal_mode = wal')
 * const txm = createTransactionManager({ driver: sqliteDriver(database) })
 */
export function sqliteDriver(database: SqliteDatabase): Driver<SqlitePool> {
  const client = new Client(database)
  const { turns, id } = sharedStateOf(database)
  return {
    system: 'sqlite',
    poolSize: 1,
    dialect,
    keys: keyStore,
    address: addressOf(database, id),
    connect: async () => new SqliteConnection(client, turns),
    createPool: scopedPool,
    classify,
    check,
    lock,
    pipelinesLocks: false,
    // One writer at a time, and a snapshot for each reader: whatever was asked for, this is what it gets.
    isolation: async () => 'serializable',

    operations,

    async adjust(adjustment, send) {
      checkLimits(adjustment)
      const { lockTimeoutMs, deferConstraints } = adjustment
      if (lockTimeoutMs !== undefined) await send({ sql: 'SELECT 1', native: new Directive({ lockTimeoutMs }) })
      // Never switched off again: that would make SQLite forget the violations that it has counted.
      if (deferConstraints === true) await send({ sql: 'PRAGMA defer_foreign_keys = ON' })
    },
  }
}
