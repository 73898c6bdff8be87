import * as txscope from 'txscope'
import { encodeKeys } from 'txscope/orm'
import type { ObjectLiteral, Repository } from 'typeorm'
import { tableOf } from './entity-table.js'
import type { FieldOf } from './entity-types.js'

/** The value of the property `K`, or a tuple where `K` lists several. */
type KeyOf<Entity, K> = K extends readonly unknown[]
  ? { readonly [Index in keyof K]: KeyOf<Entity, K[Index]> }
  : K extends keyof Entity
    ? NonNullable<Entity[K]>
    : txscope.RowKey

type KeyFields<Entity> = FieldOf<Entity> | readonly [FieldOf<Entity>, ...FieldOf<Entity>[]]

/**
 * Describes a lock on the rows with these keys, typed by the entity. Put it in a scope's `locks` option or pass it to
 * `tx.lock()`: the call itself locks nothing.
 *
 * With `required: true` the lock gives exactly one entity for each key, in the order of the keys. The scope rejects
 * with `RowNotFoundError` if a key has no row.
 *
 * @throws `InvalidOptionsError` if the repository is not from a data source of `scopedDataSource`, or if `key` names no
 * property.
 *
 * @example
 * await txm.run({ locks: [rowLock(accounts, [from, to], { required: true })] }, async (tx) => {
 *   const [[source, target]] = tx.locked
 * })
 */
export function rowLock<
  Entity extends ObjectLiteral,
  const Keys extends readonly NoInfer<KeyOf<Entity, K>>[],
  const K extends KeyFields<Entity> | 'id' = 'id',
>(
  repository: Repository<Entity>,
  keys: Keys,
  options: Omit<txscope.RequiredRowLockOptions, 'key'> & {
    /** The property that the keys are values of, or a list of several. Default: the primary key. */
    readonly key?: K | undefined
  },
): txscope.RequiredRowLock<txscope.RowForEach<Keys, Entity>>
/**
 * Describes a lock on the rows with these keys, typed by the entity. Put it in a scope's `locks` option or pass it to
 * `tx.lock()`: the call itself locks nothing.
 *
 * A key that has no row is left out of the result. To take the results by position, pass `required: true`.
 *
 * @throws `InvalidOptionsError` if the repository is not from a data source of `scopedDataSource`, or if `key` names no
 * property.
 *
 * @example
 * await txm.run({ locks: [rowLock(accounts, [from, to])] }, (tx) => tx.locked[0].length)
 */
export function rowLock<Entity extends ObjectLiteral, const K extends KeyFields<Entity> | 'id' = 'id'>(
  repository: Repository<Entity>,
  keys: readonly NoInfer<KeyOf<Entity, K>>[],
  options?: Omit<txscope.RowLockOptions, 'key'> & {
    /** The property that the keys are values of, or a list of several. Default: the primary key. */
    readonly key?: K | undefined
  },
): txscope.RowLock<Entity>
export function rowLock(
  repository: unknown,
  keys: readonly unknown[],
  options?: txscope.RowLockOptions,
): txscope.RowLock<unknown> {
  const table = tableOf(repository)
  table.checkReadable()
  const named = options?.key === undefined ? undefined : [options.key].flat()
  const columns = named?.map((name) => table.column(name)) ?? table.metadata.primaryColumns
  const stored = encodeKeys(keys, columns, (column, value) => table.encode(column, value))
  return {
    ...txscope.rowLock(table.name, stored, { ...options, key: columns.map((column) => column.databaseName) }),
    decode: (rows) => table.toEntities(rows),
  }
}

/**
 * Describes a lock on the whole table. Put it in a scope's `locks` option or pass it to `tx.lock()`: the call itself
 * locks nothing. By default it keeps writers out and lets plain reads go on.
 *
 * @throws `InvalidOptionsError` if the repository is not from a data source of `scopedDataSource`.
 *
 * @example
 * await txm.run({ locks: [tableLock(accounts)] }, () => closeTheBooks())
 */
export function tableLock<Entity extends ObjectLiteral>(
  repository: Repository<Entity>,
  options?: txscope.TableLockOptions,
): txscope.TableLock {
  return txscope.tableLock(tableOf(repository).name, options)
}
