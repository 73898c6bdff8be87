import pg from 'pg'

/** A plain `pg.Pool`, and what is needed to tell whether it got all its connections back. */
export class WatchedPool {
  readonly pool: pg.Pool
  readonly #checkedOut = new Set<pg.PoolClient>()

  constructor(config: pg.PoolConfig) {
    this.pool = new pg.Pool(config)
    // What pg asks of every application. It covers idle connections only.
    this.pool.on('error', () => {})
    this.pool.on('acquire', (client) => this.#checkedOut.add(client))
    this.pool.on('release', (_error, client) => this.#checkedOut.delete(client))
  }

  leaks(): string[] {
    const { size } = this.#checkedOut
    const { waitingCount } = this.pool
    return [
      ...(size > 0 ? [`${size} connection(s) are still checked out of a pool`] : []),
      ...(waitingCount > 0 ? [`${waitingCount} caller(s) still wait for a connection`] : []),
    ]
  }

  /** Destroys the connections that are checked out. */
  reclaim(): void {
    for (const client of [...this.#checkedOut]) client.release(true)
  }

  async close(): Promise<void> {
    this.reclaim()
    if (!this.pool.ending) await this.pool.end()
  }
}
