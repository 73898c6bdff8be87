import { setImmediate } from 'node:timers/promises'
import { barrier, latch } from '#support/latch'
import { mongodb, useMongodb } from '#support/mongodb'
import { ForcedRetry, forceRetries } from '@txscope/testing'
import { RollbackOnlyError, TransactionClosedError, UnsupportedError } from 'txscope'
import { beforeEach, describe, expect, test } from 'vitest'
import { FIRST, openRig, versions, type OpenRig } from './rig.js'

const database = await useMongodb()
const undo = new Error('undo')
const stored = () => database.documents('accounts')
const balances = async () => (await stored()).map(({ balance }) => balance as number)
const failure = (work: PromiseLike<unknown>) => Promise.resolve(work).catch((error: unknown) => error)

describe.skipIf(mongodb.missing).for(versions)(mongodb.title('Mongoose %s'), ([, library]) => {
  let rig: OpenRig
  let txm: OpenRig['txm']
  let Account: OpenRig['Account']

  beforeEach(async () => {
    rig = await openRig(database, library)
    txm = rig.txm
    Account = rig.Account
    await database.fill('accounts', FIRST)
  })

  const load = (id = 1) => Account.findById(id).orFail()
  const raise = (id = 1, options = {}) => Account.updateOne({ _id: id }, { $inc: { balance: 1 } }, options)
  const rolledBack = async (body: () => Promise<unknown>) =>
    expect(await failure(txm.run(() => body().then(() => Promise.reject(undo))))).toBe(undo)
  const retried = <T>(body: (attempt: number) => T) =>
    txm.run({ retry: { baseDelayMs: 0 } }, (tx) => body(tx.attempt)).finally(forceRetries(txm))

  describe('in a scope', () => {
    test('parallel calls, and every way to the driver, are in the transaction', async () => {
      await rolledBack(async () => {
        await Promise.all([
          Account.create([4, 5].map((_id) => ({ _id, name: `n${_id}` }))),
          Account.collection.updateMany({ name: 'ann' }, { $set: { balance: 0 } }),
          rig.connection.collection('accounts').deleteOne({ name: 'bob' }),
          rig.connection.db?.collection('accounts').deleteOne({ name: 'cy' }),
          rig.connection.bulkWrite([
            { model: 'Account', name: 'insertOne', document: { _id: 6 as never, name: 'n6' } },
          ]),
        ])
        const seen: unknown[] = []
        const cursor = Account.aggregate().sort('_id').cursor<{ _id: number }>({ batchSize: 1 })
        await cursor.eachAsync(({ _id }) => void seen.push(_id), { parallel: 2 })
        expect(seen).toEqual([1, 4, 5, 6])
        expect(await (await load()).populate('friend')).toMatchObject({ balance: 0, friend: null })
      })
      expect(await stored()).toEqual(FIRST)
    })

    test('a query belongs to the scope that runs it, and is refused once that has ended', async () => {
      const lazy = raise()
      await rolledBack(async () => await lazy)
      await txm.run(() => raise(2))
      const ended = latch()
      const [late] = await txm.run(() => [failure(ended.opened.then(() => raise(3)))])
      ended.open()
      expect(await late).toBeInstanceOf(TransactionClosedError)
      expect(await balances()).toEqual([10, 11, 10])
    })

    test('the commit waits for a save or query that nobody awaits, through its middleware', async () => {
      const schema = new rig.mongoose.Schema({ _id: Number })
      const dawdle = async (): Promise<void> => {
        for (let turn = 0; turn < 10; turn++) await setImmediate()
      }
      schema.pre('save', dawdle).pre('updateOne', dawdle)
      const Slow = rig.connection.model('Slow', schema)
      await Slow.init()
      await database.fill('slows', [])
      await txm.run(() => void new Slow({ _id: 1 }).save())
      await txm.run(() => void Slow.updateOne({ _id: 2 }, { __v: 0 }, { upsert: true }).exec())
      expect(await database.documents('slows')).toMatchObject([{ _id: 1 }, { _id: 2 }])
    })

    test("errors keep Mongoose's classes, and are classified", async () => {
      const stale = await load()
      await (await load()).set('balance', 1).save()
      const outdated = await failure(txm.run(() => stale.set('balance', 2).save()))
      expect(outdated).toBeInstanceOf(library.Error.VersionError)
      const duplicate = await failure(txm.run(() => Account.create({ _id: 4, name: 'ANN' })))
      expect(duplicate).toBeInstanceOf(library.mongo.MongoServerError)
      const schema = new rig.mongoose.Schema({ _id: Number, name: { type: String, unique: [true, 'It is taken'] } })
      const Named = rig.connection.model('Named', schema, 'accounts')
      const reworded = await failure(txm.run(() => Named.create({ _id: 4, name: 'ann' })))
      expect(reworded).toMatchObject({ name: 'MongooseError', message: 'It is taken' })
      const kinds = [outdated, duplicate, reworded].map(txm.classify)
      expect(kinds).toEqual(['version-conflict', 'unique-violation', 'unique-violation'])
      await expect(txm.run(() => Account.estimatedDocumentCount())).rejects.toThrow(UnsupportedError)
    })

    test("a caught error of Mongoose's own leaves the scope fit to commit, and the server's does not", async () => {
      await txm.run(async () => {
        await expect(Account.create({ _id: 4 })).rejects.toThrow(library.Error.ValidationError)
        await raise()
      })
      const swallowing = txm.run(async () => {
        await raise()
        await failure(Account.create({ _id: 4, name: 'ann' }))
      })
      await expect(swallowing).rejects.toThrow(RollbackOnlyError)
      expect(await balances()).toEqual([11, 10, 10])
    })
  })

  describe.for([false, true])('with transactionAsyncLocalStorage %s', (isOn) => {
    beforeEach(() => void rig.mongoose.set('transactionAsyncLocalStorage', isOn))

    test('connection.transaction() and withTransaction join a scope', async () => {
      await rolledBack(async () => {
        await rig.connection.transaction((session) => raise(1, { session }).then(() => raise(2)))
        await rig.connection.withSession((session) => session.withTransaction(() => raise(3, { session }).exec()))
        expect(await Account.distinct('balance')).toEqual([11])
      })
      expect(await stored()).toEqual(FIRST)
      await txm.run(() => rig.connection.transaction(async () => (await load()).set('balance', 1).save()))
      expect(await balances()).toEqual([1, 10, 10])
    })

    test('a connection.transaction() that fails takes its scope along, and its documents are put back', async () => {
      const account = await load()
      const run = txm.run(async () => {
        const own = rig.connection.transaction(async (session) => {
          account.tags.push('new')
          await account.save({ session })
          throw undo
        })
        expect(await failure(own)).toBe(undo)
      })
      await expect(run).rejects.toThrow(RollbackOnlyError)
      expect(await stored()).toEqual(FIRST)
      await account.save()
      expect((await stored())[0]).toMatchObject({ tags: ['old', 'new'] })
    })

    test("outside a scope a transaction is Mongoose's own", async () => {
      const own = rig.connection.transaction(async (session) => {
        await raise(1, { session })
        await raise(2)
        await expect(txm.run(() => raise(3, { session }))).rejects.toThrow(UnsupportedError)
        throw undo
      })
      expect(await failure(own)).toBe(undo)
      expect(await balances()).toEqual([10, isOn ? 10 : 11, 10])
    })
  })

  test("txm.afterCommit in Mongoose's own transaction waits for the try that commits", async () => {
    const heard: string[] = []
    let tries = 0
    await rig.connection.transaction(async (session) => {
      const number = ++tries
      txm.afterCommit(() => heard.push(`try ${number}`))
      await Account.findById(1).session(session)
      if (number === 1) await raise()
      await raise(1, { session })
      expect(heard).toEqual([])
    })
    const failing = rig.connection.transaction(() => {
      txm.afterCommit(() => heard.push('undone'))
      return Promise.reject(undo)
    })
    expect(await failure(failing)).toBe(undo)
    await rig.connection.transaction(async (session) => {
      txm.afterCommit(() => heard.push('aborted'))
      await session.abortTransaction()
    })
    expect(heard).toEqual(['try 2'])
  })

  describe('a retry', () => {
    test('repeats a scope that loads its documents, after a real conflict', async () => {
      const bothHaveRead = barrier(2)
      const deposit = () =>
        txm.run(async () => {
          const account = await load()
          await bothHaveRead()
          account.balance += 1
          account.tags.push('in')
          await account.save()
        })
      await Promise.all([deposit(), deposit()])
      expect((await stored())[0]).toMatchObject({ balance: 12, tags: ['old', 'in', 'in'], __v: 2 })
    })

    test('is refused once a document from outside is changed or written', async () => {
      type Held = InstanceType<typeof Account>
      const made = () => new Account({ _id: 4, name: 'new', lines: [{ item: 'a' }], address: { zip: '1' } })
      const uses: ((account: Held) => unknown)[] = [
        (account) => account.save(),
        (account) => Account.create(account),
        (account) => Account.bulkSave([account]),
        (account) => account.tags.push('new'),
        (account) => account.$inc('balance', 1),
        (account) => account.lines[0]?.$inc('count', 1),
        (account) => Object.assign(account.address ?? {}, { zip: '2' }),
      ]
      const cases = [...uses.flatMap((use) => [[use, made] as const, [use, load] as const])]
      for (const [use, source] of [...cases, [(account: Held) => Account.insertMany([account]), made] as const]) {
        const account = await source()
        let attempts = 0
        const run = txm.run(async () => {
          attempts++
          await load(2)
          await use(account)
          await txm.detach(() => raise(2))
          await raise(2)
        })
        expect([String(use), txm.classify(await failure(run)), attempts]).toEqual([String(use), 'serialization', 1])
      }
      expect((await stored()).filter(({ _id }) => _id !== 2)).toEqual([FIRST[0], FIRST[2]])
    })

    test('goes ahead where a document from outside is only read or deleted', async () => {
      const account = await load()
      const attempts = await retried(async (attempt) => {
        await Account.create({ _id: 4, name: `${account.name}2`, tags: account.tags, lines: account.lines })
        await account.deleteOne()
        return attempt
      })
      expect([attempts, account.$isDeleted()]).toEqual([2, true])
      expect((await stored()).map(({ _id }) => _id as number)).toEqual([2, 3, 4])
    })

    test('gives the conflict for a document or query that the failed attempt has used up', async () => {
      let cached: InstanceType<typeof Account> | undefined
      const again = retried(async () => {
        cached ??= await load()
        cached.balance += 1
        await cached.save()
      })
      await expect(again).rejects.toThrow(ForcedRetry)
      const query = raise()
      await expect(retried(() => query)).rejects.toThrow(ForcedRetry)
      expect(await stored()).toEqual(FIRST)
    })

    test('is refused once a cursor from outside has been read', async () => {
      const cursor = Account.find().cursor()
      await retried(() => cursor.eachAsync((account) => raise(account._id)))
      expect(await balances()).toEqual([11, 11, 11])
    })
  })

  describe('after a rollback', () => {
    test('a document is put back before the hooks run, and can be set to the same value again', async () => {
      const account = await load()
      let isModified = false
      await rolledBack(async () => {
        txm.current()?.afterRollback(() => (isModified = account.isModified('balance')))
        await account.set('balance', 5).save()
      })
      await txm.run(() => account.set('balance', 5).save())
      expect([isModified, await balances()]).toEqual([true, [5, 10, 10]])
    })

    test('documents that were made or deleted in the scope know that it did not happen', async () => {
      const deleted = await load()
      const made: InstanceType<typeof Account>[] = []
      await rolledBack(async () => {
        made.push(await Account.create({ _id: 4, name: 'd' }), ...(await Account.insertMany([{ _id: 5, name: 'e' }])))
        await deleted.deleteOne()
      })
      await Promise.all([...made.map((account) => account.save()), deleted.deleteOne()])
      expect((await stored()).map(({ _id }) => _id as number)).toEqual([2, 3, 4, 5])
    })

    test("a push is still a push, which keeps somebody else's", async () => {
      const account = await load()
      account.tags.push('mine')
      await rolledBack(() => account.save())
      await Account.collection.updateOne({ name: 'ann' }, { $addToSet: { tags: 'theirs' } })
      await account.save()
      expect((await stored())[0]).toMatchObject({ tags: ['old', 'theirs', 'mine'], __v: 1 })
    })
  })
})
