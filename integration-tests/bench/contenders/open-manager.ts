import { pgDriver } from '@txscope/pg'
import pg from 'pg'
import { createTransactionManager, type TransactionManager } from 'txscope'
import { POOL_SIZE, type Setup } from './contender.js'

/** A manager with nothing but its defaults, on a pool like the peers'. */
export function openManager({ url, onRetry }: Pick<Setup, 'url' | 'onRetry'>): {
  txm: TransactionManager<pg.Pool>
  close: () => Promise<void>
} {
  const pool = new pg.Pool({ connectionString: url, max: POOL_SIZE, idleTimeoutMillis: 0 })
  const txm = createTransactionManager({ driver: pgDriver(pool) })
  txm.on('retry', onRetry)
  return { txm, close: () => txm.close().then(() => pool.end()) }
}
