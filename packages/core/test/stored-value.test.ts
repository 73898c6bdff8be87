import { isDeepStrictEqual } from 'node:util'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { LimitExceededError, StoredFormatError, UnstorableValueError } from '../src/errors.js'
import { decodeValue } from '../src/storage/decode-value.js'
import { encodeValue } from '../src/storage/encode-value.js'

test('every value that is accepted comes back the same, from text that any database can hold', () => {
  const key = fc.oneof(fc.constantFrom('$', 'v', '__proto__'), fc.string())
  const values = [
    fc.boolean(),
    fc.double(),
    fc.string({ unit: 'binary' }),
    fc.constantFrom(null, undefined, '\0', '\ud800'),
    fc.uint8Array().map((bytes) => Buffer.from(bytes)),
    fc.uint8Array(),
  ]
  fc.assert(
    fc.property(
      fc.anything({ key, values, withBigInt: true, withDate: true, withMap: true, withSet: true }),
      (value) => {
        const text = encodeValue(value)
        expect(text).not.toMatch(/[\0\p{Surrogate}]/u)
        expect(decodeValue(text)).toEqual(value)
      },
    ),
    { seed: 1, numRuns: 300 },
  )
})

const loop = { list: [] }
loop.list.push(loop)

test.each([
  [() => {}, 'it is a function'],
  [{ a: [Symbol()] }, 'its a[0] is a symbol'],
  [{ total: new (class Money {})() }, 'its total is an instance of Money'],
  [new Error('x'), 'an instance of Error'],
  [loop, 'its list[0] is a reference to an object that contains it'],
  [{ rows: new (class Result extends Array {})() }, 'its rows is an instance of Result'],
  [Object.assign([1], { count: 1 }), 'it is an array with the property "count"'],
  [[Object.assign(new Date(), { zone: 'UTC' })], 'its [0] is a Date with the property "zone"'],
  [Object.assign(new Map(), { total: 1 }), 'a Map with the property "total"'],
  [Object.create({ id: 1 }), 'whose fields it inherits'],
  [Object.create(Object.create({ id: 1 })), 'whose fields it inherits'],
])('what would not come back the same is refused (%#)', (value, message) => {
  expect(() => encodeValue(value)).toThrow(UnstorableValueError)
  expect(() => encodeValue(value)).toThrow(message)
})

test('the limit counts the bytes of the stored text, and allows exactly that many', () => {
  const long = fc.tuple(fc.constantFrom('a', 'é', '\0', '💸'), fc.nat(70_000)).map(([unit, n]) => `x${unit.repeat(n)}`)
  fc.assert(
    fc.property(
      fc.array(
        fc.oneof(
          long,
          fc.anything(),
          long.map((text) => Buffer.from(text)),
        ),
        { maxLength: 3 },
      ),
      (value) => {
        const text = encodeValue(value)
        const limit = { maxBytes: Buffer.byteLength(text), remedy: 'Send less.' }
        expect(isDeepStrictEqual(decodeValue(encodeValue(value, 'It', limit)), value)).toBe(true)
        expect(() => encodeValue(value, 'It', { ...limit, maxBytes: limit.maxBytes - 1 })).toThrow(/^It may.*Send less/)
      },
    ),
    { seed: 1, numRuns: 50 },
  )
})

test('a value that would be endless as text is refused', () => {
  let shared = ['leaf']
  for (let level = 0; level < 60; level++) shared = [shared, shared]
  for (const value of [shared, Array(2 ** 31)]) {
    expect(() => encodeValue(value, 'It', { maxBytes: 1_000, remedy: '' })).toThrow(LimitExceededError)
  }
})

test.each([
  ['arrays', (inner) => [inner]],
  ['sets', (inner) => new Set([inner])],
  ['objects with a $', (inner) => ({ $: inner })],
])('%s nest 1,000 deep, and no deeper', (_name, wrap) => {
  let value = 1n
  for (let level = 0; level < 1_000; level++) value = wrap(value)
  const text = encodeValue(value)
  expect(encodeValue(decodeValue(text))).toBe(text)
  expect(() => encodeValue(wrap(value))).toThrow('nests more than 1000 deep')
})

test('a type from a later release is an error, not a guess', () => {
  expect(() => decodeValue('{"$":"decimal","v":"1.5"}')).toThrow(StoredFormatError)
})
