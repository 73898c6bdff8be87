import type { FastifyReply } from 'fastify'

type Serializer = (payload: unknown) => string

/** Serializes as Fastify would when it sends. `reply.serialize` alone passes over schemas that go by content type. */
export function serializePayload(reply: FastifyReply, payload: unknown): unknown {
  const status = String(reply.statusCode)
  const schema = [status, `${status[0]}xx`, 'default']
    .map((key) => reply.getSerializationFunction(key) as Serializer | Record<string, Serializer> | undefined)
    .find(Boolean)
  if (typeof schema !== 'object') return reply.serialize(payload)
  const [mediaType = ''] = String(reply.getHeader('content-type')).split(';')
  const serializer = schema[mediaType.trim().toLowerCase()] ?? schema['*/*']
  return serializer ? serializer(payload) : reply.serialize(payload)
}
