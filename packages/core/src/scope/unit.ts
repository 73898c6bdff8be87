import { setImmediate } from 'node:timers'
import { Line } from '../line.js'
import type { Failure, Scope } from './scope.js'

interface Cursor {
  readonly scope: Scope
  readonly close: (reason: Error) => void
}

/** Work that is kept or undone as one: a transaction or a savepoint, with the scopes that joined it. */
export class Unit {
  readonly parent: Unit | undefined
  /** How many savepoints deep it is. */
  readonly depth: number
  /** Why it cannot be kept. */
  failure: Failure | undefined
  /** Whether its owner called `setRollbackOnly`. */
  rollbackRequested = false
  /** Set when its savepoint is rolled back. */
  rolledBack: Failure | undefined

  #inFlight = 0
  #started = 0
  #onDrained: (() => void) | undefined
  #isFinishing = false
  #isClosed = false
  #cursors: Set<Cursor> | undefined
  #hasOpenChild = false
  /** What waits for the open savepoint inside this unit. */
  #behindChild: Line<() => void> | undefined

  constructor(parent: Unit | undefined) {
    this.parent = parent
    this.depth = parent ? parent.depth + 1 : 0
  }

  /** The rollback of a savepoint that took this unit's work with it. */
  get undoneBy(): Failure | undefined {
    return this.rolledBack ?? this.parent?.undoneBy
  }

  /** Counts work as in flight until the returned function is called, which must happen once. */
  hold(): () => void {
    this.#inFlight++
    this.#started++
    return this.#letGo
  }

  /** Like `hold`, for a cursor. Its reader may never finish, so the unit closes it rather than wait. */
  holdCursor(scope: Scope, close: Cursor['close']): () => void {
    const cursor = { scope, close }
    const cursors = (this.#cursors ??= new Set()).add(cursor)
    const done = this.hold()
    if (this.#isFinishing) setImmediate(() => this.#closeCursors())
    return () => (cursors.delete(cursor), done())
  }

  /** Resolves once nothing has been in flight for a whole turn of the event loop. */
  async quiet(): Promise<void> {
    this.#isFinishing = true
    this.#closeCursors()
    for (let seen = -1; seen !== this.#started && !this.#isClosed;) {
      if (this.#inFlight > 0) await new Promise<void>((resolve) => (this.#onDrained = resolve))
      seen = this.#inFlight > 0 ? -1 : this.#started
      // Even with nothing in flight: a query that nobody awaited may still be inside its ORM's promises.
      await new Promise((resolve) => setImmediate(resolve))
    }
    this.#isFinishing = false
  }

  /** Calls `action` once the savepoints that were started before it have ended. */
  inTurn(action: () => void): void {
    if (this.#hasOpenChild && !this.#isClosed) (this.#behindChild ??= new Line()).push(action)
    else action()
  }

  /** Resolves when a savepoint inside this unit may open. Everything else then waits for `passTurn`. */
  takeTurn(): Promise<void> {
    return new Promise((resolve) => this.inTurn(() => ((this.#hasOpenChild = true), resolve())))
  }

  passTurn(): void {
    this.#hasOpenChild = false
    while (this.#behindChild?.first && (!this.#hasOpenChild || this.#isClosed)) this.#behindChild.shift()?.()
  }

  /** One of its scopes has closed; if that is its owner, so has the unit. */
  scopeClosed(isOwner: boolean): void {
    this.#closeCursors()
    if (!isOwner) return
    this.#isClosed = true
    this.#onDrained?.()
    this.passTurn()
  }

  readonly #letGo = (): void => {
    if (--this.#inFlight === 0) this.#onDrained?.()
    else if (this.#isFinishing) this.#closeCursors()
  }

  /** Closes the cursors that nobody can be reading: their scope has ended, or every function around them has. */
  #closeCursors(): void {
    for (const cursor of this.#cursors ?? []) {
      if (cursor.scope.isOpen && (!this.#isFinishing || hasRunningJoined(cursor.scope))) continue
      this.#cursors?.delete(cursor)
      cursor.close(cursor.scope.closedError('a read of a cursor'))
    }
  }
}

function hasRunningJoined(scope: Scope): boolean {
  return scope.isRunningJoined || (!scope.isOwner && hasRunningJoined(scope.parent as Scope))
}
