import type { ErrorKind } from '../classify.js'
import type { Isolation } from '../isolation.js'
import type { Adjustment, BeginOptions, Connection, Settings } from './connection.js'
import type { Dialect } from './dialect.js'
import type { LockedRow, LockStep } from './locks.js'
import type { Operations } from './operations.js'
import type { Replication } from './replication.js'
import type { Router } from './router.js'
import type { Send } from './statement.js'
import type { KeyStore, SchemaStorage } from './storage.js'

/**
 * Connects txscope to one database. Implement it to add a database; an application only passes one to
 * `createTransactionManager`.
 *
 * A driver refuses what its database cannot do with `UnsupportedError`: in `check` if it can tell beforehand, and
 * otherwise where it finds out.
 */
export interface Driver<Pool = unknown> {
  /**
   * The database's name as OpenTelemetry spells it, such as `'postgresql'`, `'mysql'` or `'sqlite'`. Adapters go by it.
   */
  readonly system: string
  /** How many connections can be checked out at once. */
  readonly poolSize: number
  /** Describes the database's SQL. A database without SQL has `noDialect(name)` here. */
  readonly dialect: Dialect
  /** Stores idempotency keys in this database. */
  readonly keys: KeyStore
  /** Present where the database has replicas and failovers. */
  readonly replication?: Replication | undefined
  /**
   * Identifies the database: the same text for all pools that lead to it, with no secret in it. txscope uses it to
   * notice that a module reload has replaced a manager.
   */
  readonly address?: string | undefined

  /**
   * Returns the storage for a manager's `schema` option. Leave it out if the database has no schemas.
   *
   * @throws `InvalidOptionsError` if the name cannot be that of a schema.
   */
  inSchema?(schema: string): SchemaStorage

  /**
   * Tells which tenant's rows `table` means under `settings`, such as a `search_path`. It returns the same text for the
   * same rows, and `''` if the settings make no difference. It only decides which scopes queue behind each other in
   * this process.
   */
  tenantOf?(table: readonly string[], settings: Settings): string

  /**
   * Builds the statements that txscope itself sends. Each manager calls it once, with the driver's own `dialect`.
   * Default: `sqlOperations`.
   */
  operations?(dialect: Dialect): Operations

  /** Checks out a connection. `onLost` is called if it dies before its release, whether or not a statement is running. */
  connect(onLost: (error: unknown) => void): Promise<Connection>

  /** Builds `txm.pool`: the client library's pool type, with every statement going to `router`. */
  createPool(router: Router): Pool

  /** The kind of one of the client library's own errors; `undefined` for any other value. Does not follow `cause`. */
  classify(error: unknown): ErrorKind | undefined

  /**
   * Whether an error was caused only by the driver's own caching. The scope then runs again, whatever `retry.on` lists.
   */
  isCuredByRetry?(error: unknown): boolean

  /**
   * Checks, without sending anything, that a transaction can be begun with these options and can take these locks.
   *
   * @throws `UnsupportedError` for what the database cannot do, and `InvalidOptionsError` for a bad name or value.
   */
  check(options: BeginOptions, locks: readonly LockStep[]): void

  /**
   * Takes one step's locks until the transaction ends; table and advisory steps resolve to `[]`. A lock that is not to
   * be had rejects with `LockUnavailableError`, or with an error that `classify` calls `'lock-unavailable'`.
   *
   * With `pipelinesLocks` the core starts the next step without waiting for this one, so every
   * statement must be sent before the first `await`.
   */
  lock(step: LockStep, send: Send): Promise<readonly LockedRow[]>
  /** Whether a failed statement keeps later ones from running, so that lock steps can safely share a round trip. */
  readonly pipelinesLocks: boolean
  /** Whether a row lock's key may also be one of the client's own identifiers: an object that has `toHexString()`. */
  readonly takesObjectKeys?: boolean | undefined

  /** Resolves to the level that the running transaction really has, given the level that its BEGIN asked for. */
  isolation(requested: Isolation | undefined, send: Send): Promise<Isolation>

  /**
   * Applies an inner scope's time limits or deferred constraints to the running transaction. The change must not
   * outlive the transaction.
   */
  adjust(adjustment: Adjustment, send: Send): Promise<void>

  /**
   * Applies a nested scope's settings, just after its savepoint is made. It resolves to a function that removes them,
   * which is called whether or not the savepoint was rolled back. If it rejects, rolling back to the savepoint must
   * leave none of the settings on.
   */
  overlay?(settings: Settings, send: Send): Promise<(send: Send) => Promise<void>>
}
