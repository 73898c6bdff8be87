import { PublishTimeoutError } from '../errors.js'
import { HeapBudget } from '../heap-budget.js'
import { describe } from '../report.js'
import { retryDelayMs } from '../retry-delay.js'
import { decodedBytesOf, type Lane } from './lane.js'
import type { Delivery } from './leases.js'
import { decodeMessage, type Message } from './message.js'

/** What deliveries need of their relay. */
export interface Publisher {
  readonly publish: (message: Message) => unknown
  readonly publishTimeoutMs: number
  readonly report: (error: unknown, message: Message | undefined) => void
  readonly isStopping: () => boolean
  /** Called once for each lane. */
  readonly onDone: (delivery: Delivery) => void
}

/** A lane that is being published. */
interface Run {
  readonly lane: Lane
  readonly decodedBytes: number
  sent: number
  /** The message that the broker has yet to confirm, and since when. */
  message: Message | undefined
  since: number
}

/**
 * Publishes each lane's messages, each only once the one before it is confirmed. That is what keeps their first arrivals
 * in order, even if a relay that has lost its lease is doing the same. A lane is often one small message, so all share
 * one timer, and a message takes one promise.
 */
export class Deliverer {
  readonly #publisher: Publisher
  readonly #decoded = new HeapBudget()
  readonly #runs = new Set<Run>()
  /** The lanes that wait for memory, the next one last. */
  #waiting: Lane[] = []
  #isStarting = false
  #timer: NodeJS.Timeout | undefined

  constructor(publisher: Publisher) {
    this.#publisher = publisher
  }

  deliver(lanes: readonly Lane[]): void {
    this.#waiting = lanes.toReversed().concat(this.#waiting)
    this.#startWaiting()
  }

  #startWaiting(): void {
    // A lane can end as it starts.
    if (this.#isStarting) return
    this.#isStarting = true
    while (!this.#decoded.isFull) {
      const lane = this.#waiting.pop()
      if (!lane) break
      const run: Run = { lane, decodedBytes: decodedBytesOf(lane), sent: 0, message: undefined, since: 0 }
      this.#decoded.take(run.decodedBytes)
      this.#runs.add(run)
      this.#publishNext(run)
    }
    this.#isStarting = false
    if (this.#runs.size > 0) {
      this.#timer ??= setTimeout(() => this.#failOverdue(), this.#publisher.publishTimeoutMs)
    } else {
      clearTimeout(this.#timer)
      this.#timer = undefined
    }
  }

  #publishNext(run: Run): void {
    const { publish, isStopping } = this.#publisher
    const row = run.lane[run.sent]
    run.message = undefined
    if (!row || isStopping()) return this.#end(run)
    try {
      run.since = performance.now()
      run.message = decodeMessage(row)
      Promise.resolve(publish(run.message)).then(
        () => this.#confirm(run),
        (error: unknown) => this.#fail(run, error),
      )
    } catch (error) {
      this.#fail(run, error)
    }
  }

  #confirm(run: Run): void {
    if (!this.#runs.has(run)) return
    run.sent++
    this.#publishNext(run)
  }

  #fail(run: Run, error: unknown): void {
    if (!this.#runs.has(run)) return
    this.#publisher.report(error, run.message)
    const delayMs = retryDelayMs(Number(run.lane[run.sent]?.attempts) + 1)
    this.#end(run, { error: describe(error), delayMs })
  }

  #end(run: Run, failure?: Delivery['failure']): void {
    this.#runs.delete(run)
    this.#decoded.giveBack(run.decodedBytes)
    this.#publisher.onDone({ lane: run.lane, sent: run.sent, failure })
    this.#startWaiting()
  }

  #failOverdue(): void {
    const { publishTimeoutMs } = this.#publisher
    const now = performance.now()
    const overdue = [...this.#runs].filter(({ since }) => now - since >= publishTimeoutMs)
    for (const run of overdue) this.#fail(run, new PublishTimeoutError(publishTimeoutMs))

    clearTimeout(this.#timer)
    this.#timer = undefined
    if (this.#runs.size === 0) return
    const oldest = [...this.#runs].reduce((first, { since }) => Math.min(first, since), Infinity)
    const waitMs = Math.max(1, Math.ceil(oldest + publishTimeoutMs - performance.now()))
    this.#timer = setTimeout(() => this.#failOverdue(), Math.min(waitMs, publishTimeoutMs))
  }
}
