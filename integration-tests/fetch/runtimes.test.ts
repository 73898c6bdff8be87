import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'
import { useDatabase } from '#support/database'
import { runtimes } from '#support/runtimes'
import { beforeAll, describe, expect, test, vi } from 'vitest'
import { answer, post, useThings } from '../http/fixture.js'

const database = await useDatabase()
const { saved } = await useThings(database)

/** Has the runtime read the packages' source. */
const FROM_SOURCE = { Bun: ['--conditions=txscope-source'], Deno: ['--conditions=txscope-source', '--sloppy-imports'] }
const SCRIPT = fileURLToPath(new URL('runtime-server.js', import.meta.url))

/** Keeps the server's streams from their second chunk until the function that it gives is called. */
async function holdStreams() {
  const client = await database.connect()
  await client.query('begin; select pg_advisory_xact_lock(1)')
  return () => client.query('rollback')
}

for (const runtime of runtimes) {
  describe.skipIf(runtime.missing)(runtime.title("a fetch handler on the runtime's own server"), () => {
    let url
    beforeAll(async () => {
      const env = { ...process.env, ...runtime.env, DATABASE_URL: database.url }
      const child = spawn(runtime.binary, [...runtime.args, ...FROM_SOURCE[runtime.name], SCRIPT], { env })
      const exited = once(child, 'exit')
      let log = ''
      child.stderr.on('data', (chunk) => (log += chunk))
      const [port] = await Promise.race([once(child.stdout, 'data'), exited.then(() => Promise.reject(new Error(log)))])
      url = `http://127.0.0.1:${Number(port)}`
      return () => (child.kill(), exited)
    })

    test('is retried with its body and its own request, and commits by its status', async () => {
      for (const status of [201, 400]) {
        expect(await answer(post(`${url}/things`, { name: status, status }))).toEqual([
          status,
          { attempt: 2, peer: '127.0.0.1' },
        ])
      }
      expect(await saved()).toEqual(['201 2'])
    })

    test('replays a key to the same request only', async () => {
      const send = (name) => post(`${url}/things`, { name, status: 201 }, { 'idempotency-key': 'k' })
      const responses = [await send('a'), await send('a'), await send('b')]
      expect(responses.map(({ status, headers }) => [status, headers.get('idempotent-replayed')])).toEqual([
        [201, null],
        [201, 'true'],
        [422, null],
      ])
      expect([await responses[1].json(), await saved()]).toEqual([await responses[0].json(), ['a 2']])
    })

    test('refuses a body over the limit, whether or not its length is declared', async () => {
      const large = new Blob(['x'.repeat(101)])
      for (const body of [large, large.stream()]) {
        expect((await fetch(`${url}/things`, { method: 'POST', body, duplex: 'half' })).status).toBe(413)
      }
    })

    test('may make a new Request of its own', async () => {
      expect(await answer(post(`${url}/copy`, ['é']))).toEqual([200, ['é']])
    })

    test('answers as it does without a scope', async () => {
      const look = async (path) => {
        const response = await post(url + path)
        const { status, headers } = response
        return [
          path.split('?')[1],
          status,
          headers.get('content-type'),
          headers.get('location'),
          headers.getSetCookie(),
          await response.text(),
        ]
      }
      for (const kind of ['text', 'bytes', 'json', 'blob', 'redirect', 'empty']) {
        expect(await look(`/scoped?kind=${kind}`)).toEqual(await look(`/plain?kind=${kind}`))
      }
    })

    test('does not report success if COMMIT fails', async () => {
      expect([(await post(`${url}/unsaved`)).status, await saved()]).toEqual([500, []])
    })

    test('has its stream held until COMMIT', async () => {
      const release = await holdStreams()
      const pending = post(`${url}/held`).then(async (response) => [await saved(), await response.text()])
      await database.untilBlocked()
      await release()
      expect(await pending).toEqual([['held'], 'chunk 1 chunk 2 '])
    })

    test('streams in a readOnly scope, and breaks the connection if that fails', async () => {
      const release = await holdStreams()
      const whole = await fetch(`${url}/streamed`)
      await release()
      expect(await whole.text()).toBe('chunk 1 chunk 2 ')
      await expect(fetch(`${url}/broken`).then((response) => response.text())).rejects.toThrow()
    })

    test('rolls back when its client goes away', async () => {
      const release = await holdStreams()
      const client = new AbortController()
      post(`${url}/left`, {}, {}, { signal: client.signal }).catch(() => {})
      await database.untilBlocked()
      client.abort()
      await vi.waitFor(async () => expect(await saved()).toEqual(['rolled back']), 20_000)
      await release()
    })
  })
}
