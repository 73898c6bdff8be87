import { randomBytes } from 'node:crypto'
import { setTimeout } from 'node:timers/promises'
import { findMariadb, markMysqlUse, mysqlFlavour, type OptionalServer } from '@txscope/local-servers'
import { createConnection, type Connection, type Pool, type PoolOptions } from 'mysql2/promise'
import { inject, vi } from 'vitest'
import { createMariadbDatabase } from './mariadb-admin.js'
import { WatchedMariadbPool } from './mariadb-pool.js'
import type { MariadbRun } from './mariadb-setup.js'
import { ServerDatabase, type DatabaseOptions } from './server-database.js'

/** InnoDB renews its list of transactions only when nobody has read it for 100 ms. */
const TRANSACTION_LIST_AGE_MS = 110

/** For `describe.skipIf(mariadb.missing)(mariadb.title('…'), …)`. */
export const mariadb: OptionalServer = process.env.TXSCOPE_TEST_MYSQL_URL
  ? { missing: false, title: (suite) => suite }
  : findMariadb()

/** Whether the run's server may be Oracle's MySQL, for a test of what only MariaDB has. */
export const mayBeMysql = Boolean(process.env.TXSCOPE_TEST_MYSQL_URL) || mysqlFlavour.name === 'MySQL'

/**
 * Gives the test file an empty database, which lasts as long as its server or the run. Await it at the top of the
 * file; if `mariadb.missing`, it connects to nothing. A test fails if it leaves a connection of one of the database's
 * pools checked out, in a transaction or with a named lock, or a statement running.
 */
export async function useMariadb({ serverUrl, settleMs = 5_000 }: DatabaseOptions = {}): Promise<TestMariadb> {
  const run = inject('mariadb')
  const name = run.databasePrefix + randomBytes(4).toString('hex')
  if (mariadb.missing) return new TestMariadb(name, 'mysql://127.0.0.1:1/missing', settleMs)

  return new TestMariadb(
    name,
    await createMariadbDatabase(serverUrl ?? (await urlOf(run)), name),
    settleMs,
  ).followTests()
}

/** The URL of the run's server, which starts if it has not yet. */
export async function urlOf(run: MariadbRun): Promise<string> {
  markMysqlUse()
  if ('url' in run) return run.url
  const response = await fetch(run.starter)
  if (!response.ok) throw new Error(await response.text())
  return `mysql://root:${run.password}@127.0.0.1:${await response.text()}/`
}

export class TestMariadb extends ServerDatabase {
  readonly #settleMs: number
  readonly #observer: WatchedMariadbPool
  readonly #pools = new Set<WatchedMariadbPool>()

  constructor(name: string, url: string, settleMs: number) {
    super(name, url, 3306)
    this.#settleMs = settleMs
    this.#observer = new WatchedMariadbPool({ uri: url, connectionLimit: 4, multipleStatements: true })
    this.defer(() => this.#observer.close())
  }

  /** Runs SQL on an independent connection and resolves to the rows. It may be several statements: the last counts. */
  async query<Row = Record<string, unknown>>(sql: string, params?: unknown[]): Promise<Row[]> {
    const [result, fields] = await this.#observer.pool.query(sql, params)
    const several = fields?.some((entry) => entry === undefined || Array.isArray(entry))
    const rows: unknown = several ? (result as unknown[]).at(-1) : result
    return Array.isArray(rows) ? rows : []
  }

  /** A promise pool on this database, unless `options` has another `uri`. Its `pool` is the callback pool. */
  pool(options: PoolOptions = {}): Pool {
    return this.keep(this.#pools, new WatchedMariadbPool({ uri: this.url, ...options })).pool
  }

  /** A connection for the test to play a rival with. What it still holds when the test ends is no leak. */
  async connect(): Promise<Connection> {
    const connection = await createConnection({ uri: this.url, multipleStatements: true })
    connection.on('error', () => {}) // Its next statement rejects.
    this.deferRival(() => connection.destroy())
    return connection
  }

  /** False on Oracle's MySQL. */
  async isMariadb(): Promise<boolean> {
    return String(await this.value('select version()')).includes('MariaDB')
  }

  /** Resolves once the server says that at least `count` connections to this database wait for a lock. */
  async untilBlocked(count = 1): Promise<void> {
    const sql = `
      select count(*) from information_schema.processlist
      where db = database() and (state = 'User lock' or state like 'Waiting for%lock' or id in (
        select trx_mysql_thread_id from information_schema.innodb_trx where trx_state = 'LOCK WAIT' and trx_query = info))`
    const deadline = Date.now() + 30_000
    while (Number(await this.value(sql)) < count) {
      if (Date.now() > deadline) throw new Error(`Fewer than ${count} connection(s) came to wait for a lock.`)
      // Other files poll too, so the gaps must vary for one of them to be long enough.
      await setTimeout(TRANSACTION_LIST_AGE_MS * (1 + 2 * Math.random()))
    }
  }

  /** Resolves once the server has forgotten the connection with this id. */
  async untilGone(connectionId: number): Promise<void> {
    const sql = 'select count(*) from information_schema.processlist where id = ?'
    await vi.waitUntil(async () => Number(await this.value(sql, [connectionId])) === 0, {
      timeout: 20_000,
      interval: 10,
    })
  }

  protected async expectNoLeaks(): Promise<void> {
    const deadline = Date.now() + this.#settleMs
    for (;;) {
      const inPools = await Promise.all([...this.#pools].map((pool) => pool.leaks()))
      const running = await this.query<{ id: number; info: string }>(
        `select id as id, info as info from information_schema.processlist
         where db = database() and id <> connection_id() and command in ('Query', 'Execute')`,
      )
      const lasting = inPools.flatMap((leaks) => leaks.lasting)
      const passing = [
        ...inPools.flatMap((leaks) => leaks.passing),
        ...running.map(({ info }) => `still runs: ${info}`),
      ]
      if (lasting.length + passing.length === 0) return
      if (lasting.length > 0 || Date.now() > deadline) {
        for (const pool of this.#pools) pool.reclaim()
        await Promise.allSettled(running.map(({ id }) => this.query('kill ?', [id])))
        throw new Error(`The test leaked:\n- ${[...lasting, ...passing].join('\n- ')}`)
      }
      await setTimeout(20)
    }
  }
}
