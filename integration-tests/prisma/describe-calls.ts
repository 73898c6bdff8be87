import { setImmediate } from 'node:timers/promises'
import { scopedPrisma } from '@txscope/prisma'
import { TransactionClosedError } from 'txscope'
import { describe, expect, test, vi } from 'vitest'
import { latch } from '#support/latch'
import { add, errorOf, failure, useClient } from './use-client.js'

/** What holds on every database. */
export function describeCalls(target) {
  describe('calls', () => {
    const { database, generated } = target
    const rig = useClient(target)
    const openAccount = (prisma, id, ...amounts) =>
      prisma.account.create({
        data: { id, balance: 0, postings: { create: amounts.map((amount) => ({ amount })) } },
        include: { postings: true },
      })

    const writes = {
      'a model call': (prisma) => add(prisma, 1, 5),
      'a nested write': (prisma) =>
        prisma.account.update({ where: { id: 1 }, data: { balance: 105, postings: { create: { amount: 5 } } } }),
      'raw SQL': (prisma) => prisma.$executeRaw`update accounts set balance = balance + ${5} where id = ${1}`,
      'an array $transaction': (prisma) => prisma.$transaction([add(prisma, 1, 2), add(prisma, 1, 3)]),
      'an interactive $transaction': (prisma) => prisma.$transaction((own) => add(own, 1, 5)),
    }

    test.for(Object.keys(writes))('%s is kept or undone with its scope, and commits outside one', async (name) => {
      const { txm, prisma } = rig
      const undone = txm.run(async () => {
        await writes[name](prisma)
        expect(await prisma.account.findUnique({ where: { id: 1 } })).toEqual({ id: 1, balance: 105 })
        expect(await rig.balances()).toEqual([100, 100])
        throw failure
      })
      await expect(undone).rejects.toBe(failure)
      expect(await rig.balances()).toEqual([100, 100])

      await txm.run(() => writes[name](prisma))
      expect(await rig.balances()).toEqual([105, 100])
      await database.query('update accounts set balance = 100')
      await writes[name](prisma)
      expect(await rig.balances()).toEqual([105, 100])
    })

    test.for(Object.keys(writes))('%s that comes after its scope is a TransactionClosedError', async (name) => {
      const ended = latch()
      let late
      await rig.txm.run(() => void (late = errorOf(ended.opened.then(() => writes[name](rig.prisma)))))
      ended.open()
      expect(await late).toBeInstanceOf(TransactionClosedError)
      expect(await rig.balances()).toEqual([100, 100])
    })

    test.for(Object.keys(writes))("%s that nobody awaits is committed, even as a client's first call", async (name) => {
      const prisma = rig.open()
      let work
      await rig.txm.run(() => void (work = writes[name](prisma).then(() => 'done')))
      expect(await rig.balances()).toEqual([105, 100])
      expect(await work).toBe('done')
    })

    test('a call that nobody awaits is committed although a query extension holds it up', async () => {
      const prisma = rig.prisma.$extends({
        query: {
          async $allOperations({ args, query }) {
            for (let turn = 0; turn < 20; turn++) await setImmediate()
            return query(args)
          },
        },
      })
      await rig.txm.run(() => void add(prisma, 1, 5).then())
      expect(await rig.balances()).toEqual([105, 100])
    })

    test('nested writes side by side are all kept', async () => {
      const ids = [3, 4, 5, 6, 7]
      const made = await rig.txm.run(() => Promise.all(ids.map((id) => openAccount(rig.prisma, id, id, -id))))
      expect(made.map(({ postings }) => postings.map(({ amount }) => amount))).toEqual(ids.map((id) => [id, -id]))
      expect(await database.column('select id from postings')).toHaveLength(10)
    })

    const halfDone = {
      'a nested write': (prisma) => openAccount(prisma, 3, 5, 0),
      'an array $transaction': (prisma) => prisma.$transaction([openAccount(prisma, 3), openAccount(prisma, 4, 0)]),
      'an array of one': (prisma) =>
        prisma.$transaction([prisma.posting.create({ data: { accountId: 1, amount: 0 } })]),
    }
    test.for(Object.keys(halfDone))('%s that fails half-way is undone alone, in a scope and outside', async (name) => {
      const { txm, prisma } = rig
      await txm.run(async () => {
        await add(prisma, 1, 1)
        expect(txm.classify(await errorOf(halfDone[name](prisma)))).toBe('check-violation')
        await add(prisma, 2, 2)
      })
      expect(txm.classify(await errorOf(halfDone[name](prisma)))).toBe('check-violation')
      expect(await rig.balances()).toEqual([101, 102])
    })

    test.for([
      ['P2002', 'unique-violation', (prisma) => prisma.account.create({ data: { id: 1, balance: 0 } })],
      ['P2003', 'foreign-key-violation', (prisma) => prisma.posting.create({ data: { accountId: 9, amount: 1 } })],
      ['P2010', 'unique-violation', (prisma) => prisma.$executeRaw`insert into accounts values (1, 0)`],
      ['P2025', 'other', (prisma) => add(prisma, 9, 1)],
    ])("Prisma's %s reaches the caller, and classifies as %s", async ([code, kind, mistake]) => {
      const { txm, prisma } = rig
      for (const error of [await errorOf(txm.run(() => mistake(prisma))), await errorOf(mistake(prisma))]) {
        expect(error).toBeInstanceOf(generated.Prisma.PrismaClientKnownRequestError)
        expect([error.code, txm.classify(error)]).toEqual([code, kind])
      }
    })

    test('an array $transaction with an invalid call runs none, and does not keep its scope from ending', async () => {
      const { txm, prisma } = rig
      await txm.run(async () => {
        const error = await errorOf(prisma.$transaction([add(prisma, 1, 5), add(prisma, 2, 'five')]))
        expect(error).toBeInstanceOf(generated.Prisma.PrismaClientValidationError)
        await add(prisma, 2, 1)
      })
      expect(await rig.balances()).toEqual([100, 101])
    })

    /** Runs a `$transaction` during which Prisma's timers see ten seconds pass. */
    async function slowTransaction(options?) {
      vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
      try {
        await rig.open({ transactionOptions: {} }).$transaction(async (own) => {
          await add(own, 1, 1)
          await vi.advanceTimersByTimeAsync(10_000)
          await add(own, 2, 1)
        }, options)
      } finally {
        vi.useRealTimers()
      }
    }

    test("in a scope $transaction outlasts Prisma's 5 s, and outside it does not", async () => {
      await rig.txm.run(() => slowTransaction())
      expect(await errorOf(slowTransaction())).toMatchObject({ code: 'P2028' })
      expect(await rig.balances()).toEqual([101, 101])
    })

    test('a timeout that is given to one $transaction holds in a scope too', async () => {
      expect(await errorOf(rig.txm.run(() => slowTransaction({ timeout: 8_000 })))).toMatchObject({ code: 'P2028' })
      expect(await rig.balances()).toEqual([100, 100])
    })

    test('a promise that was made in a scope is refused if it is first awaited after that scope', async () => {
      const { txm, prisma } = rig
      const [first, second, third] = await txm.run(() => [1, 2, 3].map((amount) => add(prisma, 1, amount)))
      expect(await errorOf(first)).toBeInstanceOf(TransactionClosedError)
      expect(await txm.run(() => errorOf(second))).toBeInstanceOf(TransactionClosedError)
      expect(await errorOf(prisma.$transaction([third]))).toBeInstanceOf(TransactionClosedError)
      expect(await rig.balances()).toEqual([100, 100])
    })

    test('a promise that was made in a scope and is awaited in its savepoint is undone with that savepoint', async () => {
      await rig.txm.run(async (tx) => {
        const lazy = add(rig.prisma, 1, 5)
        await errorOf(tx.savepoint(() => lazy.then(() => Promise.reject(failure))))
        await add(rig.prisma, 2, 5)
      })
      expect(await rig.balances()).toEqual([100, 105])
    })

    test('promises that were made outside run in the scope that awaits them', async () => {
      const [alone, ...listed] = [1, 2, 2].map((id) => add(rig.prisma, id, 5))
      const undone = rig.txm.run(async () => {
        expect(await alone).toEqual({ id: 1, balance: 105 })
        expect(await rig.prisma.$transaction(listed)).toMatchObject([{ balance: 105 }, { balance: 110 }])
        throw failure
      })
      await expect(undone).rejects.toBe(failure)
      expect(await rig.balances()).toEqual([100, 100])
    })

    test('a client that is extended as it is made, and disconnected later, stays in the scope', async () => {
      const prisma = scopedPrisma(rig.txm, (adapter) =>
        new generated.PrismaClient({ adapter }).$extends({
          result: { account: { doubled: { needs: { balance: true }, compute: ({ balance }) => balance * 2 } } },
        }),
      )
      await add(prisma, 1, 1)
      await prisma.$disconnect()
      const undone = rig.txm.run(async () => {
        expect((await add(prisma, 1, 4)).doubled).toBe(210)
        throw failure
      })
      await expect(undone).rejects.toBe(failure)
      expect(await rig.balances()).toEqual([101, 100])
    })
  })
}
