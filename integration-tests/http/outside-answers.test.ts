import { AsyncLocalStorage } from 'node:async_hooks'
import { once } from 'node:events'
import { useDatabase } from '#support/database'
import { latch } from '#support/latch'
import { transactional } from '@txscope/express'
import timeout from 'connect-timeout'
import { describe, expect, test } from 'vitest'
import { answer, post, useThings } from './fixture.js'
import { expressVersions, frameworks, listen } from './frameworks.js'

const database = await useDatabase()
const { txm, insert, saved, conflict, attempt } = await useThings(database)
await database.query(`
  create table slow_commits (id int);
  create function wait_for_lock() returns trigger language plpgsql as
    $$ begin perform pg_advisory_xact_lock(7); return null; end $$;
  create constraint trigger wait after insert on slow_commits initially deferred
    for each row execute function wait_for_lock()`)

const lockAccount = () => txm.pool.query('select from accounts for update')
/** Waits for as long as the request's scope holds the account. */
const untilUnlocked = () => database.query('select from accounts for update')

describe.each(frameworks)('$name: middleware in front that answers by itself', (framework) => {
  /** The middleware answers with `code` when `due` opens, from the async context that it had before the scope. */
  async function serve(code, due, handler, options = {}) {
    const answered = latch()
    const before = ({ res, status, header, json }, next) => {
      void due.opened.then(() => {
        if (!res.headersSent) {
          status(code)
          header('retry-after', '5')
          json({ from: 'outside' })
        }
        answered.open()
      })
      next()
    }
    return { url: `${await framework.serve(database, txm, { options, before, handler })}/things`, answered }
  }

  test('with 503 is heard at once and frees the locks, and the handler can do nothing more', async () => {
    const [due, resume, done] = [latch(), latch(), latch()]
    let late
    const { url } = await serve(503, due, async ({ json }) => {
      await insert('a')
      await lockAccount()
      due.open()
      await resume.opened
      late = await insert('b').catch((error) => error)
      json({ from: 'handler' })
      done.open()
    })
    const response = await post(url)
    expect([response.headers.get('retry-after'), ...(await answer(response))]).toEqual(['5', 503, { from: 'outside' }])
    await untilUnlocked()
    resume.open()
    await done.opened
    expect(late).toMatchObject({ code: 'TXSCOPE_CLOSED' })
    expect(await saved()).toEqual([])
  })

  test.each([408, 503])("with %i sends none of the handler's cookies", async (code) => {
    const due = latch()
    const { url } = await serve(
      code,
      due,
      ({ header }) => (header('set-cookie', 'user=ann'), due.open(), latch().opened),
    )
    const { status, headers } = await post(url)
    const names = ['set-cookie', 'retry-after', 'content-type']
    expect([status, ...names.map((name) => headers.get(name))]).toEqual([
      code,
      null,
      '5',
      expect.stringContaining('json'),
    ])
  })

  test('with 503 is heard from a readOnly scope too', async () => {
    const due = latch()
    const { url } = await serve(503, due, () => (due.open(), latch().opened), { readOnly: true })
    expect(await answer(post(url))).toEqual([503, { from: 'outside' }])
  })

  test.each([
    ['its handler runs on', (wait) => wait()],
    ['a beforeCommit hook runs', (wait) => txm.current().beforeCommit(wait)],
  ])('with 503 replaces a held answer while %s', async (_name, linger) => {
    const due = latch()
    const { url } = await serve(503, due, async ({ status, header, json }) => {
      await insert('a')
      await lockAccount()
      status(201)
      header('location', '/things/a')
      json({ from: 'the handler, at more length' })
      await linger(() => insert('b').then(() => (due.open(), latch().opened)))
    })
    const response = await post(url)
    expect([response.headers.get('location'), ...(await answer(response))]).toEqual([null, 503, { from: 'outside' }])
    await untilUnlocked()
    expect(await saved()).toEqual([])
  })

  test('with 503 is not heard once COMMIT is sent', async () => {
    const blocker = await database.connect()
    await blocker.query('select pg_advisory_lock(7)')
    const due = latch()
    const { url, answered } = await serve(503, due, async ({ status, json }) => {
      await insert('a')
      await txm.pool.query('insert into slow_commits values (1)')
      status(201)
      json({ from: 'handler' })
    })
    const pending = post(url)
    await database.untilBlocked()
    due.open()
    await answered.opened
    await blocker.query('select pg_advisory_unlock(7)')
    const response = await pending
    expect([response.headers.get('retry-after'), ...(await answer(response))]).toEqual([null, 201, { from: 'handler' }])
    expect(await saved()).toEqual(['a'])
  })

  test('with 202 is held until the work has committed', async () => {
    const due = latch()
    const served = await serve(202, due, async () => {
      due.open()
      await served.answered.opened
      await insert('a')
    })
    expect(await answer(post(served.url))).toEqual([202, { from: 'outside' }])
    expect(await saved()).toEqual(['a'])
  })
})

