import { Agent, request } from 'node:http'
import type { Contender } from '../contenders/contender.js'

/** Makes transfers by POST over connections that stay open. It is light, since it shares the cores with the server. */
export function openClient(port: number): Contender {
  const agent = new Agent({ keepAlive: true })
  const headers = { 'content-type': 'application/json' }
  const target = { host: '127.0.0.1', port, method: 'POST', path: '/transfer', headers, agent }
  return {
    transfer: (from, to, amount) =>
      new Promise<void>((resolve, reject) => {
        const sent = request(target, (response) => {
          const { statusCode = 0 } = response
          if (statusCode >= 300) reject(new Error(`A transfer was answered with ${statusCode}.`))
          response.on('end', resolve).on('error', reject).resume()
        })
        sent.on('error', reject).end(JSON.stringify({ from, to, amount }))
      }),
    close: async () => agent.destroy(),
  }
}
