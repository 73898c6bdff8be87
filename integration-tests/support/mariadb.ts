import { randomBytes } from 'node:crypto'
import { setTimeout } from 'node:timers/promises'
import { findMariadb, type OptionalServer } from '@txscope/local-servers'
import { createConnection, type Connection, type Pool, type PoolOptions } from 'mysql2/promise'
import { afterAll, beforeEach, inject, vi } from 'vitest'
import { createMariadbDatabase } from './mariadb-admin.js'
import { WatchedMariadbPool } from './mariadb-pool.js'
import type { MariadbRun } from './mariadb-setup.js'
import { startRelay, type Relay } from './relay.js'

type Cleanup = () => unknown

export interface MariadbOptions {
  /** A server of the file's own, in place of the run's. */
  serverUrl?: string
  /** How long a connection may take to come back after a test before it counts as leaked. */
  settleMs?: number
}

/** InnoDB renews its list of transactions only when nobody has read it for 100 ms. */
const TRANSACTION_LIST_AGE_MS = 110

/** For `describe.skipIf(mariadb.missing)(mariadb.title('…'), …)`. */
export const mariadb: OptionalServer = process.env.TXSCOPE_TEST_MYSQL_URL
  ? { missing: false, title: (suite) => suite }
  : findMariadb()

/**
 * Gives the test file an empty database, which lasts as long as its server or the run. Await it at the top of the
 * file; if `mariadb.missing`, it connects to nothing. A test fails if it leaves a connection of one of the database's
 * pools checked out, in a transaction or with a named lock, or a statement running.
 */
export async function useMariadb({ serverUrl, settleMs = 5_000 }: MariadbOptions = {}): Promise<TestMariadb> {
  const run = inject('mariadb')
  const name = run.databasePrefix + randomBytes(4).toString('hex')
  if (mariadb.missing) return new TestMariadb(name, 'mysql://127.0.0.1:1/missing', settleMs)

  const database = new TestMariadb(name, await createMariadbDatabase(serverUrl ?? (await urlOf(run)), name), settleMs)
  beforeEach(({ onTestFinished }) => {
    database.beginTest()
    onTestFinished(() => database.endTest())
  })
  afterAll(() => database.close())
  return database
}

/** The URL of the run's server, which starts if it has not yet. */
export async function urlOf(run: MariadbRun): Promise<string> {
  if ('url' in run) return run.url
  const response = await fetch(run.starter)
  if (!response.ok) throw new Error(await response.text())
  return `mysql://root:${run.password}@127.0.0.1:${await response.text()}/`
}

/** What is made during a test is closed after that test, and anything else after the file. */
export class TestMariadb {
  readonly name: string
  readonly url: string
  readonly #settleMs: number
  readonly #observer: WatchedMariadbPool
  readonly #pools = new Set<WatchedMariadbPool>()
  readonly #relays = new Set<Relay>()
  readonly #fileCleanups: Cleanup[] = []
  #test: { rivals: Connection[]; cleanups: Cleanup[] } | undefined

  constructor(name: string, url: string, settleMs: number) {
    this.name = name
    this.url = url
    this.#settleMs = settleMs
    this.#observer = new WatchedMariadbPool({ uri: url, connectionLimit: 4, multipleStatements: true })
  }

  /** Runs SQL on an independent connection and resolves to the rows. It may be several statements: the last counts. */
  async query<Row = Record<string, unknown>>(sql: string, params?: unknown[]): Promise<Row[]> {
    const [result, fields] = await this.#observer.pool.query(sql, params)
    const several = fields?.some((entry) => entry === undefined || Array.isArray(entry))
    const rows: unknown = several ? (result as unknown[]).at(-1) : result
    return Array.isArray(rows) ? rows : []
  }

  /** The first column of each row of `query`. */
  async column<Value = unknown>(sql: string, params?: unknown[]): Promise<Value[]> {
    return (await this.query(sql, params)).map((row) => Object.values(row)[0] as Value)
  }

  /** The first column of the first row of `query`. */
  async value<Value = unknown>(sql: string, params?: unknown[]): Promise<Value | undefined> {
    return (await this.column<Value>(sql, params))[0]
  }

  /** A promise pool on this database, unless `options` has another `uri`. Its `pool` is the callback pool. */
  pool(options: PoolOptions = {}): Pool {
    const watched = new WatchedMariadbPool({ uri: this.url, ...options })
    this.#pools.add(watched)
    this.defer(() => {
      this.#pools.delete(watched)
      return watched.close()
    })
    return watched.pool
  }

  /** A connection for the test to play a rival with. What it still holds when the test ends is no leak. */
  async connect(): Promise<Connection> {
    const connection = await createConnection({ uri: this.url, multipleStatements: true })
    connection.on('error', () => {}) // Its next statement rejects.
    if (this.#test) this.#test.rivals.push(connection)
    else this.defer(() => connection.destroy())
    return connection
  }

  /** A relay in front of this database. Use its `url` as a pool's `uri`. */
  async relay(): Promise<Relay> {
    const target = new URL(this.url)
    target.port ||= '3306'
    const relay = await startRelay(target.href)
    this.#relays.add(relay)
    this.defer(() => {
      this.#relays.delete(relay)
      return relay.close()
    })
    return relay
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

  /** Runs `cleanup` after the check for leaks, and before the cleanups that were registered earlier. */
  defer(cleanup: Cleanup): void {
    ;(this.#test?.cleanups ?? this.#fileCleanups).push(cleanup)
  }

  beginTest(): void {
    this.#test = { rivals: [], cleanups: [] }
  }

  async endTest(): Promise<void> {
    const { rivals = [], cleanups = [] } = this.#test ?? {}
    this.#test = undefined
    for (const rival of rivals) rival.destroy()
    // Behind a silent link the server cannot know that its client has gone.
    for (const relay of this.#relays) relay.restore()
    try {
      await this.#expectNoLeaks()
    } finally {
      await runInReverse(cleanups)
    }
  }

  async close(): Promise<void> {
    await runInReverse([() => this.#observer.close(), ...this.#fileCleanups])
  }

  async #expectNoLeaks(): Promise<void> {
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

async function runInReverse(cleanups: Cleanup[]): Promise<void> {
  const failures: unknown[] = []
  for (const cleanup of cleanups.toReversed()) {
    try {
      await cleanup()
    } catch (error) {
      failures.push(error)
    }
  }
  if (failures.length > 0) throw new AggregateError(failures, 'Cleaning up after the test failed.')
}
