import { transactional } from '@txscope/express'
import express from 'express'
import { rowLock, RowNotFoundError } from 'txscope'
import { db, prisma, txm } from './database.js'

export * as txscope from 'txscope'
export { rowLock as kyselyRowLock } from '@txscope/kysely'
export { db, txm }

/** Adds 1 through each client. */
export const deposit = txm.wrap({ locks: [rowLock('accounts', [1])] }, async (then = () => {}) => {
  await txm.pool.query('update accounts set balance = balance + 1')
  await db
    .updateTable('accounts')
    .set((eb) => ({ balance: eb('balance', '+', 1) }))
    .execute()
  await prisma.account.updateMany({ data: { balance: { increment: 1 } } })
  then()
})

export async function hasAccount(id) {
  try {
    return await txm.run({ locks: [rowLock('accounts', [id], { required: true })] }, () => true)
  } catch (error) {
    if (error instanceof RowNotFoundError) return false
    throw error
  }
}

export const app = express().post(
  '/:status',
  transactional(txm, {}, async (req, res) => {
    await deposit()
    res.status(Number(req.params.status)).json({})
  }),
)
