import type { Pool as CallbackPool } from 'mysql2'
import type { Pool as PromisePool } from 'mysql2/promise'
import type { Driver } from 'txscope/driver'
import { offerSequelizeBackend } from 'txscope/orm'
import { check, checkAdjustment } from './check.js'
import { checkOut } from './check-out.js'
import { classify } from './classify.js'
import { runRoutine } from './connection/routine.js'
import { createDialect } from './dialect.js'
import { keyStoreIn } from './key-store.js'
import { takeAdvisoryLocks } from './locks/advisory-locks.js'
import { takeRowLocks } from './locks/row-locks.js'
import { Names } from './names.js'
import { operations } from './operations.js'
import { callbackPoolOf, poolConfigOf } from './pool-config.js'
import { LastServer } from './pool/last-server.js'
import { ScopedPool } from './pool/scoped-pool.js'
import { replication } from './replication.js'
import { sequelizeBackend } from './stand-in/sequelize-backend.js'
import { TableShapes } from './tables/table-shapes.js'

/** A pool from `mysql2` or from `mysql2/promise`. */
export type MysqlPool = CallbackPool | PromisePool

/**
 * Creates the driver for MySQL, MariaDB or Galera, to pass to `createTransactionManager`. `txm.pool` then has the same
 * API as `pool`, with promises or with callbacks. txscope never ends your pool, so end it after `txm.close()`.
 *
 * @throws `InvalidOptionsError` if `pool` is not a mysql2 pool, or is a `txm.pool`.
 * @throws `UnsupportedError` if the pool has a `queryFormat`, or its mysql2 is too old. Use 3.25 or later.
 * @example
 * const txm = createTransactionManager({ driver: mysqlDriver(mysql.createPool(url)) })
 * await txm.run((tx) => tx.query('update accounts set balance = balance - ? where id = ?', [10, 1]))
 */
export function mysqlDriver<Pool extends MysqlPool>(pool: Pool): Driver<Pool> {
  const source = callbackPoolOf(pool)
  const { connectionLimit, connectionConfig } = poolConfigOf(source)
  const { host, port, socketPath, database } = connectionConfig
  const names = new Names(database)
  const shapes = new TableShapes()
  const lastServer = new LastServer(source)

  return {
    system: 'mysql',
    poolSize: connectionLimit || Infinity,
    dialect: createDialect(names, lastServer, shapes),
    keys: keyStoreIn(undefined, database),
    inSchema: (schema) => ({ keys: keyStoreIn(schema, database) }),
    replication,
    address: `mysql ${socketPath ?? `${host} ${port}`} ${database}`,
    // A failed statement does not keep the next one from running.
    pipelinesLocks: false,
    classify,
    check,

    operations,

    async connect(onLost) {
      const connection = await checkOut(source, names, onLost)
      lastServer.follow(connection.native, connection.server)
      return connection
    },

    createPool(router) {
      const scoped = new ScopedPool({ router, source, lastServer })
      return offerSequelizeBackend((source === pool ? scoped : scoped.promise()) as Pool, sequelizeBackend)
    },

    async lock(step, send) {
      check({}, [step])
      if (step.kind === 'row') return takeRowLocks(step, shapes, send)
      if (step.kind === 'advisory') await takeAdvisoryLocks(step, names, send)
      return []
    },

    async isolation(requested, send) {
      return requested ?? runRoutine(send, 'SELECT @@transaction_isolation', (transaction) => transaction.isolation())
    },

    async adjust(adjustment, send) {
      checkAdjustment(adjustment)
      await runRoutine(send, 'SET /* limits */', (transaction) => transaction.setLimits(adjustment))
    },

    async overlay(settings, send) {
      const remove = await runRoutine(send, 'SET /* settings */', (transaction) => transaction.overlay(settings))
      return (sendLater) => runRoutine(sendLater, 'SET /* settings */', remove)
    },
  }
}
