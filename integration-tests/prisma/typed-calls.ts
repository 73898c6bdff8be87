// Compiled by types.test.ts, and never run.
import {
  claim,
  deleteVersioned,
  modifyVersioned,
  rowLock,
  scopedPrisma,
  tableLock,
  updateVersioned,
} from '@txscope/prisma'
import type pg from 'pg'
import type { TransactionManager } from 'txscope'
import { expectTypeOf } from 'vitest'
import { PrismaClient, type Account, type Document, type Seat } from '#prisma/postgres'

declare const txm: TransactionManager<pg.Pool>

const prisma = scopedPrisma(txm, (adapter) => new PrismaClient({ adapter }))
const withPostings = await prisma.account.findFirstOrThrow({ select: { postings: { select: { amount: true } } } })
expectTypeOf(withPostings).toEqualTypeOf<{ postings: { amount: number }[] }>()
// @ts-expect-error: no such field
await prisma.account.findMany({ where: { balanse: 1 } })

const locks = [rowLock(prisma.account, [1, 2]), rowLock(prisma.seat, [['A', 7]], { key: ['row', 'number'] })] as const
await txm.run({ locks }, async (tx) => {
  expectTypeOf(tx.locked).toEqualTypeOf<[Account[], Seat[]]>()
  const [documents] = await tx.lock(rowLock(prisma.document, ['a'], { key: 'title' }), tableLock(prisma.seat))
  expectTypeOf(documents).toEqualTypeOf<Document[]>()
})
const pair = rowLock(prisma.account, [1, 2], { required: true })
const oneSeat = rowLock(prisma.seat, [['A', 7]], { key: ['row', 'number'], required: true })
await txm.run({ locks: [pair, oneSeat] }, (tx) => expectTypeOf(tx.locked).toEqualTypeOf<[[Account, Account], [Seat]]>())
// @ts-expect-error: the id is a number
rowLock(prisma.account, ['1'], { required: true })
// @ts-expect-error: the id is a number
rowLock(prisma.account, ['1'])
// @ts-expect-error: the model has no id
rowLock(prisma.document, [1])
// @ts-expect-error: a column, not a field
rowLock(prisma.document, [1], { key: 'document_no' })
// @ts-expect-error: a relation
rowLock(prisma.account, [1], { key: 'postings' })
// @ts-expect-error: the tuple is the wrong way round
rowLock(prisma.seat, [[7, 'A']], { key: ['row', 'number'] })
// @ts-expect-error: a client, not a model
tableLock(prisma)

const { document } = prisma
const where = { number: 1 }
expectTypeOf(await claim(document, { where: { stage: 'DRAFT' }, orderBy: { number: 'asc' }, limit: 1 })).toEqualTypeOf<
  Document[]
>()
// @ts-expect-error: no such stage
await claim(document, { where: { stage: 'draft' }, limit: 1 })
// @ts-expect-error: no such field
await claim(document, { orderBy: { id: 'asc' }, limit: 1 })

expectTypeOf(await updateVersioned(document, { where, version: 1, set: { title: 'a' } })).toEqualTypeOf<Document>()
expectTypeOf(await deleteVersioned(document, { where, version: 1 })).toEqualTypeOf<Document>()
await modifyVersioned(document, { where }, (row) => ({ ...row, title: row.title.trim() }))
await modifyVersioned(document, { where }, async () => ({ stage: 'PUBLISHED' as const }))
await updateVersioned(prisma.sample, { where: { id: 1n }, version: 1, set: { price: '1.50', data: { a: [1] } } })
await prisma.$transaction((own) => deleteVersioned(own.account, { where: { id: 1 }, version: 1, column: 'balance' }))
// @ts-expect-error: the title is text
await updateVersioned(document, { where, version: 1, set: { title: 1 } })
// @ts-expect-error: no such field
await updateVersioned(document, { where, version: 1, set: { heading: 'a' } })
// @ts-expect-error: the model has no version
await deleteVersioned(prisma.account, { where: { id: 1 }, version: 1 })
// @ts-expect-error: the title is text
await modifyVersioned(document, { where }, () => ({ title: 1 }))

const extended = scopedPrisma(txm, (adapter) =>
  new PrismaClient({ adapter }).$extends({
    result: { account: { doubled: { needs: { balance: true }, compute: ({ balance }) => balance * 2 } } },
  }),
)
expectTypeOf((await extended.account.findFirstOrThrow()).doubled).toEqualTypeOf<number>()
expectTypeOf(await claim(extended.account, { limit: 1 })).toEqualTypeOf<Account[]>()

const discreet = scopedPrisma(txm, (adapter) => new PrismaClient({ adapter, omit: { account: { balance: true } } }))
expectTypeOf(await claim(discreet.account, { limit: 1 })).toEqualTypeOf<{ id: number }[]>()
