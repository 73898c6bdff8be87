import { createServer, type Server } from 'node:http'
import { checkIfMatch, etag, transactional, type HttpError } from '@txscope/express'
import { modifyVersioned, rowLock, scopedDialect } from '@txscope/kysely'
import express, { type ErrorRequestHandler } from 'express'
import { Kysely, type Generated } from 'kysely'
import type { TransactionManager } from 'txscope'
import { accountParams, checkTransfer, ownedBy, parse, renaming, transferOrder, userOf, type Account } from './rules.js'

interface Tables {
  bank_accounts: Account
  bank_transfers: { id: Generated<number>; from: number; to: number; amount: number; memo: string }
}

export async function createService(txm: TransactionManager): Promise<Server> {
  const db = new Kysely<Tables>({ dialect: scopedDialect(txm) })
  const app = express().use(express.json())

  app.get('/accounts/:id', async (req, res) => {
    const { id } = parse(accountParams, req.params)
    const found = await db.selectFrom('bank_accounts').selectAll().where('id', '=', id).executeTakeFirst()
    const account = ownedBy(userOf(req), found)
    res.set('ETag', etag(account.version)).json(account)
  })

  app.patch(
    '/accounts/:id',
    transactional(txm, {}, async (req, res) => {
      const where = parse(accountParams, req.params)
      const changes = parse(renaming, req.body)
      const account = await modifyVersioned(db, { table: 'bank_accounts', where }, (current) => {
        checkIfMatch(req, ownedBy(userOf(req), current).version, { required: true })
        return changes
      })
      res.set('ETag', etag(account.version)).json(account)
    }),
  )

  app.post(
    '/transfers',
    transactional(
      txm,
      (req) => {
        const { from, to } = parse(transferOrder, req.body)
        return { locks: [rowLock(db, 'bank_accounts', [from, to])], idempotency: { namespace: userOf, required: true } }
      },
      async (req, res) => {
        const order = parse(transferOrder, req.body)
        const accounts = await db
          .selectFrom('bank_accounts')
          .selectAll()
          .where('id', 'in', [order.from, order.to])
          .execute()
        checkTransfer(userOf(req), order, accounts)
        await credit(order.from, -order.amount)
        await credit(order.to, order.amount)
        res
          .status(201)
          .json(await db.insertInto('bank_transfers').values(order).returningAll().executeTakeFirstOrThrow())
      },
    ),
  )

  async function credit(id: number, amount: number): Promise<void> {
    await db
      .updateTable('bank_accounts')
      .set((eb) => ({ balance: eb('balance', '+', amount), version: eb('version', '+', 1) }))
      .where('id', '=', id)
      .execute()
  }

  return createServer(app.use(answerError))
}

const answerError: ErrorRequestHandler = (error: Error & Partial<HttpError>, _req, res, _next) => {
  const { statusCode = 500, headers } = error
  if (statusCode >= 500) console.error(error.cause ?? error)
  res
    .status(statusCode)
    .set(headers ?? {})
    .json({ statusCode, message: error.statusCode ? error.message : 'Failed.' })
}
