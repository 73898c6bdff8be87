import type { ErrorKind } from '../classify.js'
import type { RowKeyPart, RowLockMode, TableLockMode } from '../locks/lock.js'
import type { Isolation } from '../options/isolation.js'
import type { Router } from './router.js'

/** A row as the database client decodes it. */
export type Row = Record<string, unknown>

/** One piece of SQL on its way to a connection. */
export interface Statement {
  readonly sql: string
  readonly params?: readonly unknown[] | undefined
  /** Whatever else the driver needs to run it, such as the config object that an ORM passed. The core never looks. */
  readonly native?: unknown
  /**
   * Present on a cursor or stream, which keeps `execute` pending until its reader is done. The core calls it when the
   * scope ends first: the driver closes the cursor, fails further reads with `reason`, and lets `execute` settle.
   */
  readonly close?: ((reason: Error) => void) | undefined
}

/** What a statement gave back. */
export interface Result {
  readonly rows: Row[]
  /** The rows that a query returned, or that a write matched. */
  readonly rowCount: number
  /** The database client's own result. Absent when the engine answered in the database's place, as for an ORM's BEGIN. */
  readonly native?: unknown
}

/** Runs a statement in the transaction at hand. Statements sent in one tick keep their order. */
export type Send = (statement: Statement) => Promise<Result>

/** Server-side time limits, in milliseconds. */
export interface ServerLimits {
  readonly lockTimeoutMs?: number | undefined
  readonly statementTimeoutMs?: number | undefined
  readonly idleTimeoutMs?: number | undefined
}

/** All that holds for one transaction and must not outlive it. */
export interface BeginOptions extends ServerLimits {
  readonly isolation?: Isolation | undefined
  /** `undefined` leaves it to the server. */
  readonly readOnly?: boolean | undefined
  readonly deferrable?: boolean | undefined
  readonly settings?: Readonly<Record<string, string | number | bigint | boolean>> | undefined
  readonly deferConstraints?: boolean | readonly string[] | undefined
  /** Set by a two-phase coordinator: the name under which `TwoPhase.prepare` will prepare the transaction. */
  readonly globalId?: string | undefined
}

/** What an inner scope changes in a running transaction. A limit of `null` goes back to the connection's own. */
export type Adjustment = { readonly [Limit in keyof ServerLimits]?: number | null } & Pick<
  BeginOptions,
  'deferConstraints'
>

/** How a transaction ended. There is no fourth way. */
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
  readonly state: ConnectionState
  /** The database client's own connection. */
  readonly native: unknown

  /** Opens a transaction with the next statement, which must not run if BEGIN or a setting fails. Sends nothing itself. */
  begin(options: BeginOptions): void

  /** Rejects with the database client's own error. */
  execute(statement: Statement): Promise<Result>

  /**
   * Sends as many statements from the front of the list as can safely share a round trip, and at least one. Resolves to
   * an entry for each that ran; it stops at the first failure, and the core offers the rest again. Never rejects.
   */
  executeBatch?(statements: readonly Statement[]): Promise<PromiseSettledResult<Result>[]>

  /** Never rejects, and says `rolled-back` only when that is certain. Sends nothing if BEGIN was never sent. */
  commit(): Promise<Outcome>

  /** Ends the transaction, in whatever state. If it rejects, the core destroys the connection. */
  rollback(): Promise<void>

  /**
   * Asks the server to stop the running statement; settles once the request has been delivered or has failed. The core
   * destroys the connection afterwards, perhaps before this settles, and the request must go out all the same.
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
  /** Like `commit`, for a transaction begun with a `globalId`: `committed` means prepared. */
  prepare(): Promise<Outcome>
  /** Commits or rolls back a prepared transaction. Resolves to `false` if the server lets this connection see none of that name. */
  finish(globalId: string, decision: 'commit' | 'rollback'): Promise<boolean>
  /** The names of the transactions that are prepared in this database. */
  list(): Promise<string[]>
}

/** What a lock does when somebody else holds it. */
export type LockWait = 'wait' | 'nowait' | 'skip locked'

/** Locks that the core has merged and put in order, to be taken as one. A table is `[name]` or `[schema, name]`. */
export type LockStep = TableLockStep | AdvisoryLockStep | RowLockStep

/** One table, in one mode. */
export interface TableLockStep {
  readonly kind: 'table'
  readonly table: readonly string[]
  readonly mode: TableLockMode
  readonly wait: LockWait
}

/** Signed 64-bit keys, distinct and ascending, to be taken in that order. */
export interface AdvisoryLockStep {
  readonly kind: 'advisory'
  readonly keys: readonly bigint[]
  readonly shared: boolean
  readonly wait: LockWait
}

