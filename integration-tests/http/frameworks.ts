import { once } from 'node:events'
import { text } from 'node:stream/consumers'
import { transactional } from '@txscope/express'
import { txscope } from '@txscope/fastify'
import express5 from 'express'
import express4 from 'express4'
import Fastify from 'fastify'

export const expressVersions = [
  { name: 'Express 4', express: express4 },
  { name: 'Express 5', express: express5 },
]

/** Serves an Express application on loopback until the test ends, and resolves to its URL. */
export async function listen(database, app) {
  app.set('env', 'test') // As in development, but without logging errors.
  const server = app.listen(0, '127.0.0.1')
  await once(server, 'listening')
  database.defer(() => server.close().closeAllConnections())
  return `http://127.0.0.1:${server.address().port}`
}

/** The same for Fastify. */
export function listenFastify(database, app) {
  database.defer(() => app.close())
  return app.listen({ port: 0, host: '127.0.0.1' })
}

const nodeMeans = (req, res) => ({
  text: () => text(req),
  statusSoFar: () => res.statusCode,
  raw: (status, body) => void res.writeHead(status).end(body),
})

/**
 * Each serves `handler` at `/things/:id?` for every method. A handler gets the framework's `request`, Node's `req` and
 * `res`, and `status`, `header`, `json` and `stream`, which answer in the framework's own way, and `raw`, which does not. `before` runs ahead of the
 * scope, and `onError` is the application's error handler.
 */
export const frameworks = [
  ...expressVersions.map(({ name, express }) => ({
    name,
    serve(database, txm, { options = {}, handler, before, onError }) {
      const context = (req, res) => ({
        request: req,
        req,
        res,
        ...nodeMeans(req, res),
        status: (status) => res.status(status),
        header: (name, value) => res.set(name, value),
        json: (body) => void res.json(body),
        stream: (source) => void source.on('error', req.next).pipe(res),
      })
      const app = express().use(express.json({ limit: '1mb' }))
      if (before) app.use((req, res, next) => before(context(req, res), next))
      const scoped = transactional(txm, options, (req, res) => handler(context(req, res)))
      app.all('/things', scoped).all('/things/:id', scoped)
      if (onError) app.use((error, req, res, _next) => onError(error, context(req, res)))
      return listen(database, app)
    },
  })),
  {
    name: 'Fastify',
    async serve(database, txm, { options = {}, handler, before, onError }) {
      const context = (request, reply) => ({
        request,
        req: request.raw,
        res: reply.raw,
        ...nodeMeans(request.raw, reply.raw),
        status: (status) => void reply.code(status),
        header: (name, value) => void reply.header(name, value),
        json: (body) => void reply.send(body),
        stream: (source) => void reply.send(source),
      })
      const app = Fastify({ forceCloseConnections: true })
      app.addContentTypeParser('*', (_request, _payload, done) => done(null))
      await app.register(txscope, { manager: txm })
      if (before) app.addHook('preHandler', (request, reply, done) => void before(context(request, reply), done))
      if (onError) app.setErrorHandler((error, request, reply) => onError(error, context(request, reply)))
      for (const path of ['/things', '/things/:id']) {
        app.all(path, { config: { transaction: options } }, (request, reply) => handler(context(request, reply)))
      }
      return listenFastify(database, app)
    },
  },
]
