import type { OutgoingHttpHeaders } from 'node:http'
import { InvalidOptionsError } from '../index.js'
import type { HeldResponse } from './exchange.js'

/** A response as an idempotency key's result. */
export interface StoredResponse extends HeldResponse {
  /** Tells the attempt that made it, whose own client gets the response whole. */
  readonly id: string
  /** Of the part of the request's body that was still a stream, and so could not be in the fingerprint. */
  readonly bodyDigest: string | null
}

/** Headers that belong to one client or one connection. */
const NEVER_STORED = new Set(['set-cookie', 'date', 'connection', 'keep-alive', 'transfer-encoding', 'trailer'])

/** The headers that the handler set. Those from before the scope, such as CORS or a request id, are set anew for a replay. */
export function headersToStore(headers: OutgoingHttpHeaders, before: OutgoingHttpHeaders): OutgoingHttpHeaders {
  return Object.fromEntries(
    Object.entries(headers).filter(
      ([name, value]) => value !== undefined && !NEVER_STORED.has(name) && String(value) !== String(before[name]),
    ),
  )
}

/** A stored response as it is sent again. */
export function toReplay(stored: Partial<StoredResponse> | undefined): HeldResponse {
  const { status, headers, body } = stored ?? {}
  if (typeof status !== 'number' || !(body instanceof Uint8Array)) {
    throw new InvalidOptionsError('This idempotency key holds no response. Give requests a namespace of their own.')
  }
  return { status, headers: { ...headers, 'idempotent-replayed': 'true' }, body: Buffer.from(body) }
}
