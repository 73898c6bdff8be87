import { createServer, IncomingMessage, ServerResponse } from 'node:http'
import { once } from 'node:events'
import { Socket } from 'node:net'
import { Readable } from 'node:stream'
import { buffer, text } from 'node:stream/consumers'
import { useDatabase } from '#support/database'
import fastifyEtag from '@fastify/etag'
import fastifyMultipart from '@fastify/multipart'
import { transactional } from '@txscope/express'
import { txscope } from '@txscope/fastify'
import expressFormidable from 'express-formidable'
import Fastify from 'fastify'
import { describe, expect, test } from 'vitest'
import { describeAdapters } from './conformance.js'
import { answer, post, useThings } from './fixture.js'
import { expressVersions, listen, listenFastify } from './frameworks.js'
import { useUploadPackages } from './upload-packages.js'
import { exchange, form } from './wire.js'

const database = await useDatabase()
const { txm, insert, saved } = await useThings(database)
const uploadPackages = useUploadPackages()

const keyed = { idempotency: { namespace: () => 'ann' } }
const KEY = { 'idempotency-key': 'k' }

async function statuses(url, ...requests) {
  const all = []
  for (const request of requests) all.push((await exchange(url, await request)).status)
  return all
}

const note = ['note', 'hello']
const file = (content, name = 'a.txt', type = 'text/plain') => ['file', content, name, type]
/** One upload, the same twice more, and then those that differ in one thing. */
const uploads = () => [
  form([note, file('aaa')], KEY),
  form([note, file('aaa')], KEY),
  form([file('aaa'), note], KEY),
  form([note, file('bbb')], KEY),
  form([note, file('aaa', 'b.txt')], KEY),
  form([note, file('aaa', 'a.txt', 'text/csv')], KEY),
  form([['note', 'howdy'], file('aaa')], KEY),
]
const UPLOAD_STATUSES = [201, 201, 201, 422, 422, 422, 422]

const sent = (type, body) => ({ headers: { ...KEY, 'content-type': type }, body })

/** Both answers, without the header that tells them apart. */
async function firstAndReplay(url) {
  const first = await exchange(url, { headers: KEY })
  const replay = await exchange(url, { headers: KEY })
  expect(replay.headers['idempotent-replayed']).toBe('true')
  delete replay.headers['idempotent-replayed']
  return [first, replay]
}

describeAdapters((framework) => {
  const serve = (options) => {
    const handler = async ({ request, status, json }) => {
      await insert(request.params.id)
      status(201)
      json(request.params)
    }
    return framework.serve(database, txm, { options, handler })
  }

  test.each([
    ['a string', () => ({ idempotencyKey: 'order-1' })],
    ['in a namespace', () => ({ idempotencyKey: { key: 'order-1', namespace: 'shop' } })],
    ['in a named scope', () => ({ name: 'payments', idempotencyKey: 'order-1' })],
  ])(
    'a computed key that is %s replays for its own method and path only, whatever the query and body',
    async (_name, options) => {
      const url = `${await serve(options)}/things`
      expect(await answer(post(`${url}/1?try=1`, { try: 1 }))).toEqual([201, { id: '1' }])
      expect(await answer(post(`${url}/1?try=2`, { try: 2 }))).toEqual([201, { id: '1' }])
      expect((await post(`${url}/2`)).status).toBe(422)
      expect((await post(`${url}/1`, {}, {}, { method: 'PUT' })).status).toBe(422)
      expect(await saved()).toEqual(['1'])
    },
  )

  test('a computed key with a fingerprint of its own replays wherever that is the same', async () => {
    const url = `${await serve(() => ({ idempotencyKey: { key: 'order-1', fingerprint: 'pay' } }))}/things`
    await post(`${url}/1`)
    expect(await answer(post(`${url}/2`))).toEqual([201, { id: '1' }])
  })
})

