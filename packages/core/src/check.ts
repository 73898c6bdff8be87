import { z } from 'zod'
import { InvalidOptionsError } from './errors.js'

/** Most checks are made on every call, so each schema is compiled at its first use. */
const compiled = new WeakMap<z.ZodType, z.ZodType>()

/** Parses what a caller passed, or throws an `InvalidOptionsError` that names the bad part of `subject`. */
export function check<Schema extends z.ZodType>(schema: Schema, value: unknown, subject: string): z.output<Schema> {
  if (!compiled.has(schema)) compiled.set(schema, z.compile(schema))
  const result = (compiled.get(schema) as Schema).safeParse(value)
  if (result.success) return result.data
  const known = schema instanceof z.ZodObject ? Object.keys(schema.shape) : []
  throw new InvalidOptionsError(result.error.issues.map((issue) => explain(issue, subject, known)).join(' '))
}

/** Throws unless `value` can be called. */
export function checkFunction(value: unknown, subject: string): void {
  if (typeof value === 'function') return
  const got = value instanceof Promise ? 'a promise, whose work has already started' : `a value of type ${typeof value}`
  throw new InvalidOptionsError(`${subject} needs a function, but got ${got}.`)
}

function explain(issue: z.core.$ZodIssue, subject: string, known: readonly string[]): string {
  const path =
    subject + issue.path.map((part) => (typeof part === 'number' ? `[${part}]` : `.${String(part)}`)).join('')
  if (issue.code === 'unrecognized_keys') {
    return issue.keys.map((key) => unknownKey(path, key, issue.path.length === 0 ? known : [])).join(' ')
  }
  // Of a union's branches, the one that got past the value's type knows best what is wrong.
  const inside = issue.code === 'invalid_union' ? issue.errors.flat().find(({ path }) => path.length > 0) : undefined
  if (inside) return explain(inside, path, [])
  return `${path} is not valid: ${issue.message.replace(/^Invalid (input|option): /, '')}.`
}

function unknownKey(path: string, key: string, known: readonly string[]): string {
  const stem = key.slice(0, 4).toLowerCase()
  const meant = known.filter((name) => name.toLowerCase().startsWith(stem)).map((name) => `"${name}"`)
  return `${path} has the unknown key ${JSON.stringify(key)}.${meant.length > 0 ? ` Did you mean ${meant.join(' or ')}?` : ''}`
}
