import { AsyncLocalStorage } from 'node:async_hooks'
import { Sequelize as Sequelize7 } from '@sequelize/core'
import { scopedSequelize as fromPg } from '@txscope/pg'
import { scopedSequelize } from '@txscope/sequelize'
import { QueryTypes, Sequelize, Transaction, type Options } from 'sequelize'
import { InvalidOptionsError, UnsupportedError } from 'txscope'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { useDatabase } from '#support/database'
import { createManager } from '#support/manager'
import { mariadb, useMariadb } from '#support/mariadb'
import { createMariadbManager } from '#support/mariadb-manager'
import { betterSqlite, createSqliteManager, useSqlite } from '#support/sqlite'
import { failure } from '../orms/conformance/rig.js'
import { defineBank, openBank } from './bank.js'
import { postgresSystem } from './systems.js'

const database = await useDatabase()
const mysql = await useMariadb()
const replication = { write: {}, read: [{}] }

function spyOnWarnings() {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  return warn
}

test.for([scopedSequelize, fromPg])('Sequelize 7 is refused by name', (setUp) => {
  const withSeven = () => setUp(createManager(database), (options) => new Sequelize7(options))
  expect(withSeven).toThrow(UnsupportedError)
  expect(withSeven).toThrow('Sequelize 7')
})

test('a Sequelize that would connect by itself is refused', () => {
  const txm = createManager(database)
  expect(() => scopedSequelize(txm, () => new Sequelize(database.url))).toThrow(InvalidOptionsError)
  expect(() => scopedSequelize(txm, undefined as never)).toThrow(InvalidOptionsError)
})

test('with Sequelize.useCLS, a statement is refused where it would go past its scope', async () => {
  const storage = new AsyncLocalStorage<Map<string, unknown>>()
  Sequelize.useCLS({
    run: (fn: () => void) => storage.run(new Map(storage.getStore()), fn),
    bind: (fn: unknown) => fn,
    get: (key: string) => storage.getStore()?.get(key),
    set: (key: string, value: unknown) => storage.getStore()?.set(key, value),
  })
  onTestFinished(() => void delete (Sequelize as { _cls?: unknown })._cls)
  const { txm, sequelize, Mark, marks } = await openBank(postgresSystem(database))
  spyOnWarnings()
  Mark.beforeCreate(() => {})
  const failing = (id: number) =>
    sequelize.transaction(async () => {
      await Mark.create({ id })
      const apart = (options = {}) =>
        txm.run({ propagation: 'requires-new' }, () => Mark.create({ id: id + 1 }, options))
      await expect(apart()).rejects.toThrow(UnsupportedError)
      await apart({ transaction: null })
      throw failure
    })
  await txm.run(() => failing(1).catch((error) => error === failure && Mark.create({ id: 3 })))
  await expect(failing(4)).rejects.toBe(failure)
  expect(await marks()).toEqual([2, 3, 5])
})

test.for(['create', 'create with a hook', 'findOrCreate'])(
  'transaction: null in %s joins the scope, with one warning',
  async (call) => {
    const warn = spyOnWarnings()
    const { txm, Mark, marks } = await openBank(postgresSystem(database))
    if (call === 'create with a hook') Mark.beforeCreate(() => {})
    const mark = (id: number, transaction?: null) =>
      call === 'findOrCreate' ? Mark.findOrCreate({ where: { id }, transaction }) : Mark.create({ id }, { transaction })
    await mark(1, null)
    await txm.run(() => mark(2))
    const run = txm.run(async () => {
      await txm.run({ propagation: 'not-supported' }, () => mark(3, null))
      expect(warn).not.toHaveBeenCalled()
      await mark(4, null)
      await mark(5, null)
      throw failure
    })
    await expect(run).rejects.toBe(failure)
    expect(await marks()).toEqual([1, 2, 3])
    expect(warn.mock.calls).toEqual([
      [expect.stringContaining('not-supported'), { type: 'TxscopeWarning', code: 'TXSCOPE_NULL_TRANSACTION' }],
    ])
  },
)

test("Sequelize's isolationLevel, which scopes do not get, gives one warning", () => {
  const warn = spyOnWarnings()
  const { SERIALIZABLE, READ_UNCOMMITTED } = Transaction.ISOLATION_LEVELS
  for (const isolationLevel of [undefined, READ_UNCOMMITTED, SERIALIZABLE]) {
    postgresSystem(database).scoped(createManager(database), { isolationLevel })
  }
  expect(warn.mock.calls).toEqual([
    [
      expect.stringContaining("defaults: { isolation: 'serializable' }"),
      { type: 'TxscopeWarning', code: 'TXSCOPE_ISOLATION_IGNORED' },
    ],
  ])
})

test('replication on a manager without replicas reads from the primary, with one warning', async () => {
  const warn = spyOnWarnings()
  const sequelize = postgresSystem(database).scoped(createManager(database), { replication })
  expect(await sequelize.query('select 1 as one', { type: QueryTypes.SELECT })).toEqual([{ one: 1 }])
  expect(warn.mock.calls).toEqual([
    [expect.stringContaining('replicas'), { type: 'TxscopeWarning', code: 'TXSCOPE_NO_REPLICAS' }],
  ])
})

describe.skipIf(mariadb.missing)(mariadb.title('on MariaDB'), () => {
  test("replication that writes to another database than the pool's is refused", () => {
    const own = { replication: { ...replication, write: { database: 'other' } } }
    const setUp = () => scopedSequelize(createMariadbManager(mysql), (options) => new Sequelize({ ...own, ...options }))
    expect(setUp).toThrow('"other"')
  })

  test.for([
    { call: 'update', flags: [], warnings: 1 },
    { call: 'upsert', flags: [], warnings: 1 },
    { call: 'upsert', flags: ['-FOUND_ROWS'], warnings: 0 },
  ])('$call of an unchanged row, with flags $flags, gives $warnings warnings', async ({ call, flags, warnings }) => {
    const warn = spyOnWarnings()
    const txm = createMariadbManager(mysql, { pool: { flags } })
    const { sequelize, Account } = defineBank(
      scopedSequelize(txm, (options) => new Sequelize({ logging: false, ...options })),
    )
    mysql.defer(() => sequelize.close())
    await Account.sync({ force: true })
    await (await Account.create({ id: 1, balance: 0 })).update({ balance: 1 })
    expect(warn).not.toHaveBeenCalled()
    const write = () => Account[call]({ id: 1, balance: 1 }, { where: { id: 1 } })
    await txm.run(() => write().then(write))
    expect(warn).toHaveBeenCalledTimes(warnings)
  })
})

describe.skipIf(betterSqlite.missing)(betterSqlite.title('on SQLite'), () => {
  const sqlite = useSqlite()

  test.for<Options>([{ storage: ':memory:' }, { foreignKeys: false }, { replication }])('%o is refused', (own) => {
    const setUp = () => scopedSequelize(createSqliteManager(sqlite), (options) => new Sequelize({ ...options, ...own }))
    expect(setUp).toThrow(InvalidOptionsError)
  })

  test('a raw BEGIN is refused', async () => {
    const txm = createSqliteManager(sqlite)
    const sequelize = scopedSequelize(txm, (options) => new Sequelize({ logging: false, ...options }))
    await expect(sequelize.query('begin')).rejects.toThrow('transaction control')
  })
})
