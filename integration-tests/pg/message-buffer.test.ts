import fc from 'fast-check'
import pg from 'pg'
import { expect, test } from 'vitest'
import { MessageBuffer } from '../../packages/pg/src/wire/message-buffer.js'

/** The bytes that pg itself writes for these messages. */
function writtenByPg(messages, kind = 'bind') {
  const written = []
  const connection = new pg.Connection({ stream: { writable: true, write: (bytes) => written.push(bytes) } })
  for (const message of messages) connection[kind](message)
  return Buffer.concat(written)
}

const text = fc.oneof(
  fc.string(),
  fc.string({ unit: 'binary', maxLength: 80, size: 'max' }),
  fc.constantFrom('\ud800', 'ÿ', '\u0100', 'x'.repeat(256), 'x'.repeat(257), 'é'.repeat(3_000)),
)
const bytes = fc.uint8Array({ maxLength: 3_000, size: 'max' }).map((array) => Buffer.from(array))
const binding = fc.record(
  {
    portal: fc.stringMatching(/^\w*$/),
    statement: fc.stringMatching(/^\w*$/),
    values: fc.array(fc.oneof(text, bytes, fc.constantFrom(null, undefined))),
    binary: fc.boolean(),
  },
  { requiredKeys: [] },
)

test('Bind has the bytes that pg writes, and later messages leave what was taken alone', () => {
  const buffer = new MessageBuffer()
  fc.assert(
    fc.property(fc.array(binding, { maxLength: 4 }), (bindings) => {
      for (const each of bindings) buffer.addBind(each)
      const taken = buffer.take()
      buffer.addBind({ values: ['later'] })
      buffer.truncate(0)
      expect(taken.equals(writtenByPg(bindings))).toBe(true)
    }),
    { seed: 17, numRuns: 200 },
  )
})

test('Query and Parse have the bytes that pg writes', () => {
  const buffer = new MessageBuffer()
  fc.assert(
    fc.property(text, (sql) => {
      buffer.addQuery(sql)
      expect(buffer.take().equals(writtenByPg([sql], 'query'))).toBe(true)
      buffer.addParse(sql)
      expect(buffer.take().equals(writtenByPg([{ text: sql }], 'parse'))).toBe(true)
    }),
    { seed: 17, numRuns: 200 },
  )
})

test('a statement may have 65,535 parameters', () => {
  const buffer = new MessageBuffer()
  const many = { values: Array.from({ length: 65_535 }, (_, index) => index), valueMapper: String }
  buffer.addBind(many)
  expect(buffer.take().equals(writtenByPg([many]))).toBe(true)
})
