import { isFailureOfAnother } from '../connection/queued.js'
import { RollbackOnlyError } from '../errors.js'
import { Client, type Via } from '../transaction/client.js'
import type { Savepoint, SavepointStack } from '../transaction/savepoint-stack.js'
import type { Scope } from '../transaction/scope.js'

interface Mark {
  readonly name: string | undefined
  readonly savepoint: Savepoint
  readonly hookCount: number
}

/**
 * An ORM's own transaction inside a scope, as a savepoint, with the savepoints that the ORM makes in it. It makes no other
 * statement wait: it can only notice when its rollback takes somebody else's along.
 */
export class ClientTransaction {
  /** The scope in which it began. */
  readonly scope: Scope
  /** `false` for savepoints that a client made with no BEGIN. The scope does not wait for those. */
  readonly isExplicit: boolean
  /** Whether its BEGIN or SET TRANSACTION said READ ONLY. */
  isReadOnly = false
  /** Set while it has a savepoint. */
  #client: Client | undefined
  readonly #savepoints: SavepointStack
  readonly #marks: Mark[] = []
  /** Whether the scope is waiting for it to end. */
  #isHeld = false

  /** Call this and the methods in the scope's turn. */
  constructor(scope: Scope, isExplicit: boolean) {
    this.scope = scope
    this.isExplicit = isExplicit
    this.#savepoints = scope.attempt.savepoints
    if (!isExplicit) return
    this.savepoint(undefined, scope.client)
    this.#isHeld = true
    scope.unit.hold()
  }

  /** What its statements are sent as. */
  get via(): Via | undefined {
    return this.#client && { client: this.#client, isReadOnly: this.isReadOnly }
  }

  has(name: string): boolean {
    return this.#indexOf(name) !== -1
  }

  /** `context` is the ORM transaction call whose async context asks for it. */
  savepoint(name: string | undefined, context: Client | undefined): void {
    const { scope } = this
    const { attempt, unit } = scope
    this.#marks.push({ name, savepoint: this.#savepoints.open(unit, () => scope.isOpen), hookCount: attempt.hookCount })
    this.#client ??= Client.beginningIn(context)
  }

  release(name: string): void {
    const failure = this.scope.statementFailure
    if (failure) throw new RollbackOnlyError(this.scope.name, failure.cause)
    this.#finishFrom(this.#indexOf(name))
  }

  rollBackTo(name: string): Promise<void> {
    const index = this.#indexOf(name)
    const undone = this.#undo(index)
    this.#finishFrom(index + 1)
    return undone
  }

  /** Where the database would answer COMMIT with a quiet ROLLBACK, this rejects. */
  async commit(): Promise<void> {
    const failure = this.scope.statementFailure
    if (!failure || !this.isExplicit) return this.end()
    const isAnothers = isFailureOfAnother(failure, this.#client)
    await this.rollBack()
    throw isAnothers ? failure.cause : new RollbackOnlyError(this.scope.name, failure.cause)
  }

  rollBack(): Promise<void> {
    const undone = this.isExplicit ? this.#undo(0) : Promise.resolve()
    this.end()
    // The ORM is about to throw the error that made it roll back, and a failed ROLLBACK must not replace that.
    return undone.catch(() => {})
  }

  /** Keeps its work. Later calls do nothing. */
  end(): void {
    this.#finishFrom(0)
    if (this.#isHeld) this.scope.unit.release()
    this.#isHeld = false
  }

  async #undo(index: number): Promise<void> {
    const { scope } = this
    const savepoints = this.#savepoints
    const { attempt } = scope
    const mark = this.#marks[index]
    if (!mark || !this.#client) return
    const { savepoint, hookCount } = mark
    if (index === 0) this.#client.noteRollback()
    attempt.undoClientWork(this.#client, index === 0 ? 0 : hookCount)
    if (savepoints.coversOthers(savepoint, this.#client)) {
      scope.doom(
        new Error(
          "an ORM's own transaction was rolled back, and a hook was added or a statement sent past it while it was open. " +
            'Use tx.savepoint() in place of that transaction',
        ),
      )
    }
    try {
      await scope.track(savepoints.rollBackTo(savepoint))
    } catch (error) {
      scope.doom(error)
      throw error
    }
  }

  #finishFrom(index: number): void {
    for (const { savepoint } of this.#marks.splice(index)) this.#savepoints.finish(savepoint)
    if (this.#marks.length > 0 || !this.#client) return
    const { attempt } = this.scope
    attempt.endClient(this.#client)
    this.#client = undefined
  }

  #indexOf(name: string): number {
    return this.#marks.findLastIndex((mark) => mark.name === name)
  }
}
