import { ForcedRetry } from '@txscope/testing'
import fc from 'fast-check'
import { QueryTypes, type Transaction } from 'sequelize'
import type { Subject, Trace } from '../orms/differential/same-behaviour.js'
import { defineBank, openBank, resetBank, storedBank, type Bank, type Untyped } from './bank.js'
import type { System } from './systems.js'

interface Context extends Bank {
  readonly options: { transaction?: Transaction }
  /** Differs for each call of a program. */
  readonly id: number
  readonly amount: number
}

const CALLS = {
  update: (account, { amount, options }) => account.update({ balance: amount }, options),
  withdraw: (account, { options }) => account.set('balance', account.balance - 1).save(options),
  save: (account, { options }) => account.save(options),
  saveWithoutHooks: (account, { options }) => account.save({ ...options, hooks: false }),
  increment: (account, { options }) => account.increment('balance', options),
  reload: (account, { options }) => account.reload({ ...options, paranoid: false }),
  destroy: (account, { options }) => account.destroy(options),
  restore: (account, { options }) => account.restore(options),
  createNote: (account, { id, options }) => account.createNote({ id }, options),
  setNotes: (account, { options }) => account.setNotes([1], options),
  moveNote: async (account, { options }) => account.notes?.[0]?.setAccount(2, options),
  bulkUpdate: (account, { Account, options }) =>
    Account.update({ balance: account.balance + 1 }, { ...options, where: { id: 1 }, individualHooks: true }),
  createWithNotes: (_, { Account, Note, id, options }) =>
    Account.create({ id, balance: 1, notes: [{ id }] }, { ...options, include: Note }),
  findOrCreate: (_, { Account, amount, options }) => Account.findOrCreate({ ...options, where: { id: amount } }),
  upsert: (_, { Account, amount, options }) => Account.upsert({ id: 2, balance: amount }, options),
  lockAll: (_, { Account, options }) => Account.findAll({ ...options, lock: true, order: ['id'] }),
  duplicate: (_, { Note, options }) => Note.create({ id: 1 }, options),
  mark: (_, { Mark, id, options }) => Mark.create({ id }, options),
} satisfies Record<string, (account: Untyped, context: Context) => Promise<unknown>>

/** Where an instance comes from. One that is `kept` is made by the first attempt, and used by any later one. */
const SOURCES = ['outside', 'builtOutside', 'newOutside', 'inside', 'newInside', 'kept'] as const

interface Call {
  readonly call: keyof typeof CALLS
  readonly on: (typeof SOURCES)[number]
  readonly amount: number
}

interface Block {
  readonly steps: readonly Step[]
  readonly throws: boolean
}

/** Sequelize's own transactions, side by side, whose errors are caught. */
type Step = Call | { readonly transactions: readonly Block[]; readonly byHand: boolean }

export type Program = Block

const call: fc.Arbitrary<Call> = fc.record({
  call: fc.oneof(fc.constantFrom('update', 'mark'), fc.constantFrom(...(Object.keys(CALLS) as Call['call'][]))),
  on: fc.oneof(fc.constant('inside'), fc.constantFrom(...SOURCES)),
  amount: fc.constantFrom(900, 1000, 9000, 3),
})

function block(depth: number): fc.Arbitrary<Block> {
  const inner = () =>
    fc.record({
      transactions: fc.array(block(depth + 1), { minLength: 1, maxLength: depth === 0 ? 2 : 1 }),
      byHand: fc.boolean(),
    })
  const step = depth === 2 ? call : fc.oneof(call, call, inner())
  const throws = fc.constantFrom(false, false, false, true)
  return fc.record({ steps: fc.array(step, { minLength: 1, maxLength: 4 - depth }), throws })
}

export const programs: fc.Arbitrary<Program> = block(0)

