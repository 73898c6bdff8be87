import { checkFunction } from './check.js'
import { transactional } from './decorator.js'
import { attachEngine } from './driver/engine-of.js'
import { Engine } from './engine.js'
import { purgeKeys } from './idempotency/purge-keys.js'
import { begin } from './manual-transaction.js'
import { checkOptions, noOptions } from './options/check-options.js'
import { checkManagerOptions, type ManagerOptions } from './options/manager-options.js'
import { migrate } from './storage/migrate.js'
import type { TransactionManager } from './transaction-manager.js'
import { wrap, type AnyFunction } from './wrap.js'

/**
 * Makes the manager of one database. Make it once, and share it.
 *
 * @example
 * const txm = createTransactionManager({ driver: pgDriver(new pg.Pool()) })
 */
export function createTransactionManager<Pool>(options: ManagerOptions<Pool>): TransactionManager<Pool> {
  const engine = new Engine(checkManagerOptions(options))
  const { context, driver } = engine

  const run = (first: unknown, second?: AnyFunction): Promise<unknown> => {
    if (second === undefined) return engine.run(noOptions, first as AnyFunction)
    try {
      return engine.run(checkOptions(first), second)
    } catch (error) {
      return Promise.reject(error)
    }
  }

  const manager: TransactionManager<Pool> = {
    pool: options.driver.createPool(engine.router),
    run: run as TransactionManager['run'],
    wrap: ((first: unknown, second?: AnyFunction) =>
      second === undefined
        ? wrap(engine, undefined, first as AnyFunction)
        : wrap(engine, first, second)) as TransactionManager['wrap'],
    transactional: (scopeOptions) => transactional(engine, scopeOptions),
    begin: ((scopeOptions: unknown) => begin(engine, scopeOptions)) as TransactionManager['begin'],
    current: () => (context.scope?.isOpen ? context.scope.handle : undefined),
    afterCommit: (fn) => engine.afterCommit(fn),
    detach: (fn) => (checkFunction(fn, 'txm.detach()'), context.detach(fn)),
    classify: (error) => engine.classify(error),
    on: engine.events.on.bind(engine.events),
    migrate: () => migrate(engine, driver.keys.format),
    purgeKeys: (purgeOptions) => purgeKeys(engine, purgeOptions),
    close: () => engine.lifetime.close(),
  }
  return attachEngine(manager, engine)
}
