import { once } from 'node:events'
import { createServer, type RequestListener } from 'node:http'
import type { AddressInfo } from 'node:net'
import { onTestFinished } from 'vitest'

/** Serves `listener` on loopback until the test ends. Resolves to a function that posts to it, under `key` if given. */
export async function serve(listener: RequestListener) {
  const server = createServer(listener).listen(0, '127.0.0.1')
  onTestFinished(() => server.close().closeAllConnections())
  await once(server, 'listening')
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`

  return async (key?: string) => {
    const response = await fetch(url, { method: 'POST', headers: key ? { 'idempotency-key': key } : {} })
    const replayed = response.headers.get('idempotent-replayed') === 'true'
    return { status: response.status, body: await response.text(), replayed }
  }
}
