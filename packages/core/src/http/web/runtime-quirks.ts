import { isUtf8 } from 'node:buffer'
import { WITHOUT_BODY } from '../statuses.js'

const IS_BUN = 'bun' in process.versions

/** Bun gives a string its content type only as it sends it, and nothing tells afterwards whether a body was one. */
export function impliedContentType(body: Uint8Array): string | undefined {
  return IS_BUN && body.length > 0 && isUtf8(body) ? 'text/plain;charset=utf-8' : undefined
}

/** Bun 1.3 ends the response properly when its stream fails, so that the client takes a part for the whole. */
export const BREAKS_ON_STREAM_ERROR: boolean = !IS_BUN

/**
 * The body of a response of `@hono/node-server`, if that still holds it as the string that it was given. Asking such a
 * response for its body builds a stream, which costs as much as the rest of the request. Any other shape is read as usual.
 */
export function heldText(response: Response): string | undefined {
  const key = Object.getOwnPropertySymbols(response).find(({ description }) => description === 'cache')
  const cache: unknown = key && Reflect.get(response, key)
  const [status, body] = Array.isArray(cache) ? (cache as unknown[]) : []
  if (typeof body !== 'string' || status !== response.status) return undefined
  // A real Response refuses these, which must happen before COMMIT.
  const isSendable = response.status >= 200 && response.status <= 599 && !WITHOUT_BODY.has(response.status)
  return isSendable && !response.headers.has('transfer-encoding') ? body : undefined
}
