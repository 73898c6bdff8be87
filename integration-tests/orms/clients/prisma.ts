import { scopedPrisma } from '@txscope/prisma'
import type { TransactionManager } from 'txscope'
import { PrismaClient, type Prisma } from '#prisma/postgres'
import type { Entries, Orm, OwnTransaction } from '../conformance/client.js'

const LEVELS = { 'read committed': 'ReadCommitted', serializable: 'Serializable' } as const

/** Outside a scope, Prisma's own limits are too short for a loaded machine. */
const PATIENT = { maxWait: 60_000, timeout: 60_000 }

export const prismaClient = prismaClientOf(PrismaClient)

/** For any generated client that has the model `Entry`. */
export function prismaClientOf(Generated: typeof PrismaClient) {
  return {
    name: 'Prisma',
    seesTransactions: true,
    open<Pool>(txm: TransactionManager<Pool>): Orm {
      const prisma = scopedPrisma(txm, (adapter) => new Generated({ adapter }))
      return {
        ...entries(prisma),
        transaction: (fn, isolation) =>
          prisma.$transaction((own) => fn(ownTransaction(own)), {
            ...(!txm.current() && PATIENT),
            isolationLevel: isolation && LEVELS[isolation],
          }),
        close: () => prisma.$disconnect(),
      }
    },
  }
}

function ownTransaction(own: Prisma.TransactionClient): OwnTransaction {
  // Prisma 6 has no nested transactions.
  if (!own.$transaction) return entries(own)
  return { ...entries(own), nested: (fn) => own.$transaction((inner) => fn(ownTransaction(inner))) }
}

function entries(prisma: Prisma.TransactionClient): Entries {
  return {
    insert: (id, amount, parentId) => prisma.entry.create({ data: { id, amount, parentId } }),
    // Without RETURNING, `update` would read the row first.
    add: (id, change) => prisma.entry.updateMany({ where: { id }, data: { amount: { increment: change } } }),
    read: async (id) => (await prisma.entry.findUnique({ where: { id } }))?.amount,
    raw: async (sql) => prisma.$queryRawUnsafe(sql),
  }
}
