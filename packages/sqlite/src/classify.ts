import type { ErrorKind } from 'txscope'
import { resultCode } from './result-code.js'

/** Each entry covers its extended codes, and the first that fits counts. */
const KINDS: readonly (readonly [code: string, ErrorKind])[] = [
  ['SQLITE_BUSY_SNAPSHOT', 'serialization'],
  ['SQLITE_BUSY', 'lock-unavailable'],
  ['SQLITE_LOCKED', 'lock-unavailable'],
  ['SQLITE_READONLY', 'read-only'],
  ['SQLITE_CONSTRAINT_PRIMARYKEY', 'unique-violation'],
  ['SQLITE_CONSTRAINT_ROWID', 'unique-violation'],
  ['SQLITE_CONSTRAINT_UNIQUE', 'unique-violation'],
  ['SQLITE_CONSTRAINT_FOREIGNKEY', 'foreign-key-violation'],
  ['SQLITE_CONSTRAINT_CHECK', 'check-violation'],
]

export function classify(error: unknown): ErrorKind | undefined {
  const code = resultCode(error)
  if (code === undefined) return undefined
  return KINDS.find(([prefix]) => code.startsWith(prefix))?.[1] ?? 'other'
}
