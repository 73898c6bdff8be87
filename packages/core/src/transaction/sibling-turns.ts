import { Line } from '../line.js'
import { realTimers } from '../time/clock.js'
import type { Client } from './client.js'

/** A holder that has been idle for this long may be waiting for the next in line. */
const MAX_IDLE_MS = 1_000

/** Has ORM transactions that were started side by side run one after the other, so that each can roll back alone. */
export class SiblingTurns {
  readonly #line = new Line<{ readonly client: Client; readonly start: () => void }>()
  #holder: Client | undefined
  #timer: NodeJS.Timeout | undefined

  /** Returns a promise only if `client` has to wait. */
  take(client: Client): Promise<void> | undefined {
    if (!this.#holder) {
      this.#holder = client
      return undefined
    }
    return new Promise((start) => {
      this.#line.push({ client, start })
      this.#watchHolder()
    })
  }

  /** Does nothing if a sibling has gone ahead of `client` already. */
  pass(client: Client): void {
    if (this.#holder === client) this.#advance()
  }

  #advance(): void {
    const next = this.#line.shift()
    realTimers.clearTimeout(this.#timer)
    this.#timer = undefined
    this.#holder = next?.client
    next?.client.countInFlight(0)
    next?.start()
    this.#watchHolder()
  }

  #watchHolder(): void {
    const holder = this.#holder
    if (!holder || !this.#line.first || this.#timer) return
    const look = (): void => {
      this.#timer = undefined
      if (holder.idleMs >= MAX_IDLE_MS) this.#advance()
      else this.#watchHolder()
    }
    this.#timer = realTimers.setTimeout(look, Math.max(MAX_IDLE_MS - holder.idleMs, 1))
  }
}
