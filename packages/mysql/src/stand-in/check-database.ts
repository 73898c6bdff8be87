import type { ConnectionOptions } from 'mysql2'
import { InvalidOptionsError } from 'txscope'
import { poolConfigOf } from '../pool-config.js'
import type { PoolParts } from '../pool/scoped-pool.js'

/** An ORM leaves the name of its own database out of its SQL, so on a pool for another it would use the wrong tables. */
export function checkDatabase(wanted: ConnectionOptions['database'] | null, { source }: PoolParts): void {
  const { database } = poolConfigOf(source).connectionConfig
  if (!wanted || wanted === database) return
  throw new InvalidOptionsError(
    `The ORM asks for the database "${wanted}", but the manager's pool is on ${database ? `"${database}"` : 'none'}. ` +
      'Give both the same database.',
  )
}
