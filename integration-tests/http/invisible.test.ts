import { createHash } from 'node:crypto'
import { once } from 'node:events'
import { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { fileURLToPath } from 'node:url'
import { useDatabase } from '#support/database'
import fastifyCompress from '@fastify/compress'
import fastifyCookie from '@fastify/cookie'
import fastifyEtag from '@fastify/etag'
import fastifyMultipart from '@fastify/multipart'
import fastifySession from '@fastify/session'
import { transactional } from '@txscope/express'
import { txscope } from '@txscope/fastify'
import compression from 'compression'
import timeout from 'connect-timeout'
import cookieSession from 'cookie-session'
import session from 'express-session'
import Fastify from 'fastify'
import { describe, expect, test } from 'vitest'
import { useThings } from './fixture.js'
import { expressVersions, listen, listenFastify } from './frameworks.js'
import { useUploadPackages } from './upload-packages.js'
import { exchange, form } from './wire.js'

const database = await useDatabase()
const { txm } = await useThings(database)
const uploadPackages = useUploadPackages()

/** Text that does not compress away, so that there is back-pressure. */
const PAGES = Array.from({ length: 6 }, (_, page) =>
  createHash('shake256', { outputLength: 20_000 }).update(String(page)).digest('hex'),
)
const GZIP = { headers: { 'accept-encoding': 'gzip' } }
const SECRET = 'a secret that has 32 or more characters'
const SCOPES = [
  ['held', {}],
  ['readOnly', { readOnly: true }],
]
const query = () => txm.pool.query('select 1')

/** What a client gets from each of `paths`, twice, keeping its cookies. */
async function visit(url, paths) {
  const seen = {}
  for (const path of paths) {
    const first = await exchange(`${url}/${path}`, GZIP)
    const cookie = first.headers['set-cookie']?.map((line) => line.split(';')[0]).join('; ') ?? ''
    seen[path] = [first, await exchange(`${url}/${path}`, { headers: { ...GZIP.headers, cookie } })]
  }
  return seen
}

describe.each(expressVersions)('$name sends the same with a scope as without', ({ express }) => {
  const handlers = {
    json: (_req, res) => res.status(201).json({ small: true }),
    large: (_req, res) => res.send(PAGES[0]),
    empty: (_req, res) => res.sendStatus(204),
    refusal: (_req, res) => res.status(422).set('x-reason', 'none').json({ error: PAGES[1] }),
    redirect: (_req, res) => res.cookie('seen', '1').redirect('/next'),
    file: (_req, res) => res.sendFile(fileURLToPath(import.meta.url), { dotfiles: 'allow' }),
    head: (_req, res) => res.writeHead(202, 'Queued', { 'content-type': 'text/plain' }).end('short'),
    bare(_req, res) {
      res.removeHeader('x-powered-by')
      res.end('short')
    },
    writes(_req, res) {
      res.type('text').write('one')
      res.end('two')
    },
    trailers(_req, res) {
      res.type('text').set('trailer', 'x-sum').write('one')
      res.addTrailers({ 'x-sum': '1' })
      res.end()
    },
    'once-drain'(_req, res) {
      let page = 0
      const next = async () => {
        if (page === PAGES.length) return res.end()
        await query()
        if (res.write(PAGES[page++])) return next()
        res.once('drain', next)
      }
      res.type('text')
      void next()
    },
    async 'await-drain'(_req, res) {
      res.type('text')
      for (const page of PAGES) if (!res.write(page)) await once(res, 'drain')
      res.end()
    },
    pipe: (_req, res) => void Readable.from(PAGES).pipe(res.type('text')),
    pipeline: (_req, res) => pipeline(Readable.from(PAGES), res.type('text')),
    session(req, res) {
      if (req.session) req.session.visits = (req.session.visits ?? 0) + 1
      res.json({ visits: req.session?.visits })
    },
  }

  const middleware = {
    nothing: () => [],
    compression: () => [compression()],
    'express-session': () => {
      let ids = 0
      return [session({ secret: SECRET, resave: false, saveUninitialized: false, genid: () => `id-${++ids}` })]
    },
    'cookie-session': () => [cookieSession({ secret: SECRET })],
    'connect-timeout': () => [timeout('60s')],
    'all of them': () => [...middleware['connect-timeout'](), compression(), ...middleware['express-session']()],
  }

  /** Serves the same application without a scope, with `layers` before the scope, and with them behind it. */
  async function compare(layers, routes, options, see) {
    const router = () => {
      const router = express.Router()
      for (const [path, handler] of Object.entries(routes)) {
        router.post(`/${path}`, (req, res, next) =>
          query()
            .then(() => handler(req, res))
            .catch(next),
        )
      }
      return router
    }
    const seenAt = async (...stack) => see(await listen(database, express().use(stack)))
    const plain = await seenAt(...layers(), router())
    expect(await seenAt(...layers(), transactional(txm, options, router()))).toEqual(plain)
    expect(await seenAt(transactional(txm, options, express.Router().use(...layers(), router())))).toEqual(plain)
    expect(await seenAt(...layers(), transactional(txm, options), router())).toEqual(plain)
    return plain
  }

  describe.each(SCOPES)('%s', (_name, options) => {
    test.each(Object.keys(middleware))('before and behind %s', async (name) => {
      const plain = await compare(middleware[name], handlers, options, (url) => visit(url, Object.keys(handlers)))
      expect(plain['once-drain'][0].body).toBe(PAGES.join(''))
    })
  })

  test.each(uploadPackages)('before and behind %s', async (_name, parser, read) => {
    const upload = await form([
      ['note', 'hello'],
      ['file', PAGES.join(''), 'pages.txt'],
    ])
    const routes = { upload: (req, res) => res.json([req.body?.note, read(req, res)]) }
    const plain = await compare(
      () => [parser],
      routes,
      {},
      (url) => exchange(`${url}/upload`, upload),
    )
    expect(JSON.parse(plain.body)[1]).toBe(PAGES.join(''))
  })
})

describe.each(SCOPES)('Fastify sends the same with a %s scope as without', (_name, options) => {
  const handlers = {
    json: (_request, reply) => reply.code(201).send({ small: true }),
    large: () => PAGES[0],
    empty: (_request, reply) => reply.code(204).send(),
    refusal: (_request, reply) => reply.code(422).header('x-reason', 'none').send({ error: PAGES[1] }),
    redirect: (_request, reply) => reply.redirect('/next'),
    bytes: (_request, reply) => reply.type('application/json').send(Buffer.from('{}')),
    stream: (_request, reply) => reply.type('text/plain').send(Readable.from(PAGES)),
    raw(_request, reply) {
      reply.hijack().raw.writeHead(202, 'Queued', { 'content-type': 'text/plain' }).write('one')
      reply.raw.end('two')
    },
    session(request) {
      if (request.session) request.session.visits = (request.session.visits ?? 0) + 1
      return { visits: request.session?.visits }
    },
  }

  const plugins = {
    nothing: () => {},
    compress: (app) => app.register(fastifyCompress),
    etag: (app) => app.register(fastifyEtag),
    async session(app) {
      let ids = 0
      await app.register(fastifyCookie)
      await app.register(fastifySession, {
        secret: SECRET,
        cookie: { secure: false },
        idGenerator: () => `id-${++ids}`,
      })
    },
  }

  async function compare(plugin, routes, see) {
    const scope = (app) => app.register(txscope, { manager: txm })
    const seenWith = async (...steps) => {
      const app = Fastify({ forceCloseConnections: true })
      for (const step of steps) await step(app)
      for (const [path, handler] of Object.entries(routes)) {
        const route = { config: { transaction: options }, handlerTimeout: 60_000 }
        app.post(`/${path}`, route, (request, reply) => query().then(() => handler(request, reply)))
      }
      return see(await listenFastify(database, app))
    }
    const plain = await seenWith(plugin)
    expect(await seenWith(plugin, scope)).toEqual(plain)
    expect(await seenWith(scope, plugin)).toEqual(plain)
    return plain
  }

  test.each(Object.keys(plugins))('before and behind %s', async (name) => {
    const plain = await compare(plugins[name], handlers, (url) => visit(url, Object.keys(handlers)))
    expect(plain.stream[0].body).toBe(PAGES.join(''))
  })

  test.each([
    ['in the handler', {}, async (request) => String(await (await request.file()).toBuffer())],
    ['into the body', { attachFieldsToBody: 'keyValues' }, (request) => String(request.body.file)],
  ])('before and behind multipart that is read %s', async (_name, settings, handler) => {
    const upload = await form([['file', PAGES.join(''), 'pages.txt']])
    const plugin = (app) => app.register(fastifyMultipart, settings)
    const plain = await compare(plugin, { upload: handler }, (url) => exchange(`${url}/upload`, upload))
    expect(plain.body).toBe(PAGES.join(''))
  })
})
