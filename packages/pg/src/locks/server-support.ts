import { UnsupportedError } from 'txscope'
import type { AdvisoryLockStep, Dialect, RowLockStep } from 'txscope/driver'
import { readServer, SERVER, type Server } from './server.js'

/** A column that tells the transaction's level and the server's make, so that asking costs no statement of its own. */
export const SERVER_COLUMN = `${SERVER} AS txscope_server`

/** The same check for `tx.claim`, whose statement the core writes. */
export const skipLockedGuard: Dialect['skipLockedGuard'] = {
  sql: SERVER,
  check: (server) => checkHonoured({ kind: 'row', mode: 'no key update', wait: 'skip locked' }, String(server)),
}

/** The first YugabyteDB release with advisory locks. Earlier ones are numbered 2.x and 2024.x. */
const YUGABYTE_ADVISORY_LOCKS = 2025
/** The first CockroachDB release whose advisory locks are more than stubs: v26.3. */
const COCKROACH_ADVISORY_LOCKS = 2603

/** Why an advisory lock is refused under repeatable read. */
export function advisoryUnderRepeatableRead(): UnsupportedError {
  return new UnsupportedError(
    'An advisory lock protects nothing under repeatable read, because the snapshot is older than the lock. ' +
      "Use isolation 'read committed' or 'serializable', or a table lock.",
  )
}

/** Whether some server takes this row lock without honouring it. */
export function mayBeIgnored({ mode, wait }: RowLockStep): boolean {
  return wait !== 'wait' || mode === 'share' || mode === 'key share'
}

/** Throws if the lock does nothing on `server`, which is the value of {@link SERVER_COLUMN}. */
export function checkHonoured(
  step: AdvisoryLockStep | Pick<RowLockStep, 'kind' | 'mode' | 'wait'>,
  server: string,
): void {
  if (step.kind === 'advisory') checkAdvisoryLock(readServer(server))
  else checkRowLock(step, readServer(server))
}

function checkAdvisoryLock(server: Server): void {
  const { reportedIsolation, effectiveIsolation, yugabyte, cockroach } = server
  if (reportedIsolation === 'repeatable read') throw advisoryUnderRepeatableRead()
  if ((cockroach ?? Infinity) < COCKROACH_ADVISORY_LOCKS || (yugabyte ?? Infinity) < YUGABYTE_ADVISORY_LOCKS) {
    throw new UnsupportedError('This server does not honour advisory locks. Lock a row that stands for the name.')
  }
  if (yugabyte === undefined) return
  if (server.silencesAdvisoryLocks) {
    throw new UnsupportedError(
      'With yb_silence_advisory_locks_not_supported_error on, YugabyteDB may skip an advisory lock without a word. ' +
        'Turn that setting off, or lock a row that stands for the name.',
    )
  }
  if (reportedIsolation !== 'serializable' && !effectiveIsolation?.startsWith('read ')) {
    const doubt = effectiveIsolation ? 'runs' : 'does not say whether it runs'
    throw new UnsupportedError(
      `YugabyteDB reports ${reportedIsolation} but ${doubt} snapshot isolation, where an advisory lock protects ` +
        "nothing. Start its servers with yb_enable_read_committed_isolation, or use isolation 'serializable'.",
    )
  }
}

function checkRowLock({ mode, wait }: Pick<RowLockStep, 'mode' | 'wait'>, server: Server): void {
  const isolation = server.effectiveIsolation ?? server.reportedIsolation
  const isYugabyte = server.yugabyte !== undefined
  if (isYugabyte && wait === 'nowait' && !isolation.startsWith('read ')) {
    throw new UnsupportedError(
      `YugabyteDB has no NOWAIT under ${isolation}, which a lock that is taken out of order needs too. ` +
        "Use isolation 'read committed' on servers with yb_enable_read_committed_isolation, or declare locks that wait.",
    )
  }
  if (isolation !== 'serializable') return
  if (isYugabyte && wait === 'skip locked') {
    throw new UnsupportedError("YugabyteDB has no SKIP LOCKED under serializable. Use isolation 'read committed'.")
  }
  if (server.cockroach !== undefined && (mode === 'share' || mode === 'key share')) {
    throw new UnsupportedError("CockroachDB ignores shared row locks under serializable. Use the mode 'update'.")
  }
}
