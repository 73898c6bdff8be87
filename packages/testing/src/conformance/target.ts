import type { Isolation } from 'txscope'
import type { Driver, Row } from 'txscope/driver'

/** A driver and a database for the suite to run on. The suite makes and drops tables whose names start with `conformance`. */
export interface ConformanceTarget {
  /** What the driver supports. It decides which cases apply. */
  readonly features: DriverFeatures
  /** What becomes of each anomaly at each level. The suite provokes them all, and compares. */
  readonly anomalies: Readonly<Record<Anomaly, Readonly<Record<Isolation, AnomalyOutcome>>>>

  /** Makes a driver with connections of its own, at most `poolSize` of them. */
  open(poolSize: number): Promise<OpenedDriver>
  /** Like `open`, but through a TCP relay. Leave it out if there is no connection to cut. */
  openThroughRelay?(poolSize: number): Promise<OpenedDriver & { readonly relay: ConformanceRelay }>

  /** Runs one statement without the driver, on a connection that autocommits, and resolves to its rows. */
  query(sql: string): Promise<Row[]>
  /** Whether one of the drivers' connections is waiting for a lock just now. The suite asks again and again. */
  isBlocked(): Promise<boolean>

  /** A query that runs for a minute. Needed with `cancelsStatements` or `statementTimeout`. */
  readonly slowSql?: string
  /** An entry for the `settings` option, and a query for its current value. Needed with `settings`. */
  readonly setting?: {
    /** The setting's name. */
    readonly name: string
    /** A value that it does not have by default. */
    readonly value: string
    /** A query whose first column is its current value. */
    readonly readSql: string
  }
}

/** A driver for the length of one case. */
export interface OpenedDriver {
  /** The driver under test. */
  readonly driver: Driver
  /** Ends its connections. */
  close?(): Promise<void> | void
}

/**
 * Stands between a driver and its server. A flight is all that a client sends before the server next speaks; they are
 * numbered from 1. A planned fault's promise resolves when it strikes.
 */
export interface ConformanceRelay {
  /** Counts from the start again, and forgets the faults that have not struck. */
  resetFlights(): void
  /** Closes that flight's connection before the server gets the flight. */
  cutBefore(flight: number): Promise<void>
  /** Lets the server get the flight, and closes the connection in place of passing on the answer. */
  cutAfter(flight: number): Promise<void>
  /** Like `cutAfter`, but the connection stays open and carries nothing more. */
  silenceAfter(flight: number): Promise<void>
  /** Closes every open connection. */
  cut(): void
}

/**
 * What the database can do. The suite checks `false` as well as `true`: except for the first three, which describe
 * behaviour, it means that the driver refuses with an `UnsupportedError` that names an alternative.
 */
export interface DriverFeatures {
  /** Transactions that write different rows run side by side. Otherwise writers take turns. */
  readonly concurrentWriters: boolean
  /** A transaction can still commit after one of its statements failed outside a savepoint. */
  readonly survivesFailedStatement: boolean
  /** A deadline stops the statement that is running. */
  readonly cancelsStatements: boolean
  /** A rollback undoes CREATE TABLE. Otherwise it is refused in a scope. */
  readonly transactionalDdl: boolean
  /** `advisoryLock` works. */
  readonly advisoryLocks: boolean
  /** `advisoryLock` works with `shared: true`. */
  readonly sharedAdvisoryLocks: boolean
  /** Under `'repeatable read'`, a scope that waited for an advisory lock sees what its holder wrote. */
  readonly advisoryLocksUnderRepeatableRead: boolean
  /** A `readOnly` scope can hold an advisory lock. */
  readonly advisoryLocksInReadOnlyScopes: boolean
  /** `tableLock` works. */
  readonly tableLocks: boolean
  /** `tableLock` with the mode `'access exclusive'`, which keeps readers out too. */
  readonly accessExclusiveLocks: boolean
  /** The option `statementTimeoutMs` works. */
  readonly statementTimeout: boolean
  /** The option `idleTimeoutMs` works. */
  readonly idleTimeout: boolean
  /** The option `settings` works. */
  readonly settings: boolean
  /** The option `deferrable` works. */
  readonly deferrable: boolean
  /** The option `deferConstraints: true` works. */
  readonly deferConstraints: boolean
  /** The option `deferConstraints` takes a list of constraints' names. */
  readonly deferConstraintsByName: boolean
  /** A connection can prepare a transaction, and finish it later. */
  readonly twoPhaseCommit: boolean
}

/** The ways in which concurrent transactions can go wrong. */
export type Anomaly = 'dirty read' | 'non-repeatable read' | 'phantom' | 'lost update' | 'write skew'

/** `prevented`: by a snapshot or a wait. `retried`: the database refused one transaction, and txscope ran it again. */
export type AnomalyOutcome = 'occurs' | 'prevented' | 'retried'
