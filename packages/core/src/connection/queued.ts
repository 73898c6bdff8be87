import type { AsyncResource } from 'node:async_hooks'
import type { Failure } from '../errors.js'
import type { Connection, Result, Statement } from '../port/index.js'

/** A statement that waits for the connection. Exactly one of `resolve` and `reject` is called. */
export interface Queued {
  readonly statement: Statement
  /** The ORM transaction that it comes through, if any. */
  readonly via?: object | undefined
  /** Whether its sender has ended, so that it must not be sent. */
  readonly isAbandoned?: boolean
  /** Whether `statement` is made from the answer to an earlier one, so that it cannot share that one's round trip. */
  readonly needsEarlierAnswers?: boolean
  /** Why its sender no longer lets it go out. `connection` is missing while there is none yet. */
  refusal?(connection: Connection | undefined): Error | undefined
  resolve(result: Result): void
  reject(error: unknown): void
  /** The sender's async context, kept only if the queue was asked to. */
  origin?: AsyncResource
}

/** A failure, and the ORM transaction whose statement it was, if any. */
export interface StatementFailure extends Failure {
  readonly via?: object | undefined
}

/**
 * Whether the transaction has failed by a statement of another ORM transaction than `via`. Their rollbacks race, so both
 * report that first failure, and not "the transaction is aborted".
 */
export function isFailureOfAnother(
  failure: StatementFailure | undefined,
  via: object | undefined,
): failure is StatementFailure {
  return via !== undefined && failure?.via !== undefined && failure.via !== via
}