describe.each(expressVersions)('$name: connect-timeout', ({ express }) => {
  const onError = (error, _req, res, _next) => res.status(error.status).send(error.message)
  const scoped = (handler) => [transactional(txm, {}, handler)]
  const asMiddleware = (handler) => [transactional(txm), handler]
  const twice = (handler) => [transactional(txm), transactional(txm, {}, handler)]

  test.each([
    ['passes an error on', (_res, next) => next(Object.assign(new Error('Response timeout'), { status: 503 }))],
    ['answers', (res) => res.status(503).send('Response timeout')],
  ])('a timeout behind the scope that %s ends it at once', async (_name, giveUp) => {
    const due = latch()
    const router = express.Router().use(
      (_req, res, next) => (due.opened.then(() => giveUp(res, next)), next()),
      () =>
        insert('a')
          .then(lockAccount)
          .then(() => (due.open(), latch().opened)),
    )
    const response = await post(await listen(database, express().use(transactional(txm, {}, router), onError)))
    expect([response.status, await response.text()]).toEqual([503, 'Response timeout'])
    await untilUnlocked()
    expect(await saved()).toEqual([])
  })

  test.each([
    ['a route', scoped, []],
    ['a route with an error handler', scoped, [onError]],
    ['plain middleware', asMiddleware, []],
    ['plain middleware with an error handler', asMiddleware, [onError]],
    ['two scopes', twice, []],
    ['two scopes with an error handler', twice, [onError]],
  ])('ends %s at once', async (_name, mount, after) => {
    const due = latch()
    // In place of its timer, and from the same async context.
    const fire = (req, _res, next) => (due.opened.then(() => req.emit('timeout', 200)), next())
    const handler = async () => {
      await insert('a')
      await lockAccount()
      due.open()
      await latch().opened
    }
    const response = await post(
      await listen(database, express().use(timeout('60s'), fire, ...mount(handler), ...after)),
    )
    expect([response.status, await response.text()]).toEqual([503, expect.stringContaining('Response timeout')])
    await untilUnlocked()
    expect(await saved()).toEqual([])
  })
})

/** Calls back as a client does whose socket was opened at start-up. */
const withoutContext = AsyncLocalStorage.snapshot()

describe.each(frameworks)('$name: a handler whose callback has lost the async context', (framework) => {
  const serve = async (handler, options = {}) => `${await framework.serve(database, txm, { options, handler })}/things`

  test('can write late, after the scope has given up on it, and nothing throws', async () => {
    const controller = new AbortController()
    let answerLate
    const url = await serve(
      ({ status, header, json }) => {
        answerLate = () => withoutContext(() => (status(201), header('location', '/a'), json({})))
        controller.abort(new Error('Too slow.'))
      },
      { signal: controller.signal },
    )
    expect((await post(url)).status).toBe(500)
    expect(answerLate).not.toThrow()
  })

  test('is not taken for other middleware once it has answered', async () => {
    const url = await serve(async ({ res, status, json }) => {
      await insert('a')
      withoutContext(() => {
        status(201)
        res.end('{}')
        if (!res.headersSent) json({ second: true })
        res.statusCode = 400
      })
    })
    expect([await answer(post(url)), await saved()]).toEqual([[201, {}], ['a']])
  })
})

test("an answer from such a callback after a retry could be the failed attempt's, and is warned of", async () => {
  const handler = async ({ json }) => {
    if (attempt() === 1) await conflict()
    withoutContext(() => json({}))
  }
  const warned = once(process, 'warning')
  expect((await post(`${await frameworks[1].serve(database, txm, { handler })}/things`)).status).toBe(200)
  expect((await warned)[0]).toMatchObject({ name: 'TxscopeWarning', code: 'TXSCOPE_LOST_CONTEXT' })
})

test("Fastify: a hook's timer that sends a plain error is heard at once", async () => {
  const due = latch()
  const before = ({ json }, next) => (due.opened.then(() => json(new Error('Too slow.'))), next())
  const handler = () => insert('a').then(() => (due.open(), latch().opened))
  const url = await frameworks.at(-1).serve(database, txm, { before, handler })
  expect([(await post(`${url}/things`)).status, await saved()]).toEqual([500, []])
})
