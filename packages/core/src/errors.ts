import { inspect, types } from 'node:util'

/**
 * The base of every error that txscope raises. `name` and `code` are stable; messages are for people and may change.
 * The database's errors and your own are never wrapped, except as the `cause` of one of these.
 */
export abstract class TransactionError extends Error {
  abstract override readonly name: string
  abstract readonly code: string
}

/** An option or argument is unknown or has a bad value. Nothing was sent. */
export class InvalidOptionsError extends TransactionError {
  override readonly name = 'InvalidOptionsError'
  readonly code = 'TXSCOPE_INVALID_OPTIONS'
}

/** A scope cannot have what it asked for in the place where it was called. */
export class PropagationError extends TransactionError {
  override readonly name = 'PropagationError'
  readonly code = 'TXSCOPE_PROPAGATION'
}

/** Work arrived after its scope had ended, or a scope after its manager was closed. It was not done. */
export class TransactionClosedError extends TransactionError {
  override readonly name = 'TransactionClosedError'
  readonly code = 'TXSCOPE_CLOSED'
}

/** The scope's function returned, but its work was rolled back. `cause` is the first failure. */
export class RollbackOnlyError extends TransactionError {
  override readonly name = 'RollbackOnlyError'
  readonly code = 'TXSCOPE_ROLLBACK_ONLY'

  constructor(scope: string, cause: unknown) {
    super(
      `Scope "${scope}" was rolled back because of an earlier failure: ${describe(cause)}. ` +
        'Let that error pass, or run the part that may fail in tx.savepoint().',
      { cause },
    )
  }
}

const MORE_ATTEMPTS = 'Try again later, declare the locks that it needs, or raise retry.maxAttempts.'

/** Every attempt met a conflict. Nothing was committed. `cause` is the last conflict. */
export class RetriesExhaustedError extends TransactionError {
  override readonly name = 'RetriesExhaustedError'
  readonly code = 'TXSCOPE_RETRIES_EXHAUSTED'
  readonly attempts: number

  constructor(scope: string, attempts: number, cause: unknown, remedy: string = MORE_ATTEMPTS) {
    super(
      `Scope "${scope}" gave up after ${attempts} ${attempts === 1 ? 'attempt' : 'attempts'} and committed nothing: ` +
        `${describe(cause)}. ${remedy}`,
      { cause },
    )
    this.attempts = attempts
  }
}

/** The scope ran past `timeoutMs`. Its transaction did not commit. */
export class TransactionTimeoutError extends TransactionError {
  override readonly name = 'TransactionTimeoutError'
  readonly code = 'TXSCOPE_TIMEOUT'
  readonly timeoutMs: number

  constructor(scope: string, timeoutMs: number) {
    super(
      `Scope "${scope}" did not finish within ${timeoutMs} ms and was abandoned. ` +
        "Look for a wait on a lock, slow work in the scope or an ORM's transaction left open, or raise timeoutMs.",
    )
    this.timeoutMs = timeoutMs
  }
}

/** The transaction may or may not have committed. This is the only rejection that does not mean "not committed". */
export class CommitUnknownError extends TransactionError {
  override readonly name = 'CommitUnknownError'
  readonly code = 'TXSCOPE_COMMIT_UNKNOWN'
  /** The idempotency key that was stored in the transaction, if there was one. */
  readonly key: string | undefined
  /** That key's namespace. */
  readonly namespace: string | undefined

  constructor(scope: string, cause: unknown, stored?: { readonly namespace: string; readonly key: string }) {
    const advice = stored
      ? "Call again with this error's key as idempotencyKey: the work then happens only if it has not yet."
      : 'Check the data before you run it again. With an idempotencyKey txscope finds out by itself.'
    super(`Scope "${scope}" may or may not have committed: ${describe(cause)}. ${advice}`, { cause })
    this.key = stored?.key
    this.namespace = stored?.namespace
  }
}

/** A row's version, in the type that the database client gives it. */
export type Version = number | bigint | string

/** The row has changed since the version that the caller holds. Nothing was written to it. */
export class VersionConflictError extends TransactionError {
  override readonly name = 'VersionConflictError'
  readonly code = 'TXSCOPE_VERSION_CONFLICT'
  readonly table: string
  readonly expected: Version
  readonly actual: Version

  constructor(table: string, expected: Version, actual: Version) {
    super(`The row in "${table}" is at version ${actual}, not ${expected}. Read it again, and reapply the change.`)
    this.table = table
    this.expected = expected
    this.actual = actual
  }
}

/** A versioned call's `where`, or a key of a `required` row lock, matched no row. */
export class RowNotFoundError extends TransactionError {
  override readonly name = 'RowNotFoundError'
  readonly code = 'TXSCOPE_ROW_NOT_FOUND'
  readonly table: string
  /** The lock's key that has no row: a value, or a list of them for several columns. `undefined` for a versioned call. */
  readonly key: unknown

  constructor(table: string, columns: readonly string[], key?: readonly unknown[]) {
    const wanted = key ? describeKey(columns, key) : `the given ${columns.join(' and ')}`
    super(`No row in "${table}" has ${wanted}. Check the key; the row may have been deleted.`)
    this.table = table
    this.key = key?.length === 1 ? key[0] : key
  }
}

/** A `readOnly` scope sent a write where the database itself cannot be told to refuse it. It was not sent. */
export class ReadOnlyError extends TransactionError {
  override readonly name = 'ReadOnlyError'
  readonly code = 'TXSCOPE_READ_ONLY'

