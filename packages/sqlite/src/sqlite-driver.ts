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
 * Creates the driver for a better-sqlite3 `Database`, or for a `DatabaseSync` of `node:sqlite`. Pass it to
 * `createTransactionManager`. You still configure and close the database yourself.
 *
 * SQLite has one connection, so transactions take turns. Send every statement through `txm.pool` or an ORM. A statement
 * that goes to `database` directly does not wait for its turn, and lands in whichever transaction is open.
 *
 * @throws `InvalidOptionsError` if `database` is neither of the two, or is a `DatabaseSync` from before Node 22.16.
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
