import { once } from 'node:events'
import type { AddressInfo } from 'node:net'
import { latch } from '#support/latch'
import { mongodb, useMongodb } from '#support/mongodb'
import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-node'
import { transactional } from '@txscope/express'
import { txscope } from '@txscope/fastify'
import { transactional as fetchTransactional } from '@txscope/fetch'
import { transactional as honoTransactional } from '@txscope/hono'
import { scopedDialect } from '@txscope/kysely'
import { mongoDriver, rowLock } from '@txscope/mongodb'
import { instrument } from '@txscope/otel'
import { defineSaga } from '@txscope/patterns'
import { scopedPrisma } from '@txscope/prisma'
import { forceRetries } from '@txscope/testing'
import express from 'express'
import Fastify from 'fastify'
import { Hono } from 'hono'
import { Decimal128, Long, ObjectId, UUID, type Collection, type MongoClient } from 'mongodb'
import {
  advisoryLock,
  createTransactionManager,
  InvalidOptionsError,
  LockUnavailableError,
  RowNotFoundError,
  tableLock,
  TransactionTimeoutError,
  UnsupportedError,
  type Lock,
  type ScopeOptions,
  type Transaction,
  type TransactionManager,
} from 'txscope'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { documentDriver } from '../drivers/document-driver.js'

interface Account {
  _id: number
  balance: number
  version: number
}

const database = await useMongodb()
const FIRST = [1, 2].map((_id) => ({ _id, balance: 100, version: 1 }))

