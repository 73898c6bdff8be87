import { LimitExceededError, UnsupportedError } from 'txscope'
import type { Adjustment, BeginOptions, LockStep } from 'txscope/driver'

/** An XA id has two parts of 64 bytes. */
const MAX_GLOBAL_ID_BYTES = 128

/** Variables that the transaction itself rests on, or that would not be as before once set back. */
const RESERVED_SETTING =
  /^(?:autocommit|completion_type|(?:tx|transaction)_(?:isolation|read_only)|character_set_client|timestamp|insert_id|rand_seed\d|wsrep_on)$/i

/** Refuses the options and locks that neither MySQL nor MariaDB can honour. */
export function check(options: BeginOptions, locks: readonly LockStep[]): void {
  checkAdjustment(options)
  if (options.deferrable) {
    throw new UnsupportedError(
      "MySQL has no deferrable transactions. For a report that neither waits nor fails, use isolation: 'repeatable read' with readOnly.",
    )
  }
  const reserved = Object.keys(options.settings ?? {}).find((name) => RESERVED_SETTING.test(name))
  if (reserved !== undefined) {
    throw new UnsupportedError(
      `The setting "${reserved}" cannot be confined to one transaction. Use the scope's own options, or set it on the pool's connections.`,
    )
  }
  if (Buffer.byteLength(options.globalId ?? '') > MAX_GLOBAL_ID_BYTES) {
    throw new LimitExceededError(
      `The name of an XA transaction may have ${MAX_GLOBAL_ID_BYTES} bytes. Give the coordinator and its participants shorter names.`,
    )
  }
  locks.forEach(checkLock)
}

/** The part of `check` that also applies to an inner scope. */
export function checkAdjustment({ deferConstraints }: Adjustment): void {
  if (deferConstraints === true || (deferConstraints && deferConstraints.length > 0)) {
    throw new UnsupportedError(
      'MySQL checks every constraint at once, so deferConstraints cannot work. Instead write parents before children, or insert NULL and update it.',
    )
  }
}

function checkLock(step: LockStep): void {
  if (step.kind === 'table') {
    throw new UnsupportedError(
      "MySQL's LOCK TABLES commits the open transaction, so a scope cannot have a tableLock. Use an advisoryLock that every writer takes, or a rowLock.",
    )
  }
  if (step.kind === 'advisory' && step.shared) {
    throw new UnsupportedError(
      "MySQL's named locks cannot be shared. Use an exclusive advisoryLock, or a rowLock with mode: 'share'.",
    )
  }
}
