import { InvalidOptionsError } from '../errors.js'
import type { BeginOptions } from '../port/index.js'
import type { CheckedLock } from '../locks/check-locks.js'
import { retryPolicy, type RetryPolicy } from './retry-policy.js'
import { readOnlyKeyError, type CheckedOptions } from './check-options.js'
import type { IdempotencyKey, ReplicaMode } from './options.js'

const NO_LOCKS: readonly CheckedLock[] = []

/** What a scope that begins a transaction runs with: its own options over the manager's defaults. */
export interface ResolvedOptions {
  readonly begin: BeginOptions
  readonly locks: readonly CheckedLock[]
  readonly replica: ReplicaMode | false
  /** `undefined` if retry is off. */
  readonly retry: RetryPolicy | undefined
  readonly timeoutMs: number
  readonly commitGraceMs: number
  readonly signal: CheckedOptions['signal']
  readonly idempotencyKey: IdempotencyKey | boolean
  /** The scope's own. The manager's default holds for inner scopes too, so it is applied where a result is stored. */
  readonly maxResultBytes: number | undefined
}

export function resolveOptions(own: CheckedOptions, defaults: CheckedOptions): ResolvedOptions {
  const readOnly = own.readOnly ?? defaults.readOnly
  if (readOnly && own.idempotencyKey) throw readOnlyKeyError()
  if (own.replica && !readOnly) {
    throw new InvalidOptionsError('A replica takes no writes, so options.replica needs readOnly: true beside it.')
  }
  const locks = own.locks ?? defaults.locks ?? NO_LOCKS
  return {
    begin: {
      isolation: own.isolation ?? defaults.isolation,
      readOnly,
      deferrable: own.deferrable ?? defaults.deferrable,
      lockTimeoutMs: own.lockTimeoutMs ?? defaults.lockTimeoutMs,
      statementTimeoutMs: own.statementTimeoutMs ?? defaults.statementTimeoutMs,
      idleTimeoutMs: own.idleTimeoutMs ?? defaults.idleTimeoutMs,
      settings: own.settings ? { ...defaults.settings, ...own.settings } : defaults.settings,
      deferConstraints: own.deferConstraints ?? defaults.deferConstraints,
    },
    locks,
    // A replica in the defaults is for the scopes that can use one.
    replica: readOnly === true && locks.length === 0 && (own.replica ?? defaults.replica ?? false),
    retry: retryPolicy(own.retry, defaults.retry),
    timeoutMs: own.timeoutMs ?? defaults.timeoutMs ?? 30_000,
    commitGraceMs: own.commitGraceMs ?? defaults.commitGraceMs ?? 5_000,
    signal: own.signal ?? defaults.signal,
    // A generated key in the defaults is for the scopes that can write one.
    idempotencyKey: own.idempotencyKey ?? (!readOnly && (defaults.idempotencyKey ?? false)),
    maxResultBytes: own.maxResultBytes,
  }
}
