import { PrismaMariaDb } from '@prisma/adapter-mariadb'
import { PrismaPg } from '@prisma/adapter-pg'
import { readReplicas } from '@prisma/extension-read-replicas'
import { claim, modifyVersioned, rowLock, scopedPrisma } from '@txscope/prisma'
import { InvalidOptionsError, PropagationError, ReadOnlyError, TransactionClosedError } from 'txscope'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import * as onMysql from '#prisma/mysql'
import * as onPostgres from '#prisma/postgres'
import { barrier, latch } from '#support/latch'
import { mariadb } from '#support/mariadb'
import {
  expectNoLostUpdate,
  expectReplicaScopes,
  expectToOutliveReplica,
  useReplicated,
} from '../drizzle/replicated.js'
import { add, errorOf, failure } from './use-client.js'

const where = { id: 1 }
const transactionOptions = { maxWait: 60_000, timeout: 60_000 }

const find = async (prisma, id = 1) => (await prisma.account.findUnique({ where: { id } })).balance
const sum = async (prisma) => (await prisma.account.aggregate({ where, _sum: { balance: true } }))._sum.balance
const raw = async (prisma) => (await prisma.$queryRaw`select balance from accounts where id = 1`)[0].balance

function describeReplicas(system, { PrismaClient }, ownAdapter) {
  const rig = useReplicated(system)
  const create = (adapter) => new PrismaClient({ adapter, transactionOptions })
  const replicaOf = (txm) => scopedPrisma(txm, create, { pool: txm.readPool })

  const setUps = {
    later: (txm, replicas) => scopedPrisma(txm, create).$extends(readReplicas({ replicas })),
    inside: (txm, replicas) => scopedPrisma(txm, (adapter) => create(adapter).$extends(readReplicas({ replicas }))),
  }

  function open(form = 'later') {
    const txm = rig.createManager()
    return { txm, prisma: setUps[form](txm, [replicaOf(txm)]) }
  }

  describe.each(Object.keys(setUps))('extended %s', (form) => {
    test('outside a scope the replica reads, and the primary runs writes, raw SQL and transactions', async () => {
      const { prisma } = open(form)
      await add(prisma, 1, 10)
      expect([await find(prisma), await sum(prisma), await raw(prisma.$replica())]).toEqual([50, 50, 50])
      expect([await find(prisma.$primary()), await raw(prisma), await prisma.$transaction(find)]).toEqual([
        110, 110, 110,
      ])
      expect(await prisma.$transaction([prisma.account.findUnique({ where })])).toEqual([{ id: 1, balance: 110 }])
      expect(await prisma.$replica().$transaction(find, { isolationLevel: 'RepeatableRead' })).toBe(50)
      expect(await errorOf(add(prisma.$replica(), 1, 10))).toBeInstanceOf(ReadOnlyError)
    })

    test.for([find, (prisma) => raw(prisma.$replica())])(
      'a read and then a write lose no update (%#)',
      async (read) => {
        const { txm, prisma } = open(form)
        const write = (balance) => prisma.account.update({ where, data: { balance } })
        await expectNoLostUpdate(rig, txm, () => read(prisma), write)
      },
    )

    test('a replica on its own pool or on another manager is warned of, once', () => {
      const txm = rig.createManager()
      const emit = vi.spyOn(process, 'emitWarning').mockImplementation(() => {})
      onTestFinished(() => emit.mockRestore())
      setUps[form](txm, [replicaOf(txm), scopedPrisma(txm, create)])
      expect(emit).not.toHaveBeenCalled()

      for (const stray of [create(ownAdapter(rig.replica.server)), replicaOf(rig.createManager())]) {
        emit.mockClear()
        setUps[form](txm, [replicaOf(txm), stray]).$extends(readReplicas({ replicas: [stray] }))
        expect(emit.mock.calls).toEqual([
          [expect.stringContaining('txm.readPool'), { type: 'TxscopeWarning', code: 'TXSCOPE_PRISMA_REPLICA' }],
        ])
      }
    })
  })

  test('the findUnique calls of one tick stay with their own scopes, or outside', async () => {
    const { txm, prisma } = open()
    await find(prisma)
    const together = barrier(3)
    const readBoth = () => together().then(() => Promise.all([find(prisma, 1), find(prisma, 2)]))
    const allHaveRead = barrier(2)
    const inScope = (id) =>
      txm.run({ isolation: 'read committed' }, async () => {
        await add(prisma, id, id)
        const balances = await readBoth()
        await allHaveRead()
        return balances
      })
    expect(await Promise.all([readBoth(), inScope(1), inScope(2)])).toEqual([
      [50, 50],
      [101, 100],
      [100, 102],
    ])
  })

  test('a read that was made in a scope is refused once that has ended', async () => {
    const { txm, prisma } = open()
    const reads = await txm.run(() => [prisma, prisma.$replica()].map(({ account }) => account.findUnique({ where })))
    for (const read of reads) expect(await errorOf(read)).toBeInstanceOf(TransactionClosedError)
  })

  test('a scope waits for a read that nobody awaited', async () => {
    const { txm, prisma } = open()
    const read = latch()
    await txm.run(() => void find(prisma).then(read.open, read.open))
    expect(await read.opened).toBe(100)
  })

  test('in a scope a transaction of either client sees its own writes through both, and fails alone', async () => {
    const { txm, prisma } = open()
    await txm.run(async () => {
      for (const client of [prisma, prisma.$replica()]) {
        const undone = client.$transaction(async (own) => {
          await add(own, 1, 1)
          expect([await find(own), await find(prisma), await find(prisma.$primary())]).toEqual([101, 101, 101])
          throw failure
        })
        expect(await errorOf(undone)).toBe(failure)
      }
      const [, seen] = await prisma.$transaction([
        add(prisma, 2, 5),
        prisma.account.findMany({ orderBy: { id: 'asc' } }),
      ])
      expect(seen.map(({ balance }) => balance)).toEqual([100, 105])
    })
    expect(await rig.balances()).toEqual([100, 105])
  })

  test('a scope on a replica takes the reads of both clients', async () => {
    const { txm, prisma } = open()
    const clients = [prisma, prisma.$primary(), prisma.$replica()]
    const reads = clients.flatMap((client) => [() => find(client), () => raw(client), () => client.$transaction(find)])
    await expectReplicaScopes(rig, txm, reads)
  })

  test('the helpers work on the primary, whichever client their model is of', async () => {
    const { txm, prisma } = open()
    const raise = (client) => modifyVersioned(client.account, { where, column: 'balance' }, () => ({}))
    for (const client of [prisma, prisma.$primary(), prisma.$replica()]) {
      await txm.run({ locks: [rowLock(client.account, [2])] }, async (tx) => {
        expect(tx.locked).toEqual([[{ id: 2, balance: 100 }]])
        expect(await claim(client.account, { where: { id: 2 }, limit: 1 })).toEqual(tx.locked[0])
      })
      await raise(client)
    }
    expect(await errorOf(prisma.$transaction(raise))).toBeInstanceOf(PropagationError)
    expect(await rig.balances()).toEqual([103, 100])
  })

  test("a pool that is not the manager's is refused", () => {
    const txm = rig.createManager()
    for (const pool of [rig.pool(rig.replica.server), rig.createManager().readPool, null, true]) {
      expect(() => scopedPrisma(txm, create, { pool })).toThrow(InvalidOptionsError)
      expect(() => scopedPrisma(txm, create, { pool })).toThrow('txm.readPool')
    }
  })

  test('$disconnect leaves both pools open', async () => {
    const { prisma } = open()
    await prisma.$connect()
    await prisma.$disconnect()
    expect([await find(prisma), await raw(prisma)]).toEqual([50, 100])
  })

  test('a replica that is killed fails no read', async () => {
    const { prisma } = open()
    const merged = async () => (await Promise.all([find(prisma, 1), find(prisma, 2)]))[1]
    await expectToOutliveReplica(rig, [merged, () => sum(prisma), () => raw(prisma.$replica())])
  })
}

describe('on PostgreSQL', () => {
  describeReplicas('postgresql', onPostgres, ({ url }) => new PrismaPg({ connectionString: url }))
})

describe.skipIf(mariadb.missing)(mariadb.title('on MySQL'), () => {
  describeReplicas('mysql', onMysql, ({ url }) => new PrismaMariaDb(url))
})
