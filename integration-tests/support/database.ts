import { randomBytes } from 'node:crypto'
import { setTimeout } from 'node:timers/promises'
import pg from 'pg'
import { inject, vi } from 'vitest'
import { clearServerLeaks, findServerLeaks } from './leaks.js'
import { createDatabase } from './server-admin.js'
import { WatchedPool } from './watched-pool.js'
import { ServerDatabase, type DatabaseOptions } from './server-database.js'

/**
 * Gives the test file an empty database, which lasts as long as its server or the run. Await it at the top of the
 * file. A test fails if it leaves a connection checked out, a transaction open or prepared, or a lock held.
 */
export async function useDatabase({ serverUrl, settleMs = 5_000 }: DatabaseOptions = {}): Promise<TestDatabase> {
  const run = inject('postgres')
  const name = run.databasePrefix + randomBytes(4).toString('hex')
  return new TestDatabase(name, await createDatabase(serverUrl ?? run.url, name), settleMs).followTests()
}

export class TestDatabase extends ServerDatabase {
  readonly #settleMs: number
  readonly #observer: WatchedPool
  readonly #pools = new Set<WatchedPool>()

  constructor(name: string, url: string, settleMs: number) {
    super(name, url, 5432)
    this.#settleMs = settleMs
    this.#observer = new WatchedPool({ connectionString: url, max: 4 })
    this.defer(() => this.#observer.close())
  }

  /** Runs SQL on an independent connection and resolves to the rows. Without `params` it may be several statements. */
  async query<Row = Record<string, unknown>>(sql: string, params?: unknown[]): Promise<Row[]> {
    const results = await this.#observer.pool.query(sql, params)
    return [results].flat().at(-1)?.rows ?? []
  }

  /** A pool on this database, unless `config` has another `connectionString`. */
  pool(config: pg.PoolConfig = {}): pg.Pool {
    return this.keep(this.#pools, new WatchedPool({ connectionString: this.url, ...config })).pool
  }

  /** A connection for the test to play a rival with. What it still holds when the test ends is no leak. */
  async connect(): Promise<pg.Client> {
    const client = new pg.Client(this.url)
    client.on('error', () => {}) // Its next statement rejects.
    this.deferRival(() => client.end())
    await client.connect()
    return client
  }

  /** Resolves once the server says that at least `count` connections to this database wait for a lock. */
  async untilBlocked(count = 1): Promise<void> {
    const sql = `select count(*)::int from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`
    await vi.waitUntil(async () => ((await this.value<number>(sql)) ?? 0) >= count, { timeout: 20_000, interval: 10 })
  }

  protected async expectNoLeaks(): Promise<void> {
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
