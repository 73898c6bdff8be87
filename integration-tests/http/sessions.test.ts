import { once } from 'node:events'
import { promisify } from 'node:util'
import { useDatabase } from '#support/database'
import { latch } from '#support/latch'
import fastifyCookie from '@fastify/cookie'
import fastifySecureSession from '@fastify/secure-session'
import fastifySession from '@fastify/session'
import { transactional } from '@txscope/express'
import { txscope } from '@txscope/fastify'
import cookieSession from 'cookie-session'
import express from 'express'
import session from 'express-session'
import Fastify from 'fastify'
import { describe, expect, test } from 'vitest'
import { useThings } from './fixture.js'
import { listen, listenFastify } from './frameworks.js'

const database = await useDatabase()
const { txm, failAtCommit, conflict, conflictAtCommit, attempt } = await useThings(database)

const secret = 'a secret that has 32 or more characters'
const sessionMiddleware = () => session({ secret, resave: false, saveUninitialized: false })
const show = ({ session }) => ({ user: session.user, cart: session.cart })
const start = ({ session }) => void (session.cart = ['tea'])

/** `work` gets the request and resolves to a status. `late` resolves when middleware in front should answer 503. */
const withExpress = (middleware) => (work, late) =>
  listen(
    database,
    express()
      .use(middleware())
      .post('/start', (req, res) => (start(req), res.end()))
      .post('/show', (req, res) => res.json(show(req)))
      .use((_req, res, next) => (late?.then(() => res.sendStatus(503)), next()))
      .use(transactional(txm, {}, async (req, res) => res.sendStatus((await work(req)) ?? 200))),
  )

const withFastify = (plugin, options) => async (work, late) => {
  const app = Fastify({ forceCloseConnections: true })
  await app.register(fastifyCookie).register(plugin, options)
  await app.register(txscope, { manager: txm })
  const onRequest = async (_request, reply) => void late?.then(() => void reply.code(503).send())
  app.post('/start', async (request) => start(request))
  app.post('/show', async (request) => show(request))
  app.post('/work', { onRequest, config: { transaction: true } }, async (request, reply) => {
    reply.code((await work(request)) ?? 200)
  })
  return listenFastify(database, app)
}

/** A browser with a cart in its session runs the work, and then looks at the session. */
async function browse(url) {
  const jar = new Map()
  const visit = async (path) => {
    const response = await fetch(url + path, { method: 'POST', headers: { cookie: [...jar.values()].join('; ') } })
    for (const line of response.headers.getSetCookie()) jar.set(line.split('=')[0], line.split(';')[0])
    return response
  }
  await (await visit('/start')).text()
  const response = await visit('/work')
  await response.text()
  return [response.status, await (await visit('/show')).json()]
}

function signIn({ session }) {
  session.user = 'ann'
  session.cart.push('gift')
}
const UNCHANGED = { cart: ['tea'] }
const SIGNED_IN = { user: 'ann', cart: ['tea', 'gift'] }

describe.each([
  ['express-session', withExpress(sessionMiddleware), true],
  ['cookie-session', withExpress(() => cookieSession({ secret })), false],
  ['@fastify/session', withFastify(fastifySession, { secret, cookie: { secure: false } }), true],
  ['@fastify/secure-session', withFastify(fastifySecureSession, { key: Buffer.alloc(32, 1) }), false],
])('%s in front of a scope', (_name, serve, hasStore) => {
  const after = async (work, late) => browse(await serve(work, late))

  test('a failed COMMIT signs nobody in', async () => {
    expect(await after(async (request) => void (signIn(request), await failAtCommit()))).toEqual([500, UNCHANGED])
  })

  test('nor does a statement that fails', async () => {
    expect(await after((request) => (signIn(request), txm.pool.query('select 1 / 0')))).toEqual([500, UNCHANGED])
  })

  test("nor does a timeout's answer", async () => {
    const due = latch()
    expect(await after((request) => (signIn(request), due.open(), latch().opened), due.opened)).toEqual([
      503,
      UNCHANGED,
    ])
  })

  test.each([
    ['a statement', conflict],
    ['COMMIT', conflictAtCommit],
  ])('a retry after a conflict at %s starts from the session as it was', async (_name, meet) => {
    const work = async (request) => {
      signIn(request)
      if (attempt() < 3) await meet()
    }
    expect(await after(work)).toEqual([200, SIGNED_IN])
  })

  test("the handler's own refusal keeps what it has put in the session, as without a scope", async () => {
    expect(await after((request) => (signIn(request), 401))).toEqual([401, SIGNED_IN])
    const refusal = Object.assign(new Error('No.'), { statusCode: 401 })
    expect(await after((request) => (signIn(request), Promise.reject(refusal)))).toEqual([401, SIGNED_IN])
  })

  if (!hasStore) return
  const call = ({ session }, method) => promisify(session[method]).call(session)

  test('a session that the handler has saved early is saved again as it was', async () => {
    const work = async (request) => void (signIn(request), await call(request, 'save'), await failAtCommit())
    expect(await after(work)).toEqual([500, UNCHANGED])
  })

  test('a session that was regenerated for a sign-in, as by Passport, is not handed out', async () => {
    const work = async (request) => {
      await call(request, 'regenerate')
      request.session.user = 'ann'
      await call(request, 'save')
      await failAtCommit()
    }
    const [status, { user }] = await after(work)
    expect([status, user]).toEqual([500, undefined])
  })
})

test('express-session inside a scope has saved before COMMIT, so a failed COMMIT is warned of', async () => {
  const router = express.Router().use(sessionMiddleware(), async (req, res) => {
    req.session.user = 'ann'
    await failAtCommit()
    res.end()
  })
  const warned = once(process, 'warning')
  const response = await fetch(await listen(database, express().use(transactional(txm, {}, router))))
  expect([response.status, response.headers.getSetCookie()]).toEqual([500, []])
  expect((await warned)[0]).toMatchObject({ name: 'TxscopeWarning', code: 'TXSCOPE_SESSION_IN_SCOPE' })
})
