import { TransactionClosedError } from '../errors.js'
import type { Connection, Control, Driver, Operations, Result, Session, Statement } from '../port/index.js'
import type { OwnCall } from '../transaction/pending-hooks.js'
import type { Scope } from '../transaction/scope.js'
import { BareSession, type BareSessionSetup } from './bare-session.js'
import { ScopedSession } from './scoped-session.js'

/** What all the sessions of one manager share. */
export interface SessionEnvironment {
  readonly driver: Pick<Driver, 'isolation'>
  readonly operations: Pick<Operations, 'controlsIn' | 'rollback'>
  /** The scope of the calling code. */
  readonly currentScope: () => Scope | undefined
  /** Outside any scope: the ORM's transaction call that the calling code is in. */
  readonly currentOwnCall: () => OwnCall | undefined
  /** Takes a connection for work outside any scope. */
  readonly connect: (onLost: (error: unknown) => void) => Promise<Connection>
  readonly connections: BareSessionSetup['connections']
  /** Throws if the calling code may not send the statement outside a transaction of the engine's. */
  readonly check: (statement: Statement, connection: Connection) => void
}

/** What an ORM takes for a connection. It keeps the client's statements in order, and decides where each goes. */
export class RoutedSession implements Session {
  onLost: ((error: unknown) => void) | undefined
  readonly #environment: SessionEnvironment
  /** The scope in which it was checked out. */
  readonly #home: Scope | undefined
  readonly #scoped: ScopedSession
  #bare: BareSession | undefined
  /** Settles once the calls that run alone have. */
  #earlier: Promise<unknown> | undefined
  /** How many statements have gone straight to a scope's queue and are unanswered, and who waits for them. */
  #queued = 0
  #onAnswered: (() => void) | undefined
  /** How many calls that must run alone have not settled. */
  #solitary = 0
  #isReleased = false

  constructor(environment: SessionEnvironment, home: Scope | undefined) {
    this.#environment = environment
    this.#scoped = new ScopedSession(environment.driver)
    this.#home = home
  }

  get connection(): Connection | undefined {
    return this.#bare?.connection
  }

  /** Takes a real connection, and keeps it until `release`. */
  checkOut(): Promise<void> {
    return this.#bareSession().checkOut()
  }

  execute(statement: Statement): Promise<Result> {
    if (this.#isReleased) {
      return Promise.reject(
        new TransactionClosedError('This client has been released, so its statement was refused. Connect again.'),
      )
    }
    const { operations } = this.#environment
    const controls = operations.controlsIn(statement)
    const scope = !controls && this.#solitary === 0 ? this.#targetScope() : undefined
    if (!scope) return this.#alone(() => this.#route(statement, controls))

    // A scope's queue keeps the order, so its statements need not wait here, and can share a round trip.
    // The promise gets no second listener, or V8 could not follow it to the caller for an error's stack.
    this.#queued++
    return this.#scoped.send(scope, statement).then(
      (result) => {
        this.#countAnswer()
        return result
      },
      (error: unknown) => {
        this.#countAnswer()
        throw error
      },
    )
  }

  release(destroy = false): void {
    if (this.#isReleased) return
    this.#isReleased = true
    const bare = this.#bare
    if (destroy) bare?.destroy()
    else bare?.closeCursor()

    const hasWork = this.#solitary > 0 || this.#scoped.scope || bare?.isInTransaction
    if (!hasWork) return bare?.giveBack()
    void this.#alone(() => Promise.all([this.#scoped.release(), this.#bare?.release()]))
  }

  /** Runs `action` after all earlier calls, and before all later ones. */
  #alone<T>(action: () => Promise<T>): Promise<T> {
    const earlier = this.#solitary++ > 0 ? this.#earlier : this.#allAnswered()
    const result = (earlier?.then(action, action) ?? action()).finally(() => this.#solitary--)
    this.#earlier = result
    return result
  }

  #allAnswered(): Promise<void> | undefined {
    if (this.#queued === 0) return undefined
    return new Promise((resolve) => {
      this.#onAnswered = resolve
    })
  }

  #countAnswer(): void {
    if (--this.#queued === 0) this.#onAnswered?.()
  }

  #route(statement: Statement, controls: readonly Control[] | undefined): Promise<Result> {
    const scope = this.#targetScope()
    if (!scope) return this.#bareSession().execute(statement, controls, this.#environment.currentOwnCall())
    return controls
      ? scope.track(this.#scoped.control(scope, statement, controls))
      : this.#scoped.send(scope, statement)
  }

  #targetScope(): Scope | undefined {
    if (this.#bare?.isInTransaction) return undefined
    return (this.#scoped.scope ?? this.#home)?.innermost ?? this.#environment.currentScope()
  }

  #bareSession(): BareSession {
    const { connect, connections, check, operations } = this.#environment
    this.#bare ??= new BareSession({
      connect: () => connect((error) => this.onLost?.(error)),
      connections,
      check,
      rollback: operations.rollback,
    })
    return this.#bare
  }
}
