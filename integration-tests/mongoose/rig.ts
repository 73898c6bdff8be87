import { createRequire } from 'node:module'
import type { TestMongodb } from '#support/mongodb'
import { mongoDriver, scopedMongoose } from '@txscope/mongodb'
import mongoose9, { type ClientSession, type Connection, type Mongoose, type mongo } from 'mongoose'
import { createTransactionManager, type TransactionManager } from 'txscope'

export const versions = [
  ['9', mongoose9],
  // Its types declare the module 'mongoose', so an import would mix them with those of 9.
  ['8', createRequire(import.meta.url)('mongoose-8') as Mongoose],
] as const

export interface Rig {
  /** An instance of its own, so that one test's settings and models reach no other. */
  readonly mongoose: Mongoose
  readonly client: mongo.MongoClient
  readonly txm: TransactionManager<mongo.MongoClient>
}

/** A manager on Mongoose's copy of the driver, closed after the test. */
export function createRig(database: TestMongodb, library: Mongoose): Rig {
  const mongoose = new library.Mongoose()
  const client = new library.mongo.MongoClient(database.url)
  const txm = createTransactionManager({ driver: mongoDriver(client) })
  database.defer(() => client.close())
  database.defer(() => txm.close())
  return { mongoose, client, txm }
}

/** A rig with a scoped connection and its models. */
export async function openRig(database: TestMongodb, library: Mongoose) {
  const rig = createRig(database, library)
  const connection = await scopedMongoose(rig.txm, rig.mongoose.createConnection())
  return { ...rig, connection, ...(await defineModels(rig.mongoose, connection)) }
}

export type OpenRig = Awaited<ReturnType<typeof openRig>>
export type Models = Awaited<ReturnType<typeof defineModels>>

/** `hear` is told of each middleware call. `options` are for the middleware's own query. */
export async function defineModels(
  { Schema }: Mongoose,
  connection: Connection,
  hear: (event: string) => void = () => {},
  options: () => { session?: ClientSession } = () => ({}),
) {
  const line = new Schema({ item: String, count: { type: Number, default: 1 } }, { _id: false })
  line.pre('save', function () {
    hear(`pre save line ${this.item} ${this.isNew}`)
  })
  const account = new Schema(
    {
      _id: { type: Number, required: true },
      name: { type: String, unique: true, lowercase: true, required: true },
      balance: { type: Number, min: 0, default: 0 },
      tags: [String],
      lines: [line],
      address: new Schema({ city: String, zip: String }, { _id: false }),
      friend: { type: Number, ref: 'Account' },
    },
    { optimisticConcurrency: true },
  )
  const entry = new Schema({ _id: Number, account: Number })
  const Entry = connection.model('Entry', entry)
  account.pre('save', function () {
    hear(`pre save ${this._id} ${this.isNew} ${this.directModifiedPaths().sort().join()}`)
  })
  account.post('save', async function () {
    hear(`post save ${this._id}`)
    hear(`${await Account.countDocuments({}, options())} accounts`)
  })
  account.post('init', function () {
    hear(`init ${this._id}`)
  })
  account.pre(['find', 'updateOne', 'findOneAndUpdate'], () => hear('pre query'))
  account.post('deleteOne', { document: true, query: false }, () => hear('post deleteOne'))
  const Account: ReturnType<typeof compile> = compile()
  const Savings = Account.discriminator('Savings', new Schema({ rate: Number }))
  await Promise.all([Entry.init(), Account.init(), Savings.init()])
  return { Account, Savings, Entry }

  function compile() {
    return connection.model('Account', account)
  }
}

const account = (_id: number, name: string, friend: number) => ({
  ...{ _id, name, balance: 10, tags: ['old'], lines: [{ item: 'tea', count: 1 }] },
  ...{ address: { city: 'Oslo', zip: '1' }, friend, __v: 0 },
})

export const FIRST = [account(1, 'ann', 2), account(2, 'bob', 1), { ...account(3, 'cy', 1), __t: 'Savings', rate: 2 }]
