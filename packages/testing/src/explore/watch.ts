import { setImmediate } from 'node:timers/promises'
import { backoffMs, type Backoff } from 'txscope/driver'
import type { Actor, Operation } from './actor.js'
import type { Lookout } from './lookout.js'
import { letterOf } from './schedule.js'
import type { Stage } from './stage.js'

/** The blocked statements, each with the actors that it waits for, as far as the database names them. */
export type Blocked = ReadonlyMap<Operation, readonly Actor[]>

/** How long a statement has to answer before the database is asked about it. This decides nothing. */
const POLLING: Backoff = { baseDelayMs: 2, maxDelayMs: 20 }
/** Work that an actor starts side by side reaches the stage within this many turns of the event loop. */
const QUIET_TURNS = 3

/** Waits until a run has come to a standstill: no actor's code is running, and each statement has ended or is blocked. */
export class Watch {
  readonly #stage: Stage
  readonly #lookout: Lookout
  readonly #timeoutMs: number
  readonly #onCycle: (blocked: Blocked) => void
  /** The actor that last sent a statement on each session. */
  readonly #owners = new Map<number, Actor>()
  #blocked: Blocked = new Map()
  /** Whether a statement has been sent since the database was last asked. */
  #isStale = false

  constructor(stage: Stage, lookout: Lookout, timeoutMs: number, onCycle: (blocked: Blocked) => void) {
    this.#stage = stage
    this.#lookout = lookout
    this.#timeoutMs = timeoutMs
    this.#onCycle = onCycle
  }

  started({ work, actor }: Operation): void {
    if (work.kind !== 'statement') return
    this.#owners.set(work.sessionId, actor)
    this.#isStale = true
  }

  async standstill(): Promise<Blocked> {
    const stage = this.#stage
    const giveUpAt = performance.now() + this.#timeoutMs
    let pauses = 0
    for (;;) {
      for (let turn = 0; turn < QUIET_TURNS; turn++) await setImmediate()
      if (stage.failure) throw stage.failure
      const { changes } = stage
      const busy = stage.actors.find((actor) => !actor.isAtRest)
      const running = stage.actors.flatMap((actor) => [...actor.operations].filter(isWithDatabase))
      const isKnown = !this.#isStale && running.length === this.#blocked.size
      if (!busy && running.length === 0) {
        this.#blocked = new Map()
        return this.#blocked
      }
      if (!busy && isKnown && running.every((operation) => this.#blocked.has(operation))) return this.#blocked

      if (!busy && (pauses > 0 || running.every((operation) => this.#blocked.has(operation)))) {
        const blocked = await this.#allBlocked(running)
        if (stage.changes !== changes) continue
        this.#isStale = !blocked
        if (blocked) {
          this.#blocked = blocked
          return blocked
        }
      }
      if (performance.now() > giveUpAt) throw this.#timedOut(busy, running)
      pauses++
      await stage.nextChange(backoffMs(pauses, POLLING))
    }
  }

  /** The database does not describe all sessions at one instant, so with several it must say the same twice. */
  async #allBlocked(running: readonly Operation[]): Promise<Blocked | undefined> {
    const first = await this.#ask(running)
    if (!first || running.length === 1) return first
    const second = await this.#ask(running)
    const holders = (blocked: Blocked): string => [...blocked.values()].map((all) => all.map(letterOf).join('')).join()
    return second && holders(first) === holders(second) ? second : undefined
  }

  async #ask(running: readonly Operation[]): Promise<Blocked | undefined> {
    const waits = await this.#lookout.waits(running.map(sessionOf))
    const blocked = new Map<Operation, Actor[]>()
    for (const operation of running) {
      if (!waits.has(sessionOf(operation))) return undefined
      const sessions = waits.get(sessionOf(operation))
      const holders = this.#stage.actors.filter((actor) => sessions?.some((id) => this.#owners.get(id) === actor))
      // A holder that is not an actor, such as autovacuum, releases its lock by itself.
      if (sessions && holders.length === 0) return undefined
      blocked.set(operation, holders)
    }
    if (!hasCycle(running.map(sessionOf), (id) => waits.get(id) ?? [])) return blocked
    // The database is about to break the deadlock, and no actor moves until it has.
    this.#onCycle(blocked)
    return undefined
  }

  #timedOut(busy: Actor | undefined, running: readonly Operation[]): Error {
    const actors = busy ? [busy] : running.map(({ actor }) => actor)
    const what = busy
      ? 'has neither sent a statement nor finished. An actor must not wait for another, except through the database'
      : 'has a statement that is slow, or that waits for a connection which belongs to no actor'
    return new Error(
      `After ${this.#timeoutMs} ms, actor ${actors.map(letterOf).join(' or ')} ${what}. If it only needs longer, ` +
        'raise stepTimeoutMs.',
    )
  }
}

/** A cursor stays open while its reader goes on to other work, and only the reader can end it. */
function isWithDatabase({ work, stage, actor }: Operation): boolean {
  return work.kind === 'statement' && stage === 'running' && !(work.statement.close && actor.operations.size > 1)
}

function sessionOf({ work }: Operation): number {
  return work.kind === 'statement' ? work.sessionId : NaN
}

function hasCycle(ids: readonly number[], waitsFor: (id: number) => readonly number[]): boolean {
  return ids.some((start) => {
    const reached = new Set(waitsFor(start))
    for (const id of reached) for (const next of waitsFor(id)) reached.add(next)
    return reached.has(start)
  })
}
