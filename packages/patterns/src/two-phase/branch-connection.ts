import {
  sleep,
  type BeginOptions,
  type Connection,
  type ConnectionState,
  type Outcome,
  type Result,
  type Statement,
} from 'txscope/driver'
import type { Ballot } from './ballot.js'
import { twoPhaseOf, type Decision } from './database.js'
import type { Participant } from './participant.js'

/** Time for the server to let go of a closed connection. MariaDB mislays a transaction that is finished meanwhile. */
const CLOSING_MS = 100

/**
 * A participant's connection as its manager sees it: one whose COMMIT is both phases. It has no `executeWithCommit`, so
 * its manager has every buffered write answered before the vote. Nor does it tell the driver that a retry may follow,
 * since that depends on the other participants.
 */
export class BranchConnection implements Connection {
  readonly executeBatch: Connection['executeBatch']
  /** Whether its manager has asked it to commit. */
  isCommitting = false
  /** Set from PREPARE until the server has confirmed the end. `error` is what came in between, if anything did. */
  inDoubt: { error?: unknown } | undefined
  readonly #real: Connection
  readonly #participant: Participant
  readonly #ballot: Ballot
  readonly #onCommit: () => void
  #isReleased = false

  constructor(real: Connection, participant: Participant, ballot: Ballot, onCommit: () => void) {
    this.#real = real
    this.#participant = participant
    this.#ballot = ballot
    this.#onCommit = onCommit
    this.executeBatch = real.executeBatch?.bind(real)
  }

  get state(): ConnectionState {
    return this.#real.state
  }

  get native(): unknown {
    return this.#real.native
  }

  begin(options: BeginOptions): void {
    this.#real.begin({ ...options, globalId: this.#ballot.globalIdOf(this.#participant) })
  }

  execute(statement: Statement): Promise<Result> {
    return this.#real.execute(statement)
  }

  async commit(): Promise<Outcome> {
    const ballot = this.#ballot
    this.isCommitting = true
    this.#onCommit()
    await ballot.propose()
    if (ballot.isDecided) {
      await this.#abort()
      return ballot.decision
    }

    const vote = await this.#prepare()
    if (vote.status === 'committed') ballot.voteFor(this.#participant)
    else ballot.veto(vote.cause)
    if (vote.status === 'unknown') this.release(true)

    const outcome = await ballot.decision
    if (this.inDoubt && outcome.status !== 'unknown') {
      await this.#finish(outcome.status === 'committed' ? 'commit' : 'rollback')
    }
    return outcome
  }

  rollback(): Promise<void> {
    return this.#real.rollback()
  }

  cancel(): Promise<void> {
    return this.#real.cancel()
  }

  release(destroy: boolean): void {
    if (this.#isReleased) return
    this.#isReleased = true
    this.#real.release(destroy)
  }

  async #prepare(): Promise<Outcome> {
    let vote: Outcome
    try {
      await this.#participant.database.beforePrepare(this.#real, this.#ballot.globalIdOf(this.#participant))
      this.inDoubt = {}
      vote = await twoPhaseOf(this.#real).prepare()
    } catch (cause) {
      await this.#abort()
      vote = { status: 'rolled-back', cause }
    }
    if (vote.status === 'rolled-back') this.inDoubt = undefined
    return vote
  }

  /** For a transaction that has not been prepared. */
  async #abort(): Promise<void> {
    if (!this.#isReleased) await this.#real.rollback().catch(() => this.release(true))
  }

  async #finish(decision: Decision): Promise<void> {
    const globalId = this.#ballot.globalIdOf(this.#participant)
    try {
      if (!this.#isReleased) {
        await twoPhaseOf(this.#real)
          .finish(globalId, decision)
          .catch(() => this.release(true))
      }
      if (this.#isReleased) {
        await sleep(CLOSING_MS)
        await this.#participant.database.finish(globalId, decision)
      }
      this.inDoubt = undefined
    } catch (error) {
      this.inDoubt = { error }
    }
  }
}
