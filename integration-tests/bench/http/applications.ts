// Each framework serves POST /transfer in the same way with a manager and without one, but for the adapter.
import { once } from 'node:events'
import { createServer, type Server } from 'node:http'
import type { Request as ExpressRequest, RequestHandler } from 'express'
import type { FastifyRequest } from 'fastify'
import type { Context } from 'hono'
import type { TransactionManager } from 'txscope'
import { optionsOf, type Transfer, type Work } from './transfer.js'

/** Resolves to a server that listens on loopback. A process imports only the framework that it serves. */
type Application = (work: Work, txm: TransactionManager | undefined) => Promise<Server>

export const applications = {
  async Express(work, txm) {
    const { default: express } = await import('express')
    const { transactional } = await import('@txscope/express')
    const handler: RequestHandler = async (req, res) => void res.json(await work(req.body))
    const options = (req: ExpressRequest) => optionsOf(req.body)
    const route = txm ? transactional(txm, options, handler) : handler
    return listen(createServer(express().post('/transfer', express.json(), route)))
  },

  async Fastify(work, txm) {
    const app = (await import('fastify')).default()
    if (txm) await app.register((await import('@txscope/fastify')).txscope, { manager: txm })
    const transaction = (request: FastifyRequest) => optionsOf(request.body as Transfer)
    app.post('/transfer', txm ? { config: { transaction } } : {}, (request) => work(request.body as Transfer))
    await app.ready()
    return listen(app.server)
  },

  async fetch(work, txm) {
    const { transactional } = await import('@txscope/fetch')
    const handler = async (request: Request) => Response.json(await work((await request.json()) as Transfer))
    const options = async (request: Request) => optionsOf((await request.json()) as Transfer)
    return listenFetch(txm ? transactional(txm, options, handler) : handler)
  },

  async Hono(work, txm) {
    const { Hono } = await import('hono')
    const { transactional } = await import('@txscope/hono')
    const handler = async (c: Context) => c.json(await work(await c.req.json()))
    const options = async (c: Context) => optionsOf(await c.req.json())
    return listenFetch(new Hono().post('/transfer', txm ? transactional(txm, options, handler) : handler).fetch)
  },

  async tRPC(work, txm) {
    const t = (await import('@trpc/server')).initTRPC.create()
    const { createHTTPServer } = await import('@trpc/server/adapters/standalone')
    const { transactional } = await import('@txscope/trpc')
    const plain = t.procedure.input((input) => input as Transfer)
    const procedure = txm ? plain.use(transactional(txm, ({ input }) => optionsOf(input))) : plain
    return listen(createHTTPServer({ router: t.router({ transfer: procedure.mutation(({ input }) => work(input)) }) }))
  },

  async NestJS(work, txm) {
    return (await import('./nest.js')).serveNest(work, txm)
  },
} satisfies Record<string, Application>

export type Framework = keyof typeof applications

/** Node has no server for fetch handlers. Hono's is the lightest, so an adapter's work counts for most there. */
async function listenFetch(fetch: (request: Request) => unknown): Promise<Server> {
  const { getRequestListener } = await import('@hono/node-server')
  const errorHandler = (error: unknown) => (console.error(error), new Response(null, { status: 500 }))
  return listen(createServer(getRequestListener(fetch, { errorHandler })))
}

async function listen(server: Server): Promise<Server> {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return server
}
