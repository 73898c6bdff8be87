import type { MongoClient } from 'mongodb'
import { UnsupportedError } from 'txscope'
import { around } from './around.js'
import { bindings, type Binding } from './bindings.js'
import { followBase, watchModel } from './models.js'
import type { Connection } from './shapes.js'

export const DISCONNECTED = 0
export const CONNECTED = 1

/**
 * Puts a connection, and all that are related to it by `useDb`, on a manager's pool. It takes effect at once, open or
 * not: the client connects by itself, whereas Mongoose would buffer operations and replay them in another async context.
 */
export function bindConnection(first: Connection, binding: Binding): void {
  followBase(first.base)
  const family = new Set([first])
  for (const connection of family) {
    for (const related of connection.otherDbs) family.add(related)
    bindOne(connection, binding)
  }
}

function bindOne(connection: Connection, binding: Binding): void {
  const pool = binding.txm.pool as MongoClient
  if (!bindings.has(connection)) watchConnection(connection)
  bindings.set(connection, binding)
  const hasName = connection._parent !== undefined || connection.readyState === CONNECTED
  connection.client = pool
  connection.db = pool.db(hasName ? connection.name : undefined)
  connection._hasOpened = true
  for (const collection of Object.values(connection.collections)) collection.onOpen()
  for (const model of Object.values(connection.models)) watchModel(model)
}

function watchConnection(connection: Connection): void {
  around(connection, 'useDb', (_self, next) => {
    const related = next() as Connection
    if (!bindings.has(related)) bindOne(related, bindings.get(connection) as Binding)
    return related
  })
  around(connection, 'setClient', (_self, next, [client]) => {
    if (client === bindings.get(connection)?.txm.pool) return next()
    throw otherClientError()
  })
  // Mongoose does nothing for an open connection's own address.
  around(connection, 'openUri', (_self, next, [uri]) => {
    const isOpenThere = connection.readyState === CONNECTED && uri === connection._connectionString
    return isOpenThere ? next() : Promise.reject(otherClientError())
  })
}

function otherClientError(): UnsupportedError {
  return new UnsupportedError(
    "This Mongoose connection is on a manager's client, and with another its operations would miss their scopes. " +
      'Leave out mongoose.connect(). To open the connection again, call scopedMongoose().',
  )
}
