import type { PoolConnection, Query } from 'mysql2'

/** The parts of mysql2's pipelining that its types leave out. */
interface Pipeliner {
  readonly config: { pipelining?: number }
  _isSessionNeutral?: (this: Pipeliner, command: Query) => boolean
  _fillPipeline?: () => void
}

/**
 * Whether a statement may be sent before the previous one is answered. A server allows that. For a proxy, the pool must
 * vouch with mysql2's option `pipelining`.
 */
export function mayPipeline(native: PoolConnection, isDirect: boolean): boolean {
  const { config, _fillPipeline } = native as Pipeliner
  return _fillPipeline !== undefined && (isDirect || Boolean(config.pipelining))
}

/**
 * Writes `queries`, which the connection has just been given, without waiting for the answers between them. mysql2 holds
 * back whatever follows a SET or a START TRANSACTION, since it may depend on that: the caller vouches that these do not.
 * None may be a LOAD DATA LOCAL, whose file the server would take the next one for.
 * If mysql2 has changed inside, or has another reason to hold one back, they still run, one after another.
 */
export function writeTogether(native: PoolConnection, queries: readonly Query[]): void {
  const pipeliner = native as Pipeliner
  const { config, _isSessionNeutral: isSessionNeutral } = pipeliner
  if (!isSessionNeutral || !pipeliner._fillPipeline) return
  const vouching = (command: Query): boolean => queries.includes(command) || isSessionNeutral.call(pipeliner, command)
  const depth = config.pipelining ?? 0
  pipeliner._isSessionNeutral = vouching
  config.pipelining = depth || queries.length
  try {
    pipeliner._fillPipeline()
  } finally {
    pipeliner._isSessionNeutral = isSessionNeutral
    config.pipelining = depth
  }
}