describe.each(expressVersions)('$name', ({ express }) => {
  const create = (_req, res, next) => insert('one').then(() => res.sendStatus(201), next)

  test("a refund does not get the charge's answer from a router with the same pattern", async () => {
    const options = (req) => ({ idempotencyKey: req.body.order })
    const router = () => express.Router().post('/', transactional(txm, options, create))
    const url = await listen(
      database,
      express().use(express.json()).use('/charges', router()).use('/refunds', router()),
    )
    const statusAt = async (path) => (await post(url + path, { order: 'o1' })).status
    expect([await statusAt('/charges'), await statusAt('/refunds'), await statusAt('/charges')]).toEqual([
      201, 422, 201,
    ])
  })

  test.each(uploadPackages)('an upload that %s has read is compared whole', async (_name, parser) => {
    const url = await listen(database, express().use(express.json(), parser, transactional(txm, keyed, create)))
    expect(await statuses(url, ...uploads())).toEqual(UPLOAD_STATUSES)
    expect(await saved()).toEqual(['one'])
  })

  test('the order of files under one name counts', async () => {
    const [, parser] = uploadPackages.find(([name]) => name === 'express-fileupload')
    const url = await listen(database, express().use(parser, transactional(txm, keyed, create)))
    const both = (...contents) =>
      form(
        contents.map((content) => file(content)),
        KEY,
      )
    expect(await statuses(url, both('a', 'b'), both('a', 'b'), both('b', 'a'))).toEqual([201, 201, 422])
  })

  const reading = (keep) => (req, res, next) => buffer(req).then((bytes) => (keep(req, res, bytes), next()), next)
  test.each([
    ['keeps elsewhere', 'application/json', reading((req, _res, bytes) => (req.rawBody = bytes))],
    ['parses into fields', 'application/json', expressFormidable()],
    ['makes a Blob', 'application/json', reading((req, _res, bytes) => (req.body = { blob: new Blob([bytes]) }))],
    ['puts a user in place of', 'application/xml', reading((req) => (req.body = { user: 'ann' }))],
    ['has begun to read', 'text/plain', (req, _res, next) => req.once('readable', () => (req.read(8), next()))],
  ])('a body that other middleware %s is compared too', async (_name, type, middleware) => {
    const url = await listen(
      database,
      express().use(express.urlencoded({ extended: false }), middleware, transactional(txm, keyed, create)),
    )
    const [one, two] = ['{"pay":1,"to":"bob"}', '{"pay":2,"to":"bob"}'].map((body) => sent(type, body))
    expect(await statuses(url, one, one, two)).toEqual([201, 201, 422])
  })

  const rewriting = (change) => (req, _res, next) => (change(req), next())
  const serveRewritten = (change) =>
    listen(
      database,
      express().use(
        express.json(),
        express.urlencoded({ extended: false }),
        rewriting(change),
        transactional(txm, keyed, create),
      ),
    )

  test.each([
    ['application/json', '{"card":"A","sum":1}', '{ "sum": 1.0, "card": "\\u0041" }', '{"card":"B","sum":1}'],
    ['application/json', '{"id":9007199254740993}', '{"id": 9007199254740993}', '{"id":9007199254740992}'],
    ['application/x-www-form-urlencoded', 'card=A&sum=1', 'sum=1&card=A', 'card=B&sum=1'],
  ])('what a parser or other middleware leaves out of a body of %s still counts: %s', async (type, ...bodies) => {
    const url = await serveRewritten((req) => delete req.body.card)
    expect(await statuses(url, ...bodies.map((body) => sent(type, body)))).toEqual([201, 201, 422])
  })

  test('what middleware puts into a body anew each time does not count', async () => {
    const url = await serveRewritten((req) => (req.body.id = Math.random()))
    const [one, two] = ['{"sum":1}', '{"sum":2}'].map((body) => sent('application/json', body))
    expect([...(await statuses(url, one, one, two)), ...(await statuses(`${url}/other`, one))]).toEqual([
      201, 201, 422, 422,
    ])
    expect(await saved()).toEqual(['one'])
  })

  test('a body that nobody could watch is not taken to be the same, unless a parser has left all of it', async () => {
    const app = express()
      .post(
        '/raw',
        reading((req, _res, bytes) => (req.rawBody = bytes)),
        transactional(txm, keyed, create),
      )
      .post(
        '/json',
        express.json(),
        transactional(txm, { idempotency: { namespace: () => 'bob' } }, (_req, res) => res.sendStatus(201)),
      )
      .set('env', 'test')
    // As a serverless adapter does: the application gets a request that no server has announced.
    const server = createServer(async (outer, socketSide) => {
      const req = Object.assign(new IncomingMessage(new Socket()), {
        method: 'POST',
        url: outer.url,
        headers: outer.headers,
      })
      req.push(await buffer(outer))
      req.push(null)
      req.complete = true
      Object.defineProperty(req.socket, 'readable', { value: true })
      const res = new ServerResponse(req)
      res.end = (body) => socketSide.writeHead(res.statusCode).end(body)
      app(req, res)
    }).listen(0, '127.0.0.1')
    await once(server, 'listening')
    database.defer(() => server.close().closeAllConnections())
    const url = `http://127.0.0.1:${server.address().port}`
    const request = sent('application/json', '{"pay":1}')

    expect(await statuses(`${url}/json`, request, request)).toEqual([201, 201])
    expect(await statuses(`${url}/raw`, request)).toEqual([201])
    expect(await exchange(`${url}/raw`, request)).toMatchObject({
      status: 422,
      body: expect.stringContaining('cannot tell'),
    })
    expect(await saved()).toEqual(['one'])
  })

  test.each([
    ['JSON', (res) => res.status(201).json({ id: 1 })],
    ['a status message', (res) => res.writeHead(202, 'Queued').end('soon')],
    ['a header taken off', (res) => (res.removeHeader('x-powered-by'), res.end('bare'))],
    ['a list of headers', (res) => res.append('link', ['<a>', '<b>']).end()],
    ['trailers', (res) => (res.set('trailer', 'x-sum').write('a'), res.addTrailers({ 'x-sum': '1' }), res.end())],
  ])('a replay of %s is the first answer', async (_name, respond) => {
    const url = await listen(database, express().use(transactional(txm, keyed, (_req, res) => respond(res))))
    const [first, replay] = await firstAndReplay(url)
    expect(replay).toEqual(first)
  })
})

