import { mongodb, useMongodb } from '#support/mongodb'
import { mongoDriver, scopedMongoose } from '@txscope/mongodb'
import { forceRetries } from '@txscope/testing'
import type { Model } from 'mongoose'
import { createTransactionManager, InvalidOptionsError, UnsupportedError, type TransactionManager } from 'txscope'
import { describe, expect, test } from 'vitest'
import { createRig, versions } from './rig.js'

const database = await useMongodb()
let count = 0
const newName = (): string => `notes${++count}`

/** Fails unless a model's writes are in the scope, and its documents are followed. */
async function expectScoped(txm: TransactionManager, model: unknown): Promise<void> {
  const Note = model as Model<{ text: string }>
  await Note.init()
  const note = new Note({ text: 'undone' })
  await txm.run(async (tx) => {
    await note.save()
    tx.setRollbackOnly()
  })
  expect([note.isNew, await Note.countDocuments({ text: 'undone' })]).toEqual([true, 0])
  await txm.run(async () => (await Note.create({ text: 'a' })).set('text', 'b').save()).finally(forceRetries(txm))
  expect(await Note.countDocuments({ text: 'b' })).toBe(1)
}

describe.skipIf(mongodb.missing).for(versions)(mongodb.title('scopedMongoose on Mongoose %s'), ([version, library]) => {
  const schema = () => new library.Schema({ text: String })

  test('takes the default connection, with models from before and after', async () => {
    const { mongoose, txm } = createRig(database, library)
    const Before = mongoose.model('Before', schema(), newName())
    const twice = [scopedMongoose(txm, mongoose.connection), scopedMongoose(txm, mongoose.connection)]
    for (const connection of await Promise.all(twice)) expect(connection).toBe(mongoose.connection)
    expect([mongoose.connection.readyState, mongoose.connection.name]).toEqual([1, database.name])
    await expectScoped(txm, Before)
    await expectScoped(txm, mongoose.model('After', schema(), newName()))
    await expectScoped(txm, mongoose.connection.model('Before', undefined, newName()))
    const unopened = mongoose.createConnection()
    const Moved = unopened.model('Moved', schema().set('autoCreate', false).set('autoIndex', false), newName())
    await Moved.useConnection(mongoose.connection).createCollection()
    await expectScoped(txm, Moved)
  })

  test("takes a connection that is open on the manager's client, and all its useDb() connections", async () => {
    const mongoose = await new library.Mongoose().connect(database.url, { dbName: `${database.name}_a${version}` })
    database.defer(() => mongoose.disconnect())
    const Note = mongoose.model('Note', schema())
    const Early = mongoose.connection.useDb(`${database.name}_b${version}`).model('Note', schema())
    const txm = createTransactionManager({ driver: mongoDriver(mongoose.connection.getClient()) })
    await scopedMongoose(txm, mongoose.connection)
    const Late = mongoose.connection.useDb(`${database.name}_c${version}`).model('Note', schema())
    for (const model of [Note, Early, Late]) await expectScoped(txm, model)
    const counts = ['a', 'b', 'c'].map((suffix) =>
      database.client().db(`${database.name}_${suffix}${version}`).collection('notes').countDocuments(),
    )
    expect(await Promise.all(counts)).toEqual([1, 1, 1])
  })

  test('keeps operations in their own contexts while the connection opens, even from within a scope', async () => {
    const { mongoose, txm } = createRig(database, library)
    const name = newName()
    await database.db.createCollection(name)
    const Note = mongoose.model('Note', schema(), name)
    const buffered = Note.collection.insertOne({ text: 'buffered' })
    const note = new Note({ text: 'inside' })
    await txm.run(async (tx) => {
      await Promise.all([scopedMongoose(txm, mongoose.connection), note.save(), buffered])
      tx.setRollbackOnly()
    })
    expect([note.isNew, await database.documents(name)]).toMatchObject([true, [{ text: 'buffered' }]])
  })

  test('a model that is first made in a scope has its unique index from its first write', async () => {
    const { mongoose, txm } = createRig(database, library)
    const connection = await scopedMongoose(txm, mongoose.createConnection())
    const unique = () => new library.Schema({ text: { type: String, unique: true } })
    const [first, second] = [newName(), newName()]
    await txm.run({ retry: false }, () => connection.model('First', unique(), first).create({ text: 'a' }))
    expect(await database.documents(first)).toMatchObject([{ text: 'a' }])
    expect(await database.db.collection(first).indexExists('text_1')).toBe(true)
    const twins = txm.run(() => mongoose.model('Second', unique(), second, { connection }).create([{}, {}]))
    await expect(twins).rejects.toMatchObject({ code: 11000 })
  })

  test('models that are classes keep their middleware, methods and nested paths', async () => {
    const { mongoose, txm } = createRig(database, library)
    async function play(instance: typeof mongoose, run: (body: () => Promise<void>) => Promise<void>) {
      const heard: unknown[] = []
      const part = new library.Schema({ text: String }).pre('save', () => void heard.push('part'))
      const base = new library.Schema({ text: String, parts: [part], nested: { depth: Number } })
      base.pre('insertMany', () => void heard.push('many'))
      class Parent extends (library.Model as Model<{ text: string }>) {}
      const Base = instance.model(Parent as never, base, newName())
      class Child extends Parent {}
      const Kind = Base.discriminator(Child as never, new library.Schema({ extra: Number })) as typeof Base
      await Base.init()
      await run(async () => {
        const made = await new Kind({ parts: [{}], nested: { depth: 1 } }).save()
        Object.assign(made.nested ?? {}, { depth: 2 })
        await made.save()
        await Kind.insertMany([{}])
        heard.push(JSON.stringify(made.nested), await Base.countDocuments({ 'nested.depth': 2 }))
      })
      return { heard, Kind }
    }
    const plain = await new library.Mongoose().connect(database.url)
    database.defer(() => plain.disconnect())
    await scopedMongoose(txm, mongoose.connection)
    const scoped = await play(mongoose, (body) => txm.run(body))
    expect(scoped.heard).toEqual((await play(plain, (body) => body())).heard)
    expect(scoped.heard).toContain('part')
    await expectScoped(txm, scoped.Kind)
  })

  test('autoCreate and autoIndex stay off where they were turned off', async () => {
    const { mongoose, txm } = createRig(database, library)
    mongoose.set('autoCreate', false).set('autoIndex', false)
    await scopedMongoose(txm, mongoose.connection)
    const name = newName()
    await txm.run(() => mongoose.model('Note', schema().index({ text: 1 }), name).init())
    expect(await database.db.listCollections({ name }).toArray()).toEqual([])
  })

  test('refuses whatever would leave the connection on another client, until it is closed', async () => {
    const { mongoose, txm } = createRig(database, library)
    const other = createRig(database, library)
    const connection = await scopedMongoose(txm, mongoose.connection)
    const Note = mongoose.model('Note', schema(), newName())
    await Note.init()
    await mongoose.connect(database.url)
    await expect(scopedMongoose(other.txm, connection)).rejects.toThrow(/open on another manager/)
    await connection.close()
    await expect(mongoose.connect(database.url)).rejects.toThrow(UnsupportedError)
    await other.client.connect()
    expect(() => connection.setClient(other.client)).toThrow(UnsupportedError)
    await scopedMongoose(other.txm, connection)
    await expectScoped(other.txm, Note)
  })

  test('names what is wrong with its arguments', async () => {
    const { mongoose, txm } = createRig(database, library)
    await expect(scopedMongoose(txm, mongoose as never)).rejects.toThrow(/takes a connection/)
    await expect(scopedMongoose(undefined as never, mongoose.connection)).rejects.toThrow(InvalidOptionsError)
    const foreign = createRig(database, versions.find(([name]) => name !== version)?.[1] ?? library)
    await expect(scopedMongoose(foreign.txm, mongoose.connection)).rejects.toThrow(/mongoose\.mongo\.MongoClient/)
    await mongoose.connect(database.url)
    database.defer(() => mongoose.disconnect())
    await expect(scopedMongoose(txm, mongoose.connection)).rejects.toThrow(/on another client/)
  })
})
