import type { ConnectionOptions } from 'mysql2'
import { InvalidOptionsError } from 'txscope'
import { poolConfigOf } from '../pool-config.js'
import { ScopedPool, type PoolParts } from '../pool/scoped-pool.js'

/** What `txm.pool` is made of. `caller` is named if the manager is not one for MySQL. */
export function poolPartsOf(txm: unknown, caller: string): PoolParts {
  const parts = ScopedPool.partsOf((txm as { pool?: unknown } | undefined)?.pool)
  if (parts) return parts
  throw new InvalidOptionsError(`${caller} takes a transaction manager whose driver is mysqlDriver(pool).`)
}

/** An ORM leaves the name of its own database out of its SQL, so with another it would use the wrong tables. */
export function checkDatabase(wanted: ConnectionOptions['database'] | null, { source }: PoolParts): void {
  const { database } = poolConfigOf(source).connectionConfig
  if (!wanted || wanted === database) return
  throw new InvalidOptionsError(
    `The ORM asks for the database "${wanted}", but the manager's pool is on ${database ? `"${database}"` : 'none'}. ` +
      'Give both the same database.',
  )
}
