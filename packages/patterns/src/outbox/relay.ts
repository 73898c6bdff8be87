import { setImmediate } from 'node:timers/promises'
import { TransactionClosedError } from 'txscope'
import { sleep } from 'txscope/driver'
import { reporter } from '../report.js'
import { retryDelayMs } from '../retry-delay.js'
import { Deliverer, type Publisher } from './deliverer.js'
import { bytesOf, idOfHead, PAGE_BYTES, type Lane } from './lane.js'
import type { Claim, Delivery, Leases } from './leases.js'
import { Notifier } from './notifier.js'
import type { CheckedRelayOptions } from './relay-options.js'
import type { OutboxStore } from './store.js'
import { Sweeper } from './sweeper.js'

/** A running relay. It keeps the process alive until it is stopped. */
export interface Relay {
  /**
   * Stops the relay. It resolves once the publishes under way have ended, and other relays may take the remaining
   * messages.
   */
  stop(this: void): Promise<void>
}

/** How many batches a relay may have in memory. */
const MAX_BATCHES_HELD = 10
/** A relay claims no further page while it holds payloads of this size. */
const MAX_BYTES_HELD = 3 * PAGE_BYTES
/** The pause after a whole batch has failed, which spares a broker that is down, and after a failed statement. */
const COOL_DOWN_MS = 100
/** While pages keep coming, finished lanes wait at most this long for others to share their transaction. */
const LINGER_MS = 20

const ABANDONED = 'The relay that held this message ended, or lost its lease, before it had recorded an outcome'

/** Claims lanes, delivers them, and settles each soon after it is done, so that a slow one holds up no other. */
export class RelayLoop {
  readonly #options: CheckedRelayOptions
  readonly #leases: Leases
  readonly #sweeper: Sweeper
  readonly #deliverer: Deliverer
  readonly #report: Publisher['report']
  readonly #work = new Notifier()
  readonly #progress = new Notifier()
  readonly #flush = new Notifier()
  readonly #stopped: Promise<void>
  /** The lanes that are leased: being delivered, or waiting to be settled. */
  readonly #held = new Set<Lane>()
  #messagesHeld = 0
  #bytesHeld = 0
  #delivering = 0
  #unsettled: Delivery[] = []
  #isClaiming = false
  #isSettling = false
  #isRenewing = false
  #isStopping = false
  #failuresInARow = 0

