import { createHash } from 'node:crypto'
import { Stream } from 'node:stream'

/** A digest of parsed request data, in which the order of an object's keys does not count. It is stored: never change it. */
export function fingerprint(data: unknown): string {
  const seen = new Map<object, number>()
  // A list in place of recursion: how deep a body nests is up to the client.
  const pending = [data]
  let text = ''
  const add = (kind: string, detail: string | number): void => {
    text += `${kind}:${JSON.stringify(detail)};`
  }
  while (pending.length > 0) {
    const value = pending.pop()
    if (typeof value === 'function' || value instanceof Stream) add('opaque', '')
    else if (typeof value !== 'object' || value === null) add(typeof value, String(value))
    else if (ArrayBuffer.isView(value))
      add('bytes', digest(new Uint8Array(value.buffer, value.byteOffset, value.byteLength)))
    else if (seen.has(value)) add('seen', seen.get(value) ?? 0)
    else {
      seen.set(value, seen.size)
      const parts = partsOf(value)
      add(Array.isArray(value) ? 'array' : 'object', parts.length)
      for (const part of parts) pending.push(part)
    }
  }
  return digest(text)
}

function digest(data: string | Uint8Array): string {
  return createHash('sha256').update(data).digest('base64url')
}

function partsOf(value: object): unknown[] {
  if (value instanceof ArrayBuffer) return [new Uint8Array(value)]
  if ('toJSON' in value && typeof value.toJSON === 'function') return [(value.toJSON as () => unknown)()]
  if (Symbol.iterator in value) return [...(value as Iterable<unknown>)]
  return Object.entries(value)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .flat()
}
