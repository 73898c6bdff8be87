import { once } from 'node:events'
import { connect } from 'node:http2'
import { Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import { createGunzip, gzipSync } from 'node:zlib'
import { useDatabase } from '#support/database'
import { latch } from '#support/latch'
import { createManager } from '#support/manager'
import compress from '@fastify/compress'
import cookie from '@fastify/cookie'
import cors from '@fastify/cors'
import multipart from '@fastify/multipart'
import session from '@fastify/session'
import { txscope } from '@txscope/fastify'
import connectPgSimple from 'connect-pg-simple'
import Fastify from 'fastify'
import { advisoryLock } from 'txscope'
import { describe, expect, test, vi } from 'vitest'
import { answer, post, useThings } from './fixture.js'
import { listenFastify } from './frameworks.js'

const database = await useDatabase()
const { txm, insert, saved, conflict, conflictAtCommit, failAtCommit, attempt } = await useThings(database)
await database.query('create table session (sid text primary key, sess json not null, expire timestamp not null)')

const hasHandlerTimeout = 'handlerTimeout' in Fastify().initialConfig
const scoped = { config: { transaction: true } }
const inScope = () => txm.current() !== undefined

async function create(options = {}) {
  const app = Fastify({ forceCloseConnections: true, ...options })
  await app.register(txscope, { manager: txm })
  return app
}

describe('ordinary handlers', () => {
  const handlers = [
    ['a returned object', () => ({ a: 1 })],
    ['a returned string', () => 'text'],
    ['a returned Buffer', () => Buffer.from('bytes')],
    ['null', () => null],
    ['a resolved null', async () => null],
    ['a resolved nothing', async (reply) => void reply.code(204)],
    ['JSON that is a string already', (reply) => reply.type('application/json').send('{"a":1}')],
    ['a returned reply.send', async (reply) => reply.code(201).header('x-a', '1').send({ a: 1 })],
    ['an awaited reply.send', async (reply) => void (await reply.send(Readable.from(['a', 'b'])))],
    ['a later reply.send', (reply) => void setImmediate(() => reply.send({ a: 1 }))],
    ['a returned reply that is sent later', async (reply) => (setImmediate(() => reply.send({ a: 1 })), reply)],
    ['a stream', () => Readable.from(['a', 'b'])],
    ['a web stream', () => new Blob(['a', 'b']).stream()],
    ['a Response', () => new Response('body', { status: 202, headers: { 'x-a': '1' } })],
    ['a redirect', (reply) => reply.redirect('/b')],
    [
      'a serializer',
      (reply) =>
        reply
          .type('text/csv')
          .serializer((row) => row.join())
          .send([1, 2]),
    ],
    ['a trailer', (reply) => reply.trailer('x-sum', async () => '4').send('body')],
    ['a hijacked reply', (reply) => void reply.hijack().raw.writeHead(200, { 'x-a': '1' }).end('raw')],
  ]

  test.each(handlers)(
    '%s gives the same response in a retry, with no scope, and without txscope',
    async (_name, respond) => {
      const app = await create()
      app.post('/plain', (_request, reply) => respond(reply))
      app.post('/none', { config: { transaction: () => false } }, (_request, reply) => respond(reply))
      app.post('/scoped', scoped, (_request, reply) => {
        void insert(String(attempt()))
        if (attempt() === 1) void conflictAtCommit()
        return respond(reply)
      })
      const [plain, ...others] = await Promise.all(
        ['/plain', '/none', '/scoped'].map(async (url) => {
          const { statusCode, headers, body, trailers } = await app.inject({ method: 'POST', url })
          const { date, 'content-length': _length, 'transfer-encoding': _encoding, ...rest } = headers
          return { statusCode, headers: rest, body, trailers }
        }),
      )
      expect(others).toEqual([plain, plain])
      expect(await saved()).toEqual(['2'])
    },
  )

  test.each([
    ['a sent error', (reply) => reply.send(new Error('no')), 500],
    ['a returned error', () => new Error('no'), 500],
    ['callNotFound', (reply) => reply.callNotFound(), 404],
    ['a payload that cannot be serialized', () => ({ big: 1n }), 500],
    ['a payload that does not fit its type', (reply) => reply.type('text/plain').send({}), 500],
    ['a failed COMMIT after hijack', (reply) => failAtCommit().then(() => void reply.hijack().raw.end('raw')), 500],
  ])('%s rolls back', async (_name, respond, status) => {
    const app = await create()
    app.post('/', scoped, (_request, reply) => insert('a').then(() => respond(reply)))
    expect((await app.inject({ method: 'POST', url: '/' })).statusCode).toBe(status)
    expect(await saved()).toEqual([])
  })

  test('`this` is the instance, and HEAD has a scope too', async () => {
    const app = (await create()).decorate('answer', 42)
    app.get('/', scoped, function (_request, reply) {
      return reply.header('x-scope', txm.current().name).send({ answer: this.answer })
    })
    expect((await app.inject('/')).json()).toEqual({ answer: 42 })
    const head = await app.inject({ method: 'HEAD', url: '/' })
    expect([head.headers['x-scope'], head.headers['content-length']]).toEqual(['HEAD /', '13'])
  })

  test.runIf(hasHandlerTimeout)('handlerTimeout rolls back', async () => {
    const rolledBack = latch()
    const app = await create()
    app.post('/', { ...scoped, handlerTimeout: 100 }, async () => {
      txm.current().afterRollback(() => rolledBack.open())
      await insert('a')
      await new Promise(() => {})
    })
    expect((await fetch(await listenFastify(database, app), { method: 'POST' })).status).toBe(503)
    await rolledBack.opened
    expect(await saved()).toEqual([])
  })

  test.runIf(hasHandlerTimeout)(
    'handlerTimeout ends a wait for locks, and the handler never runs behind its 503',
    async () => {
      const [locked, timedOut, settled] = [latch(), latch(), latch()]
      const holder = txm.run({ locks: [advisoryLock('busy')] }, () => (locked.open(), timedOut.opened))
      await locked.opened
      const app = await create()
      // The lock comes free while Fastify's own answer is still in its hooks.
      app.addHook('onSend', async (_request, reply) => {
        if (reply.statusCode !== 503) return
        timedOut.open()
        await holder
        await txm.run({ locks: [advisoryLock('busy')] }, () => {})
        settled.open()
      })
      const handler = vi.fn(async (_request, reply) => {
        await insert('a')
        reply.code(201)
      })
      app.post('/', { config: { transaction: { locks: [advisoryLock('busy')] } }, handlerTimeout: 100 }, handler)
      const response = await fetch(await listenFastify(database, app), { method: 'POST' })
      await settled.opened
      expect([response.status, handler.mock.calls.length, await saved()]).toEqual([503, 0, []])
    },
  )

  test('a retry finds a decorated property as the first attempt did', async () => {
    const app = (await create()).decorateRequest('account', null)
    app.post('/', scoped, async (request) => {
      request.account ??= { readIn: attempt() }
      if (attempt() === 1) await conflict()
      return request.account
    })
    expect((await app.inject({ method: 'POST', url: '/' })).json()).toEqual({ readIn: 2 })
  })

  describe('with a body that a parser has made another stream of', () => {
    const upload = (url, body) =>
      fetch(url, { method: 'POST', body, headers: { 'content-type': 'text/csv', 'idempotency-key': 'k' } })

    async function serve(transaction, handler) {
      const app = await create()
      app.addContentTypeParser('text/csv', (_request, payload, done) => {
        const body = payload.pipe(createGunzip())
        payload.once('end', () => done(null, body))
      })
      app.post('/', { config: { transaction } }, handler)
      return listenFastify(database, app)
    }

    test('its listeners are in the scope', async () => {
      const url = await serve(true, (request, reply) => {
        request.body.on('end', () => reply.send({ inScope: inScope() })).resume()
      })
      expect(await answer(upload(url, gzipSync('a'.repeat(100_000))))).toEqual([200, { inScope: true }])
    })

    test('an idempotency key tells it from another', async () => {
      const url = await serve({ idempotency: { namespace: () => 'ann' } }, async (request) => {
        await insert(await text(request.body))
      })
      const statuses = []
      for (const body of ['a', 'a', 'b']) statuses.push((await upload(url, gzipSync(body))).status)
      expect([statuses, await saved()]).toEqual([[200, 200, 422], ['a']])
    })

    test('a key is refused, and nothing saved, if the handler destroys it unread', async () => {
      const url = await serve({ idempotency: { namespace: () => 'ann' } }, async (request) => {
        request.body.destroy()
        await insert('a')
      })
      expect(await answer(upload(url, gzipSync('a')))).toMatchObject([500, { code: 'TXSCOPE_UNSUPPORTED' }])
      expect(await saved()).toEqual([])
    })
  })

  test('HTTP/2 commits and retries', async () => {
    const app = await create({ http2: true })
    app.post('/', scoped, async (request, reply) => {
      await insert(request.body.name)
      if (attempt() === 1) await conflictAtCommit()
      return reply.code(201).header(`x-${attempt()}`, 'yes').send({ attempt: attempt() })
    })
    const client = connect(await listenFastify(database, app))
    database.defer(() => client.destroy())
    const stream = client.request({ ':method': 'POST', 'content-type': 'application/json' }).end('{"name":"a"}')
    const [headers] = await once(stream, 'response')
    expect([headers[':status'], headers['x-1'], await text(stream)]).toEqual([201, undefined, '{"attempt":2}'])
    expect(await saved()).toEqual(['a'])
  })
})

describe('schemas', () => {
  const named = { type: 'object', required: ['name'], properties: { name: { type: 'string' } } }

  test.each([
    ['status', { 200: named }],
    ['content type', { '2xx': { content: { 'application/json': { schema: named } } } }],
  ])(
    'a response schema by %s filters the response and its replay, and a misfit rolls back',
    async (_name, response) => {
      const app = await create()
      const config = { transaction: { idempotency: { namespace: () => 'ann' } } }
      app.post('/', { config, schema: { body: named, response } }, async ({ body: { name } }) => {
        await insert(name)
        return name === 'misfit' ? {} : { name, password: 'secret' }
      })
      const send = (payload) =>
        app.inject({ method: 'POST', url: '/', payload, headers: { 'idempotency-key': `k${payload.name}` } })
      for (let time = 0; time < 2; time++) expect((await send({ name: 'a' })).json()).toEqual({ name: 'a' })
      expect([(await send({})).statusCode, (await send({ name: 'misfit' })).statusCode]).toEqual([400, 500])
      expect(await saved()).toEqual(['a'])
    },
  )
})

describe('hooks', () => {
  test.each([
    ['commits', () => {}, ['onSend', 'onResponse']],
    ['fails at COMMIT', failAtCommit, ['onError', 'onSend', 'onResponse']],
  ])('only the handler and preSerialization are in the scope of a request that %s', async (_name, work, after) => {
    const calls = []
    const done = latch()
    const note = (name) => async () => void calls.push(inScope() ? `${name} in ${attempt()}` : name)
    const app = Fastify()
    for (const name of ['onRequest', 'preHandler', 'preSerialization', 'onError', 'onSend', 'onResponse']) {
      app.addHook(name, note(name))
    }
    await app.register(txscope, { manager: txm })
    app.addHook('onResponse', async () => done.open())
    app.addHook(
      'onRoute',
      (route) => void (route.preSerialization = [route.preSerialization ?? [], note('late')].flat()),
    )
    app.post('/', scoped, async () => {
      await (attempt() === 1 ? conflictAtCommit() : work())
      return {}
    })
    await app.inject({ method: 'POST', url: '/' })
    await done.opened
    const attempts = [1, 2].flatMap((number) => [`preSerialization in ${number}`, `late in ${number}`])
    expect(calls).toEqual(['onRequest', 'preHandler', ...attempts, ...after])
  })

  test('a preSerialization hook that throws rolls back, though the error handler answers 200', async () => {
    const app = await create()
    app.setErrorHandler((error, _request, reply) => reply.code(200).send(`${error.message} ${inScope()}`))
    const preSerialization = () => Promise.reject(new Error('no'))
    app.post('/', { ...scoped, preSerialization }, () => insert('a').then(() => ({})))
    const response = await app.inject({ method: 'POST', url: '/' })
    expect([response.statusCode, response.body]).toEqual([200, 'no false'])
    expect(await saved()).toEqual([])
  })
})

describe('registration', () => {
  test('the innermost registration gives the manager, and a route without the config has no scope', async () => {
    const other = createManager(database)
    const scopes = async () => [inScope(), other.current() !== undefined]
    const app = await create()
    app.get('/plain', scopes)
    app.register(async (child) => void child.get('/', scoped, scopes), { prefix: '/child' })
    app.register(async (child) => {
      await child.register(txscope, { manager: other })
      child.get('/other', scoped, scopes)
    })
    const answers = await Promise.all(['/plain', '/child', '/child/', '/other'].map((url) => app.inject(url)))
    expect(answers.map(({ body }) => body)).toEqual(['[false,false]', '[true,false]', '[true,false]', '[false,true]'])
  })

  test('a route that was declared before the plugin loaded is refused, and does not autocommit', async () => {
    const handler = vi.fn()
    const app = Fastify()
    app.register(txscope, { manager: txm })
    app.get('/', scoped, handler)
    const response = await app.inject('/')
    expect([response.statusCode, response.json().message]).toEqual([500, expect.stringContaining('Await app.register')])
    expect(handler).not.toHaveBeenCalled()
  })

  test.each([
    [{ transaction: true }, 'outside its config'],
    [{ config: { transaction: { idempotency: true } } }, 'expected { namespace'],
  ])('a route with %j is refused when it is declared', async (options, message) => {
    const app = await Fastify().register(txscope, { manager: txm })
    expect(() => app.get('/', options, () => {})).toThrow(message)
  })

  test('a missing manager is refused', async () => {
    await expect(Fastify().register(txscope).ready()).rejects.toThrow('{ manager: txm }')
  })
})

describe.each(['before', 'after'])('with plugins that are registered %s txscope', (order) => {
  async function serveWith(plugins, handler, transaction = true) {
    const app = Fastify({ forceCloseConnections: true })
    const all = plugins.toSpliced(order === 'before' ? plugins.length : 0, 0, [txscope, { manager: txm }])
    for (const [plugin, options] of all) await app.register(plugin, options)
    app.post('/', { config: { transaction } }, handler)
    return listenFastify(database, app)
  }

  test('cors and compression apply to each response anew, also to a replay and an error', async () => {
    const url = await serveWith(
      [
        [cors, { origin: true }],
        [compress, { threshold: 0 }],
      ],
      async (request) => (request.body.fail && (await failAtCommit()), { made: true }),
      { idempotency: { namespace: () => 'ann' } },
    )
    const send = async (body, origin, encoding) => {
      const headers = { origin, 'accept-encoding': encoding, 'idempotency-key': JSON.stringify(body).length }
      const response = await post(url, body, headers)
      const names = ['access-control-allow-origin', 'content-encoding']
      return [response.status, ...names.map((name) => response.headers.get(name)), (await response.json()).made]
    }
    expect(await send({}, 'http://a.test', 'gzip')).toEqual([200, 'http://a.test', 'gzip', true])
    expect(await send({}, 'http://b.test', 'identity')).toEqual([200, 'http://b.test', null, true])
    expect(await send({ fail: true }, 'http://c.test', 'gzip')).toEqual([500, 'http://c.test', 'gzip', undefined])
  })

  test('compression works on the stream of a readOnly scope', async () => {
    const handler = (_request, reply) => reply.type('text/plain').send(Readable.from(['first ', 'last']))
    const response = await post(await serveWith([[compress]], handler, { readOnly: true }))
    expect([response.headers.get('content-encoding'), await response.text()]).toEqual(['gzip', 'first last'])
  })

  test('only the cookies of an attempt that commits are set', async () => {
    const url = await serveWith([[cookie]], async (request, reply) => {
      reply.setCookie(`attempt${attempt()}`, request.cookies.name)
      if (attempt() === 1) await (request.body.fail ? failAtCommit() : conflict())
      return {}
    })
    const cookies = async (body) => (await post(url, body, { cookie: 'name=ann' })).headers.getSetCookie()
    expect(await cookies({})).toEqual(['attempt2=ann; SameSite=Lax'])
    expect(await cookies({ fail: true })).toEqual([])
  })

  test('a session store on txm.pool saves when the response ends, even one that rolls back', async () => {
    const store = new (connectPgSimple(session))({ pool: txm.pool, pruneSessionInterval: false })
    const sessions = [session, { store, secret: 's'.repeat(32), cookie: { secure: false } }]
    const url = await serveWith([[cookie], sessions], async (request, reply) => {
      if (attempt() === 1) await conflict()
      request.session.visits = (request.session.visits ?? 0) + 1
      return reply.code(request.body.status).send(request.session.visits)
    })
    const first = await post(url, { status: 200 })
    const [id] = first.headers.getSetCookie()[0].split(';')
    expect(await answer(post(url, { status: 401 }, { cookie: id }))).toEqual([401, 2])
    expect(await database.column(`delete from session returning sess->>'visits'`)).toEqual(['2'])
  })

  test.each([
    ['attached to the body is retried', { attachFieldsToBody: true }, (request) => request.body.file, 201],
    ['read by the handler is not retried', {}, (request) => request.file(), 503],
  ])('an upload that is %s, and a key tells it from another', async (_name, options, fileOf, afterClash) => {
    const url = await serveWith(
      [[multipart, options]],
      async (request, reply) => {
        const name = String(await (await fileOf(request)).toBuffer()).trim()
        await insert(name)
        if (name === 'clash' && attempt() === 1) await conflict()
        return reply.code(name === 'bad' ? 400 : 201).send()
      },
      { idempotency: { namespace: () => 'ann' } },
    )
    const upload = async (name, key = name) => {
      const body = new FormData()
      body.set('file', new Blob([name, ' '.repeat(200_000)]))
      return (await fetch(url, { method: 'POST', body, headers: { 'idempotency-key': key } })).status
    }
    expect([await upload('good'), await upload('bad'), await upload('clash')]).toEqual([201, 400, afterClash])
    expect([await upload('good'), await upload('food', 'good')]).toEqual([201, 422])
    expect(await saved()).toEqual(afterClash === 201 ? ['clash', 'good'] : ['good'])
  })
})
