import { StoredFormatError, UnstorableValueError } from '../errors.js'

/**
 * The stored form is JSON. What JSON lacks is `{ "$": type, "v": content }`, and so is an object that has a `$` of its
 * own. Values that earlier releases stored must keep their meaning: add types, and change none.
 */
type Json = null | boolean | number | string | Json[] | { [key: string]: Json }

/**
 * Writes a value as text that {@link decodeValue} reads back the same: JSON's values, `undefined`, any number, bigints,
 * dates, Buffers, Uint8Arrays, Maps and Sets. Anything else is an `UnstorableValueError` that starts with `subject`.
 */
export function encodeValue(value: unknown, subject = 'The value'): string {
  const parents = new Set<object>()
  const refuse = (path: string, what: string): never => {
    throw new UnstorableValueError(
      `${subject} cannot be stored: ${path === '' ? 'it' : `its ${path.replace(/^\./, '')}`} is ${what}. ` +
        'Use plain objects, arrays, strings, numbers, booleans, bigints, dates, Buffers, Maps and Sets.',
    )
  }

  const encode = (value: unknown, path: string): Json => {
    if (value === null || typeof value === 'boolean' || typeof value === 'string') return value
    if (value === undefined) return tagged('undefined', null)
    if (typeof value === 'bigint') return tagged('bigint', String(value))
    if (typeof value === 'number') {
      if (Object.is(value, -0)) return tagged('number', '-0')
      return Number.isFinite(value) ? value : tagged('number', String(value))
    }
    if (typeof value !== 'object') return refuse(path, `a ${typeof value}`)
    if (parents.has(value)) return refuse(path, 'a reference to an object that contains it')
    parents.add(value)
    const json = encodeObject(value, path)
    parents.delete(value)
    return json
  }

  const encodeObject = (value: object, path: string): Json => {
    const list = (items: Iterable<unknown>): Json[] =>
      Array.from(items, (item, index) => encode(item, `${path}[${index}]`))
    if (Array.isArray(value)) return list(value)
    const type = typeName(value)
    if (type === 'Date') return tagged('date', encode((value as Date).getTime(), path))
    if (type === 'Buffer') return tagged('buffer', (value as Buffer).toString('base64'))
    if (type === 'Uint8Array') return tagged('bytes', Buffer.from(value as Uint8Array).toString('base64'))
    if (type === 'Map') return tagged('map', list(value as Map<unknown, unknown>))
    if (type === 'Set') return tagged('set', list(value as Set<unknown>))
    if (type !== 'Object') return refuse(path, `an instance of ${type}`)
    const entries = Object.entries(value).map(([key, item]): [string, Json] => [key, encode(item, `${path}.${key}`)])
    return Object.hasOwn(value, '$') ? tagged('object', entries) : Object.fromEntries(entries)
  }

  return JSON.stringify(encode(value, ''))
}

/** Reads what {@link encodeValue} wrote. */
export function decodeValue(text: string): unknown {
  const json = JSON.parse(text) as Json
  // Most values are plain JSON, and need no second pass.
  return text.includes('"$"') ? decode(json) : json
}

function decode(json: Json): unknown {
  if (typeof json !== 'object' || json === null) return json
  if (Array.isArray(json)) return json.map(decode)
  if (!Object.hasOwn(json, '$'))
    return Object.fromEntries(Object.entries(json).map(([key, item]) => [key, decode(item)]))

  const content = decode(json.v ?? null)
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

function tagged(type: string, content: Json): Json {
  return { $: type, v: content }
}

/** By name and not by `instanceof`, which takes in subclasses and leaves out a test runner's other realm. */
function typeName(value: object): string {
  const prototype = Object.getPrototypeOf(value) as { constructor?: { name?: string } } | null
  return prototype === null ? 'Object' : prototype.constructor?.name || 'an unnamed class'
}
