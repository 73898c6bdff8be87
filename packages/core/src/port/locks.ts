import type { Row } from './statement.js'

/** Row lock modes, weakest first. */
export const rowLockModes = ['key share', 'share', 'no key update', 'update'] as const

/** Table lock modes, weakest first. */
export const tableLockModes = [
  'access share',
  'row share',
  'row exclusive',
  'share update exclusive',
  'share',
  'share row exclusive',
  'exclusive',
  'access exclusive',
] as const

/**
 * How strongly a row is locked, in PostgreSQL's words. From weakest to strongest: `'key share'`, `'share'`,
 * `'no key update'` and `'update'`. The first two can be held by several transactions at once.
 */
export type RowLockMode = (typeof rowLockModes)[number]

/** How strongly a table is locked, in PostgreSQL's words. */
export type TableLockMode = (typeof tableLockModes)[number]

/** The value of one key column. */
export type RowKeyPart = string | number | bigint | boolean | Date | Uint8Array

/** What a lock does when somebody else holds it. */
export type LockWait = 'wait' | 'nowait' | 'skip locked'

/** A group of locks for a driver to take together. txscope has already merged them and put them in order. */
export type LockStep = TableLockStep | AdvisoryLockStep | RowLockStep

/** A lock on one table, for a driver to take. */
export interface TableLockStep {
  /** Tells this step from the other kinds. */
  readonly kind: 'table'
  /** The table, as `[name]` or `[schema, name]`. */
  readonly table: readonly string[]
  /** How strongly to lock the table. */
  readonly mode: TableLockMode
  /** What to do if another transaction holds the lock. */
  readonly wait: LockWait
}

/** Advisory locks for a driver to take. */
export interface AdvisoryLockStep {
  /** Tells this step from the other kinds. */
  readonly kind: 'advisory'
  /** Signed 64-bit keys, distinct and ascending. Take them in this order. */
  readonly keys: readonly bigint[]
  /** Whether other shared holders may hold the locks at the same time. */
  readonly shared: boolean
  /** What to do if another transaction holds one of the locks. */
  readonly wait: LockWait
}

/** Rows of one table, to be locked in the database's own order of `columns`. Keys are never empty and may repeat. */
export interface RowLockStep {
  /** Tells this step from the other kinds. */
  readonly kind: 'row'
  /** The table, as `[name]` or `[schema, name]`. */
  readonly table: readonly string[]
  /** The names of the key columns. */
  readonly columns: readonly string[]
  /** The keys of the rows. Each has one value for each of `columns`. */
  readonly keys: readonly (readonly RowKeyPart[])[]
  /** How strongly to lock the rows. */
  readonly mode: RowLockMode
  /** What to do if another transaction holds one of the rows. */
  readonly wait: LockWait
}

/** A row that a driver has locked. Report each row once, even if several keys match it. */
export interface LockedRow {
  /** The row, with all its columns. */
  readonly row: Row
  /** The index in `RowLockStep.keys` of every key that the database matched to this row. */
  readonly positions: readonly number[]
}
