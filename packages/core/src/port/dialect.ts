import type { Connection } from './connection.js'
import type { LockWait } from './locks.js'
import type { Operations, Where } from './operations.js'
import type { Statement } from './statement.js'

/** The few words in which this database's SQL differs, from which the SQL layer writes and reads statements. */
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
  /** See {@link Operations.isDenied}. */
  readonly isDenied?: Operations['isDenied']
  /** Where `migrate()` can make a manager's `schema`: a query that has a row if it exists, and the statement that makes it. */
  createSchema?(schema: string): { readonly exists: Statement; readonly create: Statement }
  /** How the server reads text: on `connection`, or with its default settings. Default: the SQL standard's way. */
  syntax?(connection?: Connection): Syntax
  /** Where several spellings name one column: the same text for all of them. Default: names are compared exactly. */
  foldColumn?(name: string): string
  /**
   * Where the right way to find rows depends on the table's types and indexes: the driver's `native` work for a statement
   * of a claim or a versioned call. The driver runs what `write` makes of its plan.
   */
  lookUp?(lookup: Lookup, write: (plan: LookupPlan) => Statement): unknown
  /** Where one driver serves several products: OpenTelemetry's name for the one it has reached, once it has connected. */
  product?(): string | undefined
  /** See {@link Operations.readOnly}. */
  readonly readOnly?: Operations['readOnly']
  /** See {@link Operations.localSettings}. */
  readonly localSettings?: Operations['localSettings']
}

/** The rows that a statement of a claim or a versioned call is after. */
export interface Lookup {
  readonly table: readonly string[]
  readonly where: Where
  readonly orderBy?: Readonly<Record<string, 'asc' | 'desc'>> | undefined
  /** A column that must come back as the whole number that it holds, however the client decodes rows. */
  readonly versionColumn?: string | undefined
}

/** The parts of such a statement that a driver may choose. */
export interface LookupPlan {
  /** What a select list starts with. The driver's result has the table's columns for it. */
  readonly columns: string
  /** The table, as it stands after FROM or UPDATE. */
  readonly source: string
  /** A DELETE, up to its WHERE. */
  readonly deleteFrom: string
  /** The parameter that a column is compared with, for a value in `where`. */
  comparand(column: string, value: unknown): unknown
}

/** Where a server's comments, strings and names begin and end. A rule that is left out does not apply. */
export interface Syntax {
  /** The characters that open a string. */
  readonly stringQuotes: string
  /** The characters that open a name. `[` is closed by `]`. */
  readonly nameQuotes: string
  /** A backslash in a string escapes the next character. */
  readonly backslashEscapes?: boolean
  /** `E'…'` has backslash escapes, and `$tag$…$tag$` is a string. */
  readonly extendedStrings?: boolean
  /** Block comments nest. */
  readonly nestedComments?: boolean
  /** A block comment that is never closed runs to the end, and is no error. */
  readonly unclosedComments?: boolean
  /** `#` opens a line comment, and `--` does so only before a space. */
  readonly hashComments?: boolean
  /** A carriage return ends a line comment. */
  readonly carriageReturnEndsComment?: boolean
  /** A byte-order mark counts as space. */
  readonly skipsByteOrderMark?: boolean
  /** The words that open the body of a routine or trigger, whose semicolons end no statement. */
  readonly bodyOpener?: 'begin' | 'begin atomic'
  /** The word TRANSACTION in BEGIN, COMMIT and ROLLBACK may be followed by a name, which means nothing. */
  readonly transactionNames?: boolean
  /** A block comment that starts with one of these marks, and perhaps a version, is code for some servers. */
  readonly codeMarks?: readonly ('!' | 'M!')[]
  /** Whether this server runs a comment with one of the `codeMarks`, or `undefined` if that is not known. */
  runsComment?(mark: '!' | 'M!', version: number | undefined): boolean | undefined
}
