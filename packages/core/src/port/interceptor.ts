import type { ErrorKind } from '../classify.js'
import type { BeginOptions, Connection, Outcome } from './connection.js'
import type { Placement } from './replication.js'
import type { ScopeRef } from './router.js'

/** A scope as an interceptor sees it. */
export interface ScopeInfo {
  /** The scope's name. */
  readonly name: string
  /** Whether it begins a transaction, makes a savepoint in one, or joins one. */
  readonly role: 'begin' | 'savepoint' | 'join'
  /** The scope's transaction options, such as its isolation level. */
  readonly options: BeginOptions
}

/** One try at a transaction. The object is the same in every hook, so it can be a key. */
export interface AttemptInfo {
  /** The name of the scope that begins the transaction. */
  readonly name: string
  /** Which attempt this is: 1 for the first, and 2 for the first retry. */
  readonly number: number
  /** The options that the transaction is begun with. */
  readonly options: BeginOptions
  /** The open transactions that this one was started from, as by `'requires-new'`; outermost first. */
  readonly ancestors: readonly AttemptInfo[]
  /** The scope that begins the transaction. */
  readonly scope: ScopeRef
  /** Which server the attempt runs on. It is set once there is a connection, and only if the manager has replicas. */
  readonly placement?: Placement | undefined
  /**
   * Whether the attempt returns the stored result of its idempotency key, without calling its function. Read it in
   * `beforeCommit`.
   */
  readonly isReplay?: boolean | undefined
  /** The first reason to run again that this attempt has met, if there is one. */
  readonly conflict:
    | {
        /** The error, such as a deadlock. */
        readonly cause: unknown
      }
    | undefined
  /** Whether a conflict now would lead to another attempt. */
  readonly canRetry: boolean
  /** Has the attempt rolled back and run again, whatever `retry.on` lists. Takes effect only while `canRetry`. */
  requestRetry(cause: unknown): void
}

/**
 * Hooks around a manager's work, for tracing and test tools. Add one with `engineOf(txm).intercept`. A hook that gets
 * `next` must call it once, and return its result. The interceptor that was added last is the outermost.
 */
export interface Interceptor {
  /**
   * Wraps a whole scope, in its caller's async context. For an outermost scope that includes all attempts and
   * after-hooks.
   */
  scope?<T>(scope: ScopeInfo, next: () => Promise<T>): Promise<T>

  /** Wraps one attempt, from its wait for a turn to the release of its connection. `next` never rejects. */
  attempt?(attempt: AttemptInfo, next: () => Promise<Outcome>): Promise<Outcome>

  /** Wraps an attempt's wait for its turn behind other scopes. It is not called if the attempt need not wait. */
  wait?(attempt: AttemptInfo, next: () => Promise<void>): Promise<void>

  /**
   * Wraps the taking of a connection; `attempt` is `undefined` outside a scope. To intercept statements, BEGIN and
   * COMMIT, resolve to a connection that wraps the real one. This hook may also skip `next` and supply its own
   * connection.
   */
  connect?(attempt: AttemptInfo | undefined, next: () => Promise<Connection>): Promise<Connection>

  /** Called just before COMMIT, after the user's `beforeCommit` hooks. */
  beforeCommit?(attempt: AttemptInfo): void

  /** Tells `txm.classify` the kind of an ORM's error that keeps nothing of the database's own. */
  classify?(error: unknown): ErrorKind | undefined
}