describe('Fastify', () => {
  const config = { transaction: keyed }
  const create = (_request, reply) => insert('one').then(() => reply.code(201).send())
  async function build(declare) {
    const app = Fastify({ forceCloseConnections: true })
    await app.register(txscope, { manager: txm })
    await declare(app)
    return app
  }
  const serve = async (declare) => listenFastify(database, await build(declare))

  test.each([
    ['as parts', { attachFieldsToBody: true }],
    ['as values', { attachFieldsToBody: 'keyValues' }],
    ['into a store', { attachFieldsToBody: true, onFile: (part) => text(part.file) }],
  ])('an upload that multipart has read %s is compared whole', async (_name, settings) => {
    const url = await serve(async (app) =>
      (await app.register(fastifyMultipart, settings)).post('/', { config }, create),
    )
    expect(await statuses(url, ...uploads())).toEqual(UPLOAD_STATUSES)
    expect(await saved()).toEqual(['one'])
  })

  test('a body that a parser keeps elsewhere is compared too, also under inject()', async () => {
    const app = await build((app) => {
      app.addContentTypeParser('text/csv', async (request, payload) => void (request.csv = await text(payload)))
      app.post('/', { config }, create)
    })
    database.defer(() => app.close())
    const statusOf = async (body) =>
      (await app.inject({ method: 'POST', url: '/', ...sent('text/csv', body) })).statusCode
    expect([await statusOf('a,1'), await statusOf('a,1'), await statusOf('a,2')]).toEqual([201, 201, 422])
  })

  test('routes that differ only by a constraint do not replay each other', async () => {
    const url = await serve((app) => {
      for (const version of ['1.0.0', '2.0.0']) app.post('/', { config, constraints: { version } }, create)
    })
    const of = (version) => ({ headers: { ...KEY, 'accept-version': version } })
    expect(await statuses(url, of('1.x'), of('1.0.0'), of('2.x'))).toEqual([201, 201, 422])
  })

  test.each([
    ['JSON', (reply) => reply.code(201).send({ id: 1 })],
    ['JSON as bytes', (reply) => reply.type('application/json').send(Buffer.from('{}'))],
    ['XML as text', (reply) => reply.type('application/xml').send('<é/>')],
    ['an empty text', (reply) => reply.send('')],
    ['a stream with no type', (reply) => reply.send(Readable.from(['a', 'b']))],
    ['a header taken off', (reply) => reply.removeHeader('cache-control').send('bare')],
    ['a hijacked reply', (reply) => void reply.hijack().raw.writeHead(202, 'Queued').end('soon')],
  ])('a replay of %s is the first answer', async (_name, respond) => {
    const url = await serve(async (app) => {
      await app.register(fastifyEtag)
      app.addHook('onRequest', async (_request, reply) => void reply.header('cache-control', 'no-store'))
      app.post('/', { config }, (_request, reply) => respond(reply))
    })
    const [first, replay] = await firstAndReplay(url)
    expect(replay).toEqual(first)
  })
})
