import type { ErrorKind } from '../classify.js'
import { LimitExceededError, LockUnavailableError } from '../errors.js'
import { EXCLUSIVE, footprintOf, type Footprint } from '../locks/footprint.js'
import type { Attempt } from '../scope/attempt.js'
import type { AdmissionTicket } from './admission.js'
import type { Entrance } from './entrance.js'
import type { Ticket } from './ticket.js'

/** From this attempt on, a scope runs alone among those of its name. */
const ALONE_FROM = 6

/** One attempt's way through the {@link Entrance}. */
export class Pass {
  readonly #entrance: Entrance
  readonly #attempt: Attempt
  #admission: AdmissionTicket | undefined
  #throttle: Ticket<ErrorKind | undefined> | undefined

  constructor(entrance: Entrance, attempt: Attempt) {
    this.#entrance = entrance
    this.#attempt = attempt
  }

  /** Returns a promise only if the attempt has to wait. */
  enter(): Promise<void> | undefined {
    const footprint = this.#footprint()
    // At a higher level, the snapshot would be taken before the holder's COMMIT, and the wait would end in a conflict.
    const followsClosely = this.#attempt.options.isolation === 'read committed'
    if (footprint.size > 0) this.#admission = this.#entrance.admission.request(footprint, followsClosely)
    if (!this.#admission || this.#admission.isAdmitted) return this.#enterThrottle()
    return this.#wait(this.#admission, this.#attempt.options.lockTimeoutMs).then(() => this.#enterThrottle())
  }

  /** Lets the next in line already queue at the database, while this attempt commits. */
  handOver(): void {
    this.#admission?.handOver()
  }

  /** Call it once, whatever became of `enter`. */
  leave(): void {
    this.#throttle?.leave(this.#attempt.contention)
    this.#admission?.leave()
  }

  #footprint(): Footprint {
    const { plan, options } = this.#attempt.call
    const footprint = footprintOf(plan.steps.filter(({ wait }) => wait === 'wait'))
    const key = options.idempotencyKey
    // Duplicates of one request would otherwise each hold a connection while they wait for the first.
    if (typeof key === 'object') footprint.set(`key ${key.namespace ?? ''}\0${key.key}`, EXCLUSIVE)
    return footprint
  }

  #enterThrottle(): Promise<void> | undefined {
    const { call, number } = this.#attempt
    if (!call.throttle || call.plan.steps.some(({ wait }) => wait !== 'wait')) return undefined
    this.#throttle = call.throttle.request(number >= ALONE_FROM && call.wasContended)
    return this.#throttle.isAdmitted ? undefined : this.#wait(this.#throttle, undefined)
  }

  async #wait(ticket: Omit<Ticket, 'leave'>, lockTimeoutMs: number | undefined): Promise<void> {
    const entrance = this.#entrance
    const attempt = this.#attempt
    const { deadline, engine } = attempt.call
    if (entrance.waiting >= entrance.maxWaiting) {
      throw new LimitExceededError(
        `Scope "${attempt.name}" was refused because ${entrance.waiting} scopes are waiting for their turn already. ` +
          'Shed load before this point, or raise admission.maxWaiting.',
      )
    }

    let timer: NodeJS.Timeout | undefined
    const admitted = (): Promise<void> =>
      new Promise((resolve, reject) => {
        if (ticket.isAdmitted) return resolve()
        ticket.onAdmit = resolve
        if (lockTimeoutMs !== undefined) timer = setTimeout(() => reject(this.#lockTimedOut()), lockTimeoutMs)
      })
    const since = performance.now()
    entrance.waiting++
    try {
      await engine.interceptors.wait(attempt, () => deadline.race(admitted()))
    } finally {
      clearTimeout(timer)
      entrance.waiting--
      attempt.admissionMs += performance.now() - since
    }
  }

  #lockTimedOut(): LockUnavailableError {
    const { name, options } = this.#attempt
    const error = new LockUnavailableError(`the locks of scope "${name}" within ${options.lockTimeoutMs} ms`)
    this.#attempt.observe(error)
    return error
  }
}
