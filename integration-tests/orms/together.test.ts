import { setTimeout } from 'node:timers/promises'
import { pgDriver } from '@txscope/pg'
import pg from 'pg'
import otherPg from 'pg-8.16'
import { createTransactionManager, type TransactionManager } from 'txscope'
import { beforeEach, expect, test } from 'vitest'
import { useDatabase } from '#support/database'
import { createManager } from '#support/manager'
import { postgresClients } from './clients/index.js'
import type { Orm } from './conformance/client.js'
import { ask, failure, range } from './conformance/rig.js'
import { entriesSql } from './conformance/target.js'

const database = await useDatabase()
const allIds = range(postgresClients.length)
const ids = () => database.column('select id from entries order by id')

beforeEach(() => database.query(entriesSql))

async function openAll(txm: TransactionManager<pg.Pool>): Promise<Orm[]> {
  const orms = await Promise.all(postgresClients.map(async (client) => client.open(txm)))
  database.defer(() => Promise.all(orms.map((orm) => orm.close())))
  return orms
}

/** Each writes a row that refers to the last one's, half of them in a transaction of their own. */
async function writeThroughAll(orms: Orm[]): Promise<void> {
  const transactionIds = new Set()
  for (const [index, orm] of orms.entries()) {
    const id = index + 1
    const parentId = index || undefined
    await (id % 2 ? orm.insert(id, id, parentId) : orm.transaction(async (own) => own.insert(id, id, parentId)))
    transactionIds.add(await ask(orm, 'select txid_current()::text'))
  }
  expect(transactionIds.size).toBe(1)
  for (const orm of orms) expect(await Promise.all(allIds.map((id) => orm.read(id)))).toEqual(allIds)
  expect(await ids()).toEqual([])
}

async function expectOneTransaction(txm: TransactionManager<pg.Pool>): Promise<void> {
  const orms = await openAll(txm)
  const run = txm.run(async () => {
    await writeThroughAll(orms)
    throw failure
  })
  await expect(run).rejects.toBe(failure)
  expect(await ids()).toEqual([])

  await txm.run(() => writeThroughAll(orms))
  expect(await ids()).toEqual(allIds)
}

test('all seven clients share one transaction on a pool of one, and roll back or commit together', async () => {
  expect(postgresClients).toHaveLength(7)
  await expectOneTransaction(createManager(database, { pool: { max: 1 } }))
})

test('they do so on a pool from another installed copy of pg, whose errors still classify', async ({ skip }) => {
  skip(otherPg.Pool === pg.Pool, 'both names stand for one copy of pg, as they do under `npm run test:oldest`')
  const pool = new otherPg.Pool({ connectionString: database.url, max: 1 })
  database.defer(() => pool.end())
  const txm = createTransactionManager({ driver: pgDriver(pool) })
  await expectOneTransaction(txm)

  for (const orm of await openAll(txm)) {
    expect(await txm.run(() => orm.insert(1, 1)).catch(txm.classify)).toBe('unique-violation')
    // Outside a scope, an ORM that did not know the pool for one would spread its transaction over the connections.
    const abandoned = orm.transaction(async (own) => {
      await own.add(1, 100)
      throw failure
    })
    await expect(abandoned).rejects.toBe(failure)
  }
  expect(await database.value('select amount from entries where id = 1')).toBe(1)
})

test('a scope that takes 6 s commits: no client brings a hidden limit of 5', async () => {
  const txm = createManager(database, { pool: { max: 1 } })
  const orms = await openAll(txm)
  await txm.run(async () => {
    await Promise.all(
      orms.map(async (orm, index) => {
        await orm.insert(index + 1, 0)
        await setTimeout(6_000)
        await orm.add(index + 1, 1)
      }),
    )
  })
  expect(await database.column('select amount from entries')).toEqual(allIds.map(() => 1))
})
