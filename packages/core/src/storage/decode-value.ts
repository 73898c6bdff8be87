import { StoredFormatError } from '../errors.js'

type Json = null | boolean | number | string | Json[] | { [key: string]: Json }

/**
 * Reads back the value that `encodeValue` wrote as `text`.
 *
 * @throws `StoredFormatError` if the text holds a type that this release does not know.
 */
export function decodeValue(text: string): unknown
/**
 * Reads back the value that `encodeValue` wrote as `text`. `natives` are the objects that its `keep` took, in order.
 *
 * @throws `StoredFormatError` if the text holds a type that this release does not know, or a missing native.
 */
export function decodeValue(text: string, natives: readonly object[] | undefined): unknown
export function decodeValue(text: string, natives: readonly object[] = []): unknown {
  const json = JSON.parse(text) as Json
  // Most values are plain JSON, and need no second pass.
  return text.includes('"$"') ? decode(json, natives) : json
}

function decode(json: Json, natives: readonly object[]): unknown {
  if (typeof json !== 'object' || json === null) return json
  if (Array.isArray(json)) return json.map((item) => decode(item, natives))
  if (!Object.hasOwn(json, '$'))
    return Object.fromEntries(Object.entries(json).map(([key, item]) => [key, decode(item, natives)]))

  const content = decode(json.v ?? null, natives)
  if (json.$ === 'native' && natives[content as number]) return natives[content as number]
  switch (json.$) {
    case 'undefined':
      return undefined
    case 'bigint':
      return BigInt(content as string)
    case 'number':
      return Number(content)
    case 'date':
      return new Date(content as number)
    case 'buffer':
      return Buffer.from(content as string, 'base64')
    case 'bytes':
      return new Uint8Array(Buffer.from(content as string, 'base64'))
    case 'map':
      return new Map(content as [unknown, unknown][])
    case 'set':
      return new Set(content as unknown[])
    case 'object':
      return Object.fromEntries(content as [string, unknown][])
    default:
      throw new StoredFormatError(
        `A stored value has the type ${JSON.stringify(json.$)}, which this release does not know. Upgrade txscope.`,
      )
  }
}
