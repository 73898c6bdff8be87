import { inspect, types } from 'node:util'

/**
 * The base class of txscope's errors. Test for one with `instanceof`, `name` or `code`, which are stable. Messages may
 * change between releases.
 *
 * txscope does not wrap your own errors or the database's, except as the `cause` of one of these.
 */
export abstract class TransactionError extends Error {
  /** The name of the error's class, such as `'RollbackOnlyError'`. A minifier does not change it. */
  abstract override readonly name: string
  /** A stable identifier that starts with `TXSCOPE_`. */
  abstract readonly code: string
}

/** An option or argument is unknown or has a bad value. The message names it. */
export class InvalidOptionsError extends TransactionError {
  override readonly name = 'InvalidOptionsError'
  /** Identifies this error in every release. */
  readonly code = 'TXSCOPE_INVALID_OPTIONS'
}

/**
 * A scope cannot get what it asked for where it was called. For example, it has `propagation: 'mandatory'` and there is
 * no transaction, or it asks for stronger isolation than the transaction that it joins.
 */
export class PropagationError extends TransactionError {
  override readonly name = 'PropagationError'
  /** Identifies this error in every release. */
  readonly code = 'TXSCOPE_PROPAGATION'
}

/**
 * A query or hook came after its scope had ended, or a scope was started after `txm.close()`. The work was not done.
 * The usual cause is a missing `await`.
 */
export class TransactionClosedError extends TransactionError {
  override readonly name = 'TransactionClosedError'
  /** Identifies this error in every release. */
  readonly code = 'TXSCOPE_CLOSED'
}

/**
 * The scope's function returned normally, but its work was rolled back because something in it had failed. `cause` is
 * that first failure. To carry on after a failure, run the part that may fail in `tx.savepoint()`.
 */
export class RollbackOnlyError extends TransactionError {
  override readonly name = 'RollbackOnlyError'
  /** Identifies this error in every release. */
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

/**
 * The scope's function ran as often as `retry` allows, and met a conflict each time. Nothing was committed. `cause` is
 * the last conflict.
 */
export class RetriesExhaustedError extends TransactionError {
  override readonly name = 'RetriesExhaustedError'
  /** Identifies this error in every release. */
  readonly code = 'TXSCOPE_RETRIES_EXHAUSTED'
  /** How many attempts were made, including the first. */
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

/** The scope did not finish within its `timeoutMs`. Its transaction did not commit. */
export class TransactionTimeoutError extends TransactionError {
  override readonly name = 'TransactionTimeoutError'
  /** Identifies this error in every release. */
  readonly code = 'TXSCOPE_TIMEOUT'
  /** The time limit that was passed, in milliseconds. */
  readonly timeoutMs: number

  constructor(scope: string, timeoutMs: number) {
    super(
      `Scope "${scope}" did not finish within ${timeoutMs} ms and was abandoned. ` +
        "Look for a wait on a lock, slow work in the scope or an ORM's transaction left open, or raise timeoutMs.",
    )
    this.timeoutMs = timeoutMs
  }
}

/**
 * The transaction may or may not have committed, usually because the connection was lost during COMMIT. This is the
 * only rejection that does not mean "not committed".
 *
 * If the error has a `key`, call again with that `key` and `namespace` as the `idempotencyKey`. Otherwise check the
 * data before you repeat the work.
 */
export class CommitUnknownError extends TransactionError {
  override readonly name = 'CommitUnknownError'
  /** Identifies this error in every release. */
  readonly code = 'TXSCOPE_COMMIT_UNKNOWN'
  /** The idempotency key that was stored in the transaction, if there was one. */
  readonly key: string | undefined
  /** The namespace of `key`, if there is a key. */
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

/**
 * Somebody else has changed the row since the caller read it, so nothing was written to it. Read the row again, and
 * reapply the change.
 */
export class VersionConflictError extends TransactionError {
  override readonly name = 'VersionConflictError'
  /** Identifies this error in every release. */
  readonly code = 'TXSCOPE_VERSION_CONFLICT'
  /** The table that the row is in. */
  readonly table: string
  /** The version that the caller had read. */
  readonly expected: Version
  /** The version that the row has now. */
  readonly actual: Version

