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

/** A document's key: a value, or a tuple where `key` lists several fields. */
export type DocumentKey = DocumentKeyPart | readonly DocumentKeyPart[]

type Fields = Record<string, unknown>

// TypeScript infers no type argument once one is given, so short lists of keys have signatures of their own.
/**
 * Locks one document for each key. The scope fails with `RowNotFoundError` if a key has no document.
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
/** Locks one document for each key. The scope fails with `RowNotFoundError` if a key has no document. */
export function rowLock<Row = Fields>(
  collection: string,
  keys: readonly [DocumentKey, DocumentKey],
  options: RequiredRowLockOptions,
): RequiredRowLock<[Row, Row]>
/** Locks one document for each key. The scope fails with `RowNotFoundError` if a key has no document. */
export function rowLock<Row = Fields>(
  collection: string,
  keys: readonly [DocumentKey, DocumentKey, DocumentKey],
  options: RequiredRowLockOptions,
): RequiredRowLock<[Row, Row, Row]>
/** Locks one document for each key. The scope fails with `RowNotFoundError` if a key has no document. */
export function rowLock<Row = Fields>(
  collection: string,
  keys: readonly [DocumentKey, DocumentKey, DocumentKey, DocumentKey],
  options: RequiredRowLockOptions,
): RequiredRowLock<[Row, Row, Row, Row]>
/** Locks one document for each key. The scope fails with `RowNotFoundError` if a key has no document. */
export function rowLock<Row = Fields, const Keys extends readonly DocumentKey[] = readonly DocumentKey[]>(
  collection: string,
  keys: Keys,
  options: RequiredRowLockOptions,
): RequiredRowLock<RowForEach<Keys, Row>>
/**
 * Locks the documents with these keys, by `_id` unless `key` names another field. `collection` may be
 * `'database.collection'`. A key with no document is left out, so pass `required: true` to take them by position.
 */
export function rowLock<Row = Fields>(
  collection: string,
  keys: readonly DocumentKey[],
  options?: RowLockOptions,
): RowLock<Row>
export function rowLock(collection: string, keys: readonly DocumentKey[], options?: RowLockOptions): RowLock<unknown> {
  return coreRowLock(collection, keys as readonly RowKey[], { ...options, key: options?.key ?? '_id' })
}
