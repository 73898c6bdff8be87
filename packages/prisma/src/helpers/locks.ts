import * as txscope from 'txscope'
import { encodeKeys } from 'txscope/orm'
import { tableOf } from '../models/table-of.js'
import type { FieldOf, Model, RowOf, ValueOf } from './model-types.js'

/** The value of the field `K`, or a tuple where `K` lists several. */
type KeyOf<M extends Model, K> = K extends readonly unknown[]
  ? { readonly [Index in keyof K]: KeyOf<M, K[Index]> }
  : NonNullable<ValueOf<M, K>>

type KeyFields<M extends Model> = FieldOf<M> | readonly [FieldOf<M>, ...FieldOf<M>[]]

/**
 * Describes a lock on the rows with these keys, typed by the Prisma model. Put it in a scope's `locks` option or pass
 * it to `tx.lock()`: the call itself locks nothing.
 *
 * With `required: true` the lock gives exactly one row for each key, in the order of the keys. The scope rejects with
 * `RowNotFoundError` if a key has no row.
 *
 * @throws `InvalidOptionsError` if the model is not from a client of `scopedPrisma`, or if `key` names no field.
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
  options: Omit<txscope.RequiredRowLockOptions, 'key'> & {
    /** The field that the keys are values of, or a list of several. Default: `'id'`. */
    readonly key?: K | undefined
  },
): txscope.RequiredRowLock<txscope.RowForEach<Keys, RowOf<M>>>
/**
 * Describes a lock on the rows with these keys, typed by the Prisma model. Put it in a scope's `locks` option or pass
 * it to `tx.lock()`: the call itself locks nothing.
 *
 * A key that has no row is left out of the result. To take the results by position, pass `required: true`.
 *
 * @throws `InvalidOptionsError` if the model is not from a client of `scopedPrisma`, or if `key` names no field.
 *
 * @example
 * await txm.run({ locks: [rowLock(prisma.account, [from, to])] }, (tx) => tx.locked[0].length)
 */
export function rowLock<M extends Model, const K extends KeyFields<M> = 'id' & FieldOf<M>>(
  model: M,
  keys: readonly NoInfer<KeyOf<M, K>>[],
  options?: Omit<txscope.RowLockOptions, 'key'> & {
    /** The field that the keys are values of, or a list of several. Default: `'id'`. */
    readonly key?: K | undefined
  },
): txscope.RowLock<RowOf<M>>
export function rowLock(
  model: Model,
  keys: readonly unknown[],
  options?: txscope.RowLockOptions,
): txscope.RowLock<unknown> {
  const table = tableOf(model)
  const fields: string[] = [options?.key ?? 'id'].flat()
  const key = fields.map((name) => table.field(name, 'Name the field to lock by in the option "key".').column)
  const stored = encodeKeys(keys, fields, (name, value) => table.encode(name, value))
  return {
    ...txscope.rowLock(table.name, stored, { ...options, key }),
    decode: (rows) => table.toModels(rows),
  }
}

/**
 * Describes a lock on the whole table. Put it in a scope's `locks` option or pass it to `tx.lock()`: the call itself
 * locks nothing. By default it keeps writers out and lets plain reads go on.
 *
 * @throws `InvalidOptionsError` if the model is not from a client of `scopedPrisma`.
 *
 * @example
 * await txm.run({ locks: [tableLock(prisma.account)] }, () => closeTheBooks())
 */
export function tableLock(model: Model, options?: txscope.TableLockOptions): txscope.TableLock {
  return txscope.tableLock(tableOf(model).name, options)
}
