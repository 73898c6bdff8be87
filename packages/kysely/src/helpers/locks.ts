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
 * txscope's `rowLock`, typed by the client's schema, with one row for each key. A table without an `id` column needs
 * `key`. The scope fails with `RowNotFoundError` if a key has no row.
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
  options: Omit<txscope.RequiredRowLockOptions, 'key'> & { readonly key?: K | undefined },
): txscope.RequiredRowLock<txscope.RowForEach<Keys, RowOf<DB, T>>>
/** txscope's `rowLock`, typed by the client's schema. A key with no row is left out, unless the lock is `required`. */
export function rowLock<DB, T extends Table<DB>, const K extends KeyColumns<DB, T> = 'id' & Column<DB, T>>(
  db: Client<DB>,
  table: T,
  keys: readonly NoInfer<KeyOf<RowOf<DB, T>, K>>[],
  options?: Omit<txscope.RowLockOptions, 'key'> & { readonly key?: K | undefined },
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

/** txscope's `tableLock`, typed by the client's schema. */
export function tableLock<DB>(
  db: Client<DB>,
  table: NoInfer<Table<DB>>,
  options?: txscope.TableLockOptions,
): txscope.TableLock {
  managerOf(db)
  return txscope.tableLock(TableMapping.of(db, table).table, options)
}
