import { en } from 'zod/locales'
import * as z from 'zod/mini'
import { InvalidOptionsError } from './errors.js'

/** What `check` needs of a schema. One from any copy of zod has it. */
export interface Schema<Output> {
  /** Returns the parsed value, or the issues that were found. It does not throw. */
  safeParse(
    value: unknown,
  ):
    | { readonly success: true; readonly data: Output }
    | { readonly success: false; readonly error: { readonly issues: readonly SchemaIssue[] } }
}

/** One thing that a schema found wrong, as zod reports it. */
export interface SchemaIssue {
  /** The kind of issue, such as `'invalid_type'`. */
  readonly code?: string | undefined
  /** The keys that lead from the checked value to the bad part. */
  readonly path: readonly PropertyKey[]
  /** What is wrong with that part. */
  readonly message: string
  /** The unknown keys, if `code` is `'unrecognized_keys'`. */
  readonly keys?: readonly string[] | undefined
  /** The issues of each branch, if `code` is `'invalid_union'`. */
  readonly errors?: readonly (readonly SchemaIssue[])[] | undefined
}

/** The longest delay that a timer can take, in milliseconds. With a longer one, Node's timers fire at once. */
export const MAX_TIMER_MS: number = 2 ** 31 - 1

/** The schema of a function. Its parameters and result are taken on trust. */
export function functionSchema<Fn = (...args: never[]) => unknown>(): z.ZodMiniType<Fn> {
  return z.custom<Fn>((value) => typeof value === 'function', 'expected a function')
}

/** Pass this as in `z.strictObject(shape, optionErrors)`. The error for an unknown key then lists the known ones. */
export const optionErrors = {
  error({ keys, inst }: { readonly code?: string; readonly keys?: unknown; readonly inst?: unknown }): string {
    if (!Array.isArray(keys)) return 'must be an object'
    const unknown = keys.map((key) => JSON.stringify(key)).join(' or ')
    return `has no option ${unknown}. It takes ${Object.keys((inst as { shape: object }).shape).join(', ')}`
  },
}

// The core uses zod/mini, which is a third of zod's size in a bundle, and has no messages until it is given some.
if (!z.config().localeError) z.config(en())

/**
 * Checks a caller's value against a zod schema, and returns the parsed value. `subject` names the value in the error:
 * `options.pollMs is not valid: expected number, received string.` A schema's own error text that starts with "must" or
 * "has" follows the name directly: `options.table must be a name.`
 *
 * Make a schema once and keep it, because making one costs far more than using it.
 *
 * @throws `InvalidOptionsError` with one sentence for each bad part.
 * @example
 * const schema = z.strictObject({ table: z.string('must be a name'), pollMs: z.int().default(1_000) }, optionErrors)
 * const { table, pollMs } = check(schema, options, 'options')
 */
export function check<Output>(schema: Schema<Output>, value: unknown, subject: string): Output {
  const result = schema.safeParse(value)
  if (result.success) return result.data
  const known = Object.keys((schema as { shape?: object }).shape ?? {})
  throw new InvalidOptionsError(result.error.issues.map((issue) => explain(issue, subject, known)).join(' '))
}

/**
 * Checks that `value` is a function. `subject` names the call that needs one, such as `'txm.wrap()'`.
 *
 * @throws `InvalidOptionsError` if it is not.
 */
export function checkFunction(value: unknown, subject: string): void {
  if (typeof value === 'function') return
  throw new InvalidOptionsError(`${subject} needs a function, but got ${describe(value)}.`)
}

function describe(value: unknown): string {
  if (value instanceof Promise) return 'a promise, whose work has already started'
  const isQuery = typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === 'function'
  return isQuery ? 'a query. Write () => before it' : `a value of type ${typeof value}`
}

function explain(issue: SchemaIssue, subject: string, known: readonly string[]): string {
  const path =
    subject + issue.path.map((part) => (typeof part === 'number' ? `[${part}]` : `.${String(part)}`)).join('')
  // Of a union's branches, the one that got past the value's type knows best what is wrong.
  const inside = issue.errors?.flat().find(({ path }) => path.length > 0)
  if (inside) return explain(inside, path, [])
  if (/^(must|has) /.test(issue.message)) return `${path} ${issue.message}.`
  if (issue.code === 'unrecognized_keys' && issue.keys) {
    return issue.keys.map((key) => unknownKey(path, key, issue.path.length === 0 ? known : [])).join(' ')
  }
  return `${path} is not valid: ${issue.message.replace(/^Invalid (input|option): /, '')}.`
}

function unknownKey(path: string, key: string, known: readonly string[]): string {
  const stem = key.slice(0, 4).toLowerCase()
  const meant = known.filter((name) => name.toLowerCase().startsWith(stem)).map((name) => `"${name}"`)
  return `${path} has the unknown key ${JSON.stringify(key)}.${meant.length > 0 ? ` Did you mean ${meant.join(' or ')}?` : ''}`
}
