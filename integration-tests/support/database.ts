import { randomBytes } from 'node:crypto'
import { setTimeout } from 'node:timers/promises'
import pg from 'pg'
import { afterAll, beforeEach, inject, vi } from 'vitest'
import { clearServerLeaks, findServerLeaks } from './leaks.js'
import { startRelay, type Relay } from './relay.js'
import { createDatabase } from './server-admin.js'
import { WatchedPool } from './watched-pool.js'

type Cleanup = () => unknown

export interface DatabaseOptions {
  /** A server of the file's own, in place of the run's. */
  serverUrl?: string
  /** How long a connection may take to come back after a test before it counts as leaked. */
  settleMs?: number
}

/**
 * Gives the test file an empty database, which lasts as long as its server or the run. Await it at the top of the
 * file. A test fails if it leaves a connection checked out, a transaction open or prepared, or a lock held.
 */
export async function useDatabase({ serverUrl, settleMs = 5_000 }: DatabaseOptions = {}): Promise<TestDatabase> {
  const run = inject('postgres')
  const name = run.databasePrefix + randomBytes(4).toString('hex')
  const database = new TestDatabase(name, await createDatabase(serverUrl ?? run.url, name), settleMs)
  beforeEach(({ onTestFinished }) => {
    database.beginTest()
    onTestFinished(() => database.endTest())
  })
  afterAll(() => database.close())
  return database
}

/** What is made during a test is closed after that test, and anything else after the file. */
export class TestDatabase {
  readonly name: string
  readonly url: string
  readonly #settleMs: number
  readonly #observer: WatchedPool
  readonly #pools = new Set<WatchedPool>()
  readonly #relays = new Set<Relay>()
  readonly #fileCleanups: Cleanup[] = []
  #test: { clients: pg.Client[]; cleanups: Cleanup[] } | undefined

  constructor(name: string, url: string, settleMs: number) {
    this.name = name
    this.url = url
    this.#settleMs = settleMs
    this.#observer = new WatchedPool({ connectionString: url, max: 4 })
  }

  /** Runs SQL on an independent connection and resolves to the rows. Without `params` it may be several statements. */
  async query<Row extends pg.QueryResultRow = Record<string, unknown>>(
    sql: string,
    params?: unknown[],
  ): Promise<Row[]> {
    const results = await this.#observer.pool.query<Row>(sql, params)
    return [results].flat().at(-1)?.rows ?? []
  }

  /** The first column of each row of `query`. */
  async column<Value = unknown>(sql: string, params?: unknown[]): Promise<Value[]> {
    return (await this.query(sql, params)).map((row) => Object.values(row)[0] as Value)
  }

  /** The first column of the first row of `query`. */
  async value<Value = unknown>(sql: string, params?: unknown[]): Promise<Value | undefined> {
    return (await this.column<Value>(sql, params))[0]
  }

  /** A pool on this database, unless `config` has another `connectionString`. */
  pool(config: pg.PoolConfig = {}): pg.Pool {
    const watched = new WatchedPool({ connectionString: this.url, ...config })
    this.#pools.add(watched)
    this.defer(() => {
      this.#pools.delete(watched)
      return watched.close()
    })
    return watched.pool
  }

  /** A connection for the test to play a rival with. What it still holds when the test ends is no leak. */
  async connect(): Promise<pg.Client> {
    const client = new pg.Client(this.url)
    client.on('error', () => {}) // Its next statement rejects.
    if (this.#test) this.#test.clients.push(client)
    else this.defer(() => client.end())
    await client.connect()
    return client
  }

  /** A relay in front of this database. Use its `url` as a pool's `connectionString`. */
  async relay(): Promise<Relay> {
    const relay = await startRelay(this.url)
    this.#relays.add(relay)
    this.defer(() => {
      this.#relays.delete(relay)
      return relay.close()
    })
    return relay
  }

  /** Resolves once the server says that at least `count` connections to this database wait for a lock. */
  async untilBlocked(count = 1): Promise<void> {
    const sql = `select count(*)::int from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`
    await vi.waitUntil(async () => ((await this.value<number>(sql)) ?? 0) >= count, { timeout: 20_000, interval: 10 })
  }

  /** Runs `cleanup` after the check for leaks, and before the cleanups that were registered earlier. */
  defer(cleanup: Cleanup): void {
    ;(this.#test?.cleanups ?? this.#fileCleanups).push(cleanup)
  }

  beginTest(): void {
    this.#test = { clients: [], cleanups: [] }
  }

  async endTest(): Promise<void> {
    const { clients = [], cleanups = [] } = this.#test ?? {}
    this.#test = undefined
    await Promise.all(clients.map((client) => client.end()))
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
      const onServer = await findServerLeaks(this.#observer.pool)
      const leaks = [...[...this.#pools].flatMap((pool) => pool.leaks()), ...onServer.map((leak) => leak.description)]
      if (leaks.length === 0) return
      if (Date.now() > deadline) {
        for (const pool of this.#pools) pool.reclaim()
        await clearServerLeaks(this.#observer.pool, onServer)
        throw new Error(`The test leaked:\n- ${leaks.join('\n- ')}`)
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
