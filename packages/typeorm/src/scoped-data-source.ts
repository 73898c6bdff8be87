import { InvalidOptionsError, type TransactionManager } from 'txscope'
import { engineOf } from 'txscope/driver'
import { warnIfNoReplicas } from 'txscope/orm'
import type { DataSource } from 'typeorm'
import { adaptSource } from './client/adapt-source.js'
import { checkSource, warnOfIsolation } from './client/check-source.js'
import { followAttempts } from './client/follow-attempts.js'
import { attachSetup, type Setup } from './client/setup.js'
import { systemOf } from './systems/system-of.js'
import type { ScopedDataSourceOptions } from './systems/system.js'

/**
 * Makes a data source whose calls run in the current scope, as they would in TypeORM's own transaction. `create` gets
 * the options that connect it to the manager, and adds its own. In a scope or outside one, `save()` of an entity whose
 * `@VersionColumn` is out of date is a `VersionConflictError`.
 *
 * @example
 * const source = scopedDataSource(txm, (options) => new DataSource({ ...options, entities: [Account] }))
 * await source.initialize()
 * await txm.run(() => source.getRepository(Account).increment({ id }, 'balance', 10))
 */
export function scopedDataSource<Source extends Pick<DataSource, 'isInitialized'>>(
  txm: TransactionManager,
  create: (options: ScopedDataSourceOptions) => Source,
): Source {
  const { router } = engineOf(txm)
  if (typeof create !== 'function') {
    throw new InvalidOptionsError(
      'scopedDataSource() takes a function, not a data source: (options) => new DataSource({ ...options, entities }).',
    )
  }
  const system = systemOf(txm)
  const created = create({ ...system.options })
  const source = created as unknown as DataSource
  checkSource(source, system)
  warnOfIsolation(source, system)
  if ((source.options as { replication?: unknown }).replication) warnIfNoReplicas(txm, 'TypeORM')

  const setup: Setup = { txm, router, source, system }
  system.adapt?.(source)
  adaptSource(setup)
  attachSetup(setup)
  followAttempts(txm)
  return created
}
