import type { Result, Statement } from '../port/index.js'
import type { Router, ScopeRef, Session } from '../port/index.js'
import type { Engine } from '../engine.js'
import type { Attempt } from '../scope/attempt.js'
import { RoutedSession } from './routed-session.js'

/** The {@link Router} of one manager. */
export class ScopeRouter implements Router {
  readonly #engine: Engine

  constructor(engine: Engine) {
    this.#engine = engine
  }

  execute(statement: Statement): Promise<Result> {
    const { context } = this.#engine
    return context.scope?.send(statement) ?? this.executeOutside(statement, context.ancestors)
  }

  /** Runs a statement on a borrowed connection, where it autocommits. `ancestors` wait for it. */
  async executeOutside(statement: Statement, ancestors: readonly Attempt[]): Promise<Result> {
    const connection = await this.#engine.connections.take(undefined, ancestors, () => {})
    try {
      return await connection.execute(statement)
    } finally {
      connection.release(false)
    }
  }

  async checkOut(): Promise<Session> {
    const { scope } = this.#engine.context
    scope?.assertOpen('a statement')
    const session = new RoutedSession(this.#engine, scope)
    if (!scope) await session.checkOut()
    return session
  }

  createSession(): Session {
    return new RoutedSession(this.#engine, undefined)
  }

  scope(): ScopeRef | undefined {
    return this.#engine.context.scope
  }
}
