import type { Server } from 'node:http'
import { checkIfMatch, etag, txscope, type RouteTransaction } from '@txscope/fastify'
import { modifyVersioned, rowLock, scopedPrisma } from '@txscope/prisma'
import Fastify from 'fastify'
import type { TransactionManager } from 'txscope'
import { PrismaClient } from './generated/client.js'
import { accountParams, checkTransfer, ownedBy, parse, renaming, transferOrder, userOf } from './rules.js'

export async function createService(txm: TransactionManager): Promise<Server> {
  const prisma = scopedPrisma(txm, (adapter) => new PrismaClient({ adapter }))
  const app = Fastify({ logger: { level: 'error', stream: process.stderr } })
  await app.register(txscope, { manager: txm })

  app.get('/accounts/:id', async (request, reply) => {
    const where = parse(accountParams, request.params)
    const account = ownedBy(userOf(request), await prisma.account.findUnique({ where }))
    return reply.header('ETag', etag(account.version)).send(account)
  })

  app.patch('/accounts/:id', { config: { transaction: true } }, async (request, reply) => {
    const where = parse(accountParams, request.params)
    const changes = parse(renaming, request.body)
    const account = await modifyVersioned(prisma.account, { where }, (current) => {
      checkIfMatch(request, ownedBy(userOf(request), current).version, { required: true })
      return changes
    })
    return reply.header('ETag', etag(account.version)).send(account)
  })

  const transaction: RouteTransaction = (request) => {
    const { from, to } = parse(transferOrder, request.body)
    return { locks: [rowLock(prisma.account, [from, to])], idempotency: { namespace: userOf, required: true } }
  }
  app.post('/transfers', { config: { transaction } }, async (request, reply) => {
    const order = parse(transferOrder, request.body)
    const accounts = await prisma.account.findMany({ where: { id: { in: [order.from, order.to] } } })
    checkTransfer(userOf(request), order, accounts)
    await credit(order.from, -order.amount)
    await credit(order.to, order.amount)
    return reply.code(201).send(await prisma.transfer.create({ data: order }))
  })

  async function credit(id: number, amount: number): Promise<void> {
    await prisma.account.update({ where: { id }, data: { balance: { increment: amount }, version: { increment: 1 } } })
  }

  await app.ready()
  return app.server
}
