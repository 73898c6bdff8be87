import type { Connection } from './connection.js'
import type { Result, Statement } from './statement.js'

/** Sends statements to wherever their async context says. A driver's scoped pool and an ORM's adapter sit on this. */
export interface Router {
  /** Runs a statement as it is: in the current scope, or outside one on a borrowed connection, where it autocommits. */
  execute(statement: Statement): Promise<Result>

  /**
   * For a pool that runs a statement by itself where there is no scope: throws if the calling code may not send it, as
   * under a `readOnly` that has no transaction.
   */
  checkOutside?(statement: Statement): void

  /**
   * What a pool's `connect()` hands out. In a scope it takes no connection and stays with that scope's transaction.
   * Outside one it holds a real connection until its release, but a statement from within a scope still goes to that
   * scope unless the session has a transaction of its own open.
   */
  checkOut(): Promise<Session>

  /**
   * A session for an ORM that pools connections itself. It belongs to no scope, routes each statement like `execute`,
   * and holds a connection only from its own BEGIN to its own COMMIT.
   */
  createSession(): Session

  /** The scope of this async context, even if it has ended. The same scope always gives the same object. */
  scope(): ScopeRef | undefined

  /**
   * For an ORM's set-up function: wraps a call of the ORM's that runs one whole transaction or savepoint of its own, from
   * a callback or a batch. It settles like `run`, which sends its control through a session as ever.
   *
   * In a scope, `run` gets an async context. Statements and hooks from there are that transaction's own, whichever client
   * they come through, so its rollback undoes them and does not fail the scope. Its local settings hold only for its own
   * session. It takes turns with its siblings, which go ahead once it has been idle for a second. Outside a scope, a
   * `txm.afterCommit` in `run` waits for its COMMIT.
   */
  ownTransaction<T>(run: () => PromiseLike<T>): Promise<T>
}

/**
 * What an ORM takes for a connection. In a scope its BEGIN, SET TRANSACTION, SAVEPOINT, RELEASE, ROLLBACK and COMMIT
 * never reach the database as written: its transaction becomes a savepoint, and their results have no `native`.
 */
export interface Session {
  /** The real connection that it holds outside a scope. */
  readonly connection: Connection | undefined
  /** Called if that connection dies. */
  onLost: ((error: unknown) => void) | undefined
  /** Statements run in the order of the calls, awaited or not. */
  execute(statement: Statement): Promise<Result>
  /** Rolls back a transaction that is still open. `destroy` applies to a real connection only. */
  release(destroy?: boolean): void
}

/** A scope, for code that must carry it across a gap in the async context. */
export interface ScopeRef {
  /** Whether it still takes statements. */
  readonly isOpen: boolean
  /** The current scope if it is of this one's transaction, and otherwise this one. */
  readonly innermost: ScopeRef
  /** Calls `fn` in its async context. */
  enter<T>(fn: () => T): T
  /** Counts `work` as in flight, so that the scope does not commit before it settles. Returns `work`. */
  track<T>(work: Promise<T>): Promise<T>
  /** Makes this attempt the last, as entering a `retry: false` scope does. */
  forbidRetry(): void
  /** The attempt that it belongs to. */
  readonly attemptRef: AttemptRef
}

/** One try at a transaction, for an ORM's set-up function that keeps state of its own. It can be a `WeakMap`'s key. */
export interface AttemptRef {
  /** The same object for all attempts of one call, and no other. */
  readonly call: object
  /**
   * For an attempt after the first that cannot repeat its predecessor faithfully: it becomes the last and cannot commit,
   * and this throws the conflict that ended the one before.
   */
  refuseToRepeat(): never
}
