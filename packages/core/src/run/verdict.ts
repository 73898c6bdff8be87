import type { Outcome } from '../port/index.js'
import { CommitUnknownError, RetriesExhaustedError } from '../errors.js'
import type { RetryPolicy } from '../options/retry-policy.js'
import type { Conflict } from '../transaction/conflicts.js'

/** What the caller gets, or that there is another attempt. */
export type Verdict =
  | { readonly action: 'resolve' }
  | { readonly action: 'reject'; readonly error: unknown }
  | { readonly action: 'retry'; readonly conflict: Conflict }

/** All that the verdict on an attempt depends on. */
export interface Evidence {
  readonly name: string
  readonly number: number
  readonly outcome: Outcome
  /** The scope's function returned, and its owner had called `setRollbackOnly`. */
  readonly voluntary: boolean
  readonly conflict: Conflict | undefined
  /** `undefined` if retry is off, or a `retry: false` scope was entered. */
  readonly policy: RetryPolicy | undefined
  /** Set once the deadline has passed or the signal has aborted. */
  readonly expiry: { readonly reason: unknown } | undefined
  /** The idempotency key that was written in the transaction. */
  readonly key: { readonly namespace: string; readonly key: string } | undefined
}

const RESOLVE: Verdict = { action: 'resolve' }

export function judge({ name, number, outcome, voluntary, conflict, policy, expiry, key }: Evidence): Verdict {
  if (outcome.status === 'committed') return RESOLVE
  if (outcome.status === 'unknown') return { action: 'reject', error: new CommitUnknownError(name, outcome.cause, key) }
  if (!conflict || !(policy || conflict.free)) {
    return voluntary ? RESOLVE : { action: 'reject', error: outcome.cause }
  }
  if (expiry) return { action: 'reject', error: expiry.reason }
  if (conflict.free || (policy && number < policy.maxAttempts)) return { action: 'retry', conflict }
  return { action: 'reject', error: new RetriesExhaustedError(name, number, conflict.cause) }
}
