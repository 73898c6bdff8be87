import type { Isolation } from '../isolation.js'
import type { Result, Statement } from './statement.js'

/** Server-side time limits, in milliseconds. */
export interface ServerLimits {
  /** The longest wait for one lock. Default: the server's setting. */
  readonly lockTimeoutMs?: number | undefined
  /** The longest that one statement may run. Default: the server's setting. */
  readonly statementTimeoutMs?: number | undefined
  /**
   * The longest pause between statements, after which the server ends the connection. Default: the server's setting.
   */
  readonly idleTimeoutMs?: number | undefined
}

/** The server's settings by name, such as `{ 'app.tenant': id }`. */
export type Settings = Readonly<Record<string, string | number | bigint | boolean>>

/** The options that a driver applies to one transaction. None of them may stay on the connection afterwards. */
export interface BeginOptions extends ServerLimits {
  /** The isolation level. Default: the server's. */
  readonly isolation?: Isolation | undefined
  /** Whether the database should refuse writes. Default: the server's setting. */
  readonly readOnly?: boolean | undefined
  /**
   * Whether a serializable, read-only transaction waits for a snapshot that cannot fail. Default: the server's setting.
   */
  readonly deferrable?: boolean | undefined
  /** Server settings for this transaction, by name. Default: none. */
  readonly settings?: Readonly<Record<string, string | number | bigint | boolean>> | undefined
  /** The deferrable constraints to check only at COMMIT: `true` for all, or their names. Default: none. */
  readonly deferConstraints?: boolean | readonly string[] | undefined
  /** Set by a two-phase coordinator: the name under which `TwoPhase.prepare` will prepare the transaction. */
  readonly globalId?: string | undefined
}

/** What an inner scope changes in a running transaction. A limit of `null` goes back to the connection's own. */
export type Adjustment = { readonly [Limit in keyof ServerLimits]?: number | null } & Pick<
  BeginOptions,
  'deferConstraints'
>

/** A named lock in the database, at which transactions that keep conflicting queue across processes. */
export interface Gate {
  /** Transactions that give the same name queue at the same gate. */
  readonly name: string
  /** Whether other `shared` holders may pass at the same time, so that only exclusive ones are kept out. */
  readonly shared: boolean
}

/**
 * What a driver may know of the attempt, or single try, that a transaction belongs to. Read it when needed, as it can
 * change.
 */
export interface AttemptState {
  /** Whether an error that `Driver.isCuredByRetry` accepts would lead to another attempt. */
  readonly canRetry: boolean
  /**
   * If the driver can, it waits for these in order before the snapshot is taken, and holds them until the transaction
   * ends. They only spare retries, so it may pass them over.
   */
  readonly gates?: readonly Gate[] | undefined
}

/**
 * How a transaction ended. Its `status` is `'committed'`, `'rolled-back'`, or `'unknown'` if the driver cannot tell
 * which. The last two have the reason as `cause`.
 */
export type Outcome =
  | { readonly status: 'committed' }
  | { readonly status: 'rolled-back'; readonly cause: unknown }
  | { readonly status: 'unknown'; readonly cause: unknown }

/**
 * Where a connection stands. It is up to date by the time a statement's promise settles. Where `begin` was not called,
 * it follows the user's own BEGIN and COMMIT between `idle`, `open` and `failed`.
 *
 * - `idle`: no transaction, or one whose BEGIN has not been sent yet.
 * - `open`: in a transaction that can commit.
 * - `failed`: in a transaction that takes nothing but ROLLBACK or ROLLBACK TO.
 * - `rolled-back`: BEGIN failed, or the database undid the whole transaction by itself.
 * - `ended`: one of the user's statements ended the transaction, or was lost in flight and may have. It outranks `lost`.
 * - `lost`: the connection is dead, or nobody knows what it is doing.
 */
export type ConnectionState = 'idle' | 'open' | 'failed' | 'rolled-back' | 'ended' | 'lost'

/**
 * One checked-out connection. The core makes one call at a time, except for `cancel` and `release`, which can come at
 * any moment. Before `begin`, statements autocommit.
 */
export interface Connection {
  /** Whether the connection is in a transaction, and whether that can still commit. See {@link ConnectionState}. */
  readonly state: ConnectionState
  /** The database client's own connection. */
  readonly native: unknown
  /**
   * Whether the server has reported, since the check-out, that it takes writes again. A transaction that began earlier
   * stays read-only.
   */
  readonly hasTurnedWritable?: boolean | undefined

  /**
   * Opens a transaction with the next statement, which must not run if BEGIN or a setting fails. Sends nothing itself.
   * Without `attempt`, the driver must take it that no retry follows.
   */
  begin(options: BeginOptions, attempt?: AttemptState): void

  /**
   * Runs one statement.
   *
   * @throws The database client's own error, unwrapped.
   */
  execute(statement: Statement): Promise<Result>

  /**
   * Sends as many statements from the front of the list as can safely share a round trip, and at least one. Resolves to
   * an entry for each that ran; it stops at the first failure, and the core offers the rest again. Never rejects.
   */
  executeBatch?(statements: readonly Statement[]): Promise<PromiseSettledResult<Result>[]>

  /**
   * Keeps buffered writes for the `commit` that follows at once, so that they share its round trip. COMMIT must not happen
   * if one fails. Resolves like `executeBatch`, before `commit` does. `undefined` if they cannot all go that way.
   */
  executeWithCommit?(statements: readonly Statement[]): Promise<PromiseSettledResult<Result>[]> | undefined

  /**
   * Commits, and resolves to the outcome. It must never reject, and may say `'rolled-back'` only when that is certain.
   * It sends nothing if BEGIN was never sent.
   */
  commit(): Promise<Outcome>

  /** Ends the transaction, in whatever state. If it rejects, the core destroys the connection. */
  rollback(): Promise<void>

  /**
   * Asks the server to stop the running statement; settles once the request has been delivered or has failed. The core
   * destroys the connection afterwards, perhaps before this settles, and the request must go out all the same. It does
   * nothing to a COMMIT, once the writes that went with it have been answered.
   */
  cancel(): Promise<void>

  /**
   * Gives the connection back if it is idle and clean and `destroy` is false; otherwise closes it, which fails the
   * running statement. Called once, and never throws.
   */
  release(destroy: boolean): void

  /** Present where the database can prepare transactions. */
  readonly twoPhase?: TwoPhase | undefined
}

/** Two-phase commit on one connection. */
export interface TwoPhase {
  /**
   * Prepares a transaction that was begun with a `globalId`. It resolves like `commit`, and `'committed'` means
   * prepared.
   */
  prepare(): Promise<Outcome>
  /** Commits or rolls back a prepared transaction. Resolves to `false` if the server lets this connection see none of that name. */
  finish(globalId: string, decision: 'commit' | 'rollback'): Promise<boolean>
  /** The names of the transactions that are prepared in this database. */
  list(): Promise<string[]>
}
