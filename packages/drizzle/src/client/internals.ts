import type { Column, SQL, Table } from 'drizzle-orm'
import { InvalidOptionsError, UnsupportedError } from 'txscope'

/** The function of one transaction. */
export type Body = (handle: Handle) => unknown

/** Drizzle's `transaction`, on a session or on the handle of a transaction. */
export type Transact = (fn: Body, config?: unknown) => Promise<unknown>

/** What the function of a Drizzle transaction is given. */
export interface Handle {
  transaction: Transact
}

/** The result cache of Drizzle 0.45. */
export interface ResultCache {
  strategy(): unknown
  get(...args: unknown[]): Promise<unknown>
  put(...args: unknown[]): Promise<void>
  onMutate(change: object): Promise<void>
}

/** What every query and transaction of one database goes through. */
export interface DrizzleSession {
  readonly client: unknown
  transaction: Transact
  cache?: ResultCache
  /** What the session of a transaction is made from. */
  options?: { cache?: ResultCache | undefined }
}

/** Writes Drizzle's SQL. A database and the handles of its transactions share one. */
export interface DrizzleDialect {
  sqlToQuery(query: SQL): { sql: string; params: unknown[] }
  /** Drizzle 0.45. In 1.0 a column has its final name already. */
  readonly casing?: { getColumnCasing(column: Column): string }
  /** Drizzle 1.0. In 0.45 a column does all its decoding itself. */
  readonly codecs?: { apply(column: Column, step: 'normalize', value: unknown): unknown }
}

/** The members of a Drizzle database that this package uses. `session` and `dialect` are private. */
export interface Internals {
  readonly session: DrizzleSession
  readonly dialect: DrizzleDialect
  readonly $client?: unknown
  readonly $cache?: unknown
  readonly $primary?: Internals
  readonly $replicas?: readonly Internals[]
  select(): { from(table: Table): { where(condition: SQL): PromiseLike<Record<string, unknown>[]> } }
}

/**
 * The databases in what the user's function returned: one, or those of `withReplicas`. Refuses any that could send a
 * query past the scope. `readClient` is the manager's client for reads, which is `client` if it has no replicas.
 */
export function databasesIn(made: unknown, client: unknown, readClient: unknown): Internals[] {
  const given = made as Internals | undefined
  if (typeof given?.select !== 'function') {
    throw new InvalidOptionsError("scopedDrizzle's function must return the database that drizzle() made.")
  }
  const primary = given.$primary ?? given
  assertKnown(primary)
  const isLoneReplica = primary === given && clientOf(primary) === readClient
  if (clientOf(primary) !== client && !isLoneReplica) {
    throw new InvalidOptionsError(
      "This Drizzle database does not use the client that scopedDrizzle's function was given, so its queries would " +
        'run outside every scope. Write (client) => drizzle({ client }), or on SQLite (client) => drizzle(client). ' +
        'Only a replica takes txm.readPool.',
    )
  }
  const replicas = given.$replicas ?? []
  if (replicas.some((replica) => clientOf(replica) !== client && clientOf(replica) !== readClient)) {
    throw new UnsupportedError(
      "withReplicas would send the reads of a scope to a replica's own pool, outside the scope's transaction. Give " +
        "that pool to the manager's replicas option, and make the replica with drizzle({ client: txm.readPool }). " +
        "On SQLite, which has no replicas, use the primary's client.",
    )
  }
  replicas.forEach(assertKnown)
  return [primary, ...replicas]
}

function assertKnown(database: Internals): void {
  if (hasKnownMembers(database)) return
  throw new UnsupportedError('scopedDrizzle does not know this version of Drizzle. Use drizzle-orm 0.45 or 1.0.')
}

function hasKnownMembers({ session, dialect, $cache }: Partial<Internals>): boolean {
  if (typeof session?.transaction !== 'function' || !('client' in session)) return false
  if ($cache !== undefined && session.cache !== $cache) return false
  return typeof dialect?.sqlToQuery === 'function' && (dialect.casing ?? dialect.codecs) !== undefined
}

/** The proxy driver has no `$client`, and mysql2's session may hold a wrapper of the client. */
function clientOf(database: Internals): unknown {
  return database.$client ?? database.session?.client
}
