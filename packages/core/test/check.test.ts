import { createRequire } from 'node:module'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { check, functionSchema, MAX_TIMER_MS, optionErrors } from '../src/check.js'

const timerMsSchema = z.number().positive().max(MAX_TIMER_MS)
import { InvalidOptionsError } from '../src/index.js'

// zod's CommonJS build shares no class with its ES module build.
const secondCopy = createRequire(import.meta.url)('zod')

describe.each([
  ["the core's zod", z],
  ['a second copy of zod', secondCopy],
  ['zod 3', createRequire(import.meta.url)('zod/v3')],
])('a schema of %s', (_, zod) => {
  const schema = zod.object({ pollMs: zod.number().default(5), names: zod.array(zod.string()).optional() }).strict()

  test('gives its output', () => {
    expect(check(schema, {}, 'options')).toEqual({ pollMs: 5 })
  })

  test('names the bad part', () => {
    expect(() => check(schema, { names: ['a', 1] }, 'options')).toThrow(InvalidOptionsError)
    expect(() => check(schema, { names: ['a', 1] }, 'options')).toThrow('options.names[1] is not valid: ')
  })

  test('suggests the key that was meant', () => {
    expect(() => check(schema, { poll: 1 }, 'options')).toThrow(
      'options has the unknown key "poll". Did you mean "pollMs"?',
    )
  })
})

test('the shared schemas work inside those of a second copy of zod', () => {
  expect(secondCopy.ZodObject).not.toBe(z.ZodObject)
  const schema = secondCopy.strictObject({ run: functionSchema(), pollMs: timerMsSchema.default(5) })
  expect(check(schema, { run: Date }, 'options')).toEqual({ run: Date, pollMs: 5 })
  expect(() => check(schema, { run: 1 }, 'options')).toThrow('options.run is not valid: expected a function.')
})

test.each([
  [null, 'options must be an object.'],
  [{ table: 1 }, 'options.table must be a name.'],
  [{ tabel: 'a' }, 'options has no option "tabel". It takes table, pollMs.'],
])('error text that starts with "must" or "has" follows the name: %j', (options, message) => {
  const schema = z.strictObject(
    { table: z.string('must be a name').optional(), pollMs: timerMsSchema.optional() },
    optionErrors,
  )
  expect(() => check(schema, options, 'options')).toThrow(new InvalidOptionsError(message))
})
