import type { ErrorKind } from 'txscope'
import { isError } from 'txscope/driver'
import { errnoOf } from './errno.js'

const ERRNOS: Partial<Record<ErrorKind, readonly number[]>> = {
  // MariaDB's snapshot conflict, a table that changed under the snapshot, a Group Replication conflict.
  serialization: [1020, 1412, 3101],
  // InnoDB's, which is also Galera's conflict between nodes; in XA; among MySQL's named locks.
  deadlock: [1213, 1614, 3058],
  // Too many connections, a Galera node that is out of its cluster, shutdown, network faults, KILL on MariaDB and on
  // MySQL, and MySQL's farewell after wait_timeout.
  connection: [1040, 1047, 1053, 1152, 1154, 1156, 1158, 1159, 1160, 1161, 1927, 3169, 4031],
  'lock-unavailable': [1205, 3572],
  // KILL QUERY, MariaDB's statement limit, MySQL's.
  timeout: [1317, 1969, 3024],
  'unique-violation': [1022, 1062, 1169, 1586],
  'foreign-key-violation': [1216, 1217, 1451, 1452],
  'check-violation': [3819, 4025],
  'read-only': [1290, 1792, 1836],
}

const KINDS = new Map(
  Object.entries(ERRNOS).flatMap(([kind, errnos]) => errnos.map((errno) => [errno, kind as ErrorKind] as const)),
)

/** mysql2's own codes for a login that cannot succeed. MySQL offers a user whom it does not know any of its plugins. */
const REFUSED_LOGIN = new Set<unknown>([
  'AUTH_SWITCH_PLUGIN_ERROR',
  'MYSQL_CLEAR_PASSWORD_NOT_ENABLED',
  'PUBLIC_KEY_RETRIEVAL_NOT_ALLOWED',
  'HANDSHAKE_INSECURE_DATA',
  'HANDSHAKE_NO_SSL_SUPPORT',
])

const idleTimeouts = new WeakSet<object>()

/** The server closes an idle connection without a word, so only the driver can know that this was the reason. */
export function markIdleTimeout(error: object): void {
  idleTimeouts.add(error)
}

export function classify(error: unknown): ErrorKind | undefined {
  if (!isError(error)) return undefined
  if (idleTimeouts.has(error)) return 'timeout'
  const errno = errnoOf(error)
  if (errno !== undefined) return KINDS.get(errno) ?? 'other'
  const { code, fatal } = error as { code?: unknown; fatal?: unknown }
  if (code === 'PROTOCOL_SEQUENCE_TIMEOUT') return 'timeout'
  // mysql2 gives one code to a certificate that is not trusted and to a connection that breaks during the handshake.
  if (REFUSED_LOGIN.has(code) || (code === 'HANDSHAKE_SSL_ERROR' && /certificate/i.test(error.message))) return 'other'
  return fatal === true ? 'connection' : undefined
}
