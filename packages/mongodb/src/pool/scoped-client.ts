import type { ClientSession, Db, MongoClient } from 'mongodb'
import type { Router } from 'txscope/driver'
import { overlay } from './overlay.js'
import { outsideOnly, route, type Method } from './route.js'
import { scopedDb } from './scoped-db.js'
import { scopeSession } from './scoped-session.js'
import { strayUploadWatcher } from './stray-uploads.js'

/** `txm.pool`: the client, with every operation going to the scope of its async context. */
export function scopedClient(real: MongoClient, router: Router): MongoClient {
  const watchInsert = strayUploadWatcher(router)
  const client: MongoClient = overlay(real, (name, member) => {
    if (typeof member !== 'function') return undefined
    const call = (member as Method).bind(real)
    switch (name) {
      case 'db':
        return (...args: unknown[]) => scopedDb({ router, client, watchInsert }, call(...args) as Db)
      case 'bulkWrite':
        return (...args: unknown[]) => route(router, name, { optionsAt: 1, writes: true }, call, args)
      case 'watch':
        return outsideOnly(router, 'the client', name, call)
      case 'connect':
        return () => real.connect().then(() => client)
      case 'startSession':
        return (...args: unknown[]) => scopeSession(router, call(...args) as ClientSession)
      case 'withSession':
        return (...args: unknown[]) => call(...args.map((argument) => withScopedSession(router, argument)))
      default:
        return undefined
    }
  })
  return client
}

function withScopedSession(router: Router, argument: unknown): unknown {
  if (typeof argument !== 'function') return argument
  return (session: ClientSession) => (argument as Method)(scopeSession(router, session))
}
