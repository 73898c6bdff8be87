import { UnsupportedError } from 'txscope'
import type { Adjustment, BeginOptions, LockStep } from 'txscope/driver'

/** Refuses the options and locks that SQLite cannot honour. */
export function check(options: BeginOptions, locks: readonly LockStep[]): void {
  checkLimits(options)
  if (Object.keys(options.settings ?? {}).length > 0) {
    throw new UnsupportedError(
      'SQLite has no transaction-local settings. Pass the values as parameters, or set a PRAGMA on the database.',
    )
  }
  if (options.globalId !== undefined) {
    throw new UnsupportedError('SQLite cannot prepare a transaction for two-phase commit. Use an outbox or a saga.')
  }
  if (options.readOnly && locks.length > 0) throw lockInReadOnlyScope()
  locks.forEach(checkLock)
}

/** The part of `check` that also applies to an inner scope. */
export function checkLimits({ statementTimeoutMs, idleTimeoutMs, deferConstraints }: Adjustment): void {
  if (statementTimeoutMs != null) {
    throw new UnsupportedError(
      'SQLite runs a statement to its end, so statementTimeoutMs cannot stop it. Use timeoutMs, which acts between statements.',
    )
  }
  if (idleTimeoutMs != null) {
    throw new UnsupportedError('SQLite has no server to enforce idleTimeoutMs. Use timeoutMs.')
  }
  if (Array.isArray(deferConstraints) && deferConstraints.length > 0) {
    throw new UnsupportedError(
      'SQLite cannot defer constraints by name. Use deferConstraints: true, which defers every foreign key.',
    )
  }
}

/** Refuses a lock that promises more than the write lock gives. */
export function checkLock(step: LockStep): void {
  if (step.kind === 'table' && step.mode === 'access exclusive') {
    throw new UnsupportedError(
      "SQLite cannot keep readers out of a table. Use mode: 'exclusive', which keeps writers out.",
    )
  }
}

export function lockInReadOnlyScope(): UnsupportedError {
  return new UnsupportedError(
    "A readOnly scope does not hold SQLite's write lock, so its locks would protect nothing. " +
      'Leave out readOnly, or leave out the locks: the scope reads one snapshot anyway.',
  )
}
