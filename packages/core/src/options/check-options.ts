import { z } from 'zod'
import { check, functionSchema, MAX_TIMER_MS } from '../check.js'
import { knownErrorKinds } from '../classify.js'
import { InvalidOptionsError, LimitExceededError } from '../errors.js'
import { checkLocks, type CheckedLock } from '../locks/check-locks.js'
import { isolationLevels, isolationNamed } from '../isolation.js'
import { propagations, type IdempotencyKey } from './options.js'

const MAX_KEY_BYTES = 255

export const NO_LOCKS_ON_REPLICA = 'A lock on a replica keeps no writer out. Leave replica out, or set it to false.'

const delay = z.number().min(0).max(MAX_TIMER_MS)
const serverLimit = delay.positive().transform(Math.ceil)
const orInfinity = <Schema extends z.ZodType<number>>(schema: Schema, range: string): z.ZodType<number> =>
  z.union([z.literal(Infinity), schema], { error: `expected ${range}, or Infinity` })

/** A lone surrogate would be stored as U+FFFD, so two different keys could become one. */
const storableText = z.string().refine((text) => !/[\0\p{Surrogate}]/u.test(text), 'expected no NUL or lone surrogate')

const isolation = z
  .string()
  .transform(isolationNamed)
  .pipe(
    z.enum(isolationLevels, { error: `expected one of ${isolationLevels.map((level) => `'${level}'`).join(', ')}` }),
  )

const retry = z.strictObject({
  maxAttempts: orInfinity(z.int().min(1), 'a whole number from 1').optional(),
  baseDelayMs: delay.optional(),
  maxDelayMs: delay.optional(),
  on: z.array(z.enum(knownErrorKinds)).optional(),
})

const idempotencyKey = z.strictObject({
  key: storableText.min(1),
  namespace: storableText.optional(),
  fingerprint: storableText.optional(),
  // Not in `IdempotencyKey`: it is for the HTTP policy, which can tell more from a stored result than from a fingerprint.
  isSameAs: functionSchema<(stored: unknown) => boolean>().optional(),
})

const setting = z.union([storableText, z.number(), z.bigint(), z.boolean()], {
  error: 'expected a string, number, bigint or boolean',
})

const schema = z.strictObject({
  name: z.string().min(1).optional(),
  isolation: isolation.optional(),
  readOnly: z.boolean().optional(),
  replica: z.literal(['any', 'fresh', false], { error: "expected 'any', 'fresh' or false" }).optional(),
  deferrable: z.boolean().optional(),
  propagation: z.enum(propagations).optional(),
  locks: z
    .unknown()
    .transform((locks): readonly CheckedLock[] => checkLocks(locks, 'options.locks'))
    .optional(),
  retry: z.union([z.boolean(), retry], { error: 'expected false, or an object' }).optional(),
  timeoutMs: orInfinity(delay.positive(), `milliseconds above 0 and up to ${MAX_TIMER_MS}`).optional(),
  commitGraceMs: orInfinity(delay, `milliseconds from 0 to ${MAX_TIMER_MS}`).optional(),
  signal: z.instanceof(AbortSignal, { error: 'expected an AbortSignal' }).optional(),
  lockTimeoutMs: serverLimit.optional(),
  statementTimeoutMs: serverLimit.optional(),
  idleTimeoutMs: serverLimit.optional(),
  settings: z.record(storableText.min(1), setting).optional(),
  deferConstraints: z
    .union([z.boolean(), z.array(storableText.min(1))], { error: 'expected true, or a list of names' })
    .optional(),
  idempotencyKey: z
    .union([z.boolean(), storableText.min(1).transform((key): IdempotencyKey => ({ key })), idempotencyKey], {
      error: 'expected true, a string that is not empty and has no NUL or lone surrogate, or { key }',
    })
    .optional(),
  maxResultBytes: orInfinity(z.int().min(0), 'a number of bytes').optional(),
})

/** The options that were written on one call, checked and copied. No default has been filled in. */
export type CheckedOptions = Readonly<z.output<typeof schema>>

export const optionNames: readonly string[] = Object.keys(schema.shape)

export const noOptions: CheckedOptions = {}

export function checkOptions(options: unknown, subject = 'options'): CheckedOptions {
  if (options === undefined) return noOptions
  if (typeof options === 'function') {
    throw new InvalidOptionsError(
      `${subject} must be an object, not a function. Options come before a scope's function.`,
    )
  }
  const checked = check(schema, options, subject)
  const { idempotencyKey: key, readOnly } = checked
  if (key && readOnly) throw readOnlyKeyError()
  if (checked.replica && checked.locks?.length)
    throw new InvalidOptionsError(`${subject} has replica and locks. ${NO_LOCKS_ON_REPLICA}`)
  if (typeof key === 'object') {
    checkLength(key.key, 'An idempotency key')
    checkLength(key.namespace ?? '', "An idempotency key's namespace")
  }
  return checked
}

export function checkDefaults(defaults: unknown): CheckedOptions {
  const checked = checkOptions(defaults, 'defaults')
  if (typeof checked.idempotencyKey === 'object') {
    throw new InvalidOptionsError(
      "defaults.idempotencyKey cannot be a given key: every scope would get the first one's result. " +
        'Give the key to each call, or use true.',
    )
  }
  return checked
}

export function readOnlyKeyError(): InvalidOptionsError {
  return new InvalidOptionsError(
    'idempotencyKey cannot go with readOnly, because the key is written in the transaction. Leave one of them out.',
  )
}

function checkLength(text: string, subject: string): void {
  const bytes = Buffer.byteLength(text)
  if (bytes <= MAX_KEY_BYTES) return
  throw new LimitExceededError(`${subject} may have ${MAX_KEY_BYTES} bytes, and this one has ${bytes}. Use its hash.`)
}
