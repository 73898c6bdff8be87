import { createRequire } from 'node:module'
import { PrismaPg } from '@prisma/adapter-pg'
import { pgDriver } from '@txscope/pg'
import { rowLock, scopedPrisma, updateVersioned } from '@txscope/prisma'
import pg from 'pg'
import { createTransactionManager, InvalidOptionsError } from 'txscope'
import { describe, expect, test } from 'vitest'
import * as generated from '#prisma/postgres'
import * as twoSchemas from '#prisma/two-schemas'
import { useDatabase } from '#support/database'
import { barrier } from '#support/latch'
import { createManager } from '#support/manager'
import { describeCalls } from './describe-calls.js'
import { describeHelpers } from './describe-helpers.js'
import { describeSeparation } from './describe-separation.js'
import { describeValues } from './describe-values.js'
import { tables } from './tables.js'
import { add, errorOf, failure, useClient } from './use-client.js'

const database = await useDatabase()
await database.query(tables.postgres)
await database.query('create schema audit; create table audit.accounts (id int primary key, balance int not null)')

const create = (adapter) => new generated.PrismaClient({ adapter })
const target = {
  database,
  generated,
  createManager: () => createManager(database),
  ordinaryAdapter: () => new PrismaPg({ connectionString: database.url }),
  hasTableLocks: true,
  ownValues: {
    day: new Date('2024-02-29'),
    clock: new Date('1970-01-01T13:14:15.160Z'),
    instant: new Date('2024-03-10T07:30:00.001Z'),
    tags: ['a,b', '{"}'],
    counts: [2n ** 60n + 1n],
    stages: ['PUBLISHED', 'DRAFT'],
  },
}

describeCalls(target)
describeSeparation(target)
describeHelpers(target)
describeValues(target)

describe('on PostgreSQL', () => {
  const rig = useClient(target)

  test.for([
    ['the schema option', (txm) => scopedPrisma(txm, create, { schema: 'audit' })],
    ['@@schema', (txm) => scopedPrisma(txm, (adapter) => new twoSchemas.PrismaClient({ adapter }))],
  ])('%s holds for calls and helpers, in a scope and outside', async ([, open]) => {
    const prisma = open(rig.txm)
    await database.query('delete from audit.accounts')
    await prisma.account.create({ data: { id: 1, balance: 1 } })
    await rig.txm.run({ locks: [rowLock(prisma.account, [1])] }, async (tx) => {
      expect(tx.locked).toEqual([[{ id: 1, balance: 1 }]])
      await add(prisma, 1, 1)
      await updateVersioned(prisma.account, { where: { id: 1 }, column: 'balance', version: 2, set: {} })
    })
    expect(await database.column('select balance from audit.accounts')).toEqual([3])
    expect(await rig.balances()).toEqual([100, 100])
  })

  test("a pool from another copy of pg than the adapter's is used, and no second connection is opened", async () => {
    const require = createRequire(import.meta.url)
    for (const path of Object.keys(require.cache))
      if (/node_modules[\\/]pg(-pool)?[\\/]/.test(path)) delete require.cache[path]
    const pool = new (require('pg').Pool)({ connectionString: database.url, max: 1, application_name: 'other copy' })
    database.defer(() => pool.end())
    expect(pool).not.toBeInstanceOf(pg.Pool)

    const txm = createTransactionManager({ driver: pgDriver(pool) })
    const prisma = scopedPrisma(txm, create)
    const undone = txm.run(async () => {
      await prisma.$transaction((own) => add(own, 1, 5))
      await add(prisma, 2, 5)
      throw failure
    })
    await expect(undone).rejects.toBe(failure)
    expect(await rig.balances()).toEqual([100, 100])
    const connections = `select pid from pg_stat_activity where application_name = 'other copy' and datname = current_database()`
    expect(await database.column(connections)).toHaveLength(1)
  })

  test("a serialization failure at the COMMIT of Prisma's own transaction classifies as one", async () => {
    const [read, written] = [barrier(2), barrier(2)]
    const skew = (id) =>
      rig.prisma.$transaction(
        async (own) => {
          await own.account.findMany()
          await read()
          await add(own, id, 1).finally(written)
        },
        { isolationLevel: 'Serializable' },
      )
    expect(rig.txm.classify(await errorOf(Promise.all([skew(1), skew(2)])))).toBe('serialization')
  })

  test('a connection that dies under a call classifies as that, and the scope runs again', async () => {
    const kinds = []
    await rig.txm.run(async ({ attempt }) => {
      await add(rig.prisma, 1, 5)
      if (attempt > 1) return
      const error = await errorOf(rig.prisma.$executeRaw`select pg_terminate_backend(pg_backend_pid())`)
      kinds.push(rig.txm.classify(error))
      throw error
    })
    expect(kinds).toEqual(['connection'])
    expect(await rig.balances()).toEqual([105, 100])
  })

  const ordinary = () => create(target.ordinaryAdapter())
  test.for([
    ['a client in place of the function', (txm) => scopedPrisma(txm, ordinary()), /takes a function/],
    ['a client on another adapter', (txm) => scopedPrisma(txm, ordinary), /adapter that it is given/],
    ['an async function', (txm) => scopedPrisma(txm, async (adapter) => create(adapter)), /must return a new client/],
    ['a pool in place of the manager', (txm) => scopedPrisma(txm.pool, create), /Expected a manager/],
    ['an unknown option', (txm) => scopedPrisma(txm, create, { shema: 'x' }), /no option "shema"/],
    ["SQLite's option", (txm) => scopedPrisma(txm, create, { timestampFormat: 'iso8601' }), /for SQLite alone/],
    ['a model of an ordinary client', () => rowLock(ordinary().account, [1]), /client from scopedPrisma/],
    ['a client in place of its model', () => rowLock(rig.prisma, [1]), /such as prisma.account/],
  ])('%s is refused at once', ([, mistake, message]) => {
    expect(() => mistake(rig.txm)).toThrow(InvalidOptionsError)
    expect(() => mistake(rig.txm)).toThrow(message)
  })

  test('a client whose insides are not the known ones is refused', () => {
    const changed = (adapter) => {
      const client = create(adapter)
      delete client._requestHandler.dataloader
      return client
    }
    expect(() => scopedPrisma(rig.txm, changed)).toThrow(/cannot keep scopes apart/)
  })
})
