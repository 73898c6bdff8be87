import { scopedPrisma } from '@txscope/prisma'
import { beforeAll, beforeEach } from 'vitest'

/** Outside a scope, Prisma's own limits are too short for a loaded machine. */
const transactionOptions = { maxWait: 60_000, timeout: 60_000 }

export const failure = new Error('The test gave up on purpose.')

/**
 * One manager and client for the tests of a `describe`, and accounts 1 and 2 with 100 each before every test.
 * `target` has the database, the generated client's module, and `createManager()`.
 */
export function useClient(target) {
  const { database, generated } = target
  const rig = {
    txm: undefined,
    prisma: undefined,
    /** Another client on the same manager, which has not started yet. */
    open: (options = {}) =>
      scopedPrisma(rig.txm, (adapter) => new generated.PrismaClient({ adapter, transactionOptions, ...options })),
    /** What is committed. */
    balances: () => database.column('select balance from accounts order by id'),
  }
  beforeAll(() => {
    rig.txm = target.createManager()
    rig.prisma = rig.open()
  })
  beforeEach(async () => {
    for (const table of ['postings', 'accounts', 'documents', 'seats', 'samples']) {
      await database.query(`delete from ${table}`)
    }
    await database.query('insert into accounts values (1, 100), (2, 100)')
  })
  return rig
}

export const add = (prisma, id, amount) =>
  prisma.account.update({ where: { id }, data: { balance: { increment: amount } } })

/** The error of work that has to fail. */
export const errorOf = (work) =>
  Promise.resolve(work).then(
    () => Promise.reject(new Error('It should have failed.')),
    (error) => error,
  )
