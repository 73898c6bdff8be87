import type { TestDatabase } from '#support/database'
import { pgDriver, type PgDriverOptions } from '@txscope/pg'
import type { ConformanceTarget } from '@txscope/testing/conformance'
import type pg from 'pg'
import { documented } from './documented.js'

/** The harness closes the pools, after it has looked for leaks in them. */
export function postgresTarget(
  database: TestDatabase,
  config: pg.PoolConfig = {},
  options?: PgDriverOptions,
): ConformanceTarget {
  return {
    ...documented('PostgreSQL'),
    open: async (max) => ({ driver: pgDriver(database.pool({ ...config, max }), options) }),
    async openThroughRelay(max) {
      const relay = await database.relay()
      return { driver: pgDriver(database.pool({ ...config, max, connectionString: relay.url }), options), relay }
    },
    query: (sql) => database.query(sql),
    async isBlocked() {
      const sql = `select from pg_stat_activity where datname = current_database() and pg_blocking_pids(pid) <> '{}'`
      return (await database.query(sql)).length > 0
    },
    slowSql: 'select pg_sleep(60)',
    setting: { name: 'app.tenant', value: "7'; --", readSql: `select current_setting('app.tenant', true)` },
  }
}
