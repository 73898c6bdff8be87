import type { Connection } from './connection.js'
import type { Result, Statement } from './statement.js'

/** Sends each statement to the scope that the calling code runs in. `txm.pool` and the ORM adapters are built on it. */
export interface Router {
  /** Runs a statement as it is: in the current scope, or outside one on a borrowed connection, where it autocommits. */
  execute(statement: Statement): Promise<Result>

  /**
   * Throws if the calling code may not send this statement, as in a `readOnly` scope that has no transaction. A pool
   * calls it before it runs a statement by itself, outside any transaction.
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
   * Wraps an ORM's call that runs one whole transaction or savepoint of its own, from a callback or a batch. It
   * resolves or rejects as `run` does. `run` still sends its BEGIN and COMMIT through a session.
   *
   * Inside a scope, `run` gets an async context of its own. Statements and hooks from that context belong to the ORM's
   * transaction, whichever client sends them, so its rollback undoes them and does not fail the scope. Its local
   * settings hold only for its own session. Such transactions take turns within a scope, and the next goes ahead once
   * the running one has been idle for a second.
   *
   * Outside a scope, a `txm.afterCommit` in `run` waits for the ORM's COMMIT.
   */
  ownTransaction<T>(run: () => PromiseLike<T>): Promise<T>
}

/**
 * What an ORM takes for a connection. In a scope its BEGIN, SET TRANSACTION, SAVEPOINT, RELEASE, ROLLBACK and COMMIT
 * never reach the database as written: its transaction becomes a savepoint, and their results have no `native`.
 */
export interface Session {
  /** The real connection that the session holds outside a scope, if it holds one. */
  readonly connection: Connection | undefined
  /** Set this to a function, which is called if the real connection dies. */
  onLost: ((error: unknown) => void) | undefined
  /** Runs a statement. Statements run in the order of the calls, whether or not they are awaited. */
  execute(statement: Statement): Promise<Result>
  /** Rolls back a transaction that is still open. `destroy` applies to a real connection only. */
  release(destroy?: boolean): void
}

/** A scope, for code that must carry it across a gap in the async context. */
export interface ScopeRef {
  /** Whether the scope still takes statements. */
  readonly isOpen: boolean
  /** The calling code's scope if that belongs to the same transaction, and otherwise this scope. */
  readonly innermost: ScopeRef
  /** Calls `fn` in this scope's async context, so that its queries join the scope. */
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
   * Stops a retry that could not repeat the earlier attempt faithfully. This attempt becomes the last, and cannot
   * commit.
   *
   * @throws Always: the conflict that ended the attempt before this one.
   */
  refuseToRepeat(): never
}
