import { isIP } from 'node:net'
import type { ConnectionOptions } from 'node:tls'
import type pg from 'pg'
import type { Client, Protocol } from './pg-internals.js'
import type { Wire } from './wire.js'

const GIVE_UP_MS = 5_000

/**
 * Asks the server to stop what `wire` is running, over a new socket to the same address and with the same encryption.
 * Resolves when the server has hung up, which is its only answer, or when the request has failed.
 */
export function sendCancel({ client, remoteAddress }: Wire, { stream }: pg.PoolConfig): Promise<void> {
  const isUnixSocket = client.host.startsWith('/')
  const customStream = typeof stream === 'function' ? stream : undefined
  // A name can stand for several servers, and only this one knows the key.
  const address = customStream ? client.host : (remoteAddress ?? client.host)
  const { ssl, sslNegotiation } = client

  return new Promise<void>((resolve) => {
    const Connection = client.connection.constructor as new (config: object) => Protocol
    const protocol = new Connection({ stream: customStream, ssl: ssl && tlsOptions(client), sslNegotiation })
    const end = (): void => {
      clearTimeout(timer)
      protocol.stream.destroy()
      resolve()
    }
    const timer = setTimeout(end, GIVE_UP_MS)
    protocol.on('error', end).on('end', end)
    protocol.once(ssl ? 'sslconnect' : 'connect', () => protocol.cancel(client.processID, client.secretKey))
    if (ssl && sslNegotiation !== 'direct') protocol.once('connect', () => protocol.requestSsl())
    if (isUnixSocket) protocol.connect(`${client.host}/.s.PGSQL.${client.port}`)
    else protocol.connect(client.port, address)
  }).catch(() => {})
}

/** The client's TLS options, with the certificate checked against its host name although the socket has an address. */
function tlsOptions({ ssl, host }: Client): ConnectionOptions {
  // pg hides the key from enumeration.
  const options = typeof ssl === 'object' ? { ...ssl, key: ssl.key } : {}
  return isIP(host) ? options : { ...options, servername: host }
}
