import { afterAll, beforeEach } from 'vitest'
import { startRelay, type Relay } from './relay.js'

type Cleanup = () => unknown

export interface DatabaseOptions {
  /** A server of the file's own, in place of the run's. */
  serverUrl?: string
  /** How long a connection may take to come back after a test before it counts as leaked. */
  settleMs?: number
}

/** A test file's database on a server. What is made during a test is closed after that test, and the rest after the file. */
export abstract class ServerDatabase {
  readonly name: string
  readonly url: string
  readonly #defaultPort: number
  readonly #relays = new Set<Relay>()
  readonly #fileCleanups: Cleanup[] = []
  #test: { rivals: Cleanup[]; cleanups: Cleanup[] } | undefined

  constructor(name: string, url: string, defaultPort: number) {
    this.name = name
    this.url = url
    this.#defaultPort = defaultPort
  }

  /** Runs SQL on an independent connection and resolves to the rows. Of several statements, the last counts. */
  abstract query<Row = Record<string, unknown>>(sql: string, params?: unknown[]): Promise<Row[]>

  /** Throws if the test has left something behind, and clears it away for the next. */
  protected abstract expectNoLeaks(): Promise<void>

  /** The first column of each row of `query`. */
  async column<Value = unknown>(sql: string, params?: unknown[]): Promise<Value[]> {
    return (await this.query(sql, params)).map((row) => Object.values(row)[0] as Value)
  }

  /** The first column of the first row of `query`. */
  async value<Value = unknown>(sql: string, params?: unknown[]): Promise<Value | undefined> {
    return (await this.column<Value>(sql, params))[0]
  }

  /** A relay in front of this database. Connect a pool to its `url`. */
  async relay(): Promise<Relay> {
    const target = new URL(this.url)
    target.port ||= String(this.#defaultPort)
    return this.keep(this.#relays, await startRelay(target.href))
  }

  /** Runs `cleanup` after the check for leaks, and before the cleanups that were registered earlier. */
  defer(cleanup: Cleanup): void {
    ;(this.#test?.cleanups ?? this.#fileCleanups).push(cleanup)
  }

  /** Ties it to the tests of the file that calls this. */
  followTests(): this {
    beforeEach(({ onTestFinished }) => {
      this.beginTest()
      onTestFinished(() => this.endTest())
    })
    afterAll(() => this.close())
    return this
  }

  beginTest(): void {
    this.#test = { rivals: [], cleanups: [] }
  }

  async endTest(): Promise<void> {
    const { rivals = [], cleanups = [] } = this.#test ?? {}
    this.#test = undefined
    await Promise.all(rivals.map((close) => close()))
    // Behind a silent link the server cannot know that its client has gone.
    for (const relay of this.#relays) relay.restore()
    try {
      await this.expectNoLeaks()
    } finally {
      await runInReverse(cleanups)
    }
  }

  close(): Promise<void> {
    return runInReverse(this.#fileCleanups)
  }

  /** Has `resource` in `open` until it is closed with the test or the file. */
  protected keep<Resource extends { close(): unknown }>(open: Set<Resource>, resource: Resource): Resource {
    open.add(resource)
    this.defer(() => (open.delete(resource), resource.close()))
    return resource
  }

  /** Like `defer`, but before the check for leaks: what a rival still holds is no leak. */
  protected deferRival(close: Cleanup): void {
    ;(this.#test?.rivals ?? this.#fileCleanups).push(close)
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
