import { InvalidOptionsError } from '../errors.js'
import type { Driver, Interceptor, Result, Router, Statement, StoredFormat } from '../port/index.js'
import type { TransactionManager } from './transaction-manager.js'

/** What an adapter, a pattern or an instrument needs of a manager. */
export interface ManagerEngine<Pool = unknown> {
  readonly driver: Driver<Pool>
  readonly router: Router
  /** What `txm.readPool` sits on. With no replicas it is `router`. */
  readonly readRouter: Router
  /** The manager's `schema`, which the names of txscope's own tables must have in front. */
  readonly schema: string | undefined
  /**
   * Runs a statement on a format's tables, like `router.execute`. With a `schema` it does so whatever the scope's role.
   * A table that is missing or forbidden is a `StoredFormatError` that names the cause. In a scope, a statement that
   * `isBuffered` is answered at once, and that error then fails the scope.
   */
  executeOwn(this: void, format: StoredFormat, statement: Statement): Promise<Result>
  /** Adds an interceptor, and returns the function that removes it. */
  intercept(this: void, interceptor: Interceptor): () => void
  /** Creates or upgrades a format's tables, on a connection of its own. Any number of processes may call it at once. */
  migrate(this: void, format: StoredFormat): Promise<void>
  /**
   * Rejects with `StoredFormatError` unless the tables are at the format's current version. It asks through the current
   * scope, and only until it has once seen that.
   */
  checkFormat(this: void, format: StoredFormat): Promise<void>
}

/**
 * A property, not a WeakMap, so that a proxy or copy of a manager still has it. The symbol is shared, because a manager
 * can outlive a reload of txscope. Raise its number in a release that adds to `ManagerEngine` or to what that leads to.
 */
const ENGINE = Symbol.for('txscope.engine.2')

/**
 * The way below a manager's own members.
 *
 * @example
 * const stop = engineOf(txm).intercept({ beforeCommit: (attempt) => console.log(attempt.name) })
 */
export function engineOf<Pool>(manager: TransactionManager<Pool>): ManagerEngine<Pool> {
  const engine = (manager as { [ENGINE]?: ManagerEngine<Pool> } | undefined)?.[ENGINE]
  if (engine) return engine
  throw new InvalidOptionsError(
    'Expected a manager from createTransactionManager(). If this is one, two copies of txscope are installed: keep one.',
  )
}

export function attachEngine<Manager extends object>(manager: Manager, engine: ManagerEngine): Manager {
  return Object.assign(manager, { [ENGINE]: engine })
}
