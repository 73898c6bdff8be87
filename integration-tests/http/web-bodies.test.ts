// What the adapters for the web's Request and Response do with bodies.
import { describeEach, honoVersions, listenFetch } from './hono-versions.js'
import { once } from 'node:events'
import { request as httpRequest } from 'node:http'
import { text } from 'node:stream/consumers'
import { useDatabase } from '#support/database'
import { latch } from '#support/latch'
import * as fetchAdapter from '@txscope/fetch'
import * as honoAdapter from '@txscope/hono'
import { rowLock } from 'txscope'
import { expect, test, vi } from 'vitest'
import { answer, post, useThings } from './fixture.js'
import { listenNative } from './web-frameworks.js'

vi.spyOn(console, 'error').mockImplementation(() => {})

const database = await useDatabase()
const { txm, insert, saved, conflict, conflictAtCommit, attempt } = await useThings(database)

const adapters = [
  {
    name: 'fetch',
    serve: (options, handler) => listenNative(database, fetchAdapter.transactional(txm, options, handler)),
  },
  {
    name: "fetch on Hono's server",
    serve: (options, handler) => listenFetch(database, fetchAdapter.transactional(txm, options, handler)),
  },
  ...honoVersions.map(({ name, excuse, load }) => ({
    name,
    excuse,
    async serve(options, handler) {
      const source = typeof options === 'function' ? (c) => options(c.req.raw) : options
      const scoped = honoAdapter.transactional(txm, source, (c) => handler(c.req.raw))
      return listenFetch(database, new (await load()).Hono().all('/', scoped).fetch)
    },
  })),
]

/** Starts a POST that the test writes to, and gives the status and text of its answer. */
function upload(url, headers = {}) {
  const request = httpRequest(url, { method: 'POST', agent: false, headers }).on('error', () => {})
  request.flushHeaders()
  const answered = once(request, 'response').then(async ([response]) => [response.statusCode, await text(response)])
  return { request, answered }
}

