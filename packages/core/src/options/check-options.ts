import * as z from 'zod/mini'
import { check, functionSchema, MAX_TIMER_MS } from '../check.js'
import { quick } from '../quick-schema.js'
import { knownErrorKinds } from '../classify.js'
import { InvalidOptionsError, LimitExceededError } from '../errors.js'
import { checkLocks, type CheckedLock } from '../locks/check-locks.js'
import { isolationLevels, isolationNamed } from '../isolation.js'
import { propagations, type IdempotencyKey } from './options.js'
import { Aborter } from '../time/aborter.js'

const MAX_KEY_BYTES = 255

export const NO_LOCKS_ON_REPLICA = 'A lock on a replica keeps no writer out. Leave replica out, or set it to false.'

const delay = z.number().check(z.gte(0), z.lte(MAX_TIMER_MS))
const positiveDelay = delay.check(z.gt(0))
const serverLimit = z.pipe(
  positiveDelay,
  z.transform((ms) => Math.ceil(ms)),
)
const orInfinity = (schema: z.ZodMiniType<number>, range: string): z.ZodMiniType<number> =>
  z.union([z.literal(Infinity), schema], { error: `expected ${range}, or Infinity` })

/** A lone surrogate would be stored as U+FFFD, so two different keys could become one. */
const storableText = z
  .string()
  .check(z.refine((text) => !/[\0\p{Surrogate}]/u.test(text), 'expected no NUL or lone surrogate'))
const storableName = storableText.check(z.minLength(1))

const isolation = z.pipe(
  z.pipe(z.string(), z.transform(isolationNamed)),
  z.enum(isolationLevels, { error: `expected one of ${isolationLevels.map((level) => `'${level}'`).join(', ')}` }),
)

const locks = z.pipe(
  z.unknown(),
  z.transform((list): readonly CheckedLock[] => checkLocks(list, 'options.locks')),
)

const retry = z.strictObject({
  maxAttempts: z.optional(orInfinity(z.int().check(z.gte(1)), 'a whole number from 1')),
  baseDelayMs: z.optional(delay),
  maxDelayMs: z.optional(delay),
  on: z.optional(z.array(z.enum(knownErrorKinds))),
})

const keyAlone = z.pipe(
  storableName,
  z.transform((key): IdempotencyKey => ({ key })),
)

const idempotencyKey = z.strictObject({
  key: storableName,
  namespace: z.optional(storableText),
  fingerprint: z.optional(storableText),
  // Not in `IdempotencyKey`: it is for the HTTP policy, which can tell more from a stored result than from a fingerprint.
  isSameAs: z.optional(functionSchema<(stored: unknown) => boolean>()),
})

const setting = z.union([storableText, z.number(), z.bigint(), z.boolean()], {
  error: 'expected a string, number, bigint or boolean',
})

/** The HTTP adapters pass an `Aborter`. */
const signal = z.custom<AbortSignal | Aborter>(
  (value) => Aborter.is(value) || value instanceof AbortSignal,
  'expected an AbortSignal',
)

const fields = {
  name: z.optional(z.string().check(z.minLength(1))),
  isolation: z.optional(isolation),
  readOnly: z.optional(z.boolean()),
  replica: z.optional(z.literal(['any', 'fresh', false], { error: "expected 'any', 'fresh' or false" })),
  deferrable: z.optional(z.boolean()),
  propagation: z.optional(z.enum(propagations)),
  locks: z.optional(locks),
  retry: z.optional(z.union([z.boolean(), retry], { error: 'expected false, or an object' })),
  timeoutMs: z.optional(orInfinity(positiveDelay, `milliseconds above 0 and up to ${MAX_TIMER_MS}`)),
  commitGraceMs: z.optional(orInfinity(delay, `milliseconds from 0 to ${MAX_TIMER_MS}`)),
  signal: z.optional(signal),
  lockTimeoutMs: z.optional(serverLimit),
  statementTimeoutMs: z.optional(serverLimit),
  idleTimeoutMs: z.optional(serverLimit),
  settings: z.optional(z.record(storableName, setting)),
  deferConstraints: z.optional(
    z.union([z.boolean(), z.array(storableName)], { error: 'expected true, or a list of names' }),
  ),
  idempotencyKey: z.optional(
    z.union([z.boolean(), keyAlone, idempotencyKey], {
      error: 'expected true, a string that is not empty and has no NUL or lone surrogate, or { key }',
    }),
  ),
  maxResultBytes: z.optional(orInfinity(z.int().check(z.gte(0)), 'a number of bytes')),
  commitOn: z.optional(functionSchema<(error: unknown) => boolean>()),
}

const schema = quick(z.strictObject(fields))

/** The options that were written on one call, checked and copied. No default has been filled in. */
export type CheckedOptions = Readonly<z.output<typeof schema>>

export const optionNames: readonly string[] = Object.keys(fields)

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
    if (checked.commitOn) throw commitOnKeyError()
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

function commitOnKeyError(): InvalidOptionsError {
  return new InvalidOptionsError(
    'commitOn cannot go with a given idempotencyKey, because an error cannot be stored for a replay. ' +
      'Return a value, and throw outside the scope.',
  )
}

function checkLength(text: string, subject: string): void {
  const bytes = Buffer.byteLength(text)
  if (bytes <= MAX_KEY_BYTES) return
  throw new LimitExceededError(`${subject} may have ${MAX_KEY_BYTES} bytes, and this one has ${bytes}. Use its hash.`)
}
