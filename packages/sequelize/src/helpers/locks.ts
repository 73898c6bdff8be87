import type { Attributes, Model, ModelStatic } from 'sequelize'
import * as txscope from 'txscope'
import { encodeKeys } from 'txscope/orm'
import { ModelTable } from './model-table.js'
import type { AttributeOf } from './model-types.js'
import { toInstances } from './to-instances.js'

/** The value of the attribute `K`, or a tuple where `K` lists several. */
type KeyOf<M extends Model, K> = K extends readonly unknown[]
  ? { readonly [Index in keyof K]: KeyOf<M, K[Index]> }
  : K extends AttributeOf<M>
    ? NonNullable<Attributes<M>[K]>
    : txscope.RowKey

type KeyAttributes<M extends Model> = AttributeOf<M> | readonly [AttributeOf<M>, ...AttributeOf<M>[]]

/** Types cannot tell which attribute is the primary key, so a model with no `id` takes any key. */
type DefaultKey<M extends Model> = 'id' extends AttributeOf<M> ? 'id' : undefined

/**
 * Describes a lock on the rows with these keys, typed by the Sequelize model. Put it in a scope's `locks` option or
 * pass it to `tx.lock()`: the call itself locks nothing.
 *
 * With `required: true` the lock gives exactly one instance for each key, in the order of the keys. The scope rejects
 * with `RowNotFoundError` if a key has no row, or only a soft-deleted one.
 *
 * @throws `InvalidOptionsError` if the model is not from a Sequelize of `scopedSequelize`, or if `key` names no
 * attribute.
 *
 * @example
 * await txm.run({ locks: [rowLock(Account, [from, to], { required: true })] }, async (tx) => {
 *   const [[source, target]] = tx.locked
 * })
 */
export function rowLock<
  M extends Model,
  const Keys extends readonly NoInfer<KeyOf<M, K>>[],
  const K extends KeyAttributes<M> | DefaultKey<M> = DefaultKey<M>,
>(
  model: ModelStatic<M>,
  keys: Keys,
  options: Omit<txscope.RequiredRowLockOptions, 'key'> & {
    /** The attribute that the keys are values of, or a list of several. Default: the primary key. */
    readonly key?: K | undefined
  },
): txscope.RequiredRowLock<txscope.RowForEach<Keys, M>>
/**
 * Describes a lock on the rows with these keys, typed by the Sequelize model. Put it in a scope's `locks` option or
 * pass it to `tx.lock()`: the call itself locks nothing.
 *
 * A key that has no row, or only a soft-deleted one, is left out of the result. To take the results by position, pass
 * `required: true`.
 *
 * @throws `InvalidOptionsError` if the model is not from a Sequelize of `scopedSequelize`, or if `key` names no
 * attribute.
 *
 * @example
 * await txm.run({ locks: [rowLock(Account, [from, to])] }, (tx) => tx.locked[0].length)
 */
export function rowLock<M extends Model, const K extends KeyAttributes<M> | DefaultKey<M> = DefaultKey<M>>(
  model: ModelStatic<M>,
  keys: readonly NoInfer<KeyOf<M, K>>[],
  options?: Omit<txscope.RowLockOptions, 'key'> & {
    /** The attribute that the keys are values of, or a list of several. Default: the primary key. */
    readonly key?: K | undefined
  },
): txscope.RowLock<M>
export function rowLock(
  model: ModelStatic<Model>,
  keys: readonly unknown[],
  options?: txscope.RowLockOptions,
): txscope.RowLock<unknown> {
  const table = new ModelTable(model)
  const names: string[] = [options?.key ?? model.primaryKeyAttributes].flat()
  const key = names.map((name) => table.column(name))
  const stored = encodeKeys(keys, names, (name, value) => table.encode(name, value))
  return {
    ...txscope.rowLock(table.name, stored, { ...options, key }),
    decode: table.stamp('deletedAt')
      ? async (rows) => (await toInstances(table, rows)).filter((instance) => !isSoftDeleted(table, instance))
      : (rows) => toInstances(table, rows),
  }
}

/**
 * Describes a lock on the whole table. Put it in a scope's `locks` option or pass it to `tx.lock()`: the call itself
 * locks nothing. By default it keeps writers out and lets plain reads go on.
 *
 * @throws `InvalidOptionsError` if the model is not from a Sequelize of `scopedSequelize`.
 *
 * @example
 * await txm.run({ locks: [tableLock(Account)] }, () => closeTheBooks())
 */
export function tableLock(model: ModelStatic<Model>, options?: txscope.TableLockOptions): txscope.TableLock {
  return txscope.tableLock(new ModelTable(model).name, options)
}

/** Sequelize's own method of this name compares dates by identity. */
function isSoftDeleted(table: ModelTable, instance: Model): boolean {
  return Object.entries(table.notDeleted).some(
    ([name, live]) => table.encode(name, instance.getDataValue(name) ?? null) !== table.encode(name, live),
  )
}
