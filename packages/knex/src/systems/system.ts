import type { ManagerEngine } from 'txscope/driver'
import type { KnexConnection, KnexQuery } from '../internals.js'

/** How Knex reaches one manager's database. `C` is what Knex is given for a connection. */
export interface System<C extends KnexConnection = KnexConnection> {
  /** Knex's name for the dialect. */
  readonly client: 'pg' | 'mysql2' | 'better-sqlite3'
  /** Where Knex's own SQL names the database. */
  readonly database?: string | undefined
  /** Whether the dialect must ask for the server's version before it changes a schema. */
  readonly needsVersion?: boolean
  connect(): Promise<C>
  release(connection: C, destroy: boolean): void
  /** Present where the dialect's own way to run a statement does not fit `C`. */
  query?(connection: C, query: KnexQuery): Promise<KnexQuery>
  /** Present where statements can be cancelled. */
  readonly cancelling?: {
    /** Whether the connection is Knex's alone, and not a scope's. */
    isPossible(connection: C): boolean
    cancel(connection: C): Promise<void>
  }
}

/** `pool` is the manager's `txm.pool`. */
export type SystemFactory = (pool: unknown, engine: ManagerEngine) => System
