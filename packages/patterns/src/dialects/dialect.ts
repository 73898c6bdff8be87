import type { ScopeOptions } from 'txscope'
import type { BeginOptions, Result, Statement, StoredFormat } from 'txscope/driver'
import type { TableNames } from './table-names.js'

/** All that the patterns say or do differently on one database system, for one schema. Its SQL has `?` for a parameter. */
export interface PatternDialect {
  readonly names: TableNames
  /** A query that returns a row if the transaction has taken a role. Absent on a database where it cannot take one. */
  readonly findRole?: string
  /** SQL for the milliseconds since 1970 by the database's clock, which is the one that all processes share. */
  readonly now: string
  /** Makes SQL with `?`, and its parameters, ready for the driver. Read its rows with `textOf` and `Number`. */
  statement(sql: string, params?: readonly unknown[]): Statement
  readonly outbox: OutboxDialect
  readonly saga: SagaDialect
  /** Finds how a worker can name the rows of a table by this column. Resolves to `undefined` if it has no such column. */
  keyForm(query: Query, column: KeyColumn): Promise<KeyForm | undefined>
  /** The SQL for two-phase commit, or the reason why this database cannot prepare a transaction. */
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
  /** The table, for a read in the order of lanes. */
  readonly byLane: string
  /** The table, for an UPDATE of rows that `seqIn` picks. */
  readonly bySeq: string
  /** A DELETE of such rows, up to its WHERE. */
  readonly deleteFrom: string
  /** For a scope whose COMMIT need not wait for the disk. */
  readonly asyncCommit: ScopeOptions
  /** SQL for the size of a row's payload. */
  readonly payloadBytes: string
  /** The condition for the rows with these numbers. */
  seqIn(this: void, seqs: readonly number[]): string
  /** How many of them one write may name, and still touch no other row. */
  readonly maxSeqs: number
  /** Locks the slots in ascending order, until the transaction ends. Absent where all writers take turns anyway. */
  lockSlots?(slots: readonly number[]): SlotLock
  /**
   * Where one statement can read a page and lease its free lanes. It gives the page in order and as it was before, with
   * each payload's size in `bytes`, and a null `payload` in the lanes that it did not get. Its COMMIT does not wait for the
   * disk.
   */
  claimPage?(request: PageRequest): string
  /** A query for all that decides how `claimPage` runs, and that a scope's options can change. */
  readonly describeTransaction?: string
}

export interface SlotLock {
  readonly sql: string
  readonly params?: readonly unknown[]
  /** Throws if the statement succeeded without taking its locks. Present only where that can happen. */
  readonly check?: (result: Result) => void
}

export interface PageRequest {
  /** SQL that picks the lanes. */
  readonly condition: string
  readonly pageSize: number
  /** Nothing is leased if the page's payloads, but for the largest, come to this size. */
  readonly pageBytes: number
  /** A UUID. */
  readonly relay: string
  /** SQL for the end of the lease. */
  readonly expiry: string
}

export interface SagaDialect {
  readonly format: StoredFormat
  /** Ends an INSERT, so that it leaves a row with the same key as it is. */
  readonly ignoreDuplicate: string
  /** A DELETE of rows that are named by their whole key, up to its WHERE. */
  readonly deleteFrom: string
}

/** The column that tells a worker's rows apart. */
export interface KeyColumn {
  readonly name: string
  readonly quoted: string
  /** `[name]` or `[schema, name]`. */
  readonly table: readonly string[]
  readonly quotedTable: string
}

/**
 * A way for a key to go to JavaScript and back unchanged. The client's own is not: it rounds microseconds, large integers
 * and floats, and the pool's options may do anything.
 */
export interface KeyForm {
  /** SQL for the key as text, which differs for different keys. */
  readonly select: string
  /** SQL for the key that had this text. `bind` makes a placeholder for a value. */
  toSql(text: string, bind: (value: unknown) => string): string
}

export interface TwoPhaseDialect {
  /** Every database gets all the tables: any may be one coordinator's log and another's participant. */
  readonly format: StoredFormat
  /** Reads the `id` in `txscope_identity`, and the `name` of the database that has this table. */
  readonly readIdentity: { readonly sql: string; readonly params?: readonly unknown[] | undefined }
  /** Limits for the transaction that holds an undecided entry of the log. */
  readonly proposalLimits: Pick<BeginOptions, 'idleTimeoutMs'>
  /** Inserts an entry of the log, from its id and participants, so that its COMMIT survives a crash. */
  readonly insertDecision: string
  /** The same, but an entry that is there already keeps its participants, and is written once more. */
  readonly upsertDecision: string
  /** Whether the server's word that a prepared transaction has ended needs the proof of branch-lock.ts. */
  readonly needsBranchLock: boolean
}
