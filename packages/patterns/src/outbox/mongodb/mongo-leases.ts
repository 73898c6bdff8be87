import type { Row } from 'txscope/driver'
import { lanesOf, PAGE_BYTES, withinBytes, type Lane } from '../lane.js'
import { SURVEY_ROWS, type Claim, type Delivery, type Leases, type Survey } from '../leases.js'
import { Pager, type Page } from '../pager.js'
import { AS_ROW, AT_ONCE, withIds, type Collection } from './collection.js'

const BY_LANE = { $sort: { lane: 1, seq: 1 } }
const IS_FREE = { $lte: ['$dueAt', '$$NOW'] }
/** No scope's deadline watches these operations. */
const LIMITED = { timeoutMS: 10_000 }

/**
 * One relay's operations. They run in no transaction: there, two relays that met on a message would abort each other,
 * and here the server gives it to one of them.
 */
export class MongoLeases implements Leases {
  readonly #messages: Collection
  readonly #checkFormat: () => Promise<void>
  readonly #pager: Pager
  /** The update that takes or renews a lease. */
  readonly #lease: readonly object[]

  constructor(messages: Collection, checkFormat: () => Promise<void>, batchSize: number, leaseMs: number) {
    this.#messages = messages
    this.#checkFormat = checkFormat
    this.#pager = new Pager(batchSize)
    this.#lease = [{ $set: { relay: this.#pager.relay, dueAt: fromNow(leaseMs) } }]
  }

  async claimAfter(after: number): Promise<Claim> {
    return this.#pager.claimOf(await this.#claimPage({ $gt: after }))
  }

  async claimAmong(lanes: readonly number[]): Promise<Claim> {
    return this.#pager.claimOf(await this.#claimPage({ $in: lanes }))
  }

  async survey(after: number): Promise<Survey> {
    const ifFree = { $cond: [IS_FREE, '$_id', '$$REMOVE'] }
    const [total] = await this.#read([
      { $match: { lane: { $gt: after } } },
      BY_LANE,
      { $limit: SURVEY_ROWS },
      { $group: { _id: '$lane', dueAt: { $max: '$dueAt' }, seen: { $sum: 1 } } },
      { $group: { _id: null, last: { $max: '$_id' }, seen: { $sum: '$seen' }, free: { $push: ifFree } } },
    ])
    if (!total) return { free: [], last: undefined }
    return {
      free: (total.free as number[]).sort((one, other) => one - other),
      last: Number(total.seen) < SURVEY_ROWS ? undefined : Number(total.last),
    }
  }

  async renew(lanes: readonly Lane[]): Promise<void> {
    await this.#messages.updateMany(this.#held(lanes), this.#lease, LIMITED)
  }

  /** The writes are not atomic. So the heads, which carry the leases, go last, and no other relay sees half of a lane's. */
  async settle(deliveries: readonly Delivery[]): Promise<void> {
    const untried = deliveries.filter(({ sent, failure }) => sent === 0 && !failure).map(({ lane }) => lane)
    const sent = deliveries.filter(({ sent }) => sent > 0)
    const deletions = [sent.flatMap(({ lane, sent }) => lane.slice(1, sent)), headsOf(sent.map(({ lane }) => lane))]
    const writes = [
      ...deliveries.flatMap(({ lane, sent, failure }) => (failure ? this.#backOff(lane[sent] as Row, failure) : [])),
      ...(untried.length > 0 ? [this.#handBack(untried)] : []),
      ...deletions.filter((rows) => rows.length > 0).map((rows) => ({ deleteMany: { filter: withIds(rows) } })),
    ]
    await this.#messages.bulkWrite(writes, { ...LIMITED, ordered: true })
  }

  /** It names the count that it raises, so a settlement that is repeated after a lost answer counts once. */
  #backOff({ _id, attempts }: Row, { error, delayMs }: NonNullable<Delivery['failure']>): object {
    const filter = { _id, attempts, relay: { $in: [null, this.#pager.relay] } }
    const $set = {
      attempts: Number(attempts) + 1,
      lastError: { $literal: error },
      relay: null,
      dueAt: fromNow(delayMs),
    }
    return { updateOne: { filter, update: [{ $set }] } }
  }

  #handBack(lanes: readonly Lane[]): object {
    return { updateMany: { filter: this.#held(lanes), update: { $set: { dueAt: AT_ONCE, relay: null } } } }
  }

  async #claimPage(lane: object): Promise<Page> {
    await this.#checkFormat()
    const look = await this.#read([
      { $match: { lane } },
      BY_LANE,
      { $limit: this.#pager.size },
      { $project: { lane: 1, attempts: 1, relay: 1, bytes: 1, isFree: IS_FREE } },
    ])
    const rows = withinBytes(look, PAGE_BYTES)
    const free = lanesOf(rows).filter(([head]) => head.isFree)
    if (free.length === 0) return { rows, leased: [] }

    const isStillFree = { ...withIds(headsOf(free)), $expr: IS_FREE }
    const { matchedCount } = await this.#messages.updateMany(isStillFree, this.#lease, LIMITED)
    if (matchedCount === 0) return { rows, leased: [] }
    const whole = await this.#read([{ $match: withIds(free.flat()) }, BY_LANE, { $project: AS_ROW }])
    return { rows, leased: lanesOf(whole).filter(([{ relay }]) => this.#pager.isMine(relay)) }
  }

  #held(lanes: readonly Lane[]): object {
    return { ...withIds(headsOf(lanes)), relay: this.#pager.relay }
  }

  #read(pipeline: readonly object[]): Promise<Row[]> {
    // Room for one more lets the server see that the cursor is at its end.
    return this.#messages.aggregate(pipeline, { ...LIMITED, batchSize: this.#pager.size + 1 }).toArray()
  }
}

function headsOf(lanes: readonly Lane[]): Row[] {
  return lanes.map(([head]) => head)
}

function fromNow(ms: number): object {
  return { $add: ['$$NOW', ms] }
}