  /** Without `scope`, the write came through `txm.readPool`. */
  constructor(scope: string | undefined) {
    super(
      scope === undefined
        ? 'A write through txm.readPool was refused, because outside a scope that pool leads to a replica. Use txm.pool.'
        : `A write from scope "${scope}" was refused because it is read-only. Leave readOnly out, or write elsewhere.`,
    )
  }
}

/** Somebody else holds a lock that was asked for with `'nowait'`, or held it past `lockTimeoutMs`. */
export class LockUnavailableError extends TransactionError {
  override readonly name = 'LockUnavailableError'
  readonly code = 'TXSCOPE_LOCK_UNAVAILABLE'

  /** `lock` completes "Could not take …". */
  constructor(lock: string, options?: ErrorOptions) {
    super(`Could not take ${lock}: another transaction is in the way. Try again later, or wait longer.`, options)
  }
}

/** The database, or its driver, cannot do what was asked. The message names an alternative. */
export class UnsupportedError extends TransactionError {
  override readonly name = 'UnsupportedError'
  readonly code = 'TXSCOPE_UNSUPPORTED'
}

/** One of the stated limits was passed. */
export class LimitExceededError extends TransactionError {
  override readonly name = 'LimitExceededError'
  readonly code = 'TXSCOPE_LIMIT_EXCEEDED'
}

/** A limit on how many scopes there may be was passed, so the same call can succeed later. */
export class OverloadError extends LimitExceededError {}

/** An idempotency key was used before for something else. The scope's function did not run. */
export class IdempotencyMismatchError extends TransactionError {
  override readonly name = 'IdempotencyMismatchError'
  readonly code = 'TXSCOPE_IDEMPOTENCY_MISMATCH'

  constructor(scope: string) {
    super(
      `Scope "${scope}" was given an idempotency key that is already stored with another fingerprint. ` +
        'Use a new key for each operation, or a namespace for each kind.',
    )
  }
}

/** A value cannot be stored so that it comes back the same. It was refused before COMMIT. */
export class UnstorableValueError extends TransactionError {
  override readonly name = 'UnstorableValueError'
  readonly code = 'TXSCOPE_UNSTORABLE_VALUE'
}

/** A table that txscope keeps is missing, or is in an older or newer format than this release uses. */
export class StoredFormatError extends TransactionError {
  override readonly name = 'StoredFormatError'
  readonly code = 'TXSCOPE_STORED_FORMAT'
}

/** On each class's prototype, its name. Every copy of txscope has the same symbol. */
const CLASS_NAME = Symbol.for('txscope.errorClass')

// A manager can outlive a reload of txscope, and `instanceof` must then know its errors. The names are keys, which a
// minifier leaves alone.
for (const [name, errorClass] of Object.entries({
  TransactionError,
  InvalidOptionsError,
  PropagationError,
  TransactionClosedError,
  RollbackOnlyError,
  RetriesExhaustedError,
  TransactionTimeoutError,
  CommitUnknownError,
  VersionConflictError,
  RowNotFoundError,
  ReadOnlyError,
  LockUnavailableError,
  UnsupportedError,
  LimitExceededError,
  OverloadError,
  IdempotencyMismatchError,
  UnstorableValueError,
  StoredFormatError,
})) {
  Object.defineProperty(errorClass.prototype, CLASS_NAME, { value: name })
}
Object.defineProperty(TransactionError, Symbol.hasInstance, { value: isInstanceOfAnyCopy })

/** A user's subclass has no name of its own, and so keeps the usual meaning. */
function isInstanceOfAnyCopy(this: { readonly prototype: object }, value: unknown): boolean {
  const nameOf = (prototype: object): unknown => Object.getOwnPropertyDescriptor(prototype, CLASS_NAME)?.value
  if (typeof value !== 'object' || value === null) return false
  const wanted = nameOf(this.prototype)
  for (let link = Reflect.getPrototypeOf(value); link; link = Reflect.getPrototypeOf(link)) {
    if (link === this.prototype || (wanted !== undefined && nameOf(link) === wanted)) return true
  }
  return false
}

/** Anything can be thrown, even `undefined`, so a failure is kept in a box. */
export interface Failure {
  readonly cause: unknown
}

/** `what` is the work that came too late, such as "a statement". */
export function scopeEndedError(scope: string, what: string): TransactionClosedError {
  return new TransactionClosedError(
    `Scope "${scope}" has ended, so ${what} from it was refused. Await all of a scope's work before it ends. ` +
      'A timer or shared client that was first made in a scope keeps its context: make it under txm.detach(), ' +
      'or give it the plain pool.',
  )
}

/** Such as `id 7 and region 'eu'`. Control characters are escaped, and long values cut. */
export function describeKey(columns: readonly string[], key: readonly unknown[]): string {
  const options = { maxStringLength: 100, maxArrayLength: 32, breakLength: Infinity, compact: true }
  return columns.map((column, index) => `${column} ${inspect(key[index], options)}`).join(' and ')
}

/** A thrown value in a few words, to go in the middle of a sentence. */
export function describe(cause: unknown): string {
  // Anything may have been assigned to an error's message.
  const texts: unknown[] = isError(cause) ? [cause.message, cause.name] : [cause]
  const text = texts.find((text): text is string => typeof text === 'string' && text !== '')
  return text?.replace(/\.$/, '') ?? `a thrown ${typeof cause}`
}

/** Like `instanceof Error`, which under Jest says no to the errors that Node itself makes, such as a socket's. */
export function isError(value: unknown): value is Error {
  return value instanceof Error || types.isNativeError(value)
}
