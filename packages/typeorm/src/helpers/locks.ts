import * as txscope from 'txscope'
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
 * txscope's `rowLock`, typed by the entity, with one entity for each key. `key` names properties, and defaults to the
 * primary key. The scope fails with `RowNotFoundError` if a key has no row.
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
  options: Omit<txscope.RequiredRowLockOptions, 'key'> & { readonly key?: K | undefined },
): txscope.RequiredRowLock<txscope.RowForEach<Keys, Entity>>
/** txscope's `rowLock`, typed by the entity. A key with no row is left out, unless the lock is `required`. */
export function rowLock<Entity extends ObjectLiteral, const K extends KeyFields<Entity> | 'id' = 'id'>(
  repository: Repository<Entity>,
  keys: readonly NoInfer<KeyOf<Entity, K>>[],
  options?: Omit<txscope.RowLockOptions, 'key'> & { readonly key?: K | undefined },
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
  // What has the wrong shape is passed on as it is, for the core to refuse.
  const encode = (given: unknown): unknown => {
    const parts: unknown[] = Array.isArray(given) ? given : [given]
    return parts.length === columns.length ? columns.map((column, index) => table.encode(column, parts[index])) : given
  }
  const stored = (Array.isArray(keys) ? keys.map(encode) : keys) as txscope.RowKey[]
  return {
    ...txscope.rowLock(table.name, stored, { ...options, key: columns.map((column) => column.databaseName) }),
    decode: (rows) => table.toEntities(rows),
  }
}

/** txscope's `tableLock`, on the entity's table. */
export function tableLock<Entity extends ObjectLiteral>(
  repository: Repository<Entity>,
  options?: txscope.TableLockOptions,
): txscope.TableLock {
  return txscope.tableLock(tableOf(repository).name, options)
}
