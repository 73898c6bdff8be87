import { randomBytes } from 'node:crypto'
import { findMongodb, startMongodbReplicaSet, type OptionalServer } from '@txscope/local-servers'
import { mongoDriver } from '@txscope/mongodb'
import { MongoClient, type Db, type Document, type MongoClientOptions } from 'mongodb'
import { createTransactionManager, type ManagerOptions, type TransactionManager } from 'txscope'
import { afterAll, afterEach, expect, inject, vi } from 'vitest'
import { startRelay, type Relay } from './relay.js'

/** For `describe.skipIf(mongodb.missing)(mongodb.title('…'), …)`. */
export const mongodb: OptionalServer = findMongodb()

/**
 * Gives the test file an empty database, on the run's replica set or at `serverUrl`. Await it at the top of the file; if
 * `mongodb.missing`, it connects to nothing. A test fails if one of the database's clients leaves a transaction open.
 */
export async function useMongodb({ serverUrl }: { serverUrl?: string } = {}): Promise<TestMongodb> {
  if (mongodb.missing) return new TestMongodb('mongodb://127.0.0.1:1/')
  const database = new TestMongodb(serverUrl ?? (await sharedUrl()))
  afterEach(() => database.endTest())
  afterAll(() => database.close())
  return database
}

/** A run that has no `mongodb-setup.ts` among its global set-ups starts a replica set for each file. */
async function sharedUrl(): Promise<string> {
  const starter = inject('mongodbStarter')
  if (!starter) {
    const set = await startMongodbReplicaSet()
    afterAll(() => set.close())
    return set.url
  }
  const response = await fetch(starter)
  if (!response.ok) throw new Error(await response.text())
  return response.text()
}

export class TestMongodb {
  readonly name = `txscope_test_${randomBytes(6).toString('hex')}`
  /** With the database, and with its name as `appName`, by which its transactions and faults are told from others'. */
  readonly url: string
  /** The database through an independent client, which no scope and no fault touches. */
  readonly db: Db
  readonly #observer: MongoClient
  #deferred: (() => unknown)[] = []

  constructor(serverUrl: string) {
    const [server, query] = serverUrl.split('/?')
    this.url = `${server?.replace(/\/$/, '')}/${this.name}?${query ? `${query}&` : ''}appName=${this.name}`
    this.#observer = new MongoClient(serverUrl)
    this.db = this.#observer.db(this.name)
  }

  /** Runs `cleanUp` after the current test. The last that was deferred runs first. */
  defer(cleanUp: () => unknown): void {
    this.#deferred.unshift(cleanUp)
  }

  /** A new client, closed after the test. */
  client(options?: MongoClientOptions, url = this.url): MongoClient {
    const client = new MongoClient(url, options)
    this.defer(() => client.close())
    return client
  }

  /** A manager on `client`, or on a new one. It is closed after the test. */
  manager({
    client = this.client(),
    ...options
  }: Omit<ManagerOptions<MongoClient>, 'driver' | 'replicas'> & {
    client?: MongoClient
  } = {}): TransactionManager<MongoClient> {
    const txm = createTransactionManager({ ...options, driver: mongoDriver(client) })
    this.defer(() => txm.close())
    return txm
  }

  /** A relay to a server of one process, and a client that goes through it. Monitoring makes no flights after the first. */
  async relay(options?: MongoClientOptions): Promise<{ relay: Relay; client: MongoClient }> {
    const relay = await startRelay(this.url)
    this.defer(() => relay.close())
    const url = `mongodb://127.0.0.1:${relay.port}/${this.name}?directConnection=true&appName=${this.name}`
    const quiet = { serverMonitoringMode: 'poll', heartbeatFrequencyMS: 600_000, minHeartbeatFrequencyMS: 10 } as const
    return { relay, client: this.client({ ...quiet, ...options }, url) }
  }

  /** What a collection has committed, by `_id`. */
  documents(collection: string): Promise<Document[]> {
    return this.db.collection(collection).find().sort({ _id: 1 }).toArray()
  }

  /** Replaces what a collection holds. */
  async fill(collection: string, documents: readonly Document[]): Promise<void> {
    await this.db.collection(collection).deleteMany({})
    if (documents.length > 0) await this.db.collection(collection).insertMany([...documents])
  }

  /**
   * Has the server fail the next `times` of these commands from the database's clients. `fault` is `failCommand`'s data,
   * such as `{ closeConnection: true }`. A server has one such fault at a time, so use it only on the file's own server.
   */
  async failCommand(commands: readonly string[], fault: Document, times = 1): Promise<void> {
    const admin = this.#observer.db('admin')
    const data = { failCommands: commands, appName: this.name, ...fault }
    await admin.command({ configureFailPoint: 'failCommand', mode: { times }, data })
    this.defer(() => admin.command({ configureFailPoint: 'failCommand', mode: 'off' }))
  }

  /** The transactions that the database's clients have open on the server. */
  openTransactions(): Promise<Document[]> {
    const isOpen = { appName: this.name, transaction: { $exists: true } }
    return this.#observer
      .db('admin')
      .aggregate([{ $currentOp: { idleSessions: true } }, { $match: isOpen }])
      .toArray()
  }

  async endTest(): Promise<void> {
    const deferred = this.#deferred
    this.#deferred = []
    try {
      await vi.waitFor(async () => expect(await this.openTransactions()).toEqual([]), { timeout: 10_000 })
    } finally {
      for (const cleanUp of deferred) await cleanUp()
    }
  }

  close(): Promise<void> {
    return this.#observer.close()
  }
}
