import { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import type { FastifyReply } from 'fastify'

/** Of a fetched `Response`, the headers that describe its own connection. */
const HOP_BY_HOP = new Set(['connection', 'keep-alive', 'proxy-connection', 'te', 'transfer-encoding', 'upgrade'])

/** Turns the web's payload types into Node's. The status and headers of a `Response` go on the reply. */
export function unpackPayload(reply: FastifyReply, payload: unknown): unknown {
  if (payload instanceof ReadableStream) return Readable.fromWeb(payload)
  if (ArrayBuffer.isView(payload)) return Buffer.from(payload.buffer, payload.byteOffset, payload.byteLength)
  // By its tag, as Fastify does it: the class may be that of another copy of undici.
  if (Object.prototype.toString.call(payload) !== '[object Response]') return payload
  const { status, headers, body } = payload as Response
  reply.code(status)
  for (const [name, value] of headers) {
    // `fetch` decodes a body, and leaves the length of the encoded one.
    const stale = name === 'content-length' && headers.has('content-encoding')
    if (!stale && !HOP_BY_HOP.has(name)) reply.header(name, value)
  }
  return unpackPayload(reply, body ?? undefined)
}

export function isStream(payload: unknown): payload is Readable {
  return typeof (payload as Partial<Readable> | null)?.pipe === 'function'
}

/** Pulls the chunks, so that the source does its work in the caller's async context, whoever applies back-pressure. */
export function readPayload(
  source: Readable,
  signal: AbortSignal,
  onChunk: (chunk: unknown) => unknown,
): Promise<void> {
  const consume = async (chunks: AsyncIterable<unknown>): Promise<void> => {
    for await (const chunk of chunks) await onChunk(chunk)
  }
  return pipeline(source, consume, { signal })
}
