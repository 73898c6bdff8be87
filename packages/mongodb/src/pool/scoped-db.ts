import type { AbstractCursor, Admin, Collection, Db } from 'mongodb'
import type { Router } from 'txscope/driver'
import { scopedCommand } from './commands.js'
import { overlay } from './overlay.js'
import { outsideOnly, type Method } from './route.js'
import { scopedCollection, type Parents } from './scoped-collection.js'
import { scopeCursor } from './scoped-cursor.js'

const GIVE_COLLECTIONS = new Set(['createCollection', 'renameCollection', 'collections'])
const HARMLESS = new Set(['ping', 'buildInfo', 'serverInfo'])

/** A method that is not known here is refused in a scope. Every collection that it gives is scoped too. */
export function scopedDb(parents: Omit<Parents, 'db'>, real: Db): Db {
  const { router, client } = parents
  const scope = (collection: unknown): Collection => scopedCollection({ ...parents, db }, collection as Collection)
  const db: Db = overlay(real, (name, member) => {
    if (name === 'client') return client
    if (typeof member !== 'function') return undefined
    const call = (member as Method).bind(real)
    if (name === 'collection') return (...args: unknown[]) => scope(call(...args))
    if (name === 'command') return scopedCommand(router, call)
    if (name === 'admin') return () => scopedAdmin(router, call() as Admin)
    if (name === 'aggregate' || name === 'runCursorCommand') {
      return (...args: unknown[]) => scopeCursor(router, name, call(...args) as AbstractCursor)
    }
    const giveScoped: Method = async (...args) => {
      const given = await call(...args)
      return Array.isArray(given) ? given.map(scope) : scope(given)
    }
    return outsideOnly(router, real.databaseName, name, GIVE_COLLECTIONS.has(name) ? giveScoped : call)
  })
  return db
}

function scopedAdmin(router: Router, real: Admin): Admin {
  return overlay(real, (name, member) => {
    if (typeof member !== 'function' || HARMLESS.has(name)) return undefined
    const call = (member as Method).bind(real)
    return name === 'command' ? scopedCommand(router, call) : outsideOnly(router, 'admin', name, call)
  })
}
