import type { OutgoingHttpHeaders } from 'node:http'
import { InvalidOptionsError } from '../index.js'
import type { RequestMarks } from './request-identity.js'

/** A complete response that is held back until its transaction has ended. */
export interface HeldResponse {
  /** The HTTP status. */
  readonly status: number
  /** The headers, with their names in lower case. */
  readonly headers: OutgoingHttpHeaders
  /** The whole body. */
  readonly body: Buffer
  /** The text after the status, if the handler set one. */
  readonly statusMessage?: string | undefined
  /** The headers that follow the body, if the handler added any. */
  readonly trailers?: OutgoingHttpHeaders | readonly [string, string][] | undefined
  /** Whether the handler wrote the status and headers before the body's length was known. */
  readonly isHeadFirst?: boolean | undefined
  /** What `Exchange.form` returned for this response. */
  readonly form?: string | undefined
}

/** A response as an idempotency key's result. Rows of the first release lack all that is optional. */
export interface StoredResponse extends HeldResponse, RequestMarks {
  /** Tells the attempt that made it, whose own client gets the response whole. */
  readonly id: string
  /** Headers from before the scope that the handler took off. */
  readonly removedHeaders?: readonly string[] | undefined
  /** The `Trailer` header, which a release that sends no trailers must not find among the others. */
  readonly trailerHeader?: OutgoingHttpHeaders[string]
}

/** Headers that belong to one client or one connection. */
const NEVER_STORED = new Set(['set-cookie', 'date', 'connection', 'keep-alive', 'transfer-encoding', 'trailer'])

/** What the handler did to the headers. Those from before the scope, such as CORS or a request id, are set anew for a replay. */
export function headersToStore(
  headers: OutgoingHttpHeaders,
  before: OutgoingHttpHeaders,
): Pick<StoredResponse, 'headers' | 'removedHeaders' | 'trailerHeader'> {
  const changed = Object.entries(headers).filter(
    ([name, value]) => value !== undefined && !NEVER_STORED.has(name) && String(value) !== String(before[name]),
  )
  const removedHeaders = Object.keys(before).filter((name) => headers[name] === undefined)
  return {
    headers: Object.fromEntries(changed),
    ...(removedHeaders.length > 0 && { removedHeaders }),
    ...(headers.trailer !== undefined && { trailerHeader: headers.trailer }),
  }
}

/** A stored response as it is sent again. */
export function toReplay(stored: StoredResponse | undefined): StoredResponse {
  if (typeof stored?.status !== 'number' || !(stored.body instanceof Uint8Array)) {
    throw new InvalidOptionsError('This idempotency key holds no response. Give requests a namespace of their own.')
  }
  const trailer = stored.trailers && stored.trailerHeader
  const headers = { ...stored.headers, ...(trailer && { trailer: String(trailer) }), 'idempotent-replayed': 'true' }
  return { ...stored, headers, body: Buffer.from(stored.body) }
}
