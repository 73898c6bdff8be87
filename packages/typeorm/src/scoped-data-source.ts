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
 * Creates a TypeORM data source whose calls join the transaction of the `txm.run` call (the scope) that they are made
 * in. Create it once: `create` gets the options that connect it to the manager, and adds your own, such as `entities`.
 * Then call `initialize()` as usual.
 *
 * In a scope or outside one, `save()` rejects with `VersionConflictError` if an entity's `@VersionColumn` is out of
 * date.
 *
 * @throws `InvalidOptionsError` if `txm` is not a manager, or if `create` does not return a new data source with the
 * `type`, `driver` and `database` that it was given.
 * @throws `UnsupportedError` if an option cannot take effect, such as `enableWAL`, if TypeORM is of an unknown version,
 * or if the manager is not on PostgreSQL, MySQL or SQLite.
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
