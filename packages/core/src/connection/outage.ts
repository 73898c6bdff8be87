import { outsideAllScopes } from '../context.js'
import type { Failure } from '../errors.js'
import { Line } from '../line.js'
import { backoffMs, type Backoff } from '../time/backoff.js'
import { sleep } from '../time/clock.js'
import type { Deadline } from '../time/deadline.js'

const BACKOFF: Backoff = { baseDelayMs: 25, maxDelayMs: 500 }

/** One look at the server. It resolves to why the server cannot serve, given the last such reason, and never rejects. */
export type Probe = (last: Failure | undefined) => Promise<Failure | undefined>

/** Lets any number of calls wait for a server to come back, while one probe at a time asks for all of them. */
export class Outage {
  /** Why the server could not serve at the last look. It is known only while somebody waits. */
  failure: Failure | undefined
  readonly #probe: Probe
  readonly #waiters = new Line<(wasAway: boolean) => void>()
  #isWatching = false

  constructor(probe: Probe) {
    this.#probe = probe
  }

  /** Resolves once the server can serve, to whether it was found away at all. At the deadline it resolves to `true`. */
  waitOut(deadline: Deadline): Promise<boolean> {
    return new Promise((resolve) => {
      if (deadline.expiry) return resolve(true)
      const leave = (wasAway: boolean): void => {
        unsubscribe()
        this.#waiters.remove(place)
        resolve(wasAway)
      }
      const place = this.#waiters.push(leave)
      const unsubscribe = deadline.onExpiry(() => leave(true))
      if (!this.#isWatching) void outsideAllScopes(() => this.#watch())
    })
  }

  async #watch(): Promise<void> {
    this.#isWatching = true
    for (let failures = 1; this.#waiters.first; failures++) {
      const failure = await this.#probe(this.failure)
      if (!failure) break
      this.failure = failure
      await sleep(backoffMs(failures, BACKOFF))
    }
    const wasAway = this.failure !== undefined
    this.failure = undefined
    this.#isWatching = false
    while (this.#waiters.first) this.#waiters.first.value(wasAway)
  }
}
