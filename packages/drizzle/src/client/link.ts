import type { Body, DrizzleSession } from './internals.js'

/** Drizzle's own code for one whole transaction. */
export type Begin = (session: DrizzleSession, fn: Body) => Promise<unknown>

/** How one Drizzle database reaches the manager. */
export interface Link {
  /** What the user passes to `drizzle()`. */
  readonly client: unknown
  /** What a replica's database may be on instead. */
  readonly readClient: unknown
  /** Has `begin` run `fn` on a session whose transaction nobody else shares. */
  transact(root: DrizzleSession, fn: Body, begin: Begin): Promise<unknown>
}
