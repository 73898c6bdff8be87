import type { RowKeyPart, RowLockMode, TableLockMode } from '../port/locks.js'

/** The key of one row: a value, or a list of values if the lock's `key` option names several columns. */
export type RowKey = RowKeyPart | readonly RowKeyPart[]

/** Options of {@link rowLock}. */
export interface RowLockOptions {
  /** The column that the keys are values of, or a list of columns. Default: `'id'`, and on MongoDB `'_id'`. */
  readonly key?: string | readonly string[] | undefined
  /**
   * How strongly the rows are locked. Default: `'no key update'`, which keeps other writers out. On PostgreSQL it still
   * lets others insert rows that refer to these.
   */
  readonly mode?: RowLockMode | undefined
  /**
   * What to do if another transaction holds a row. `'nowait'` fails at once with `LockUnavailableError`, and
   * `'skip locked'` leaves that row out. Default: wait for it.
   */
  readonly wait?: 'nowait' | 'skip locked' | undefined
  /**
   * Gives exactly one row for each key, also for a repeated key, and fails with `RowNotFoundError` if a key has no row.
   * Default: `false`, which leaves such a key out, so that the rows after it move up.
   */
  readonly required?: boolean | undefined
}

/** The options of a {@link rowLock} whose rows must all exist. */
export interface RequiredRowLockOptions extends RowLockOptions {
  /** Gives exactly one row for each key, and fails with `RowNotFoundError` if a key has no row. */
  readonly required: true
  /**
   * `'nowait'` fails at once with `LockUnavailableError` if another transaction holds a row. There is no
   * `'skip locked'` here, because a skipped row would look like a missing one. Default: wait for it.
   */
  readonly wait?: 'nowait' | undefined
}

/** Options of {@link advisoryLock}. */
export interface AdvisoryLockOptions {
  /** Lets other `shared` holders in at the same time, and keeps only exclusive ones out. Default: `false`. */
  readonly shared?: boolean | undefined
  /** `'nowait'` fails at once with `LockUnavailableError` if the lock is held. Default: wait for it. */
  readonly wait?: 'nowait' | undefined
}

/** Options of {@link tableLock}. */
export interface TableLockOptions {
  /** How strongly the table is locked. Default: `'exclusive'`, which lets others read but not write. */
  readonly mode?: TableLockMode | undefined
  /** `'nowait'` fails at once with `LockUnavailableError` if the lock is held. Default: wait for it. */
  readonly wait?: 'nowait' | undefined
}

/** See {@link RowLock.decode}. */
export type RowDecoder = (rows: Record<string, unknown>[]) => readonly unknown[] | Promise<readonly unknown[]>

declare const rowType: unique symbol
declare const rowsType: unique symbol

/** Describes a lock on rows of type `Row`. Make one with {@link rowLock}. */
export interface RowLock<Row = Record<string, unknown>> extends RowLockOptions {
  /** Tells a row lock from the other kinds of lock. */
  readonly kind: 'row'
  /** The table's name, or `'schema.table'`. */
  readonly table: string
  /** The keys of the rows to lock. */
  readonly keys: readonly RowKey[]
  /** Turns the database's rows into an ORM's own. An ORM's `rowLock` sets it, and it runs in the locking scope. */
  readonly decode?: RowDecoder | undefined
  /** Carries the type of the locked rows; never present at run time. */
  readonly [rowType]?: Row
}

/** Describes a row lock with `required: true`, which gives exactly one row for each of its keys. */
export interface RequiredRowLock<Rows extends readonly unknown[] = Record<string, unknown>[]> extends RowLock<
  Rows[number]
> {
  /** A key that has no row fails the lock with `RowNotFoundError`. */
  readonly required: true
  /** Carries the type of the locked rows; never present at run time. */
  readonly [rowsType]: Rows
}

/** The type of a list with one `Row` for each of `Keys`. It is a tuple if `Keys` is a tuple. */
export type RowForEach<Keys extends readonly unknown[], Row> = { -readonly [Index in keyof Keys]: Row }

/** Describes a lock on a name of your choice. Make one with {@link advisoryLock}. */
export interface AdvisoryLock extends AdvisoryLockOptions {
  /** Tells an advisory lock from the other kinds of lock. */
  readonly kind: 'advisory'
  /** The name that is locked, or a signed 64-bit number. */
  readonly key: string | bigint
}

/** Describes a lock on a whole table. Make one with {@link tableLock}. */
export interface TableLock extends TableLockOptions {
  /** Tells a table lock from the other kinds of lock. */
  readonly kind: 'table'
  /** The table's name, or `'schema.table'`. */
  readonly table: string
}

/**
 * A plain value that describes a lock. Nothing is checked or locked until you pass it in a scope's `locks` option or to
 * `tx.lock`. The lock is then held until the transaction ends.
 */
export type Lock = RowLock<unknown> | AdvisoryLock | TableLock

