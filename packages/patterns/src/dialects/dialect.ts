import type { ScopeOptions } from 'txscope'
import type { BeginOptions, Result, Statement, StoredFormat } from 'txscope/driver'

/** All that the patterns say or do differently on one database system. Its SQL has `?` for a parameter. */
export interface PatternDialect {
  /** SQL for the milliseconds since 1970 by the database's clock, which is the one that all processes share. */
  readonly now: string
  /** Makes SQL with `?`, and its parameters, ready for the driver. Read text back with `textOf`. */
  statement(sql: string, params?: readonly unknown[]): Statement
  readonly outbox: OutboxDialect
  readonly saga: SagaDialect
  /** Or, for a system that cannot prepare a transaction, the sentence that says so. */
  readonly twoPhase: TwoPhaseDialect | { readonly unsupported: string }
}

/** Runs SQL that has `?` for a parameter. */
export type Query = (sql: string, params?: readonly unknown[]) => Promise<Result>

export interface OutboxDialect {
  /**
   * A lane is a hash of the key, and `seq` is the order within it. A lane's first row is its head, and speaks for it: the
   * lane is free once the head's `due_at_ms` has passed, whether that was the end of a relay's lease or of a back-off.
   */
  readonly format: StoredFormat
  /** The table, for an UPDATE of rows that `seqIn` picks. */
  readonly updateTarget: string
  /** A DELETE of such rows, up to its WHERE. */
  readonly deleteFrom: string
  /** For a scope whose COMMIT need not wait for the disk. */
  readonly asyncCommit: ScopeOptions
  /** The condition for the rows with these numbers. */
  seqIn(seqs: readonly number[]): string
  /** Locks the slots in ascending order, until the transaction ends. It calls `query` before its first `await`. */
  lockSlots(query: Query, slots: readonly number[]): Promise<void>
  /**
   * Where one statement can read a page and lease its free lanes until `expiry`. Its parameters are the lane before the
   * page, and the relay. It gives the page in order, with a null `payload` in the lanes that it did not get.
   */
  claimPage?(pageSize: number, expiry: string): string
}

export interface SagaDialect {
  readonly format: StoredFormat
  /** Ends an INSERT, so that it leaves a row with the same key as it is. */
  readonly ignoreDuplicate: string
}

export interface TwoPhaseDialect {
  /** Every database gets all the tables: any may be one coordinator's log and another's participant. */
  readonly format: StoredFormat
  /** SQL for the name of the current database. */
  readonly databaseName: string
  /** Limits for the transaction that holds an undecided entry of the log. */
  readonly proposalLimits: Pick<BeginOptions, 'idleTimeoutMs'>
  /** Inserts an entry of the log, from its id and participants, so that its COMMIT survives a crash. */
  readonly insertDecision: string
  /** The same, but an entry that is there already keeps its participants, and is written once more. */
  readonly upsertDecision: string
  /** Whether the server's word that a prepared transaction has ended needs the proof of branch-lock.ts. */
  readonly needsBranchLock: boolean
}
