import { checkFunction } from '../check.js'
import { purgeKeys } from '../idempotency/purge-keys.js'
import { checkOptions, noOptions } from '../options/check-options.js'
import type { Send } from '../port/index.js'
import { migrate, type Migrator } from '../storage/migrate.js'
import { transactional } from './decorator.js'
import { attachEngine } from './engine-of.js'
import { createEngine } from './engine.js'
import { checkManagerOptions, type ManagerOptions } from './manager-options.js'
import type { TransactionManager } from './transaction-manager.js'
import { wrap, type AnyFunction } from './wrap.js'

/**
 * Creates the transaction manager of one database. Create it once and share it. Queries that go through `txm.pool`, or
 * through an ORM that is connected to the manager, join the transaction of the `txm.run` around them.
 *
 * @throws `InvalidOptionsError` if an option is unknown or has a bad value.
 * @throws `UnsupportedError` if the database cannot have the `replicas` or the `schema` that you give.
 * @example
 * const txm = createTransactionManager({ driver: pgDriver(new pg.Pool()) })
 * await txm.run(async () => {
 *   await txm.pool.query('insert into orders (id) values (1)')
 *   await txm.pool.query('insert into order_lines (order_id) values (1)')
 * })
 */
export function createTransactionManager<Pool>(options: ManagerOptions<Pool>): TransactionManager<Pool> {
  const engine = createEngine(checkManagerOptions(options))
  const { runner, router, readRouter, context, interceptors, events, tables, formats, lifetime, classify } = engine
  const { driver } = options
  const migrator: Migrator = { formats, classify, connect: () => router.connect() }

  const run = (first: unknown, second?: AnyFunction): Promise<unknown> => {
    if (second === undefined) return runner.run(noOptions, first as AnyFunction)
    try {
      return runner.run(checkOptions(first), second)
    } catch (error) {
      return Promise.reject(error)
    }
  }

  const sendOwn: Send = (statement) => {
    const { scope } = context
    return scope ? tables.within((part) => scope.execute(part))(statement) : router.execute(statement)
  }

  const pool = driver.createPool(router)
  const manager: TransactionManager<Pool> = {
    pool,
    readPool: readRouter === router ? pool : driver.createPool(readRouter),
    run: run as TransactionManager['run'],
    wrap: ((first: unknown, second?: AnyFunction) =>
      second === undefined
        ? wrap(runner, undefined, first as AnyFunction)
        : wrap(runner, first, second)) as TransactionManager['wrap'],
    transactional: (scopeOptions) => transactional(runner, scopeOptions),
    begin: (async (scopeOptions: unknown) =>
      await runner.begin(checkOptions(scopeOptions))) as TransactionManager['begin'],
    current: () => runner.current(),
    afterCommit: (fn) => runner.afterCommit(fn),
    detach(fn) {
      checkFunction(fn, 'txm.detach()')
      return context.detach(fn)
    },
    classify,
    on: events.on.bind(events),
    migrate: () => migrate(migrator, tables.locate(tables.keys.format)),
    purgeKeys: (purgeOptions) =>
      purgeKeys(tables, formats, (statement) => router.executeOutside(statement), purgeOptions),
    close: () => lifetime.close(),
  }
  return attachEngine(manager, {
    driver,
    router,
    readRouter,
    schema: tables.schema,
    executeOwn(format, statement) {
      const { scope } = context
      const explain = (error: unknown): unknown => formats.explain(tables.locate(format), error, scope?.settings)
      const mayBuffer = statement.isBuffered && scope && !scope.refusesWrites
      const send = mayBuffer ? tables.within((part) => scope.sendOrBuffer(part, explain)) : sendOwn
      return send(statement).catch((error: unknown) => {
        throw explain(error)
      })
    },
    intercept: (interceptor) => interceptors.add(interceptor),
    migrate: (format) => migrate(migrator, tables.locate(format)),
    checkFormat: (format) => formats.check(tables.locate(format), sendOwn, context.scope?.settings),
  })
}
