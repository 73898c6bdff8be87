import knex, { type Knex } from 'knex'
import { beforeEach, expect, test } from 'vitest'
import { useDatabase } from '#support/database'
import { createManager } from '#support/manager'
import { failure, range } from './conformance/rig.js'
import { entriesSql } from './conformance/target.js'

const database = await useDatabase()
const ids = () => database.column('select id from entries order by id')

beforeEach(() => database.query(entriesSql))

function open(config: Knex.Config = {}) {
  const txm = createManager(database, { pool: { max: 1 } })
  return { txm, db: knex({ client: 'pg', connectionPool: txm.pool, log: { warn() {} }, ...config }) }
}

test("a stream reads the scope's writes, and one that is left open does not hold the scope up", async () => {
  const { txm, db } = open()
  await txm.run(async () => {
    await db.batchInsert(
      'entries',
      range(500).map((id) => ({ id, amount: 0 })),
      200,
    )
    expect(await db('entries').stream().toArray()).toHaveLength(500)
    const abandoned = db('entries')
      .stream()
      .on('error', () => {})
    await abandoned[Symbol.asyncIterator]().next()
  })
  expect(await ids()).toHaveLength(500)
})

test('a stream allows a write for each row', async () => {
  const { txm, db } = open()
  await txm.run(async () => {
    const numbers = db.raw('select generate_series(1, 150) as id').stream()
    for await (const { id } of numbers) await db('entries').insert({ id, amount: 0 })
  })
  expect(await ids()).toEqual(range(150))
})

test('a builder belongs to the scope that awaits it, not to the one that built it', async () => {
  const { txm, db } = open()
  const { builder } = await txm.run(() => ({ builder: db('entries').insert({ id: 1, amount: 0 }) }))
  await expect(txm.run(() => builder.then(() => Promise.reject(failure)))).rejects.toBe(failure)
  expect(await ids()).toEqual([])
})

test('forUpdate() needs no trx, and holds until the scope ends', async () => {
  const { txm, db } = open()
  await db('entries').insert({ id: 1, amount: 0 })
  await txm.run(async () => {
    await db('entries').forUpdate()
    expect(await database.column('select id from entries for update skip locked')).toEqual([])
  })
})

test('a transaction without a callback is a savepoint too', async () => {
  const { txm, db } = open()
  await txm.run(async () => {
    for (const id of [1, 2]) {
      const trx = await db.transaction()
      await trx('entries').insert({ id, amount: 0 })
      await (id === 1 ? trx.rollback() : trx.commit())
    }
    expect(await ids()).toEqual([])
  })
  expect(await ids()).toEqual([2])
})

test('migrations run outside a scope, in their own transaction', async () => {
  const { db } = open()
  const migrationSource: Knex.MigrationSource<number> = {
    getMigrations: async () => [1, 2],
    getMigrationName: String,
    getMigration: async (id) => ({
      async up(trx) {
        await trx('entries').insert({ id, amount: 0 })
        if (id === 2) throw failure
      },
      async down() {},
    }),
  }
  await db.migrate.up({ migrationSource })
  await expect(db.migrate.up({ migrationSource })).rejects.toBe(failure)
  expect(await ids()).toEqual([1])
})
