import type { ClientSession } from 'mongodb'
import { UnsupportedError } from 'txscope'
import type { Adjustment, Send, Statement } from 'txscope/driver'

/** The options that put an operation in its transaction. Outside one they are empty. */
export interface Placement {
  readonly session?: ClientSession
}

/** What a statement carries in `native`: one turn on a transaction's session. */
export interface Work<T = unknown> {
  /** If it rejects, the transaction has failed. */
  run(placement: Placement): Promise<T>
  readonly writes?: boolean
  /** Whether its result tells of an error at which the server has aborted the transaction. */
  hasFailed?: ((result: never) => boolean) | undefined
  /** Present on a lock, and completes "Could not take …". At the start of a transaction, a lock waits for its holder. */
  readonly lock?: string
  /** Whether it can be run again to open a fresh transaction, given what it then gives. Locks that follow it can still wait. */
  isSameResult?(first: T, again: T): boolean
  /** Changes the transaction's limits. Nothing is run. */
  readonly adjustment?: Adjustment
}

/** `label` names the work in traces, and never has a value in it. */
export function statementOf<T>(label: string, work: Work<T>): Statement {
  return { sql: label, native: work }
}

export async function perform<T>(send: Send, label: string, work: Work<T>): Promise<T> {
  return (await send(statementOf(label, work))).native as T
}

/** Throws for a statement that is SQL. */
export function workOf({ native }: Statement): Work {
  if (typeof (native as Partial<Work> | null | undefined)?.run === 'function') return native as Work
  throw new UnsupportedError(
    'MongoDB has no SQL, so it takes neither tx.query() nor tx.bufferWrite(). Use txm.pool, which is a MongoClient.',
  )
}
