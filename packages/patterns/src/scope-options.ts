import type { RetryOptions, ScopeOptions, TransactionManager } from 'txscope'
import * as z from 'zod'

/**
 * The scope options that you may set where a worker, saga or coordinator runs your code, such as `isolation` and
 * `timeoutMs`. The pattern decides the others. Only a coordinator accepts `commitOn`.
 */
export type WorkOptions = Omit<ScopeOptions, 'propagation' | 'readOnly' | 'deferrable' | 'idempotencyKey' | 'locks'>

const decided = z.undefined('the pattern decides it, so leave it out').optional()

/** The manager checks the keys that this lets through. */
const undecided = z.looseObject({
  propagation: decided,
  readOnly: decided,
  deferrable: decided,
  idempotencyKey: decided,
  locks: decided,
})

export const workOptions = undecided
  .extend({ commitOn: decided })
  .transform((options) => options as WorkOptions)
  .default({})

/** The options of a coordinator's `run`. Its caller may use errors for control flow, so `commitOn` is allowed. */
export const globalOptions = undecided.transform((options) => options as ScopeOptions).default({})

/** For work that counts as failed if it throws, so that nothing of it may stay, whatever the manager's default is. */
export const UNDONE_BY_ANY_ERROR: ScopeOptions = { commitOn: () => false }

/** A transaction that begins, writes and takes no other locks, whatever the manager's defaults are. */
export const OWN_TRANSACTION: ScopeOptions = {
  propagation: 'required',
  readOnly: false,
  deferrable: false,
  idempotencyKey: false,
  locks: [],
}

/** As many attempts as by default. Naming the number keeps a call from waiting for a server that is away. */
export const BRIEF_RETRY = { maxAttempts: 10 } satisfies RetryOptions

/** Runs `work` in a scope. */
export type InScope = <T>(work: () => Promise<T>) => Promise<T>

/** Checks `options` now, and not again for each scope. Any error rolls such a scope back. */
export function scopeOf(txm: TransactionManager, options: ScopeOptions): InScope {
  return txm.wrap({ ...options, ...UNDONE_BY_ANY_ERROR }, (work: () => Promise<unknown>) => work()) as InScope
}
