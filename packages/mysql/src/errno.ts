/** The server's error numbers that the driver acts on. */
export const Errno = {
  snapshotConflict: 1020,
  noSuchDatabase: 1049,
  noSuchColumn: 1054,
  tableDenied: 1142,
  columnDenied: 1143,
  noSuchTable: 1146,
  noSuchIndex: 1176,
  lockWaitTimeout: 1205,
  deadlock: 1213,
  privilegeNeeded: 1227,
  collationsDiffer: 1267,
  viewNotUpdatable: 1288,
  readOnlyServer: 1290,
  noSuchSavepoint: 1305,
  wrongObject: 1347,
  columnNotUpdatable: 1348,
  unknownXid: 1397,
  xaFailed: 1401,
  xaRolledBack: 1402,
  xaTimedOut: 1613,
  xaDeadlock: 1614,
  readOnlyTransaction: 1792,
  groupConflict: 3101,
  idleTooLong: 4031,
} as const

const ROLLBACKS: ReadonlySet<number | undefined> = new Set([
  Errno.snapshotConflict,
  Errno.deadlock,
  Errno.xaRolledBack,
  Errno.xaTimedOut,
  Errno.xaDeadlock,
  Errno.groupConflict,
])

/** The number of an error that the server sent. Node's own errors have an `errno` too, but no SQLSTATE. */
export function errnoOf(error: unknown): number | undefined {
  const { errno, sqlState } = (error ?? {}) as { errno?: unknown; sqlState?: unknown }
  return typeof errno === 'number' && typeof sqlState === 'string' ? errno : undefined
}

/** Whether the server says with `error` that it has undone the whole transaction. */
export function meansRollback(error: unknown): boolean {
  return ROLLBACKS.has(errnoOf(error))
}
