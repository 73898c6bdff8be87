import { setImmediate } from 'node:timers/promises'
import { TransactionClosedError } from 'txscope'
import { sleep } from 'txscope/driver'
import { reporter } from '../report.js'
import type { Tables } from '../tables.js'
import { deliver, type Publisher } from './deliver.js'
import { Leases, type Delivery, type Lane } from './leases.js'
import { Notifier } from './notifier.js'
import type { CheckedRelayOptions } from './relay-options.js'

/** A running relay. It keeps the process alive until it is stopped. */
export interface Relay {
  /** Starts no further publish, waits for those under way, and hands its keys back. */
  stop(this: void): Promise<void>
}

/** How many batches a relay may have in memory. */
const MAX_BATCHES_HELD = 10
/** The pause after a whole batch has failed, which spares a broker that is down, and after a failed statement. */
const COOL_DOWN_MS = 100
/** While pages keep coming, finished lanes wait at most this long for others to share their transaction. */
const LINGER_MS = 20

/** Claims lanes, delivers them, and settles each soon after it is done, so that a slow one holds up no other. */
export class RelayLoop {
  readonly #options: CheckedRelayOptions
  readonly #leases: Leases
  readonly #publisher: Publisher
  readonly #work = new Notifier()
  readonly #progress = new Notifier()
  readonly #flush = new Notifier()
  readonly #stopped: Promise<void>
  /** The lanes that are leased: being delivered, or waiting to be settled. */
  readonly #held = new Set<Lane>()
  #messagesHeld = 0
  #delivering = 0
  #unsettled: Delivery[] = []
  #isSweeping = false
  #isSettling = false
  #isRenewing = false
  #isStopping = false
  #failuresInARow = 0
  #firstRetryAt = Infinity

  /** Starts at once. Call it outside any scope. */
  constructor(tables: Tables, options: CheckedRelayOptions) {
    const { publish, publishTimeoutMs, onError, batchSize, leaseMs } = options
    const report = reporter('An outbox relay', onError)
    this.#options = options
    this.#leases = new Leases(tables, batchSize, leaseMs)
    this.#publisher = { publish, publishTimeoutMs, report, isStopping: () => this.#isStopping }
    this.#stopped = this.#run()
  }

  /** There may be something to send. */
  wake(): void {
    this.#work.notify()
  }

  stop(): Promise<void> {
    this.#isStopping = true
    this.#work.notify()
    return this.#stopped
  }

  async #run(): Promise<void> {
    const { pollMs, leaseMs } = this.#options
    const heartbeat = setInterval(() => void this.#renew(), leaseMs / 3)
    while (!this.#isStopping) {
      if (this.#firstRetryAt <= performance.now()) this.#firstRetryAt = Infinity
      this.#isSweeping = true
      await this.#sweep().catch((error) => this.#reportAndPause(error))
      this.#isSweeping = false
      this.#flush.notify()
      await this.#work.wait(Math.max(0, Math.min(pollMs, this.#firstRetryAt - performance.now() + 2)))
    }
    while (this.#held.size > 0) await this.#progress.wait()
    clearInterval(heartbeat)
  }

  /** Goes through the table once. */
  async #sweep(): Promise<void> {
    const { batchSize } = this.#options
    for (let after: number | undefined = -1; after !== undefined;) {
      while (this.#delivering > batchSize || this.#messagesHeld >= batchSize * MAX_BATCHES_HELD) {
        await this.#progress.wait()
      }
      if (this.#failuresInARow >= Math.max(batchSize, 2)) {
        this.#failuresInARow = 0
        await sleep(COOL_DOWN_MS)
      }
      if (this.#isStopping) return
      const claim = await this.#leases.claim(after)
      // A head that has failed before will probably fail again, so what is behind it stays out of memory.
      this.#take(claim.lanes.map((lane) => (Number(lane[0].attempts) > 0 ? [lane[0]] : lane)))
      after = claim.after
    }
  }

  /** Whether it is time to make room, so that the sweep need not wait for it later. */
  get #isHalfFull(): boolean {
    return this.#messagesHeld >= (this.#options.batchSize * MAX_BATCHES_HELD) / 2
  }

  #take(lanes: readonly Lane[]): void {
    for (const lane of lanes) {
      this.#held.add(lane)
      this.#messagesHeld += lane.length
    }
    this.#delivering += lanes.length
    if (this.#isHalfFull) this.#flush.notify()
    // The next claim leaves first, so the database works on it meanwhile.
    void setImmediate().then(() => lanes.forEach((lane) => this.#deliver(lane)))
  }

  #deliver(lane: Lane): void {
    void deliver(lane, this.#publisher).then((delivery) => {
      this.#delivering--
      this.#failuresInARow = delivery.sent > 0 ? 0 : this.#failuresInARow + 1
      this.#unsettled.push(delivery)
      this.#progress.notify()
      if (!this.#isSettling) void this.#settleAll()
    })
  }

  /** One transaction at a time, for all the lanes that finished during the last. */
  async #settleAll(): Promise<void> {
    this.#isSettling = true
    await setImmediate()
    while (this.#unsettled.length > 0) {
      if (this.#isSweeping && !this.#isHalfFull) await this.#flush.wait(LINGER_MS)
      const deliveries = this.#unsettled.splice(0)
      await this.#settle(deliveries)
      for (const { lane, failure } of deliveries) {
        this.#held.delete(lane)
        this.#messagesHeld -= lane.length
        if (failure) this.#firstRetryAt = Math.min(this.#firstRetryAt, performance.now() + failure.delayMs)
      }
      this.#progress.notify()
      this.#work.notify()
    }
    this.#isSettling = false
  }

  /** Gives up only when the relay is stopping. The leases then run out, and the messages are sent again. */
  async #settle(deliveries: readonly Delivery[]): Promise<void> {
    do {
      try {
        return await this.#leases.settle(deliveries)
      } catch (error) {
        await this.#reportAndPause(error)
      }
    } while (!this.#isStopping)
  }

  async #renew(): Promise<void> {
    if (this.#held.size === 0 || this.#isRenewing) return
    this.#isRenewing = true
    await this.#leases.renew([...this.#held]).catch((error) => this.#reportAndPause(error))
    this.#isRenewing = false
  }

  async #reportAndPause(error: unknown): Promise<void> {
    this.#publisher.report(error, undefined)
    // The manager has been closed, and will not open again.
    if (error instanceof TransactionClosedError) void this.stop()
    if (!this.#isStopping) await sleep(COOL_DOWN_MS)
  }
}
