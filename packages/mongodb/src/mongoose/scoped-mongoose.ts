import type { MongoClient } from 'mongodb'
import { InvalidOptionsError, UnsupportedError, type TransactionManager } from 'txscope'
import { engineOf } from 'txscope/driver'
import { isScoped } from '../pool/overlay.js'
import { bindConnection, CONNECTED, DISCONNECTED } from './bind-connection.js'
import { bindings } from './bindings.js'
import { followManager } from './follow-manager.js'
import type { Connection } from './shapes.js'

/** A `Connection` of Mongoose 8 or 9. */
export interface MongooseConnectionLike {
  /** Mongoose's number for whether the connection is open. */
  readonly readyState: number
  /** Gives a connection to another database on the same client. It joins scopes too. */
  useDb(name: string): unknown
  /** Gives the connection's `MongoClient`. */
  getClient(): unknown
}

/**
 * Opens a Mongoose connection on the manager's client, and resolves to that connection. From then on, its models'
 * operations join the transaction of the `txm.run` call (the scope) that they are made in. Call it in place of
 * `mongoose.connect()`.
 *
 * Load documents inside the scope. A scope that changes or saves a document from outside is not retried after a
 * conflict, because the document would keep the rolled-back change.
 *
 * @throws `InvalidOptionsError` if `given` is not a connection, if it is open on another client or manager, or if the
 * manager's client is not from Mongoose's own copy of the MongoDB driver.
 * @throws `UnsupportedError` if the manager is not on MongoDB.
 *
 * @example
 * const txm = createTransactionManager({ driver: mongoDriver(new mongoose.mongo.MongoClient(url)) })
 * await scopedMongoose(txm, mongoose.connection)
 */
export async function scopedMongoose<Given extends MongooseConnectionLike>(
  txm: TransactionManager,
  given: Given,
): Promise<Given> {
  const { driver, router } = engineOf(txm)
  if (driver.system !== 'mongodb') {
    throw new UnsupportedError(`scopedMongoose() cannot run on ${driver.system}. Make the manager with mongoDriver().`)
  }
  const pool = txm.pool as MongoClient
  const connection = checkConnection(given, txm, pool)
  followManager(txm, connection.base)
  // Opening replays buffered operations and builds indexes, and none of that belongs to the caller's scope.
  await txm.detach(async () => {
    bindConnection(connection, { txm, router })
    await pool.connect()
    if (connection.readyState === DISCONNECTED) connection.setClient(pool)
  })
  return given
}

function checkConnection(given: unknown, txm: TransactionManager, pool: MongoClient): Connection {
  const connection = given as Connection
  if (typeof (given as Partial<Connection> | undefined)?.setClient !== 'function' || !connection.base?.mongo) {
    throw new InvalidOptionsError(
      'scopedMongoose() takes a connection, such as mongoose.connection or mongoose.createConnection().',
    )
  }
  const isOwnCopy: boolean = pool instanceof connection.base.mongo.MongoClient
  if (!isOwnCopy) {
    throw new InvalidOptionsError(
      "The manager's client is of another copy of MongoDB's driver than Mongoose's, whose values and errors have " +
        'other classes. Give mongoDriver() a new mongoose.mongo.MongoClient(url).',
    )
  }
  const { readyState, client } = connection
  if (readyState === DISCONNECTED || bindings.get(connection)?.txm === txm) return connection
  if (client && isScoped(client)) {
    throw new InvalidOptionsError(
      'This Mongoose connection is open on another manager, whose scopes would lose it. Keep one manager, on ' +
        'globalThis if your modules are reloaded, or close the connection first.',
    )
  }
  if (readyState === CONNECTED && client?.options === pool.options) return connection
  throw new InvalidOptionsError(
    "This Mongoose connection is on another client than the manager's, or is still connecting. Give scopedMongoose() " +
      'one with no address, or await the connection and give mongoDriver() its getClient().',
  )
}
