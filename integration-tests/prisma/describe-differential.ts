import { scopedPrisma } from '@txscope/prisma'
import { onTestFinished, test } from 'vitest'
import type { PrismaClient } from '#prisma/postgres'
import { playerOf, programsOf, type Api, type Call } from '../orms/differential/nested-programs.js'
import { expectSameBehaviour, type Trace } from '../orms/differential/same-behaviour.js'
import { allowed } from './allowed.js'

const transactionOptions = { maxWait: 60_000, timeout: 60_000 }

const take = (prisma: PrismaClient, id: number, amount: number) =>
  prisma.account.update({ where: { id }, data: { balance: { decrement: amount } } })

/** An amount of 0 fails its check, and an account above 2 may be missing. */
const post = (prisma: PrismaClient, id: number, amount: number) =>
  prisma.posting.create({ data: { id: id * 10 + amount, accountId: id, amount } })

const calls: Api<PrismaClient>['calls'] = {
  take,
  post,
  create: (prisma, id, balance) => prisma.account.create({ data: { id, balance } }),
  find: (prisma, id) => prisma.account.findUniqueOrThrow({ where: { id }, include: { postings: true } }),
  merged: (prisma, id) => Promise.all([1, id].map((key) => prisma.account.findUnique({ where: { id: key } }))),
  sum: (prisma) => prisma.account.aggregate({ _sum: { balance: true } }),
  raw: (prisma, id, amount) => prisma.$executeRaw`update accounts set balance = ${amount} where id = ${id}`,
  invalid: (prisma, id) => take(prisma, id, 'some' as never),
}

const nestedWrite = (call: Call<PrismaClient>) => ({ scoped: call, own: call, lateness: 2 })

const batches: Api<PrismaClient>['batches'] = {
  'nested create': nestedWrite((prisma, id, amount) =>
    prisma.account.create({ data: { id, balance: 0, postings: { create: { id: id * 10 + amount, amount } } } }),
  ),
  'nested connect': nestedWrite((prisma, id, amount) =>
    prisma.account.update({ where: { id: 1 }, data: { balance: amount, postings: { connect: { id } } } }),
  ),
  array: {
    scoped: (prisma, id, amount) => prisma.$transaction([take(prisma, 1, amount), post(prisma, id, amount)]),
    own: async (prisma, id, amount) => [await take(prisma, 1, amount), await post(prisma, id, amount)],
  },
  'array of one': {
    scoped: (prisma, id, amount) => prisma.$transaction([post(prisma, id, amount)]),
    own: async (prisma, id, amount) => [await post(prisma, id, amount)],
  },
}

const asTenant = (prisma: PrismaClient, id: number) =>
  prisma.$executeRaw`select set_config('app.tenant', ${`t${id}`}, true)`
const showTenant = (prisma: PrismaClient) => prisma.$queryRaw`select current_setting('app.tenant') as tenant`

const tenantBatches: typeof batches = {
  "an extension's array": {
    scoped(prisma, id) {
      const $allOperations = async ({ args, query }) =>
        (await prisma.$transaction([asTenant(prisma, id), query(args)]))[1]
      return showTenant(prisma.$extends({ query: { $allOperations } }))
    },
    own: (prisma, id) => asTenant(prisma, id).then(() => showTenant(prisma)),
    lateness: 1,
  },
}

/** Random programs give the same rows, results, errors and extension calls as on `target.ordinaryAdapter()`. */
export function describeDifferential(target): void {
  test("random programs behave in a scope as in Prisma's own transaction", { timeout: 300_000 }, async () => {
    const { database, generated, isPostgres = false } = target
    let trace: Trace
    const account = {
      async $allOperations({ operation, args, query }) {
        const result = await query(args)
        // A hook for the calls that are never part of an array, whose calls all fail together.
        if (operation !== 'update') trace.note([operation, result])
        return result
      },
    }
    const create = (adapter: unknown): PrismaClient =>
      new generated.PrismaClient({ adapter, transactionOptions }).$extends({ query: { account } })
    const txm = target.createManager()
    const plain = create(target.ordinaryAdapter())
    onTestFinished(() => plain.$disconnect())
    const root = scopedPrisma(txm, create)
    const api: Api<PrismaClient> = {
      txm,
      root,
      calls,
      batches: { ...batches, ...(isPostgres && tenantBatches) },
      forms: {
        root: (_current, fn) => root.$transaction(fn),
        // Prisma 6 has no nested transactions.
        nested: (current, fn) => (current.$transaction ? current : root).$transaction(fn),
      },
      nestedForm: generated.Prisma.prismaVersion.client.startsWith('6.') ? undefined : 'nested',
      isPostgres,
      plainTransaction: (fn) =>
        plain.$transaction(async (own) => {
          const result = await fn(own)
          await own.$queryRaw`select 1`.catch(() => Promise.reject(Object.assign(new Error(), { name: 'aborted' })))
          return result
        }),
      raw: (prisma, sql) => (sql.startsWith('select') ? prisma.$queryRawUnsafe(sql) : prisma.$executeRawUnsafe(sql)),
      abortedError: () => Object.assign(new Error(), { name: 'RollbackOnlyError' }),
      listen(given) {
        trace = given
      },
      describeError: (error) => (error.name === 'RollbackOnlyError' ? error.name : (error.code ?? error.name)),
    }
    const subject = {
      txm,
      play: playerOf(api),
      describeError: api.describeError,
      stored: async () => [
        await database.query('select * from accounts order by id'),
        await database.query('select * from postings order by id'),
      ],
      async reset() {
        for (const table of ['postings', 'accounts']) await database.query(`delete from ${table}`)
        await database.query('insert into accounts values (1, 100), (2, 100)')
        await database.query('insert into postings values (1, 1, 1), (2, 2, 2)')
      },
    }
    await expectSameBehaviour(subject, programsOf(api), { runs: 30, allowed })
  })
}
