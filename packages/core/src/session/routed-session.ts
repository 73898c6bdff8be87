import type { Connection, Result, Statement } from '../port/index.js'
import type { Session } from '../port/index.js'
import type { Engine } from '../engine.js'
import { TransactionClosedError } from '../errors.js'
import type { Scope } from '../scope/scope.js'
import type { Control } from '../port/index.js'
import { OutsideSide } from './outside-side.js'
import { ScopedSide } from './scoped-side.js'

/** What an ORM takes for a connection. It keeps the client's statements in order, and decides where each goes. */
export class RoutedSession implements Session {
  onLost: ((error: unknown) => void) | undefined
  readonly #engine: Engine
  /** The scope in which it was checked out. */
  readonly #home: Scope | undefined
  readonly #scoped = new ScopedSide()
  #outside: OutsideSide | undefined
  /** Settles once all the calls so far have. */
  #earlier: Promise<unknown> | undefined
  /** How many calls that must run alone have not settled. */
  #solitary = 0
  #isReleased = false

  constructor(engine: Engine, home: Scope | undefined) {
    this.#engine = engine
    this.#home = home
  }

  get connection(): Connection | undefined {
    return this.#outside?.connection
  }

  /** Takes a real connection, and keeps it until `release`. */
  checkOut(): Promise<void> {
    return this.#outsideSide().checkOut()
  }

  execute(statement: Statement): Promise<Result> {
    if (this.#isReleased) {
      return Promise.reject(
        new TransactionClosedError('This client has been released, so its statement was refused. Connect again.'),
      )
    }
    const controls = this.#engine.operations.controlsIn(statement)
    const scope = !controls && this.#solitary === 0 ? this.#targetScope() : undefined
    if (!scope) return this.#alone(() => this.#route(statement, controls))

    // A scope's queue keeps the order, so its statements need not wait here, and can share a round trip.
    const result = this.#scoped.send(scope, statement)
    const follow = (): Promise<Result> => result
    this.#earlier = this.#earlier?.then(follow, follow) ?? result
    if (this.#earlier !== result) this.#earlier.catch(() => {})
    return result
  }

  release(destroy = false): void {
    if (this.#isReleased) return
    this.#isReleased = true
    const outside = this.#outside
    if (destroy) outside?.destroy()
    else outside?.closeCursor()

    const hasWork = this.#solitary > 0 || this.#scoped.scope || outside?.isInTransaction
    if (!hasWork) return outside?.giveBack()
    void this.#alone(() => Promise.all([this.#scoped.release(), this.#outside?.release()]))
  }

  /** Runs `action` after all earlier calls, and before all later ones. */
  #alone<T>(action: () => Promise<T>): Promise<T> {
    this.#solitary++
    const result = (this.#earlier?.then(action, action) ?? action()).finally(() => this.#solitary--)
    this.#earlier = result
    return result
  }

  #route(statement: Statement, controls: readonly Control[] | undefined): Promise<Result> {
    const scope = this.#targetScope()
    if (!scope) return this.#outsideSide().execute(statement, controls)
    return controls
      ? scope.track(this.#scoped.control(scope, statement, controls))
      : this.#scoped.send(scope, statement)
  }

  #targetScope(): Scope | undefined {
    if (this.#outside?.isInTransaction) return undefined
    return (this.#scoped.scope ?? this.#home)?.innermost ?? this.#engine.context.scope
  }

  #outsideSide(): OutsideSide {
    const { connections, context } = this.#engine
    return (this.#outside ??= new OutsideSide(() =>
      connections.take(undefined, context.ancestors, (error) => this.onLost?.(error)),
    ))
  }
}
