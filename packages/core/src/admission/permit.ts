import type { ErrorKind } from '../classify.js'
import { LockUnavailableError } from '../errors.js'
import type { LockTicket } from './lock-table.js'
import type { Throttle, ThrottleTicket } from './throttle.js'

/** One attempt's leave to take a connection: first from the lock table, and then from its name's throttle. */
export class Permit {
  /** How long it waited, once that wait is over. */
  waitedMs = 0
  readonly #locks: LockTicket | undefined
  readonly #throttle: Throttle | undefined
  readonly #runsAlone: boolean
  #slot: ThrottleTicket | undefined
  #onWaitEnded: (() => void) | undefined
  #waitingSince = 0
  #resolve: (() => void) | undefined
  #lockTimer: NodeJS.Timeout | undefined

  constructor(locks: LockTicket | undefined, throttle: Throttle | undefined, runsAlone: boolean) {
    this.#locks = locks
    this.#throttle = throttle
    this.#runsAlone = runsAlone
    if (locks && !locks.isAdmitted) locks.onAdmit = this.#enterThrottle.bind(this)
    else this.#enterThrottle()
  }

  get isGranted(): boolean {
    return this.#locks?.isAdmitted !== false && this.#slot?.isAdmitted !== false
  }

  /** For a permit that has to wait: `listener` is called once, when it is granted or given up. */
  onWaitEnded(listener: () => void): void {
    this.#onWaitEnded = listener
    this.#waitingSince = performance.now()
  }

  /** Calls `resolve` once it is granted. `lockTimeoutMs` limits the wait for locks, and not that for the throttle. */
  wait(name: string, lockTimeoutMs: number | undefined, resolve: () => void, reject: (error: Error) => void): void {
    if (this.isGranted) return resolve()
    this.#resolve = resolve
    if (lockTimeoutMs === undefined || this.#locks?.isAdmitted !== false) return
    this.#lockTimer = setTimeout(
      () => reject(new LockUnavailableError(`the locks of scope "${name}" within ${lockTimeoutMs} ms`)),
      lockTimeoutMs,
    )
  }

  /** Lets the next in line already queue at the database, while this attempt commits. */
  handOver(): void {
    this.#locks?.handOver()
  }

  /** Call it once, granted or not, with the attempt's clash over something that it did not declare. */
  release(contention: ErrorKind | undefined): void {
    clearTimeout(this.#lockTimer)
    this.#endWait()
    this.#slot?.leave(contention)
    this.#locks?.leave()
  }

  #enterThrottle(): void {
    clearTimeout(this.#lockTimer)
    this.#slot = this.#throttle?.request(this.#runsAlone)
    if (this.#slot && !this.#slot.isAdmitted) this.#slot.onAdmit = this.#grant.bind(this)
    else this.#grant()
  }

  #grant(): void {
    this.#endWait()
    this.#resolve?.()
    this.#resolve = undefined
  }

  #endWait(): void {
    if (!this.#onWaitEnded) return
    this.waitedMs = performance.now() - this.#waitingSince
    this.#onWaitEnded()
    this.#onWaitEnded = undefined
  }
}
