import { InvalidOptionsError } from 'txscope'
import { ScopedPool, type PoolParts } from '../pool/scoped-pool.js'

/** What `txm.pool` is made of. `caller` is named if the manager is not one for MySQL. */
export function poolPartsOf(txm: unknown, caller: string): PoolParts {
  const parts = ScopedPool.partsOf((txm as { pool?: unknown } | undefined)?.pool)
  if (parts) return parts
  throw new InvalidOptionsError(`${caller} takes a transaction manager whose driver is mysqlDriver(pool).`)
}
