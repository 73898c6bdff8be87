import type { Version } from '../errors.js'
import type { Isolation } from '../isolation.js'
import type { Connection } from './connection.js'
import type { Result, Row, Send, Statement } from './statement.js'
import type { StoredFormat } from './storage.js'

/**
 * What the engine asks a driver to say or to read in the database's language. `sqlOperations` supplies it for any SQL
 * database. What the database cannot do throws `UnsupportedError`.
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
   * What the statement leaves that only a real transaction's end takes away. It leads to warnings, and a cursor that
   * locks never overtakes a savepoint.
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
  /** Access to one row that has a version. */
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

/** What outlasts the savepoint that it was made in. */
export type Lingering = 'lock' | 'temporary rows' | 'constraint mode' | 'hidden setting'

/** Settings that last until the transaction ends. Any of these statements that fails must fail the transaction. */
export interface LocalSettings {
  /** The settings that the statement can be seen to make. Throws if it makes one whose name cannot be told. */
  namesIn(statement: Statement, connection: Connection | undefined): readonly string[]
  read(name: string): Statement
  /** The value in the result of `read`. */
  valueIn(result: Result): string
  write(name: string, value: string): Statement
  /** A query that has a row if triggers are due at COMMIT which could depend on these settings. */
  deferredWork?(names: readonly string[]): Statement | undefined
}

/** What makes a savepoint, lets go of it, and goes back to it. */
export interface SavepointStatements {
  readonly create: Statement
  readonly release: Statement
  readonly rollBack: Statement
}

/** What a client's BEGIN or SET TRANSACTION asks for. */
export interface TransactionModes {
  readonly isolation?: Isolation | undefined
  readonly readOnly?: boolean | undefined
}

/** One statement of a text that starts with transaction control. `other` stands for all the rest of that text. */
export type Control =
  | ({ readonly kind: 'begin' | 'set' } & TransactionModes)
  | { readonly kind: 'commit' | 'rollback' | 'other' }
  | { readonly kind: 'savepoint' | 'release' | 'rollback to'; readonly name: string }

/** Columns and the values that they must equal. `null` means IS NULL; `undefined` is refused. */
export type Where = Readonly<Record<string, unknown>>

/** A condition in the database's own SQL, with its placeholders numbered from the first. */
export interface SqlCondition {
  readonly sql: string
  readonly params?: readonly unknown[] | undefined
}

/** A checked `tx.claim`. A table is `[name]` or `[schema, name]`. */
export interface Claim {
  readonly table: readonly string[]
  readonly where: Where
  /** The caller's own SQL, given in place of `where`. */
  readonly condition: SqlCondition | undefined
  readonly orderBy: Readonly<Record<string, 'asc' | 'desc'>>
  readonly limit: number
  /** Beside `where`: SQL that a row must satisfy too. Its parameters are the statement's first. */
  readonly also?: SqlCondition | undefined
  /** SQL expressions without parameters, by name, that each row gets as further columns. */
  readonly computed?: Readonly<Record<string, string>> | undefined
}

/** Which row, and which of its columns is the version. */
export interface VersionedTarget {
  readonly table: readonly string[]
  readonly where: Where
  readonly column: string
}

/**
 * Reads and writes exactly one row. No row is a `RowNotFoundError`, several rows or no version an `InvalidOptionsError`,
 * and another version than the given one a `VersionConflictError`. Nothing is written in any of these cases.
 */
export interface VersionedAccess {
  read(): Promise<Row>
  /** Raises the version by one, and resolves to the new row. */
  update(version: Version, set: Row): Promise<Row>
  /** Resolves to the deleted row. */
  delete(version: Version): Promise<Row>
}
