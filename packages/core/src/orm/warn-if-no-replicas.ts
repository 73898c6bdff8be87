import type { TransactionManager } from '../index.js'
import { warn } from '../warn.js'

/**
 * Warns that an ORM's option `replication` has no effect, if the manager has no replicas. It is not an error, because a
 * program may run without replicas in development.
 */
export function warnIfNoReplicas(txm: Pick<TransactionManager, 'pool' | 'readPool'>, orm: string): void {
  if (txm.readPool !== txm.pool) return
  warn(
    'TXSCOPE_NO_REPLICAS',
    `${orm} has the option replication, but its servers come from the manager, which has no replicas. ` +
      'So the primary serves every read. Give createTransactionManager() replicas, or leave replication out.',
  )
}
