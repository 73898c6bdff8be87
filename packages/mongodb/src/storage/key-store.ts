import type { Document } from 'mongodb'
import { LimitExceededError } from 'txscope'
import type { KeyRecord, KeyStore, StoredFormat } from 'txscope/driver'
import type { Namespaces } from '../namespaces.js'
import { perform } from '../work.js'

const KEYS = 'txscope_idempotency_keys'
/** A document holds 16 MiB. */
const MAX_RESULT_BYTES = 16_000_000
/** Some thousand years. A longer time would take a date out of its range. */
const MAX_AGE_MS = 1e14
/** BSON's values come back as the classes that they were stored from, whatever the client's settings. */
const AS_STORED = { promoteValues: false, promoteBuffers: false, useBigInt64: false, bsonRegExp: true }

const format: StoredFormat = {
  name: 'idempotency',
  migrations: [[JSON.stringify({ createIndexes: KEYS, indexes: [{ key: { createdAt: 1 }, name: 'createdAt' }] })]],
}

type Claimed = Awaited<ReturnType<KeyStore['claim']>>

interface KeyDocument extends Claimed {
  readonly _id: Pick<KeyRecord, 'namespace' | 'key'>
}

/** The idempotency keys, in `database` or the driver's own. */
export function keyStore(namespaces: Namespaces, database?: string): KeyStore {
  const keys = namespaces.database(database).collection<KeyDocument>(KEYS)
  const byId = ({ namespace, key }: KeyRecord): Document => ({ _id: { namespace, key } })
  const orElse = (field: string, value: unknown): Document => ({ $ifNull: [`$${field}`, { $literal: value }] })

  return {
    format,
    isNative: (value) => typeof (value as { readonly _bsontype?: unknown })._bsontype === 'string',

    claim(record, send) {
      const $set = {
        fingerprint: orElse('fingerprint', record.fingerprint),
        token: orElse('token', record.token),
        result: orElse('result', record.result),
        createdAt: { $ifNull: ['$createdAt', '$$NOW'] },
        // An update that changes nothing is no write, and takes no lock.
        claimedBy: { $literal: record.token },
      }
      const options = { ...AS_STORED, upsert: true, returnDocument: 'after' } as const
      return perform<Claimed>(send, `claim ${KEYS}`, {
        writes: true,
        lock: 'the lock on an idempotency key',
        run: async (placement) =>
          (await keys.findOneAndUpdate(byId(record), [{ $set }], { ...options, ...placement })) as Claimed,
        isSameResult: (first, again) => first.token === again.token,
      })
    },

    async saveResult(record, send) {
      const { result, natives = [] } = record
      if (Buffer.byteLength(result ?? '') > MAX_RESULT_BYTES) {
        throw new LimitExceededError(
          `In MongoDB, the result for an idempotency key may have ${MAX_RESULT_BYTES} bytes. Return less, such as an id.`,
        )
      }
      await perform(send, `updateOne ${KEYS}`, {
        writes: true,
        run: (placement) => keys.updateOne(byId(record), { $set: { result, natives } }, placement),
      })
    },

    // A deposed primary takes a claim without knowing of the new one's transactions. Only a commit reaches a majority.
    async withdraw(record, send) {
      await perform(send, `deleteOne ${KEYS}`, {
        writes: true,
        run: (placement) => keys.deleteOne(byId(record), placement),
      })
    },

    purge(olderThanMs, limit, send) {
      const isOld = { $expr: { $lte: ['$createdAt', { $subtract: ['$$NOW', Math.min(olderThanMs, MAX_AGE_MS)] }] } }
      return perform(send, `deleteMany ${KEYS}`, {
        writes: true,
        async run(placement) {
          const old = await keys.find(isOld, { ...placement, limit, projection: { _id: 1 } }).toArray()
          const filter = { ...isOld, _id: { $in: old.map(({ _id }) => _id) } }
          return Number((await keys.deleteMany(filter, placement)).deletedCount)
        },
      })
    },
  }
}
