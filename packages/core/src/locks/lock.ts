import type { RowKeyPart, RowLockMode, TableLockMode } from '../port/locks.js'

/** A row's key: a value, or a tuple where `key` lists several columns. */
export type RowKey = RowKeyPart | readonly RowKeyPart[]

/** Options of {@link rowLock}. */
export interface RowLockOptions {
  /** The key column, or a list of them. Default: `'id'`. */
  readonly key?: string | readonly string[] | undefined
  /** Default: `'no key update'`, which lets others insert rows that refer to these. */
  readonly mode?: RowLockMode | undefined
  /** Fail at once, or leave out the rows that others hold. Default: wait. */
  readonly wait?: 'nowait' | 'skip locked' | undefined
  /**
   * Gives exactly one row for each key, repeats too. A key with no row is a `RowNotFoundError`. Default: such a key is
   * left out, so the rows after it move up.
   */
  readonly required?: boolean | undefined
}

/** Options of a {@link rowLock} whose rows must all exist. A skipped row could not be told from a missing one. */
export interface RequiredRowLockOptions extends RowLockOptions {
  readonly required: true
  readonly wait?: 'nowait' | undefined
}

/** Options of {@link advisoryLock}. */
export interface AdvisoryLockOptions {
  /** Shared holders run together, and keep an exclusive one out. */
  readonly shared?: boolean | undefined
  readonly wait?: 'nowait' | undefined
}

/** Options of {@link tableLock}. */
export interface TableLockOptions {
  /** Default: `'exclusive'`, which lets plain reads go on. */
  readonly mode?: TableLockMode | undefined
  readonly wait?: 'nowait' | undefined
}

/** See {@link RowLock.decode}. */
export type RowDecoder = (rows: Record<string, unknown>[]) => readonly unknown[] | Promise<readonly unknown[]>

declare const rowType: unique symbol
declare const rowsType: unique symbol

/** A lock on rows of type `Row`. */
export interface RowLock<Row = Record<string, unknown>> extends RowLockOptions {
  readonly kind: 'row'
  readonly table: string
  readonly keys: readonly RowKey[]
  /** For an ORM's helper: turns the database's rows into the ORM's own, in the scope that takes the lock. */
  readonly decode?: RowDecoder | undefined
  /** Carries the type of the locked rows; never present at run time. */
  readonly [rowType]?: Row
}

/** A lock that gives `Rows`: one row for each of its keys. */
export interface RequiredRowLock<Rows extends readonly unknown[] = Record<string, unknown>[]> extends RowLock<
  Rows[number]
> {
  readonly required: true
  /** Carries the type of the locked rows; never present at run time. */
  readonly [rowsType]: Rows
}

/** A `Row` for each of `Keys`: a tuple if they are one. */
export type RowForEach<Keys extends readonly unknown[], Row> = { -readonly [Index in keyof Keys]: Row }

/** A lock on a name that the application gives meaning to. */
export interface AdvisoryLock extends AdvisoryLockOptions {
  readonly kind: 'advisory'
  readonly key: string | bigint
}

/** A lock on a whole table. */
export interface TableLock extends TableLockOptions {
  readonly kind: 'table'
  readonly table: string
}

/** A plain value that describes a lock. It is checked where it is used. */
export type Lock = RowLock<unknown> | AdvisoryLock | TableLock

/** The rows that a list of locks gives: one array for each lock. */
export type Locked<Locks extends readonly Lock[]> = {
  -readonly [Index in keyof Locks]: Locks[Index] extends RequiredRowLock<infer Rows>
    ? KnownRows<Rows>
    : RowOf<Locks[Index]>[]
}

type KnownRows<Rows> = { [Index in keyof Rows]: unknown extends Rows[Index] ? Record<string, unknown> : Rows[Index] }

type RowOf<L> = L extends RowLock<infer Row> ? (unknown extends Row ? Record<string, unknown> : Row) : never

// TypeScript infers no type argument once one is given, so short lists of keys have signatures of their own.
/**
 * Locks one row for each key, in the order in which the database sorts them. `table` may be `'schema.table'`. The scope
 * fails with `RowNotFoundError` if a key has no row.
 *
 * @example
 * await txm.run({ locks: [rowLock<Account>('accounts', [from, to], { required: true })] }, async (tx) => {
 *   const [[source, target]] = tx.locked
 * })
 */
export function rowLock<Row = Record<string, unknown>>(
  table: string,
  keys: readonly [RowKey],
  options: RequiredRowLockOptions,
): RequiredRowLock<[Row]>
/** Locks one row for each key. The scope fails with `RowNotFoundError` if a key has no row. */
export function rowLock<Row = Record<string, unknown>>(
  table: string,
  keys: readonly [RowKey, RowKey],
  options: RequiredRowLockOptions,
): RequiredRowLock<[Row, Row]>
/** Locks one row for each key. The scope fails with `RowNotFoundError` if a key has no row. */
export function rowLock<Row = Record<string, unknown>>(
  table: string,
  keys: readonly [RowKey, RowKey, RowKey],
  options: RequiredRowLockOptions,
): RequiredRowLock<[Row, Row, Row]>
/** Locks one row for each key. The scope fails with `RowNotFoundError` if a key has no row. */
export function rowLock<Row = Record<string, unknown>>(
  table: string,
  keys: readonly [RowKey, RowKey, RowKey, RowKey],
  options: RequiredRowLockOptions,
): RequiredRowLock<[Row, Row, Row, Row]>
/** Locks one row for each key. The scope fails with `RowNotFoundError` if a key has no row. */
export function rowLock<Row = Record<string, unknown>, const Keys extends readonly RowKey[] = readonly RowKey[]>(
  table: string,
  keys: Keys,
  options: RequiredRowLockOptions,
): RequiredRowLock<RowForEach<Keys, Row>>
/**
 * Locks the rows with these keys, in the order in which the database sorts them. `table` may be `'schema.table'`. A key
 * with no row is left out of the result, so pass `required: true` to take the rows by position.
 *
 * @example
 * await txm.run({ locks: [rowLock<Order>('orders', ids)] }, (tx) => ship(tx.locked[0]))
 */
export function rowLock<Row = Record<string, unknown>>(
  table: string,
  keys: readonly RowKey[],
  options?: RowLockOptions,
): RowLock<Row>
export function rowLock(table: string, keys: readonly RowKey[], options?: RowLockOptions): RowLock<unknown> {
  return { ...options, kind: 'row', table, keys }
}

/**
 * Locks a name. A bigint is used as it is. A string stands for the first 8 bytes of the SHA-256 of its UTF-8, read as
 * a signed big-endian integer; that function will never change.
 */
export function advisoryLock(key: string | bigint, options?: AdvisoryLockOptions): AdvisoryLock {
  return { ...options, kind: 'advisory', key }
}

/** Locks a whole table. `table` may be `'schema.table'`. */
export function tableLock(table: string, options?: TableLockOptions): TableLock {
  return { ...options, kind: 'table', table }
}
