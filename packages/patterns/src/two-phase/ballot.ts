import type { Connection, Outcome } from 'txscope/driver'
import { Deferred } from '../deferred.js'
import type { Database } from './database.js'
import type { DecisionLog } from './decision-log.js'
import { globalIdOf, newDecisionId } from './global-id.js'
import { participantIdOf, type Participant } from './participant.js'

const COMMITTED: Outcome = { status: 'committed' }
/** How long a run that is over waits for the log to delete its row. */
const FORGET_MS = 1_000

/** How many connections one attempt can hold in each database, in the order in which to wait for them. */
export function demandOf(log: DecisionLog, participants: readonly Participant[]): [Database, number][] {
  const demand = new Map([[log.database, 1]])
  for (const { database } of participants) demand.set(database, (demand.get(database) ?? 0) + 1)
  return [...demand].sort(([one], [other]) => one.rank - other.rank)
}

/** The vote on one attempt, and its entry in the log. */
export class Ballot {
  readonly #log: DecisionLog
  readonly #participants: readonly Participant[]
  readonly #id = newDecisionId()
  readonly #decision = new Deferred<Outcome>()
  readonly #inFavour = new Set<Participant>()
  readonly #permits: (() => void)[] = []
  #logIdentity = ''
  #participantIds: readonly string[] = []
  #connection: Connection | undefined
  #proposal: Promise<void> | undefined
  #isClosed = false

  constructor(log: DecisionLog, participants: readonly Participant[]) {
    this.#log = log
    this.#participants = participants
  }

  /** What is to become of every participant. */
  get decision(): Promise<Outcome> {
    return this.#decision.promise
  }

  get isDecided(): boolean {
    return this.#decision.isSettled
  }

  /**
   * Takes the log's connection, before the attempt holds any lock: later the pool may be full of scopes that wait for
   * those locks. The permits keep attempts from each holding a connection that another needs.
   */
  async open(): Promise<void> {
    try {
      for (const [database, count] of demandOf(this.#log, this.#participants)) {
        if (!this.#isClosed) this.#permits.push(await database.semaphore.acquire(count))
      }
      if (this.#isClosed) return
      this.#logIdentity = await this.#log.database.identity()
      this.#participantIds = await Promise.all(this.#participants.map(participantIdOf))
      this.#connection = await this.#log.database.connect()
    } finally {
      if (this.#isClosed) this.#release()
    }
  }

  globalIdOf(participant: Participant): string {
    return globalIdOf(this.#logIdentity, this.#id, this.#participants.indexOf(participant))
  }

  /**
   * Writes the log's entry. A participant may prepare only after this has resolved, and only if the ballot is
   * undecided.
   */
  async propose(): Promise<void> {
    if (this.isDecided) return
    this.#proposal ??= this.#log
      .propose(this.#connection as Connection, this.#id, this.#participantIds)
      .catch((error) => this.veto(error))
    await Promise.race([this.#proposal, this.decision])
  }

  /** The participant has prepared, or has nothing to commit. */
  voteFor(participant: Participant): void {
    if (this.isDecided || this.#inFavour.has(participant)) return
    if (this.#inFavour.add(participant).size < this.#participants.length) return
    void this.#commit().then((outcome) => this.#decision.resolve(outcome))
  }

  /** Decides for a rollback. If the log is already committing, the outcome becomes unknown instead. */
  veto(cause: unknown): void {
    const isTooLate = this.#inFavour.size === this.#participants.length
    this.#decision.resolve({ status: isTooLate ? 'unknown' : 'rolled-back', cause })
  }

  /** Tidies the log and frees its connection. `isCarriedOut` says that nothing is still prepared. Never rejects. */
  async close(isCarriedOut: boolean): Promise<void> {
    const { status } = await this.decision
    const connection = this.#connection
    this.#isClosed = true
    if (connection && this.#proposal && status !== 'unknown') {
      const timer = setTimeout(() => this.#release(), FORGET_MS)
      try {
        await this.#proposal
        if (status === 'rolled-back') await connection.rollback()
        else if (isCarriedOut) await this.#log.forget(connection, this.#id)
      } catch {
        // The connection is closed, which rolls back, and recover() deletes a row that is left.
      }
      clearTimeout(timer)
    }
    this.#release(status === 'unknown')
  }

  async #commit(): Promise<Outcome> {
    if (!this.#proposal) return COMMITTED
    const outcome = await (this.#connection as Connection).commit()
    if (outcome.status !== 'unknown') return outcome
    this.#releaseConnection(true)
    try {
      if ((await this.#log.lookUp(this.#id)) === 'commit') return COMMITTED
      // The row is also gone if recover() has carried the decision out meanwhile. Then nothing is prepared any more.
      return (await this.#isAnyPrepared()) ? { ...outcome, status: 'rolled-back' } : outcome
    } catch {
      return outcome
    }
  }

  async #isAnyPrepared(): Promise<boolean> {
    for (const participant of this.#participants) {
      if ((await participant.database.prepared()).includes(this.globalIdOf(participant))) return true
    }
    return false
  }

  #release(destroy = false): void {
    this.#releaseConnection(destroy)
    for (const release of this.#permits.splice(0)) release()
  }

  #releaseConnection(destroy: boolean): void {
    this.#connection?.release(destroy)
    this.#connection = undefined
  }
}
