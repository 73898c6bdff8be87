import * as txscope from 'txscope'
import type { Field } from '../tables/table-facts.js'
import { TableMapping } from '../tables/table-mapping.js'
import type { Column, Database, RowOf, Table } from './table-types.js'

/** The value of the key column `K`, or a tuple where `K` lists several. */
type KeyOf<Row, K> = K extends readonly unknown[]
  ? { readonly [Index in keyof K]: KeyOf<Row, K[Index]> }
  : K extends keyof Row
    ? NonNullable<Row[K]>
    : never

type KeyColumns<T extends Table> = Column<T> | readonly [Column<T>, ...Column<T>[]]

/**
 * Describes a lock on the rows with these keys, typed by the Drizzle table. Put it in a scope's `locks` option or pass
 * it to `tx.lock()`: the call itself locks nothing.
 *
 * With `required: true` the lock gives exactly one row for each key, in the order of the keys. The scope rejects with
 * `RowNotFoundError` if a key has no row.
 *
 * @throws `InvalidOptionsError` if `db` is not from `scopedDrizzle`, or if `key` names no column.
 *
 * @example
 * await txm.run({ locks: [rowLock(db, accounts, [from, to], { required: true })] }, async (tx) => {
 *   const [[source, target]] = tx.locked
 * })
 */
export function rowLock<
  T extends Table,
  const Keys extends readonly NoInfer<KeyOf<RowOf<T>, K>>[],
  const K extends KeyColumns<T> = 'id' & Column<T>,
>(
  db: Database,
  table: T,
  keys: Keys,
  options: Omit<txscope.RequiredRowLockOptions, 'key'> & {
    /** The column that the keys are values of, or a list of several. Default: `'id'`. */
    readonly key?: K | undefined
  },
): txscope.RequiredRowLock<txscope.RowForEach<Keys, RowOf<T>>>
/**
 * Describes a lock on the rows with these keys, typed by the Drizzle table. Put it in a scope's `locks` option or pass
 * it to `tx.lock()`: the call itself locks nothing.
 *
 * A key that has no row is left out of the result. To take the results by position, pass `required: true`.
 *
 * @throws `InvalidOptionsError` if `db` is not from `scopedDrizzle`, or if `key` names no column.
 *
 * @example
 * await txm.run({ locks: [rowLock(db, accounts, [from, to])] }, (tx) => tx.locked[0].length)
 */
export function rowLock<T extends Table, const K extends KeyColumns<T> = 'id' & Column<T>>(
  db: Database,
  table: T,
  keys: readonly NoInfer<KeyOf<RowOf<T>, K>>[],
  options?: Omit<txscope.RowLockOptions, 'key'> & {
    /** The column that the keys are values of, or a list of several. Default: `'id'`. */
    readonly key?: K | undefined
  },
): txscope.RowLock<RowOf<T>>
export function rowLock(
  db: Database,
  table: Table,
  keys: readonly unknown[],
  options?: txscope.RowLockOptions,
): txscope.RowLock<unknown> {
  const mapping = TableMapping.of(db, table)
  const given = options?.key ?? 'id'
  const isComposite = typeof given !== 'string'
  const advice = 'Name the column to lock by in the option "key".'
  const fields = (isComposite ? given : [given]).map((property) => mapping.field(property, advice))
  const key = isComposite ? fields.map(({ name }) => name) : fields[0]?.name
  // What is not a list is left for the core to refuse.
  const encoded = Array.isArray(keys) ? keys.map((value) => encodeKey(mapping, fields, value)) : keys
  return {
    ...txscope.rowLock(mapping.name, encoded as readonly txscope.RowKey[], { ...options, key }),
    decode: (rows) => mapping.lockedRows(rows, fields),
  }
}

/**
 * Describes a lock on the whole table. Put it in a scope's `locks` option or pass it to `tx.lock()`: the call itself
 * locks nothing. By default it keeps writers out and lets plain reads go on.
 *
 * @throws `InvalidOptionsError` if `db` is not from `scopedDrizzle`.
 *
 * @example
 * await txm.run({ locks: [tableLock(db, accounts)] }, () => closeTheBooks())
 */
export function tableLock(db: Database, table: Table, options?: txscope.TableLockOptions): txscope.TableLock {
  return txscope.tableLock(TableMapping.of(db, table).name, options)
}

/** A key with the wrong number of parts is left for the core to refuse. */
function encodeKey(mapping: TableMapping, fields: readonly Field[], key: unknown): unknown {
  if (!Array.isArray(key)) return fields.length === 1 ? mapping.encode(fields[0]!, key) : key
  return key.length === fields.length ? fields.map((field, index) => mapping.encode(field, key[index])) : key
}
