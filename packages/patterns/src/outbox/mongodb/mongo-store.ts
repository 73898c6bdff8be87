import type { TransactionManager } from 'txscope'
import { engineOf, type ManagerEngine, type Row } from 'txscope/driver'
import { BRIEF_RETRY, OWN_TRANSACTION, scopeOf } from '../../scope-options.js'
import type { Leases } from '../leases.js'
import type { EncodedMessage } from '../message.js'
import type { OutboxStore } from '../store.js'
import { AS_ROW, AT_ONCE, collectionOf, FORMAT, withIds, type Collection } from './collection.js'
import { MongoLeases } from './mongo-leases.js'

const HAS_FAILED = { attempts: { $gt: 0 } }

/** The outbox as a collection. */
export class MongoStore implements OutboxStore {
  readonly #txm: TransactionManager
  readonly #engine: ManagerEngine
  readonly #messages: Collection

  constructor(txm: TransactionManager) {
    this.#txm = txm
    this.#engine = engineOf(txm)
    this.#messages = collectionOf(txm)
  }

  migrate(): Promise<void> {
    return this.#engine.migrate(FORMAT)
  }

  checkFormat(): Promise<void> {
    return this.#engine.checkFormat(FORMAT)
  }

  /**
   * A key's lock is a document that is inserted and deleted again: its `_id`, the lane, stays taken until the transaction
   * ends. Under those locks the server stamps each message from the cluster's clock, which only rises, also across a
   * failover. So within a key the order of the stamps is the order of the commits, with no counter for all keys to share.
   */
  async write(messages: readonly EncodedMessage[]): Promise<void> {
    await this.checkFormat()
    const lanes = [...new Set(messages.filter(({ key }) => key !== undefined).map(({ lane }) => lane))]
    const locks = lanes.map((_id) => upsert(_id, { $set: { isLock: true } }))
    await this.#messages.bulkWrite([...locks, ...messages.map(insertOf)], { ordered: true })
    if (lanes.length > 0) await this.#messages.deleteMany({ _id: { $in: lanes } })
  }

  leases(batchSize: number, leaseMs: number): Leases {
    // Only a scope notices that the manager has been closed. Once the format is known, this one sends nothing.
    const inScope = scopeOf(this.#txm, { ...OWN_TRANSACTION, name: 'outbox relay', retry: BRIEF_RETRY })
    return new MongoLeases(this.#messages, () => inScope(() => this.checkFormat()), batchSize, leaseMs)
  }

  sizesOfFailed(limit: number): Promise<readonly Row[]> {
    const stages = [
      { $match: HAS_FAILED },
      { $project: { seq: 1, bytes: 1 } },
      { $sort: { seq: 1 } },
      { $limit: limit },
    ]
    return this.#messages.aggregate(stages).toArray()
  }

  read(sizes: readonly Row[]): Promise<readonly Row[]> {
    return this.#messages.aggregate([{ $match: withIds(sizes) }, { $sort: { seq: 1 } }, { $project: AS_ROW }]).toArray()
  }

  async retry(id: string): Promise<boolean> {
    const dueAt = { $cond: [{ $eq: ['$relay', null] }, AT_ONCE, '$dueAt'] }
    return (await this.#messages.updateMany({ _id: id, ...HAS_FAILED }, [{ $set: { dueAt } }])).matchedCount > 0
  }

  async drop(id: string): Promise<boolean> {
    return (await this.#messages.deleteMany({ _id: id, ...HAS_FAILED })).deletedCount > 0
  }
}

/** Only an update can ask for the server's clock. */
function insertOf({ id, lane, topic, key, payload }: EncodedMessage): object {
  const bytes = Buffer.byteLength(payload)
  return upsert(id, {
    $set: { lane, topic, key: key ?? null, payload, bytes, dueAt: AT_ONCE, attempts: 0, relay: null, lastError: null },
    $currentDate: { seq: { $type: 'timestamp' }, addedAt: true },
  })
}

function upsert(_id: string | number, update: object): object {
  return { updateOne: { filter: { _id }, update, upsert: true } }
}
