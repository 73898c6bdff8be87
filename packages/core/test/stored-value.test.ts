import fc from 'fast-check'
import { expect, test } from 'vitest'
import { StoredFormatError, UnstorableValueError } from '../src/errors.js'
import { decodeValue, encodeValue } from '../src/storage/stored-value.js'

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
])('what would not come back the same is refused (%#)', (value, message) => {
  expect(() => encodeValue(value)).toThrow(UnstorableValueError)
  expect(() => encodeValue(value)).toThrow(message)
})

test('a type from a later release is an error, not a guess', () => {
  expect(() => decodeValue('{"$":"decimal","v":"1.5"}')).toThrow(StoredFormatError)
})
