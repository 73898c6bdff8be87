import type { Outcome, Result, Statement } from 'txscope/driver'
import { sqlState } from './classify.js'
import type { StatementNames } from './prepare/statement-names.js'
import { Flight } from './wire/flight.js'
import { unhideWarnings } from './wire/hidden-warnings.js'
import type { Wire } from './wire/wire.js'

export const COMMITTED: Outcome = { status: 'committed' }

/** What ends a transaction, and what goes ahead of that. */
export interface EndingPlan {
  /** COMMIT or PREPARE TRANSACTION, which has worked only if the server answers with `tag`. */
  readonly sql: string
  readonly tag: string
  /** BEGIN and its settings, if they are still unsent. */
  readonly begin: readonly string[]
  readonly writes: readonly Statement[]
  readonly names: StatementNames | undefined
}

/** The flight that ends a transaction. If a write in it fails, the server skips the rest. */
export class Ending {
  readonly flight: Flight
  readonly #wire: Wire
  readonly #tag: string
  readonly #writes: number

  /** Throws, having sent nothing, if a write is malformed. */
  constructor(wire: Wire, { sql, tag, begin, writes, names }: EndingPlan) {
    // A failed transaction takes no SET, and has nothing to commit.
    const unhide = wire.status === 'E' ? undefined : unhideWarnings(wire.client)
    const preamble = unhide ? [...begin, ...unhide] : begin
    this.flight = new Flight(wire, { preamble, statements: writes, ending: sql, names })
    this.#wire = wire
    this.#tag = tag
    this.#writes = writes.length
  }

  /** Whether the server has got past the writes, so that there is nothing left to cancel. */
  get isPastWrites(): boolean {
    return this.flight.tags.length >= this.#writes
  }

  get writeResults(): PromiseSettledResult<Result>[] {
    return this.flight.outcomes.slice(0, this.#writes)
  }

  /** Once the flight has finished. `earlier` is what had made the transaction fail before it, if anything had. */
  outcome(earlier: unknown): Outcome {
    const { unreplicated, loss } = this.#wire
    const { tags, failure, sent } = this.flight
    if (unreplicated) {
      const message = 'The server stopped waiting for its synchronous standby, so a failover may lose the transaction.'
      return { status: 'unknown', cause: new Error(message, { cause: unreplicated }) }
    }
    if (tags[this.#writes] === this.#tag) return COMMITTED
    if (tags[this.#writes] === 'ROLLBACK') return { status: 'rolled-back', cause: earlier }
    const cause = failure?.error
    const code = sqlState(cause)
    const isRefusal = !this.isPastWrites || (code !== undefined && code !== '40003' && !code.startsWith('08'))
    // An error proves a rollback only if the server lived to say that it is ready again.
    return { status: !sent || (!loss && isRefusal) ? 'rolled-back' : 'unknown', cause }
  }
}
