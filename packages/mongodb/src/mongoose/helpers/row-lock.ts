import * as txscope from 'txscope'
import { encodeKeys } from 'txscope/orm'
import { ModelCollection } from './model-collection.js'
import type { DocumentOf, FieldOf, FieldsOf, Input, MongooseModelLike } from './model-types.js'

/** The value of the field `K`, or a tuple where `K` lists several. */
type KeyOf<M extends MongooseModelLike, K> = K extends readonly unknown[]
  ? { readonly [Index in keyof K]: KeyOf<M, K[Index]> }
  : K extends FieldOf<M>
    ? Input<NonNullable<FieldsOf<M>[K]>>
    : txscope.RowKey

type KeyFields<M extends MongooseModelLike> = '_id' | FieldOf<M> | readonly [FieldOf<M>, ...FieldOf<M>[]]

/**
 * Describes a lock on the documents with these keys, typed by the Mongoose model. Put it in a scope's `locks` option or
 * pass it to `tx.lock()`: the call itself locks nothing. The schema casts the keys.
 *
 * With `required: true` the lock gives exactly one document for each key, in the order of the keys. The scope rejects
 * with `RowNotFoundError` if a key has no document.
 *
 * @throws `InvalidOptionsError` if the model is not on a connection of `scopedMongoose`, or if `key` names no field.
 *
 * @example
 * await txm.run({ locks: [rowLock(Account, [from, to], { required: true })] }, async (tx) => {
 *   const [[source, target]] = tx.locked
 * })
 */
export function rowLock<
  M extends MongooseModelLike,
  const Keys extends readonly NoInfer<KeyOf<M, K>>[],
  const K extends KeyFields<M> = '_id',
>(
  model: M,
  keys: Keys,
  options: Omit<txscope.RequiredRowLockOptions, 'key'> & {
    /** The field that the keys are values of, or a list of several. Default: `'_id'`. */
    readonly key?: K | undefined
  },
): txscope.RequiredRowLock<txscope.RowForEach<Keys, DocumentOf<M>>>
/**
 * Describes a lock on the documents with these keys, typed by the Mongoose model. Put it in a scope's `locks` option or
 * pass it to `tx.lock()`: the call itself locks nothing. The schema casts the keys.
 *
 * A key that has no document is left out of the result. To take the results by position, pass `required: true`.
 *
 * @throws `InvalidOptionsError` if the model is not on a connection of `scopedMongoose`, or if `key` names no field.
 *
 * @example
 * await txm.run({ locks: [rowLock(Account, [from, to])] }, (tx) => tx.locked[0].length)
 */
export function rowLock<M extends MongooseModelLike, const K extends KeyFields<M> = '_id'>(
  model: M,
  keys: readonly NoInfer<KeyOf<M, K>>[],
  options?: Omit<txscope.RowLockOptions, 'key'> & {
    /** The field that the keys are values of, or a list of several. Default: `'_id'`. */
    readonly key?: K | undefined
  },
): txscope.RowLock<DocumentOf<M>>
export function rowLock(
  model: MongooseModelLike,
  keys: readonly unknown[],
  options?: txscope.RowLockOptions,
): txscope.RowLock<unknown> {
  const collection = new ModelCollection(model)
  const key: string[] = [options?.key ?? '_id'].flat()
  const stored = encodeKeys(keys, key, (field, value) => collection.cast(field, value))
  const kind = Object.entries(collection.kind)
  const isOfKind = (row: Record<string, unknown>): boolean =>
    kind.every(([field, value]) => String(row[field]) === String(value))
  return {
    ...txscope.rowLock(collection.name, stored, { ...options, key }),
    decode: (rows) => collection.hydrate(rows.filter(isOfKind)),
  }
}
