import { describe, expect, test } from 'vitest'
import { barrier } from '#support/latch'
import { add, errorOf, failure, useClient } from './use-client.js'

/** What people do most with Prisma's transactions. */
export function describeHabits(target): void {
  describe('habits', () => {
    const { database, isPostgres = false, hasOneWriter = false } = target
    const rig = useClient(target)
    const amounts = () => database.column('select amount from postings order by amount')
    const post = (prisma, amount: number) => prisma.posting.create({ data: { accountId: 1, amount } })
    const statuses = async (work: PromiseLike<unknown>[]) =>
      (await Promise.allSettled(work)).map(({ status }) => status)

    test('of two transfers that overlap, one throws and the other commits', async () => {
      const transfer = (amount: number) =>
        rig.prisma.$transaction(async (own) => {
          const { balance } = await add(own, 1, -amount)
          if (balance < 0) throw failure
          await add(own, 2, amount)
        })
      expect(await rig.txm.run(() => statuses([transfer(500), transfer(30)]))).toEqual(['rejected', 'fulfilled'])
      expect(await rig.balances()).toEqual([70, 130])
    })

    test('arrays and nested writes side by side each fail alone', async () => {
      const { txm, prisma } = rig
      const array = (...list: number[]) => prisma.$transaction(list.map((amount) => post(prisma, amount)))
      const nested = (id: number, ...list: number[]) =>
        prisma.account.create({ data: { id, balance: 0, postings: { create: list.map((amount) => ({ amount })) } } })
      await txm.run(() => statuses([array(1, 0), nested(3, 2, 3), nested(4, 4, 0), array(5, 6)]))
      expect(await amounts()).toEqual([2, 3, 5, 6])
    })

    test("a page and its count come from one array, which sees the scope's writes", async () => {
      const { txm, prisma } = rig
      const page = await txm.run(async () => {
        await prisma.account.create({ data: { id: 3, balance: 1 } })
        return prisma.$transaction([
          prisma.account.findMany({ take: 1, orderBy: { id: 'desc' } }),
          prisma.account.count(),
        ])
      })
      expect(page).toEqual([[{ id: 3, balance: 1 }], 3])
    })

    test('a duplicate is caught around a transaction, and the row is updated instead', async () => {
      const { txm, prisma } = rig
      await txm.run(async () => {
        const duplicate = prisma.$transaction((own) => own.account.create({ data: { id: 1, balance: 5 } }))
        expect(await errorOf(duplicate)).toMatchObject({ code: 'P2002' })
        await add(prisma, 1, 5)
      })
      expect(await rig.balances()).toEqual([105, 100])
    })

    test('calls and nested writes that forget the handle are undone with the transaction', async () => {
      const { txm, prisma } = rig
      await txm.run(async () => {
        const forgetful = prisma.$transaction(async () => {
          await add(prisma, 1, 5)
          await prisma.account.update({ where: { id: 1 }, data: { postings: { create: { amount: 5 } } } })
          throw failure
        })
        expect(await errorOf(forgetful)).toBe(failure)
        await add(prisma, 2, 5)
      })
      expect([await rig.balances(), await amounts()]).toEqual([[100, 105], []])
    })

    test('services that each begin a transaction may call one another', async () => {
      const { txm, prisma } = rig
      const inner = (amount: number) => prisma.$transaction((own) => post(own, amount))
      await txm.run(() => prisma.$transaction((own) => post(own, 1).then(() => statuses([inner(0), inner(2)]))))
      expect(await amounts()).toEqual([1, 2])
    })

    test.skipIf(hasOneWriter)("a handle's nested transaction stays with it under 'requires-new'", async (context) => {
      const { txm, prisma } = rig
      context.skip(target.generated.Prisma.prismaVersion.client.startsWith('6.'), 'Prisma 6 has none.')
      await txm.run(() =>
        prisma.$transaction((own) =>
          txm.run({ propagation: 'requires-new' }, async (tx) => {
            await errorOf(own.$transaction((inner) => post(inner, 1).then(() => Promise.reject(failure))))
            await own.$transaction((inner) => post(inner, 2))
            tx.setRollbackOnly()
          }),
        ),
      )
      expect(await amounts()).toEqual([2])
    })

    /** A client whose extension sends a message for each posting. */
    function announcing() {
      const sent: unknown[] = []
      const create = async ({ args, query }) => {
        const posting = await query(args)
        rig.txm.afterCommit(() => void sent.push(args.data.amount))
        return posting
      }
      return { sent, prisma: rig.prisma.$extends({ query: { posting: { create } } }) }
    }

    test.for(['in a scope', 'outside one'])('%s, a message is sent only after its COMMIT', async (where) => {
      const { sent, prisma } = announcing()
      const work = async (): Promise<void> => {
        await errorOf(prisma.$transaction((own) => post(own, 1).then(() => Promise.reject(failure))))
        await prisma.$transaction((own) => post(own, 3))
        await prisma.$transaction([post(prisma, 4), post(prisma, 5)])
      }
      await (where === 'in a scope' ? rig.txm.run(work) : work())
      await expect.poll(() => sent).toEqual([3, 4, 5])
      expect(await amounts()).toEqual([3, 4, 5])
    })

    // Prisma gives the calls before the one that failed their results, after it has rolled them back.
    async function expectNoMessageFromFailedArray(within: (fn: () => Promise<unknown>) => Promise<unknown>) {
      const { sent, prisma } = announcing()
      await within(() => errorOf(prisma.$transaction([post(prisma, 2), post(prisma, 0)])).then(() => post(prisma, 3)))
      await expect.poll(() => sent).toContain(3)
      expect(sent).toEqual([3])
    }

    test('outside a scope, no message is sent for an array that fails', () =>
      expectNoMessageFromFailedArray((fn) => fn()))

    test('in a scope, no message is sent for an array that fails', () =>
      expectNoMessageFromFailedArray((fn) => rig.txm.run(fn)))

    test("an audit extension's array keeps a write and its record together", async () => {
      const { txm, prisma } = rig
      const update = async ({ args, query }) =>
        (await prisma.$transaction([post(prisma, args.data.balance.increment), query(args)]))[1]
      const audited = prisma.$extends({ query: { account: { update } } })
      await txm.run(() => statuses([add(audited, 1, 1), add(audited, 9, 2), add(audited, 2, 3)]))
      expect([await rig.balances(), await amounts()]).toEqual([
        [101, 103],
        [1, 3],
      ])
    })

    test.skipIf(hasOneWriter)(
      'a serializable transaction is retried with its scope, without a loop for P2034',
      async () => {
        const { txm, prisma } = rig
        const bothHaveRead = barrier(2)
        const deposit = async (own): Promise<void> => {
          const { balance } = await own.account.findUnique({ where: { id: 1 } })
          await bothHaveRead()
          await own.account.update({ where: { id: 1 }, data: { balance: balance + 1 } })
        }
        const inScope = () =>
          txm.run({ isolation: 'serializable' }, () => prisma.$transaction(deposit, { isolationLevel: 'Serializable' }))
        await Promise.all([inScope(), inScope()])
        expect(await rig.balances()).toEqual([102, 100])
      },
    )

    test('a nested write that is cancelled half-way leaves nothing', async () => {
      const { txm, prisma } = rig
      const stop = new AbortController()
      const run = txm.run({ signal: stop.signal }, () => {
        const logged = rig.open({ log: [{ level: 'query', emit: 'event' }] })
        logged.$on('query', () => stop.abort(failure))
        return logged.account.create({ data: { id: 3, balance: 0, postings: { create: { amount: 1 } } } })
      })
      await errorOf(run)
      expect(await txm.run(() => prisma.account.count())).toBe(2)
    })

    describe.runIf(isPostgres)('with a row-level security extension', () => {
      // The tests' own user is above every policy.
      const settings = { role: 'pg_read_all_data', 'app.tenant': '3' }
      const setTenant = (prisma, id: number) => prisma.$executeRaw`select set_config('app.tenant', ${`${id}`}, true)`
      const forTenant = (id: number) => {
        const $allOperations = async ({ args, query }) =>
          (await rig.prisma.$transaction([setTenant(rig.prisma, id), query(args)]))[1]
        return rig.prisma.$extends({ query: { $allModels: { $allOperations } } })
      }
      const visible = (prisma) => prisma.account.findMany({ select: { id: true } })

      async function asReader<T>(fn: () => Promise<T>): Promise<T> {
        await database.query(`
          insert into accounts values (3, 100);
          alter table accounts enable row level security;
          drop policy if exists tenants on accounts;
          create policy tenants on accounts using (id::text = current_setting('app.tenant'))`)
        return rig.txm.run({ settings }, fn)
      }

      test("each tenant sees its own rows, and the scope's tenant holds beside and after them", async () => {
        const seen = await asReader(async () => [
          ...(await Promise.all([forTenant(1), rig.prisma, forTenant(2), rig.prisma].map(visible))),
          await visible(rig.prisma),
        ])
        expect(seen.flat()).toEqual([1, 3, 2, 3, 3].map((id) => ({ id })))
      })

      test('lookups of one tick are not merged across tenants', async () => {
        const find = (id: number) => forTenant(id).account.findUnique({ where: { id: 1 }, select: { id: true } })
        expect(await asReader(() => Promise.all([find(2), find(1), find(2)]))).toEqual([null, { id: 1 }, null])
      })

      test('it holds inside both forms of $transaction', async () => {
        const [first, second] = [forTenant(1), forTenant(2)]
        const seen = await asReader(async () => [
          ...(await first.$transaction([visible(first), visible(second)])),
          ...(await second.$transaction(async (own) => [await visible(own), await visible(first)])),
          await visible(rig.prisma),
        ])
        expect(seen.flat()).toEqual([1, 2, 2, 1, 3].map((id) => ({ id })))
      })

      test("an array may mix a tenant's calls with plain ones", async () => {
        const seen = await asReader(() => rig.prisma.$transaction([visible(forTenant(1)), visible(rig.prisma)]))
        expect(seen.flat()).toEqual([{ id: 1 }, { id: 3 }])
      })

      test('a tenant that is set first in an interactive transaction holds for all of it', async () => {
        const as = (id: number) => rig.prisma.$transaction((own) => setTenant(own, id).then(() => visible(own)))
        const seen = await asReader(() => Promise.all([as(1), as(2), visible(rig.prisma)]))
        expect(seen.flat()).toEqual([{ id: 1 }, { id: 2 }, { id: 3 }])
      })
    })
  })
}
