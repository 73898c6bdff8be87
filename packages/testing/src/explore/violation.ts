import { describeError } from './journal.js'
import { printable, type Schedule } from './schedule.js'

/** What went wrong: the invariant failed, the database reported a deadlock, or the actors hang where it cannot see. */
export type ViolationKind = 'invariant' | 'deadlock' | 'hang'

const HEADLINES: Record<ViolationKind, string> = {
  invariant: 'The invariant failed',
  deadlock: 'The database reported a deadlock',
  hang: 'The actors hang',
}

/** A schedule that goes wrong. Throw it, and the test runner prints the timeline. */
export class Violation extends Error {
  override readonly name = 'Violation'
  /** Whether the invariant failed, the database reported a deadlock, or the actors hang. */
  readonly kind: ViolationKind
  /**
   * This is private, with a getter, so that a runner which prints an error's properties does not repeat the timeline.
   */
  readonly #schedule: Schedule

  constructor(kind: ViolationKind, error: unknown, schedule: Schedule) {
    const headline = `${HEADLINES[kind]}: ${printable(describeError(error))}`
    super(`${headline}\n\n${schedule.toString()}\n\nTo run this order alone, pass replay: '${schedule.order}'.`, {
      cause: error,
    })
    this.kind = kind
    this.#schedule = schedule
  }

  /** What the invariant threw, or the database's own error. */
  get error(): unknown {
    return this.cause
  }

  /** The order that went wrong. Pass it as `replay` to run it again. */
  get schedule(): Schedule {
    return this.#schedule
  }
}
