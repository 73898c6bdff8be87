import * as txscope from 'txscope'
import { tableOf } from '../models/table-of.js'
import type { FieldOf, Model, RowOf, ValueOf } from './model-types.js'

/** The value of the field `K`, or a tuple where `K` lists several. */
type KeyOf<M extends Model, K> = K extends readonly unknown[]
  ? { readonly [Index in keyof K]: KeyOf<M, K[Index]> }
  : NonNullable<ValueOf<M, K>>

type KeyFields<M extends Model> = FieldOf<M> | readonly [FieldOf<M>, ...FieldOf<M>[]]

/**
 * txscope's `rowLock`, typed by the model, with one row for each key. A model without a field named `id` needs `key`.
 * The scope fails with `RowNotFoundError` if a key has no row.
 *
 * @example
 * await txm.run({ locks: [rowLock(prisma.account, [from, to], { required: true })] }, async (tx) => {
 *   const [[source, target]] = tx.locked
 * })
 */
export function rowLock<
  M extends Model,
  const Keys extends readonly NoInfer<KeyOf<M, K>>[],
  const K extends KeyFields<M> = 'id' & FieldOf<M>,
>(
  model: M,
  keys: Keys,
  options: Omit<txscope.RequiredRowLockOptions, 'key'> & { readonly key?: K | undefined },
): txscope.RequiredRowLock<txscope.RowForEach<Keys, RowOf<M>>>
/** txscope's `rowLock`, typed by the model. A key with no row is left out, unless the lock is `required`. */
export function rowLock<M extends Model, const K extends KeyFields<M> = 'id' & FieldOf<M>>(
  model: M,
  keys: readonly NoInfer<KeyOf<M, K>>[],
  options?: Omit<txscope.RowLockOptions, 'key'> & { readonly key?: K | undefined },
): txscope.RowLock<RowOf<M>>
export function rowLock(
  model: Model,
  keys: readonly unknown[],
  options?: txscope.RowLockOptions,
): txscope.RowLock<unknown> {
  const table = tableOf(model)
  const fields: string[] = [options?.key ?? 'id'].flat()
  const key = fields.map((name) => table.field(name).column)
  // What has the wrong shape is passed on as it is, for the core to refuse.
  const encode = (given: unknown): unknown => {
    const parts: unknown[] = Array.isArray(given) ? given : [given]
    return parts.length === fields.length ? fields.map((name, index) => table.encode(name, parts[index])) : given
  }
  const stored = (Array.isArray(keys) ? keys.map(encode) : keys) as txscope.RowKey[]
  return {
    ...txscope.rowLock(table.name, stored, { ...options, key }),
    decode: (rows) => table.toModels(rows),
  }
}

/** txscope's `tableLock`, on the model's table. */
export function tableLock(model: Model, options?: txscope.TableLockOptions): txscope.TableLock {
  return txscope.tableLock(tableOf(model).name, options)
}
