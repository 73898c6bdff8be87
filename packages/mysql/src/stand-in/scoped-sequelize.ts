import type { ConnectionOptions } from 'mysql2'
import { InvalidOptionsError, type TransactionManager } from 'txscope'
import type { MysqlPool } from '../mysql-driver.js'
import { ClientSettings } from '../pool/client-settings.js'
import { ScopedConnection } from '../pool/scoped-connection.js'
import { checkDatabase, poolPartsOf } from './pool-parts-of.js'
import { SequelizeSession } from './sequelize-session.js'

/** The options that put a Sequelize on a manager's pool. */
export interface SequelizeOptions {
  readonly dialect: 'mysql'
  readonly dialectModule: object
  readonly pool: { readonly max: number }
}

/** What `scopedSequelize` needs of a Sequelize. */
interface Sequelize {
  readonly config: object
  addHook(name: 'afterPoolAcquire', hook: (connection: unknown, options: object) => void): unknown
}

interface Config {
  readonly database?: string | null
  readonly dialectModule?: unknown
  readonly dialectModulePath?: unknown
  readonly replication?: unknown
  readonly pool?: { readonly max?: unknown }
}

const USAGE = 'Write scopedSequelize(txm, (options) => new Sequelize({ ...yours, ...options })).'

/**
 * Makes a Sequelize 6 whose statements go to the current scope. `create` passes `options` on to it, after its own.
 * Sequelize's address and credentials are not used, and closing it leaves your pool open.
 *
 * @example
 * const sequelize = scopedSequelize(txm, (options) => new Sequelize({ logging: false, ...options }))
 */
export function scopedSequelize<Instance extends Sequelize>(
  txm: TransactionManager<MysqlPool>,
  create: (options: SequelizeOptions) => Instance,
): Instance {
  const parts = poolPartsOf(txm, 'scopedSequelize()')
  if (typeof create !== 'function') throw refusal('takes a function that makes the Sequelize', USAGE)
  const sessions = new WeakMap<object, SequelizeSession>()
  const dialectModule = {
    createConnection(config: ConnectionOptions): ScopedConnection {
      const settings = new ClientSettings(config, { needsBackslashEscapes: true })
      const session = new SequelizeSession(txm, parts, settings)
      const connection = new ScopedConnection({ session, config, settings, lastServer: parts.lastServer })
      sessions.set(connection, session)
      process.nextTick(() => connection.emit('connect'))
      return connection
    },
  }
  // Sequelize's pool holds nothing real. With a limit, scopes that wait for a connection or a lock would fill it, and
  // starve the scope that has what they wait for.
  const sequelize = create({ dialect: 'mysql', dialectModule, pool: { max: Infinity } })
  const config: Config = sequelize?.config ?? {}
  check(config, dialectModule)
  checkDatabase(config.database, parts)
  sequelize.addHook('afterPoolAcquire', (connection, options) => {
    sessions.get(connection as object)?.lend('uuid' in options ? 'transaction' : 'statement')
  })
  return sequelize
}

function check(config: Config, dialectModule: object): void {
  if (config.dialectModule !== dialectModule) throw refusal('got a Sequelize that was made without its options', USAGE)
  if (config.dialectModulePath)
    throw refusal('cannot use dialectModulePath, which connects past the scope', 'Remove it.')
  if (config.pool?.max !== Infinity) {
    throw refusal(
      "cannot use a limit on Sequelize's pool, where scopes would deadlock",
      'Limit your mysql2 pool instead.',
    )
  }
  if (config.replication) {
    throw refusal('cannot use replication: a manager has one pool', 'Give the replicas a Sequelize of their own.')
  }
}

function refusal(problem: string, remedy: string): InvalidOptionsError {
  return new InvalidOptionsError(`scopedSequelize() ${problem}. ${remedy}`)
}
