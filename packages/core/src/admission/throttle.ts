import type { ErrorKind } from '../classify.js'
import { Line, type Place } from '../line.js'
import { ConcurrencyLimit } from './concurrency-limit.js'
import type { Ticket } from './ticket.js'

/** If no attempt has ended for this long, one more is let in: those that run may be waiting for it. */
const MIN_STALL_MS = 250

interface Seat extends Ticket<ErrorKind | undefined> {
  isAdmitted: boolean
  readonly alone: boolean
  generation: number
  admittedAt: number
  place: Place<Seat> | undefined
}

/** Back-pressure for the scopes of one name: lets in as many as their {@link ConcurrencyLimit} allows, in order. */
export class Throttle {
  /** How many calls of this name are open. */
  calls = 0
  readonly #limit = new ConcurrencyLimit()
  readonly #poolSize: number
  readonly #line = new Line<Seat>()
  #running = 0
  #runningAlone = 0
  #typicalMs = 0
  #stallTimer: NodeJS.Timeout | undefined

  constructor(poolSize: number) {
    this.#poolSize = poolSize
  }

  /** An attempt that has often lost runs `alone`, so that its own kind cannot make it give up. It leaves with its contention. */
  request(alone: boolean): Ticket<ErrorKind | undefined> {
    const seat: Seat = {
      isAdmitted: false,
      onAdmit: undefined,
      alone,
      generation: 0,
      admittedAt: 0,
      place: undefined,
      leave: (contention) => this.#leave(seat, contention),
    }
    if (!this.#line.first && this.#hasRoomFor(seat)) this.#admit(seat)
    else {
      seat.place = this.#line.push(seat)
      this.#watchForStall()
    }
    return seat
  }

  #hasRoomFor({ alone }: Seat): boolean {
    return this.#runningAlone === 0 && this.#running < (alone ? 1 : this.#limit.value)
  }

  #admit(seat: Seat): void {
    if (seat.place) this.#line.remove(seat.place)
    this.#running++
    if (seat.alone) this.#runningAlone++
    seat.place = undefined
    seat.isAdmitted = true
    seat.generation = this.#limit.generation
    seat.admittedAt = performance.now()
    seat.onAdmit?.()
  }

  #leave(seat: Seat, contention: ErrorKind | undefined): void {
    if (seat.place) this.#line.remove(seat.place)
    else {
      const now = performance.now()
      const durationMs = now - seat.admittedAt
      const running = Math.min(this.#running--, this.#poolSize)
      if (seat.alone) this.#runningAlone--
      if (!contention) this.#typicalMs += (durationMs - this.#typicalMs) / 16
      this.#limit.record({ generation: seat.generation, contention, durationMs, running, demand: this.calls, now })
    }
    for (let next; (next = this.#line.first?.value) && this.#hasRoomFor(next);) this.#admit(next)
    if (seat.isAdmitted || !this.#line.first) this.#restartStallWatch()
  }

  #restartStallWatch(): void {
    clearTimeout(this.#stallTimer)
    this.#stallTimer = undefined
    this.#watchForStall()
  }

  #watchForStall(): void {
    if (!this.#line.first) return
    this.#stallTimer ??= setTimeout(
      () => {
        if (this.#line.first) this.#admit(this.#line.first.value)
        this.#restartStallWatch()
      },
      Math.max(MIN_STALL_MS, 4 * this.#typicalMs),
    )
  }
}
