import { InvalidOptionsError, LimitExceededError } from 'txscope'
import { z } from 'zod'

const MAX_NAME_BYTES = 255
const MAX_VALUE_BYTES = 1024 * 1024

/** A lone surrogate would be stored as U+FFFD, so two different names could become one. */
export const storableName = z
  .string()
  .regex(/^[^\0\p{Surrogate}]+$/u, 'expected a string that is not empty and has no NUL or lone surrogate')

/** Past this a timer fires at once. */
export const milliseconds = z
  .int()
  .min(1)
  .max(2 ** 31 - 1)

/** An age by the database's clock. Nothing is older than the cap, which every database can subtract. */
export const age = z
  .number()
  .min(0)
  .transform((ms) => Math.min(Math.ceil(ms), 1e14))

/** The schema of a function. */
export function callback<Fn>(): z.ZodType<Fn> {
  return z.custom<Fn>((value) => typeof value === 'function', 'expected a function')
}

/** Parses what a caller passed, or throws an `InvalidOptionsError` that names the bad part of `subject`. */
export function check<Schema extends z.ZodType>(schema: Schema, value: unknown, subject: string): z.output<Schema> {
  const result = schema.safeParse(value)
  if (result.success) return result.data
  const problems = result.error.issues.map(
    ({ path, message }) =>
      `${[subject, ...path.map(String)].join('.')} is not valid: ${message.replace(/^Invalid (input|option): /, '')}.`,
  )
  throw new InvalidOptionsError(problems.join(' '))
}

/** Throws unless a topic, key, name or id fits its column. */
export function checkNameSize(name: string, subject: string): void {
  checkSize(name, MAX_NAME_BYTES, subject, 'Use its hash.')
}

/** Returns an encoded payload, input or result, or throws if it is too large. */
export function checkValueSize(encoded: string, subject: string): string {
  checkSize(encoded, MAX_VALUE_BYTES, subject, 'Store the data elsewhere, and pass a reference to it.')
  return encoded
}

function checkSize(text: string, maxBytes: number, subject: string, remedy: string): void {
  const bytes = Buffer.byteLength(text)
  if (bytes > maxBytes)
    throw new LimitExceededError(`${subject} may have ${maxBytes} bytes, and has ${bytes}. ${remedy}`)
}
