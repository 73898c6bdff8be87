import { engineOf } from '../driver/index.js'
import { isError, OverloadError } from '../errors.js'
import { TransactionError, type ErrorKind, type TransactionManager, type VersionConflictError } from '../index.js'
import { listsVersion } from './preconditions.js'
import { statusOf } from './statuses.js'

/**
 * What your error handler gets for an error of txscope or of the database. Its message and stack hold no SQL or row
 * data, so they are safe to show. The original error is its `cause`, and `instanceof` and `code` work as on the
 * original.
 */
export interface HttpError extends Error {
  /** The HTTP status to answer with, such as 409 for a version conflict or 503 for a timeout. */
  readonly status: number
  /** The same as `status`, for frameworks that read this name. */
  readonly statusCode: number
  /** Headers that belong on the response, such as `Retry-After`. */
  readonly headers?: Readonly<Record<string, string>>
}

/** Facts about a failed request, which help `toHttpError` to choose the status and message. */
export interface FailureFacts {
  /** Whether the handler read the body as a stream, so that it could not be retried. Default: `false`. */
  readonly bodyConsumed?: boolean | undefined
  /** The request's `If-Match` header. A conflict with a version that it lists gets 412 in place of 409. */
  readonly ifMatch?: string | null | undefined
}

type Answer = readonly [status: number, message: string]

const TIMED_OUT: Answer = [503, 'The request took too long, and nothing was saved. Try again.']
const CONFLICTED: Answer = [503, 'The request conflicted with others, and nothing was saved. Try again.']
const OVERLOADED: Answer = [503, 'The server has too much to do, and nothing was saved. Try again.']
const FAILED: Answer = [500, 'The database could not carry out the request, and nothing was saved.']
const NOT_RETRIED: Answer = [
  503,
  'The request met a conflict or lost its connection, and nothing was saved. It was not run again because its body ' +
    'was a stream that had been read. Try again; a server that parses the body before the scope can retry by itself.',
]
const PRECONDITION_FAILED: Answer = [412, 'The resource has changed since the version in If-Match. Fetch it again.']

const ANSWER_BY_KIND: Partial<Record<ErrorKind, Answer>> = {
  'version-conflict': [409, 'The resource was changed by someone else. Fetch it again, and reapply the change.'],
  'lock-unavailable': [409, 'The resource is in use by another request. Try again.'],
  serialization: CONFLICTED,
  deadlock: CONFLICTED,
  connection: [503, 'The database could not be reached, and nothing was saved. Try again.'],
  timeout: TIMED_OUT,
}

const ANSWER_BY_CODE: Partial<Record<string, Answer>> = {
  TXSCOPE_COMMIT_UNKNOWN: [500, 'The request may or may not have been saved. Check before you send it again.'],
  TXSCOPE_RETRIES_EXHAUSTED: CONFLICTED,
  TXSCOPE_TIMEOUT: TIMED_OUT,
  TXSCOPE_ROW_NOT_FOUND: [404, 'The resource does not exist.'],
  TXSCOPE_IDEMPOTENCY_MISMATCH: [422, 'This Idempotency-Key was used for another request. Use a new key.'],
}

/** Mistakes in the application's set-up. Their messages quote no statement and no row, and say what to do. */
const SELF_EXPLAINING = new Set([
  'TXSCOPE_CLOSED',
  'TXSCOPE_INVALID_OPTIONS',
  'TXSCOPE_LIMIT_EXCEEDED',
  'TXSCOPE_PROPAGATION',
  'TXSCOPE_STORED_FORMAT',
  'TXSCOPE_UNSUPPORTED',
])

const RETRIED_KINDS = new Set<ErrorKind>(['serialization', 'deadlock', 'connection'])

/**
 * Turns an error of txscope or of the database into an {@link HttpError}, which has a status and a message that is safe
 * to show. The application's own errors, and errors that have a status already, are returned as they are.
 */
export function toHttpError(txm: TransactionManager, error: unknown, facts: FailureFacts = {}): unknown {
  if (!isError(error) || statusOf(error) !== undefined) return error
  const answer = answerTo(txm, error, facts)
  if (!answer) return error
  const [status, message] = answer
  const derived = new Error(message, { cause: error })
  // The original stays untouched: it may be shared, and logs need its message.
  Object.setPrototypeOf(derived, error)
  const headers = status === 503 ? { 'Retry-After': '1' } : undefined
  const own = (value: unknown, enumerable: boolean): PropertyDescriptor => ({
    value,
    enumerable,
    writable: true,
    configurable: true,
  })
  return Object.defineProperties(derived, {
    stack: own(derived.stack?.replace(/^Error/, error.name), false),
    status: own(status, true),
    statusCode: own(status, true),
    headers: own(headers, false),
  })
}

function answerTo(txm: TransactionManager, error: Error, facts: FailureFacts): Answer | undefined {
  const code = error instanceof TransactionError ? error.code : undefined
  const byCode = code === undefined ? undefined : ANSWER_BY_CODE[code]
  if (byCode) return byCode
  if (error instanceof OverloadError) return OVERLOADED
  if (code !== undefined && SELF_EXPLAINING.has(code)) return [500, error.message]
  if (
    code === 'TXSCOPE_VERSION_CONFLICT' &&
    listsVersion(facts.ifMatch ?? '', (error as VersionConflictError).expected)
  ) {
    return PRECONDITION_FAILED
  }
  const kind = txm.classify(error)
  if (facts.bodyConsumed && RETRIED_KINDS.has(kind)) return NOT_RETRIED
  return ANSWER_BY_KIND[kind] ?? (code !== undefined || quotesDatabase(txm, error) ? FAILED : undefined)
}

/** Whether the message is the database's or an ORM's, or repeats that of such a cause. */
function quotesDatabase(txm: TransactionManager, error: Error): boolean {
  const { driver } = engineOf(txm)
  const seen = new Set<Error>()
  for (let link: unknown = error; isError(link) && !seen.has(link); link = link.cause) {
    seen.add(link)
    const { sql, query, clientVersion } = link as { sql?: unknown; query?: unknown; clientVersion?: unknown }
    // ORMs' own errors carry the statement, or the version of the client whose call they print.
    const fromOrm = [sql, query, clientVersion].some((value) => typeof value === 'string')
    if ((fromOrm || driver.classify(link) !== undefined) && error.message.includes(link.message)) return true
  }
  return false
}
