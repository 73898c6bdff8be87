/** A row as the database client decodes it. */
export type Row = Record<string, unknown>

/** One piece of work on its way to a connection. */
export interface Statement {
  /** The SQL text. If the database has no SQL, this is a label for traces, and the work itself is in `native`. */
  readonly sql: string
  /** The values of the placeholders. Default: none. */
  readonly params?: readonly unknown[] | undefined
  /** Whatever else the driver needs to run it, such as the config object that an ORM passed. The core never looks. */
  readonly native?: unknown
  /**
   * Present on a cursor or stream, which keeps `execute` pending until its reader is done. The core calls it when the
   * scope ends first: the driver closes the cursor, fails further reads with `reason`, and lets `execute` settle.
   */
  readonly close?: ((reason: Error) => void) | undefined
  /** Whether it reads on from the open cursor that `sql` made. It then overtakes a savepoint that may be waiting for it. */
  readonly isCursorRead?: boolean | undefined
  /**
   * For a read of an open cursor: the `ScopeRef` in which that was opened. The server picks each row under the settings of
   * the moment, so the read is refused in a scope that has others.
   */
  readonly cursorScope?: object | undefined
  /**
   * Whether its rows are for txscope itself, so that the user's own decoders must not touch them. A number may then come
   * as a number, a bigint or its digits, and text as a string or its UTF-8 bytes. Select nothing else.
   */
  readonly isInternal?: boolean | undefined
  /**
   * Whether it is a write whose result nobody reads. A scope answers it at once with no rows, and sends it ahead of its
   * next statement or with COMMIT. If it fails, so does the scope. Its parameters must not change meanwhile.
   */
  readonly isBuffered?: boolean | undefined
}

/** What a statement gave back. */
export interface Result {
  /** The rows that the statement returned. It is empty if there are none. */
  readonly rows: Row[]
  /** How many rows a query returned, or a write matched. */
  readonly rowCount: number
  /** The database client's own result. Absent when the engine answered in the database's place, as for an ORM's BEGIN. */
  readonly native?: unknown
}

/** Runs a statement in the transaction at hand. Statements sent in one tick keep their order. */
export type Send = (statement: Statement) => Promise<Result>
