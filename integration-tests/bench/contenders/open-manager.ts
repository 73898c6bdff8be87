import { pgDriver } from '@txscope/pg'
import pg from 'pg'
import { createTransactionManager, type TransactionManager } from 'txscope'
import { POOL_SIZE, type Setup } from './contender.js'

/** A manager with its defaults, except for `prepare`, on a pool like the peers'. */
export function openManager({ url, onRetry, prepare = false }: Pick<Setup, 'url' | 'onRetry' | 'prepare'>): {
  txm: TransactionManager<pg.Pool>
  close: () => Promise<void>
} {
  const pool = new pg.Pool({ connectionString: url, max: POOL_SIZE, idleTimeoutMillis: 0 })
  const txm = createTransactionManager({ driver: pgDriver(pool, { prepare }) })
  txm.on('retry', onRetry)
  return { txm, close: () => txm.close().then(() => pool.end()) }
}