  constructor(table: string, expected: Version, actual: Version) {
    super(`The row in "${table}" is at version ${actual}, not ${expected}. Read it again, and reapply the change.`)
    this.table = table
    this.expected = expected
    this.actual = actual
  }
}

/** No row matches the `where` of a versioned call, or one of the keys of a row lock with `required: true`. */
export class RowNotFoundError extends TransactionError {
  override readonly name = 'RowNotFoundError'
  /** Identifies this error in every release. */
  readonly code = 'TXSCOPE_ROW_NOT_FOUND'
  /** The table that was searched. */
  readonly table: string
  /**
   * The key of the lock that has no row. It is a list of values if the key has several columns, and `undefined` after a
   * versioned call.
   */
  readonly key: unknown

  constructor(table: string, columns: readonly string[], key?: readonly unknown[]) {
    const wanted = key ? describeKey(columns, key) : `the given ${columns.join(' and ')}`
    super(`No row in "${table}" has ${wanted}. Check the key; the row may have been deleted.`)
    this.table = table
    this.key = key?.length === 1 ? key[0] : key
  }
}

/**
 * txscope refused a write from a `readOnly` scope, or through `txm.readPool`, and did not send it. Where the database
 * refuses the write itself, you get the database's error. `txm.classify` calls both `'read-only'`.
 */
export class ReadOnlyError extends TransactionError {
  override readonly name = 'ReadOnlyError'
  /** Identifies this error in every release. */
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

/** Another transaction holds a lock that was asked for with `wait: 'nowait'`, or held it past `lockTimeoutMs`. */
export class LockUnavailableError extends TransactionError {
  override readonly name = 'LockUnavailableError'
  /** Identifies this error in every release. */
  readonly code = 'TXSCOPE_LOCK_UNAVAILABLE'

  /** `lock` completes "Could not take …". */
  constructor(lock: string, options?: ErrorOptions) {
    super(`Could not take ${lock}: another transaction is in the way. Try again later, or wait longer.`, options)
  }
}

/** The database, or its driver, cannot do what was asked. The message names an alternative. */
export class UnsupportedError extends TransactionError {
  override readonly name = 'UnsupportedError'
  /** Identifies this error in every release. */
  readonly code = 'TXSCOPE_UNSUPPORTED'
}

/** One of txscope's limits was passed, such as `maxScopes` or 100,000 keys in a lock call. The message names it. */
export class LimitExceededError extends TransactionError {
  override readonly name = 'LimitExceededError'
  /** Identifies this error in every release. */
  readonly code = 'TXSCOPE_LIMIT_EXCEEDED'
}

/** A limit on how many scopes there may be was passed, so the same call can succeed later. */
export class OverloadError extends LimitExceededError {}

/**
 * The idempotency key is already stored with another fingerprint, so it was used for a different operation. The scope's
 * function did not run.
 */
export class IdempotencyMismatchError extends TransactionError {
  override readonly name = 'IdempotencyMismatchError'
  /** Identifies this error in every release. */
  readonly code = 'TXSCOPE_IDEMPOTENCY_MISMATCH'

  constructor(scope: string) {
    super(
      `Scope "${scope}" was given an idempotency key that is already stored with another fingerprint. ` +
        'Use a new key for each operation, or a namespace for each kind.',
    )
  }
}

/**
 * A result or payload holds a value that would not be read back the same, such as a function or an instance of a class.
 * It was refused before COMMIT. Use plain data.
 */
export class UnstorableValueError extends TransactionError {
  override readonly name = 'UnstorableValueError'
  /** Identifies this error in every release. */
  readonly code = 'TXSCOPE_UNSTORABLE_VALUE'
}

/**
 * One of txscope's own tables is missing, or is in another format than this release uses. Call `migrate()` if the table
 * is missing or older, and upgrade txscope if it is newer.
 */
export class StoredFormatError extends TransactionError {
  override readonly name = 'StoredFormatError'
  /** Identifies this error in every release. */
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

/** Whether `value` is an error. Unlike `instanceof Error`, it also recognises Node's own errors under Jest. */
export function isError(value: unknown): value is Error {
  return value instanceof Error || types.isNativeError(value)
}
