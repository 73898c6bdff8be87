import mysql from 'mysql2'
import type { Pool, PoolOptions, RowDataPacket } from 'mysql2/promise'

/** The lists that mysql2 keeps. Its events leave out a connection that goes straight to a waiter. */
interface PoolLists {
  _allConnections: { toArray(): mysql.PoolConnection[] }
  _freeConnections: { toArray(): mysql.PoolConnection[] }
  _connectionQueue: { length: number }
}

const SERVER_STATUS_IN_TRANS = 1

/** A plain mysql2 pool, and what is needed to tell whether it got all its connections back, and clean. */
export class WatchedMariadbPool {
  readonly pool: Pool
  readonly #lists: PoolLists

  constructor(options: PoolOptions) {
    const pool = mysql.createPool(options)
    this.pool = pool.promise()
    this.#lists = pool as unknown as PoolLists
  }

  /** Asks each idle connection about itself, which also frees the named locks that it finds. */
  async leaks(): Promise<{ passing: string[]; lasting: string[] }> {
    const { length: checkedOut } = this.#checkedOut()
    const { length: waiting } = this.#lists._connectionQueue
    const passing = [
      ...(checkedOut > 0 ? [`${checkedOut} connection(s) are still checked out of a pool`] : []),
      ...(waiting > 0 ? [`${waiting} caller(s) still wait for a connection`] : []),
    ]
    if (passing.length > 0) return { passing, lasting: [] }
    const lasting = await Promise.all(this.#lists._freeConnections.toArray().map(inspect))
    return { passing, lasting: lasting.flat() }
  }

  /** Destroys the connections that are checked out. */
  reclaim(): void {
    for (const connection of this.#checkedOut()) connection.destroy()
  }

  async close(): Promise<void> {
    this.reclaim()
    await this.pool.end().catch(() => {}) // Its server may be gone.
  }

  #checkedOut(): mysql.PoolConnection[] {
    const free = new Set(this.#lists._freeConnections.toArray())
    return this.#lists._allConnections.toArray().filter((connection) => !free.has(connection))
  }
}

async function inspect(pooled: mysql.PoolConnection): Promise<string[]> {
  const connection = pooled.promise()
  try {
    const [{ serverStatus }] = await connection.query<mysql.ResultSetHeader>('do 0')
    const [[row]] = await connection.query<RowDataPacket[]>({ sql: 'select release_all_locks()', rowsAsArray: true })
    const inTransaction = (serverStatus & SERVER_STATUS_IN_TRANS) !== 0
    if (inTransaction) pooled.destroy()
    return [
      ...(inTransaction ? ['an idle connection of a pool is in a transaction'] : []),
      ...(Number(row?.[0]) > 0 ? [`an idle connection of a pool holds ${row?.[0]} named lock(s)`] : []),
    ]
  } catch (error) {
    if ((error as { fatal?: boolean }).fatal || (error as { sqlState?: string }).sqlState === '70100') return []
    throw error
  }
}
