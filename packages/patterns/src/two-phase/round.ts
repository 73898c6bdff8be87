import type { Transaction } from 'txscope'
import type { AttemptInfo, Connection, Outcome } from 'txscope/driver'
import { Deferred } from '../deferred.js'
import { LeftPreparedError } from '../errors.js'
import { Ballot } from './ballot.js'
import { BranchConnection } from './branch-connection.js'
import type { DecisionLog } from './decision-log.js'
import type { Participant } from './participant.js'

/** What all runs of one coordinator share. */
export interface Setup {
  readonly log: DecisionLog
  /** Sorted by name. */
  readonly participants: readonly Participant[]
  readonly report: (error: unknown, participant: string) => void
}

/** The caller's function. */
export type Work = (transactions: Record<string, Transaction>) => unknown

/** One participant's part in a round. */
interface Branch {
  readonly participant: Participant
  attempt?: AttemptInfo
  tx?: Transaction
  connection?: BranchConnection
  /** Resolves when the participant's statements and hooks so far are done. */
  readonly quiet: Deferred
  /** Resolves when the participant takes no more statements. */
  readonly closed: Deferred
  /** How the participant's attempt ended, as its own manager sees it. */
  ending?: Outcome
}

/**
 * One attempt of every participant, kept in step: they start together, run the caller's function once, and end with
 * one outcome. Each manager then runs its own hooks, events and retry on that outcome, as it always does.
 */
export class Round {
  readonly #setup: Setup
  readonly #work: Work
  readonly #ballot: Ballot
  readonly #branches: readonly Branch[]
  readonly #gathered = new Deferred()
  readonly #value = new Deferred<unknown>()
  readonly #outcome = new Deferred<Outcome | Promise<Outcome>>()

  constructor(setup: Setup, work: Work) {
    this.#setup = setup
    this.#work = work
    this.#ballot = new Ballot(setup.log, setup.participants)
    this.#branches = setup.participants.map((participant) => ({
      participant,
      quiet: new Deferred(),
      closed: new Deferred(),
    }))
  }

  hasSeen(participant: Participant): boolean {
    return this.#branchOf(participant).attempt !== undefined
  }

  /** Intercepts a participant's attempt, and runs it inside the scopes of all the other participants. */
  async attempt(participant: Participant, attempt: AttemptInfo, next: () => Promise<Outcome>): Promise<Outcome> {
    const branch = this.#branchOf(participant)
    branch.attempt = attempt
    if (this.#branches.every(({ attempt }) => attempt)) this.#gathered.resolve()
    await Promise.race([this.#gathered.promise, this.#ballot.decision])

    const others = this.#branches.flatMap((other) => (other === branch ? [] : (other.attempt?.scope ?? [])))
    this.#end(branch, await others.reduce((inner, scope) => () => scope.enter(inner), next)())
    return this.#outcome.promise
  }

  /** The participant has given up, and will not come. */
  withdraw(participant: Participant, cause: unknown): void {
    const branch = this.#branchOf(participant)
    if (!branch.attempt && !branch.ending) this.#end(branch, { status: 'rolled-back', cause })
  }

  /** The connection that a participant's attempt is to use in place of `real`. */
  wrap(participant: Participant, real: Connection): Connection {
    const branch = this.#branchOf(participant)
    branch.connection = new BranchConnection(real, participant, this.#ballot, () => branch.closed.resolve())
    return branch.connection
  }

  /** The function of a participant's scope. The last to get here calls the caller's. */
  async enter(participant: Participant, tx: Transaction): Promise<unknown> {
    const branch = this.#branchOf(participant)
    branch.tx = tx
    if (this.#branches.every(({ tx }) => tx)) this.#value.resolve(this.#start())
    try {
      return await this.#unlessVetoed(this.#value.promise)
    } finally {
      // Add the hook after an error too, because `commitOn` may let the scope commit all the same.
      if (branch.attempt?.scope.isOpen) tx.beforeCommit(() => this.#unlessVetoed(this.#turnToClose(branch)))
    }
  }

  async #start(): Promise<unknown> {
    try {
      await this.#unlessVetoed(this.#ballot.open())
    } catch (error) {
      const isTransient = this.#setup.log.database.txm.classify(error) === 'connection'
      if (isTransient) for (const { attempt } of this.#branches) attempt?.requestRetry(error)
      throw error
    }
    return this.#work(
      Object.fromEntries(this.#branches.map(({ participant, tx }) => [participant.name, tx as Transaction])),
    )
  }

  /**
   * All stay open until all are quiet, because work in one database may lead to work in another. Then they close one by
   * one, so that last-moment locks, like the outbox's, are taken in one order: no server sees a deadlock that spans two.
   */
  async #turnToClose(branch: Branch): Promise<void> {
    branch.quiet.resolve()
    await Promise.all(this.#branches.map(({ quiet }) => quiet.promise))
    await this.#branches[this.#branches.indexOf(branch) - 1]?.closed.promise
  }

  #unlessVetoed<T>(work: Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      void this.#ballot.decision.then((outcome) => outcome.status === 'committed' || reject(outcome.cause))
      work.then(resolve, reject)
    })
  }

  #end(branch: Branch, ending: Outcome): void {
    branch.ending = ending
    if (ending.status === 'committed') this.#ballot.voteFor(branch.participant)
    else this.#ballot.veto(ending.cause)
    branch.closed.resolve()
    if (this.#branches.every(({ ending }) => ending)) this.#outcome.resolve(this.#conclude())
  }

  async #conclude(): Promise<Outcome> {
    const decision = await this.#ballot.decision
    const inDoubt = this.#branches.filter(({ connection }) => connection?.inDoubt)
    await this.#ballot.close(inDoubt.length === 0)
    for (const { participant, connection } of inDoubt) {
      this.#setup.report(new LeftPreparedError(participant.name, connection?.inDoubt?.error), participant.name)
    }

    // One of the caller's own statements ended that participant's transaction, and may have committed it.
    const escaped = this.#branches.find(
      ({ ending, connection }) => ending?.status === 'unknown' && !connection?.isCommitting,
    )
    if (escaped) return escaped.ending as Outcome
    if (decision.status === 'rolled-back') this.#agreeOnRetry()
    return decision
  }

  /** After a conflict in one participant, all of them retry, but only if every one of them may. */
  #agreeOnRetry(): void {
    const attempts = this.#branches.map(({ attempt }) => attempt)
    const conflict = attempts.find((attempt) => attempt?.conflict)?.conflict
    if (!conflict) return
    const allMay = attempts.every((attempt) => attempt?.canRetry)
    for (const attempt of attempts) {
      if (allMay) attempt?.requestRetry(conflict.cause)
      else if (attempt?.canRetry) attempt.scope.forbidRetry()
    }
  }

  #branchOf(participant: Participant): Branch {
    return this.#branches.find((branch) => branch.participant === participant) as Branch
  }
}
