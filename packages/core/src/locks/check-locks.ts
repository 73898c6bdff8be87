import { z } from 'zod'
import { check, functionSchema } from '../check.js'
import { LimitExceededError } from '../errors.js'
import { columnName, tableName } from '../row-schemas.js'
import { rowLockModes, tableLockModes, type RowKeyPart } from '../port/locks.js'
import type { RowDecoder } from './lock.js'

export const MAX_KEYS = 100_000

const nowait = z.literal('nowait').optional()

const rowLock = z
  .strictObject({
    kind: z.literal('row'),
    table: tableName,
    keys: z.custom<readonly unknown[]>(Array.isArray, 'expected an array of keys'),
    key: z
      .union([columnName, z.array(columnName).min(1)], { error: 'expected a column, or a list of them' })
      .default('id'),
    mode: z.enum(rowLockModes).default('no key update'),
    wait: z.enum(['nowait', 'skip locked']).optional(),
    required: z.boolean().optional(),
    decode: functionSchema<RowDecoder>().optional(),
  })
  .transform(({ kind, table, keys, key, mode, wait, required, decode }, context) => {
    if (required && wait === 'skip locked') {
      const message = "a row that 'skip locked' leaves out would look missing, so use wait: 'nowait'"
      context.addIssue({ code: 'custom', path: ['required'], message })
      return z.NEVER
    }
    const columns = typeof key === 'string' ? [key] : key
    const tuples = Array.from(keys).map((value): unknown[] =>
      Array.isArray(value) ? [...(value as unknown[])] : [value],
    )
    const bad = tuples.findIndex((tuple) => tuple.length !== columns.length || !tuple.every(isKeyPart))
    if (bad === -1) return { kind, table, columns, keys: tuples as RowKeyPart[][], mode, wait, required, decode }
    const part = 'a string, exact number, bigint, boolean, Date or Uint8Array'
    const message = columns.length === 1 ? `expected ${part}` : `expected ${columns.length} values, each ${part}`
    context.addIssue({ code: 'custom', path: ['keys', bad], message })
    return z.NEVER
  })

const advisoryLock = z.strictObject({
  kind: z.literal('advisory'),
  key: z.union([z.string(), z.int64()], { error: 'expected a string, or a bigint that fits in 64 signed bits' }),
  shared: z.boolean().default(false),
  wait: nowait,
})

const tableLock = z.strictObject({
  kind: z.literal('table'),
  table: tableName,
  mode: z.enum(tableLockModes).default('exclusive'),
  wait: nowait,
})

const anyLock = z.discriminatedUnion('kind', [rowLock, advisoryLock, tableLock], {
  error: 'expected what rowLock(), advisoryLock() or tableLock() returns',
})

const locksSchema = z.array(anyLock)

/** A lock that has been checked and copied, with its defaults filled in. */
export type CheckedLock = z.output<typeof locksSchema>[number]

export function checkLocks(locks: unknown, subject: string): readonly CheckedLock[] {
  const count = Array.isArray(locks) ? locks.reduce((sum: number, lock) => sum + keyCount(lock), 0) : 0
  if (count > MAX_KEYS) {
    throw new LimitExceededError(
      `One lock call may have ${MAX_KEYS} keys, and this one has ${count}. Work in batches, or take a tableLock().`,
    )
  }
  return check(locksSchema, locks, subject)
}

function keyCount(lock: unknown): number {
  const keys = (lock as { keys?: unknown } | undefined)?.keys
  return Array.isArray(keys) ? keys.length : 1
}

function isKeyPart(value: unknown): boolean {
  // A whole number past 2^53 has been rounded already, and would lock its neighbour's row.
  if (typeof value === 'number') return Math.abs(value) <= Number.MAX_SAFE_INTEGER
  if (value instanceof Date) return !Number.isNaN(value.getTime())
  return (
    typeof value === 'string' || typeof value === 'bigint' || typeof value === 'boolean' || value instanceof Uint8Array
  )
}
