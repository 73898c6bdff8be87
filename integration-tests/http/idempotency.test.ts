import { useDatabase } from '#support/database'
import { latch } from '#support/latch'
import { createManager } from '#support/manager'
import { checkIfMatch, etag } from 'txscope/http'
import { describe, expect, test, vi } from 'vitest'
import { adapters, describeAdapters } from './conformance.js'
import { answer, post, useThings } from './fixture.js'

// Hono and fetch log each 500.
vi.spyOn(console, 'error').mockImplementation(() => {})

const database = await useDatabase()
const { txm, saved, conflictAtCommit, attempt } = await useThings(database)

describeAdapters((framework) => {
  const serve = async (handler, setup = {}, manager = txm) =>
    `${await framework.serve(database, manager, { handler, ...setup })}/things`

  describe('Idempotency-Key', () => {
    const idempotency = { namespace: (request) => request.headers['x-user'] }
    const options = { idempotency }
    const keyed = (key = 'k', user = 'ann') => ({ 'idempotency-key': key, 'x-user': user })

    /** A handler that saves and answers how often it has run. */
    function counting(manager = txm, during = () => {}) {
      let runs = 0
      return async (context) => {
        const run = ++runs
        await manager.pool.query('insert into things values ($1)', [run])
        context.status(201)
        await during(context)
        context.json({ run })
      }
    }

    test("a response is replayed by another server, without the first one's cookies or outer headers", async () => {
      let requests = 0
      const before = ({ header }, next) => (header('x-request-id', String(++requests)), next())
      const setHeaders = ({ header }) => (header('location', '/things/1'), header('set-cookie', 'session=ann'))
      const first = await post(await serve(counting(txm, setHeaders), { options, before }), { a: 1, b: 2 }, keyed())
      const handler = vi.fn()
      const other = await serve(handler, { options, before }, createManager(database))
      const second = await post(other, { b: 2, a: 1 }, keyed('"k"'))

      const names = ['location', 'content-type', 'set-cookie', 'x-request-id', 'idempotent-replayed']
      const json = 'application/json; charset=utf-8'
      expect(names.map((name) => first.headers.get(name))).toEqual(['/things/1', json, 'session=ann', '1', null])
      expect(names.map((name) => second.headers.get(name))).toEqual(['/things/1', json, null, '2', 'true'])
      expect([await answer(first), await answer(second)]).toEqual(Array(2).fill([201, { run: 1 }]))
      expect(handler).not.toHaveBeenCalled()
      expect(await saved()).toEqual(['1'])
    })

    test.each([
      ['binary', 200, Buffer.from([0, 255, 254, 128])],
      ['empty', 204, Buffer.alloc(0)],
    ])('a response that is %s is replayed byte for byte', async (_name, status, body) => {
      const url = await serve(({ raw }) => raw(status, body), { options })
      await post(url, {}, keyed())
      const replay = await post(url, {}, keyed())
      expect([replay.status, replay.headers.get('idempotent-replayed')]).toEqual([status, 'true'])
      expect(Buffer.from(await replay.arrayBuffer())).toEqual(body)
    })

    test("one user never gets another's response, and a request with no user is refused", async () => {
      const url = await serve(counting(), { options })
      expect(await answer(post(url, {}, keyed('k', 'ann')))).toEqual([201, { run: 1 }])
      expect(await answer(post(url, {}, keyed('k', 'bob')))).toEqual([201, { run: 2 }])
      const anonymous = await post(url, {}, { 'idempotency-key': 'k' })
      expect([anonymous.status, await anonymous.text()]).toEqual([500, expect.stringContaining('namespace')])
      expect(await saved()).toEqual(['1', '2'])
    })

    test('the same key with another body, URL or method gets 422', async () => {
      const url = await serve(counting(), { options })
      await post(url, { amount: 1 }, keyed())
      const responses = [
        await post(url, { amount: '1' }, keyed()),
        await post(`${url}?to=bob`, { amount: 1 }, keyed()),
        await post(url, { amount: 1 }, keyed(), { method: 'PUT' }),
      ]
      expect(responses.map(({ status }) => status)).toEqual([422, 422, 422])
      expect(await saved()).toEqual(['1'])
    })

    test.each([
      ['reads', ({ text }) => text()],
      ['ignores', () => {}],
    ])('an upload that the handler %s is compared too, whatever its boundary', async (_name, during) => {
      const url = await serve(counting(txm, during), { options })
      const upload = async (content) => {
        const body = new FormData()
        body.set('file', new Blob(['x'.repeat(200_000), content]))
        return (await fetch(url, { method: 'POST', body, headers: keyed() })).status
      }
      expect([await upload('a'), await upload('a'), await upload('b')]).toEqual([201, 201, 422])
      expect(await saved()).toEqual(['1'])
    })

    test('a concurrent duplicate waits, and is replayed', async () => {
      const [started, finish] = [latch(), latch()]
      const handler = counting(txm, () => (started.open(), finish.opened))
      const first = post(await serve(handler, { options }), {}, keyed())
      await started.opened
      const second = post(await serve(handler, { options }, createManager(database)), {}, keyed())
      await database.untilBlocked()
      finish.open()
      expect([await answer(first), await answer(second)]).toEqual(Array(2).fill([201, { run: 1 }]))
      expect(await saved()).toEqual(['1'])
    })

    test('only the response that committed is stored', async () => {
      let refusals = 1
      const during = ({ status }) => (refusals-- > 0 ? status(402) && undefined : attempt() === 1 && conflictAtCommit())
      const url = await serve(counting(txm, during), { options })
      expect(await answer(post(url, {}, keyed()))).toEqual([402, { run: 1 }])
      expect(await answer(post(url, {}, keyed()))).toEqual([201, { run: 3 }])
      expect(await answer(post(url, {}, keyed()))).toEqual([201, { run: 3 }])
      expect(await saved()).toEqual(['3'])
    })

    test('an over-long or malformed key gets 400, and nothing runs', async () => {
      const url = await serve(counting(), { options })
      for (const key of ['k'.repeat(256), '', '""', '"open', 'a, b', '"a", "b"', 'é']) {
        const response = await post(url, {}, keyed(key))
        expect([key, response.status, await response.text()]).toEqual([
          key,
          400,
          expect.stringContaining('Idempotency-Key'),
        ])
      }
      expect(await answer(post(url, {}, keyed(`"${'k'.repeat(254)}\\""`)))).toEqual([201, { run: 1 }])
    })

    test('a request without a key runs every time, unless one is required; GET ignores it', async () => {
      const optional = await serve(counting(), { options })
      await post(optional)
      await post(optional)
      await fetch(optional, { headers: keyed() })
      await fetch(optional, { headers: keyed() })
      const required = await serve(counting(), { options: { idempotency: { ...idempotency, required: true } } })
      expect((await post(required)).status).toBe(400)
      expect(await saved()).toEqual(['1', '2', '3', '4'])
    })

    test('a key can also be computed from the request, such as the id of a webhook', async () => {
      const url = await serve(counting(), { options: (request) => ({ idempotencyKey: request.body.id }) })
      for (const delivery of [1, 2]) expect(await answer(post(url, { id: 'e1', delivery }))).toEqual([201, { run: 1 }])
    })
  })

  describe('If-Match', () => {
    const rename = (checkOptions) => async (context) => {
      const { request, header, json } = context
      const row = await txm
        .current()
        .modifyVersioned({ table: 'accounts', where: { id: request.params.id } }, (row) => {
          checkIfMatch(request, row.version, checkOptions)
          return { owner: 'bob' }
        })
      header('etag', etag(row.version))
      json(row)
    }

    test.each([
      ['"3"', 200],
      ['"2", "3"', 200],
      [', W/"3" ,"a,b",, "3"', 200],
      ['*', 200],
      ['"2"', 412],
      ['"03"', 412],
      ['W/"3"', 412],
      ['3', 412],
      ['"3', 412],
      ['"3" "4"', 412],
      ['"3", *', 412],
      ['', 412],
    ])('%j for version 3 gets %i', async (value, status) => {
      const response = await post(`${await serve(rename())}/1`, {}, { 'if-match': value })
      expect(response.status).toBe(status)
      if (status === 200) expect(response.headers.get('etag')).toBe('"4"')
      expect(await database.value('select owner from accounts')).toBe(status === 200 ? 'bob' : 'ann')
    })

    test('a missing row is 404 even so, and a missing header is 428 where it is required', async () => {
      const url = await serve(rename({ required: true }))
      expect([(await post(`${url}/2`, {}, { 'if-match': '*' })).status, (await post(`${url}/1`)).status]).toEqual([
        404, 428,
      ])
    })

    test('of ten writers with one ETag, one wins', async () => {
      const url = await serve(rename())
      const responses = await Promise.all(Array.from({ length: 10 }, () => post(`${url}/1`, {}, { 'if-match': '"3"' })))
      expect(responses.map(({ status }) => status).sort()).toEqual([200, ...Array(9).fill(412)])
    })

    test('a version conflict over the version in If-Match is 412, not 409', async () => {
      const url = await serve(() =>
        txm.current().updateVersioned({ table: 'accounts', where: { id: 1 }, version: 2, set: { owner: 'bob' } }),
      )
      expect([(await post(url, {}, { 'if-match': '"2"' })).status, (await post(url)).status]).toEqual([412, 409])
    })
  })
})

