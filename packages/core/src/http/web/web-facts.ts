import { ContentWatch } from '../content-watch.js'
import type { RequestContent, RequestFacts } from '../request-facts.js'
import type { WebExchange } from './web-exchange.js'

/** A request's whole content. */
export interface Content {
  readonly bytes: Uint8Array
  readonly type: string
}

/** A web request, as the policy sees it. `content` is `undefined` if it could not be seen. */
export function webFacts<Context>(exchange: WebExchange<Context>, content: Content | undefined): RequestFacts<Context> {
  const { context, request, route } = exchange
  return {
    request: context,
    method: request.method,
    route,
    keyHeader: request.headers.get('idempotency-key') ?? undefined,
    url: () => request.url.replace(/^[^/]*\/\/[^/?]*|#.*/gs, ''),
    content: () =>
      content ? seenContent(content) : { body: undefined, sent: () => undefined, judge: () => () => false },
  }
}

function seenContent({ bytes, type }: Content): RequestContent {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)
  const watch = new ContentWatch(type)
  watch.add(buffer)
  const sent = watch.content()
  // As Express and Fastify would parse it, so that a row which has only their fingerprint is recognised too.
  const isJson = sent.isData && /^[^;]*json/i.test(type)
  const raw = buffer.length > 0 ? buffer : undefined
  const body: unknown = isJson ? JSON.parse(buffer.toString()) : raw
  return { body, sent: () => sent, judge: () => () => true }
}
