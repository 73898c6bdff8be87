import type { Send } from './statement.js'

/** Tables that txscope keeps in the user's database. */
export interface StoredFormat {
  /** The name under which `txscope_formats` records the tables' version: lower-case letters and underscores. */
  readonly name: string
  /** Entry `n` takes the tables from version `n` to `n + 1`. Each statement must be safe to run twice. */
  readonly migrations: readonly (readonly string[])[]
  /** The schema that holds `txscope_formats`. txscope fills it in from the manager's `schema`. */
  readonly schema?: string | undefined
}

/** A row of the idempotency table. Namespace and key are at most 255 bytes each, and compare byte for byte. */
export interface KeyRecord {
  /** The key's namespace, or `''` if it has none. */
  readonly namespace: string
  /** The idempotency key itself. */
  readonly key: string
  /** The SHA-256 of what the key is used for, in hexadecimal. */
  readonly fingerprint: string
  /** A UUID that tells which transaction inserted the row. */
  readonly token: string
  /** The scope's result as `encodeValue` wrote it, or `null` if none is stored. */
  readonly result: string | null
  /** The values in the result that `KeyStore.isNative` accepts. The text refers to them by position. */
  readonly natives?: readonly object[] | undefined
}

/** What a driver supplies for a manager's `schema`. */
export interface SchemaStorage {
  /** The store of idempotency keys, with its table in that schema. */
  readonly keys: KeyStore
  /**
   * Where a transaction can take a role: runs each statement with the connection's own rights, and leaves the role as it
   * was. All that this takes must be sent before the first `await`.
   */
  readonly asOwner?: ((send: Send) => Send) | undefined
}

/** The idempotency table, `txscope_idempotency_keys`. */
export interface KeyStore {
  /** The migrations that create and upgrade the table. */
  readonly format: StoredFormat
  /** Whether a value is of one of the client's own classes, which the store can keep beside a result and give back. */
  isNative?(value: object): boolean
  /**
   * Inserts `record`, waiting for any open transaction that has inserted the same key. If the key is there already, it
   * really writes that row, leaving these fields as they are. Resolves to the row as it now stands.
   */
  claim(record: KeyRecord, send: Send): Promise<Pick<KeyRecord, 'fingerprint' | 'token' | 'result' | 'natives'>>
  /** Sets the result of a row that this transaction has claimed. */
  saveResult(record: KeyRecord, send: Send): Promise<void>
  /**
   * Deletes a row that this transaction has inserted. Present where `claim` may not wait for a transaction on another
   * node: the core then commits the claim and this together, which keeps that transaction from ever committing.
   */
  withdraw?(record: KeyRecord, send: Send): Promise<void>
  /** Deletes at most `limit` rows that are older than `olderThanMs` by the database's clock; resolves to how many. */
  purge(olderThanMs: number, limit: number, send: Send): Promise<number>
}
