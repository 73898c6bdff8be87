import { describeEach, honoVersions } from '../http/hono-versions.js'
import { once } from 'node:events'
import { useDatabase } from '#support/database'
import { latch } from '#support/latch'
import { checkIfMatch, transactional } from '@txscope/hono'
import { rowLock, TransactionClosedError } from 'txscope'
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { answer, useThings } from '../http/fixture.js'

vi.spyOn(console, 'error').mockImplementation(() => {})

const database = await useDatabase()
const { txm, insert, saved, conflict, conflictAtCommit, failAtCommit, attempt } = await useThings(database)

const send = (app, path = '/', body = {}, headers = {}) =>
  app.request(path, {
    method: 'POST',
    body: JSON.stringify(body),
    headers: { 'content-type': 'application/json', ...headers },
  })

/** One POST through Hono's server for Node, which puts light classes of its own in place of Request and Response. */
async function sendThroughServer(app) {
  const { serve } = await import('@hono/node-server')
  const { Request, Response } = globalThis
  const server = serve({ fetch: app.fetch, hostname: '127.0.0.1', port: 0 })
  onTestFinished(() => {
    server.close()
    Object.defineProperties(globalThis, { Request: { value: Request }, Response: { value: Response } })
  })
  await once(server, 'listening')
  return fetch(`http://127.0.0.1:${server.address().port}/`, { method: 'POST', headers: { connection: 'close' } })
}

