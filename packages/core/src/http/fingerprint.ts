import { createHash } from 'node:crypto'
import { Stream } from 'node:stream'
import { isPlain } from '../is-plain.js'

/** How much text is gathered before it is hashed. */
const BLOCK = 64 * 1024

/** What {@link fingerprint} found. */
export interface Fingerprint {
  readonly digest: string
  /** Whether the data holds binary content, such as a file's. */
  readonly hasBytes: boolean
  /** Whether it holds something that cannot be looked into, such as a stream or a Blob. */
  readonly hasGap: boolean
}

/** A digest of parsed request data, in which the order of an object's keys does not count. It is stored: never change it. */
export function fingerprint(data: unknown): Fingerprint {
  const hash = createHash('sha256')
  const seen = new Map<object, number>()
  // A list in place of recursion: how deep a body nests is up to the client.
  const pending = [data]
  let text = ''
  let hasBytes = false
  let hasGap = false
  const add = (kind: string, detail: string | number): void => {
    text += `${kind}:${JSON.stringify(detail)};`
    hasBytes ||= kind === 'bytes'
    hasGap ||= kind === 'opaque'
    if (text.length < BLOCK) return
    hash.update(text)
    text = ''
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
      hasGap ||= parts.length === 0 && !isPlain(value) && !(Symbol.iterator in value)
      add(Array.isArray(value) ? 'array' : 'object', parts.length)
      for (const part of parts) pending.push(part)
    }
  }
  return { digest: hash.update(text).digest('base64url'), hasBytes, hasGap }
}

export function digest(data: string | Uint8Array): string {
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
