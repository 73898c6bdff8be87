import { scopedPrisma } from '@txscope/prisma'
import type { TransactionManager } from 'txscope'
import { PrismaClient, type Prisma } from '#prisma/postgres'
import type { Entries, Orm, OwnTransaction } from '../conformance/client.js'

const LEVELS = { 'read committed': 'ReadCommitted', serializable: 'Serializable' } as const

export const prismaClient = {
  name: 'Prisma',
  open: <Pool>(txm: TransactionManager<Pool>): Orm =>
    prismaOrm(scopedPrisma(txm, (adapter) => new PrismaClient({ adapter }))),
}

/** For any client that has the model `Entry`. */
export function prismaOrm(prisma: PrismaClient): Orm {
  return {
    ...entries(prisma),
    transaction: (fn, isolation) =>
      prisma.$transaction((own) => fn(ownTransaction(own)), { isolationLevel: isolation && LEVELS[isolation] }),
    close: () => prisma.$disconnect(),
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
