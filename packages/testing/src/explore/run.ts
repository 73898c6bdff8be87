import { LimitExceededError, type ErrorKind } from 'txscope'
import type { SqlReader } from 'txscope/driver'
import type { Actor, Operation } from './actor.js'
import { Journal } from './journal.js'
import type { Lookout } from './lookout.js'
import { isPrivate } from './private-statement.js'
import { letterOf } from './schedule.js'
import type { Chooser } from './search.js'
import type { Stage } from './stage.js'
import { Watch, type Blocked } from './watch.js'

/** What a run needs besides its stage. */
export interface Setting {
  readonly lookout: Lookout
  readonly reader: SqlReader
  readonly stepTimeoutMs: number
  readonly classify: (error: unknown) => ErrorKind
}

const MAX_MOVES = 1_000

/** Takes the actors from their start to their end, one move at a time. */
export class Run {
  readonly journal: Journal
  /** The first deadlock, and how much of the journal leads up to it. */
  deadlock: { readonly error: unknown; readonly steps: number } | undefined
  readonly #stage: Stage
  readonly #setting: Setting
  readonly #watch: Watch
  #latest: Operation | undefined
  /** The actor whose move has not reached the database yet, with the work that it had pending besides. */
  #mover: { readonly actor: Actor; readonly besides: ReadonlySet<Operation> } | undefined

  constructor(stage: Stage, setting: Setting) {
    this.journal = new Journal(setting.reader)
    this.#stage = stage
    this.#setting = setting
    this.#watch = new Watch(stage, setting.lookout, setting.stepTimeoutMs, (cycle) =>
      this.#report([...cycle.keys()], cycle),
    )
  }

  /** Resolves to `false` if the actors ended up waiting for each other for good. */
  async play(chooser: Chooser): Promise<boolean> {
    const { actors } = this.#stage
    for (;;) {
      const blocked = await this.#watch.standstill()
      const operations = actors.flatMap((actor) => [...actor.operations].sort((a, b) => a.rank - b.rank))
      this.#report(operations, blocked)
      if (operations.length === 0) return true

      const settled = operations.filter(({ stage }) => stage === 'settled')
      const pending = operations.filter(({ stage }) => stage === 'pending')
      if (settled[0]) this.#deliver(this.#causeAmong(settled) ?? settled[0])
      else if (pending[0]) this.#start(this.#pick(pending, chooser))
      else if (!(await this.#anythingHappens())) return false
    }
  }

  #report(operations: readonly Operation[], blocked: Blocked): void {
    for (const actor of this.#stage.actors) if (actor.outcome) this.journal.ended(actor, actor.outcome)
    for (const operation of operations) {
      const holders = operation.work.kind === 'admission' ? [] : blocked.get(operation)
      if (holders) this.journal.waits(operation, holders)
    }
  }

  /** The one whose end let the others go on: a deadlock's victim, or else the statement that was sent last. */
  #causeAmong(settled: readonly Operation[]): Operation | undefined {
    return settled.find((operation) => this.#isVictim(operation)) ?? settled.find((other) => other === this.#latest)
  }

  #isVictim({ result }: Operation): boolean {
    return result?.status === 'rejected' && this.#setting.classify(result.reason) === 'deadlock'
  }

  #deliver(operation: Operation): void {
    this.journal.settled(operation)
    if (this.#isVictim(operation)) {
      this.deadlock ??= { error: (operation.result as PromiseRejectedResult).reason, steps: this.journal.steps.length }
    }
    operation.deliver()
  }

  /** A move takes an actor up to and through its next statement that others can notice. */
  #pick(pending: readonly Operation[], chooser: Chooser): Operation {
    const mover = this.#mover
    const following = pending.filter((operation) => operation.actor === mover?.actor && !mover.besides.has(operation))
    if (following.length === 1) return following[0] as Operation

    if (this.journal.moves.length >= MAX_MOVES) {
      throw new LimitExceededError(
        `The actors have sent ${MAX_MOVES} statements in one schedule. An actor that polls for another's work never ` +
          'ends when it goes first: bound its loop.',
      )
    }
    const candidates = following.length > 0 ? following : pending
    const moves = candidates.map(({ actor }, index) => {
      const earlier = candidates.slice(0, index).filter((other) => other.actor === actor).length
      return letterOf(actor) + (earlier > 0 ? earlier + 1 : '')
    })
    const move = chooser.choose(moves)
    this.journal.moves.push(move)
    return candidates[moves.indexOf(move)] as Operation
  }

  #start(operation: Operation): void {
    const { actor, work } = operation
    const goesOn = work.kind !== 'statement' || isPrivate(this.#setting.reader, work.statement.sql)
    this.#mover = goesOn ? { actor, besides: new Set(actor.operations) } : undefined
    this.#latest = operation
    this.journal.started(operation)
    this.#watch.started(operation)
    operation.start()
  }

  /** With every actor waiting, only one of their own time limits can end the wait. */
  async #anythingHappens(): Promise<boolean> {
    const { changes } = this.#stage
    await this.#stage.nextChange(this.#setting.stepTimeoutMs)
    return this.#stage.changes !== changes
  }
}
