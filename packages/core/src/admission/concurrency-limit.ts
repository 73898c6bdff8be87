import type { ErrorKind } from '../classify.js'

/** Each attempt moves the conflict rate by this much of the way, so the rate reflects about the last 16. */
const SMOOTHING = 1 / 16
/** Below this, retries waste less than a queue would. */
const NARROW_ABOVE = 0.25
const WIDEN_BELOW = 0.1
/** A deadlock stalls everyone involved until the server notices, by default for a second. */
const DEADLOCK_WEIGHT = 3
/** After narrowing, the limit stays for this many times as long as the conflict wasted, so that probing costs 5%. */
const PATIENCE = 20
const MAX_PATIENCE_MS = 20_000
const CALM_ATTEMPTS = 8

/** What became of one attempt. */
export interface Observation {
  /** The `generation` at which it was let in. */
  readonly generation: number
  readonly contention: ErrorKind | undefined
  readonly durationMs: number
  /** How many attempts were running, with this one and at most as many as have a connection. */
  readonly running: number
  /** How many calls there are, running or not. */
  readonly demand: number
  readonly now: number
}

/** Decides how many attempts of one name may run at once: halves while they conflict, and grows once they stop. */
export class ConcurrencyLimit {
  value = Infinity
  /** Counts the narrowings. A conflict of an attempt that was let in before the last says nothing about the limit. */
  generation = 0
  #rate = 0
  #calm = 0
  #holdUntil = 0

  record(observation: Observation): void {
    if (!observation.contention) this.#recordCalm(observation)
    else if (observation.generation === this.generation) this.#recordConflict(observation)
  }

  #recordConflict({ contention, durationMs, running, now }: Observation): void {
    const isDeadlock = contention === 'deadlock'
    this.#calm = 0
    this.#rate += (1 - this.#rate) * SMOOTHING * (isDeadlock ? DEADLOCK_WEIGHT : 1)
    if (this.#rate <= NARROW_ABOVE && !(isDeadlock && this.value !== Infinity)) return

    this.value = Math.max(1, Math.floor(Math.min(this.value, running) / 2))
    this.generation++
    this.#rate = NARROW_ABOVE - SMOOTHING
    this.#holdUntil = Math.max(this.#holdUntil, now + Math.min(durationMs * PATIENCE, MAX_PATIENCE_MS))
  }

  #recordCalm({ demand, now }: Observation): void {
    this.#rate *= 1 - SMOOTHING
    if (this.value === Infinity || ++this.#calm < CALM_ATTEMPTS) return
    if (this.#rate >= WIDEN_BELOW || now < this.#holdUntil) return
    this.#calm = 0
    this.value = this.value >= demand ? Infinity : Math.ceil(this.value * 1.25)
  }
}
