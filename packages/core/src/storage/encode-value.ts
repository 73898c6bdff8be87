import { isDeepStrictEqual } from 'node:util'
import { LimitExceededError, UnstorableValueError } from '../errors.js'
import { BoundedText } from './bounded-text.js'

/** Every release can read this much back without running out of stack. */
const MAX_DEPTH = 1_000

type Keep = (value: object) => number | undefined

/** How large a stored value may be. */
export interface ValueLimit {
  /** The most bytes that the stored text may have, in UTF-8. */
  readonly maxBytes: number
  /** The sentence that ends the error, and says what to do. */
  readonly remedy: string
}

/**
 * Writes a value as text that `decodeValue` reads back the same. It takes JSON's values, `undefined`, any number,
 * bigints, dates, Buffers, Uint8Arrays, Maps and Sets. An instance of another class is offered to `keep`, which may
 * store it elsewhere and return its position for `decodeValue`.
 *
 * @throws `UnstorableValueError` for any other value. Its message starts with `subject`.
 * @throws `LimitExceededError` as soon as the text passes `limit`, or the value nests more than 1,000 deep.
 */
export function encodeValue(value: unknown, subject = 'The value', limit?: ValueLimit, keep?: Keep): string {
  const text = new BoundedText(limit?.maxBytes ?? Infinity, () => {
    throw new LimitExceededError(
      `${subject} may have ${limit?.maxBytes} bytes as stored, and has more. ${limit?.remedy}`,
    )
  })
  new Encoder(text, subject, keep).write(value)
  return text.finish()
}

/**
 * The stored form is JSON. What JSON lacks is `{ "$": type, "v": content }`, and so is an object that has a `$` of its
 * own. Values that earlier releases stored must keep their meaning: add types, and change none.
 */
class Encoder {
  readonly #text: BoundedText
  readonly #subject: string
  readonly #keep: Keep | undefined
  readonly #parents: object[] = []
  readonly #path: (string | number)[] = []

  constructor(text: BoundedText, subject: string, keep: Keep | undefined) {
    this.#text = text
    this.#keep = keep
    this.#subject = subject
  }

  write(value: unknown): void {
    if (typeof value === 'string') return this.#text.addQuoted(value)
    if (value === null || typeof value === 'boolean') return this.#text.add(String(value))
    if (value === undefined) return this.#writeTagged('undefined', null)
    if (typeof value === 'bigint') return this.#writeTagged('bigint', String(value))
    if (typeof value === 'number') {
      if (Object.is(value, -0)) return this.#writeTagged('number', '-0')
      return Number.isFinite(value) ? this.#text.add(String(value)) : this.#writeTagged('number', String(value))
    }
    if (typeof value !== 'object') return this.#refuse(`a ${typeof value}`)
    if (this.#parents.includes(value)) return this.#refuse('a reference to an object that contains it')
    if (this.#parents.length >= MAX_DEPTH) {
      throw new LimitExceededError(
        `${this.#subject} cannot be stored: it nests more than ${MAX_DEPTH} deep. Flatten it.`,
      )
    }
    this.#parents.push(value)
    this.#writeObject(value)
    this.#parents.pop()
  }

  #writeObject(value: object): void {
    const type = typeName(value)
    switch (type) {
      case 'Object':
        return this.#writeRecord(value as Record<string, unknown>)
      case 'Buffer':
      case 'Uint8Array': {
        const { buffer, byteOffset, byteLength } = value as Uint8Array
        this.#text.expect((byteLength * 4) / 3)
        const base64 = Buffer.from(buffer, byteOffset, byteLength).toString('base64')
        return this.#writeTagged(type === 'Buffer' ? 'buffer' : 'bytes', base64)
      }
      case 'Array': {
        const array = value as unknown[]
        this.#writeList(array)
        // Listing the keys of a long array would make a string for each item.
        if (array.length > 10_000 && isDeepStrictEqual(array, array.slice())) return
        break
      }
      case 'Date':
        this.#writeTagged('date', (value as Date).getTime())
        break
      case 'Map':
      case 'Set':
        this.#text.add(`{"$":"${type.toLowerCase()}","v":`)
        this.#writeList(value as Iterable<unknown>)
        this.#text.add('}')
        break
      default: {
        const position = this.#keep?.(value)
        return position === undefined ? this.#refuse(`an instance of ${type}`) : this.#writeTagged('native', position)
      }
    }
    // An array's indexes come before its other keys.
    const property = Object.keys(value).at(-1)
    if (property !== undefined && !(type === 'Array' && /^(0|[1-9]\d*)$/.test(property))) {
      this.#refuse(`${type === 'Array' ? 'an array' : `a ${type}`} with the property ${JSON.stringify(property)}`)
    }
  }

  #writeList(items: Iterable<unknown>): void {
    let index = 0
    this.#text.add('[')
    for (const item of items) {
      if (index > 0) this.#text.add(',')
      this.#writeMember(index++, item)
    }
    this.#text.add(']')
  }

  #writeRecord(record: Record<string, unknown>): void {
    const text = this.#text
    const asPairs = Object.hasOwn(record, '$')
    let separator = ''
    text.add(asPairs ? '{"$":"object","v":[' : '{')
    for (const key of Object.keys(record)) {
      text.add(asPairs ? `${separator}[` : separator)
      text.addQuoted(key)
      text.add(asPairs ? ',' : ':')
      this.#writeMember(key, record[key])
      if (asPairs) text.add(']')
      separator = ','
    }
    text.add(asPairs ? ']}' : '}')
  }

  #writeMember(key: string | number, value: unknown): void {
    this.#path.push(key)
    this.write(value)
    this.#path.pop()
  }

  #writeTagged(type: string, content: string | number | null): void {
    this.#text.add(`{"$":"${type}","v":`)
    this.write(content)
    this.#text.add('}')
  }

  #refuse(what: string): never {
    const path = this.#path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${key}`)).join('')
    throw new UnstorableValueError(
      `${this.#subject} cannot be stored: ${path === '' ? 'it' : `its ${path.replace(/^\./, '')}`} is ${what}. ` +
        'Use plain objects, arrays, strings, numbers, booleans, bigints, dates, Buffers, Maps and Sets.',
    )
  }
}

/** By name and not by `instanceof`, which takes in subclasses and leaves out a test runner's other realm. */
function typeName(value: object): string {
  const prototype = Object.getPrototypeOf(value) as { constructor?: { name?: string } } | null
  if (prototype === Object.prototype && !Array.isArray(value)) return 'Object'
  if (prototype === null) return Array.isArray(value) ? 'an array with no prototype' : 'Object'
  if (Object.hasOwn(prototype, 'constructor')) return prototype.constructor?.name || 'an unnamed class'
  // A prototype with nothing in it, as query string parsers give their objects, hands nothing down.
  return Reflect.ownKeys(prototype).length === 0 ? typeName(prototype) : 'another object, whose fields it inherits'
}
