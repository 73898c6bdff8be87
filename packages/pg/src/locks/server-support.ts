import { UnsupportedError } from 'txscope'
import type { AdvisoryLockStep, Dialect, RowLockStep } from 'txscope/driver'

const SERVER = "current_setting('transaction_isolation') || ',' || version()"

/** A column that tells the transaction's level and the server's make, so that asking costs no statement of its own. */
export const SERVER_COLUMN = `${SERVER} AS txscope_server`

/** The same check for `tx.claim`, whose statement the core writes. */
export const skipLockedGuard: Dialect['skipLockedGuard'] = {
  sql: SERVER,
  check: (server) => checkHonoured({ kind: 'row', mode: 'no key update', wait: 'skip locked' }, String(server)),
}

/** The first YugabyteDB release with advisory locks. Earlier ones are numbered 2.x and 2024.x. */
const YUGABYTE_ADVISORY_LOCKS = 2025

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
  const isolation = server.slice(0, server.indexOf(','))
  const isCockroach = server.includes('CockroachDB')
  const yugabyte = /-YB-(\d+)\./.exec(server)?.[1]

  if (step.kind === 'advisory') {
    if (isolation === 'repeatable read') throw advisoryUnderRepeatableRead()
    if (isCockroach || Number(yugabyte) < YUGABYTE_ADVISORY_LOCKS) {
      throw new UnsupportedError('This server does not honour advisory locks. Lock a row that stands for the name.')
    }
  } else if (yugabyte && step.wait === 'nowait' && !isolation.startsWith('read ')) {
    throw new UnsupportedError(
      `YugabyteDB has no NOWAIT under ${isolation}, which a lock that is taken out of order needs too. ` +
        "Use isolation 'read committed', or declare locks that wait.",
    )
  } else if (isolation === 'serializable') {
    if (yugabyte && step.wait === 'skip locked') {
      throw new UnsupportedError("YugabyteDB has no SKIP LOCKED under serializable. Use isolation 'read committed'.")
    }
    if (isCockroach && (step.mode === 'share' || step.mode === 'key share')) {
      throw new UnsupportedError("CockroachDB ignores shared row locks under serializable. Use the mode 'update'.")
    }
  }
}