test.each(adapters)('what $name has stored, every other adapter replays to the same request only', async (first) => {
  const options = { idempotency: { namespace: () => 'ann' } }
  const handler = vi.fn(({ status, header, json }) => (status(201), header('location', '/things/1'), json(['é'])))
  const upload = (content) => {
    const body = new FormData()
    body.set('file', new Blob([content]))
    return { body, headers: { 'idempotency-key': 'upload' } }
  }
  const json = (body) => ({ body, headers: { 'idempotency-key': 'json', 'content-type': 'application/json' } })
  const empty = (body) => ({ body, headers: { 'idempotency-key': 'empty' } })
  const send = (url, init) => fetch(`${url}/things/7?x=%20y`, { method: 'POST', ...init })

  const origin = await first.serve(database, txm, { options, handler })
  for (const init of [json('{"a":1,"b":2}'), upload('a'), empty()]) expect((await send(origin, init)).status).toBe(201)
  for (const second of adapters) {
    const url = await second.serve(database, txm, { options, handler })
    for (const init of [json('{"b":2, "a":1}'), upload('a'), empty()]) {
      const replay = await send(url, init)
      expect([second.name, replay.headers.get('location'), ...(await answer(replay))]).toEqual([
        second.name,
        '/things/1',
        201,
        ['é'],
      ])
    }
    for (const init of [json('{"a":1,"b":3}'), upload('b'), empty(new Blob(['a'], { type: 'a/b' }))]) {
      expect([second.name, (await send(url, init)).status]).toEqual([second.name, 422])
    }
  }
  expect(handler).toHaveBeenCalledTimes(3)
})
