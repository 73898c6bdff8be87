import type { Version } from '../errors.js'
import type { Isolation } from '../isolation.js'
import type { Connection } from './connection.js'
import type { Result, Row, Send, Statement } from './statement.js'
import type { StoredFormat } from './storage.js'

/**
 * Writes and reads the statements that txscope itself needs, in the database's language. `sqlOperations` supplies this
 * for any SQL database. A member throws `UnsupportedError` for what the database cannot do.
 */
export interface Operations {
  /** The statements of one savepoint. `name` is a plain identifier. Asked before any work is done in the savepoint. */
  savepoint(name: string): SavepointStatements
  /** Ends a transaction that a client began by itself outside any scope, and left open. */
  readonly rollback: Statement

  /** The transaction control that a client's statement starts with; `undefined` if it starts with anything else. */
  controlsIn(statement: Statement): readonly Control[] | undefined
  /** Whether the statement might go back to a savepoint. It errs towards `true`. */
  mayRollBack(statement: Statement): boolean
  /** Whether the statement can be recognised as a write, as `connection` would read it if there is one yet. */
  writes(statement: Statement, connection: Connection | undefined): boolean
  /**
   * Runs one statement of a transaction that can write, so that the database refuses its writes and nobody else's. All
   * must be sent before the first `await`. Where this is absent, the engine refuses what `writes` recognises.
   */
  readonly readOnly?: ((statement: Statement, send: Send) => Promise<Result>) | undefined

  /**
   * Tells what the statement leaves behind until the real transaction ends, such as a lock. txscope warns of it inside
   * an ORM's own transaction, and never lets a cursor that locks read ahead of an open savepoint.
   */
  readonly lingering?: ((statement: Statement) => Lingering | undefined) | undefined
  /** Present where a statement can make a setting that outlasts the savepoint which it was made in. */
  readonly localSettings?: LocalSettings | undefined

  /**
   * What to keep for a buffered write's parameter that is an object, so that it is stored as it is now. `isBuilt` says that
   * an ORM's builder gave it. Where this is absent, dates, bytes, arrays and plain objects are copied.
   */
  readonly copyParam?: ((value: object, isBuilt: boolean) => unknown) | undefined

  /** Locks and returns rows that nobody else holds. */
  claim(claim: Claim, send: Send): Promise<Row[]>
  /** Returns the means to read and write one row that has a version. */
  versioned(target: VersionedTarget, send: Send): VersionedAccess

  /** The version at which a format's tables are stored; 0 if there are none. */
  storedVersion(format: StoredFormat, send: Send): Promise<number>
  /**
   * Brings a format's tables up to date, on a connection that is in no transaction, while others that migrate wait.
   * Resolves to the version that it found. If it rejects, the connection is destroyed.
   */
  migrate(format: StoredFormat, send: Send): Promise<number>
  /** Whether `error` says that a table does not exist. */
  isMissingTable(error: unknown): boolean
  /** Whether `error` says that the role may not use a table or schema. */
  readonly isDenied?: ((error: unknown) => boolean) | undefined
}

/** Something that a statement leaves behind until the transaction ends, even after its savepoint is released. */
export type Lingering = 'lock' | 'temporary rows' | 'constraint mode' | 'hidden setting'

/** Settings that last until the transaction ends. Any of these statements that fails must fail the transaction. */
export interface LocalSettings {
  /** The settings that the statement can be seen to make. Throws if it makes one whose name cannot be told. */
  namesIn(statement: Statement, connection: Connection | undefined): readonly string[]
  /** Returns the statement that reads a setting's current value. */
  read(name: string): Statement
  /** The value in the result of `read`. */
  valueIn(result: Result): string
  /** Returns the statement that gives a setting this value until the transaction ends. */
  write(name: string, value: string): Statement
  /** A query that has a row if triggers are due at COMMIT which could depend on these settings. */
  deferredWork?(names: readonly string[]): Statement | undefined
}

/** The three statements of one savepoint. */
export interface SavepointStatements {
  /** Makes the savepoint. */
  readonly create: Statement
  /** Releases the savepoint, and keeps the work that was done since. */
  readonly release: Statement
  /** Undoes the work that was done since the savepoint. */
  readonly rollBack: Statement
}

/** What a client's BEGIN or SET TRANSACTION asks for. */
export interface TransactionModes {
  /** The isolation level, if the statement names one. */
  readonly isolation?: Isolation | undefined
  /** `true` for READ ONLY, `false` for READ WRITE, and `undefined` if the statement says neither. */
  readonly readOnly?: boolean | undefined
}

/**
 * One transaction-control statement that a client sent, such as BEGIN or SAVEPOINT. The kind `'other'` stands for all
 * the rest of a text that goes on with ordinary statements.
 */
export type Control =
  | ({ readonly kind: 'begin' | 'set' } & TransactionModes)
  | { readonly kind: 'commit' | 'rollback' | 'other' }
  | { readonly kind: 'savepoint' | 'release' | 'rollback to'; readonly name: string }

/** Columns and the values that they must equal. `null` means IS NULL; `undefined` is refused. */
export type Where = Readonly<Record<string, unknown>>

/** A condition in the database's own SQL, with its placeholders numbered from the first. */
export interface SqlCondition {
  /** The condition, without the word WHERE, such as `'run_at <= $1'`. */
  readonly sql: string
  /** The values of its placeholders. Default: none. */
  readonly params?: readonly unknown[] | undefined
}

/** The arguments of `tx.claim`, as a driver gets them after they have been checked. */
export interface Claim {
  /** The table, as `[name]` or `[schema, name]`. */
  readonly table: readonly string[]
  /** The columns and the values that they must equal. It is empty if any row will do, or `condition` is given. */
  readonly where: Where
  /** The caller's own SQL, given in place of `where`. */
  readonly condition: SqlCondition | undefined
  /** The columns to sort by. It is empty if the order does not matter. */
  readonly orderBy: Readonly<Record<string, 'asc' | 'desc'>>
  /** The most rows to take. */
  readonly limit: number
  /** SQL that a row must satisfy as well as `where`. Its parameters come first in the statement. */
  readonly also?: SqlCondition | undefined
  /** SQL expressions without parameters, by name, that each row gets as further columns. */
  readonly computed?: Readonly<Record<string, string>> | undefined
}

/** Identifies the row of a versioned call, and its version column. */
export interface VersionedTarget {
  /** The table, as `[name]` or `[schema, name]`. */
  readonly table: readonly string[]
  /** Columns and values that should match exactly one row. */
  readonly where: Where
  /** The name of the version column. */
  readonly column: string
}

/**
 * Reads and writes exactly one row. No row is a `RowNotFoundError`, several rows or no version an `InvalidOptionsError`,
 * and another version than the given one a `VersionConflictError`. Nothing is written in any of these cases.
 */
export interface VersionedAccess {
  /** Resolves to the row as it is now. */
  read(): Promise<Row>
  /** Applies `set` if the row is at `version`, raises the version by one, and resolves to the new row. */
  update(version: Version, set: Row): Promise<Row>
  /** Deletes the row if it is at `version`, and resolves to the deleted row. */
  delete(version: Version): Promise<Row>
}
