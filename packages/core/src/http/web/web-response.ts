import { isError } from '../../errors.js'
import { InvalidOptionsError } from '../../index.js'
import type { HeldResponse, StoredResponse } from '../stored-response.js'
import { WITHOUT_BODY } from '../statuses.js'
import { impliedContentType } from './runtime-quirks.js'

type HeaderList = Iterable<readonly [string, string]>

/** Throws unless a handler's result can be sent. By its shape, since the class may be another copy's or a server's own. */
export function checkResponse(result: unknown): Response {
  const { status, arrayBuffer } = Object(result) as Partial<Response>
  if (typeof arrayBuffer === 'function' && typeof status === 'number' && status > 0) return result as Response
  if (isError(result)) throw result
  throw new InvalidOptionsError(
    'The handler must return a Response that can be sent. It did not, so nothing was saved.',
  )
}

/** `response` with another body. A server that finds the body whole gives it a length, and no other framing. */
export function withBody(response: Response, headers: Headers, body: Uint8Array | ReadableStream | null): Response {
  const copy = new Response(body, { status: response.status, statusText: response.statusText, headers })
  if (!(body instanceof Uint8Array)) return copy
  const type = headers.has('content-type') ? undefined : impliedContentType(body)
  if (type) copy.headers.set('content-type', type)
  if (headers.has('transfer-encoding')) copy.headers.delete('transfer-encoding')
  return copy
}

/** A response in the form that all adapters store. */
export function toHeld({ status, statusText, headers }: Response, body: Buffer): HeldResponse {
  return { status, headers: headerRecord(headers), body, ...(statusText && { statusMessage: statusText }) }
}

export function headerRecord(headers: HeaderList): HeldResponse['headers'] {
  return Object.fromEntries(headers)
}

/** A stored response, over the headers that middleware has set for this request. A `Response` can have no trailers. */
export function fromStored(stored: StoredResponse, headersBefore: HeaderList): Response {
  const headers = new Headers()
  for (const [name, value] of headersBefore) headers.append(name, value)
  for (const name of stored.removedHeaders ?? []) headers.delete(name)
  for (const [name, values] of Object.entries(stored.headers)) {
    if (name === 'trailer' || values === undefined) continue
    headers.delete(name)
    for (const value of [values].flat()) headers.append(name, String(value))
  }
  const { status, statusMessage = '', body } = stored
  const isEmpty = body.length === 0 || WITHOUT_BODY.has(status)
  return new Response(isEmpty ? null : body, { status, statusText: statusMessage, headers })
}
