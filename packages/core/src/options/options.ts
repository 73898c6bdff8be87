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

/** Which replicas may serve: any, or only one that has all that had committed before the call. */
export type ReplicaMode = 'any' | 'fresh'

/** When and how the outermost scope runs again. */
export interface RetryOptions {
  /** Counts the first attempt. Default: 10, besides those that find the server away: the call then waits for it. */
  readonly maxAttempts?: number | undefined
  /** The first delay is between this and twice this; each later one is about twice the last. Default: 5. */
  readonly baseDelayMs?: number | undefined
  /** Default: 500. */
  readonly maxDelayMs?: number | undefined
  /** Default: `['serialization', 'deadlock', 'connection']`. */
  readonly on?: readonly Exclude<ErrorKind, 'other'>[] | undefined
}

/** An idempotency key, with what it is a key for. Key and namespace are at most 255 bytes each. */
export interface IdempotencyKey {
  readonly key: string
  /** Keeps the keys of tenants or consumers apart. Default: `''`. */
  readonly namespace?: string | undefined
  /** A later call with the same key must have the same one. Default: the scope's name; in HTTP also the method and path. */
  readonly fingerprint?: string | undefined
}

/** The options of a scope. */
export interface ScopeOptions<Locks extends readonly Lock[] = readonly Lock[]> {
  /** The label in errors, events and spans. Default: the function's name. */
  readonly name?: string | undefined
  /** Default: the database's. */
  readonly isolation?: IsolationName | undefined
  /** Writes fail. On an inner scope this holds for its own statements and those of the scopes inside it. */
  readonly readOnly?: boolean | undefined
  /**
   * Runs a `readOnly` scope on one of the manager's replicas. `'any'` may read old data; `'fresh'` sees all that had
   * committed before the call. The primary serves when no replica can. Default: `false`, the primary.
   */
  readonly replica?: ReplicaMode | false | undefined
  /** Lets a serializable, read-only transaction wait for a snapshot that cannot fail. */
  readonly deferrable?: boolean | undefined
  /** Default: `'required'`. */
  readonly propagation?: Propagation | undefined
  /** Taken in canonical order before the function starts. Their rows are in `tx.locked`. */
  readonly locks?: Locks | undefined
  /** `false` on an inner scope makes the attempt the last. */
  readonly retry?: boolean | RetryOptions | undefined
  /** For the whole call: queueing, every attempt and back-off. Default: 30,000; `Infinity` turns it off. */
  readonly timeoutMs?: number | undefined
  /** How long past the deadline a COMMIT's answer is awaited. Default: 5,000. */
  readonly commitGraceMs?: number | undefined
  /** Aborts like a timeout, and rejects with the signal's reason. */
  readonly signal?: AbortSignal | undefined
  /** The longest wait for one lock. Default: the server's. */
  readonly lockTimeoutMs?: number | undefined
  /** The longest that one statement runs. Default: the server's. */
  readonly statementTimeoutMs?: number | undefined
  /** The longest pause between statements, after which the server ends the connection. Default: the server's. */
  readonly idleTimeoutMs?: number | undefined
  /** Settings that last as long as the transaction, or as a `'nested'` scope, such as `{ 'app.tenant': id }`. */
  readonly settings?: Readonly<Record<string, string | number | bigint | boolean>> | undefined
  /** Checks all deferrable constraints, or the named ones, at COMMIT. */
  readonly deferConstraints?: boolean | readonly string[] | undefined
  /**
   * A key that you give is stored with the result, which a later call gets without running again. Any key, also the
   * one that `true` generates, lets txscope find out what became of a COMMIT whose answer was lost.
   */
  readonly idempotencyKey?: string | IdempotencyKey | boolean | undefined
  /** How large a key's result may be as stored. A larger one is a `LimitExceededError`, and rolls back. Default: 24 MiB. */
  readonly maxResultBytes?: number | undefined
  /**
   * For errors that are control flow, such as a framework's redirect. If it returns `true`, the scope ends as if its
   * function had returned, and the error still comes out. If the work cannot commit, that failure comes out in its place.
   * It is not asked about conflicts and timeouts, and cannot go with a given `idempotencyKey`.
   */
  readonly commitOn?: ((error: unknown) => boolean) | undefined
}
