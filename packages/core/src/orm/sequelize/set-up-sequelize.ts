import { engineOf } from '../../driver/index.js'
import { UnsupportedError, type TransactionManager } from '../../index.js'
import { warnIfNoReplicas } from '../warn-if-no-replicas.js'
import type { SequelizeBackend } from './backend.js'
import { register } from './managers.js'
import { sequelizeRefusal } from './refusals.js'
import type { Sequelize } from './shapes.js'
import { warnOfIsolationLevel } from './warnings.js'
import { watchQueries, watchTransactions } from './watch-calls.js'
import { missingMember, watchModel } from './watch-model.js'

const USAGE = 'Write scopedSequelize(txm, (options) => new Sequelize({ ...yours, ...options })).'

/**
 * Creates a Sequelize with `create`, checks it, and makes it follow scopes. Each package's `scopedSequelize` calls it.
 *
 * @throws `InvalidOptionsError` if the Sequelize lacks the backend's options, or has some that would bypass the
 * manager.
 * @throws `UnsupportedError` if Sequelize is not version 6.
 */
export function setUpSequelize<Options extends { readonly dialectModule: object }, Client>(
  txm: TransactionManager,
  backend: SequelizeBackend<Options>,
  create: (options: Options & { readonly pool: { readonly max: number } }) => Client,
): Client {
  if (typeof create !== 'function') throw sequelizeRefusal('takes a function that makes the Sequelize', USAGE)
  // Sequelize's pool holds nothing real. With a limit, scopes that wait for a connection or a lock would fill it, and
  // starve the scope that has what they wait for.
  const client = construct(() => create({ ...backend.options, pool: { max: Infinity } }))
  const sequelize = client as Sequelize
  checkOptions(sequelize?.config ?? {}, backend)
  checkMembers(sequelize)
  backend.check(sequelize.config, sequelize.options)
  warnOfIsolationLevel(sequelize)
  if (sequelize.config.replication) warnIfNoReplicas(txm, 'Sequelize')

  register(sequelize, txm)
  watchQueries(sequelize)
  watchTransactions(sequelize, engineOf(txm).router)
  for (const model of Object.values(sequelize.models)) watchModel(model)
  sequelize.addHook('afterDefine', watchModel)
  sequelize.addHook('afterPoolAcquire', (connection: { queryType?: string }, options: object) => {
    // With `replication` Sequelize has two pools, and marks each connection with the one that it is from.
    backend.lend?.(connection, 'uuid' in options ? 'transaction' : 'statement', connection.queryType === 'read')
  })
  return client
}

function construct<Client>(create: () => Client): Client {
  let client: Client
  try {
    client = create()
  } catch (error) {
    // Sequelize 7 refuses the option in its constructor, with a plain Error, so nothing else tells which version it is.
    if (error instanceof Error && error.message.includes('"dialectModule"')) throw unsupportedVersion('7', error)
    throw error
  }
  const version = (client as { constructor?: { version?: unknown } } | undefined)?.constructor?.version
  if (typeof version === 'string' && !version.startsWith('6.')) throw unsupportedVersion(version)
  return client
}

function checkOptions(config: Sequelize['config'], { options }: SequelizeBackend): void {
  if (config.dialectModule !== options.dialectModule) {
    throw sequelizeRefusal('got a Sequelize that was made without its options', USAGE)
  }
  if (config.dialectModulePath || config.native) {
    throw sequelizeRefusal(
      'cannot use dialectModulePath or native, which connect past the scope',
      'Remove that option.',
    )
  }
  if ((config.pool as { max?: unknown } | undefined)?.max !== Infinity) {
    throw sequelizeRefusal(
      "cannot use a limit on Sequelize's pool, where scopes would deadlock",
      "Limit the pool of the manager's driver instead.",
    )
  }
}

function checkMembers(sequelize: Sequelize): void {
  const missing = missingMember(sequelize.Sequelize?.Model)
  if (missing === undefined) return
  throw new UnsupportedError(
    `scopedSequelize() needs Model.${missing}, which this version of Sequelize does not have. Use sequelize 6.37.`,
  )
}

function unsupportedVersion(version: string, cause?: Error): UnsupportedError {
  return new UnsupportedError(
    `scopedSequelize() does not work with Sequelize ${version}. Use the package sequelize, version 6.37.`,
    cause && { cause },
  )
}
