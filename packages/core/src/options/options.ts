import type { ErrorKind } from '../classify.js'
import type { Lock } from '../locks/lock.js'
import type { IsolationName } from '../isolation.js'

export const propagations = [
  'required',
  'nested',
  'requires-new',
  'mandatory',
  'supports',
  'not-supported',
  'never',
] as const

/**
 * How a scope relates to the one that it is called from.
 *
 * | Mode            | In a scope           | Outside one    |
 * | --------------- | -------------------- | -------------- |
 * | `required`      | joins it             | begins         |
 * | `nested`        | makes a savepoint    | begins         |
 * | `requires-new`  | begins its own       | begins         |
 * | `mandatory`     | joins it             | is refused     |
 * | `supports`      | joins it             | no transaction |
 * | `not-supported` | runs outside it      | no transaction |
 * | `never`         | is refused           | no transaction |
 */
export type Propagation = (typeof propagations)[number]

/**
 * Which replicas may serve a scope. With `'any'` it may read old data. With `'fresh'` it sees everything that had
 * committed before the call.
 */
export type ReplicaMode = 'any' | 'fresh'

/** When and how a transaction is tried again. A retry runs the whole function of the outermost scope again. */
export interface RetryOptions {
  /**
   * How many times the function may run, including the first. Default: 10.
   *
   * If you leave this out, attempts that cannot reach the server do not count, and the call waits for the server until
   * `timeoutMs` has passed.
   */
  readonly maxAttempts?: number | undefined
  /**
   * The pause before the first retry is between this many milliseconds and twice as many. Each later pause is about
   * twice the last. Default: 5.
   */
  readonly baseDelayMs?: number | undefined
  /** The longest pause between attempts, in milliseconds. Default: 500, or `baseDelayMs` if that is longer. */
  readonly maxDelayMs?: number | undefined
  /**
   * The kinds of error that lead to a retry. A conflict in `modifyVersioned`, and a `tx.lock` that could not wait, are
   * retried whatever this lists. Default: `['serialization', 'deadlock', 'connection']`.
   */
  readonly on?: readonly Exclude<ErrorKind, 'other'>[] | undefined
}

/** An idempotency key, which makes an operation happen only once however often it is called. */
export interface IdempotencyKey {
  /** Identifies one operation, such as a payment's or a message's id. It may have up to 255 bytes. */
  readonly key: string
  /** Keeps the keys of different tenants or consumers apart. It may have up to 255 bytes. Default: `''`. */
  readonly namespace?: string | undefined
  /**
   * Describes what the key is used for. A later call with the same key and another fingerprint rejects with
   * `IdempotencyMismatchError`. Default: the scope's name, and in an HTTP adapter also the method and path.
   */
  readonly fingerprint?: string | undefined
}

/**
 * The options of a scope, which is a function that runs in a transaction. The defaults given here apply unless the
 * manager has `defaults` of its own.
 */
