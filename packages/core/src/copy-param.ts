import { types } from 'node:util'
import { isPlain } from './is-plain.js'

/**
 * Copies a statement's parameter, so that later changes to `value` do not affect it. Dates, bytes, arrays and plain
 * objects are copied. Any other object is returned as it is, because only a driver can know what it stands for.
 */
export function copyParam(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value
  if (types.isDate(value)) return new Date(value.getTime())
  if (ArrayBuffer.isView(value)) return Buffer.from(new Uint8Array(value.buffer, value.byteOffset, value.byteLength))
  if (Array.isArray(value)) return value.map(copyParam)
  if (!isPlain(value)) return value
  return Object.fromEntries(Object.entries(value).map(([name, member]) => [name, copyParam(member)]))
}
