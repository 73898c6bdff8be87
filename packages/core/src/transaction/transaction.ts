import type { Row, SqlCondition, Where } from '../port/index.js'
import type { Version } from '../errors.js'
import type { Lock, Locked } from '../locks/lock.js'
import type { Isolation } from '../isolation.js'

/** What {@link Transaction.query} resolves to. */
export interface QueryResult<R = Row> {
  /** The rows that the statement returned, as the database client decodes them. */
  rows: R[]
  /** How many rows a query returned, or a write matched. */
  rowCount: number
}

/** Which rows {@link Transaction.claim} takes. */
export interface ClaimOptions {
  /** The table's name, or `'schema.table'`. */
  readonly table: string
  /**
   * Which rows may be taken: columns and the values that they must equal, or a condition as `{ sql, params }`. Default:
   * any row.
   */
  readonly where?: Where | SqlCondition | undefined
  /** Which rows are taken first, such as `{ id: 'asc' }`. Default: no particular order. */
  readonly orderBy?: Readonly<Record<string, 'asc' | 'desc'>> | undefined
  /** The most rows to take, up to 100,000. */
  readonly limit: number
}

/** Identifies one row that has a version column: a whole number that each versioned write raises by one. */
export interface VersionedRow {
  /** The table's name, or `'schema.table'`. */
  readonly table: string
  /** Columns and values that match exactly one row, such as `{ id: 7 }`. */
  readonly where: Where
  /** The name of the version column. Default: `'version'`. */
  readonly column?: string | undefined
}

/** The options of `tx.deleteVersioned`: one row, and the version at which the caller read it. */
export interface VersionedDelete extends VersionedRow {
  /** The version at which the caller read the row. If the row has another by now, nothing is written. */
  readonly version: Version
}

/** The options of `tx.updateVersioned`: one row, the version at which the caller read it, and the changes. */
export interface VersionedUpdate<R = Row> extends VersionedDelete {
  /** The new values by column, without the version column. A column set to `undefined` is left as it is. */
  readonly set: Readonly<Partial<R>>
}

/** A query that has not been run: a builder of Kysely, Drizzle or Knex, or what Kysely's `compile()` returns. */
export type BuiltQuery =
  | { compile(): { readonly sql: string; readonly parameters: readonly unknown[] } }
  | { readonly sql: string; readonly parameters: readonly unknown[] }
  | { toSQL(): { readonly sql: string } }

/** What an `afterRollback` hook is told. */
export interface RollbackInfo {
  /** Why the work was undone. It is `undefined` after the outermost scope or a savepoint called `setRollbackOnly`. */
  readonly cause: unknown
  /** Whether the outermost scope is about to run again. */
  readonly willRetry: boolean
}

/**
 * The `tx` that a scope's function gets. You need not pass it on, because queries through `txm.pool` or a connected ORM
 * find the transaction by themselves.
 *
 * A statement or hook belongs to the innermost scope that the calling code runs in, even if it uses the `tx` of an
 * outer scope of the same transaction.
 */
export interface Transaction<Locks extends readonly Lock[] = readonly Lock[]> {
  /** The scope's `name` option, or else the name of its function. */
  readonly name: string
  /** Which run of the outermost function this is: 1 for the first, and 2 for the first retry. */
  readonly attempt: number
  /** The isolation level that the transaction asked for, or `undefined` if it uses the database's default. */
  readonly isolation: Isolation | undefined
  /** Aborts when txscope gives this attempt up, as at a timeout. Pass it to `fetch` and other work that can stop. */
  readonly signal: AbortSignal
  /**
   * The rows that the scope's `locks` option has locked: one array for each lock, in the order of its keys. A key with
   * no row is left out, so give the lock `required: true` if you take the rows by position.
   */
  readonly locked: Locked<Locks>

  /**
   * Runs one SQL statement in the transaction. Write placeholders as your database client does: `$1` on PostgreSQL, and
   * `?` on MySQL and SQLite.
   *
   * @throws The database client's own error if the statement fails.
   * @throws `TransactionClosedError` if the scope has ended.
   * @example
   * const { rows } = await tx.query<{ balance: number }>('select balance from accounts where id = $1', [id])
   */
  query<R = Row>(sql: string, params?: readonly unknown[]): Promise<QueryResult<R>>

