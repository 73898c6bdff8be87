import type { TransactionManager } from 'txscope'
import { engineOf, type Row, type StoredFormat } from 'txscope/driver'

const NAME = 'txscope_outbox'

/**
 * A message is `{ _id, lane, seq, topic, key, payload, bytes, addedAt, dueAt, attempts, relay, lastError }`, with its id
 * as `_id`. A step of a migration is a command in JSON.
 */
export const FORMAT: StoredFormat = {
  name: 'outbox',
  migrations: [[JSON.stringify({ createIndexes: NAME, indexes: [{ key: { lane: 1, seq: 1 }, name: 'lane' }] })]],
}

/** The `dueAt` of a message that is neither leased nor resting. */
export const AT_ONCE = new Date(0)

/** The projection that makes a message the store's whole row. */
export const AS_ROW = {
  id: '$_id',
  lane: 1,
  topic: 1,
  message_key: '$key',
  payload: 1,
  bytes: 1,
  attempts: 1,
  last_error: '$lastError',
  relay: 1,
  added_at_ms: { $toDouble: '$addedAt' },
}

/** What the outbox uses of a collection of MongoDB's driver. */
export interface Collection {
  aggregate(pipeline: readonly object[], options?: object): { toArray(): Promise<Row[]> }
  bulkWrite(writes: readonly object[], options?: object): Promise<unknown>
  updateMany(filter: object, update: object, options?: object): Promise<{ readonly matchedCount: number }>
  deleteMany(filter: object): Promise<{ readonly deletedCount: number }>
}

interface Client {
  db(name: string | undefined, options: object): { collection(name: string): Collection }
}

/** Whatever the client prefers. What a majority does not have yet could still be undone, so it is never read. */
const OPTIONS = {
  readPreference: 'primary',
  readConcern: { level: 'majority' },
  writeConcern: { w: 'majority' },
  raw: false,
  promoteValues: true,
  promoteLongs: true,
  useBigInt64: false,
}

/** The outbox's collection on the scoped client, beside txscope's others. */
export function collectionOf(txm: TransactionManager): Collection {
  const { schema, driver } = engineOf(txm)
  // The driver's address ends in its database, whose name can have no slash.
  const database = schema ?? driver.address?.split('/').at(-1)
  return (txm.pool as Client).db(database, OPTIONS).collection(NAME)
}

export function withIds(rows: readonly Row[]): object {
  return { _id: { $in: rows.map(({ _id }) => _id) } }
}
