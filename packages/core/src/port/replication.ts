import type { Send, Statement } from './statement.js'

/** What the core must know of a database that has a primary and replicas. Each `send` is in no transaction. */
export interface Replication<Position = unknown> {
  /** Asks the primary, in one round trip, for a place in its log that covers all that has committed. Rejects if it cannot say. */
  position(send: Send): Promise<Position>
  /** Whether this server follows the log that `position` is of, and has applied it up to there. */
  hasReached(position: Position, send: Send): Promise<boolean>
  /** Whether the connection refuses all writes, although the application did not open it that way. */
  isDemoted(send: Send): Promise<boolean>
  /** Whether a replica gave `error` only because it is a replica, so that the primary would answer. */
  needsPrimary(error: unknown): boolean
  /** Whether a statement only reads, and leaves nothing on its connection, so that another server can take over. */
  isPlainRead(statement: Statement): boolean
}

/** Which server a transaction ran on. It is set once there is a connection, and only if the manager has replicas. */
export interface Placement {
  /** Whether the transaction ran on the primary or on a replica. It is set only if the manager has replicas. */
  readonly server?: 'primary' | 'replica' | undefined
  /** The replica's place in the manager's `replicas`, counted from 0. */
  readonly replicaIndex?: number | undefined
}
