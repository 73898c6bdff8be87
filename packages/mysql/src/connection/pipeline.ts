import type { PoolConnection, Query } from 'mysql2'

/** The parts of mysql2's pipelining that its types leave out. */
interface Pipeliner {
  _isSessionNeutral?: (this: Pipeliner, command: Query) => boolean
  _fillPipeline?: () => void
}

/** Whether the pool has mysql2's option `pipelining`, which says that whatever stands before the server allows it. */
export function isPipelining({ config }: PoolConnection): boolean {
  return Boolean((config as { pipelining?: unknown }).pipelining)
}

/**
 * Writes `queries`, which the connection has just been given, without waiting for the answers between them. mysql2 holds
 * back whatever follows a SET or a START TRANSACTION, since it may depend on that: the caller vouches that these do not.
 * If mysql2 has changed inside, or has another reason to hold one back, they still run, one after another.
 */
export function writeTogether(native: PoolConnection, queries: readonly Query[]): void {
  const pipeliner = native as Pipeliner
  const { _isSessionNeutral: isSessionNeutral } = pipeliner
  if (!isSessionNeutral || !pipeliner._fillPipeline) return
  const vouching = (command: Query): boolean => queries.includes(command) || isSessionNeutral.call(pipeliner, command)
  pipeliner._isSessionNeutral = vouching
  try {
    pipeliner._fillPipeline()
  } finally {
    pipeliner._isSessionNeutral = isSessionNeutral
  }
}
