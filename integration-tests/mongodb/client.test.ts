import { once } from 'node:events'
import { PassThrough } from 'node:stream'
import { buffer } from 'node:stream/consumers'
import { pipeline } from 'node:stream/promises'
import { setImmediate } from 'node:timers/promises'
import { latch } from '#support/latch'
import { mongodb, useMongodb } from '#support/mongodb'
import { mongoDriver, scopedBucket } from '@txscope/mongodb'
import * as driver7 from 'mongodb'
import * as driver6 from 'mongodb-6'
import {
  createTransactionManager,
  InvalidOptionsError,
  ReadOnlyError,
  RollbackOnlyError,
  TransactionClosedError,
  UnsupportedError,
  type TransactionManager,
} from 'txscope'
import { beforeEach, describe, expect, test } from 'vitest'

interface Item {
  _id: number
  n?: number
}

const database = await useMongodb()
const FIRST = [1, 2, 3].map((_id) => ({ _id, n: 0 }))
const undo = new Error('undo')

for (const [version, library] of [
  ['7', driver7],
  ['6', driver6 as unknown as typeof driver7],
] as const) {
  describe.skipIf(mongodb.missing)(mongodb.title(`txm.pool on MongoDB's driver ${version}`), () => {
    let txm: TransactionManager<driver7.MongoClient>
    let db: driver7.Db
    let items: driver7.Collection<Item>

    beforeEach(async () => {
      await database.fill('items', FIRST)
      // None of these preferences may reach a transaction.
      const preferences = { readPreference: 'secondaryPreferred', readConcernLevel: 'majority', w: 1 } as const
      const client = new library.MongoClient(database.url, preferences)
      database.defer(() => client.close())
      txm = createTransactionManager({ driver: mongoDriver(client) })
      db = (await txm.pool.connect()).db()
      items = db.collection<Item>('items')
    })

    async function everyOperation(): Promise<unknown[]> {
      const ordered = items.initializeOrderedBulkOp().insert({ _id: 8 })
      const unordered = items
        .initializeUnorderedBulkOp()
        .find({ _id: 8 })
        .updateOne({ $set: { n: 8 } })
      const cursor = items.find().batchSize(2)
      return [
        await items.insertOne({ _id: 4 }),
        await items.insertMany([{ _id: 5 }, { _id: 6 }]),
        await items.updateOne({ _id: 1 }, { $inc: { n: 1 } }),
        await items.updateMany({}, { $inc: { n: 1 } }),
        await items.replaceOne({ _id: 2 }, { n: 20 }),
        await items.findOneAndUpdate({ _id: 3 }, { $inc: { n: 1 } }),
        await items.findOneAndReplace({ _id: 4 }, { n: 40 }),
        await items.findOneAndDelete({ _id: 5 }),
        await items.deleteOne({ _id: 6 }),
        (await items.bulkWrite([{ insertOne: { document: { _id: 7 } } }])).insertedCount,
        await items.deleteMany({ _id: 7 }),
        (await ordered.execute()).insertedCount,
        (await unordered.execute()).modifiedCount,
        (await txm.pool.bulkWrite([{ namespace: items.namespace, name: 'insertOne', document: { _id: 9 } }]))
          .insertedCount,
        (await db.command({ insert: 'items', documents: [{ _id: 10 }] })).n,
        await items.findOne({ _id: 10 }),
        await items.countDocuments(),
        await items.distinct('n'),
        await cursor.clone().toArray(),
        await cursor
          .map(({ _id }) => _id)
          .stream()
          .toArray(),
        await items.aggregate([{ $group: { _id: null, n: { $sum: '$n' } } }]).toArray(),
        await db.runCursorCommand({ find: 'items', batchSize: 2 }).toArray(),
        (await db.admin().ping()).ok,
      ]
    }

    test('every operation gives in a scope what it gives outside, and is undone or kept with the scope', async () => {
      const plain = await everyOperation()
      const written = await database.documents('items')
      await database.fill('items', FIRST)

      await txm.run(async (tx) => {
        expect(await everyOperation()).toEqual(plain)
        tx.setRollbackOnly()
      })
      expect(await database.documents('items')).toEqual(FIRST)
      await txm.run(everyOperation)
      expect(await database.documents('items')).toEqual(written)
    })

    test('first operations that are sent in parallel all commit', async () => {
      await txm.run(() => Promise.all([4, 5, 6, 7].map((_id) => items.insertOne({ _id }))))
      expect(await database.documents('items')).toHaveLength(7)
    })

    test('a cursor and a builder that were made before the scope join it', async () => {
      const cursor = items.find()
      const builder = items.initializeOrderedBulkOp().insert({ _id: 4 })
      await txm.run(async (tx) => {
        await builder.execute()
        expect(await cursor.toArray()).toHaveLength(4)
        tx.setRollbackOnly()
      })
      cursor.rewind()
      expect(await cursor.toArray()).toEqual(FIRST)
    })

    test("writes come between a cursor's fetches, and a cursor that is left early spoils nothing", async () => {
      await txm.run(async () => {
        for await (const { _id } of items.find().batchSize(1)) {
          await items.updateOne({ _id }, { $inc: { n: 1 } })
          if (_id === 2) break
        }
        expect(await items.find().batchSize(1).limit(2).toArray()).toHaveLength(2)
        await items.insertOne({ _id: 4, n: 4 })
      })
      expect((await database.documents('items')).map(({ n }) => n as number)).toEqual([1, 1, 0, 4])
    })

    test('an operation or a cursor that outlives its scope is refused', async () => {
      const ended = latch()
      const [unread, started, write] = await txm.run(async () => {
        const started = items.find().batchSize(1)
        await started.next()
        return [items.find(), started, ended.opened.then(() => items.insertOne({ _id: 4 }))] as const
      })
      ended.open()
      await expect(write).rejects.toThrow(TransactionClosedError)
      await expect(started.toArray()).rejects.toThrow(TransactionClosedError)
      await expect(txm.run(() => unread.toArray())).rejects.toThrow(TransactionClosedError)
      expect(await database.documents('items')).toEqual(FIRST)
    })

    test.for(['collection', 'command'])("a %s's duplicate key that is swallowed fails the scope once", async (way) => {
      let attempts = 0
      const run = txm.run(async () => {
        attempts++
        await items.insertOne({ _id: 4 })
        if (way === 'command') await db.command({ insert: 'items', documents: [{ _id: 1 }] })
        else await items.insertOne({ _id: 1 }).catch(() => {})
      })
      await expect(run).rejects.toThrow(RollbackOnlyError)
      expect(attempts).toBe(1)
      expect(await database.documents('items')).toEqual(FIRST)
    })

    test('what cannot be in a transaction is refused by name, and the scope goes on', async () => {
      const refused: Record<string, () => unknown> = {
        createIndex: () => items.createIndex({ n: 1 }),
        countDocuments: () => items.estimatedDocumentCount(),
        listCollections: () => db.listCollections(),
        dropDatabase: () => db.dropDatabase(),
        listDatabases: () => db.admin().listDatabases(),
        watch: () => txm.pool.watch(),
        explain: () => items.find().explain(),
        $out: () => items.aggregate([{ $out: 'copy' }]).toArray(),
        commitTransaction: () => db.admin().command({ commitTransaction: 1 }),
        startTransaction: () => txm.pool.startSession().startTransaction(),
      }
      await txm.run(async () => {
        await items.insertOne({ _id: 4 })
        for (const [name, call] of Object.entries(refused)) {
          const refusal = Promise.resolve().then(call)
          await expect(refusal).rejects.toThrow(UnsupportedError)
          await expect(refusal).rejects.toThrow(name)
        }
      })
      expect(await database.documents('items')).toHaveLength(4)
      expect(await items.estimatedDocumentCount()).toBe(4)
    })

    test("a caller's withTransaction joins a scope, and its failure fails the scope even if it is caught", async () => {
      const own = (_id: number, error?: Error): Promise<void> =>
        txm.pool.withSession((session) =>
          session.withTransaction(async () => {
            await items.insertOne({ _id }, { session })
            if (error) throw error
          }),
        )
      await txm.run((tx) => own(4).then(() => tx.setRollbackOnly()))
      await expect(txm.run(() => own(5, undo).catch(() => {}))).rejects.toMatchObject({ cause: undo })
      await txm.run(() => own(6))
      await expect(own(7, undo)).rejects.toBe(undo)
      await own(8)
      expect((await database.documents('items')).slice(3)).toEqual([{ _id: 6 }, { _id: 8 }])
    })

    test('a session with a transaction of its own is refused in a scope', async () => {
      await txm.pool.withSession(async (session) => {
        session.startTransaction()
        await expect(txm.run(() => items.deleteMany({}, { session }))).rejects.toThrow(UnsupportedError)
        await expect(txm.run(() => items.find({}, { session }).next())).rejects.toThrow(UnsupportedError)
      })
    })

    test('readOnly refuses writes, in an inner scope and without a transaction too', async () => {
      const write = (): Promise<unknown> => items.deleteMany({})
      await expect(txm.run({ readOnly: true }, write)).rejects.toThrow(ReadOnlyError)
      await expect(txm.run(() => txm.run({ readOnly: true }, write))).rejects.toThrow(ReadOnlyError)
      await expect(txm.run({ readOnly: true, propagation: 'supports' }, write)).rejects.toThrow(ReadOnlyError)
      expect(await txm.run({ readOnly: true }, () => items.countDocuments())).toBe(3)
    })

    test('a GridFS file is written, read and undone in a scope, which warns that it made no indexes', async () => {
      const bucket = new library.GridFSBucket(db, { chunkSizeBytes: 2 })
      const warned = once(process, 'warning')
      await txm.run(async (tx) => {
        await once(bucket.openUploadStream('note').end('hello'), 'finish')
        expect(String(await buffer(bucket.openDownloadStreamByName('note')))).toBe('hello')
        tx.setRollbackOnly()
      })
      expect([await database.documents('fs.files'), await database.documents('fs.chunks')]).toEqual([[], []])
      expect(await warned).toMatchObject([{ code: 'TXSCOPE_GRIDFS_INDEXES' }])
    })

    /** Makes the current scope's snapshot stale, and runs into that. */
    async function conflict(): Promise<void> {
      await items.findOne()
      await database.db.collection<Item>('items').updateOne({ _id: 3 }, { $inc: { n: 1 } })
      await items.deleteOne({ _id: 3 })
    }

    describe('an upload that is piped from outside its scope', () => {
      const stored = async (): Promise<number[]> => [
        (await database.documents('piped.files')).length,
        (await database.documents('piped.chunks')).length,
      ]
      let bucket: driver7.GridFSBucket

      beforeEach(async () => {
        await database.fill('piped.files', [])
        await database.fill('piped.chunks', [])
        bucket = new library.GridFSBucket(db, { bucketName: 'piped', chunkSizeBytes: 2 })
        await once(
          new driver7.GridFSBucket(database.db, { bucketName: 'piped' }).openUploadStream('first').end('1'),
          'finish',
        )
        // A bucket's first upload holds its data back while it looks for indexes, and so would keep its scope by luck.
        const unused = bucket.openUploadStream('unused')
        await once(bucket, 'index')
        unused.destroy()
      })

      /** As with a socket, the data comes once the pipe is waiting for it, and in another async context. */
      async function upload(open: () => driver7.GridFSBucketWriteStream, then: () => unknown): Promise<void> {
        const source = new PassThrough()
        const flowing = once(source, 'resume')
        const scope = txm.run(async () => {
          await pipeline(source, open())
          await then()
        })
        await flowing
        await setImmediate()
        source.end('hello')
        await scope
      }

      test('commits and rolls back with the scope, wherever it was opened', async () => {
        scopedBucket(txm, bucket)
        const early = bucket.openUploadStream('early')
        const withId = () => bucket.openUploadStreamWithId(new library.ObjectId(), 'note')
        for (const open of [() => bucket.openUploadStream('note'), withId, () => early]) {
          await expect(upload(open, () => Promise.reject(undo))).rejects.toBe(undo)
          expect(await stored()).toEqual([1, 1])
        }
        await upload(withId, async () => expect(await stored()).toEqual([1, 1]))
        await once(bucket.openUploadStream('outside').end('1'), 'finish')
        expect(await stored()).toEqual([3, 5])
        expect(String(await buffer(bucket.openDownloadStreamByName('note')))).toBe('hello')
      })

      test('is not retried with its source used up, though an upload of one buffer is', async () => {
        scopedBucket(txm, bucket)
        await expect(upload(() => bucket.openUploadStream('note'), conflict)).rejects.toMatchObject({ code: 112 })
        expect(await stored()).toEqual([1, 1])
        let attempts = 0
        await txm.run(async () => {
          await once(bucket.openUploadStream('note').end('hello'), 'finish')
          if (++attempts === 1) await conflict()
        })
        expect([attempts, await stored()]).toEqual([2, [2, 4]])
      })

      test('gets a warning on a plain bucket', async () => {
        const warned = once(process, 'warning')
        const open = () => bucket.openUploadStream('note')
        await upload(open, () => {})
        expect(await warned).toMatchObject([{ code: 'TXSCOPE_GRIDFS_OUTSIDE' }])
        expect(() => scopedBucket(txm, new library.GridFSBucket(database.db))).toThrow(InvalidOptionsError)
      })
    })

    test('a document has its _id as soon as its insert is called', async () => {
      await database.fill('notes', [])
      const notes = db.collection('notes')
      const [one, many, bulk]: [driver7.Document, driver7.Document, driver7.Document] = [{}, {}, {}]
      await txm.run(() =>
        Promise.all([
          notes.insertOne(one),
          notes.insertMany([many]),
          notes.bulkWrite([{ insertOne: { document: bulk } }]),
          notes.insertOne({ of: [one._id, many._id, bulk._id] }),
        ]),
      )
      const found = await database.documents('notes')
      expect(found[3]?.of).toEqual(found.slice(0, 3).map(({ _id }): unknown => _id))
    })

    test('a scope that adds to a bulk builder from outside is not retried, and one with its own is', async () => {
      await items.findOne()
      let attempts = 0
      const raise = async (builder: driver7.OrderedBulkOperation): Promise<void> => {
        builder.find({ _id: 1 }).updateOne({ $inc: { n: 1 } })
        if (++attempts % 2 === 0) await builder.execute()
        else await conflict()
      }
      await txm.run(() => raise(items.initializeOrderedBulkOp()))
      const outside = items.initializeOrderedBulkOp()
      await expect(txm.run(() => raise(outside))).rejects.toMatchObject({ code: 112 })
      expect([attempts, (await database.documents('items'))[0]]).toEqual([3, { _id: 1, n: 1 }])
    })

    test('abortTransaction in a joined withTransaction fails the scope', async () => {
      const abort = (session: driver7.ClientSession): Promise<void> =>
        session.withTransaction(async () => {
          await items.deleteMany({}, { session })
          await session.abortTransaction().catch(() => {})
        })
      await expect(txm.run(() => txm.pool.withSession(abort))).rejects.toThrow(RollbackOnlyError)
      expect(await database.documents('items')).toEqual(FIRST)
    })
  })
}
