import type { Connection, ConnectionOptions, Pool } from 'mysql2'
import { InvalidOptionsError, UnsupportedError } from 'txscope'

/** What mysql2 makes of a pool's options. Its own types describe the options instead. */
export interface PoolConfig {
  readonly connectionLimit: number
  readonly resetOnRelease?: boolean
  readonly connectionConfig: ConnectionOptions
}

const scopedPools = new WeakSet<object>()

export function markScoped(pool: object): void {
  scopedPools.add(pool)
}

export function poolConfigOf(pool: Pool): PoolConfig {
  return pool.config as unknown as PoolConfig
}

/** The callback pool that does the work of `given`, if the driver can keep its promises on it. */
export function callbackPoolOf(given: unknown): Pool {
  const pool = ((given as { pool?: unknown } | undefined)?.pool ?? given) as (Pool & Partial<Connection>) | undefined
  const config = typeof pool?.promise === 'function' ? poolConfigOf(pool)?.connectionConfig : undefined
  if (!pool || !config) {
    throw new InvalidOptionsError(
      "mysqlDriver takes a mysql2 pool, and not a connection, a cluster or options. Pass it what mysql2's createPool returns.",
    )
  }
  if (scopedPools.has(pool)) {
    throw new InvalidOptionsError("mysqlDriver was given another manager's txm.pool. Pass it the plain mysql2 pool.")
  }
  if (!('noBackslashEscapes' in config)) {
    throw new UnsupportedError(
      "This pool's mysql2 escapes values without regard to the server's sql_mode. Use mysql2 3.25 or later.",
    )
  }
  if (config.queryFormat) {
    throw new UnsupportedError(
      "A pool's queryFormat would rewrite txscope's own statements and the values in them. Use namedPlaceholders instead.",
    )
  }
  return pool
}
