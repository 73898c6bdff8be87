import type { MongoClient } from 'mongodb'
import { InvalidOptionsError, UnsupportedError } from 'txscope'
import { noDialect, type BeginOptions, type Driver } from 'txscope/driver'
import { classify } from './classify.js'
import { transactionCheck } from './connection/deployment.js'
import { MongoConnection } from './connection/mongo-connection.js'
import { NeedsFreshStart } from './locks/needs-fresh-start.js'
import { checkLock, lockTaker } from './locks/take-lock.js'
import { Namespaces } from './namespaces.js'
import { mongoOperations } from './operations.js'
import { isScoped } from './pool/overlay.js'
import { scopedClient } from './pool/scoped-client.js'
import { keyStore } from './storage/key-store.js'
import { perform } from './work.js'

/** Options of {@link mongoDriver}. */
export interface MongoDriverOptions {
  /**
   * The database in which locks and versioned calls look for collections, and in which txscope keeps its own. Default:
   * the database in the client's connection string.
   */
  readonly database?: string | undefined
}

/** The client's default, which stands in where it has no limit. */
const DEFAULT_POOL_SIZE = 100

/**
 * Creates the driver for a MongoDB replica set or sharded cluster, to pass to `createTransactionManager`. `txm.pool` is
 * then a `MongoClient` whose operations join the current transaction. txscope never closes your client.
 *
 * @throws `InvalidOptionsError` if the first argument is not a `MongoClient` or is a `txm.pool`, or an option is bad.
 * @example
 * const txm = createTransactionManager({ driver: mongoDriver(new MongoClient(url)) })
 * const orders = txm.pool.db().collection('orders')
 * await txm.run(() => orders.insertOne({ item: 'tea' }))
 */
export function mongoDriver<Client extends MongoClientLike = MongoClient>(
  given: Client,
  options: MongoDriverOptions = {},
): Driver<Client> {
  const client = checkArguments(given, options)
  const namespaces = new Namespaces(client, options.database)
  const checkDeployment = transactionCheck(client)
  const { maxPoolSize, hosts, srvHost } = client.options

  return {
    system: 'mongodb',
    // One connection is left for the request that stops an operation.
    poolSize: Math.max((maxPoolSize || DEFAULT_POOL_SIZE) - 1, 1),
    address: `mongodb://${srvHost ?? hosts.join(',')}/${namespaces.database().databaseName}`,
    dialect: noDialect('MongoDB'),
    operations: () => mongoOperations(namespaces),
    keys: keyStore(namespaces),
    inSchema: (database) => ({ keys: keyStore(namespaces, database) }),
    async connect() {
      await checkDeployment()
      return new MongoConnection(client)
    },
    createPool: (router) => scopedClient(client, router) as unknown as Client,
    classify,
    isCuredByRetry: (error) => error instanceof NeedsFreshStart,
    check(begin, locks) {
      checkBegin(begin)
      for (const step of locks) checkLock(step, begin.readOnly === true)
    },
    lock: lockTaker(namespaces),
    pipelinesLocks: true,
    takesObjectKeys: true,
    isolation: () => Promise.resolve('repeatable read'),
    async adjust(adjustment, send) {
      checkBegin({ deferConstraints: adjustment.deferConstraints })
      await perform(send, 'set limits', { adjustment, run: () => Promise.resolve() })
    },
  }
}

/** A `MongoClient` of any copy of MongoDB's driver, such as Mongoose's own. */
export interface MongoClientLike {
  /** The client's own `db` method. */
  db(name?: string): unknown
  /** The client's own `startSession` method. */
  startSession(): unknown
}

function checkArguments(client: Partial<MongoClientLike> | undefined, options: MongoDriverOptions): MongoClient {
  if (typeof client?.startSession !== 'function' || typeof client.db !== 'function' || !('options' in client)) {
    throw new InvalidOptionsError('mongoDriver() takes a MongoClient, such as new MongoClient(url).')
  }
  if (isScoped(client))
    throw new InvalidOptionsError('mongoDriver() was given txm.pool. Give it the client under that.')
  const { database, ...rest } = options ?? { options }
  const isName = database === undefined || (typeof database === 'string' && /^[^.\0]+$/.test(database))
  if (isName && Object.keys(rest).length === 0) return client as MongoClient
  throw new InvalidOptionsError('mongoDriver() has one option, database, which is the name of a database.')
}

function checkBegin(options: BeginOptions): void {
  const { isolation, settings, deferrable, deferConstraints, idleTimeoutMs, globalId } = options
  if (isolation === 'serializable') {
    refuse('serializable transactions', "Use 'repeatable read', and lock what a decision depends on with rowLock()")
  }
  if (settings && Object.keys(settings).length > 0) refuse('settings', "Put such values in each operation's filter")
  if (deferrable) refuse('deferrable transactions', 'Use readOnly alone: its snapshot never conflicts')
  if (deferConstraints) refuse('deferred constraints', 'Leave deferConstraints out, and order the writes instead')
  if (idleTimeoutMs !== undefined) refuse('idleTimeoutMs', 'Use timeoutMs')
  if (globalId !== undefined) refuse('two-phase commit with other databases', 'Use the outbox instead')
}

function refuse(what: string, alternative: string): never {
  throw new UnsupportedError(`MongoDB has no ${what}. ${alternative}.`)
}
