import type { BeginOptions, Connection, ConnectionState, Outcome, Result, Statement, TwoPhase } from 'txscope/driver'
import type { Actor, Operation, Work } from './actor.js'

/** What a {@link GatedConnection} knows of itself. */
export interface Origin {
  /** Orders the connections by when they were asked for, which unlike their arrival is the same in every run. */
  readonly rank: number
  /** The server's number for it. */
  readonly sessionId: number
  /** The name of the scope that it is for. */
  readonly scope: string | undefined
  /** The actor of the calling code. */
  actor(): Actor | undefined
  onRelease(): void
}

/**
 * A real connection on which an actor's statements, COMMIT and ROLLBACK each wait for their turn. It has no
 * `executeBatch`, so that another actor can come between any two statements.
 */
export class GatedConnection implements Connection {
  readonly #real: Connection
  readonly #origin: Origin
  /** The options of a BEGIN that will be sent with the next statement. */
  #unsent: BeginOptions | undefined
  #hasSent = false
  #operation: Operation | undefined
  #isReleased = false

  constructor(real: Connection, origin: Origin) {
    this.#real = real
    this.#origin = origin
  }

  get state(): ConnectionState {
    return this.#real.state
  }

  get native(): unknown {
    return this.#real.native
  }

  get twoPhase(): TwoPhase | undefined {
    return this.#real.twoPhase
  }

  begin(options: BeginOptions): void {
    this.#unsent = options
    this.#real.begin(options)
  }

  execute(statement: Statement): Promise<Result> {
    const begins = this.#unsent && { scope: this.#origin.scope, options: this.#unsent }
    this.#unsent = undefined
    this.#hasSent = true
    return this.#gate({ statement, begins }, () => this.#real.execute(statement))
  }

  async commit(): Promise<Outcome> {
    if (!this.#hasSent) return this.#real.commit()
    // The port reports a refused COMMIT as a value. The scheduler is shown it as an error, like any other statement's.
    let outcome: Outcome | undefined
    try {
      return await this.#gate({ statement: { sql: 'COMMIT' } }, async () => {
        outcome = await this.#real.commit()
        if (outcome.status !== 'committed') throw outcome.cause
        return outcome
      })
    } catch (cause) {
      return outcome ?? { status: 'rolled-back', cause }
    }
  }

  rollback(): Promise<void> {
    const rollBack = (): Promise<void> => this.#real.rollback()
    return this.#hasSent ? this.#gate({ statement: { sql: 'ROLLBACK' } }, rollBack) : rollBack()
  }

  cancel(): Promise<void> {
    this.#operation?.withdraw(new Error('The statement was cancelled before its turn.'))
    return this.#real.cancel()
  }

  release(destroy: boolean): void {
    if (this.#isReleased) return
    this.#isReleased = true
    this.#operation?.withdraw(new Error("The connection was released before the statement's turn."))
    this.#real.release(destroy)
    this.#origin.onRelease()
  }

  #gate<T>(sent: Pick<Work & { kind: 'statement' }, 'statement' | 'begins'>, run: () => Promise<T>): Promise<T> {
    const { rank, sessionId } = this.#origin
    const actor = this.#origin.actor()
    if (!actor) return run()
    const { operation, result } = actor.submit({ kind: 'statement', sessionId, ...sent }, rank, run)
    this.#operation = operation
    return result
  }
}
