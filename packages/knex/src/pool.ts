import type { Router } from 'txscope/driver'
import type { KnexClient, KnexConnection, KnexPool } from './internals.js'
import type { System } from './systems/system.js'

let connections = 0

/** What `client` takes for its pool. It keeps nothing: each connection is a session of the manager's. */
export function createPool(client: KnexClient, system: System, router: Router): KnexPool {
  /** Knex releases a stream's connection twice. */
  const released = new WeakSet<KnexConnection>()
  let needsVersion = system.needsVersion === true

  async function connect(): Promise<KnexConnection> {
    const connection = await system.connect()
    connections++
    connection.__knexUid = `__knexUid${connections}`
    // Only changes to a schema depend on the version, and those cannot be made in a scope there.
    if (needsVersion && !router.scope()) {
      await client.checkVersion?.(connection)
      needsVersion = false
    }
    return connection
  }

  return {
    acquire: () => ({ promise: connect() }),
    release(connection) {
      if (released.has(connection)) return false
      released.add(connection)
      system.release(connection, Boolean(connection.__knex__disposed))
      return true
    },
  }
}
