import type { ScopeOptions, TransactionManager } from 'txscope'

/** A database, as the suite sees it. */
export interface Target<Pool> {
  /** Connections of the test's own, past any pooler. */
  readonly database: {
    query(sql: string): Promise<unknown>
    column(sql: string): Promise<unknown[]>
    defer(cleanup: () => unknown): void
  }
  /** A manager on a new pool of that size, closed after the test. */
  createManager(poolSize: number): TransactionManager<Pool>
  /** Whether a failed statement dooms the whole transaction, and not only itself. */
  readonly errorAbortsTransaction: boolean
  /** Options under which writing a row that changed after it was read is a serialization failure, if there are any. */
  readonly snapshot?: ScopeOptions
  /** A SELECT of one text value that is steady in a transaction and differs between any two, if there is one. */
  readonly transactionIdSql?: string
  /** A SELECT of the running transaction's isolation level, in lower case, if there is one. */
  readonly isolationSql?: string
}

/** Standard SQL, so that it serves every target. */
export const entriesSql = `
  drop table if exists entries;
  create table entries (
    id integer primary key,
    amount integer not null check (amount >= 0),
    parent_id integer,
    foreign key (parent_id) references entries (id)
  )`
