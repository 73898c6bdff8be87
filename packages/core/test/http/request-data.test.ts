import { Readable } from 'node:stream'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { copyBody } from '../../src/http/copy-body.js'
import { fingerprint as inspect } from '../../src/http/fingerprint.js'
import { checkIfMatch, etag } from '../../src/http/preconditions.js'
import { RequestBody } from '../../src/http/node/request-body.js'

const fingerprint = (data) => inspect(data).digest

const seeded = { seed: 5, numRuns: 200 }
const deep = () => JSON.parse('['.repeat(100_000) + ']'.repeat(100_000))

describe('a copy of a body', () => {
  test('is equal, and shares no object with it', () => {
    const objectsIn = (value) => (value instanceof Object ? [value, ...Object.values(value).flatMap(objectsIn)] : [])
    const property = fc.property(fc.json(), (json) => {
      const body = JSON.parse(json)
      const copy = copyBody(body)
      expect(copy).toEqual(body)
      expect(objectsIn(copy).filter((object) => objectsIn(body).includes(object))).toEqual([])
    })
    fc.assert(property, seeded)
  })

  test('keeps "__proto__" a key, cycles closed and Buffers apart', () => {
    const body = Object.assign(JSON.parse('{"__proto__":{"admin":true}}'), { bytes: Buffer.from('a') })
    body.self = body
    const copy = copyBody(body)
    body.bytes.fill('b')
    expect([copy.admin, Object.keys(copy)[0], copy.self === copy, String(copy.bytes)]).toEqual([
      undefined,
      '__proto__',
      true,
      'a',
    ])
  })

  test('has maps and sets of its own, in their order', () => {
    const item = { count: 1 }
    const body = { tags: new Set(['b', item, 'a']), byId: new Map([[1, item]]) }
    const copy = copyBody(body)
    body.tags.delete('a')
    body.byId.clear()
    item.count++
    expect([[...copy.tags], [...copy.byId]]).toEqual([['b', { count: 1 }, 'a'], [[1, { count: 1 }]]])
    expect(copy.tags.has(copy.byId.get(1))).toBe(true)
  })

  test('can nest as deeply as JSON.parse allows, and so can a fingerprint', () => {
    expect(fingerprint(copyBody(deep()))).toBe(fingerprint(deep()))
  })
})

describe('a fingerprint', () => {
  test('never changes, since it is stored', () => {
    expect(fingerprint(['POST', '/a', { b: [1, 'c', null, new Date(0)], a: Buffer.from('d') }])).toMatchInlineSnapshot(
      `"8kb23XI-WvUy7P7AIVtFpHkoG7EQ9uUUSIw1WOQIEL8"`,
    )
  })

  test('tells different data apart', () => {
    const values = [
      1,
      '1',
      [1],
      [[1]],
      [[], 1],
      [[1], []],
      { 1: 1 },
      [1, 1],
      {},
      [],
      '',
      null,
      undefined,
      'a;',
      ['a', ''],
    ]
    expect(new Set(values.map(fingerprint)).size).toBe(values.length)
  })
})

test("a streamed form's digest depends on neither its boundary nor its chunks", async () => {
  const digest = (boundary, content, size) => {
    const bytes = Buffer.from(`--${boundary}\r\n\r\n${content}\r\n--${boundary}--`)
    const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, n) =>
      bytes.subarray(n * size, (n + 1) * size),
    )
    const headers = { 'content-type': `multipart/form-data; boundary=${boundary}`, 'content-length': bytes.length }
    return new RequestBody(Object.assign(Readable.from(chunks), { headers }), undefined).startDigest()()
  }
  const property = fc.asyncProperty(fc.string(), fc.integer({ min: 1, max: 40 }), async (content, size) => {
    const expected = await digest('first-boundary', content, 1000)
    expect(await digest('another-longer-boundary', content, size)).toBe(expected)
    expect(await digest('first-boundary', `${content}!`, size)).not.toBe(expected)
  })
  await fc.assert(property, seeded)
})

describe('an ETag', () => {
  test('is a valid header for any version, and matches that version', () => {
    const property = fc.property(fc.oneof(fc.string({ unit: 'binary' }), fc.integer(), fc.bigInt()), (version) => {
      expect(etag(version)).toMatch(/^"[\x21\x23-\x7e]*"$/)
      checkIfMatch({ headers: { 'if-match': `"other", ${etag(version)}` } }, version)
    })
    fc.assert(property, seeded)
  })

  test('is refused for a version that was not selected', () => {
    expect(() => etag(undefined)).toThrow('Was it selected?')
  })

  test('is not matched by * where there is no row', () => {
    expect(() => checkIfMatch({ headers: { 'if-match': '*' } }, undefined)).toThrow(
      expect.objectContaining({ status: 412 }),
    )
  })
})
