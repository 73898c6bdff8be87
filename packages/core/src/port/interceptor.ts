import type { ErrorKind } from '../classify.js'
import type { BeginOptions, Connection, Outcome } from './connection.js'
import type { Placement } from './replication.js'
import type { ScopeRef } from './router.js'

/** A scope as an interceptor sees it. */
export interface ScopeInfo {
  readonly name: string
  /** Whether it begins a transaction, makes a savepoint in one, or joins one. */
  readonly role: 'begin' | 'savepoint' | 'join'
  readonly options: BeginOptions
}

/** One try at a transaction. The object is the same in every hook, so it can be a key. */
export interface AttemptInfo {
  readonly name: string
  /** Counted from 1. */
  readonly number: number
  readonly options: BeginOptions
  /** The open transactions that this one was started from, as by `'requires-new'`; outermost first. */
  readonly ancestors: readonly AttemptInfo[]
  /** The scope that begins it. */
  readonly scope: ScopeRef
  /** Where it runs, once it has a connection, if the manager has replicas. */
  readonly placement?: Placement | undefined
  /** In `beforeCommit`: whether it gives the stored result of its idempotency key, and so has not called its function. */
  readonly isReplay?: boolean | undefined
  /** The first reason that it has seen to run again. */
  readonly conflict: { readonly cause: unknown } | undefined
  /** Whether a conflict now would lead to another attempt. */
  readonly canRetry: boolean
  /** Has the attempt rolled back and run again, whatever `retry.on` lists. Takes effect only while `canRetry`. */
  requestRetry(cause: unknown): void
}

/**
 * Stands between a manager and its work. Each hook with a `next` calls it once and passes on what it gives. The
 * interceptor that was added last is the outermost.
 */
export interface Interceptor {
  /** Around a whole scope, in its caller's async context: for an outermost one, all attempts and after-hooks. */
  scope?<T>(scope: ScopeInfo, next: () => Promise<T>): Promise<T>

  /** Around one attempt, from admission to the release of its connection. `next` never rejects. */
  attempt?(attempt: AttemptInfo, next: () => Promise<Outcome>): Promise<Outcome>

  /** Around a wait for admission or back-pressure. Not called for an attempt that is let in at once. */
  wait?(attempt: AttemptInfo, next: () => Promise<void>): Promise<void>

  /**
   * Around taking a connection; `attempt` is `undefined` outside a scope. To intercept statements, BEGIN and COMMIT,
   * resolve to a connection that wraps the real one. It may also skip `next` and supply its own.
   */
  connect?(attempt: AttemptInfo | undefined, next: () => Promise<Connection>): Promise<Connection>

  /** After the user's `beforeCommit` hooks, when nothing else stands before COMMIT. */
  beforeCommit?(attempt: AttemptInfo): void

  /** Tells `txm.classify` the kind of an ORM's error that keeps nothing of the database's own. */
  classify?(error: unknown): ErrorKind | undefined
}
