import type pg from 'pg'
import type { TransactionManager } from 'txscope'
import type { PoolRoles } from './pool-roles.js'

type Listener = (error: Error) => void
type Release = (destroy?: unknown) => void
type ConnectCallback = (error: Error | undefined, client: pg.PoolClient | undefined, release: Release) => void

/** `txm.pool`, or `txm.readPool` once it turns out to be a slave. Its `end` takes back the listeners that the ORM added. */
export function poolView(txm: TransactionManager<pg.Pool>, roles: PoolRoles): pg.Pool {
  const { pool, readPool } = txm
  const role = roles.add()
  const added: [event: 'error', listener: Listener][] = []
  let isNew = true

  function use(): pg.Pool {
    isNew = false
    roles.noteUse(role)
    return role.isSlave ? readPool : pool
  }

  function watchForProbe(callback: ConnectCallback): ConnectCallback {
    return (error, client, release) => {
      let isAtOnce = true
      callback(error, client, (destroy) => {
        if (isAtOnce && client) roles.noteProbe(role)
        release(destroy)
      })
      isAtOnce = false
    }
  }

  const view = Object.assign(Object.create(pool) as pg.Pool, {
    query: (...args: Parameters<pg.Pool['query']>): unknown => use().query(...args),
    connect(callback?: ConnectCallback): unknown {
      if (!callback) return use().connect()
      const watched = isNew ? watchForProbe(callback) : callback
      return use().connect(watched)
    },
    on(event: 'error', listener: Listener): unknown {
      added.push([event, listener])
      pool.on(event, listener)
      return view
    },
    end(callback?: () => void): unknown {
      roles.noteUse(role)
      for (const [event, listener] of added.splice(0)) pool.off(event, listener)
      return callback ? pool.end(callback) : pool.end()
    },
  })
  return view
}