  /** Starts at once. Call it outside any scope. */
  constructor(store: OutboxStore, options: CheckedRelayOptions) {
    const { publish, publishTimeoutMs, onError, batchSize, leaseMs, pollMs } = options
    this.#report = reporter('An outbox relay', onError)
    this.#options = options
    this.#leases = store.leases(batchSize, leaseMs)
    this.#sweeper = new Sweeper(this.#leases, batchSize, pollMs)
    this.#deliverer = new Deliverer({
      publish,
      publishTimeoutMs,
      report: this.#report,
      isStopping: () => this.#isStopping,
      onDone: (delivery) => this.#delivered(delivery),
    })
    this.#stopped = this.#run()
  }

  /** There may be something to send: in these lanes, or anywhere. */
  wake(lanes?: readonly number[]): void {
    if (lanes) lanes.forEach((lane) => this.#sweeper.want(lane))
    else this.#sweeper.sweepIn(0)
    this.#work.notify()
  }

  stop(): Promise<void> {
    this.#isStopping = true
    this.#work.notify()
    return this.#stopped
  }

  async #run(): Promise<void> {
    const heartbeat = setInterval(() => void this.#renew(), this.#options.leaseMs / 3)
    while (!this.#isStopping) {
      this.#isClaiming = true
      await this.#claimAll().catch((error) => this.#reportAndPause(error))
      this.#isClaiming = false
      this.#flush.notify()
      await this.#work.wait(Math.ceil(this.#sweeper.msUntilSweep))
    }
    while (this.#held.size > 0) await this.#progress.wait()
    clearInterval(heartbeat)
  }

  /** Goes on until there is nowhere left to look. */
  async #claimAll(): Promise<void> {
    const { batchSize } = this.#options
    for (;;) {
      while (this.#delivering > batchSize || this.#fullness >= 1) await this.#progress.wait()
      if (this.#failuresInARow >= Math.max(batchSize, 2)) {
        this.#failuresInARow = 0
        await sleep(COOL_DOWN_MS)
      }
      if (this.#isStopping) return
      const claim = await this.#sweeper.claimNext()
      if (!claim) return
      this.#take(claim)
      // From half full, the relay settles finished lanes at once, so that it need not wait for room later.
      if (this.#fullness >= 0.5 || !this.#sweeper.isSweeping) this.#flush.notify()
      // SQLite answers without a turn of the event loop, and the next sweep may be due already.
      if (!this.#sweeper.isSweeping) await setImmediate()
    }
  }

  /** How full the relay's memory is, where 1 is the limit on either messages or bytes. */
  get #fullness(): number {
    return Math.max(this.#messagesHeld / (this.#options.batchSize * MAX_BATCHES_HELD), this.#bytesHeld / MAX_BYTES_HELD)
  }

  #take(claim: Claim): void {
    const ready = [...claim.lanes, ...this.#notHeld(claim.lapsed)]
    // A lane's first message that has failed before will probably fail again, so the later ones stay out of memory.
    const lanes = ready.map((lane): Lane => (Number(lane[0].attempts) > 0 ? [lane[0]] : lane))
    for (const lane of lanes) this.#hold(lane)
    this.#delivering += lanes.length
    // Send the next claim first, so that the database works on it while these lanes are delivered.
    void setImmediate().then(() => this.#deliverer.deliver(lanes))

    // One of these messages may have crashed its relay. Counting each as a failure lists it among the failed messages,
    // and the back-off retries it apart from the others.
    for (const [head] of claim.abandoned) {
      const lane: Lane = [head]
      this.#hold(lane)
      this.#finish({ lane, sent: 0, failure: { error: ABANDONED, delayMs: retryDelayMs(Number(head.attempts) + 1) } })
    }
  }

  #notHeld(lanes: readonly Lane[]): readonly Lane[] {
    if (lanes.length === 0) return lanes
    const held = new Set([...this.#held].map(idOfHead))
    return lanes.filter((lane) => !held.has(idOfHead(lane)))
  }

  #hold(lane: Lane): void {
    this.#held.add(lane)
    this.#messagesHeld += lane.length
    this.#bytesHeld += bytesOf(lane)
  }

  #letGo({ lane, failure }: Delivery): void {
    this.#held.delete(lane)
    this.#messagesHeld -= lane.length
    this.#bytesHeld -= bytesOf(lane)
    if (failure) this.#sweeper.sweepIn(failure.delayMs)
    else this.#sweeper.want(Number(lane[0].lane))
  }

  #delivered(delivery: Delivery): void {
    this.#delivering--
    this.#failuresInARow = delivery.sent > 0 ? 0 : this.#failuresInARow + 1
    this.#finish(delivery)
  }

  #finish(delivery: Delivery): void {
    this.#unsettled.push(delivery)
    this.#progress.notify()
    if (!this.#isSettling) void this.#settleAll()
  }

  /** Settles in one transaction at a time. Each covers all the lanes that finished during the one before. */
  async #settleAll(): Promise<void> {
    this.#isSettling = true
    await setImmediate()
    while (this.#unsettled.length > 0) {
      if (this.#isClaiming && this.#sweeper.isSweeping && this.#fullness < 0.5) await this.#flush.wait(LINGER_MS)
      const deliveries = this.#unsettled.splice(0)
      await this.#settle(deliveries)
      for (const delivery of deliveries) this.#letGo(delivery)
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
    this.#report(error, undefined)
    // The manager has been closed, and will not open again.
    if (error instanceof TransactionClosedError) void this.stop()
    if (!this.#isStopping) await sleep(COOL_DOWN_MS)
  }
}
