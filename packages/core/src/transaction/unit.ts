import type { Failure } from '../errors.js'
import { setImmediate } from '../time/clock.js'
import { Turns } from './turns.js'

/**
 * - `open`: its owner's function, or a hook, is running.
 * - `finishing`: that has returned, and the unit waits for what is still in flight.
 * - `closed`: it takes no more work, and shares the fate of the unit or transaction around it.
 * - `undone`: it takes no more work, and its savepoint has been rolled back.
 */
export type UnitState = 'open' | 'finishing' | 'closed' | 'undone'

/** Closes a cursor if nobody can be reading it, and says whether it did. */
export type CursorCloser = (isFinishing: boolean) => boolean

/** Work that is kept or undone as one: a transaction or a savepoint, with the scopes that joined it. */
export class Unit {
  /** How many savepoints deep it is. */
  readonly depth: number
  /** Why it cannot be kept. */
  failure: Failure | undefined
  /** Whether its owner called `setRollbackOnly`. */
  rollbackRequested = false
  /** How many of its buffered writes have no answer yet. */
  unansweredWrites = 0
  /** The error of its buffered write, which nobody has heard. Its owner's caller gets it, whatever is thrown later. */
  failedWrite: Failure | undefined

  readonly #parent: Unit | undefined
  #state: UnitState = 'open'
  #undoCause: unknown
  #writeRefusal: Error | undefined
  #inFlight = 0
  #started = 0
  #onDrained: (() => void) | undefined
  #cursors: Set<CursorCloser> | undefined
  #turns: Turns | undefined

  constructor(parent: Unit | undefined) {
    this.#parent = parent
    this.depth = parent ? parent.depth + 1 : 0
  }

  get takesWork(): boolean {
    return this.#state === 'open' || this.#state === 'finishing'
  }

  /** The rollback of a savepoint that took this unit's work with it. */
  get undoneBy(): Failure | undefined {
    return this.#state === 'undone' ? { cause: this.#undoCause } : this.#parent?.undoneBy
  }

  /** What its statements get once a buffered write has failed, in it or in a unit around it. */
  get writeRefusal(): Error | undefined {
    return this.#writeRefusal ?? this.#parent?.writeRefusal
  }

  /** Notes the first failure of a buffered write. A savepoint that has been kept meanwhile takes its parent along. */
  failWrite(cause: unknown, refusal: Error): void {
    if (this.#state === 'closed' && this.#parent) return this.#parent.failWrite(cause, refusal)
    this.failedWrite ??= { cause }
    this.failure ??= this.failedWrite
    this.#writeRefusal ??= refusal
  }

  /** Whether a savepoint inside it is open, so that its own work has to wait. */
  get isSuspended(): boolean {
    return this.#turns?.isTaken === true
  }

  /** Counts work as in flight until `release`. A cursor's reader may never finish, so the unit closes it rather than wait. */
  hold(cursor?: CursorCloser): void {
    this.#inFlight++
    this.#started++
    if (!cursor) return
    this.#cursors ??= new Set()
    this.#cursors.add(cursor)
    if (this.#state === 'finishing') setImmediate(() => this.closeUnreadCursors())
  }

  release(cursor?: CursorCloser): void {
    if (cursor) this.#cursors?.delete(cursor)
    if (--this.#inFlight === 0) this.#wake()
    else if (this.#state === 'finishing') this.closeUnreadCursors()
  }

  /** Resolves once nothing has been in flight for a whole turn of the event loop. */
  quiet(): Promise<void> {
    this.#become('finishing')
    return new Promise((resolve) => this.#whenQuiet(resolve))
  }

  /** Calls `action` once the savepoints that were started before it have ended. With `isIdle` it may overtake one. */
  inTurn(action: () => void, isIdle?: () => boolean): void {
    if (!this.#turns) action()
    else if (isIdle) this.#turns.runOrOvertake(action, isIdle)
    else this.#turns.run(action)
  }

  /** Resolves when a savepoint inside this unit may open. Everything else then waits for `passTurn`. */
  takeTurn(): Promise<void> {
    this.#turns ??= new Turns()
    return this.#turns.take()
  }

  passTurn(): void {
    this.#turns?.pass()
  }

  close(): void {
    this.#become('closed')
  }

  undo(cause: unknown): void {
    this.#undoCause = cause
    this.#become('undone')
  }

  closeUnreadCursors(): void {
    if (!this.#cursors) return
    for (const close of this.#cursors) if (close(this.#state === 'finishing')) this.#cursors.delete(close)
  }

  /** The only place where the state changes. `closed` and `undone` are final. */
  #become(state: UnitState): void {
    if (!this.takesWork) return
    this.#state = state
    if (state === 'open') return
    this.closeUnreadCursors()
    if (state === 'finishing') return
    this.#wake()
    this.#turns?.abolish()
  }

  #whenQuiet(resolve: () => void): void {
    if (this.#inFlight > 0 && this.takesWork) {
      this.#onDrained = this.#whenQuiet.bind(this, resolve)
      return
    }
    const seen = this.#started
    // Even with nothing in flight: a query that nobody awaited may still be inside its ORM's promises.
    setImmediate(() => {
      if (seen !== this.#started && this.takesWork) return this.#whenQuiet(resolve)
      this.#become('open')
      resolve()
    })
  }

  #wake(): void {
    const onDrained = this.#onDrained
    this.#onDrained = undefined
    onDrained?.()
  }
}
