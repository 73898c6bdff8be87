import { readFileSync } from 'node:fs'
import { latch } from '#support/latch'
import { mongodb, useMongodb } from '#support/mongodb'
import { mongoDriver } from '@txscope/mongodb'
import { createCoordinator, createOutbox, defineSaga, startWorker, type Message } from '@txscope/patterns'
import { BSON } from 'mongodb'
import * as driver6 from 'mongodb-6'
import {
  createTransactionManager,
  PropagationError,
  StoredFormatError,
  TransactionClosedError,
  UnsupportedError,
} from 'txscope'
import { engineOf } from 'txscope/driver'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { range, until } from './until.js'

const database = await useMongodb()

const stored = () => database.documents('txscope_outbox')
const isEmpty = async () => (await database.db.collection('txscope_outbox').countDocuments()) === 0

/** An outbox on a client of its own, as another process would have. */
async function open(txm = database.manager()) {
  const outbox = createOutbox(txm)
  await outbox.migrate()
  const sent: Message[] = []
  const relay = (options = {}) => {
    const running = outbox.relay({ publish: (message) => sent.push(message), pollMs: 20, ...options })
    database.defer(() => running.stop())
    return running
  }
  const add = (key, ...payloads) =>
    txm.run(async () => (await Promise.all(payloads.map((payload) => outbox.add({ topic: 't', key, payload }))))[0])
  return { txm, outbox, sent, relay, add, payloads: () => sent.map(({ payload }) => payload) }
}

