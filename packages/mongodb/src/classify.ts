import type { ErrorKind } from 'txscope'

/** What MongoDB's errors have. It is never `instanceof`, because Mongoose brings its own copy of the driver. */
interface MongoErrorShape extends Error {
  readonly code?: unknown
  readonly errorResponse?: unknown
  readonly writeErrors?: unknown
  hasErrorLabel(label: string): boolean
}

export const NO_SUCH_TRANSACTION = 251
export const WRITE_CONFLICT = 112
export const VALIDATION_FAILED = 121
export const NAMESPACE_EXISTS = 48

/** A member was unreachable, shut down or stepped down, or has lost the transaction, as it does in those cases. */
const SERVER_WENT_AWAY = [6, 7, 89, 91, 133, 189, 9001, 10107, 11600, 11602, 13435, 13436, NO_SUCH_TRANSACTION]

const BY_CODE = new Map<unknown, ErrorKind>([
  [WRITE_CONFLICT, 'serialization'],
  [11000, 'unique-violation'],
  [VALIDATION_FAILED, 'check-violation'],
  [50, 'timeout'],
  ...SERVER_WENT_AWAY.map((code) => [code, 'connection'] as const),
])

const BY_NAME = new Map<string, ErrorKind>([
  ['MongoNetworkError', 'connection'],
  ['MongoNetworkTimeoutError', 'connection'],
  ['MongoServerSelectionError', 'connection'],
  ['MongoPoolClearedError', 'connection'],
  ['PoolClearedOnNetworkError', 'connection'],
  ['MongoOperationTimeoutError', 'timeout'],
])

/** An operation ran past `statementTimeoutMs`, and was stopped. */
export class OperationTimeoutError extends Error {
  override readonly name = 'OperationTimeoutError'

  constructor(operation: string, timeoutMs: number) {
    super(`The operation "${operation}" was stopped after the scope's statementTimeoutMs of ${timeoutMs} ms.`)
  }
}

export function classify(error: unknown): ErrorKind | undefined {
  if (error instanceof OperationTimeoutError) return 'timeout'
  if (!isMongoError(error)) return undefined
  // A bulk write wraps whatever stopped it, a network error too.
  const wrapped = classify(error.errorResponse)
  const kind = BY_NAME.get(error.name) ?? BY_CODE.get(codeOf(error)) ?? wrapped
  if (kind && kind !== 'other') return kind
  return hasLabel(error, 'TransientTransactionError') ? 'serialization' : 'other'
}

/** The server's code for an error; for a client's bulk write, that of its first failed write. */
export function codeOf(error: unknown): unknown {
  if (!isMongoError(error)) return undefined
  if (error.code !== undefined || !(error.writeErrors instanceof Map)) return error.code
  const [first] = error.writeErrors.values() as Iterable<{ readonly code?: unknown }>
  return first?.code
}

export function hasLabel(error: unknown, label: string): boolean {
  return isMongoError(error) && error.hasErrorLabel(label)
}

function isMongoError(error: unknown): error is MongoErrorShape {
  return typeof (error as Partial<MongoErrorShape> | null | undefined)?.hasErrorLabel === 'function'
}
