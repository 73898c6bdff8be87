import { AsyncResource } from 'node:async_hooks'
import { once } from 'node:events'
import { Agent, request as httpRequest } from 'node:http'
import { connect } from 'node:net'
import { PassThrough, Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import { pipeline } from 'node:stream/promises'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { runInNewContext } from 'node:vm'
import { useDatabase } from '#support/database'
import { latch } from '#support/latch'
import { createManager } from '#support/manager'
import { rowLock, TransactionClosedError, VersionConflictError } from 'txscope'
import { toHttpError } from 'txscope/http'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { describeAdapters } from './conformance.js'
import { answer, post, useThings } from './fixture.js'

// Hono and fetch log each 500.
vi.spyOn(console, 'error').mockImplementation(() => {})

const database = await useDatabase()
const { txm, insert, saved, conflict, conflictAtCommit, failAtCommit, attempt } = await useThings(database)

test("a socket's error of another realm, as under Jest, gets its status", () => {
  const error = runInNewContext("Object.assign(new Error('read ECONNRESET'), { code: 'ECONNRESET', syscall: 'read' })")
  expect(toHttpError(txm, error)).toMatchObject({ status: 503, cause: error })
})

describeAdapters((framework, nodeTest) => {
  const serve = async (handler, setup = {}, manager = txm) =>
    `${await framework.serve(database, manager, { handler, ...setup })}/things`

  describe('committing', () => {
    nodeTest('no byte leaves before COMMIT is confirmed', async () => {
      const rival = await database.connect()
      await rival.query(`begin; insert into things values ('a')`)
      let socket
      const url = await serve(async ({ req, res }) => {
        socket = req.socket
        await insert('a')
        res.writeEarlyHints({ link: '</a.css>; rel=preload' })
        res.writeHead(201, 'Made', { 'x-made': 'a' }).flushHeaders()
        res.write('one ')
        res.end('two')
      })
      const pending = post(url)
      await database.untilBlocked()
      expect(socket.bytesWritten).toBe(0)
      await rival.query('rollback')
      const response = await pending
      expect([response.status, response.statusText, response.headers.get('x-made')]).toEqual([201, 'Made', 'a'])
      expect(await response.text()).toBe('one two')
      expect(await saved()).toEqual(['a'])
    })

    test('nor does a byte of a stream', async () => {
      const rival = await database.connect()
      await rival.query(`begin; insert into things values ('a')`)
      let socket
      async function* parts() {
        yield 'one '
        await insert('a')
        yield 'two'
      }
      const pending = post(await serve(({ req, stream }) => ((socket = req.socket), stream(Readable.from(parts())))))
      await database.untilBlocked()
      expect(socket.bytesWritten).toBe(0)
      await rival.query('rollback')
      expect([await (await pending).text(), await saved()]).toEqual(['one two', ['a']])
    })

    test('the client never sees a 201 whose COMMIT fails, nor its headers', async () => {
      const url = await serve(
        async ({ status, header, json }) => {
          await failAtCommit()
          status(201)
          header('location', '/things/1')
          header('set-cookie', 'made=1')
          json({ made: true })
        },
        { before: ({ header }, next) => (header('x-request-id', '7'), next()) },
      )
      const response = await post(url)
      expect(response.status).toBe(500)
      expect(['location', 'set-cookie', 'x-request-id'].map((name) => response.headers.get(name))).toEqual([
        null,
        null,
        '7',
      ])
      expect(await response.text()).not.toContain('made')
      expect(await saved()).toEqual([])
    })

    test('what the handler does after it has answered is part of the transaction', async () => {
      const url = await serve(async ({ request, json }) => {
        json({ ok: true })
        await nextTurn()
        await insert(request.body.name)
        if (request.body.name === 'bad') throw new Error('too late')
      })
      expect((await post(url, { name: 'good' })).status).toBe(200)
      expect((await post(url, { name: 'bad' })).status).toBe(500)
      expect(await saved()).toEqual(['good'])
    })

    test('a handler in callback style commits and retries', async () => {
      const url = await serve(({ json, status }) => {
        txm.pool.query(attempt() === 1 ? 'select conflict()' : `insert into things values ('a')`, (error) => {
          status(error ? 500 : 201)
          json({ attempt: attempt() })
        })
      })
      expect(await answer(post(url))).toEqual([201, { attempt: 2 }])
      expect(await saved()).toEqual(['a'])
    })

    nodeTest('a handler that awaits its own stream does not hang, and is still in the scope', async () => {
      const url = await serve(async ({ res }) => {
        await pipeline(Readable.from(['a'.repeat(100_000), 'b']), res)
        await insert(String(attempt()))
        if (attempt() === 1) await conflict()
      })
      expect(await (await post(url)).text()).toBe(`${'a'.repeat(100_000)}b`)
      expect(await saved()).toEqual(['2'])
    })

    nodeTest.each([
      ['the callback of end', (res) => new Promise((resolve) => res.end('done', resolve))],
      ["'finish'", (res) => once(res.end('done'), 'finish')],
      ["'close'", (res) => once(res.end('done'), 'close')],
    ])('a handler that awaits %s does not hang', async (_name, end) => {
      const url = await serve(async ({ res }) => {
        await end(res)
        await insert('a')
      })
      expect(await (await post(url)).text()).toBe('done')
      expect(await saved()).toEqual(['a'])
    })

    test('a stream that fails half-way rolls back, and the client gets a whole error', async () => {
      const url = await serve(async ({ stream }) => {
        await insert('a')
        stream(
          Readable.from(
            (async function* () {
              yield 'half'
              throw new Error('broke')
            })(),
          ),
        )
      })
      const response = await post(url)
      expect(response.status).toBe(500)
      expect(await response.text()).not.toContain('half')
      expect(await saved()).toEqual([])
    })

    nodeTest("a 'finish' listener runs once, after COMMIT, and can use the database", async () => {
      const seen = []
      const url = await serve(async ({ res, json }) => {
        res.on('finish', () => {
          seen.push(txm.current())
          void txm.pool.query(`insert into things select 'after ' || name from things`)
        })
        await insert('a')
        if (attempt() === 1) await conflictAtCommit()
        json({})
      })
      await post(url)
      await vi.waitFor(async () => expect(await saved()).toEqual(['a', 'after a']), 20_000)
      expect(seen).toEqual([undefined])
    })

    nodeTest('trailers arrive', async () => {
      const url = await serve(({ res }) => {
        res.write('body')
        res.addTrailers({ 'x-sum': '4' })
        res.end()
      })
      const [response] = await once(httpRequest(url, { method: 'POST', agent: false }).end(), 'response')
      expect([await text(response), response.trailers]).toEqual(['body', { 'x-sum': '4' }])
    })

    nodeTest('a status line that cannot be sent is refused before COMMIT', async () => {
      const url = await serve(async ({ res }) => {
        await insert('a')
        res.writeHead(200, 'two\nlines').end()
      })
      expect((await post(url)).status).toBe(500)
      expect(await saved()).toEqual([])
    })
  })

  describe('rolling back', () => {
    const answering = async ({ request, status, json }) => {
      await insert(request.params.id)
      status(Number(request.params.id))
      json({ id: request.params.id })
    }

    test('a status of 400 and up rolls back, and its response is sent', async () => {
      const url = await serve(answering)
      for (const id of ['200', '399', '400', '500']) {
        expect(await answer(post(`${url}/${id}`))).toEqual([Number(id), { id }])
      }
      expect(await saved()).toEqual(['200', '399'])
    })

    test('after setRollbackOnly the response is sent as it is', async () => {
      const url = await serve(async ({ json }) => {
        await insert('a')
        txm.current().setRollbackOnly()
        json({ dryRun: true })
      })
      expect([await answer(post(url)), await saved()]).toEqual([[200, { dryRun: true }], []])
    })

    test('commitWhen decides which statuses commit', async () => {
      const url = await serve(answering, { options: { commitWhen: (status) => status === 402 } })
      for (const id of [200, 402]) expect((await post(`${url}/${id}`)).status).toBe(id)
      expect(await saved()).toEqual(['402'])
    })

    test('a handler may catch an error of the database, and answer 409 itself', async () => {
      const url = await serve(async ({ status, json }) => {
        await insert('a')
        await txm.pool.query(`insert into accounts values (1, 'bob', 1)`).catch(() => status(409))
        json({ taken: true })
      })
      expect(await answer(post(url))).toEqual([409, { taken: true }])
      expect(await saved()).toEqual([])
    })

    test.each([500, 200])('a throw that an error handler turns into %i rolls back', async (code) => {
      const thrown = new Error('no')
      const url = await serve(
        async () => {
          await insert('a')
          throw thrown
        },
        {
          onError: async (error, { status, json }) => {
            await insert('logged')
            status(code)
            json({ same: error === thrown, inScope: txm.current() !== undefined })
          },
        },
      )
      expect(await answer(post(url))).toEqual([code, { same: true, inScope: false }])
      expect(await saved()).toEqual(['logged'])
    })

    test.each([['text'], [undefined]])('throwing %s rolls back', async (thrown) => {
      const url = await serve(async () => {
        await insert('a')
        throw thrown
      })
      expect((await post(url)).status).toBe(500)
      expect(await saved()).toEqual([])
    })

    nodeTest('a status and headers that describe the error stay on it', async () => {
      const url = await serve(({ status, header }) => {
        status(401)
        header('x-reason', 'expired')
        throw new Error('no')
      })
      const response = await post(url)
      expect([response.status, response.headers.get('x-reason')]).toEqual([401, 'expired'])
    })

    test('a client that goes away rolls back, though the handler never returns', async () => {
      const [written, rolledBack] = [latch(), latch()]
      const onError = vi.fn()
      const url = await serve(
        async () => {
          txm.current().afterRollback(() => rolledBack.open())
          await insert('a')
          written.open()
          await new Promise(() => {})
        },
        { onError },
      )
      const client = new AbortController()
      post(url, {}, {}, { signal: client.signal }).catch(() => {})
      await written.opened
      client.abort()
      await rolledBack.opened
      expect(await saved()).toEqual([])
      expect(onError).not.toHaveBeenCalled()
    })

    test('after 1,000 aborted requests no connection is checked out', async () => {
      const pool = database.pool({ max: 5 })
      const manager = createManager(database, { pool })
      const sockets = new Map()
      const hangUp = (request, stage) => {
        const id = Number(request.url.split('/').at(-1))
        if (id % 4 === stage) sockets.get(id).destroy()
      }
      const url = new URL(
        await serve(
          async ({ request, req, json }) => {
            const gone = req.socket.destroyed || new Promise((resolve) => req.socket.once('close', resolve))
            hangUp(request, 1)
            const writing = manager.pool.query('insert into things values ($1)', [request.params.id])
            hangUp(request, 2)
            await writing
            hangUp(request, 3)
            await gone
            json({})
          },
          { before: ({ request }, next) => (hangUp(request, 0), next()) },
          manager,
        ),
      )
      const abort = async (id) => {
        const socket = connect(Number(url.port), url.hostname)
        sockets.set(id, socket)
        socket.write(`POST /things/${id} HTTP/1.1\r\nHost: test\r\nContent-Length: 0\r\n\r\n`)
        await once(socket, 'close')
      }
      let next = 0
      await Promise.all(
        Array.from({ length: 20 }, async () => {
          while (next < 1000) await abort(next++)
        }),
      )
      await manager.close()
      await vi.waitFor(() => expect([pool.totalCount - pool.idleCount, pool.waitingCount]).toEqual([0, 0]), 20_000)
      expect(await saved()).toEqual([])
    })

    test('a response past the limit is refused at once, even if it is endless', async () => {
      const endless = new Readable({ read: () => endless.push(Buffer.alloc(1 << 20)) })
      const url = await serve(async ({ stream }) => {
        await insert('a')
        stream(endless)
      })
      const response = await post(url)
      expect(response.status).toBe(500)
      expect(await response.text()).toMatch(/16777216 bytes.*maxResponseBytes/)
      expect(await saved()).toEqual([])
    })

    test('maxResponseBytes counts bytes, and allows exactly that many', async () => {
      const url = await serve(
        async ({ request, json }) => {
          await insert(request.body[0])
          json(request.body)
        },
        { options: { maxResponseBytes: 6 } },
      )
      expect([(await post(url, ['ab'])).status, (await post(url, ['aé'])).status]).toEqual([200, 500])
      expect(await saved()).toEqual(['ab'])
    })
  })

  describe('commitOn', () => {
    const [accepted, other] = [Object.assign(new Error('moved'), { status: 303 }), new Error('no')]
    const commitOn = (error) => error === accepted
    const handler = async ({ request, header }) => {
      await (request.params.id === 'unsaved' ? failAtCommit() : insert(request.params.id))
      header('set-cookie', 'made=1')
      throw request.params.id === 'other' ? other : accepted
    }
    const onError = (error, { status, json }) => (status(error.status ?? 500), json({ isSame: error === accepted }))

    test('an error that it accepts commits, and still reaches the error handler', async () => {
      const url = await serve(handler, { options: { commitOn }, onError })
      const responses = [await post(`${url}/accepted`), await post(`${url}/other`), await post(`${url}/unsaved`)]
      expect(await Promise.all(responses.map(answer))).toEqual([
        [303, { isSame: true }],
        [500, { isSame: false }],
        [500, { isSame: false }],
      ])
      // A fetch handler has nowhere to put a header but its response.
      const cookie = framework.name === 'fetch' ? null : 'made=1'
      expect(responses.map(({ headers }) => headers.get('set-cookie'))).toEqual([cookie, null, null])
      expect(await saved()).toEqual(['accepted'])
    })

    test('without it a thrown redirect rolls back, with a warning', async () => {
      const emitWarning = vi.spyOn(process, 'emitWarning').mockImplementation(() => {})
      onTestFinished(() => emitWarning.mockRestore())
      const url = await serve(handler, { options: { name: framework.name }, onError })
      expect([await answer(post(`${url}/accepted`)), await saved()]).toEqual([[303, { isSame: true }], []])
      expect(emitWarning.mock.calls.map(([, { code }]) => code)).toEqual(['TXSCOPE_REDIRECT_ROLLED_BACK'])
    })

    test('it cannot commit a response that is over the limit', async () => {
      const options = { commitOn: () => true, maxResponseBytes: 1 }
      const response = await post(await serve(async ({ json }) => (await insert('a'), json({})), { options }))
      expect([response.status, await saved()]).toEqual([500, []])
    })

    test('it is refused beside idempotency', async () => {
      const options = { commitOn, idempotency: { namespace: () => 'ann' } }
      await expect(serve(() => {}, { options })).rejects.toThrow('commitOn cannot go with idempotency')
    })
  })

  describe('retrying', () => {
    test.each([
      ['a statement', conflict],
      ['COMMIT', conflictAtCommit],
    ])(
      'after a conflict in %s, a retry finds the request and the response as they first were',
      async (_name, clash) => {
        const seen = []
        const url = await serve(
          async ({ request, res, statusSoFar, status, header, json }) => {
            seen.push(
              JSON.stringify([
                request.body,
                request.params,
                request.mark,
                request.user,
                statusSoFar(),
                res ? res.headersSent : false,
              ]),
            )
            request.body.items.pop().amount = 0
            request.params.id = request.mark = request.user = 'changed'
            await insert(String(attempt()))
            if (attempt() < 3) {
              status(202)
              header('x-failed', 'yes')
              header('x-outer', 'changed')
              header('set-cookie', 'failed=1')
            }
            json({ attempt: attempt() })
            if (attempt() < 3) await clash()
          },
          { before: ({ request, header }, next) => (header('x-outer', 'kept'), (request.user = 'ann'), next()) },
        )
        const response = await post(`${url}/7`, { items: [{ amount: 5 }] })
        expect(await answer(response)).toEqual([200, { attempt: 3 }])
        expect(['x-failed', 'set-cookie', 'x-outer'].map((name) => response.headers.get(name))).toEqual([
          null,
          null,
          'kept',
        ])
        expect(seen).toEqual(Array(3).fill('[{"items":[{"amount":5}]},{"id":"7"},null,"ann",200,false]'))
        expect(await saved()).toEqual(['3'])
      },
    )

    test("a failed attempt's late writes reach neither the next response nor the database", async () => {
      const [retrying, lateDone] = [latch(), latch()]
      const url = await serve(async ({ res, status, header, json }) => {
        if (attempt() === 1) {
          const late = async () => {
            await retrying.opened
            status(418)
            header('x-late', 'yes')
            if (res) res.statusCode = 418
            json({ late: true })
            res?.write('late')
            res?.end()
            lateDone.open(await insert('late').catch((error) => error))
          }
          await Promise.all([late(), conflict()])
        }
        retrying.open()
        await lateDone.opened
        json({ attempt: attempt() })
      })
      const response = await post(url)
      expect(await answer(response)).toEqual([200, { attempt: 2 }])
      expect(response.headers.has('x-late')).toBe(false)
      expect(await lateDone.opened).toBeInstanceOf(TransactionClosedError)
      expect(await saved()).toEqual([])
    })

    test("a handler that was given up on cannot answer in the error handler's place", async () => {
      const [handling, lateDone] = [latch(), latch()]
      const deadline = new AbortController()
      const url = await serve(
        async ({ status, json }) => {
          deadline.abort(new Error('enough'))
          await handling.opened
          status(201)
          json({ late: true })
          lateDone.open()
        },
        {
          options: { signal: deadline.signal },
          onError: async (error, { status, json }) => {
            status(503)
            handling.open()
            await lateDone.opened
            json({ error: error.message })
          },
        },
      )
      expect(await answer(post(url))).toEqual([503, { error: 'enough' }])
    })

    nodeTest('a conflict in the source of a stream is retried, and the next attempt can pipe', async () => {
      async function* rows(number) {
        yield `attempt ${number}`
        if (number === 1) await conflict()
        yield '!'
      }
      const url = await serve(({ res }) => pipeline(Readable.from(rows(attempt())), res))
      expect(await (await post(url)).text()).toBe('attempt 2!')
    })

    test('a stream whose source meets a conflict is made again', async () => {
      async function* rows(number) {
        yield `attempt ${number}`
        if (number === 1) await conflict()
      }
      const url = await serve(({ stream }) => stream(Readable.from(rows(attempt()))))
      expect(await (await post(url)).text()).toBe('attempt 2')
    })

    test('a request whose connection is killed runs again', async () => {
      const url = await serve(async ({ json }) => {
        await insert(String(attempt()))
        if (attempt() === 1) {
          const { rows } = await txm.pool.query('select pg_backend_pid() as pid')
          const { signal } = txm.current()
          await Promise.all([once(signal, 'abort'), database.query('select pg_terminate_backend($1)', [rows[0].pid])])
          return
        }
        json({})
      })
      expect((await post(url)).status).toBe(200)
      expect(await saved()).toEqual(['2'])
    })

    nodeTest('a body that was read as a stream is not retried, and the error says why', async () => {
      const handler = vi.fn(async ({ req }) => {
        await insert(await text(req))
        await conflict()
      })
      const response = await fetch(await serve(handler), { method: 'POST', body: new Blob(['a'], { type: 'a/b' }) })
      expect([response.status, response.headers.get('retry-after')]).toEqual([503, '1'])
      expect(await response.text()).toContain('body was a stream')
      expect(handler).toHaveBeenCalledOnce()
      expect(await saved()).toEqual([])
    })

    test('a body that the failed attempt left alone is there for the retry', async () => {
      const url = await serve(async ({ text, json }) => {
        if (attempt() === 1) await conflict()
        json({ body: await text() })
      })
      const body = new Blob(['a'], { type: 'a/b' })
      expect(await answer(fetch(url, { method: 'POST', body }))).toEqual([200, { body: 'a' }])
    })

    test('30 serializable requests for one row all succeed', async () => {
      const url = await serve(
        async ({ json }) => {
          const { rows } = await txm.pool.query('select version from accounts')
          await txm.pool.query('update accounts set version = $1', [rows[0].version + 1])
          json({})
        },
        { options: { isolation: 'serializable', retry: { maxAttempts: 100 } } },
      )
      const responses = await Promise.all(Array.from({ length: 30 }, () => post(url)))
      expect(responses.map(({ status }) => status)).toEqual(Array(30).fill(200))
      expect(await database.value('select version from accounts')).toBe(33)
    })
  })

  describe('the async context', () => {
    nodeTest("a listener for the body's events is in the scope", async () => {
      const listening = latch()
      const url = await serve(({ req, status, json }) => {
        req.on('data', (chunk) => void insert(String(chunk)))
        req.once('end', () => {
          status(400)
          json({ inScope: txm.current() !== undefined })
        })
        listening.open()
      })
      const request = httpRequest(url, { method: 'POST', agent: false, headers: { 'content-type': 'a/b' } })
      request.flushHeaders()
      await listening.opened
      const [response] = await once(request.end('a'), 'response')
      expect(await text(response)).toBe('{"inScope":true}')
      expect(await saved()).toEqual([])
    })

    test('requests on one connection share no scope', async () => {
      const agent = new Agent({ keepAlive: true, maxSockets: 1 })
      onTestFinished(() => agent.destroy())
      const sockets = new Set()
      const url = await serve(
        async ({ text, request, json }) => {
          await insert(await text())
          json({ outer: request.outer })
        },
        {
          before: ({ req, request }, next) => {
            sockets.add(req.socket)
            txm.pool.query('select 1').then(() => ((request.outer = txm.current() ?? null), next()), next)
          },
        },
      )
      for (const name of ['a', 'b', 'c']) {
        const request = httpRequest(url, { method: 'POST', agent, headers: { 'content-type': 'a/b' } })
        const [response] = await once(request.end(name.repeat(100_000)), 'response')
        expect(await text(response)).toBe('{"outer":null}')
      }
      expect([sockets.size, (await saved()).length]).toEqual([1, 3])
    })

    test("a request that is started from another request's scope has its own", async () => {
      const [waiting, finish] = [latch(), latch()]
      let inFirstScope = (next) => next()
      const url = await serve(
        async ({ request, status, json }) => {
          await insert(request.params.id)
          if (request.params.id === 'first') {
            inFirstScope = AsyncResource.bind((next) => next())
            waiting.open()
            await finish.opened
            status(400)
          }
          json({})
        },
        { before: (_context, next) => inFirstScope(next) },
      )
      const first = post(`${url}/first`)
      await waiting.opened
      await post(`${url}/second`)
      expect(await saved()).toEqual(['second'])
      finish.open()
      await first
      await post(`${url}/third`)
      expect(await saved()).toEqual(['second', 'third'])
    })
  })

  describe('options', () => {
    test('locks and settings are computed from the request, and the scope is named after the route', async () => {
      const options = async (request) => ({
        locks: [rowLock('accounts', [request.params.id])],
        settings: { 'app.tenant': request.headers['x-tenant'] },
      })
      const url = await serve(
        async ({ json }) => {
          const { name, locked } = txm.current()
          const { rows } = await txm.pool.query(`select current_setting('app.tenant') as tenant`)
          json({ name, owner: locked[0][0].owner, ...rows[0] })
        },
        { options },
      )
      expect(await answer(post(`${url}/1?x=2`, {}, { 'x-tenant': "o'k" }))).toEqual([
        200,
        { name: framework.hasRoutes ? 'POST /things/:id' : 'handler', owner: 'ann', tenant: "o'k" },
      ])
    })

    test('false means no scope', async () => {
      const url = await serve(({ json }) => void setImmediate(() => json([txm.current() !== undefined])), {
        options: (request) => request.method !== 'GET' && {},
      })
      expect([await answer(fetch(url)), await answer(post(url))]).toEqual([
        [200, [false]],
        [200, [true]],
      ])
    })

    test.each([
      [{ isolaton: 'serializable' }, /isolaton/],
      [{ maxResponseBytes: -1 }, /maxResponseBytes/],
      [{ idempotency: {} }, /idempotency\.namespace/],
      [{ propagation: 'never' }, /propagation/],
      [{ idempotencyKey: 'fixed' }, /every request/],
    ])('%j is refused at set-up', async (options, message) => {
      await expect(serve(() => {}, { options })).rejects.toThrow(message)
    })

    test.each([
      [() => ({ isolaton: 'serializable' }), /isolaton/],
      [() => undefined, /object or false/],
    ])('computed options that are wrong get a 500, and the handler does not run (%#)', async (options, message) => {
      const handler = vi.fn()
      const response = await post(await serve(handler, { options }))
      expect([response.status, await response.text()]).toEqual([500, expect.stringMatching(message)])
      expect(handler).not.toHaveBeenCalled()
    })
  })

  describe('a readOnly scope', () => {
    const options = { readOnly: true, maxResponseBytes: 10 }

    test('streams past the limit, and its source stays in the transaction through back-pressure', async () => {
      const received = latch()
      const transactions = new Set()
      async function* rows() {
        yield 'first'
        await received.opened
        for (let count = 0; count < 20; count++) {
          transactions.add(txm.current() && (await txm.pool.query('select now()::text')).rows[0].now)
          yield 'x'.repeat(500_000)
        }
      }
      const response = await fetch(await serve(({ stream }) => stream(Readable.from(rows())), { options }))
      received.open()
      expect((await response.text()).length).toBe(10_000_005)
      expect([...transactions]).toEqual([expect.any(String)])
    })

    test('retries until it has streamed, and then breaks the connection', async () => {
      const received = latch()
      const handler = vi.fn(async ({ stream }) => {
        if (attempt() === 1) await conflict()
        const source = new PassThrough()
        stream(source)
        source.write('first')
        await received.opened
        await conflict()
      })
      const response = await fetch(await serve(handler, { options }))
      received.open()
      expect(response.status).toBe(200)
      await expect(response.text()).rejects.toThrow()
      expect(handler).toHaveBeenCalledTimes(2)
    })

    test('ends a stream at timeoutMs', async () => {
      const source = new PassThrough()
      source.write('first')
      const url = await serve(({ stream }) => stream(source), { options: { ...options, timeoutMs: 100 } })
      const outcome = await fetch(url)
        .then(async (response) => (await response.text(), response.status))
        .catch(() => 'broken')
      // On a very slow machine the deadline comes before the first byte.
      expect(['broken', 503]).toContain(outcome)
    })
  })

  describe('errors', () => {
    const update = (id, version) =>
      txm.current().updateVersioned({ table: 'accounts', where: { id }, version, set: { owner: 'secret-42' } })

    test.each([
      ['a version conflict', 409, {}, () => update(1, 2)],
      ['a missing row', 404, {}, () => update(2, 1)],
      ['a held lock', 409, {}, () => txm.current().lock(rowLock('accounts', [9], { wait: 'nowait' }))],
      ['running out of retries', 503, { retry: { maxAttempts: 2 } }, conflict],
      ['a conflict with retry off', 503, { retry: false }, conflict],
      ['a timeout', 503, { timeoutMs: 50 }, () => new Promise(() => {})],
      ['a statement timeout', 503, { statementTimeoutMs: 20 }, () => txm.pool.query('select pg_sleep(30)')],
      ['a failed COMMIT', 500, {}, failAtCommit],
      ['a bad value', 500, {}, () => txm.pool.query('select $1::int', ['secret-42'])],
      ['a swallowed error', 500, {}, () => txm.pool.query('select $1::int', ['secret-42']).catch(() => {})],
      [
        'an error that an ORM has wrapped',
        500,
        {},
        () =>
          txm.pool.query('select secret from accounts').catch((cause) => {
            throw new Error(`Query failed: ${cause.message}`, { cause })
          }),
      ],
    ])('%s is a %i without SQL or row data', async (_name, status, options, work) => {
      await database.query(`insert into accounts values (9, 'held', 1)`)
      await (await database.connect()).query('begin; select from accounts where id = 9 for update')
      const url = await serve(async ({ json }) => (await work(), json({})), { options })
      const response = await post(url)
      expect([response.status, response.headers.get('retry-after')]).toEqual([status, status === 503 ? '1' : null])
      expect(await response.text()).not.toMatch(/secret|accounts|one_each|select /)
    })

    test("an error handler can still tell the error's class and fields, and finds the original as its cause", async () => {
      const errors = []
      const url = await serve(({ request }) => (request.params.id ? txm.pool.query('select 1/0') : update(1, 2)), {
        onError: (error, { json }) => (errors.push(error), json({})),
      })
      await post(url)
      await post(`${url}/1`)
      expect(errors[0]).toBeInstanceOf(VersionConflictError)
      const { status, name, expected, actual, cause } = errors[0]
      expect([status, name, expected, actual]).toEqual([409, 'VersionConflictError', 2, 3])
      expect([cause.message, cause.status]).toEqual([expect.stringContaining('accounts'), undefined])
      expect([errors[1].status, errors[1].code, errors[1].cause.message]).toEqual([500, '22012', 'division by zero'])
    })

    test.each([
      ['is a 500 that says so', {}, 500, /may or may not/],
      ['is found out with a key', { idempotencyKey: true }, 201, /made/],
    ])('a lost answer to COMMIT %s', async (_name, options, status, body) => {
      const relay = await database.relay()
      const manager = createManager(database, { pool: { connectionString: relay.url } })
      const url = await serve(
        async (context) => {
          await manager.pool.query(`insert into things values ('a')`)
          relay.resetFlights()
          void relay.cutAfter(options.idempotencyKey ? 2 : 1)
          context.status(201)
          context.json({ made: true })
        },
        { options },
        manager,
      )
      const response = await post(url)
      expect([response.status, await response.text()]).toEqual([status, expect.stringMatching(body)])
      expect(relay.sent.join()).toMatch(/commit/i)
      await vi.waitFor(async () => expect(await saved()).toEqual(['a']), 20_000)
    })
  })
})
