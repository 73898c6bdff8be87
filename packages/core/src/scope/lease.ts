import type { Connection, ConnectionState } from '../port/index.js'
import type { Attempt } from './attempt.js'

/** How long past a deadline the server may take to stop a statement or roll back, before its connection is closed. */
export const CLEANUP_MS = 250

/** An attempt's hold on a connection, which it takes only when it has a statement to send. */
export class Lease {
  /** How long it waited for the connection. */
  waitedMs = 0
  readonly #attempt: Attempt
  #stage: 'unused' | 'requested' | 'held' | 'released' = 'unused'
  #connection: Connection | undefined

  constructor(attempt: Attempt) {
    this.#attempt = attempt
  }

  /** The connection, while it is held. */
  get connection(): Connection | undefined {
    return this.#stage === 'held' ? this.#connection : undefined
  }

  /** Whether it has a connection of the pool, or is in line for one. */
  get usesPool(): boolean {
    return this.#stage === 'requested' || this.#stage === 'held'
  }

  /** It can still be read once the connection has been destroyed: a statement cut off in flight may have committed. */
  get state(): ConnectionState {
    return this.#connection?.state ?? 'idle'
  }

  /** Takes a connection and begins on it. If the lease is released meanwhile, the connection goes straight back. */
  async acquire(onLost: (error: unknown) => void): Promise<void> {
    const attempt = this.#attempt
    const requestedAt = performance.now()
    this.#stage = 'requested'
    // A connection can die on its way here: the server's farewell may come in one packet with its welcome.
    const earlyLosses: unknown[] = []
    try {
      const connection = await attempt.call.engine.connections.take(attempt, attempt.ancestors, (error) => {
        if (this.#stage === 'held') onLost(error)
        else earlyLosses.push(error)
      })
      if (!this.usesPool) return connection.release(false)
      this.#stage = 'held'
      this.#connection = connection
      connection.begin(attempt.options)
      if (earlyLosses.length > 0) onLost(earlyLosses[0])
    } catch (error) {
      this.release(true)
      throw error
    } finally {
      this.waitedMs = performance.now() - requestedAt
    }
  }

  /** Later calls do nothing. */
  release(destroy: boolean): void {
    const { connection } = this
    this.#stage = 'released'
    connection?.release(destroy)
  }
}
