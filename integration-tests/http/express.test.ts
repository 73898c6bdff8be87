import { AsyncResource } from 'node:async_hooks'
import { readFileSync } from 'node:fs'
import { useDatabase } from '#support/database'
import { latch } from '#support/latch'
import { transactional } from '@txscope/express'
import compression from 'compression'
import connectPgSimple from 'connect-pg-simple'
import cookieParser from 'cookie-parser'
import cors from 'cors'
import session from 'express-session'
import multer from 'multer'
import { describe, expect, test, vi } from 'vitest'
import { answer, post, useThings } from './fixture.js'
import { expressVersions, listen } from './frameworks.js'

const database = await useDatabase()
const { txm, insert, saved, conflict, conflictAtCommit, failAtCommit, attempt } = await useThings(database)
await database.query('create table session (sid text primary key, sess json not null, expire timestamp not null)')

const withoutContext = AsyncResource.bind((fn) => fn())
const thisFile = new URL(import.meta.url).pathname

describe.each(expressVersions)('$name', ({ express }) => {
  const serve = (build) => {
    const app = express()
    build(app)
    return listen(database, app)
  }
  const created = async (_req, res) => {
    await insert('a')
    res.status(201).json({ inScope: txm.current() !== undefined })
  }
  const throwing = async () => {
    await insert('a')
    throw new Error('no')
  }
  const forgiving = (error, _req, res, _next) => res.status(200).json([error.message, txm.current() !== undefined])

  describe('ordinary handlers', () => {
    test.each([
      ['send', (res) => res.send('<p>'), 200, '<p>'],
      ['sendStatus', (res) => res.sendStatus(204), 204, ''],
      ['redirect', (res) => res.redirect(303, '/b'), 303, 'See Other. Redirecting to /b'],
      ['format', (res) => res.format({ text: () => res.send('text') }), 200, 'text'],
      ['sendFile', (res) => res.sendFile(thisFile, { dotfiles: 'allow' }), 200, readFileSync(thisFile, 'utf8')],
      [
        'an awaited sendFile',
        (res) => new Promise((resolve) => res.sendFile(thisFile, { dotfiles: 'allow' }, resolve)),
        200,
        readFileSync(thisFile, 'utf8'),
      ],
    ])('%s works, also in a retry', async (_name, respond, status, body) => {
      const handler = async (_req, res) => {
        await insert(String(attempt()))
        if (attempt() === 1) await conflictAtCommit()
        await respond(res)
      }
      const response = await post(await serve((app) => app.post('/', transactional(txm, {}, handler))))
      expect([response.status, await response.text()]).toEqual([status, body])
      expect(await saved()).toEqual(['2'])
    })

    test.each([
      ['next(error)', (_res, next) => next(new Error('no')), 500],
      ['next() that falls through to 404', (_res, next) => next(), 404],
      ['sendFile of a missing file', (res) => res.sendFile('/no/such/file'), 404],
      ['answering twice', (res) => res.json(1).json(2), 500],
    ])('%s rolls back', async (_name, respond, status) => {
      const handler = (_req, res, next) => insert('a').then(() => respond(res, next))
      expect((await post(await serve((app) => app.post('/', transactional(txm, {}, handler))))).status).toBe(status)
      expect(await saved()).toEqual([])
    })

    test.each([[undefined], ['route']])('after next(%s) the scope goes on until the response ends', async (signal) => {
      const handler = (_req, _res, next) => insert('first').then(() => next(signal))
      const url = await serve((app) => app.post('/', transactional(txm, {}, handler)).post('/', created))
      expect(await answer(post(url))).toEqual([201, { inScope: true }])
      expect(await saved()).toEqual(['a', 'first'])
    })

    test('a next() that comes after the response runs after the scope', async () => {
      const ran = latch()
      const handler = (_req, res, next) => {
        res.json({})
        setImmediate(next)
      }
      const url = await serve((app) => app.post('/', transactional(txm, {}, handler), () => ran.open(insert('a'))))
      await post(url)
      await ran.opened
      expect(await saved()).toEqual(['a'])
    })

    test('a handler in the place of the options is refused', () => {
      expect(() => transactional(txm, (_req, _res) => {})).toThrow('transactional(txm, {}, handler)')
    })
  })

  describe('a Router', () => {
    test('is run again from its start, with the URL as it was', async () => {
      const inner = express.Router({ mergeParams: true }).post('/:id', async (req, res) => {
        await insert(String(attempt()))
        if (attempt() === 1) await conflict()
        res.json([req.baseUrl, req.url, req.params])
      })
      const router = express.Router().use('/:kind', inner).use(forgiving)
      const url = await serve((app) => app.use('/api', transactional(txm, {}, router)))
      expect(await answer(post(`${url}/api/cats/7`))).toEqual([200, ['/api/cats', '/7', { kind: 'cats', id: '7' }]])
      expect(await saved()).toEqual(['2'])
    })

    test.each([
      ['a throw', throwing, 'no'],
      ['a failed COMMIT', (_req, res) => failAtCommit().then(() => res.json({})), expect.stringContaining('database')],
    ])(
      'has its own error handler called for %s, after the rollback and outside the scope',
      async (_n, handler, message) => {
        const router = express.Router().post('/', handler).use(forgiving)
        const url = await serve((app) => app.use(transactional(txm, {}, router)))
        expect(await answer(post(url))).toEqual([200, [message, false]])
        expect(await saved()).toEqual([])
      },
    )

    test("passes on to the application's error handler what it does not handle", async () => {
      const url = await serve((app) => app.use(transactional(txm, {}, express.Router().post('/', throwing)), forgiving))
      expect(await answer(post(url))).toEqual([200, ['no', false]])
      expect((await post(`${url}/elsewhere`)).status).toBe(404)
      expect(await saved()).toEqual([])
    })

    test('does not autocommit after an error handler has recovered with next()', async () => {
      const router = express.Router().use(throwing, (_error, _req, _res, next) => next())
      router.post('/', (req, res, next) => void created(req, res).catch(next))
      const response = await post(await serve((app) => app.use(transactional(txm, {}, router))))
      expect([response.status, await response.text()]).toEqual([500, expect.stringContaining('has ended')])
      expect(await saved()).toEqual([])
    })

    test("is run again when a route's own scope within it meets a conflict", async () => {
      const handler = async (req, res) => {
        if (attempt() === 1) await conflict()
        if (attempt() === 2) await conflictAtCommit()
        res.set(`x-${attempt()}`, 'yes')
        await created(req, res)
      }
      const router = express
        .Router()
        .post('/', transactional(txm, {}, handler))
        .use(forgiving)
      const response = await post(await serve((app) => app.use(transactional(txm, {}, router))))
      expect([response.status, response.headers.get('x-2'), response.headers.get('x-3')]).toEqual([201, null, 'yes'])
      expect(await saved()).toEqual(['a'])
    })

    test('works as ever where it is also mounted without a scope', async () => {
      const router = express.Router().post('/', (_req, res) => res.json([txm.current() !== undefined]))
      const url = await serve((app) => app.use('/in', transactional(txm, {}, router)).use('/out', router))
      expect([await answer(post(`${url}/in`)), await answer(post(`${url}/out`))]).toEqual([
        [200, [true]],
        [200, [false]],
      ])
    })
  })

  describe('plain middleware', () => {
    test('puts all that follows in the scope', async () => {
      const url = await serve((app) => app.use(transactional(txm)).post('/', created))
      expect(await answer(post(url))).toEqual([201, { inScope: true }])
      expect((await post(`${url}/elsewhere`)).status).toBe(404)
      expect(await saved()).toEqual(['a'])
    })

    test.each([
      ['a statement', conflict],
      ['COMMIT', conflictAtCommit],
    ])('answers a conflict in %s with 503, since it cannot retry', async (_name, clash) => {
      const handler = vi.fn((req, res) => clash().then(() => created(req, res)))
      const response = await post(await serve((app) => app.use(transactional(txm)).post('/', handler)))
      expect([response.status, response.headers.get('retry-after')]).toEqual([503, '1'])
      expect(handler).toHaveBeenCalledOnce()
    })

    test.each([
      ['the application', (app) => app.post('/', throwing).use(forgiving)],
      ['a route', (app) => app.post('/', throwing, forgiving)],
      ['a Router', (app) => app.use(express.Router().post('/', throwing).use(forgiving))],
      ['a mounted application', (app) => app.use(express().post('/', throwing).use(forgiving))],
    ])('rolls back a throw that an error handler of %s turns into 200', async (_name, build) => {
      const url = await serve((app) => build(app.use(transactional(txm))))
      expect(await answer(post(url))).toEqual([200, ['no', false]])
      expect(await saved()).toEqual([])
    })

    test('brings back a chain whose next() is called with no async context', async () => {
      const losing = (_req, _res, next) => withoutContext(() => setImmediate(next))
      const url = await serve((app) => app.use(transactional(txm), losing).post('/', created))
      expect(await answer(post(url))).toEqual([201, { inScope: true }])
    })

    test.each([
      ['commits', created, 201, ['a', 'outer']],
      ['throws', throwing, 500, []],
      ['answers 400', (_req, res) => insert('a').then(() => res.sendStatus(400)), 400, []],
    ])("is joined by a route's own scope that %s", async (_name, handler, status, names) => {
      const outer = (_req, _res, next) => insert('outer').then(() => next())
      const url = await serve((app) => app.use(transactional(txm), outer).post('/', transactional(txm, {}, handler)))
      expect((await post(url)).status).toBe(status)
      expect(await saved()).toEqual(names)
    })

    test("answers at its own deadline, though a route's scope within it never ends", async () => {
      const stuck = transactional(txm, {}, () => insert('a').then(() => new Promise(() => {})))
      const url = await serve((app) =>
        app
          .use(transactional(txm, { timeoutMs: 100 }))
          .post('/', stuck)
          .use(forgiving),
      )
      expect(await answer(post(url))).toEqual([200, [expect.stringContaining('too long'), false]])
      expect(await saved()).toEqual([])
    })

    test('in a mounted application also covers what follows in the parent', async () => {
      const url = await serve((app) =>
        app
          .use(express().use(transactional(txm)))
          .post('/', throwing)
          .use(forgiving),
      )
      expect(await answer(post(url))).toEqual([200, ['no', false]])
      expect(await saved()).toEqual([])
    })

    test('twice over still makes one transaction', async () => {
      const url = await serve((app) => {
        app.use(transactional(txm), transactional(txm)).post('/', created).post('/bad', throwing).use(forgiving)
      })
      expect(await answer(post(`${url}/bad`))).toEqual([200, ['no', false]])
      expect(await answer(post(url))).toEqual([201, { inScope: true }])
      expect(await saved()).toEqual(['a'])
    })
  })

  describe.each(['before', 'inside'])('with middleware %s the scope', (side) => {
    const serveWith = (middleware, handler, options = {}) =>
      serve((app) => {
        if (side === 'before') app.use(middleware).post('/', transactional(txm, options, handler))
        else app.use(transactional(txm, options, express.Router().use(middleware).post('/', handler)))
      })

    test('cors headers are on a response and on an error', async () => {
      const url = await serveWith(cors({ origin: true }), async (req, res) => {
        if (req.query.fail) await failAtCommit()
        res.json({})
      })
      for (const [query, status] of [
        ['', 200],
        ['?fail=1', 500],
      ]) {
        const response = await post(`${url}/${query}`, {}, { origin: 'http://shop.test' })
        expect([response.status, response.headers.get('access-control-allow-origin')]).toEqual([
          status,
          'http://shop.test',
        ])
      }
    })

    test('compression compresses the last attempt, and leaves an error readable', async () => {
      const url = await serveWith(compression({ threshold: 0 }), async (req, res) => {
        if (attempt() === 1) await (req.query.fail ? failAtCommit() : conflictAtCommit())
        res.type('text').write(`attempt ${attempt()}`)
        res.end('!')
      })
      const response = await post(url)
      expect([response.headers.get('content-encoding'), await response.text()]).toEqual(['gzip', 'attempt 2!'])
      const failed = await post(`${url}/?fail=1`)
      expect([failed.status, await failed.text()]).toEqual([500, expect.stringContaining('nothing was saved')])
    })

    test('compression works on the stream of a readOnly scope', async () => {
      const received = latch()
      const handler = async (_req, res) => {
        res.type('text').write('first ')
        res.flush()
        await received.opened
        res.end('last')
      }
      const response = await post(await serveWith(compression({ threshold: 0 }), handler, { readOnly: true }))
      received.open()
      expect([response.headers.get('content-encoding'), await response.text()]).toEqual(['gzip', 'first last'])
    })

    test("cookies are read in every attempt, and only the last attempt's are set", async () => {
      const url = await serveWith(cookieParser('secret'), async (req, res) => {
        res.cookie(`attempt${attempt()}`, req.cookies.name)
        if (attempt() === 1) await conflict()
        res.json({})
      })
      expect((await post(url, {}, { cookie: 'name=ann' })).headers.getSetCookie()).toEqual(['attempt2=ann; Path=/'])
    })

    test('a session store on txm.pool saves when the response ends', async () => {
      const store = new (connectPgSimple(session))({ pool: txm.pool, pruneSessionInterval: false })
      const sessions = session({ store, secret: 'secret', resave: false, saveUninitialized: false })
      const url = await serveWith(sessions, async (req, res) => {
        if (attempt() === 1) await conflict()
        req.session.visits = (req.session.visits ?? 0) + 1
        res.json(req.session.visits)
      })
      const first = await post(url)
      expect(await first.json()).toBe(1)
      const [cookie] = first.headers.getSetCookie()[0].split(';')
      expect(await answer(post(url, {}, { cookie }))).toEqual([200, 2])
      expect(await database.column(`delete from session returning sess->>'visits'`)).toEqual(['2'])
    })

    const upload = (url, content, headers = {}) => {
      const body = new FormData()
      body.set('file', new Blob([content, ' '.repeat(200_000)]))
      return fetch(url, { method: 'POST', body, headers })
    }

    test(`an upload is handled in the scope, and is ${side === 'before' ? '' : 'not '}retried`, async () => {
      const url = await serveWith(multer().single('file'), async (req, res) => {
        const name = req.file.buffer.toString().trim()
        await insert(name)
        if (name === 'clash' && attempt() === 1) await conflict()
        res.sendStatus(name === 'bad' ? 400 : 201)
      })
      const statuses = []
      for (const name of ['good', 'bad', 'clash']) statuses.push((await upload(url, name)).status)
      expect(statuses).toEqual([201, 400, side === 'before' ? 201 : 503])
      expect(await saved()).toEqual(side === 'before' ? ['clash', 'good'] : ['good'])
    })

    test('an idempotency key tells one upload from another', async () => {
      const url = await serveWith(multer().single('file'), created, { idempotency: { namespace: () => 1 } })
      const statuses = []
      for (const name of ['a', 'a', 'b']) statuses.push((await upload(url, name, { 'idempotency-key': 'k' })).status)
      expect(statuses).toEqual([201, 201, 422])
    })

    test('a parsed JSON body reaches a handler that is in the scope', async () => {
      const url = await serveWith(express.json(), (req, res) => res.json([req.body, txm.current() !== undefined]))
      expect(await answer(post(url, { a: 1 }))).toEqual([200, [{ a: 1 }, true]])
    })
  })
})
