import { forceRetries } from '@txscope/testing'
import { DataTypes, OptimisticLockError, QueryTypes, Transaction, UniqueConstraintError } from 'sequelize'
import { UnsupportedError } from 'txscope'
import { expect, test } from 'vitest'
import { useDatabase } from '#support/database'
import { barrier } from '#support/latch'
import { useMariadb } from '#support/mariadb'
import { failure } from '../orms/conformance/rig.js'
import { openBank } from './bank.js'
import { describeOnEachSystem } from './systems.js'

const fail = () => Promise.reject(failure)

describeOnEachSystem(await useDatabase(), await useMariadb(), (on) => {
  test.for(['managed', 'by hand'])('afterCommit of a transaction (%s) follows the real COMMIT', async (form) => {
    const { txm, sequelize, Mark, marks } = await openBank(on)
    const seen: unknown[] = []
    async function mark(id: number) {
      const body = async (transaction: Transaction) => {
        await Mark.create({ id }, { transaction })
        transaction.afterCommit(async (given) => void seen.push([given === transaction, await marks()]))
      }
      if (form === 'managed') return sequelize.transaction(body)
      const transaction = await sequelize.transaction()
      await body(transaction)
      await transaction.commit()
    }
    await expect(txm.run(() => mark(1).then(fail))).rejects.toBe(failure)
    await txm.run((tx) => tx.savepoint(() => mark(2).then(fail)).catch(() => {}))
    await txm.run(() => mark(3)).finally(forceRetries(txm))
    await mark(4)
    expect(seen).toEqual([
      [true, [3]],
      [true, [3, 4]],
    ])
  })

  test("a hook that is added to an outer transaction outlives an inner one's rollback", async () => {
    const { txm, sequelize } = await openBank(on)
    const seen: string[] = []
    await txm.run(() =>
      sequelize.transaction(async (outer) => {
        const inner = sequelize.transaction({ transaction: outer }, (own) => {
          own.afterCommit(() => void seen.push('inner'))
          outer.afterCommit(() => void seen.push('outer'))
          return fail()
        })
        await inner.catch(() => {})
      }),
    )
    expect(seen).toEqual(['outer'])
  })

  test('outside a scope, txm.afterCommit in its transaction waits for that COMMIT', async () => {
    const { txm, sequelize, Mark, marks } = await openBank(on)
    const seen: unknown[] = []
    const mark = async (id: number, transaction: Transaction) => {
      await Mark.create({ id }, { transaction })
      txm.afterCommit(async () => void seen.push(await marks()))
    }
    await expect(sequelize.transaction((own) => mark(1, own).then(fail))).rejects.toBe(failure)
    await sequelize.transaction((own) => mark(2, own))
    await expect.poll(() => seen).toEqual([[2]])
  })

  test("a model's hook finds the scope in options.transaction, to write with and to wait for", async () => {
    const { txm, sequelize, Account, Mark, marks } = await openBank(on)
    const sent: number[] = []
    Account.afterCreate(async ({ id }, { transaction }) => {
      await Mark.create({ id }, { transaction })
      await Mark.findOrCreate({ where: { id: id + 10 }, transaction })
      await sequelize
        .transaction({ transaction }, (own) => Mark.create({ id: 0 }, { transaction: own }).then(fail))
        .catch(() => {})
      await expect(transaction.commit()).rejects.toThrow(UnsupportedError)
      transaction.afterCommit(() => sent.push(id))
    })
    await expect(txm.run(() => Account.create({ id: 3 }).then(fail))).rejects.toBe(failure)
    await txm.run(() => Account.findOrCreate({ where: { id: 4 } })).finally(forceRetries(txm))
    expect([sent, await marks()]).toEqual([[4], [4, 14]])
  })

  test.for(['beforeFind', 'beforeFindAfterExpandIncludeAll', 'beforeFindAfterOptions', 'afterFind', 'beforeCount'])(
    '%s finds a transaction in a scope, and none outside',
    async (name) => {
      const { txm, Account, Mark, marks } = await openBank(on)
      let id = 0
      Account.addHook(name, async (...args) => {
        const { transaction } = args.at(-1)
        id++
        if (transaction) await Mark.create({ id }, { transaction })
      })
      const options = {}
      const read = () => Account.findAndCountAll(options)
      await expect(txm.run(() => read().then(fail))).rejects.toBe(failure)
      expect(await txm.run(read)).toMatchObject({ count: 2, rows: { length: 2 } })
      await read()
      expect([id, await marks(), options]).toEqual([3, [2], {}])
    },
  )

  test("findOrCreate in a transaction keeps the model's afterCommit hooks, and is rolled back with it", async () => {
    const { txm, sequelize, Mark, marks } = await openBank(on)
    const seen: unknown[] = []
    Mark.afterCreate(({ id }, { transaction }) => transaction.afterCommit(async () => seen.push([id, await marks()])))
    const find = (id: number, transaction: Transaction) => Mark.findOrCreate({ where: { id }, transaction })
    await txm.run(() =>
      sequelize.transaction(async (outer) => {
        await find(1, outer)
        const inner = sequelize.transaction({ transaction: outer }, async (transaction) => {
          await Mark.create({ id: 2 }, { transaction })
          await find(3, transaction).then(fail)
        })
        await expect(inner).rejects.toBe(failure)
      }),
    )
    expect(seen).toEqual([[1, [1]]])
  })

  test("a hook's transaction is finished in afterCommit, and not before", async () => {
    const { txm, Mark } = await openBank(on)
    const seen: unknown[] = []
    Mark.afterCreate((_, { transaction }) => {
      seen.push(transaction.finished)
      transaction.afterCommit(() => seen.push(transaction.finished))
    })
    await txm.run(() => Mark.create({ id: 1 }))
    expect(seen).toEqual([undefined, 'commit'])
  })

  test('of transactions side by side, one fails alone, with what it sent through no handle', async () => {
    const { txm, sequelize, Mark, marks } = await openBank(on)
    const mark = (id: number) => sequelize.transaction(() => Mark.create({ id }).then(id === 2 ? fail : undefined))
    await txm.run(() => Promise.allSettled([mark(1), mark(2), mark(3)]))
    expect(await marks()).toEqual([1, 3])
  })

  test.for(['findOrCreate', 'findCreateFind'])('%s works side by side, and survives a lost race', async (name) => {
    const { txm, Mark, marks } = await openBank(on)
    const find = (id: number) => Mark[name]({ where: { id } })
    const found = await txm.run(() => Promise.all([find(1), find(2), find(1)]))
    expect(found.map(([{ id }, created]) => [id, created])).toEqual([
      [1, true],
      [2, true],
      [1, false],
    ])
    expect(await marks()).toEqual([1, 2])
  })

  test("findOrCreate rejects with the database's own error", async () => {
    const { txm, Mark } = await openBank(on)
    await on.database.query('drop table marks')
    await on.database.query('create table marks (id int primary key check (id > 0))')
    const error = await txm.run(() => Mark.findOrCreate({ where: { id: -1 } })).catch((error) => error)
    expect([error.name, error.original.name === 'RollbackOnlyError']).toEqual(['SequelizeDatabaseError', false])
  })

  test('a duplicate is a UniqueConstraintError, and a savepoint lets the scope go on', async () => {
    const { txm, sequelize, Mark, marks } = await openBank(on)
    await txm.run(async () => {
      await Mark.create({ id: 1 })
      const again = sequelize.transaction((transaction) => Mark.create({ id: 1 }, { transaction }))
      await expect(again).rejects.toThrow(UniqueConstraintError)
      await Mark.create({ id: 2 })
    })
    expect(await marks()).toEqual([1, 2])
  })

  test('lock: true keeps concurrent withdrawals apart', async () => {
    const { txm, Account, balances } = await openBank(on)
    const withdraw = async () => {
      const account = await Account.findByPk(1, { lock: true })
      await account.update({ balance: account.balance - 1 })
    }
    await Promise.all([1, 2, 3, 4].map(() => txm.run(withdraw)))
    expect(await balances()).toEqual([996, 1000])
  })

  test('version: true refuses the second of two saves', async () => {
    const { txm, sequelize } = await openBank(on)
    const Page = sequelize.define('page', { title: DataTypes.TEXT }, { version: true })
    await Page.sync({ force: true })
    const { id } = await Page.create({ title: 'a' })
    const [first, second] = [await Page.findByPk(id), await Page.findByPk(id)]
    await txm.run(() => first.update({ title: 'b' }))
    await expect(txm.run(() => second.update({ title: 'c' }))).rejects.toThrow(OptimisticLockError)
    expect(await on.database.column('select title from pages')).toEqual(['b'])
  })

  test('values, generated ids and migrations are as Sequelize has them', async () => {
    const { txm, sequelize } = await openBank(on)
    const { TEXT, BOOLEAN, DATE, BLOB, FLOAT } = DataTypes
    const Thing = sequelize.define('thing', { text: TEXT, flag: BOOLEAN, at: DATE, bytes: BLOB, size: FLOAT })
    await Thing.sync({ force: true })
    await sequelize.getQueryInterface().addColumn('things', 'extra', TEXT)
    await sequelize.getQueryInterface().removeColumn('things', 'extra')
    const values = { text: "it's $1", flag: true, at: new Date(1e12), bytes: Buffer.from([0, 255]), size: 1.5 }
    await txm.run(async () => {
      const made = [await Thing.create(values), ...(await Thing.bulkCreate([values, values]))]
      expect(made.map(({ id }) => id)).toEqual([1, 2, 3])
      expect((await Thing.findAll()).map((thing) => thing.get())).toMatchObject([values, values, values])
      expect(await Thing.update({ flag: false }, { where: { id: [1, 2] } })).toEqual([2])
      await sequelize.query('update things set text = $n where id = 3', { bind: { n: 7 } })
    })
    expect(await on.database.column('select text from things where id = 3')).toEqual(['7'])
  })

  test('an isolation level and a log function are honoured outside a scope', async () => {
    const log: string[] = []
    const sequelize = on.scoped(on.createManager(), { logging: (line) => log.push(line) })
    await sequelize.transaction({ isolationLevel: Transaction.ISOLATION_LEVELS.READ_COMMITTED }, async () => {})
    expect(log.join()).toMatch(/(READ COMMITTED|read_uncommitted).*COMMIT;/)
  })

  test.runIf(on.name === 'postgresql')('a local setting ends with its transaction, side by side too', async () => {
    const { txm, sequelize } = await openBank(on)
    const tenant = (transaction?: Transaction) =>
      sequelize.query(`select current_setting('app.tenant') as name`, { transaction, type: QueryTypes.SELECT })
    const as = (name: string) =>
      sequelize.transaction(async (transaction) => {
        await sequelize.query(`set local app.tenant = '${name}'`, { transaction })
        return tenant(transaction)
      })
    const seen = await txm.run({ settings: { 'app.tenant': 'none' } }, async () => [
      ...(await Promise.all([as('a'), as('b')])),
      await tenant(),
    ])
    expect(seen.flat()).toEqual([{ name: 'a' }, { name: 'b' }, { name: 'none' }])
  })

  test.runIf(on.name !== 'sqlite')('a deadlock between scopes that load their own instances is retried', async () => {
    const { txm, Account, balances } = await openBank(on)
    const bothHoldOne = barrier(2)
    const move = (from: number, to: number, amount: number) =>
      txm.run({ settings: on.name === 'postgresql' ? { deadlock_timeout: '20ms' } : undefined }, async (tx) => {
        await (await Account.findByPk(from)).decrement({ balance: amount })
        if (tx.attempt === 1) await bothHoldOne()
        await (await Account.findByPk(to)).increment({ balance: amount })
      })
    await Promise.all([move(1, 2, 10), move(2, 1, 1)])
    expect(await balances()).toEqual([991, 1009])
  })

  test.runIf(on.name === 'sqlite')('a COMMIT that fails outside a scope frees the database', async () => {
    const { sequelize, Mark, marks } = await openBank(on)
    await on.database.query('create table links (id references marks (id) deferrable initially deferred)')
    const run = sequelize.transaction((transaction) => sequelize.query('insert into links values (9)', { transaction }))
    await expect(run).rejects.toMatchObject({ name: 'SequelizeForeignKeyConstraintError' })
    await Mark.create({ id: 1 })
    expect(await marks()).toEqual([1])
  })
})
