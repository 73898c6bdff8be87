import pg from 'pg'
import { InvalidOptionsError, type TransactionManager } from 'txscope'
import { postgresRouter } from './postgres-router.js'
import { SequelizeConnection } from './sequelize-connection.js'
import { SequelizeSetUp } from './sequelize-set-up.js'

/** The options that put a Sequelize on a manager's pool. */
export interface SequelizeOptions {
  readonly dialect: 'postgres'
  readonly dialectModule: object
  readonly pool: { readonly max: number }
}

/** What `scopedSequelize` needs of a Sequelize. */
interface Sequelize {
  readonly config: object
  addHook(name: 'afterPoolAcquire', hook: (connection: unknown, options: object) => void): unknown
}

interface Config {
  readonly dialectModule?: unknown
  readonly dialectModulePath?: unknown
  readonly native?: unknown
  readonly replication?: unknown
  readonly pool?: { readonly max?: unknown }
  readonly dialectOptions?: { readonly prependSearchPath?: unknown }
}

/**
 * Makes a Sequelize 6 whose statements go to the current scope. `create` passes `options` on to it, after its own.
 * Sequelize's connection options are not used, and closing it leaves your pool open.
 *
 * @example
 * const sequelize = scopedSequelize(txm, (options) => new Sequelize({ logging: false, ...options }))
 */
export function scopedSequelize<Instance extends Sequelize>(
  txm: TransactionManager<pg.Pool>,
  create: (options: SequelizeOptions) => Instance,
): Instance {
  const router = postgresRouter(txm, 'scopedSequelize()')
  if (typeof create !== 'function') throw refusal('takes a function that makes the Sequelize', USAGE)
  const setUp = new SequelizeSetUp(txm, router)
  const dialectModule = {
    types: pg.types,
    Client: class extends SequelizeConnection {
      constructor({ types }: { types: pg.CustomTypesConfig }) {
        super(router, setUp, types)
      }
    },
  }
  // Sequelize's pool holds nothing real. With a limit, scopes that wait for a connection or a lock would fill it, and
  // starve the scope that has what they wait for.
  const sequelize = create({ dialect: 'postgres', dialectModule, pool: { max: Infinity } })
  check(sequelize?.config ?? {}, dialectModule)
  sequelize.addHook('afterPoolAcquire', (connection, options) => {
    ;(connection as SequelizeConnection).lend('uuid' in options ? 'transaction' : 'statement')
  })
  return sequelize
}

const USAGE = 'Write scopedSequelize(txm, (options) => new Sequelize({ ...yours, ...options })).'

function check(config: Config, dialectModule: object): void {
  if (config.dialectModule !== dialectModule) throw refusal('got a Sequelize that was made without its options', USAGE)
  if (config.dialectModulePath || config.native) {
    throw refusal('cannot use dialectModulePath or native, which connect past the scope', 'Remove that option.')
  }
  if (config.pool?.max !== Infinity) {
    throw refusal("cannot use a limit on Sequelize's pool, where scopes would deadlock", 'Limit your pg.Pool instead.')
  }
  if (config.replication) {
    throw refusal('cannot use replication: a manager has one pool', 'Give the replicas a Sequelize of their own.')
  }
  if (config.dialectOptions?.prependSearchPath) {
    throw refusal(
      "cannot use prependSearchPath, which would stay on the pool's connections",
      'Give the scope settings: { search_path }, or the model a schema.',
    )
  }
}

function refusal(problem: string, remedy: string): InvalidOptionsError {
  return new InvalidOptionsError(`scopedSequelize() ${problem}. ${remedy}`)
}
