import type { Attributes, Model, ModelStatic } from 'sequelize'
import * as txscope from 'txscope'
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
 * txscope's `rowLock`, typed by the model, with one instance for each key. `key` defaults to the primary key. The scope
 * fails with `RowNotFoundError` if a key has no row, or a soft-deleted one.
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
  options: Omit<txscope.RequiredRowLockOptions, 'key'> & { readonly key?: K | undefined },
): txscope.RequiredRowLock<txscope.RowForEach<Keys, M>>
/** txscope's `rowLock`, typed by the model. A key with no row, or a soft-deleted one, is left out unless `required`. */
export function rowLock<M extends Model, const K extends KeyAttributes<M> | DefaultKey<M> = DefaultKey<M>>(
  model: ModelStatic<M>,
  keys: readonly NoInfer<KeyOf<M, K>>[],
  options?: Omit<txscope.RowLockOptions, 'key'> & { readonly key?: K | undefined },
): txscope.RowLock<M>
export function rowLock(
  model: ModelStatic<Model>,
  keys: readonly unknown[],
  options?: txscope.RowLockOptions,
): txscope.RowLock<unknown> {
  const table = new ModelTable(model)
  const names: string[] = [options?.key ?? model.primaryKeyAttributes].flat()
  const key = names.map((name) => table.column(name))
  // What has the wrong shape is passed on as it is, for the core to refuse.
  const encode = (given: unknown): unknown => {
    const parts: unknown[] = Array.isArray(given) ? given : [given]
    return parts.length === names.length ? names.map((name, index) => table.encode(name, parts[index])) : given
  }
  const stored = (Array.isArray(keys) ? keys.map(encode) : keys) as txscope.RowKey[]
  return {
    ...txscope.rowLock(table.name, stored, { ...options, key }),
    decode: table.stamp('deletedAt')
      ? async (rows) => (await toInstances(table, rows)).filter((instance) => !isSoftDeleted(table, instance))
      : (rows) => toInstances(table, rows),
  }
}

/** txscope's `tableLock`, on the model's table. */
export function tableLock(model: ModelStatic<Model>, options?: txscope.TableLockOptions): txscope.TableLock {
  return txscope.tableLock(new ModelTable(model).name, options)
}

/** Sequelize's own method of this name compares dates by identity. */
function isSoftDeleted(table: ModelTable, instance: Model): boolean {
  return Object.entries(table.notDeleted).some(
    ([name, live]) => table.encode(name, instance.getDataValue(name) ?? null) !== table.encode(name, live),
  )
}
