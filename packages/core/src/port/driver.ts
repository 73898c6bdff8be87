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
 * All that the core knows of a database. What the database cannot do, the driver refuses with `UnsupportedError`: in
 * `check` if it can tell beforehand, otherwise where it finds out.
 */
export interface Driver<Pool = unknown> {
  /** As OpenTelemetry spells it: `'postgresql'`, `'mysql'`, `'sqlite'`. It is for adapters; the core never reads it. */
  readonly system: string
  /** How many connections can be checked out at once. */
  readonly poolSize: number
  /** For the SQL layer and for adapters. A database without SQL has `noDialect(name)` here. */
  readonly dialect: Dialect
  readonly keys: KeyStore
  /** Present where the database has replicas and failovers. */
  readonly replication?: Replication | undefined
  /** The same text for all pools that lead to one database, with no secret in it. It tells a manager that a reload has replaced. */
  readonly address?: string | undefined

  /** Present where txscope's own tables can be kept in a schema. Throws if the name cannot be one. */
  inSchema?(schema: string): SchemaStorage

  /**
   * Whose rows `table` names under `settings`: the same text where they are the same rows, and `''` where the settings
   * make no difference. It only decides which scopes queue behind each other in this process.
   */
  tenantOf?(table: readonly string[], settings: Settings): string

  /** Asked once by each manager, with the driver's own `dialect`. Default: `sqlOperations`. */
  operations?(dialect: Dialect): Operations

  /** Checks out a connection. `onLost` is called if it dies before its release, whether or not a statement is running. */
  connect(onLost: (error: unknown) => void): Promise<Connection>

  /** Builds `txm.pool`: the client library's pool type, with every statement going to `router`. */
  createPool(router: Router): Pool

  /** The kind of one of the client library's own errors; `undefined` for any other value. Does not follow `cause`. */
  classify(error: unknown): ErrorKind | undefined

  /** Whether an error came only of the driver's own caching. The scope then runs again, whatever `retry.on` lists. */
  isCuredByRetry?(error: unknown): boolean

  /** Throws if a transaction with these options cannot be begun, or cannot take these locks. Sends nothing. */
  check(options: BeginOptions, locks: readonly LockStep[]): void

  /**
   * Takes one step's locks until the transaction ends; table and advisory steps resolve to `[]`. A lock that is not to
   * be had rejects with `LockUnavailableError`, or with an error that `classify` calls `'lock-unavailable'`.
   *
   * With `pipelinesLocks` the core starts the next step without waiting for this one, so every
   * statement must be sent before the first `await`.
   */
  lock(step: LockStep, send: Send): Promise<readonly LockedRow[]>
  /** Whether a failed statement keeps later ones from running, so that lock steps can share a flight. */
  readonly pipelinesLocks: boolean
  /** Whether a row lock's key may also be one of the client's own identifiers: an object that has `toHexString()`. */
  readonly takesObjectKeys?: boolean | undefined

  /** The level that the running transaction really has, given what its BEGIN asked for. */
  isolation(requested: Isolation | undefined, send: Send): Promise<Isolation>

  /** Changes the running transaction, and nothing that outlives it. */
  adjust(adjustment: Adjustment, send: Send): Promise<void>

  /**
   * Gives the running transaction further settings, just after a savepoint. Resolves to what takes them off again, which
   * is called whether or not that savepoint was rolled back. If it rejects, the rollback must leave none of them on.
   */
  overlay?(settings: Settings, send: Send): Promise<(send: Send) => Promise<void>>
}