describe.skipIf(mongodb.missing)(mongodb.title('The outbox on MongoDB'), () => {
  beforeEach(async () => {
    await database.fill('txscope_outbox', [])
    await database.fill('txscope_formats', [])
  })

  test('a message exists if and only if its transaction commits, and keeps its values', async () => {
    const { txm, outbox, sent, relay } = await open()
    const message = { topic: '$topic', key: '$key', payload: { $set: 2n ** 70n, 'a.b': new Date(5), text: '\0\ud800' } }
    await expect(outbox.add(message)).rejects.toThrow(PropagationError)
    await expect(txm.run(() => outbox.add(message).then(() => Promise.reject(new Error('no'))))).rejects.toThrow('no')
    expect(await stored()).toEqual([])
    const ids = await txm.run(async () => [await outbox.add(message), await outbox.add({ topic: 't', payload: null })])
    expect(await stored()).toHaveLength(2)
    relay()
    await until(isEmpty)
    expect(sent).toHaveLength(2)
    expect(sent).toContainEqual({ id: ids[0], ...message })
    expect(sent).toContainEqual({ id: ids[1], topic: 't', key: undefined, payload: null })
  })

  test('a transaction that began first and commits last has its message last', async () => {
    const { txm, outbox, relay, add, payloads } = await open()
    const [added, overtaken] = [latch(), latch()]
    const slow = txm.run(async () => {
      await txm.pool.db().collection('others').findOne()
      await outbox.add({ topic: 't', key: 'k', payload: 'slow' })
      added.open()
      await overtaken.opened
    })
    await added.opened
    await add('k', 'quick')
    overtaken.open()
    await slow
    relay()
    await until(isEmpty)
    expect(payloads()).toEqual(['quick', 'slow'])
  })

  test('between the writing of a message and its commit, no other with its key can commit', async () => {
    const [first, second] = [await open(), await open()]
    const [written, released] = [latch(), latch()]
    engineOf(first.txm).intercept({
      async connect(_attempt, next) {
        const connection = await next()
        const commit = connection.commit.bind(connection)
        return Object.assign(connection, { commit: async () => (written.open(), await released.opened, commit()) })
      },
    })
    const holding = first.add('k', 1)
    await written.opened
    await second.add('other', 0)
    second.txm.on('retry', () => released.open())
    await second.add('k', 2)
    await holding
    first.relay()
    await until(isEmpty)
    expect(first.payloads().filter(Boolean)).toEqual([1, 2])
  })

  test('several writers and relays keep the order of commits for each key, and send nothing twice', async () => {
    const all = [await open(), await open(), await open()]
    await database.fill('counters', [{ _id: 0 }, { _id: 1 }, { _id: 2 }, { _id: 3 }])
    const seen = range(4).map((): unknown[] => [])
    for (const { relay } of all) relay({ batchSize: 5, publish: ({ key, payload }) => seen[key].push(payload) })
    await Promise.all(
      all.map(async ({ txm, outbox }, writer) => {
        const counters = txm.pool.db().collection('counters')
        for (const turn of range(20)) {
          const _id = (turn + writer) % 4
          await txm.run({ retry: { maxAttempts: 100 } }, async () => {
            const { n } = await counters.findOneAndUpdate({ _id }, { $inc: { n: 2 } }, { returnDocument: 'after' })
            for (const payload of [n - 2, n - 1]) await outbox.add({ topic: 't', key: String(_id), payload })
          })
        }
      }),
    )
    await until(isEmpty)
    expect(seen).toEqual(range(4).map(() => range(30)))
  })

  test('a relay has no transaction open while it publishes, and renews its lease', async () => {
    const { relay, add } = await open()
    const [started, confirmed] = [latch(), latch()]
    await add('k', 1)
    relay({ leaseMs: 600, publish: () => (started.open(), confirmed.opened) })
    await started.opened
    expect(await database.openTransactions()).toEqual([])
    const [{ dueAt }] = await stored()
    await until(async () => (await stored())[0].dueAt > dueAt)
    confirmed.open()
    await until(isEmpty)
  })

  test('a failure holds up its own key only, and can be listed, retried and dropped', async () => {
    const { outbox, relay, add } = await open()
    await add('bad', 'before')
    const id = await add('bad', 'poison')
    const behind = await add('bad', 'behind')
    await add('good', 'other')
    const sent: unknown[] = []
    const publish = ({ payload }) => (payload === 'poison' ? Promise.reject(new Error('$refused')) : sent.push(payload))
    const running = relay({ publish, onError: () => {} })
    await until(async () => (await outbox.failed())[0]?.attempts >= 2)
    await running.stop()
    expect(sent.toSorted()).toEqual(['before', 'other'])
    expect(await outbox.failed()).toEqual([
      {
        id,
        topic: 't',
        key: 'bad',
        payload: 'poison',
        attempts: expect.any(Number),
        error: '$refused',
        addedAt: expect.any(Date),
      },
    ])
    expect([await outbox.retry(behind), await outbox.drop(behind), await outbox.retry(id)]).toEqual([
      false,
      false,
      true,
    ])
    expect((await stored()).find(({ _id }) => _id === id)?.dueAt).toEqual(new Date(0))
    expect([await outbox.drop(id), await outbox.drop(id)]).toEqual([true, false])
    relay({ publish })
    await until(isEmpty)
    expect(sent.at(-1)).toBe('behind')
  })

  test('a healthy key is found among many that rest', async () => {
    const { txm, outbox, relay, add, payloads } = await open()
    await txm.run(() => Promise.all(range(60).map((payload) => outbox.add({ topic: 't', payload }))))
    const resting = { attempts: 9, dueAt: new Date('2999-01-01') }
    await database.db.collection('txscope_outbox').updateMany({}, { $set: resting })
    for (const key of range(8)) await add(String(key), 'healthy')
    relay({ batchSize: 4 })
    await until(async () => (await stored()).length === 60)
    expect(payloads()).toEqual(Array(8).fill('healthy'))
  })

  test("a dead relay's message counts a failure, and goes out again with its id", async () => {
    const { sent, relay, add } = await open()
    const id = await add('k', 1)
    await database.db.collection('txscope_outbox').updateMany({}, { $set: { relay: 'dead', dueAt: new Date(1) } })
    let attempts
    relay({ publish: async (message) => (([{ attempts }] = await stored()), sent.push(message)) })
    await until(isEmpty)
    expect([attempts, sent.map((message) => message.id)]).toEqual([1, [id]])
  })

  test('a relay holds a bounded number of bytes, whatever its batch', async () => {
    const { relay, add } = await open()
    for (const key of range(24)) await add(String(key), 'x'.repeat(1_000_000))
    const confirmed = latch()
    let [publishing, most] = [0, 0]
    const publish = async () => ((most = Math.max(most, ++publishing)), await confirmed.opened, publishing--)
    relay({ publish })
    await until(() => publishing >= 13)
    expect(await database.db.collection('txscope_outbox').countDocuments({ relay: { $ne: null } })).toBeLessThan(18)
    confirmed.open()
    await until(isEmpty)
    expect(most).toBeLessThan(18)
  })

  test("the client's own options change nothing, and the messages are in the driver's database or the schema", async () => {
    const client = database.client({ promoteValues: false, readPreference: 'secondaryPreferred', w: 0 })
    for (const options of [{}, { schema: `${database.name}_schema` }]) {
      const name = options.schema ?? `${database.name}_other`
      const driver = mongoDriver(client, { database: `${database.name}_other` })
      const { add, relay, payloads } = await open(createTransactionManager({ driver, ...options }))
      await add('k', 1, 2, 3)
      expect(await database.client().db(name).collection('txscope_outbox').countDocuments()).toBe(3)
      const running = relay()
      await until(() => payloads().length === 3)
      await running.stop()
      expect(payloads()).toEqual([1, 2, 3])
    }
  })

  test('on version 6 of the driver, a message takes two commands, and a relay reads and writes by a majority', async () => {
    const client = new driver6.MongoClient(database.url, { monitorCommands: true })
    database.defer(() => client.close())
    const { add, relay, payloads } = await open(database.manager({ client }))
    await add('k', 1)
    const commands = []
    client.on('commandStarted', ({ command }) => commands.push(command))
    await add('k', 2)
    expect(commands.splice(0).map((command) => Object.keys(command)[0])).toEqual([
      'update',
      'delete',
      'commitTransaction',
    ])
    relay()
    await until(isEmpty)
    expect(payloads()).toEqual([1, 2])
    const concerns = commands.map(({ readConcern, writeConcern }) => readConcern?.level ?? writeConcern?.w)
    expect(new Set(concerns)).toEqual(new Set(['majority']))
  })

  test('a relay ends with its manager', async () => {
    const { txm, relay } = await open()
    const onError = vi.fn()
    relay({ onError })
    await txm.close()
    await until(() => onError.mock.calls.length > 0)
    expect(onError).toHaveBeenCalledWith(expect.any(TransactionClosedError), undefined)
  })

  test('a format that is missing or newer is refused, and format 1 opens', async () => {
    const txm = database.manager()
    const adding = () => txm.run(() => createOutbox(txm).add({ topic: 't', payload: 1 }))
    await expect(adding()).rejects.toThrow(StoredFormatError)
    await database.fill('txscope_formats', [{ _id: 'outbox', version: 2 }])
    await expect(adding()).rejects.toThrow(StoredFormatError)

    const fixture = readFileSync(new URL('../formats/fixtures/outbox-1.mongodb.json', import.meta.url), 'utf8')
    for (const [name, documents] of Object.entries(BSON.EJSON.parse(fixture))) await database.fill(name, documents)
    const { outbox, add, relay, payloads } = await open()
    const addedAt = new Date('2025-01-01T12:30:45.678Z')
    expect(await outbox.failed()).toMatchObject([{ key: 'A-1', attempts: 2, error: 'The broker is down', addedAt }])
    await add('A-1', 'new')
    const [one, other] = await stored()
    expect([Object.keys(one).sort(), one.lane]).toEqual([Object.keys(other).sort(), other.lane])
    relay()
    await until(isEmpty)
    expect(payloads()).toEqual([{ total: 4900n }, 'new'])
  })

  test('the other patterns are refused, and name the outbox', () => {
    const txm = database.manager()
    for (const start of [
      () => startWorker(txm, { claim: { table: 'jobs' }, handle: () => {} }),
      () => defineSaga(txm, { name: 's', steps: [{ name: 'one', run: () => {} }] }),
      () => createCoordinator({ log: txm, participants: { txm } }),
    ]) {
      expect(start).toThrow(UnsupportedError)
      expect(start).toThrow('createOutbox()')
    }
  })
})
