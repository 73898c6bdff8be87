import type { Connection } from './connection.js'
import type { LockWait } from './locks.js'
import type { Operations, Where } from './operations.js'
import type { Statement } from './statement.js'

/** Describes how one database's SQL differs from others'. txscope writes and reads statements with its help. */
export interface Dialect {
  /** Quotes one identifier. */
  quote(identifier: string): string
  /** The placeholder for the parameter at `position`, counted from 1. */
  placeholder(position: number): string
  /** Whether UPDATE and DELETE take RETURNING. */
  readonly returning: boolean
  /**
   * Returns the clause that makes a SELECT lock its rows for writing and read their latest version, such as
   * `FOR UPDATE`. It is `''` if the database has only one writer at a time.
   */
  forUpdate(wait: LockWait): string
  /** Detects a server that ignores SKIP LOCKED. Leave it out if no server of this database does. */
  readonly skipLockedGuard?: {
    /** An expression that `tx.claim` selects along with its rows. */
    readonly sql: string
    /** Throws if the value of that expression shows that the server ignores SKIP LOCKED. */
    check(value: unknown): void
  }
  /** The statements to send before and after a migration, outside any scope, so that one process migrates at a time. */
  readonly migration: {
    /** The statements that take the migration's lock. */
    readonly enter: readonly string[]
    /** The statements that release it once the migration has succeeded. */
    readonly leave: readonly string[]
  }
  /** Whether `error` says that a table does not exist. */
  isMissingTable(error: unknown): boolean
  /** Whether an error says that the role may not use a table or schema. */
  readonly isDenied?: Operations['isDenied']
  /**
   * Lets `migrate()` create a manager's `schema`. It returns a query that has a row if the schema exists, and the
   * statement that creates it.
   */
  createSchema?(schema: string): { readonly exists: Statement; readonly create: Statement }
  /** How the server reads text: on `connection`, or with its default settings. Default: the SQL standard's way. */
  syntax?(connection?: Connection): Syntax
  /** Returns the same text for all spellings of one column's name. Default: names are compared exactly. */
  foldColumn?(name: string): string
  /**
   * Lets the driver choose how `tx.claim` or a versioned call finds its rows, if that depends on the table's types and
   * indexes. The result becomes the statement's `native`. To run it, the driver makes a plan and sends what `write`
   * returns for that plan.
   */
  lookUp?(lookup: Lookup, write: (plan: LookupPlan) => Statement): unknown
  /** Returns OpenTelemetry's name for the product that the driver has connected to, if one driver serves several. */
  product?(): string | undefined
  /** Runs one statement so that the database refuses its writes. See {@link Operations.readOnly}. */
  readonly readOnly?: Operations['readOnly']
  /** Reads and writes settings that last until the transaction ends. See {@link Operations.localSettings}. */
  readonly localSettings?: Operations['localSettings']
}

/** The rows that `tx.claim` or a versioned call is looking for. */
export interface Lookup {
  /** The table, as `[name]` or `[schema, name]`. */
  readonly table: readonly string[]
  /** The columns and the values that they must equal. */
  readonly where: Where
  /** The columns to sort by, if the order matters. */
  readonly orderBy?: Readonly<Record<string, 'asc' | 'desc'>> | undefined
  /** A column that must come back as the whole number that it holds, however the client decodes rows. */
  readonly versionColumn?: string | undefined
}

/** The parts of the statement for a {@link Lookup} that a driver may choose. */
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
