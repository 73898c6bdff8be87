import type { Row, SqlCondition, Where } from '../port/index.js'
import type { Version } from '../errors.js'
import type { Lock, Locked } from '../locks/lock.js'
import type { Isolation } from '../isolation.js'

/** What {@link Transaction.query} resolves to. */
export interface QueryResult<R = Row> {
  rows: R[]
  /** The rows that a query returned, or that a write matched. */
  rowCount: number
}

/** Which rows {@link Transaction.claim} takes. */
export interface ClaimOptions {
  readonly table: string
  readonly where?: Where | SqlCondition | undefined
  readonly orderBy?: Readonly<Record<string, 'asc' | 'desc'>> | undefined
  readonly limit: number
}

/** One row that has a version column. */
export interface VersionedRow {
  readonly table: string
  readonly where: Where
  /** Default: `'version'`. */
  readonly column?: string | undefined
}

/** One row, at the version that the caller last saw. */
export interface VersionedDelete extends VersionedRow {
  readonly version: Version
}

/** A change to one row, at the version that the caller last saw. A column set to `undefined` is left as it is. */
export interface VersionedUpdate<R = Row> extends VersionedDelete {
  readonly set: Readonly<Partial<R>>
}

/** A query that has not been run: a builder of Kysely, Drizzle or Knex, or what Kysely's `compile()` returns. */
export type BuiltQuery =
  | { compile(): { readonly sql: string; readonly parameters: readonly unknown[] } }
  | { readonly sql: string; readonly parameters: readonly unknown[] }
  | { toSQL(): { readonly sql: string } }

/** What an `afterRollback` hook is told. */
export interface RollbackInfo {
  /** Why the work was undone; `undefined` if the scope's owner called `setRollbackOnly`. */
  readonly cause: unknown
  /** Whether the outermost scope is about to run again. */
  readonly willRetry: boolean
}

/**
 * A scope's handle. Statements and hooks belong to the innermost scope of the async context that they come from,
 * whichever handle of the transaction is used.
 */
export interface Transaction<Locks extends readonly Lock[] = readonly Lock[]> {
  readonly name: string
  /** Counted from 1. */
  readonly attempt: number
  /** The level that BEGIN asked for; `undefined` for the database's default. */
  readonly isolation: Isolation | undefined
  /** Aborts when the attempt is abandoned. Pass it to `fetch` and the like. */
  readonly signal: AbortSignal
  /**
   * One array for each of this scope's declared locks, with the rows in the order of the keys given.
   * A key with no row is left out, unless the lock is `required`.
   */
  readonly locked: Locked<Locks>

  /** Runs SQL with the driver's own placeholders. */
  query<R = Row>(sql: string, params?: readonly unknown[]): Promise<QueryResult<R>>

  /**
   * A write whose result nobody reads. It sends nothing: the write goes ahead of the scope's next statement, or with
   * COMMIT. If it fails, the scope rejects with its error, or is retried. The parameters are copied at the call.
   *
   * Throws `TransactionClosedError` once the scope has ended, `ReadOnlyError` in a read-only one, and
   * `LimitExceededError` past 100,000 writes or 64 MiB that are still unanswered.
   *
   * @example
   * tx.bufferWrite('update accounts set balance = balance + $2 where id = $1', [id, amount])
   * tx.bufferWrite(db.insertInto('entries').values({ account: id, amount }))
   */
  bufferWrite(sql: string, params?: readonly unknown[]): void
  bufferWrite(query: BuiltQuery): void

  /** Runs `fn` in a savepoint: if it throws, only its own work is undone. */
  savepoint<T>(fn: (tx: Transaction) => T): Promise<Awaited<T>>

  /** Takes more locks. One that breaks the canonical order is tried without waiting, and on failure the scope retries. */
  lock<const More extends readonly Lock[]>(...locks: More): Promise<Locked<More>>

  /** Locks and returns at most `limit` rows that nobody else holds. */
  claim<R = Row>(options: ClaimOptions): Promise<R[]>

  /** Updates one row if it is still at `version`, raises the version, and resolves to the new row. A conflict is final. */
  updateVersioned<R = Row>(options: VersionedUpdate<NoInfer<R>>): Promise<R>

  /** Deletes one row if it is still at `version`, and resolves to the deleted row. A conflict is final. */
  deleteVersioned<R = Row>(options: VersionedDelete): Promise<R>

  /** Reads one row, and writes what `change` makes of it. If somebody else got in between, the scope retries. */
  modifyVersioned<R = Row>(options: VersionedRow, change: (row: R) => Partial<R> | Promise<Partial<R>>): Promise<R>

  /** Runs `fn` inside the transaction, just before COMMIT. If it throws, nothing commits. */
  beforeCommit(fn: () => unknown): void

  /** Runs `fn` once the commit is confirmed, outside the scope. It is dropped if this work is rolled back. */
  afterCommit(fn: () => unknown): void

  /** Runs `fn` outside the scope if this work was rolled back, once the attempt's connection is released. */
  afterRollback(fn: (info: RollbackInfo) => unknown): void

  /** Rolls back at the end without throwing. From a joined scope it makes the owner reject with `RollbackOnlyError`. */
  setRollbackOnly(): void
}

/** A transaction that is ended by hand. It never retries, and `await using` rolls it back. */
export interface ManualTransaction<Locks extends readonly Lock[] = readonly Lock[]>
  extends Transaction<Locks>, AsyncDisposable {
  /** Runs `fn` as a joined scope, so that ORMs use this transaction. If it throws, the transaction cannot commit. */
  run<T>(fn: (tx: Transaction) => T): Promise<Awaited<T>>
  /** Resolves only once the commit is confirmed. A second call gives the same answer. */
  commit(): Promise<void>
  /** Does nothing if the transaction has been rolled back already, and rejects if it has committed. */
  rollback(): Promise<void>
}