describe.skipIf(mongodb.missing)(mongodb.title('The engine on MongoDB'), () => {
  let txm: TransactionManager<MongoClient>
  let accounts: Collection<Account>
  let sent: string[]

  beforeEach(async () => {
    await database.fill('accounts', FIRST)
    const client = database.client({ monitorCommands: true })
    txm = database.manager({ client })
    accounts = txm.pool.db().collection('accounts')
    await txm.migrate()
    sent = []
    client.on('commandStarted', ({ commandName }) => sent.push(commandName))
  })

  const deposit = (): Promise<unknown> => accounts.updateOne({ _id: 1 }, { $inc: { balance: 1 } })
  const balance = async (): Promise<unknown> => (await database.documents('accounts'))[0]?.balance
  const locked = (lock: Lock): Promise<unknown> => txm.run({ locks: [lock] }, (tx) => tx.locked[0])

  test('a declared lock reads its documents in two round trips, and leaves them as they were', async () => {
    const rows = await locked(rowLock('accounts', [2, 1, 2n], { required: true }))
    expect(rows).toEqual([FIRST[1], FIRST[0], FIRST[1]])
    expect(sent).toEqual(['update', 'find', 'commitTransaction'])
    expect(await database.documents('accounts')).toEqual(FIRST)
  })

  test('a key may be an ObjectId, a UUID, a date or bytes, and is never taken for its text', async () => {
    const keys = [new ObjectId(), new UUID(), new Date(), Buffer.from('k'), '$_id']
    await database.fill(
      'things',
      keys.map((_id, place) => ({ _id, place })),
    )
    expect(await locked(rowLock('things', keys, { required: true }))).toMatchObject(keys.map((_, place) => ({ place })))
    expect(await locked(rowLock('things', keys.slice(0, 2), { required: true }))).toMatchObject([
      { place: 0 },
      { place: 1 },
    ])
    expect(await locked(rowLock('things', [(keys[0] as ObjectId).toHexString()]))).toEqual([])
    const key = new ObjectId()
    await expect(locked(rowLock('things', [key], { required: true }))).rejects.toMatchObject({ key })
  })

  test("a lock follows the collection's collation, and gets past a validator that allows no other field", async () => {
    const $jsonSchema = { additionalProperties: false, properties: { _id: {}, name: {} } }
    await database.db.createCollection('users', {
      validator: { $jsonSchema },
      collation: { locale: 'en', strength: 2 },
    })
    const ann = { _id: 1, name: 'ann' }
    await database.fill('users', [ann])
    expect(await locked(rowLock('users', ['ANN', 'ann'], { key: 'name', required: true }))).toEqual([ann, ann])
  })

  test.for([
    ['a document', rowLock('accounts', [1])],
    ['a name', advisoryLock('ledger')],
  ] as const)('a lock on %s waits for another process with no retry, and then sees its work', async ([, lock]) => {
    const [holding, done] = [latch(), latch()]
    const rival = database.manager()
    const holder = rival.run({ locks: [lock] }, async () => {
      holding.open()
      await done.opened
      await rival.pool
        .db()
        .collection<Account>('accounts')
        .updateOne({ _id: 1 }, { $set: { balance: 7 } })
    })
    await holding.opened
    await expect(locked({ ...lock, wait: 'nowait' })).rejects.toThrow(LockUnavailableError)
    await expect(txm.run({ locks: [lock], lockTimeoutMs: 20 }, () => {})).rejects.toThrow(LockUnavailableError)

    sent = []
    const options = { locks: [advisoryLock(0n), lock], retry: false, name: 'read', idempotencyKey: lock.kind }
    const waiter = txm.run(options, () => accounts.findOne({ _id: 1 }))
    await vi.waitFor(() => expect(sent.filter((name) => name === 'findAndModify').length).toBeGreaterThan(2), 20_000)
    done.open()
    await holder
    expect(await waiter).toMatchObject({ balance: 7 })
    expect(await database.documents('txscope_locks')).toEqual([])
  })

  test('admission runs the scopes of one hot document in turn, with no conflict', async () => {
    const add = (): Promise<unknown> =>
      txm.run({ locks: [rowLock<Account>('accounts', [1], { required: true })] }, ({ locked: [[account]] }) =>
        accounts.updateOne({ _id: 1 }, { $set: { balance: account.balance + 1 } }),
      )
    await Promise.all(Array.from({ length: 20 }, add))
    expect(await balance()).toBe(120)
    expect(sent.filter((name) => name === 'find')).toHaveLength(20)
  })

  test('wherever the connection is cut, a scope with no key commits exactly once', async () => {
    const { relay, client } = await database.relay()
    const relayed = database.manager({ client })
    const own = relayed.pool.db().collection<Account>('accounts')
    const add = (): Promise<unknown> =>
      relayed.run({ locks: [rowLock('accounts', [1])] }, () => own.updateOne({ _id: 1 }, { $inc: { balance: 1 } }))
    for (const cut of ['cutBefore', 'cutAfter'] as const) {
      for (const flight of [1, 2, 3, 4]) {
        await add() // So that the client has a connection, and its handshake is not what gets cut.
        const before = Number(await balance())
        relay.resetFlights()
        await Promise.all([relay[cut](flight), add()])
        expect(await balance()).toBe(before + 1)
      }
    }
  })

  test('a deadline stops the running operation and frees its locks', async () => {
    const stop = new AbortController()
    const slow = txm.run({ signal: stop.signal }, async () => {
      await deposit()
      await accounts.findOne({ $where: 'sleep(60000) || true' })
    })
    await vi.waitFor(async () => expect(await database.openTransactions()).toMatchObject([{ op: 'query' }]), 20_000)
    stop.abort(new TransactionTimeoutError('slow', 1))
    await expect(slow).rejects.toThrow(TransactionTimeoutError)
    expect(await locked(rowLock('accounts', [1]))).toEqual([FIRST[0]])
  })

  test("a key replays BSON's values as they were, until it is purged", async () => {
    const result = { id: new ObjectId(), price: [new Decimal128('1.10')], count: Long.fromInt(3), $: 'data' }
    const run = (): Promise<unknown> =>
      txm.run({ name: 'deposit', idempotencyKey: '$token' }, () => deposit().then(() => result))
    expect(await Promise.all([run(), run()])).toStrictEqual([result, result])
    expect(await txm.purgeKeys({ olderThanMs: 3_600_000 })).toBe(0)
    expect(await balance()).toBe(101)
    expect(await txm.purgeKeys({ olderThanMs: 0 })).toBeGreaterThan(0)
    await run()
    expect(await balance()).toBe(102)
  })

  test('values in where and set stay data, and a name that would not is refused', async () => {
    await database.fill('notes', [{ _id: 1, title: 'plan', version: 1 }])
    const update = (where: Record<string, unknown>, set: Record<string, unknown> = {}): Promise<unknown> =>
      txm.run((tx) => tx.updateVersioned({ table: 'notes', where, version: 1, set }))
    for (const title of [{ $gt: '' }, /p/, '$title']) await expect(update({ title })).rejects.toThrow(RowNotFoundError)
    await expect(update({ _id: { $ne: 0 } })).rejects.toThrow(RowNotFoundError)
    for (const name of ['$where', 'title.0']) {
      await expect(update({ [name]: 'true' })).rejects.toThrow(InvalidOptionsError)
      await expect(update({ _id: 1 }, { [name]: 1 })).rejects.toThrow(InvalidOptionsError)
      await expect(locked(rowLock('notes', [1], { key: name }))).rejects.toThrow(InvalidOptionsError)
    }
    await expect(locked(rowLock('notes', [2n ** 64n + 1n]))).rejects.toThrow(InvalidOptionsError)
    const set = { title: '$version', rule: { $inc: 1 } }
    await update({ title: 'plan' }, set)
    expect(await database.documents('notes')).toEqual([{ _id: 1, ...set, version: 2 }])
  })

  test.for<[string, ScopeOptions, ((tx: Transaction) => unknown)?]>([
    ['tx.query', {}, (tx) => tx.query('select 1')],
    ['tx.bufferWrite', {}, (tx) => tx.bufferWrite('delete from accounts')],
    ['tx.savepoint', {}, (tx) => tx.savepoint(deposit)],
    ['tx.claim', {}, (tx) => tx.claim({ table: 'accounts', limit: 1 })],
    ['Kysely', {}, () => scopedDialect(txm)],
    ['Prisma', {}, () => scopedPrisma(txm, () => expect.unreachable())],
    ['a saga', {}, () => defineSaga(txm, { name: 'trip', steps: [{ name: 'book', run() {} }] })],
    ['serializable', { isolation: 'serializable' }],
    ['a table lock', { locks: [tableLock('accounts')] }],
    ['a shared lock', { locks: [rowLock('accounts', [1], { mode: 'share' })] }],
    ['skip locked', { locks: [rowLock('accounts', [1], { wait: 'skip locked' })] }],
  ])('%s is refused, with an alternative', async ([, options, fn = deposit]) => {
    const run = txm.run(options, fn)
    await expect(run).rejects.toThrow(UnsupportedError)
    await expect(run).rejects.toThrow(/\. \S+ \S+/)
  })

  test("another database's driver refuses an ObjectId as a key", async () => {
    const other = createTransactionManager({ driver: documentDriver(new Map(), []) })
    const locks = [rowLock('accounts', [new ObjectId()])]
    await expect(other.run({ locks }, () => {})).rejects.toThrow(InvalidOptionsError)
  })

  test('mongoDriver takes only a plain client and its own option', () => {
    expect(() => mongoDriver(database.db as never)).toThrow(InvalidOptionsError)
    expect(() => mongoDriver(txm.pool)).toThrow(InvalidOptionsError)
    expect(() => mongoDriver(database.client(), { db: 'x' } as never)).toThrow(InvalidOptionsError)
  })

  test('forceRetries repeats the work once, with the hooks of the last attempt, and OpenTelemetry sees both', async () => {
    const exporter = new InMemorySpanExporter()
    instrument(txm, { tracerProvider: new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }) })
    forceRetries(txm)
    const committed: number[] = []
    await txm.run({ name: 'deposit', locks: [advisoryLock('a'), rowLock('accounts', [1])] }, async (tx) => {
      await deposit()
      tx.afterCommit(() => committed.push(tx.attempt))
    })
    expect([committed, await balance()]).toEqual([[2], 101])
    const systems = exporter.getFinishedSpans().map(({ attributes }) => attributes['db.system.name'])
    expect(systems).toContain('mongodb')
  })

  test('an HTTP handler commits before it answers, and its Idempotency-Key replays', async () => {
    const handler = transactional(txm, { idempotency: { namespace: () => 'tests' } }, async (_request, response) => {
      await deposit()
      response.status(201).json(await accounts.findOne({ _id: 1 }))
    })
    const server = express().post('/', handler).listen(0, '127.0.0.1')
    database.defer(() => server.close().closeAllConnections())
    await once(server, 'listening')
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`
    for (let round = 0; round < 2; round++) {
      const response = await fetch(url, { method: 'POST', headers: { 'Idempotency-Key': 'k' } })
      expect([response.status, await response.json(), await balance()]).toMatchObject([201, { balance: 101 }, 101])
    }
  })

  test.each(['Fastify', 'fetch', 'Hono'] as const)('%s retries, rolls back on a 400, and replays', async (adapter) => {
    const options = { idempotency: { namespace: () => adapter } }
    let attempts = 0
    async function handle(key: unknown): Promise<200 | 400> {
      await accounts.findOne()
      if (++attempts === 1) await txm.detach(deposit)
      await deposit()
      return key === 'bad' ? 400 : 200
    }
    const answer = async ({ headers }: Request): Promise<Response> =>
      new Response(null, { status: await handle(headers.get('Idempotency-Key')) })
    const hono = new Hono().post(
      '/',
      honoTransactional(txm, options, (c) => answer(c.req.raw)),
    )
    const fastify = Fastify()
    database.defer(() => fastify.close())
    await fastify.register(txscope, { manager: txm })
    fastify.post('/', { config: { transaction: options } }, async ({ headers }, reply) =>
      reply.code(await handle(headers['idempotency-key'])).send(),
    )

    async function post(key: string): Promise<number> {
      const sending = { method: 'POST', headers: { 'Idempotency-Key': key } } as const
      if (adapter === 'Fastify') return (await fastify.inject({ ...sending, url: '/' })).statusCode
      const serve = adapter === 'Hono' ? hono.fetch : fetchTransactional(txm, options, answer)
      return (await serve(new Request('http://127.0.0.1/', sending))).status
    }
    expect([await post('good'), await post('good'), await post('bad')]).toEqual([200, 200, 400])
    expect([attempts, await balance()]).toEqual([3, 102])
  })
})
