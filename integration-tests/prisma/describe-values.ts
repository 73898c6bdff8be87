import { claim, deleteVersioned, modifyVersioned, rowLock, updateVersioned } from '@txscope/prisma'
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'
import { errorOf, useClient } from './use-client.js'

/** Compares values and errors with those of a client on Prisma's own adapter, `target.ordinaryAdapter()`. */
export function describeValues(target) {
  describe("beside Prisma's own adapter, in a zone with summer time", () => {
    const { PrismaClient, Prisma } = target.generated
    const rig = useClient(target)
    let ordinary
    beforeAll(() => {
      vi.stubEnv('TZ', 'America/New_York')
      ordinary = new PrismaClient({ adapter: target.ordinaryAdapter() })
    })
    afterAll(() => (vi.unstubAllEnvs(), ordinary.$disconnect()))

    const samples = {
      nothing: {},
      'plain values': {
        text: `it's a \\ "ü😀" ?`,
        flag: true,
        ratio: -1.5e-7,
        price: new Prisma.Decimal('12.25'),
        moment: new Date('2024-07-01T23:59:59.123Z'),
        data: { list: [1, 'two', null], nested: { 'a"b': true } },
        bytes: new Uint8Array([0, 39, 92, 255]),
        ...target.ownValues,
      },
      'a time that the local clock skips': { moment: new Date('2024-03-10T02:30:00Z'), flag: false, data: [1] },
      'a time just after that': { moment: new Date('2024-03-10T03:30:00Z'), data: '{"looks": "like JSON"}' },
      'a time that the local clock repeats': { moment: new Date('2024-11-03T01:30:00Z'), data: 'text' },
    }
    const id = 1n
    const where = { id }

    test.for(Object.keys(samples))('%s: each client and helper reads what the others wrote', async (name) => {
      const { txm, prisma } = rig
      const set = samples[name]
      const expected = await ordinary.sample.create({ data: { id, ...set } })
      expect(expected).toMatchObject(set)

      expect(await txm.run(() => prisma.sample.findMany())).toEqual([expected])
      expect(await prisma.$queryRaw`select * from samples`).toEqual(await ordinary.$queryRaw`select * from samples`)
      expect(await txm.run((tx) => tx.lock(rowLock(prisma.sample, [id])))).toEqual([[expected]])
      expect(await txm.run(() => claim(prisma.sample, { where: { moment: set.moment ?? null }, limit: 1 }))).toEqual([
        expected,
      ])
      expect(await modifyVersioned(prisma.sample, { where }, (row) => row)).toEqual({ ...expected, version: 2 })
      expect(await deleteVersioned(prisma.sample, { where, version: 2 })).toEqual({ ...expected, version: 2 })

      expect(await prisma.sample.create({ data: { id, ...set } })).toEqual(expected)
      await ordinary.sample.create({ data: { id: 2n } })
      await updateVersioned(prisma.sample, { where: { id: 2n }, version: 1, set })
      const written = await ordinary.sample.findMany({ where: { moment: set.moment }, orderBy: { id: 'asc' } })
      expect(written).toEqual([expected, { ...expected, id: 2n, version: 2 }])
    })

    test('an id past 2^53 and a long decimal stay exact', async () => {
      const big = 2n ** 53n + 1n
      const price = target.longDecimal ?? '12345678901234567890.01'
      await rig.prisma.sample.createMany({ data: [{ id: big, price }, { id: big - 1n }] })
      await rig.prisma.sample.update({ where: { id: big }, data: { price: { increment: '0.25' } } })
      const found = await ordinary.sample.findUnique({ where: { id: big } })
      expect(found.price.minus(price).toFixed()).toBe('0.25')
      expect(await rig.prisma.sample.findUnique({ where: { id: big } })).toEqual(found)
      expect(await rig.txm.run((tx) => tx.lock(rowLock(rig.prisma.sample, [big])))).toEqual([[found]])
    })

    const questions = {
      aggregate: (prisma) =>
        prisma.account.aggregate({ _sum: { balance: true }, _avg: { balance: true }, _count: true }),
      groupBy: (prisma) => prisma.account.groupBy({ by: ['balance'], _count: true }),
      paging: (prisma) =>
        prisma.account.findMany({ skip: 1, take: 1, orderBy: { id: 'desc' }, include: { postings: true } }),
      'raw expressions': (prisma) =>
        prisma.$queryRaw`select count(*) as n, 1.5 as x, 'a?' as t from accounts where id < ${2}`,
      'a count of unchanged rows': (prisma) => prisma.account.updateMany({ data: { balance: 100 } }),
      'a count from raw SQL': (prisma) => prisma.$executeRaw`update accounts set balance = 100`,
    }
    test.for(Object.keys(questions))('%s gives the same answer', async (name) => {
      expect(await rig.txm.run(() => questions[name](rig.prisma))).toEqual(await questions[name](ordinary))
    })

    const mistakes = {
      'a duplicate': (prisma) => prisma.account.create({ data: { id: 1, balance: 0 } }),
      'a missing parent': (prisma) => prisma.posting.create({ data: { accountId: 9, amount: 1 } }),
      'a failed check': (prisma) => prisma.posting.create({ data: { accountId: 1, amount: 0 } }),
      'a missing table': (prisma) => prisma.$queryRaw`select * from missing`,
      'a null': (prisma) => prisma.$executeRaw`insert into accounts values (3, null)`,
    }
    test.for(Object.keys(mistakes))('%s gives the same error', async (name) => {
      const essentials = ({ name, code, meta }) => {
        const { kind, constraint, originalCode } = meta.driverAdapterError.cause
        return { name, code, modelName: meta.modelName, kind, constraint, originalCode }
      }
      const error = await errorOf(rig.txm.run(() => mistakes[name](rig.prisma)))
      expect(essentials(error)).toEqual(essentials(await errorOf(mistakes[name](ordinary))))
    })
  })
}
