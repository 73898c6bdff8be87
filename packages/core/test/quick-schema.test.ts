import fc from 'fast-check'
import { expect, test } from 'vitest'
import * as z from 'zod/mini'
import { quick } from '../src/quick-schema.js'

const name = z.string().check(z.minLength(1), z.regex(/^[^.]*$/))
const inner = z.strictObject({ a: name, b: z._default(z.int().check(z.gte(0)), 7), c: z.optional(z.boolean()) })
const halved = z.transform((value: number, { issues }) => {
  if (value === 3) issues.push({ code: 'custom', input: value, message: 'is odd' })
  return value / 2
})

const fields = {
  name,
  inner,
  longName: z.string().check(z.minLength(2)),
  names: z.array(name).check(z.minLength(1)),
  range: z.number().check(z.gt(0), z.lte(3)),
  below: z.number().check(z.lt(3)),
  halved: z.pipe(z.number(), halved),
  either: z.union([z.literal(Infinity), z.enum(['a', '']), inner, z.int64()]),
  refined: z.unknown().check(z.refine((value) => value !== null)),
  date: z.instanceof(Date),
  record: z.record(name, z.number()),
  defaulted: z.optional(z._default(z.boolean(), true)),
}

class Inherits {
  get a(): string {
    return 'a'
  }
}

const hidden = Object.defineProperty({ a: 'a' }, 'c', { value: true })
const leaf = fc.constantFrom<unknown>(
  ...[undefined, null, true, '', 'a', 'ab', 'a.b', '😀', -1, 0, 1.5, 3, 4, NaN, Infinity, 2 ** 53, 1n, 2n ** 63n],
  ...[new Date(0), new Inherits(), hidden],
)
const object = fc.dictionary(fc.constantFrom('a', 'b', 'c', 'd'), leaf, { maxKeys: 2 })
const value = fc.oneof(leaf, object, fc.array(leaf, { maxLength: 2 }))

test.for(Object.entries(fields))('the short cut gives what zod gives for %s, alone and as a field', ([, field]) => {
  const outcome = ({ data, error }: { data?: unknown; error?: { issues: unknown } }) => ({
    data,
    issues: error?.issues,
  })
  for (const schema of [field, z.strictObject({ a: field }), z.strictObject({ a: z.optional(field) })]) {
    const short = quick(schema)
    const input = schema === field ? value : fc.record({ a: value }, { requiredKeys: [] })
    fc.assert(
      fc.property(input, (given) => {
        expect(outcome(short.safeParse(given))).toStrictEqual(outcome(schema.safeParse(given)))
      }),
      { numRuns: 300, seed: 1 },
    )
  }
})
