import {
  CommitUnknownError,
  LockUnavailableError,
  ReadOnlyError,
  TransactionTimeoutError,
  VersionConflictError,
} from './errors.js'

/** The kinds of error that can be told apart, and so can be listed in `retry.on`. */
export const knownErrorKinds = [
  'serialization',
  'deadlock',
  'connection',
  'lock-unavailable',
  'timeout',
  'version-conflict',
  'unique-violation',
  'foreign-key-violation',
  'check-violation',
  'read-only',
] as const

/**
 * What went wrong, in the same words for every database and ORM. `txm.classify(error)` returns one of these, and
 * `retry.on` lists those that are retried.
 */
export type ErrorKind = (typeof knownErrorKinds)[number] | 'other'

/** Where ORMs keep the error that they wrap. */
const WRAPPED = ['cause', 'original', 'parent', 'driverError', 'originalError', 'nativeError'] as const
const MAX_WRAPPERS = 32

/** The kind of the outermost error in `error` that is txscope's own or that `recognize` knows. */
export function classify(error: unknown, recognize: (error: unknown) => ErrorKind | undefined): ErrorKind {
  const layers = new Set([error])
  for (const layer of layers) {
    if (typeof layer !== 'object' || layer === null || layers.size > MAX_WRAPPERS) continue
    const kind = ownKind(layer) ?? recognize(layer)
    if (kind && (kind !== 'other' || layer instanceof CommitUnknownError)) return kind
    for (const property of WRAPPED) layers.add((layer as Record<string, unknown>)[property])
  }
  return 'other'
}

function ownKind(error: object): ErrorKind | undefined {
  // Its cause is a lost connection, but code that retries on 'connection' must not run this one again.
  if (error instanceof CommitUnknownError) return 'other'
  if (error instanceof TransactionTimeoutError) return 'timeout'
  if (error instanceof VersionConflictError) return 'version-conflict'
  if (error instanceof LockUnavailableError) return 'lock-unavailable'
  if (error instanceof ReadOnlyError) return 'read-only'
  return undefined
}
