import { subscribe } from 'node:diagnostics_channel'
import type { IncomingMessage } from 'node:http'
import type { TransactionManager } from '../../index.js'
import { ContentWatch, type SentContent } from '../content-watch.js'
import { checkFixedOptions, type RequestOptionsSource } from '../request-options.js'

const watched = new WeakMap<IncomingMessage, ContentWatch>()
let isWatchingServers = false

/**
 * Hashes the body of a request that has an `Idempotency-Key` as it arrives, so that a repeat can be compared with it
 * whichever middleware reads the body. Requests to Node's HTTP/1 servers are watched without this call. For other
 * requests, an adapter calls it before any body parser runs.
 */
export function watchContent(req: IncomingMessage): void {
  if (req.headers['idempotency-key'] === undefined || watched.has(req)) return
  if (req.readableDidRead || req.readableLength > 0 || req.complete) return
  const watch = new ContentWatch(req.headers['content-type'] ?? '')
  const push = req.push.bind(req)
  watched.set(req, watch)
  const watching = (chunk: Buffer | string | null | undefined, encoding?: BufferEncoding): boolean => {
    if (chunk === null) watch.hasEnded = true
    else if (chunk !== undefined) watch.add(typeof chunk === 'string' ? Buffer.from(chunk, encoding) : chunk)
    return push(chunk, encoding)
  }
  req.push = watching
}

/**
 * Checks fixed options for `runRequest`. An adapter must call it at set-up. If the options may use `idempotency`, it
 * also starts to hash the bodies of incoming requests that have an `Idempotency-Key`.
 *
 * @throws `InvalidOptionsError` if an option is unknown or bad, or is an `idempotencyKey` that all requests would
 * share.
 */
export function checkRequestOptions<Request>(txm: TransactionManager, source: RequestOptionsSource<Request>): void {
  if (typeof source === 'function' || source?.idempotency) watchServers()
  if (typeof source !== 'function') checkFixedOptions(txm, source)
}

/** Middleware in front of a scope may read the content and keep it anywhere. Node announces a request before that. */
function watchServers(): void {
  if (isWatchingServers) return
  isWatchingServers = true
  subscribe('http.server.request.start', (message) => watchContent((message as { request: IncomingMessage }).request))
}

/** `undefined` unless the content was watched, and all of it has arrived. */
export function sentContent(req: IncomingMessage): SentContent | undefined {
  const watch = watched.get(req)
  return watch?.hasEnded ? watch.content() : undefined
}
