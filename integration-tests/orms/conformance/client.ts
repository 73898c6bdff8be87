import type { TransactionManager } from 'txscope'

/** An ORM, as the suite sees it. */
export interface Client<Pool> {
  readonly name: string
  /** Whether its set-up sees a transaction's function, so that all work in there is that transaction's own. */
  readonly seesTransactions?: boolean
  /** Sets the ORM up as the manual says, and no more: what it leaves until its first statement is part of the test. */
  open(txm: TransactionManager<Pool>): Orm | Promise<Orm>
}

/**
 * The table `entries (id, amount, parent_id)`, through the ORM's models or query builder. A query that the ORM starts
 * only when it is awaited must be returned as it is.
 */
export interface Entries {
  insert(id: number, amount: number, parentId?: number): PromiseLike<unknown>
  /** One UPDATE: `amount = amount + change`. */
  add(id: number, change: number): PromiseLike<unknown>
  /** The amount, by primary key. */
  read(id: number): Promise<number | undefined>
  /** The rows of a SELECT, sent as the ORM's raw SQL. */
  raw(sql: string): Promise<Record<string, unknown>[]>
}

/** The ORM's root client. */
export interface Orm extends Entries {
  /** The ORM's own transaction. */
  transaction<T>(fn: (own: OwnTransaction) => Promise<T>, isolation?: OwnIsolation): Promise<T>
  close(): Promise<unknown>
}

/** The handle of the ORM's own transaction. */
export interface OwnTransaction extends Entries {
  /** The ORM's own nested transaction, if it has such a thing. */
  nested?<T>(fn: (own: OwnTransaction) => Promise<T>): Promise<T>
}

export type OwnIsolation = 'read committed' | 'serializable'
