import { types } from 'node:util'
import * as z from 'zod/mini'
import { check, functionSchema } from '../check.js'
import { quick } from '../quick-schema.js'
import { LimitExceededError } from '../errors.js'
import { columnName, tableName } from '../row-schemas.js'
import { rowLockModes, tableLockModes, type RowKeyPart } from '../port/locks.js'
import type { RowDecoder } from './lock.js'

export const MAX_KEYS = 100_000

const DEFAULT_COLUMNS = ['id']
const DEFAULT_MODE = 'no key update'
const PLAIN_NAME = /^\w+$/

const nowait = z.optional(z.literal('nowait'))

const rowLockFields = z.strictObject({
  kind: z.literal('row'),
  table: tableName,
  keys: z.custom<readonly unknown[]>(Array.isArray, 'expected an array of keys'),
  key: z._default(
    z.union([columnName, z.array(columnName).check(z.minLength(1))], { error: 'expected a column, or a list of them' }),
    DEFAULT_COLUMNS,
  ),
  mode: z._default(z.enum(rowLockModes), DEFAULT_MODE),
  wait: z.optional(z.enum(['nowait', 'skip locked'])),
  required: z.optional(z.boolean()),
  decode: z.optional(functionSchema<RowDecoder>()),
})

const rowLock = z.pipe(
  rowLockFields,
  z.transform(({ kind, table, keys, key, mode, wait, required, decode }, { issues }) => {
    if (required && wait === 'skip locked') {
      const message = "a row that 'skip locked' leaves out would look missing, so use wait: 'nowait'"
      issues.push({ code: 'custom', input: required, path: ['required'], message })
      return z.NEVER
    }
    const columns = typeof key === 'string' ? [key] : key
    const tuples = [...keys].map((value): unknown[] => (Array.isArray(value) ? [...(value as unknown[])] : [value]))
    const bad = tuples.findIndex((tuple) => tuple.length !== columns.length || !tuple.every(isKeyPart))
    if (bad === -1) return { kind, table, columns, keys: tuples as RowKeyPart[][], mode, wait, required, decode }
    const part = 'a string, exact number, bigint, boolean, Date or Uint8Array'
    const message = columns.length === 1 ? `expected ${part}` : `expected ${columns.length} values, each ${part}`
    issues.push({ code: 'custom', input: keys, path: ['keys', bad], message })
    return z.NEVER
  }),
)

const advisoryLock = z.strictObject({
  kind: z.literal('advisory'),
  key: z.union([z.string(), z.int64()], { error: 'expected a string, or a bigint that fits in 64 signed bits' }),
  shared: z._default(z.boolean(), false),
  wait: nowait,
})

const tableLock = z.strictObject({
  kind: z.literal('table'),
  table: tableName,
  mode: z._default(z.enum(tableLockModes), 'exclusive'),
  wait: nowait,
})

const anyLock = z.discriminatedUnion('kind', [rowLock, advisoryLock, tableLock], {
  error: 'expected what rowLock(), advisoryLock() or tableLock() returns',
})

const locksSchema = quick(z.array(anyLock))

/** A lock that has been checked and copied, with its defaults filled in. */
export type CheckedLock = z.output<typeof locksSchema>[number]

export function checkLocks(locks: unknown, subject: string): readonly CheckedLock[] {
  const count = Array.isArray(locks) ? locks.reduce((sum: number, lock) => sum + keyCount(lock), 0) : 0
  if (count > MAX_KEYS) {
    throw new LimitExceededError(
      `One lock call may have ${MAX_KEYS} keys, and this one has ${count}. Work in batches, or take a tableLock().`,
    )
  }
  if (Array.isArray(locks) && locks.length === 1 && isBareRowLock(locks[0])) return [withDefaults(locks[0])]
  return check(locksSchema, locks, subject)
}

interface BareRowLock {
  readonly table: string
  readonly keys: readonly RowKeyPart[]
}

/** The commonest lock: `rowLock(table, keys)` with no options. The schema takes several times as long to pass it. */
function isBareRowLock(lock: unknown): lock is BareRowLock {
  if (typeof lock !== 'object' || lock === null || Object.getPrototypeOf(lock) !== Object.prototype) return false
  const { kind, table, keys } = lock as Record<string, unknown>
  if (kind !== 'row' || Object.keys(lock).length !== 3 || !Array.isArray(keys)) return false
  // Unlike `every`, `findIndex` visits holes.
  return typeof table === 'string' && PLAIN_NAME.test(table) && keys.findIndex((key) => !isKeyPart(key)) === -1
}

function withDefaults({ table, keys }: BareRowLock): CheckedLock {
  return {
    kind: 'row',
    table: [table],
    columns: DEFAULT_COLUMNS,
    keys: keys.map((key) => [key]),
    mode: DEFAULT_MODE,
    wait: undefined,
    required: undefined,
    decode: undefined,
  }
}

function keyCount(lock: unknown): number {
  const keys = (lock as { keys?: unknown } | undefined)?.keys
  return Array.isArray(keys) ? keys.length : 1
}

function isKeyPart(value: unknown): boolean {
  // A whole number past 2^53 has been rounded already, and would lock its neighbour's row.
  if (typeof value === 'number') return Math.abs(value) <= Number.MAX_SAFE_INTEGER
  if (typeof value !== 'object')
    return typeof value === 'string' || typeof value === 'bigint' || typeof value === 'boolean'
  // Not `instanceof`: under Jest, a date from `structuredClone` or a native module is another realm's.
  return types.isDate(value) ? !Number.isNaN(value.getTime()) : types.isUint8Array(value) || isObjectKey(value)
}

/** Whether it is a client's own identifier, which only a driver with `takesObjectKeys` can lock by. */
export function isObjectKey(value: unknown): value is { toHexString(): string } {
  return typeof (value as { toHexString?: unknown } | null)?.toHexString === 'function'
}