describeEach(adapters, ({ name, serve }) => {
  test('every attempt can read the body, in every way', async () => {
    const readers = [
      (request) => request.text(),
      async (request) => JSON.stringify(await request.json()),
      async (request) => Buffer.from(await request.arrayBuffer()).toString(),
      async (request) => String.fromCharCode(...(await request.bytes())),
      async (request) => (await request.blob()).text(),
      (request) => text(request.body),
      (request) => text(request.body),
      (request) => new Request(request.clone()).text(),
    ]
    const seen = []
    const url = await serve({}, async (request) => {
      seen.push(await readers[attempt() - 1](request))
      if (attempt() < readers.length) await conflict()
      return new Response()
    })
    expect((await post(url, { a: 1 })).status).toBe(200)
    expect(seen).toEqual(readers.map(() => '{"a":1}'))
  })

  test('a form is whole again, whatever the failed attempt took from it', async () => {
    const url = await serve({}, async (request) => {
      const form = await request.formData()
      const content = await form.get('file').text()
      form.delete('file')
      if (attempt() === 1) await conflictAtCommit()
      return Response.json([content, attempt()])
    })
    const body = new FormData()
    body.set('file', new Blob(['é']))
    expect(await answer(fetch(url, { method: 'POST', body }))).toEqual([200, ['é', 2]])
  })

  test('options may be computed from the body, which the handler reads too, with a scope or without', async () => {
    const options = async (request) => {
      const { id } = await request.json()
      return id !== undefined && { locks: [rowLock('accounts', [id])] }
    }
    const url = await serve(options, async (request) =>
      Response.json([await request.json(), txm.current()?.locked[0][0].owner]),
    )
    expect(await answer(post(url, { id: 1 }))).toEqual([200, [{ id: 1 }, 'ann']])
    expect(await answer(post(url, {}))).toEqual([200, [{}, null]])
  })

  test('a body over maxRequestBytes gets 413 before the rest of it is sent, and nothing runs', async () => {
    const handler = vi.fn(async (request) => new Response(await request.text()))
    const url = await serve({ maxRequestBytes: 4 }, handler)
    const declared = upload(url, { 'content-length': '5' })
    const chunked = upload(url)
    chunked.request.write('12345')
    const refusal = [413, expect.stringMatching(/4 bytes.*maxRequestBytes/)]
    expect([await declared.answered, await chunked.answered]).toEqual([refusal, refusal])
    expect(handler).not.toHaveBeenCalled()
    const fitting = upload(url)
    fitting.request.end('1234')
    expect(await fitting.answered).toEqual([200, '1234'])
  })

  test('the limit is 16 MiB by default, also for a function that computes options', async () => {
    for (const options of [{}, (request) => request.json()]) {
      const { answered } = upload(await serve(options, () => new Response()), { 'content-length': 2 ** 24 + 1 })
      expect(await answered).toEqual([413, expect.stringContaining('16777216 bytes')])
    }
    await expect(async () => serve({ maxRequestBytes: -1 }, () => {})).rejects.toThrow('maxRequestBytes')
  })

  test.each([
    ['retry: false', { retry: false, maxRequestBytes: 1 }],
    ['no scope', () => false],
  ])('with %s the body is not kept: the handler reads it as it arrives', async (_name, options) => {
    const started = latch()
    const url = await serve(options, async (request) => (started.open(), new Response(await request.text())))
    const { request, answered } = upload(url)
    await started.opened
    request.end('12345')
    expect(await answered).toEqual([200, '12345'])
  })

  test('no scope begins until the upload has ended', async () => {
    const computed = latch()
    const events = []
    const url = await serve(
      () => (computed.open(), {}),
      () => (events.push('handled'), new Response('ok')),
    )
    const { request, answered } = upload(url)
    request.write('a')
    await computed.opened
    await saved()
    events.push('ended')
    request.end('b')
    expect([await answered, events]).toEqual([
      [200, 'ok'],
      ['ended', 'handled'],
    ])
  })

  test('a response has the status, headers and body that it has without a scope', async () => {
    const responses = [
      () => Response.redirect('http://127.0.0.1/next', 303),
      () => new Response(null, { status: 204 }),
      () =>
        new Response('a', {
          headers: [
            ['set-cookie', 'a=1'],
            ['set-cookie', 'b=2'],
          ],
        }),
      () =>
        new Response(new Blob(['a']).stream(), { headers: { 'content-type': 'a/b', 'transfer-encoding': 'chunked' } }),
      () => new Response(Uint8Array.of(97)),
    ]
    let respond
    const urls = [
      await serve({}, () => respond()),
      await serve(
        () => false,
        () => respond(),
      ),
    ]
    const look = async (url) => {
      const response = await post(url)
      const { status, headers } = response
      return [
        status,
        headers.get('location'),
        headers.get('content-type'),
        headers.getSetCookie(),
        await response.text(),
      ]
    }
    for (respond of responses) expect(await look(urls[0])).toEqual(await look(urls[1]))
  })

  test.each([[undefined], [{ status: 200 }], [new Error('returned')]])('returning %j rolls back', async (result) => {
    const url = await serve({}, async () => (await insert('a'), result))
    expect([(await post(url)).status, await saved()]).toEqual([500, []])
  })

  test("checkIfMatch reads a Request's headers", async () => {
    const url = await serve(
      {},
      (request) => (fetchAdapter.checkIfMatch(request, 3, { required: true }), new Response()),
    )
    const statuses = [{ 'if-match': '"3"' }, { 'if-match': '"2"' }, {}].map(
      async (headers) => (await post(url, {}, headers)).status,
    )
    expect(await Promise.all(statuses)).toEqual([200, 412, 428])
  })

  test("a readOnly scope's response that comes in one piece waits for COMMIT, and so can be made again", async () => {
    const url = await serve({ readOnly: true }, () => {
      if (attempt() === 1) txm.current().beforeCommit(conflict)
      return Response.json(attempt())
    })
    expect(await answer(fetch(url))).toEqual([200, 2])
  })

  test.each(['GET', 'HEAD'])("a readOnly scope's endless stream ends when its %s has been left", async (method) => {
    const [cancelled, ended] = [latch(), latch()]
    const url = await serve({ readOnly: true }, async () => {
      txm.current().afterRollback(ended.open)
      txm.afterCommit(ended.open)
      await txm.pool.query('select 1')
      const start = (controller) => controller.enqueue(Uint8Array.of(97))
      return new Response(new ReadableStream({ start, cancel: cancelled.open }))
    })
    const client = new AbortController()
    expect((await fetch(url, { method, signal: client.signal })).status).toBe(200)
    client.abort()
    await Promise.all([cancelled.opened, ended.opened])
  })

  if (name !== 'fetch') return

  test('new Request(request) has the body, but takes it from a retry, and the 503 says so', async () => {
    const url = await serve({}, async (request) => {
      const body = await new Request(request, { headers: { 'x-added': 'a' } }).json()
      if (body.clashes) await conflict()
      return Response.json(body)
    })
    expect(await answer(post(url, { a: 1 }))).toEqual([200, { a: 1 }])
    const response = await post(url, { clashes: true })
    expect([response.status, await response.text()]).toEqual([503, expect.stringContaining('body was a stream')])
  })
})
