import type { Dialect, LockWait } from 'txscope/driver'
import { Errno, errnoOf } from './errno.js'
import type { Names } from './names.js'

/** MariaDB has no wait without end. */
const YEAR_SECONDS = 365 * 24 * 60 * 60

/** What follows a locking clause. */
export const WAIT_CLAUSES: Record<LockWait, string> = { wait: '', nowait: ' NOWAIT', 'skip locked': ' SKIP LOCKED' }

/** Backticks quote under every `sql_mode`. */
export function quote(identifier: string): string {
  return `\`${identifier.replaceAll('`', '``')}\``
}

export function createDialect(names: Names): Dialect {
  const migrationLock = `'${names.lock('migration')}'`
  return {
    quote,
    placeholder: () => '?',
    returning: false,
    forUpdate: (wait) => `FOR UPDATE${WAIT_CLAUSES[wait]}`,
    migration: {
      enter: [`DO GET_LOCK(${migrationLock}, ${YEAR_SECONDS})`],
      leave: [`DO RELEASE_LOCK(${migrationLock})`],
    },
    isMissingTable: (error) => errnoOf(error) === Errno.noSuchTable,
  }
}
