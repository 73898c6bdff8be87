import type { Isolation } from 'txscope'
import type { Adjustment, Send, Settings } from 'txscope/driver'
import type { Link } from './link.js'
import type { ServerProfile } from './server-profile.js'

/** The connection that a routine has to itself while it runs. */
export interface RoutineContext {
  readonly link: Link
  readonly server: ServerProfile
  /** Whether the user has sent a statement in this transaction, which may have fixed its snapshot. */
  readonly mayHaveRead: boolean
  /** The named locks to release when the transaction ends, once for each entry. */
  readonly namedLocks: string[]
  isolation(): Promise<Isolation>
  setLimits(limits: Adjustment): Promise<void>
  /** Makes further settings, and resolves to what puts the earlier values back. */
  overlay(settings: Settings): Promise<() => Promise<void>>
}

/**
 * Work of the driver's own whose SQL depends on the server, which is not known until a scope has its connection. It
 * travels through the core as one statement.
 */
export class Routine {
  constructor(
    readonly run: (context: RoutineContext) => Promise<unknown>,
    /** Whether it always sends a query, and its first writes nothing. That one may travel with BEGIN. */
    readonly startsWithRead = false,
  ) {}
}

/** `sql` is what traces and timelines show of it. */
export async function runRoutine<T>(
  send: Send,
  sql: string,
  run: (context: RoutineContext) => Promise<T>,
  { startsWithRead = false } = {},
): Promise<T> {
  return (await send({ sql, native: new Routine(run, startsWithRead) })).native as T
}
