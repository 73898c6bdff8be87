import { performance } from 'node:perf_hooks'
import type { ErrorKind } from '../classify.js'
import { Line, type Place } from '../line.js'
import { realTimers } from '../time/clock.js'
import { ConcurrencyLimit } from './concurrency-limit.js'
import type { Ticket } from './ticket.js'

/** If no attempt has ended for this long, one more is let in: those that run may be waiting for it. */
const MIN_STALL_MS = 250

/** It leaves with the clash that its attempt met, if any. */
export type ThrottleTicket = Ticket<ErrorKind | undefined>

interface Slot extends ThrottleTicket {
  isAdmitted: boolean
  readonly alone: boolean
  generation: number
  admittedAt: number
  place: Place<Slot> | undefined
}

/** Back-pressure for the scopes of one name: lets in as many as their {@link ConcurrencyLimit} allows, in order. */
export class Throttle {
  /** How many calls of this name are open. */
  calls = 0
  readonly #limit = new ConcurrencyLimit()
  readonly #poolSize: number
  readonly #line = new Line<Slot>()
  #running = 0
  #runningAlone = 0
  #typicalMs = 0
  #stallTimer: NodeJS.Timeout | undefined

  constructor(poolSize: number) {
    this.#poolSize = poolSize
  }

  /** An attempt that has often lost runs `alone`, so that its own kind cannot make it give up. */
  request(alone: boolean): ThrottleTicket {
    const slot: Slot = {
      isAdmitted: false,
      onAdmit: undefined,
      alone,
      generation: 0,
      admittedAt: 0,
      place: undefined,
      leave: (contention) => this.#leave(slot, contention),
    }
    if (!this.#line.first && this.#hasRoomFor(slot)) this.#admit(slot)
    else {
      slot.place = this.#line.push(slot)
      this.#watchForStall()
    }
    return slot
  }

  #hasRoomFor({ alone }: Slot): boolean {
    return this.#runningAlone === 0 && this.#running < (alone ? 1 : this.#limit.value)
  }

  #admit(slot: Slot): void {
    if (slot.place) this.#line.remove(slot.place)
    this.#running++
    if (slot.alone) this.#runningAlone++
    slot.place = undefined
    slot.isAdmitted = true
    slot.generation = this.#limit.generation
    slot.admittedAt = performance.now()
    slot.onAdmit?.()
  }

  #leave(slot: Slot, contention: ErrorKind | undefined): void {
    if (slot.place) this.#line.remove(slot.place)
    else {
      const now = performance.now()
      const durationMs = now - slot.admittedAt
      const running = Math.min(this.#running--, this.#poolSize)
      if (slot.alone) this.#runningAlone--
      if (!contention) this.#typicalMs += (durationMs - this.#typicalMs) / 16
      this.#limit.record({ generation: slot.generation, contention, durationMs, running, demand: this.calls, now })
    }
    while (this.#line.first && this.#hasRoomFor(this.#line.first.value)) this.#admit(this.#line.first.value)
    if (slot.isAdmitted || !this.#line.first) this.#restartStallWatch()
  }

  #restartStallWatch(): void {
    realTimers.clearTimeout(this.#stallTimer)
    this.#stallTimer = undefined
    this.#watchForStall()
  }

  #watchForStall(): void {
    if (!this.#line.first) return
    this.#stallTimer ??= realTimers.setTimeout(
      () => {
        if (this.#line.first) this.#admit(this.#line.first.value)
        this.#restartStallWatch()
      },
      Math.max(MIN_STALL_MS, 4 * this.#typicalMs),
    )
  }
}
