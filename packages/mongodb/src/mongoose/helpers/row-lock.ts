import * as txscope from 'txscope'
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
 * txscope's `rowLock`, typed by the model, with one hydrated document for each key. `key` defaults to `_id`, and keys are
 * cast by the schema. The scope fails with `RowNotFoundError` if a key has no document.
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
  options: Omit<txscope.RequiredRowLockOptions, 'key'> & { readonly key?: K | undefined },
): txscope.RequiredRowLock<txscope.RowForEach<Keys, DocumentOf<M>>>
/** txscope's `rowLock`, typed by the model. A key with no document is left out unless `required`. */
export function rowLock<M extends MongooseModelLike, const K extends KeyFields<M> = '_id'>(
  model: M,
  keys: readonly NoInfer<KeyOf<M, K>>[],
  options?: Omit<txscope.RowLockOptions, 'key'> & { readonly key?: K | undefined },
): txscope.RowLock<DocumentOf<M>>
export function rowLock(
  model: MongooseModelLike,
  keys: readonly unknown[],
  options?: txscope.RowLockOptions,
): txscope.RowLock<unknown> {
  const collection = new ModelCollection(model)
  const key: string[] = [options?.key ?? '_id'].flat()
  // What has the wrong shape is passed on as it is, for the core to refuse.
  const cast = (given: unknown): unknown => {
    const parts: unknown[] = Array.isArray(given) ? given : [given]
    return parts.length === key.length ? key.map((field, index) => collection.cast(field, parts[index])) : given
  }
  const stored = (Array.isArray(keys) ? keys.map(cast) : keys) as txscope.RowKey[]
  const kind = Object.entries(collection.kind)
  const isOfKind = (row: Record<string, unknown>): boolean =>
    kind.every(([field, value]) => String(row[field]) === String(value))
  return {
    ...txscope.rowLock(collection.name, stored, { ...options, key }),
    decode: (rows) => collection.hydrate(rows.filter(isOfKind)),
  }
}