/** The type of `tx.locked`: one array of rows for each lock. The array of an advisory or table lock is empty. */
export type Locked<Locks extends readonly Lock[]> = {
  -readonly [Index in keyof Locks]: Locks[Index] extends RequiredRowLock<infer Rows>
    ? KnownRows<Rows>
    : RowOf<Locks[Index]>[]
}

type KnownRows<Rows> = { [Index in keyof Rows]: unknown extends Rows[Index] ? Record<string, unknown> : Rows[Index] }

type RowOf<L> = L extends RowLock<infer Row> ? (unknown extends Row ? Record<string, unknown> : Row) : never

// TypeScript infers no type argument once one is given, so short lists of keys have signatures of their own.
/**
 * Describes a lock on one row for each key, to pass in a scope's `locks` option or to `tx.lock`. The rows come back in
 * the order of `keys`. `table` may be `'schema.table'`. The scope rejects with `RowNotFoundError` if a key has no row.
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
/**
 * Describes a lock on one row for each key, to pass in a scope's `locks` option or to `tx.lock`. The rows come back in
 * the order of `keys`. `table` may be `'schema.table'`. The scope rejects with `RowNotFoundError` if a key has no row.
 *
 * @example
 * await txm.run({ locks: [rowLock<Account>('accounts', [from, to], { required: true })] }, async (tx) => {
 *   const [[source, target]] = tx.locked
 * })
 */
export function rowLock<Row = Record<string, unknown>>(
  table: string,
  keys: readonly [RowKey, RowKey],
  options: RequiredRowLockOptions,
): RequiredRowLock<[Row, Row]>
/**
 * Describes a lock on one row for each key, to pass in a scope's `locks` option or to `tx.lock`. The rows come back in
 * the order of `keys`. `table` may be `'schema.table'`. The scope rejects with `RowNotFoundError` if a key has no row.
 *
 * @example
 * await txm.run({ locks: [rowLock<Account>('accounts', [from, to], { required: true })] }, async (tx) => {
 *   const [[source, target]] = tx.locked
 * })
 */
export function rowLock<Row = Record<string, unknown>>(
  table: string,
  keys: readonly [RowKey, RowKey, RowKey],
  options: RequiredRowLockOptions,
): RequiredRowLock<[Row, Row, Row]>
/**
 * Describes a lock on one row for each key, to pass in a scope's `locks` option or to `tx.lock`. The rows come back in
 * the order of `keys`. `table` may be `'schema.table'`. The scope rejects with `RowNotFoundError` if a key has no row.
 *
 * @example
 * await txm.run({ locks: [rowLock<Account>('accounts', [from, to], { required: true })] }, async (tx) => {
 *   const [[source, target]] = tx.locked
 * })
 */
export function rowLock<Row = Record<string, unknown>>(
  table: string,
  keys: readonly [RowKey, RowKey, RowKey, RowKey],
  options: RequiredRowLockOptions,
): RequiredRowLock<[Row, Row, Row, Row]>
/**
 * Describes a lock on one row for each key, to pass in a scope's `locks` option or to `tx.lock`. The rows come back in
 * the order of `keys`. `table` may be `'schema.table'`. The scope rejects with `RowNotFoundError` if a key has no row.
 *
 * @example
 * await txm.run({ locks: [rowLock<Account>('accounts', [from, to], { required: true })] }, async (tx) => {
 *   const [[source, target]] = tx.locked
 * })
 */
export function rowLock<Row = Record<string, unknown>, const Keys extends readonly RowKey[] = readonly RowKey[]>(
  table: string,
  keys: Keys,
  options: RequiredRowLockOptions,
): RequiredRowLock<RowForEach<Keys, Row>>
/**
 * Describes a lock on the rows with these keys, to pass in a scope's `locks` option or to `tx.lock`. The rows are
 * locked in the order in which the database sorts them, and come back in the order of `keys`. `table` may be
 * `'schema.table'`.
 *
 * A key with no row is left out of the result, so pass `required: true` if you take the rows by position.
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
 * Describes a lock on a name of your choice, to pass in a scope's `locks` option or to `tx.lock`. One transaction at a
 * time can hold the name, across all processes. Use it where there is no row to lock.
 *
 * A bigint is used as it is. A string stands for the first 8 bytes of the SHA-256 of its UTF-8, read as a signed
 * big-endian integer; that function will never change.
 *
 * @example
 * await txm.run({ locks: [advisoryLock(`invoice-numbers:${year}`)] }, () => issueInvoice(year))
 */
export function advisoryLock(key: string | bigint, options?: AdvisoryLockOptions): AdvisoryLock {
  return { ...options, kind: 'advisory', key }
}

/**
 * Describes a lock on a whole table, to pass in a scope's `locks` option or to `tx.lock`. `table` may be
 * `'schema.table'`. On MySQL and MongoDB the scope rejects with `UnsupportedError`.
 *
 * @example
 * await txm.run({ locks: [tableLock('prices')] }, () => replacePrices(prices))
 */
export function tableLock(table: string, options?: TableLockOptions): TableLock {
  return { ...options, kind: 'table', table }
}