export async function sequelizeSubject(on: System): Promise<Subject<Program>> {
  const { txm, ...scoped } = await openBank(on)
  const plain = defineBank(on.plain())
  let current: Trace
  for (const { Account, Mark } of [scoped, plain]) {
    for (const hook of ['beforeSave', 'afterSave', 'afterDestroy', 'afterRestore']) {
      Account.addHook(hook, (account, { transaction }) => current.note([hook, account.id, Boolean(transaction)]))
    }
    Mark.afterCreate(({ id }, { transaction }) => transaction.afterCommit(() => current.noteOnce(id)))
  }
  return {
    txm,
    reset: () => resetBank(on),
    stored: () => storedBank(on),
    describeError,
    async play(program, mode, trace, inScope) {
      current = trace
      const player = new Player(mode === 'own' ? plain : scoped, trace, mode === 'own', on.name === 'postgresql')
      await player.prepare()
      if (mode === 'own') return plain.sequelize.transaction((transaction) => player.play(program, transaction))
      return inScope(() => player.play(program, undefined))
    },
  }
}

class Player {
  readonly #bank: Bank
  readonly #trace: Trace
  readonly #isOwn: boolean
  readonly #hasSettings: boolean
  readonly #instances: Partial<Record<Call['on'], unknown>> = {}
  #lastId = 0

  constructor(bank: Bank, trace: Trace, isOwn: boolean, hasSettings: boolean) {
    this.#bank = bank
    this.#trace = trace
    this.#isOwn = isOwn
    this.#hasSettings = hasSettings
  }

  async prepare(): Promise<void> {
    const { Account, Note } = this.#bank
    this.#instances.outside = await Account.findByPk(1, { include: Note })
    this.#instances.builtOutside = Account.build({ id: 4, balance: 4 })
    this.#instances.newOutside = new Account({ id: 5, balance: 5 })
  }

  async play(program: Program, transaction: Transaction | undefined): Promise<void> {
    const { Account, Note } = this.#bank
    this.#lastId = 10
    this.#instances.inside = await Account.findByPk(1, { include: Note, transaction })
    this.#instances.newInside = new Account({ id: 6, balance: 6 })
    this.#instances.kept ??= await Account.findByPk(2, { transaction })
    await this.#run(program, transaction)
  }

  async #run({ steps, throws }: Block, transaction: Transaction | undefined): Promise<void> {
    for (const step of steps) {
      if ('call' in step) {
        const context = { ...this.#bank, options: { transaction }, id: ++this.#lastId, amount: step.amount }
        this.#trace.note(describeResult(await CALLS[step.call](this.#instances[step.on], context)))
        continue
      }
      const start = (each: Block) => this.#nest(each, transaction, step.byHand).then(() => 'kept', caught)
      const outcomes: unknown[] = []
      // Savepoints on one connection cannot overlap, and only a scope can make managed ones take turns.
      if (this.#isOwn || step.byHand) for (const each of step.transactions) outcomes.push(await start(each))
      else outcomes.push(...(await Promise.all(step.transactions.map(start))))
      this.#trace.note(outcomes)
    }
    if (throws) throw new RangeError('The program gave up.')
  }

  async #nest(block: Block, parent: Transaction | undefined, byHand: boolean): Promise<void> {
    const { sequelize } = this.#bank
    const body = async (transaction: Transaction): Promise<void> => {
      // Sequelize repeats its savepoints' names, and renames one after its child, so it would roll back to the wrong one.
      const internals = transaction as Transaction & { name: string; savepoints: unknown[] }
      const { name } = internals
      internals.savepoints.length = 100 * ++this.#lastId
      const query = (sql: string) => sequelize.query(sql, { transaction, type: QueryTypes.SELECT })
      if (this.#hasSettings) await query(`select set_config('app.step', '${this.#lastId}', true)`)
      if (this.#hasSettings) this.#trace.note(await query(`select current_setting('app.step') as step`))
      await this.#run(block, transaction).finally(() => (internals.name = name))
    }
    if (!byHand) return sequelize.transaction({ transaction: parent }, body)
    const transaction = await sequelize.transaction({ transaction: parent })
    try {
      await body(transaction)
    } catch (error) {
      await transaction.rollback()
      throw error
    }
    await transaction.commit()
  }
}

function describeResult(result: unknown): unknown {
  return JSON.stringify(result, (key, value) => (key === 'deletedAt' ? value != null : value))
}

/** A program catches its own errors, and lets a conflict pass. */
function caught(error: unknown): unknown {
  if (error instanceof ForcedRetry) throw error
  return describeError(error)
}

function describeError(error: unknown): unknown {
  const { name, original } = error as { name: string; original?: { code?: string } }
  return [name, original?.code]
}