describeEach(honoVersions, ({ load }) => {
  let Hono, HTTPException, cors, setCookie, validator, stream, timeout, contextStorage, getContext
  beforeAll(async () => {
    const entries = ['', 'http-exception', 'cors', 'cookie', 'validator', 'streaming', 'timeout', 'context-storage']
    const all = Object.assign({}, ...(await Promise.all(entries.map(load))))
    ;({ Hono, HTTPException, cors, setCookie, validator, stream, timeout, contextStorage, getContext } = all)
  })

  describe('a wrapped handler', () => {
    test('finds the context in each attempt as the first one did', async () => {
      const seen = []
      const app = new Hono().use(contextStorage(), cors(), async (c, next) => {
        c.set('user', 'ann')
        setCookie(c, 'outer', '1')
        await next()
      })
      const handler = transactional(txm, {}, async (c) => {
        const { items } = c.req.valid('json')
        const body = await c.req.json()
        seen.push(JSON.stringify([items, body, c.var.user, c.get('mark'), c.finalized, c.error, getContext() === c]))
        if (attempt() === 3) return new Response('third')
        items.pop()
        body.items.pop()
        c.set('user', 'bob')
        c.set('mark', true)
        c.status(202)
        setCookie(c, 'failed', '1')
        c.header('access-control-allow-origin', undefined)
        c.res = c.text('failed', 201, { 'x-failed': 'yes' })
        await (attempt() === 1 ? conflict() : conflictAtCommit())
      })
      const response = await send(
        app.post(
          '/',
          validator('json', (data) => data),
          handler,
        ),
        '/',
        { items: [1] },
      )
      expect(seen).toEqual(Array(3).fill('[[1],{"items":[1]},"ann",null,false,null,true]'))
      const { status, headers } = response
      expect([status, await response.text(), headers.get('x-failed')]).toEqual([200, 'third', null])
      expect([headers.getSetCookie(), headers.get('access-control-allow-origin')]).toEqual([['outer=1; Path=/'], '*'])
    })

    test('may be given validators, which run once and before the scope', async () => {
      const check = vi.fn((data, c) => (data.name && !txm.current() ? data : c.text('no name', 400)))
      const page = validator('query', (query) => ({ page: Number(query.page) }))
      const options = (c) => ({ name: c.req.valid('json').name })
      const handler = transactional(txm, validator('json', check), page, options, async (c) => {
        await (attempt() === 1 ? conflict() : insert('a'))
        return c.json([txm.current().name, c.req.valid('query').page], 201)
      })
      for (const app of [new Hono().post('/', handler), new Hono().use(cors()).post('/', handler)]) {
        await database.query('delete from things')
        expect([(await send(app)).status, await saved()]).toEqual([400, []])
        expect([await answer(send(app, '/?page=2', { name: 'add' })), await saved()]).toEqual([
          [201, ['add', 2]],
          ['a'],
        ])
      }
      expect(check).toHaveBeenCalledTimes(4)
    })

    test('may set a cookie in afterCommit, and middleware sees its variables and response', async () => {
      const app = new Hono().use(async (c, next) => (await next(), c.header('x-seen', `${c.var.id} ${c.res.status}`)))
      const handler = transactional(txm, {}, (c) => {
        c.set('id', 7)
        txm.afterCommit(() => setCookie(c, 'user', 'ann'))
        return c.json({}, 201)
      })
      const response = await send(app.post('/', handler))
      expect(['set-cookie', 'x-seen'].map((name) => response.headers.get(name))).toEqual(['user=ann; Path=/', '7 201'])
      expect(await answer(response)).toEqual([201, {}])
    })

    test("has the callback of Hono's stream() in its scope", async () => {
      const handler = transactional(txm, {}, (c) =>
        stream(c, async (out) => {
          await out.write(`attempt ${attempt()}`)
          await insert(attempt())
          if (attempt() === 1) await conflict()
        }),
      )
      expect([await (await send(new Hono().post('/', handler))).text(), await saved()]).toEqual(['attempt 2', ['2']])
    })

    test('that calls next() takes the rest into its scope, and is not retried', async () => {
      const first = transactional(txm, {}, async (_c, next) => (await insert('a'), next()))
      const app = new Hono().post(
        '/:id',
        first,
        async (c) => (c.req.param('id') === 'clash' && (await conflict()), c.json({})),
      )
      expect([(await send(app, '/clash')).status, await saved()]).toEqual([503, []])
      expect([(await send(app, '/fine')).status, await saved()]).toEqual([200, ['a']])
    })

    test.each([
      ['text', (c) => c.req.json()],
      ['a form', (c) => c.req.formData()],
    ])('compares a body that middleware has read as %s', async (kind, read) => {
      const handler = transactional(
        txm,
        { idempotency: { namespace: () => 'ann' } },
        async (c) => (await insert('a'), c.json({})),
      )
      const app = new Hono().post('/', async (c, next) => (await read(c), next()), handler)
      const statusOf = async (value) => {
        const form = new FormData()
        form.set('file', new Blob([value]))
        const init = {
          method: 'POST',
          body: kind === 'text' ? `"${value}"` : form,
          headers: { 'idempotency-key': 'k' },
        }
        return (await app.request('/', init)).status
      }
      expect([await statusOf('a'), await statusOf('a'), await statusOf('b'), await saved()]).toEqual([
        200,
        200,
        422,
        ['a'],
      ])
    })
  })

  describe.each([
    ['a wrapped handler', (app, options, handler) => app.post('/:id?', transactional(txm, options, handler))],
    ['middleware', (app, options, handler) => app.use(transactional(txm, options)).post('/:id?', handler)],
  ])('as %s', (_name, mount) => {
    const withOuterCookie = () => new Hono().use((c, next) => (setCookie(c, 'outer', '1'), next()))

    test('it commits by the status', async () => {
      const app = mount(
        new Hono(),
        {},
        async (c) => (await insert(c.req.param('id')), c.json({}, Number(c.req.param('id')))),
      )
      expect([(await send(app, '/201')).status, (await send(app, '/400')).status, await saved()]).toEqual([
        201,
        400,
        ['201'],
      ])
    })

    test("a throw rolls back, reaches onError once, and leaves none of the handler's headers", async () => {
      const thrown = new Error('no')
      const onError = vi.fn((error, c) => c.json(error === thrown && c.var.id, 200, { 'x-handled': 'yes' }))
      const app = mount(withOuterCookie().onError(onError), {}, async (c) => {
        await insert('a')
        c.set('id', 7)
        setCookie(c, 'made', '1')
        c.header('location', '/things/1')
        c.header('www-authenticate', 'Basic')
        throw thrown
      })
      const response = await send(app)
      const names = ['set-cookie', 'location', 'www-authenticate', 'x-handled']
      expect(names.map((name) => response.headers.get(name))).toEqual(['outer=1; Path=/', null, 'Basic', 'yes'])
      expect([await answer(response), onError.mock.calls.length, await saved()]).toEqual([[200, 7], 1, []])
    })

    test('headers that describe the error stay on it', async () => {
      const app = mount(new Hono(), {}, (c) => {
        c.status(401)
        c.header('x-reason', 'expired')
        throw new HTTPException(401)
      })
      const { status, headers } = await send(app)
      expect([status, headers.get('x-reason')]).toEqual([401, 'expired'])
    })

    test('the response in an HTTPException keeps the headers that the context gave it', async () => {
      const app = mount(new Hono(), {}, async (c) => {
        await insert('a')
        c.header('x-reason', 'expired')
        throw new HTTPException(401, { res: c.json({ error: 'expired' }, 401) })
      })
      // The server's own Response class shares its headers with the context.
      const response = await sendThroughServer(app)
      expect([response.status, await response.json(), await saved()]).toEqual([401, { error: 'expired' }, []])
      expect(['x-reason', 'content-type'].map((name) => response.headers.get(name))).toEqual([
        'expired',
        'application/json',
      ])
    })

    test.each([
      ['is sent', 'ééé', 201, [201, ['a']]],
      ['is too large by its bytes', 'éééé', 201, [500, []]],
      ['has a status that takes no body', 'é', 204, [500, []]],
    ])("a text that the server's own Response holds %s", async (_, text, status, expected) => {
      const app = mount(new Hono(), { maxResponseBytes: 6 }, async (c) => {
        await insert('a')
        return c.text(text, status)
      })
      const response = await sendThroughServer(app)
      expect([response.status, await saved()]).toEqual(expected)
      expect((await response.text()) === text).toBe(response.ok)
    })

    test('a scope that streams ends when middleware in front throws its response away', async () => {
      const rolledBack = latch()
      const outer = new Hono().use(async (_c, next) => {
        await next()
        throw new HTTPException(403)
      })
      const app = mount(outer, { readOnly: true, timeoutMs: 600_000 }, async (c) => {
        txm.current().afterRollback(rolledBack.open)
        await txm.pool.query('select 1')
        return stream(c, async (out) => {
          for (const row of ['a', 'b', 'c']) await out.write(row)
        })
      })
      expect((await send(app)).status).toBe(403)
      await rolledBack.opened
    })

    test('an HTTPException gets its own response, and commits only by commitOn', async () => {
      const commitOn = (error) => error instanceof HTTPException && error.status < 400
      const app = mount(new Hono(), { commitOn }, async (c) => {
        await insert(c.req.param('id'))
        setCookie(c, 'made', '1')
        throw new HTTPException(Number(c.req.param('id')), { message: 'own' })
      })
      const look = async (response) => [response.status, response.headers.has('set-cookie'), await response.text()]
      expect(await look(await send(app, '/303'))).toEqual([303, true, 'own'])
      expect(await look(await send(app, '/403'))).toEqual([403, false, 'own'])
      expect(await saved()).toEqual(['303'])
    })

    test.each([
      ['a failed COMMIT', 500, failAtCommit],
      ['a conflict', 503, conflict],
      ['a failed precondition', 428, (c) => checkIfMatch(c.req.raw, 1, { required: true })],
    ])("%s gets %i, with none of the handler's answer", async (_case, status, work) => {
      const app = mount(withOuterCookie(), { retry: false }, async (c) => {
        setCookie(c, 'made', '1')
        await work(c)
        return c.text('made', 201, { location: '/things/1' })
      })
      const response = await send(app)
      expect([response.status, response.headers.getSetCookie(), response.headers.get('location')]).toEqual([
        status,
        ['outer=1; Path=/'],
        null,
      ])
      expect(await response.text()).not.toMatch(/made|secret/)
    })

    test('a key is replayed', async () => {
      const options = { idempotency: { namespace: (c) => c.req.header('x-user') } }
      const app = mount(withOuterCookie(), options, async (c) => (await insert('a'), c.json(await c.req.json(), 201)))
      const keyed = () => send(app, '/', ['é'], { 'idempotency-key': 'k', 'x-user': 'ann' })
      await keyed()
      const replay = await keyed()
      expect([replay.headers.get('idempotent-replayed'), replay.headers.getSetCookie()]).toEqual([
        'true',
        ['outer=1; Path=/'],
      ])
      expect([await answer(replay), await saved()]).toEqual([[201, ['é']], ['a']])
    })

    test("Hono's timeout() in front answers, and the scope rolls back", async () => {
      const rolledBack = latch()
      const app = mount(new Hono().use(timeout(1)), {}, () => new Promise(() => {}))
      const stop = txm.on('rollback', rolledBack.open)
      expect((await send(app)).status).toBe(504)
      await rolledBack.opened
      stop()
    })

    test.each([
      ['throws', () => Promise.reject(new HTTPException(503))],
      ['returns', (c) => c.text('late', 503)],
    ])(
      "middleware in front that %s an answer rolls back at once, without the handler's cookie",
      async (_how, giveUp) => {
        const [written, rolledBack, resume, late] = [latch(), latch(), latch(), latch()]
        const outer = withOuterCookie().use((c, next) => Promise.race([next(), written.opened.then(() => giveUp(c))]))
        const app = mount(outer, {}, async (c) => {
          txm.current().afterRollback(rolledBack.open)
          setCookie(c, 'made', '1')
          await insert('a')
          written.open()
          await resume.opened
          late.open(await insert('late').catch((error) => error))
          return c.json({})
        })
        const { status, headers } = await send(app)
        expect([status, headers.getSetCookie()]).toEqual([503, ['outer=1; Path=/']])
        await rolledBack.opened
        resume.open()
        expect([await late.opened, await saved()]).toEqual([expect.any(TransactionClosedError), []])
      },
    )

    test("nor does the handler's answer leave in the place of such middleware's, while the scope is open", async () => {
      const [answered, rolledBack] = [latch(), latch()]
      const outer = new Hono().use((c, next) => Promise.race([next(), answered.opened.then(() => c.text('late', 503))]))
      const app = mount(outer, {}, (c) => {
        txm.current().afterRollback(rolledBack.open)
        txm.current().beforeCommit(() => (answered.open(), new Promise(() => {})))
        return c.text('made', 201, { location: '/things/1' })
      })
      const response = await send(app)
      expect([response.status, response.headers.get('location'), await response.text()]).toEqual([503, null, 'late'])
      await rolledBack.opened
    })
  })

  describe('middleware', () => {
    test('does not retry, and says so with 503', async () => {
      const handler = vi.fn(async (c) => (await insert('a'), await conflictAtCommit(), c.json({})))
      const { status, headers } = await send(new Hono().use(transactional(txm)).post('/', handler))
      expect([status, headers.get('retry-after'), handler.mock.calls.length, await saved()]).toEqual([503, '1', 1, []])
    })

    test('is joined by a handler within it, and is named after a route only if it has one', async () => {
      const inner = transactional(
        txm,
        { name: 'inner' },
        async (c) => (await insert(c.req.param('id')), c.json({}, Number(c.req.param('id')))),
      )
      const app = new Hono().use(
        transactional(txm),
        async (_c, next) => (await insert(`outer ${Math.random()}`), next()),
      )
      app.post('/:id', inner)
      expect([(await send(app, '/400')).status, await saved()]).toEqual([400, []])
      expect([(await send(app, '/201')).status, (await saved()).length]).toEqual([201, 2])

      const name = (c) => c.json(txm.current().name)
      const locking = transactional(txm, (c) => ({ locks: [rowLock('accounts', [c.req.param('id')])] }))
      expect(await answer(send(new Hono().post('/:id', locking, name), '/1'))).toEqual([200, 'POST /:id'])
      expect(await answer(send(new Hono().use(transactional(txm)).post('/:id', name), '/1'))).toEqual([200, 'handler'])
    })

    test("rolls back an error that a sub-application's own onError has answered", async () => {
      const sub = new Hono().onError((_error, c) => c.json('handled'))
      sub.post('/', async () => (await insert('a'), Promise.reject(new Error('no'))))
      const app = new Hono().use(transactional(txm)).route('/sub', sub)
      expect([await answer(send(app, '/sub')), await saved()]).toEqual([[200, 'handled'], []])
    })

    test.each([send, sendThroughServer])('reports a handler in place of the options (%#)', async (post) => {
      const app = new Hono().onError((error, c) => c.json((error.cause ?? error).message, 500))
      const handler = async (c) => c.json('done')
      app.post('/', transactional(txm, handler))
      expect(await answer(post(app))).toEqual([500, expect.stringContaining('in place of the options')])
    })

    test('lets a request with no scope through', async () => {
      const app = new Hono()
        .use(transactional(txm, () => false))
        .post('/', async (c) => c.json([await c.req.json(), !txm.current()]))
      expect(await answer(send(app))).toEqual([200, [{}, true]])
    })
  })
})

test.each([
  [() => transactional({}), 'The manager comes first'],
  [() => transactional(txm, (_c, _next) => {}), 'The handler comes after the options'],
  [() => transactional(txm, {}, {}), 'must be one function'],
  [
    () =>
      transactional(
        txm,
        {},
        () => {},
        () => {},
      ),
    'Validators come before the options',
  ],
])('wrong arguments are refused (%#)', (call, message) => {
  expect(call).toThrow(message)
})
