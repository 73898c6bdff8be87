import type { Failure } from '../errors.js'
import { Line } from '../line.js'
import { setImmediate } from '../time/clock.js'
import type { Deadline } from '../time/deadline.js'

/** How many attempts may wait for a connection before further ones are held back. */
const MAX_BACKLOG = 2_000

/** A call, with the room's note of whether it is counted. */
export interface PoolUser {
  isPoolUser: boolean
}

interface Waiter {
  readonly since: number
  readonly resolve: (refusal: Failure | undefined) => void
}

/**
 * Holds attempts back, unstarted, while thousands of others wait for a connection. A function that has started keeps
 * several times the memory, with all of its ORM's promises, and would get its connection no sooner.
 */
export class WaitingRoom {
  readonly #line = new Line<Waiter>()
  readonly #poolSize: number
  /** How many calls have a connection or wait for one. A Set's discarded tables would keep them all until a full GC. */
  #poolUsers = 0
  #isScheduled = false

  constructor(poolSize: number) {
    this.#poolSize = poolSize
  }

  /** With many calls open even an idle pool counts: the calls of a burst have not asked for their connections yet. */
  mustWait(openCalls: number): boolean {
    return openCalls > MAX_BACKLOG || this.#line.first !== undefined
  }

  /** Resolves once there is room, a turn of the event loop later at least, or to the reason why there will be none. */
  wait(deadline: Deadline): Promise<Failure | undefined> {
    this.#schedule()
    return new Promise((settle) => {
      const resolve = (refusal: Failure | undefined): void => {
        unsubscribe?.()
        this.#line.remove(place)
        settle(refusal)
      }
      const place = this.#line.push({ since: performance.now(), resolve })
      let unsubscribe: (() => void) | undefined = undefined
      unsubscribe = deadline.onExpiry((cause) => resolve({ cause }))
    })
  }

  /** The pool has timed a request out. Those who came before `time` would have met the same end in its queue. */
  shed(time: number, cause: unknown): void {
    while (this.#line.first && this.#line.first.value.since <= time) this.#line.first.value.resolve({ cause })
  }

  addPoolUser(call: PoolUser): void {
    if (!call.isPoolUser) this.#poolUsers++
    call.isPoolUser = true
  }

  removePoolUser(call: PoolUser): void {
    if (!call.isPoolUser) return
    call.isPoolUser = false
    this.#poolUsers--
    if (this.#line.first) this.#schedule()
  }

  #schedule(): void {
    if (this.#isScheduled) return
    this.#isScheduled = true
    setImmediate(() => this.#letIn())
  }

  #letIn(): void {
    const room = MAX_BACKLOG - Math.max(this.#poolUsers - this.#poolSize, 0)
    this.#isScheduled = false
    for (let count = 0; count < room && this.#line.first; count++) this.#line.first.value.resolve(undefined)
    if (room > 0 && this.#line.first) this.#schedule()
  }
}
