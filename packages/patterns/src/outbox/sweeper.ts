import type { Claim, Leases } from './leases.js'

/** Past this many lanes that may have news, a sweep finds them. */
const MAX_WANTED = 10_000
/** Sweeps that are asked for this close together are one. */
const TICK_MS = 10

const NOTHING: Claim = { lanes: [], abandoned: [], lapsed: [], last: undefined, isCrowded: false }

/**
 * Decides where a relay looks next. A sweep goes through the table once, and is how a healthy outbox hears of anything.
 * In a table that is crowded with failed lanes a sweep is long, so it surveys instead of turning each page, and lanes
 * that are known to have news are claimed directly, in turns with it.
 */
export class Sweeper {
  readonly #leases: Leases
  readonly #batchSize: number
  readonly #pollMs: number
  /** When sweeps have been asked for. A back-off is at most 30 s, so these are few. */
  readonly #alarms = new Set<number>()
  #firstAlarm = Infinity
  #pollAt = 0
  /** The lane after which the sweep goes on; `undefined` once it has reached the end. */
  #after: number | undefined
  /** The free lanes of the last survey that are still to be claimed. */
  #found: number[] = []
  #isSurveying = false
  /** Whether this sweep or the last has had to survey. */
  #isCrowded = false
  readonly #wanted = new Set<number>()
  /** Taken from `#wanted` all at once, so that a busy lane cannot keep jumping the queue. */
  #followUps: number[] = []
  #wasFollowUp = false

  constructor(leases: Leases, batchSize: number, pollMs: number) {
    this.#leases = leases
    this.#batchSize = batchSize
    this.#pollMs = pollMs
  }

  get msUntilSweep(): number {
    return Math.max(0, Math.min(this.#pollAt, this.#firstAlarm) - performance.now())
  }

  get isSweeping(): boolean {
    return this.#after !== undefined || this.#found.length > 0
  }

  /** This lane may have something to send. */
  want(lane: number): void {
    if (this.#wanted.size < MAX_WANTED) this.#wanted.add(lane)
    else this.sweepIn(0)
  }

  sweepIn(ms: number): void {
    const at = ms === 0 ? 0 : Math.ceil((performance.now() + ms + 2) / TICK_MS) * TICK_MS
    this.#alarms.add(at)
    this.#firstAlarm = Math.min(this.#firstAlarm, at)
  }

  /** Resolves to `undefined` if there is nowhere to look for now. After a rejection it starts afresh. */
  async claimNext(): Promise<Claim | undefined> {
    const hasNews = this.#wanted.size > 0 || this.#followUps.length > 0
    if (!this.isSweeping && (this.msUntilSweep === 0 || (hasNews && !this.#isCrowded))) this.#beginSweep()
    this.#wasFollowUp = hasNews && this.#isCrowded && !(this.#wasFollowUp && this.isSweeping)
    try {
      if (this.#wasFollowUp) return await this.#followUp()
      return this.isSweeping ? await this.#sweepOn() : undefined
    } catch (error) {
      this.#after = undefined
      this.#found = []
      this.#followUps = []
      this.#endSweep()
      throw error
    }
  }

  #beginSweep(): void {
    const now = performance.now()
    for (const at of this.#alarms) if (at <= now) this.#alarms.delete(at)
    this.#firstAlarm = Math.min(...this.#alarms)
    this.#after = -1
    this.#isSurveying = false
    if (this.#isCrowded) return
    this.#wanted.clear()
    this.#followUps = []
  }

  #endSweep(): void {
    this.#isCrowded = this.#isSurveying
    this.#pollAt = performance.now() + this.#pollMs
  }

  async #sweepOn(): Promise<Claim> {
    let claim = NOTHING
    if (this.#found.length > 0) {
      claim = await this.#claimFirstOf(this.#found)
    } else if (this.#isSurveying) {
      const { free, last } = await this.#leases.survey(this.#after as number)
      this.#found = free
      this.#after = last
    } else {
      claim = await this.#leases.claimAfter(this.#after as number)
      this.#after = claim.last
      this.#isSurveying = claim.isCrowded && claim.last !== undefined
      this.#isCrowded ||= this.#isSurveying
    }
    if (!this.isSweeping) this.#endSweep()
    return claim
  }

  #followUp(): Promise<Claim> {
    if (this.#followUps.length === 0) {
      this.#followUps = [...this.#wanted].sort((one, other) => one - other)
      this.#wanted.clear()
    }
    return this.#claimFirstOf(this.#followUps)
  }

  /** Claims one page of these ascending lanes, and takes those that it has covered off the list. */
  async #claimFirstOf(lanes: number[]): Promise<Claim> {
    const asked = lanes.slice(0, this.#batchSize)
    const claim = await this.#leases.claimAmong(asked)
    lanes.splice(0, claim.last === undefined ? asked.length : asked.indexOf(claim.last) + 1)
    return claim
  }
}