  /**
   * Queues a write whose result you do not need, so that your code does not wait for it. The write is sent ahead of the
   * scope's next statement, or with COMMIT. If it fails then, the scope rejects with its error, or is retried after a
   * conflict. The parameters are copied at the call.
   *
   * @throws `TransactionClosedError` if the scope has ended, and `ReadOnlyError` if it is read-only.
   * @throws `InvalidOptionsError` if the SQL is empty, or is transaction control such as COMMIT.
   * @throws `LimitExceededError` if 100,000 writes or 64 MiB are waiting already.
   * @example
   * tx.bufferWrite('update accounts set balance = balance + $2 where id = $1', [id, amount])
   */
  bufferWrite(sql: string, params?: readonly unknown[]): void
  /**
   * Queues a write that was built with Kysely, Drizzle or Knex and has not been executed. It is sent ahead of the
   * scope's next statement, or with COMMIT. If it fails then, the scope rejects with its error, or is retried after a
   * conflict.
   *
   * @throws `TransactionClosedError` if the scope has ended, and `ReadOnlyError` if it is read-only.
   * @throws `InvalidOptionsError` if `query` is not a query that can be buffered.
   * @throws `LimitExceededError` if 100,000 writes or 64 MiB are waiting already.
   * @example
   * tx.bufferWrite(db.insertInto('entries').values({ account: id, amount }))
   */
  bufferWrite(query: BuiltQuery): void

  /**
   * Runs `fn` in a savepoint, and resolves to its result. If `fn` throws, only its own work is undone and the same
   * error comes out. You can catch that error, and the transaction can still commit.
   *
   * @throws `UnsupportedError` if the database has no savepoints.
   * @throws `LimitExceededError` if more than 64 savepoints are inside each other.
   * @throws `TransactionClosedError` if the scope has ended.
   * @example
   * await tx.savepoint(() => addTag(name)).catch((error: unknown) => {
   *   if (txm.classify(error) !== 'unique-violation') throw error
   * })
   */
  savepoint<T>(fn: (tx: Transaction) => T): Promise<Awaited<T>>

  /**
   * Takes more locks, until the transaction ends, and resolves to one array of rows for each. Prefer the `locks` option
   * if you know the keys beforehand.
   *
   * Waiting for a lock out of txscope's usual order could deadlock. Such a lock is therefore tried without waiting, and
   * if it is held, the scope runs again and takes it at the start.
   *
   * @throws `LockUnavailableError` if another transaction holds a lock that cannot be waited for.
   * @throws `RowNotFoundError` if a key of a `required` lock has no row.
   * @throws `InvalidOptionsError` for a malformed lock, and `UnsupportedError` for one that the database lacks.
   * @throws `LimitExceededError` for more than 100,000 keys.
   * @example
   * const [[account]] = await tx.lock(rowLock('accounts', [id], { required: true }))
   */
  lock<const More extends readonly Lock[]>(...locks: More): Promise<Locked<More>>

  /**
   * Locks and returns up to `limit` rows, and skips those that other transactions have locked. Use it to share a table
   * of jobs between workers.
   *
   * @throws `InvalidOptionsError` for a bad option, and `LimitExceededError` if `limit` is over 100,000.
   * @example
   * const jobs = await tx.claim({ table: 'jobs', where: { state: 'new' }, orderBy: { id: 'asc' }, limit: 10 })
   */
  claim<R = Row>(options: ClaimOptions): Promise<R[]>

  /**
   * Updates one row if it is still at `version`, raises its version by one, and resolves to the new row. Use it when
   * the version comes from outside the transaction, such as from a form.
   *
   * @throws `VersionConflictError` if the row is at another version. The scope is not retried, unless `retry.on` lists
   * `'version-conflict'`.
   * @throws `RowNotFoundError` if no row matches `where`.
   * @throws `InvalidOptionsError` if several rows match, the row has no version, or `set` has the version column.
   * @example
   * const saved = await tx.updateVersioned({ table: 'documents', where: { id }, version, set: { title } })
   */
  updateVersioned<R = Row>(options: VersionedUpdate<NoInfer<R>>): Promise<R>

