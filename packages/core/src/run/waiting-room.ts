import { Line } from '../line.js'
import { setImmediate } from '../time/clock.js'
import type { Deadline } from '../time/deadline.js'

/** How many attempts may wait for a connection before further calls are held back. */
const MAX_BACKLOG = 2_000

/**
 * Holds calls back, unstarted, while thousands of attempts wait for a connection. A function that has started keeps
 * several times the memory, with all of its ORM's promises, and would get its connection no sooner.
 */
export class WaitingRoom {
  readonly #line = new Line<() => void>()
  readonly #poolSize: number
  /** The transactions that have a connection or wait for one. */
  readonly #poolUsers = new Set<object>()
  #isScheduled = false

  constructor(poolSize: number) {
    this.#poolSize = poolSize
  }

  /**
   * Returns a promise only if the call has to wait. With many calls open it does for at least one turn of the event loop,
   * because the calls of a burst have not asked for their connections yet.
   */
  enter(openCalls: number, deadline: Deadline): Promise<void> | undefined {
    if (openCalls <= MAX_BACKLOG && !this.#line.first) return undefined
    this.#schedule()
    return deadline.wait((resolve) => {
      const place = this.#line.push(resolve)
      deadline.onExpiry(() => this.#line.remove(place))
    })
  }

  addPoolUser(transaction: object): void {
    this.#poolUsers.add(transaction)
  }

  removePoolUser(transaction: object): void {
    if (this.#poolUsers.delete(transaction) && this.#line.first) this.#schedule()
  }

  #schedule(): void {
    if (this.#isScheduled) return
    this.#isScheduled = true
    setImmediate(() => this.#letIn())
  }

  #letIn(): void {
    const room = MAX_BACKLOG - Math.max(this.#poolUsers.size - this.#poolSize, 0)
    this.#isScheduled = false
    for (let count = 0; count < room && this.#line.first; count++) this.#line.shift()?.()
    if (room > 0 && this.#line.first) this.#schedule()
  }
}