export interface ScopeOptions<Locks extends readonly Lock[] = readonly Lock[]> {
  /** The scope's name in errors, events and traces. Default: the name of the function. */
  readonly name?: string | undefined
  /**
   * The isolation level, such as `'serializable'`. An inner scope that asks for a stronger level than its transaction
   * has rejects with `PropagationError`. Default: the database's own level.
   */
  readonly isolation?: IsolationName | undefined
  /** Makes writes fail. In an inner scope this holds only for that scope and the scopes inside it. Default: `false`. */
  readonly readOnly?: boolean | undefined
  /**
   * Runs the scope on one of the manager's `replicas`, and needs `readOnly: true`. With `'any'` it may read old data.
   * With `'fresh'` it sees everything that had committed before the call. The primary serves when no replica can.
   * Default: `false`, which uses the primary.
   */
  readonly replica?: ReplicaMode | false | undefined
  /**
   * Makes a serializable, read-only transaction wait at its start until it can run with no risk of a serialization
   * failure. This is PostgreSQL's `DEFERRABLE`. Default: `false`.
   */
  readonly deferrable?: boolean | undefined
  /**
   * What the scope does when it is called inside another scope, or outside any. Default: `'required'`.
   *
   * - `'required'` joins the current transaction, or begins one.
   * - `'nested'` makes a savepoint in the current transaction, or begins one.
   * - `'requires-new'` always begins a transaction of its own, on another connection.
   * - `'mandatory'` joins the current transaction, and rejects with `PropagationError` if there is none.
   * - `'supports'` joins the current transaction, or runs without one.
   * - `'not-supported'` always runs without a transaction.
   * - `'never'` runs without a transaction, and rejects with `PropagationError` inside one.
   */
  readonly propagation?: Propagation | undefined
  /**
   * Locks to take before the function starts, made with `rowLock`, `advisoryLock` or `tableLock`. txscope takes them in
   * the same order in every transaction, so that they cannot deadlock with each other. The locked rows are in
   * `tx.locked`. Default: none.
   */
  readonly locks?: Locks | undefined
  /**
   * Whether and how the function runs again after a deadlock, a serialization failure or a lost connection. `false` on
   * an inner scope also stops the scopes around it from running again, so use it around a side effect that must not be
   * repeated. Default: `true`, which allows 10 attempts.
   */
  readonly retry?: boolean | RetryOptions | undefined
  /**
   * The time limit of the whole call in milliseconds, including waits and retries. Past it the transaction is rolled
   * back, and the call rejects with `TransactionTimeoutError`. `Infinity` turns it off. An inner scope can only shorten
   * it. Default: 30,000.
   */
  readonly timeoutMs?: number | undefined
  /**
   * How many milliseconds past `timeoutMs` to wait for the answer to a COMMIT that has been sent already. Default:
   * 5,000.
   */
  readonly commitGraceMs?: number | undefined
  /** When this signal aborts, the scope is rolled back and the call rejects with the signal's reason. Default: none. */
  readonly signal?: AbortSignal | undefined
  /** The longest wait for one lock, in milliseconds. Default: the server's setting. */
  readonly lockTimeoutMs?: number | undefined
  /** The longest that one statement may run, in milliseconds. Default: the server's setting. */
  readonly statementTimeoutMs?: number | undefined
  /**
   * The longest pause between two statements, in milliseconds. After it the server ends the connection, which frees the
   * transaction's locks. Default: the server's setting.
   */
  readonly idleTimeoutMs?: number | undefined
  /**
   * Server settings for this transaction alone, such as `{ 'app.tenant': id }` for row-level security. On a `'nested'`
   * scope they last until that scope ends. Default: none.
   */
  readonly settings?: Readonly<Record<string, string | number | bigint | boolean>> | undefined
  /**
   * Puts off the check of deferrable constraints until COMMIT. Give `true` for all of them, or a list of names.
   * Default: `false`.
   */
  readonly deferConstraints?: boolean | readonly string[] | undefined
  /**
   * Makes the work happen only once. The key is stored with the function's result, in the same transaction. A later
   * call with that key gets the stored result, and its function does not run. `txm.migrate()` creates the table.
   *
   * A key also lets txscope find out whether a COMMIT whose answer was lost went through. `true` generates a key for
   * that purpose alone. Default: no key.
   */
  readonly idempotencyKey?: string | IdempotencyKey | boolean | undefined
  /**
   * The largest result that may be stored with an `idempotencyKey`, in bytes. A larger one rolls the transaction back
   * with `LimitExceededError`. Default: 24 MiB.
   */
  readonly maxResultBytes?: number | undefined
  /**
   * Picks the thrown errors that should commit all the same, such as a framework's redirect. If it returns `true`, the
   * work commits and the error still comes out. If the commit fails, that failure comes out instead.
   *
   * It is not asked about conflicts and timeouts, and cannot be combined with an `idempotencyKey` that you give.
   * Default: every error rolls back.
   */
  readonly commitOn?: ((error: unknown) => boolean) | undefined
}
