import fc from 'fast-check'
import type { ClientSession, Types } from 'mongoose'
import type { Models } from './rig.js'

export type Account = InstanceType<Models['Account']>

/** What a step works with. `session` is given in Mongoose's own transaction only. */
export interface Stage extends Models {
  readonly options: { readonly session?: ClientSession }
  /** The document that the program has in hand. */
  held: Account
}

const tagsOf = (held: Account) => held.tags as Types.Array<string>

/** The ways to change the document in hand. */
export const changes = {
  set: (held, n) => held.set('balance', n),
  add: (held, n) => held.set('balance', held.balance + n),
  inc: (held, n) => held.$inc('balance', n + 1),
  unset: (held) => held.set('friend', undefined),
  push: (held, n) => held.tags.push(`t${n}`),
  addToSet: (held, n) => tagsOf(held).addToSet(`t${n}`),
  pull: (held) => tagsOf(held).pull('old'),
  replace: (held, n) => held.set('tags', [`r${n}`]),
  pushLine: (held, n) => held.lines.push({ item: `i${n}` }),
  editLine: (held, n) => held.lines.at(-1)?.set('count', n + 2),
  dropLine: (held) => held.lines.splice(0, 1),
  editAddress: (held, n) => Object.assign(held.address ?? {}, { zip: `z${n}` }),
} satisfies Record<string, (held: Account, n: number) => unknown>

const fresh = (n: number) => ({ _id: n + 3, name: `N${n}`, tags: ['old'], lines: [{ item: 'new' }] })

export const operations = {
  save: ({ held, options }) => held.save(options),
  bulkSave: ({ Account, held, options }, n) => Account.bulkSave([held, new Account(fresh(n + 10))], { ...options }),
  deleteHeld: ({ held, options }) => held.deleteOne({ ...options }),
  invalid: ({ held, options }) => held.set('balance', -1).save(options),
  load: async (stage, n) => (stage.held = await stage.Account.findById(n, null, stage.options).orFail()),
  build: (stage, n) => (stage.held = new stage.Account(fresh(n))),
  create: ({ Account, options }, n) => Account.create([fresh(n)], { ...options }),
  createSavings: ({ Savings, options }, n) => Savings.create([{ ...fresh(n + 4), rate: n }], { ...options }),
  insertMany: ({ Account, options }, n) => Account.insertMany([fresh(n + 20), fresh(n + 30)], { ...options }),
  update: ({ Account, options }, n) => Account.updateOne({ _id: n }, { $inc: { balance: 1, __v: 1 } }, { ...options }),
  upsert: ({ Entry, options }, n) =>
    Entry.findOneAndUpdate({ _id: n }, { account: n }, { ...options, upsert: true, returnDocument: 'after' }),
  bulkWrite: ({ Account, options }, n) => Account.bulkWrite([{ deleteOne: { filter: { _id: n } } }], { ...options }),
  populate: ({ Account, options }) => Account.find({}, null, options).sort('_id').populate('friend'),
  savings: ({ Savings, options }) => Savings.find({}, null, options).sort('_id').lean(),
  aggregate: ({ Account, options }) =>
    Account.aggregate([{ $group: { _id: null, sum: { $sum: '$balance' } } }], { ...options }),
  cursor: async ({ Account, options }) => {
    const seen: unknown[] = []
    for await (const account of Account.find({}, null, options).sort('_id').batchSize(2).cursor()) {
      seen.push(await account.set('balance', account.balance + 1).save(options))
    }
    return seen
  },
  collection: ({ Entry, options }, n) => Entry.collection.updateMany({}, { $set: { account: n } }, options),
} satisfies Record<string, (stage: Stage, n: number) => unknown>

export type Change = readonly [keyof typeof changes, number]
export type Step = Change | readonly [keyof typeof operations, number]

export interface Program {
  /** Where the first document in hand comes from. */
  readonly start: 'loaded inside' | 'loaded outside' | 'made outside'
  readonly before: readonly Change[]
  readonly steps: readonly Step[]
  readonly throws: boolean
}

const named = <Name extends string>(steps: Record<Name, unknown>) =>
  fc.tuple(fc.constantFrom(...(Object.keys(steps) as Name[])), fc.integer({ min: 0, max: 3 }))

export const change: fc.Arbitrary<Change> = named(changes)
const step = fc.oneof<fc.Arbitrary<Step>[]>(change, fc.constant(['save', 0]), named(operations), named(operations))

export const programs: fc.Arbitrary<Program> = fc.record({
  start: fc.constantFrom('loaded inside', 'loaded inside', 'loaded outside', 'made outside'),
  before: fc.array(change, { maxLength: 2 }),
  steps: fc.array(step, { minLength: 2, maxLength: 8, size: 'max' }),
  throws: fc.constantFrom(false, false, true),
})

export function runStep(stage: Stage, [name, n]: Step): unknown {
  if (name in operations) return operations[name as keyof typeof operations](stage, n)
  changes[name as keyof typeof changes](stage.held, n)
  return stage.held
}