/** Rows of one table, to be locked in the database's own order of `columns`. Keys are never empty and may repeat. */
export interface RowLockStep {
  readonly kind: 'row'
  readonly table: readonly string[]
  readonly columns: readonly string[]
  /** One value for each column in each key. */
  readonly keys: readonly (readonly RowKeyPart[])[]
  readonly mode: RowLockMode
  readonly wait: LockWait
}

/** A locked row, reported once, with the index in `RowLockStep.keys` of every key that the database matched to it. */
export interface LockedRow {
  readonly row: Row
  readonly positions: readonly number[]
}

/** The few words in which this database's SQL differs, for the statements that the core writes itself. */
export interface Dialect {
  /** Quotes one identifier. */
  quote(identifier: string): string
  /** The placeholder for the parameter at `position`, counted from 1. */
  placeholder(position: number): string
  /** Whether UPDATE and DELETE take RETURNING. */
  readonly returning: boolean
  /** What ends a SELECT that locks its rows for writing and reads their latest version; `''` where writers take turns anyway. */
  forUpdate(wait: LockWait): string
  /** Where some server ignores SKIP LOCKED: an expression that a claim selects too, and what throws if its value says so. */
  readonly skipLockedGuard?: { readonly sql: string; check(value: unknown): void }
  /** Sent on a bare connection around a migration, so that one process migrates at a time. */
  readonly migration: { readonly enter: readonly string[]; readonly leave: readonly string[] }
  /** Whether `error` says that a table does not exist. */
  isMissingTable(error: unknown): boolean
}

/** Tables that txscope keeps in the user's database. */
export interface StoredFormat {
  /** Its row in `txscope_formats`: lower-case letters and underscores. */
  readonly name: string
  /** Entry `n` takes the tables from version `n` to `n + 1`. Each statement must be safe to run twice. */
  readonly migrations: readonly (readonly string[])[]
}

/** A row of the idempotency table. Namespace and key are at most 255 bytes each, and compare byte for byte. */
export interface KeyRecord {
  readonly namespace: string
  readonly key: string
  /** A SHA-256, in hexadecimal. */
  readonly fingerprint: string
  /** A UUID that tells which transaction inserted the row. */
  readonly token: string
  readonly result: string | null
}

/** The idempotency table, `txscope_idempotency_keys`. */
export interface KeyStore {
  readonly format: StoredFormat
  /**
   * Inserts `record`, waiting for any open transaction that has inserted the same key. If the key is there already, it
   * really writes that row, leaving these fields as they are. Resolves to the row as it now stands.
   */
  claim(record: KeyRecord, send: Send): Promise<Pick<KeyRecord, 'fingerprint' | 'token' | 'result'>>
  /** Sets the result of a row that this transaction has claimed. */
  saveResult(record: KeyRecord, send: Send): Promise<void>
  /**
   * Deletes a row that this transaction has inserted. Present where `claim` may not wait for a transaction on another
   * node: the core then commits the claim and this together, which keeps that transaction from ever committing.
   */
  withdraw?(record: KeyRecord, send: Send): Promise<void>
  /** Deletes at most `limit` rows that are older than `olderThanMs` by the database's clock; resolves to how many. */
  purge(olderThanMs: number, limit: number, send: Send): Promise<number>
}

/**
 * All that the core knows of a database. What the database cannot do, the driver refuses with `UnsupportedError`: in
 * `check` if it can tell beforehand, otherwise where it finds out.
 */
export interface Driver<Pool = unknown> {
  /** As OpenTelemetry spells it: `'postgresql'`, `'mysql'`, `'sqlite'`. It is for adapters; the core never reads it. */
  readonly system: string
  /** How many connections can be checked out at once. */
  readonly poolSize: number
  readonly dialect: Dialect
  readonly keys: KeyStore

  /** Checks out a connection. `onLost` is called if it dies before its release, whether or not a statement is running. */
  connect(onLost: (error: unknown) => void): Promise<Connection>

  /** Builds `txm.pool`: the client library's pool type, with every statement going to `router`. */
  createPool(router: Router): Pool

  /** The kind of one of the client library's own errors; `undefined` for any other value. Does not follow `cause`. */
  classify(error: unknown): ErrorKind | undefined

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

  /** The level that the running transaction really has, given what its BEGIN asked for. */
  isolation(requested: Isolation | undefined, send: Send): Promise<Isolation>

  /** Changes the running transaction, and nothing that outlives it. */
  adjust(adjustment: Adjustment, send: Send): Promise<void>
}
