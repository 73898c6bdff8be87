import * as txscope from 'txscope'
import { managerOf } from '../manager-of.js'
import type { Client, Column, RowOf, Table } from './schema-types.js'
import { TableMapping } from './table-mapping.js'

/** The value of the key column `K`, or a tuple where `K` lists several. */
type KeyOf<Row, K> = K extends readonly unknown[]
  ? { readonly [Index in keyof K]: KeyOf<Row, K[Index]> }
  : K extends keyof Row
    ? NonNullable<Row[K]>
    : never

type KeyColumns<DB, T extends Table<DB>> = Column<DB, T> | readonly [Column<DB, T>, ...Column<DB, T>[]]

/**
 * Describes a lock on the rows with these keys, typed by the client's schema. Put it in a scope's `locks` option or
 * pass it to `tx.lock()`: the call itself locks nothing.
 *
 * With `required: true` the lock gives exactly one row for each key, in the order of the keys. The scope rejects with
 * `RowNotFoundError` if a key has no row.
 *
 * @throws `InvalidOptionsError` if `db` is not from `scopedKysely` or `scopedDialect`.
 *
 * @example
 * await txm.run({ locks: [rowLock(db, 'accounts', [from, to], { required: true })] }, async (tx) => {
 *   const [[source, target]] = tx.locked
 * })
 */
export function rowLock<
  DB,
  T extends Table<DB>,
  const Keys extends readonly NoInfer<KeyOf<RowOf<DB, T>, K>>[],
  const K extends KeyColumns<DB, T> = 'id' & Column<DB, T>,
>(
  db: Client<DB>,
  table: T,
  keys: Keys,
  options: Omit<txscope.RequiredRowLockOptions, 'key'> & {
    /** The column that the keys are values of, or a list of several. Default: `'id'`. */
    readonly key?: K | undefined
  },
): txscope.RequiredRowLock<txscope.RowForEach<Keys, RowOf<DB, T>>>
/**
 * Describes a lock on the rows with these keys, typed by the client's schema. Put it in a scope's `locks` option or
 * pass it to `tx.lock()`: the call itself locks nothing.
 *
 * A key that has no row is left out of the result. To take the results by position, pass `required: true`.
 *
 * @throws `InvalidOptionsError` if `db` is not from `scopedKysely` or `scopedDialect`.
 *
 * @example
 * await txm.run({ locks: [rowLock(db, 'accounts', [from, to])] }, (tx) => tx.locked[0].length)
 */
export function rowLock<DB, T extends Table<DB>, const K extends KeyColumns<DB, T> = 'id' & Column<DB, T>>(
  db: Client<DB>,
  table: T,
  keys: readonly NoInfer<KeyOf<RowOf<DB, T>, K>>[],
  options?: Omit<txscope.RowLockOptions, 'key'> & {
    /** The column that the keys are values of, or a list of several. Default: `'id'`. */
    readonly key?: K | undefined
  },
): txscope.RowLock<RowOf<DB, T>>
export function rowLock<DB>(
  db: Client<DB>,
  table: Table<DB>,
  keys: readonly unknown[],
  options?: txscope.RowLockOptions,
): txscope.RowLock<unknown> {
  managerOf(db)
  const mapping = TableMapping.of(db, table)
  const rowKeys = keys as readonly txscope.RowKey[]
  if (!mapping.hasPlugins) return txscope.rowLock(table, rowKeys, options)

  const given: string | readonly string[] = options?.key ?? 'id'
  const key = typeof given === 'string' ? mapping.column(given) : mapping.columns(given)
  return { ...txscope.rowLock(mapping.table, rowKeys, { ...options, key }), decode: (rows) => mapping.rows(rows) }
}

/**
 * Describes a lock on the whole table. Put it in a scope's `locks` option or pass it to `tx.lock()`: the call itself
 * locks nothing. By default it keeps writers out and lets plain reads go on.
 *
 * @throws `InvalidOptionsError` if `db` is not from `scopedKysely` or `scopedDialect`.
 *
 * @example
 * await txm.run({ locks: [tableLock(db, 'accounts')] }, () => closeTheBooks())
 */
export function tableLock<DB>(
  db: Client<DB>,
  table: NoInfer<Table<DB>>,
  options?: txscope.TableLockOptions,
): txscope.TableLock {
  managerOf(db)
  return txscope.tableLock(TableMapping.of(db, table).table, options)
}
