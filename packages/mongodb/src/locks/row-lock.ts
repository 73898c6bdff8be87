import {
  rowLock as coreRowLock,
  type RequiredRowLock,
  type RequiredRowLockOptions,
  type RowForEach,
  type RowKey,
  type RowKeyPart,
  type RowLock,
  type RowLockOptions,
} from 'txscope'

/** The value of one key field. An ObjectId and a UUID have `toHexString`. */
type DocumentKeyPart = RowKeyPart | { toHexString(): string }

/** The key of one document: a value such as an ObjectId, or a list of values if `key` names several fields. */
export type DocumentKey = DocumentKeyPart | readonly DocumentKeyPart[]

type Fields = Record<string, unknown>

// TypeScript infers no type argument once one is given, so short lists of keys have signatures of their own.
/**
 * Describes a lock on one document for each key, to pass in a scope's `locks` option or to `tx.lock`. Keys are values
 * of `_id` unless the `key` option names another field. The scope rejects with `RowNotFoundError` if a key has no
 * document.
 *
 * @example
 * await txm.run({ locks: [rowLock<Account>('accounts', [from, to], { required: true })] }, async (tx) => {
 *   const [[source, target]] = tx.locked
 * })
 */
export function rowLock<Row = Fields>(
  collection: string,
  keys: readonly [DocumentKey],
  options: RequiredRowLockOptions,
): RequiredRowLock<[Row]>
/**
 * Describes a lock on one document for each key, to pass in a scope's `locks` option or to `tx.lock`. Keys are values
 * of `_id` unless the `key` option names another field. The scope rejects with `RowNotFoundError` if a key has no
 * document.
 *
 * @example
 * await txm.run({ locks: [rowLock<Account>('accounts', [from, to], { required: true })] }, async (tx) => {
 *   const [[source, target]] = tx.locked
 * })
 */
export function rowLock<Row = Fields>(
  collection: string,
  keys: readonly [DocumentKey, DocumentKey],
  options: RequiredRowLockOptions,
): RequiredRowLock<[Row, Row]>
/**
 * Describes a lock on one document for each key, to pass in a scope's `locks` option or to `tx.lock`. Keys are values
 * of `_id` unless the `key` option names another field. The scope rejects with `RowNotFoundError` if a key has no
 * document.
 *
 * @example
 * await txm.run({ locks: [rowLock<Account>('accounts', [from, to], { required: true })] }, async (tx) => {
 *   const [[source, target]] = tx.locked
 * })
 */
export function rowLock<Row = Fields>(
  collection: string,
  keys: readonly [DocumentKey, DocumentKey, DocumentKey],
  options: RequiredRowLockOptions,
): RequiredRowLock<[Row, Row, Row]>
/**
 * Describes a lock on one document for each key, to pass in a scope's `locks` option or to `tx.lock`. Keys are values
 * of `_id` unless the `key` option names another field. The scope rejects with `RowNotFoundError` if a key has no
 * document.
 *
 * @example
 * await txm.run({ locks: [rowLock<Account>('accounts', [from, to], { required: true })] }, async (tx) => {
 *   const [[source, target]] = tx.locked
 * })
 */
export function rowLock<Row = Fields>(
  collection: string,
  keys: readonly [DocumentKey, DocumentKey, DocumentKey, DocumentKey],
  options: RequiredRowLockOptions,
): RequiredRowLock<[Row, Row, Row, Row]>
/**
 * Describes a lock on one document for each key, to pass in a scope's `locks` option or to `tx.lock`. Keys are values
 * of `_id` unless the `key` option names another field. The scope rejects with `RowNotFoundError` if a key has no
 * document.
 *
 * @example
 * await txm.run({ locks: [rowLock<Account>('accounts', [from, to], { required: true })] }, async (tx) => {
 *   const [[source, target]] = tx.locked
 * })
 */
export function rowLock<Row = Fields, const Keys extends readonly DocumentKey[] = readonly DocumentKey[]>(
  collection: string,
  keys: Keys,
  options: RequiredRowLockOptions,
): RequiredRowLock<RowForEach<Keys, Row>>
/**
 * Describes a lock on the documents with these keys, to pass in a scope's `locks` option or to `tx.lock`. Keys are
 * values of `_id` unless the `key` option names another field. `collection` may be `'database.collection'`.
 *
 * A key with no document is left out of the result, so pass `required: true` if you take the documents by position.
 *
 * @example
 * await txm.run({ locks: [rowLock<Order>('orders', ids)] }, (tx) => ship(tx.locked[0]))
 */
export function rowLock<Row = Fields>(
  collection: string,
  keys: readonly DocumentKey[],
  options?: RowLockOptions,
): RowLock<Row>
export function rowLock(collection: string, keys: readonly DocumentKey[], options?: RowLockOptions): RowLock<unknown> {
  return coreRowLock(collection, keys as readonly RowKey[], { ...options, key: options?.key ?? '_id' })
}
