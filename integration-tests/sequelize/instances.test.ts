import { DataTypes, Model, Sequelize, UniqueConstraintError } from 'sequelize'
import { scopedSequelize } from '@txscope/sequelize'
import { expect, test } from 'vitest'
import { useDatabase } from '#support/database'
import { createManager } from '#support/manager'
import { useMariadb } from '#support/mariadb'
import { openBank, storedBank, type Untyped } from './bank.js'
import { describeOnEachSystem } from './systems.js'

const postgres = await useDatabase()

const CHANGES: Record<string, (account: Untyped) => unknown> = {
  update: (account) => account.update({ balance: 900 }),
  'update without hooks': (account) => account.update({ balance: 900 }, { hooks: false, validate: false }),
  'an assignment': (account) => (account.balance -= 100),
  setDataValue: (account) => account.setDataValue('balance', 900),
  save: (account) => account.changed('balance', true).save(),
  destroy: (account) => account.destroy(),
  'destroy with force': (account) => account.destroy({ force: true }),
  restore: (account) => account.restore(),
  increment: (account) => account.increment('balance'),
  decrement: (account) => account.decrement('balance'),
  reload: (account) => account.reload(),
  'reload of one attribute': (account) => account.reload({ attributes: ['balance'] }),
  "an association's setter": (account) => account.notes[0].setAccount(2),
}

describeOnEachSystem(postgres, await useMariadb(), (on) => {
  async function open() {
    const bank = await openBank(on)
    const { txm, Account, Note } = bank
    let attempts = 0
    /** Credits account 2, does `work`, and meets one conflict. `forceRetries` would spare an attempt that is the last. */
    function retried(work: () => unknown) {
      return txm.run({ retry: { baseDelayMs: 0, on: ['unique-violation'] } }, async (tx) => {
        attempts++
        await Account.increment({ balance: 100 }, { where: { id: 2 } })
        await work()
        if (tx.attempt === 1) await Note.create({ id: 1 })
      })
    }
    const load = () => Account.findByPk(1, { include: Note })
    return { ...bank, retried, load, attempts: () => attempts }
  }

  test.for(Object.keys(CHANGES))('after %s on an instance from outside, the conflict comes out', async (name) => {
    const { retried, load, attempts } = await open()
    const [account, before] = [await load(), await storedBank(on)]
    await expect(retried(() => CHANGES[name](account))).rejects.toThrow(UniqueConstraintError)
    expect([attempts(), await storedBank(on)]).toEqual([1, before])
  })

  test('an instance that a failed attempt left behind cannot be changed by the next', async () => {
    for (const change of Object.values(CHANGES)) {
      const { txm, retried, load, balances } = await open()
      let kept: unknown
      const run = retried(async () => {
        kept ??= await load()
        // Catching the refusal does not let the rest commit.
        await (async () => change(kept))().catch(() => {})
      })
      expect(txm.classify(await run.catch((error) => error))).toBe('unique-violation')
      expect(await balances()).toEqual([1000, 1000])
    }
  })

  test('a scope that changes only its own instances, and reads others, is retried', async () => {
    const { retried, load, balances, Account, Note } = await open()
    const outside = await load()
    await retried(async () => {
      const own = await load()
      for (const name of ['update', 'destroy', 'restore', 'increment', 'reload']) await CHANGES[name](own)
      await own.notes[0].setAccount(outside)
      await outside.createNote({ id: 2 })
      await new Account({ id: 3, balance: outside.balance }).save()
      await new Account({ id: 4, balance: 4 }).save({ hooks: false })
      await Account.unscoped().create({ id: 5, balance: 5, notes: [{ id: 5 }] }, { include: Note })
      await (await Account.bulkCreate([{ id: 6, balance: 0 }]))[0].update({ balance: 6 })
    })
    expect(await balances()).toEqual([901, 1100, 1000, 4, 5, 6])
  })

  test.for(['build', 'new', 'another scope'])('an instance from %s is not taken for saved', async (how) => {
    const { txm, retried, balances, Account } = await open()
    const values = { id: 3, balance: 3 }
    const make = () => (how === 'new' ? new Account(values) : Account.build(values))
    const account = how === 'another scope' ? await txm.run(make) : make()
    await expect(retried(() => account.save({ hooks: false }))).rejects.toThrow(UniqueConstraintError)
    expect(await balances()).toEqual([1000, 1000])
  })

  test('a change to an unsaved instance from outside is not made twice', async () => {
    const { txm, Account, Note, balances } = await open()
    const account = new Account({ id: 3, balance: 100 })
    const run = txm.run({ retry: { baseDelayMs: 0, on: ['unique-violation'] } }, async (tx) => {
      account.balance += 10
      if (tx.attempt === 1) await Note.create({ id: 1 })
      await account.save()
    })
    await expect(run).rejects.toThrow(UniqueConstraintError)
    expect([account.balance, await balances()]).toEqual([110, [1000, 1000]])
  })

  test('with no conflict, an instance from outside is saved, and shows nothing new', async () => {
    const { txm, load, balances } = await open()
    const account = await load()
    await txm.run(() => account.update({ balance: 900 }))
    expect(await balances()).toEqual([900, 1000])
    expect(Reflect.ownKeys({ ...account })).not.toContain('save')
  })
})

test('a real conflict at the write of an instance from outside comes out, and stores neither half', async () => {
  const txm = createManager(postgres)
  class Wallet extends Model {
    declare balance: number
  }
  // As sequelize-typescript does, it makes the model before the set-up has seen the Sequelize.
  const sequelize = scopedSequelize(txm, (options) => {
    const made = new Sequelize({ logging: false, ...options })
    Wallet.init({ balance: DataTypes.INTEGER }, { sequelize: made, tableName: 'wallets' })
    return made
  })
  postgres.defer(() => sequelize.close())
  await sequelize.sync()
  const [source] = await Wallet.bulkCreate([{ balance: 1000 }, { balance: 1000 }])
  const run = txm.run({ isolation: 'repeatable read' }, async (tx) => {
    await source.update({ balance: 900 })
    if (tx.attempt === 1) await postgres.query('update wallets set balance = balance where id = 2')
    await Wallet.increment({ balance: 100 }, { where: { id: 2 } })
  })
  expect(txm.classify(await run.catch((error) => error))).toBe('serialization')
  expect(await postgres.column('select balance from wallets')).toEqual([1000, 1000])
})
