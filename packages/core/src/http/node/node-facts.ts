import type { IncomingMessage } from 'node:http'
import type { Fingerprint } from '../fingerprint.js'
import type { RequestFacts } from '../request-facts.js'
import type { Exchange } from './exchange.js'
import type { RequestBody } from './request-body.js'
import { sentContent } from './sent-content.js'

/** A request of Node's, as the policy sees it. */
export function nodeFacts<Request extends object>(
  exchange: Exchange<Request>,
  stream: RequestBody,
): RequestFacts<Request> {
  const { request, req, route, variant } = exchange
  const key = req.headers['idempotency-key']
  return {
    request,
    method: req.method ?? '',
    route,
    variant,
    keyHeader: key === undefined ? undefined : String(key),
    url: () => exchange.url,
    content() {
      const { body } = request as { body?: unknown }
      return {
        body,
        uploads: exchange.uploads,
        digestRest: stream.startDigest(),
        sent: () => sentContent(req),
        judge: (parsed) => (stream.wasRead ? judgeParsed(req, body, parsed) : () => true),
      }
    },
  }
}

/**
 * Whether what a parser has left on the request is all of its content. Where the bytes were watched they can decide, so
 * only the plainest cases count. Where they were not, so does whatever shows no gap.
 */
function judgeParsed(req: IncomingMessage, body: unknown, parsed: Fingerprint): (isWatched: boolean) => boolean {
  const type = req.headers['content-type'] ?? ''
  const isRaw = typeof body === 'string' || ArrayBuffer.isView(body)
  // Express 4's parsers leave `{}` for a type that is not theirs.
  const isEmpty = body === undefined || (typeof body === 'object' && body !== null && !isRaw && hasNoKeys(body))
  if (/^\s*multipart\//i.test(type)) return (isWatched) => !isWatched && parsed.hasBytes
  if (parsed.hasGap) return () => false
  if (isEmpty) return () => /json/i.test(type) && req.headers['content-length'] === '2'
  return (isWatched) => !isWatched || isRaw || /json|urlencoded/i.test(type)
}

function hasNoKeys(value: object): boolean {
  return !(Symbol.iterator in value) && Object.keys(value).length === 0
}
