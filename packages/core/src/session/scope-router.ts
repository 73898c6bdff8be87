import { ConnectionRequest } from '../connection/connection-request.js'
import type { Connections } from '../connection/connections.js'
import { ReadOnlyError } from '../errors.js'
import type { Connection, Driver, Operations, Result, Router, ScopeRef, Session, Statement } from '../port/index.js'
import { Scope, type ScopeContext } from '../transaction/scope.js'
import { runOwnTransaction } from './own-transaction.js'
import { RoutedSession, type SessionEnvironment } from './routed-session.js'

/** What a router is made of. */
export interface RouterParts {
  readonly context: ScopeContext
  readonly connections: Connections
  readonly driver: Pick<Driver, 'isolation'>
  readonly operations: Pick<Operations, 'controlsIn' | 'rollback' | 'writes'>
  /** Told of each statement that is in no scope, and was not taken out of one on purpose. */
  readonly onStray: () => void
  /** Whether its connections may lead to replicas, so that it refuses writes outside a scope. */
  readonly isForReads?: boolean
}

/** The {@link Router} of one manager. */
export class ScopeRouter implements Router {
  readonly #context: ScopeContext
  readonly #connections: Connections
  readonly #environment: SessionEnvironment
  readonly #onStray: () => void
  readonly #check: (statement: Statement, connection: Connection | undefined) => void

  constructor({ context, connections, driver, operations, onStray, isForReads }: RouterParts) {
    this.#context = context
    this.#connections = connections
    this.#onStray = onStray
    this.#check = (statement, connection) => {
      const readOnlyScope = context.outside?.readOnlyScope
      if ((readOnlyScope !== undefined || isForReads) && operations.writes(statement, connection)) {
        throw new ReadOnlyError(readOnlyScope)
      }
    }
    this.#environment = {
      driver,
      operations,
      connections,
      currentScope: () => context.scope,
      currentOwnCall: () => context.outside?.ownCall,
      connect: (onLost) => {
        this.#noteIfStray()
        return this.connect(onLost)
      },
      check: this.#check,
    }
  }

  execute(statement: Statement): Promise<Result> {
    const { scope } = this.#context
    if (scope) return scope.execute(statement)
    this.#noteIfStray()
    return this.#connections.executeAlone(statement, this.#ancestors(), this.#environment.check)
  }

  checkOutside(statement: Statement): void {
    this.#noteIfStray()
    this.#check(statement, undefined)
  }

  /** Runs a statement of the engine's on a borrowed connection, even from within a scope. */
  executeOutside(statement: Statement): Promise<Result> {
    return this.#connections.executeAlone(statement, this.#ancestors())
  }

  /** Takes a real connection, even from within a scope. */
  connect(onLost?: (error: unknown) => void): Promise<Connection> {
    return this.#connections.take(new ConnectionRequest(onLost), this.#ancestors())
  }

  async checkOut(): Promise<Session> {
    const { scope } = this.#context
    scope?.assertOpen('a statement')
    const session = new RoutedSession(this.#environment, scope)
    if (!scope) await session.checkOut()
    return session
  }

  createSession(): Session {
    return new RoutedSession(this.#environment, undefined)
  }

  scope(): ScopeRef | undefined {
    return this.#context.scope
  }

  ownTransaction<T>(run: () => PromiseLike<T>): Promise<T> {
    return runOwnTransaction(this.#context, run)
  }

  /** Before a connection is asked for: if the newer manager shares the pool, there may be none to get. */
  #noteIfStray(): void {
    if (this.#context.outside?.isStray ?? !this.#context.isPlaced) this.#onStray()
  }

  #ancestors(): readonly Scope[] {
    return Scope.transactionsAround(this.#context.origin)
  }
}
