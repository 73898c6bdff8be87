import mysql, { type ConnectionOptions } from 'mysql2'
import { InvalidOptionsError, UnsupportedError, type TransactionManager } from 'txscope'
import type { Result, Statement } from 'txscope/driver'
import type { MysqlPool } from '../mysql-driver.js'
import { poolConfigOf } from '../pool-config.js'
import { ClientSettings } from './client-settings.js'
import { ScopedConnection } from './scoped-connection.js'
import { ScopedPool, type PoolParts } from './scoped-pool.js'

/** The exports of `mysql2`. */
export type MysqlModule = typeof mysql

/**
 * A stand-in for the `mysql2` module, for an ORM that opens its own connections. Its pools and connections send their
 * statements to the current scope, and outside one to the manager's pool. The address and credentials that the ORM
 * passes are not used; how it wants values decoded, and its time zone, hold for its own statements alone.
 *
 * @example
 * const dataSource = new DataSource({ type: 'mysql', driver: mysqlModule(txm), database, entities })
 * const sequelize = new Sequelize({ dialect: 'mysql', dialectModule: mysqlModule(txm), pool: { max: Infinity } })
 */
export function mysqlModule(txm: TransactionManager<MysqlPool>): MysqlModule {
  const parts = ScopedPool.partsOf((txm as Partial<typeof txm> | undefined)?.pool)
  if (!parts)
    throw new InvalidOptionsError('mysqlModule takes a transaction manager whose driver is mysqlDriver(pool).')

  const createConnection = (given?: Given): object => new OrmConnection(parts, checkOptions(given, parts))
  const createPool = (given?: Given): ScopedPool => new ScopedPool(parts, checkOptions(given, parts))
  const refuse = (): never => {
    throw new UnsupportedError(
      'A manager has one pool, so mysqlModule has no clusters or promise factories. Use a manager for each server, and txm.pool for promises.',
    )
  }
  return {
    ...mysql,
    createConnection,
    connect: createConnection,
    createPool,
    createPoolCluster: refuse,
    createConnectionPromise: refuse,
    createPoolPromise: refuse,
    createPoolClusterPromise: refuse,
  } as unknown as MysqlModule
}

type Given = ConnectionOptions | string

/** What an ORM takes for a connection of its own. It holds a real one only for a transaction outside any scope. */
class OrmConnection extends ScopedConnection {
  readonly #settings: ClientSettings

  constructor({ router, source, escaper }: PoolParts, options: ConnectionOptions) {
    const settings = new ClientSettings(options)
    super({ session: router.createSession(), config: { ...poolConfigOf(source).connectionConfig }, settings, escaper })
    this.#settings = settings
    process.nextTick(() => this.emit('connect'))
  }

  protected override async send(statement: Statement): Promise<Result> {
    return this.#settings.absorb(statement.sql) ? { rows: [], rowCount: 0 } : super.send(statement)
  }
}

/** An ORM leaves the name of its own database out of its SQL, so with another it would use the wrong tables. */
function checkOptions(given: Given | undefined, { source }: PoolParts): ConnectionOptions {
  const options = typeof given === 'string' ? { database: decodeURIComponent(new URL(given).pathname.slice(1)) } : given
  const { database } = poolConfigOf(source).connectionConfig
  if (!options?.database || options.database === database) return options ?? {}
  throw new InvalidOptionsError(
    `The ORM asks for the database "${options.database}", but the manager's pool is on ` +
      `${database ? `"${database}"` : 'none'}. Give both the same database.`,
  )
}
