import type { FastifyReply } from 'fastify'

/**
 * Notes a reply's state as it is. The function that it returns puts it back. Fastify keeps that state under symbols
 * (headers, serializer, trailers), and so do plugins: the cookies of `@fastify/cookie` are in no header until they are sent.
 */
export function checkpointReply(reply: FastifyReply): () => void {
  const state = reply as unknown as Record<symbol, unknown>
  const saved = new Map(Object.getOwnPropertySymbols(reply).map((key) => [key, copy(state[key])]))
  return () => {
    for (const key of Object.getOwnPropertySymbols(reply)) {
      if (saved.has(key)) state[key] = copy(saved.get(key))
      else delete state[key]
    }
  }
}

function copy(value: unknown): unknown {
  if (value instanceof Map) return new Map(value)
  if (typeof value !== 'object' || value === null || Object.getPrototypeOf(value) !== Object.prototype) return value
  const record: Record<string, unknown> = { ...value }
  for (const [key, entry] of Object.entries(record)) if (Array.isArray(entry)) record[key] = entry.slice()
  return record
}
