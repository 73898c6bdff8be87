import { subscribe } from 'node:diagnostics_channel'
import type { IncomingMessage } from 'node:http'
import { formDigest } from './content-digest.js'

/** For each request that is watched, the digest of its content once all of that has arrived. */
const digests = new WeakMap<IncomingMessage, string | undefined>()
let isWatchingServers = false

/**
 * Hashes the content of a request that has an `Idempotency-Key` as it arrives, so that it can be told from another
 * whichever middleware reads it. It keeps no content. Requests to Node's HTTP/1 servers are watched without this call;
 * an adapter makes it for the others, before any parser has run.
 */
export function watchContent(req: IncomingMessage): void {
  if (req.headers['idempotency-key'] === undefined || digests.has(req)) return
  if (req.readableDidRead || req.readableLength > 0 || req.complete) return
  const digest = formDigest(req.headers)
  const push = req.push.bind(req)
  digests.set(req, undefined)
  req.push = (chunk: Buffer | string | null | undefined, encoding?: BufferEncoding): boolean => {
    if (chunk === null) digests.set(req, digest.value())
    else if (chunk !== undefined) digest.add(typeof chunk === 'string' ? Buffer.from(chunk, encoding) : chunk)
    return push(chunk, encoding)
  }
}

/** Middleware in front of a scope may read the content and keep it anywhere. Node announces a request before that. */
export function watchServers(): void {
  if (isWatchingServers) return
  isWatchingServers = true
  subscribe('http.server.request.start', (message) => watchContent((message as { request: IncomingMessage }).request))
}

/** The digest of all that the client sent as content, if that was watched and has arrived. */
export function sentDigest(req: IncomingMessage): string | undefined {
  return digests.get(req)
}
