import { UnsupportedError } from '../../index.js'

/** As much of a mysql2 pool as a cluster needs. */
export interface ClusterMember {
  /** Takes a connection, and passes it to the callback. */
  getConnection(callback: never): void
}

/** As much of mysql2's pool cluster as TypeORM's `replication` uses. */
export interface TypeormCluster<Options> {
  /** Adds a server under one of TypeORM's names: `MASTER`, or `SLAVE` and a number. */
  add(name: string, options: Options): void
  /** Takes a connection for `MASTER` or `SLAVE*`. Without a slave, the master serves both. */
  getConnection(pattern: string, callback: never): void
  /** Calls back without closing anything, because the pools belong to the application. */
  end(callback?: () => void): void
}

/** A cluster with one pool for the master and one for all slaves: the manager chooses among its replicas itself. */
export function typeormCluster<Options>(
  createPool: (role: 'master' | 'slave', options: Options) => ClusterMember,
): TypeormCluster<Options> {
  const pools: Partial<Record<'master' | 'slave', ClusterMember>> = {}
  return {
    add(name, options) {
      const role = roleOf(name)
      pools[role] ??= createPool(role, options)
    },
    getConnection(pattern, callback) {
      const pool = pools[roleOf(pattern)] ?? pools.master
      if (!pool) throw new UnsupportedError('This pool cluster has no MASTER. Add one first.')
      pool.getConnection(callback)
    },
    end(callback) {
      if (callback) process.nextTick(callback)
    },
  }
}

function roleOf(name: string): 'master' | 'slave' {
  if (name === 'MASTER') return 'master'
  if (/^SLAVE(?:\d+|\*)$/.test(name)) return 'slave'
  throw new UnsupportedError(
    "This pool cluster is for TypeORM's replication, and has only MASTER and SLAVE*. " +
      'Use txm.pool and txm.readPool, or a manager for each server.',
  )
}
