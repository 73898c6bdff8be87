import { hasSubscribers } from 'node:diagnostics_channel'
import { useDatabase } from '#support/database'
import { transactional } from '@txscope/fetch'
import { notFound, redirect } from 'next/navigation.js'
import { NextRequest, NextResponse } from 'next/server.js'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { answer, useThings } from '../http/fixture.js'

const database = await useDatabase()
const { txm, insert, saved, conflict, failAtCommit, attempt } = await useThings(database)

const posted = (init = {}, Class = Request) =>
  new Class('http://127.0.0.1/things?a=1', { method: 'POST', body: 'a', ...init })

function silence(object, method) {
  const spy = vi.spyOn(object, method).mockImplementation(() => {})
  onTestFinished(() => spy.mockRestore())
  return spy
}

test('the options and each attempt get the very request, and what came with it', async () => {
  const [request, seen] = [posted(), []]
  const look = (...args) => seen.push(args[0] === request && args[1])
  const handler = transactional(
    txm,
    (...args) => (look(...args), {}),
    async (...args) => (look(...args), attempt() === 1 && (await conflict()), new Response()),
  )
  await handler(request, 'env')
  expect(seen).toEqual(['env', 'env', 'env'])
})

test('a 500 is logged with its cause, unless onError answers in its place', async () => {
  const logged = silence(console, 'error')
  const work = async () => (await failAtCommit(), new Response())
  expect((await transactional(txm, {}, work)(posted())).status).toBe(500)
  const onError = (error, request) => Response.json([txm.classify(error), request.method], { status: 409 })
  expect(await answer(transactional(txm, {}, work, onError)(posted()))).toEqual([409, ['unique-violation', 'POST']])
  expect(logged.mock.calls.map(([error]) => error.code)).toEqual(['23505'])
})

test.each([
  [undefined, []],
  [(thrown) => thrown instanceof Response && thrown.status < 400, ['302']],
])('a thrown Response comes out as it is, and commits only by commitOn (%#)', async (commitOn, expected) => {
  silence(process, 'emitWarning')
  for (const status of [302, 404]) {
    const thrown = new Response(null, { status })
    const handler = transactional(txm, { commitOn }, async () => {
      await insert(status)
      throw thrown
    })
    await expect(handler(posted())).rejects.toBe(thrown)
  }
  expect(await saved()).toEqual(expected)
})

test('a handler within another joins it, and only the outer one retries', async () => {
  const inner = transactional(txm, {}, async (request) => {
    await insert(`${await request.text()} ${attempt()}`)
    if (attempt() === 1) await conflict()
    return new Response()
  })
  const outer = transactional(txm, {}, async (request) => (await insert(`outer ${attempt()}`), inner(request)))
  expect([(await outer(posted())).status, await saved()]).toEqual([200, ['a 2', 'outer 2']])
})

test('a repeated key gets 422 if the body was read before the scope, since nothing shows that it is the same', async () => {
  const handler = transactional(
    txm,
    { idempotency: { namespace: () => 'ann' } },
    async () => (await insert('a'), new Response()),
  )
  const send = async (body) => {
    const request = posted({ body, headers: { 'idempotency-key': 'k' } })
    await request.text()
    return (await handler(request)).status
  }
  expect([await send('a'), await send('b'), await saved()]).toEqual([200, 422, ['a']])
})

test("it leaves Node's servers unwatched, which the Express adapter needs to compare bodies", () => {
  transactional(txm, { idempotency: { namespace: () => 'ann' } }, () => new Response())
  expect(hasSubscribers('http.server.request.start')).toBe(false)
})

test('a request whose client has gone already does not run', async () => {
  const handler = vi.fn()
  const response = await transactional(txm, {}, handler)(posted({ signal: AbortSignal.abort() }))
  expect([response.status, handler.mock.calls]).toEqual([499, []])
})

test.each([
  [() => transactional({}, () => {}), 'The manager comes first'],
  [() => transactional(txm, () => new Response()), 'The handler comes after the options'],
  [() => transactional(txm, null, () => {}), 'must be an object'],
  [() => transactional(txm, {}, () => {}, {}), 'What follows the handler'],
  [() => transactional(txm, {}, () => {})({ request: posted() }), 'must be a web Request'],
])('wrong arguments are refused (%#)', async (call, message) => {
  await expect(async () => call()).rejects.toThrow(message)
})

describe('Next.js', () => {
  const commitOn = (error) => String(error?.digest).startsWith('NEXT_REDIRECT')

  test('a route handler has its NextRequest in every attempt, and its cookies are sent', async () => {
    const POST = transactional(txm, {}, async (request, { params }) => {
      const seen = [request.nextUrl.searchParams.get('a'), request.cookies.get('user').value, await request.text()]
      const response = NextResponse.json([...seen, (await params).id])
      response.cookies.set('attempt', String(attempt()))
      if (attempt() === 1) await conflict()
      return response
    })
    const response = await POST(posted({ headers: { cookie: 'user=ann' } }, NextRequest), {
      params: Promise.resolve({ id: '7' }),
    })
    expect([await response.json(), response.headers.getSetCookie()]).toEqual([
      ['1', 'ann', 'a', '7'],
      ['attempt=2; Path=/'],
    ])
  })

  test('a request that is a proxy, as Next.js makes for a route that may be static, is read too', async () => {
    const get = (target, name) => {
      const value = target[name]
      return typeof value === 'function' ? (...args) => target[name](...args) : value
    }
    const POST = transactional(txm, {}, async (request) => {
      const body = await request.text()
      if (attempt() === 1) await conflict()
      return Response.json(body)
    })
    expect(await answer(POST(new Proxy(posted({}, NextRequest), { get })))).toEqual([200, 'a'])
  })

  test.each([
    ['redirect() with commitOn commits', { commitOn }, () => redirect('/done'), /^NEXT_REDIRECT.*\/done/, ['a'], 0],
    ['redirect() without it rolls back, and warns', {}, () => redirect('/done'), /^NEXT_REDIRECT.*\/done/, [], 1],
    ['notFound() rolls back', { commitOn }, notFound, /;404$/, [], 0],
  ])('%s, and Next.js gets its own error', async (name, options, leave, digest, expected, warnings) => {
    const warned = silence(process, 'emitWarning')
    const POST = transactional(txm, { name, ...options }, async () => (await insert('a'), leave()))
    await expect(POST(posted({}, NextRequest))).rejects.toMatchObject({ digest: expect.stringMatching(digest) })
    expect([await saved(), warned.mock.calls.length]).toEqual([expected, warnings])
  })

  test('a server action redirects once its retry has committed, and not if COMMIT fails', async () => {
    const action = txm.wrap({ commitOn }, async (form) => {
      await (form.has('name') ? insert(`${form.get('name')} ${attempt()}`) : failAtCommit())
      if (attempt() === 1) await conflict().catch(() => {})
      redirect('/done')
    })
    const form = new FormData()
    await expect(action(form)).rejects.toMatchObject({ code: '23505' })
    form.set('name', 'a')
    await expect(action(form)).rejects.toSatisfy(commitOn)
    expect(await saved()).toEqual(['a 2'])
  })
})
