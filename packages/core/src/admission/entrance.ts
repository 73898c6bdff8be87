import type { Attempt } from '../scope/attempt.js'
import { Admission } from './admission.js'
import { Pass } from './pass.js'
import { Throttle } from './throttle.js'

/** Names that many unrelated scopes share, so that one's conflicts say nothing about another's. */
const SHARED_NAMES = new Set(['anonymous', 'handler'])

/** What a manager's scopes pass before they take a connection: admission, and then back-pressure. */
export class Entrance {
  readonly admission = new Admission()
  readonly maxWaiting: number
  /** How many scopes wait in either. */
  waiting = 0
  readonly #poolSize: number
  /** Only for the names that have a call open. */
  readonly #throttles = new Map<string, Throttle>()

  constructor(maxWaiting: number, poolSize: number) {
    this.maxWaiting = maxWaiting
    this.#poolSize = poolSize
  }

  /** Whether its tables are empty, as they must be when no scope is open. */
  get isEmpty(): boolean {
    return this.waiting === 0 && this.admission.size === 0 && this.#throttles.size === 0
  }

  passFor(attempt: Attempt): Pass {
    return new Pass(this, attempt)
  }

  joinThrottle(name: string): Throttle | undefined {
    if (SHARED_NAMES.has(name)) return undefined
    let throttle = this.#throttles.get(name)
    if (!throttle) this.#throttles.set(name, (throttle = new Throttle(this.#poolSize)))
    throttle.calls++
    return throttle
  }

  leaveThrottle(name: string, throttle: Throttle): void {
    if (--throttle.calls === 0) this.#throttles.delete(name)
  }
}
