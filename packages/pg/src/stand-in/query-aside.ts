import type pg from 'pg'
import type { TransactionManager } from 'txscope'
import type { Row } from 'txscope/driver'

/**
 * Runs a query that only reads, outside any scope, and never waits for the pool: the scopes that fill it may be waiting
 * for this answer. If the pool is full, it opens one connection like the pool's own, and closes it again.
 */
export async function queryAside(
  txm: TransactionManager<pg.Pool>,
  query: pg.QueryConfig,
): Promise<pg.QueryResult<Row>> {
  const { pool } = txm
  const { options, totalCount, idleCount, waitingCount } = pool
  if (totalCount - idleCount + waitingCount < options.max) return txm.detach(() => pool.query<Row>(query))

  // The pool hides the password from a spread.
  const spare = new (pool.constructor as typeof pg.Pool)({ ...options, password: options.password, min: 0, max: 1 })
  spare.on('error', () => {})
  for (const listener of pool.listeners('connect')) spare.on('connect', listener as (client: pg.PoolClient) => void)
  try {
    return await txm.detach(() => spare.query<Row>(query))
  } finally {
    await spare.end()
  }
}
