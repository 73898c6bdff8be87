import { pgModule } from '@txscope/pg'
import { InvalidOptionsError, type TransactionManager } from 'txscope'
import { DataSource, type QueryRunner } from 'typeorm'
import { beforeEach, expect, test } from 'vitest'
import { useDatabase } from '#support/database'
import { createManager } from '#support/manager'
import { Entry } from './clients/typeorm.js'
import { failure, range } from './conformance/rig.js'
import { entriesSql } from './conformance/target.js'

const database = await useDatabase()
const ids = () => database.column('select id from entries order by id')

beforeEach(() => database.query(entriesSql))

async function open(migrations: (new () => object)[] = [], max = 1) {
  const txm = createManager(database, { pool: { max } })
  const source = new DataSource({ type: 'postgres', driver: pgModule(txm), entities: [Entry], migrations })
  await source.initialize()
  database.defer(() => source.destroy())
  return { txm, source, entries: source.getRepository(Entry) }
}

test('save(), which opens a transaction of its own, is part of the scope, also several at once', async () => {
  const { txm, entries } = await open()
  const saveAll = () => Promise.all(range(5).map((id) => entries.save({ id, amount: id })))
  await expect(txm.run(() => saveAll().then(() => Promise.reject(failure)))).rejects.toBe(failure)
  expect(await ids()).toEqual([])
  await txm.run(saveAll)
  expect(await ids()).toEqual(range(5))
})

test('a query runner that was connected outside follows the scope, and then autocommits again', async () => {
  const { txm, source } = await open([], 2)
  const runner = source.createQueryRunner()
  await runner.query('insert into entries values (1, 0)')
  const run = txm.run(() => runner.query('insert into entries values (2, 0)').then(() => Promise.reject(failure)))
  await expect(run).rejects.toBe(failure)
  await runner.query('insert into entries values (3, 0)')
  await runner.release()
  expect(await ids()).toEqual([1, 3])
})

test("a stream reads the scope's writes", async () => {
  const { txm, entries } = await open()
  const rows = await txm.run(async () => {
    await entries.insert(range(250).map((id) => ({ id, amount: 0 })))
    return (await entries.createQueryBuilder().stream()).toArray()
  })
  expect(rows).toHaveLength(250)
})

test('a write for each row of a stream works', async () => {
  const { txm, entries } = await open()
  await entries.insert(range(250).map((id) => ({ id, amount: 0 })))
  await txm.run({ timeoutMs: 10_000 }, async () => {
    const stream = await entries.createQueryBuilder('entry').select('entry.id', 'id').stream()
    for await (const { id } of stream) await entries.insert({ id: id + 250, amount: 0 })
  })
  expect(await ids()).toEqual(range(500))
})

test.for([0, 1, 2])(
  'if save() number %i of three at once is a duplicate, the caller hears its error',
  async (position) => {
    const { txm, entries } = await open()
    await database.query('insert into entries values (1, 0); create unique index on entries (amount)')
    const rows = [2, 3, 4].map((id, index) => ({ id, amount: index === position ? 0 : id }))
    await expect(txm.run(() => Promise.all(rows.map((row) => entries.save(row))))).rejects.toMatchObject({
      code: '23505',
    })
    expect(await ids()).toEqual([1])
  },
)

test("a local setting ends with TypeORM's transaction", async () => {
  const { txm, source } = await open()
  const tenant = await txm.run({ settings: { 'app.tenant': 'scope' } }, async () => {
    await source.transaction((own) => own.query(`set local app.tenant = 'own'`))
    return source.query(`select current_setting('app.tenant') as tenant`)
  })
  expect(tenant).toEqual([{ tenant: 'scope' }])
})

test("setLock() wants TypeORM's own transaction, and its lock then lasts as long as the scope", async () => {
  const { txm, source, entries } = await open()
  await entries.insert({ id: 1, amount: 0 })
  const locking = { where: { id: 1 }, lock: { mode: 'pessimistic_write' } } as const
  await txm.run(async () => {
    await expect(entries.findOne(locking)).rejects.toThrow('An open transaction is required')
    await source.transaction((manager) => manager.findOne(Entry, locking))
    expect(await database.column('select id from entries for update skip locked')).toEqual([])
  })
})

test('migrations run outside a scope, in their own transaction', async () => {
  class Seed1700000000000 {
    up = (runner: QueryRunner) => runner.query('insert into entries values (1, 0)')
  }
  class Broken1700000000001 {
    up = (runner: QueryRunner) => runner.query('insert into entries values (2, 0)').then(() => Promise.reject(failure))
  }
  const { source } = await open([Seed1700000000000, Broken1700000000001])
  await expect(source.runMigrations({ transaction: 'each' })).rejects.toBe(failure)
  expect(await ids()).toEqual([1])
})

test('destroy() leaves no listener on the pool', async () => {
  const pool = database.pool()
  const txm = createManager(database, { pool })
  const before = pool.listeners('error')
  const source = await new DataSource({ type: 'postgres', driver: pgModule(txm) }).initialize()
  expect(pool.listenerCount('error')).toBe(before.length + 1)
  await source.destroy()
  expect(pool.listeners('error')).toEqual(before)
})

test('pgModule refuses what is no manager', () => {
  expect(() => pgModule(database.pool() as unknown as TransactionManager<never>)).toThrow(InvalidOptionsError)
})
