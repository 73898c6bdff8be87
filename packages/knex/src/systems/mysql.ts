import type { KnexConnection } from '../internals.js'
import type { System } from './system.js'

/** A connection of `txm.pool`, in mysql2's callback form. */
interface Connection extends KnexConnection {
  readonly threadId: number | null
  release(): void
  destroy(): void
  cancelStatement(): Promise<void>
}

interface CallbackPool {
  readonly config: { readonly connectionConfig: { readonly database?: string } }
  getConnection(callback: (error: unknown, connection: Connection) => void): void
}

/** Knex on `@txscope/mysql`. */
export function mysql(scopedPool: unknown): System<Connection> {
  // A promise pool keeps the callback pool that it wraps.
  const pool = (scopedPool as { pool?: CallbackPool }).pool ?? (scopedPool as CallbackPool)
  return {
    client: 'mysql2',
    database: pool.config.connectionConfig.database,
    needsVersion: true,
    connect: () =>
      new Promise((resolve, reject) => {
        pool.getConnection((error, connection) => (error ? reject(error) : resolve(connection)))
      }),
    release: (connection, destroy) => (destroy ? connection.destroy() : connection.release()),
    cancelling: {
      isPossible: (connection) => connection.threadId !== null,
      cancel: (connection) => connection.cancelStatement(),
    },
  }
}