  /**
   * Deletes one row if it is still at `version`, and resolves to the deleted row.
   *
   * @throws `VersionConflictError` if the row is at another version. The scope is not retried, unless `retry.on` lists
   * `'version-conflict'`.
   * @throws `RowNotFoundError` if no row matches `where`.
   * @throws `InvalidOptionsError` if several rows match, or the row has no version.
   * @example
   * await tx.deleteVersioned({ table: 'documents', where: { id }, version })
   */
  deleteVersioned<R = Row>(options: VersionedDelete): Promise<R>

  /**
   * Reads one row, writes the changes that `change` returns for it, and resolves to the new row. If another transaction
   * changes the row in between, the whole scope runs again.
   *
   * @throws `VersionConflictError` if the row was changed in between. It reaches the scope's caller only if there is no
   * retry.
   * @throws `RowNotFoundError` if no row matches `where`.
   * @throws `InvalidOptionsError` if several rows match, the row has no version, or `change` alters the version.
   * @example
   * await tx.modifyVersioned<{ balance: number }>({ table: 'accounts', where: { id } }, ({ balance }) => ({
   *   balance: balance + 10,
   * }))
   */
  modifyVersioned<R = Row>(options: VersionedRow, change: (row: R) => Partial<R> | Promise<Partial<R>>): Promise<R>

  /**
   * Calls `fn` inside the transaction, after the outermost function has returned and just before COMMIT. If `fn`
   * throws, nothing commits.
   *
   * @throws `TransactionClosedError` if the scope has ended.
   */
  beforeCommit(fn: () => unknown): void

  /**
   * Calls `fn` outside the transaction once the commit is confirmed, and never if this work is rolled back. Put side
   * effects here, so that a retry does not repeat them. If `fn` throws, the error goes to the manager's `onHookError`.
   *
   * @throws `TransactionClosedError` if the scope has ended.
   * @example
   * tx.afterCommit(() => sendReceipt(order))
   */
  afterCommit(fn: () => unknown): void

  /**
   * Calls `fn` outside the transaction if this work is rolled back, also before a retry. It is called once the attempt
   * has ended and given its connection back. If `fn` throws, the error goes to the manager's `onHookError`.
   *
   * @throws `TransactionClosedError` if the scope has ended.
   */
  afterRollback(fn: (info: RollbackInfo) => unknown): void

  /**
   * Makes the scope roll back when its function returns, as for a dry run. If this scope began the transaction or a
   * savepoint, its call still resolves. If it joined another scope, that scope rejects with `RollbackOnlyError`.
   *
   * @throws `TransactionClosedError` if the scope has ended.
   */
  setRollbackOnly(): void
}

/**
 * The transaction that `txm.begin()` gives, which you end with `commit()` or `rollback()`. It is never retried. If you
 * declare it with `await using`, it is rolled back when the block ends without a commit.
 */
export interface ManualTransaction<Locks extends readonly Lock[] = readonly Lock[]>
  extends Transaction<Locks>, AsyncDisposable {
  /**
   * Runs `fn` in this transaction, so that its queries through `txm.pool` or an ORM join it. If `fn` throws, the same
   * error comes out and the transaction can no longer commit.
   *
   * @throws `TransactionClosedError` if the transaction has ended.
   */
  run<T>(fn: (tx: Transaction) => T): Promise<Awaited<T>>
  /**
   * Commits, and resolves once the database has confirmed it. A second call gives the same answer.
   *
   * @throws `RollbackOnlyError` if earlier work had failed, or `setRollbackOnly()` was called.
   * @throws `TransactionTimeoutError` if `timeoutMs` has passed, and `TransactionClosedError` after `rollback()`.
   * @throws `PropagationError` if it is called from inside this transaction's own `run` or `savepoint`.
   * @throws `CommitUnknownError` if the answer to COMMIT was lost.
   */
  commit(): Promise<void>
  /**
   * Rolls the transaction back. It does nothing if the transaction has been rolled back already.
   *
   * @throws `TransactionClosedError` if the transaction has committed, and `CommitUnknownError` if it may have.
   */
  rollback(): Promise<void>
}
