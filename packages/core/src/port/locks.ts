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

/** How strongly a row is locked, in PostgreSQL's words. */
export type RowLockMode = (typeof rowLockModes)[number]

/** How strongly a table is locked, in PostgreSQL's words. */
export type TableLockMode = (typeof tableLockModes)[number]

/** The value of one key column. */
export type RowKeyPart = string | number | bigint | boolean | Date | Uint8Array

/** What a lock does when somebody else holds it. */
export type LockWait = 'wait' | 'nowait' | 'skip locked'

/** Locks that the core has merged and put in order, to be taken as one. A table is `[name]` or `[schema, name]`. */
export type LockStep = TableLockStep | AdvisoryLockStep | RowLockStep

/** One table, in one mode. */
export interface TableLockStep {
  readonly kind: 'table'
  readonly table: readonly string[]
  readonly mode: TableLockMode
  readonly wait: LockWait
}

/** Signed 64-bit keys, distinct and ascending, to be taken in that order. */
export interface AdvisoryLockStep {
  readonly kind: 'advisory'
  readonly keys: readonly bigint[]
  readonly shared: boolean
  readonly wait: LockWait
}

/** Rows of one table, to be locked in the database's own order of `columns`. Keys are never empty and may repeat. */
export interface RowLockStep {
  readonly kind: 'row'
  readonly table: readonly string[]
  readonly columns: readonly string[]
  /** One value for each column in each key. */
  readonly keys: readonly (readonly RowKeyPart[])[]
  readonly mode: RowLockMode
  readonly wait: LockWait
}

/** A locked row, reported once, with the index in `RowLockStep.keys` of every key that the database matched to it. */
export interface LockedRow {
  readonly row: Row
  readonly positions: readonly number[]
}
