import { InvalidOptionsError } from '../errors.js'
import type { Driver, Interceptor, Result, Router, Statement, StoredFormat } from '../port/index.js'
import type { TransactionManager } from './transaction-manager.js'

/** The parts of a manager that ORM adapters, patterns and instruments build on. Get it with {@link engineOf}. */
export interface ManagerEngine<Pool = unknown> {
  /** The driver that the manager was created with. */
  readonly driver: Driver<Pool>
  /** Sends statements to the current scope. `txm.pool` is built on it. */
  readonly router: Router
  /** The router that `txm.readPool` is built on. If the manager has no replicas, it is `router`. */
  readonly readRouter: Router
  /** The manager's `schema` option. If it is set, put it in front of the names of txscope's own tables. */
  readonly schema: string | undefined
  /**
   * Runs a statement on one of txscope's own tables, like `router.execute`. If the manager has a `schema`, it works
   * whatever role the scope has taken. In a scope, a statement with `isBuffered` may be answered at once, and its error
   * then fails the scope.
   *
   * @throws `StoredFormatError` if a table is missing or forbidden.
   */
  executeOwn(this: void, format: StoredFormat, statement: Statement): Promise<Result>
  /** Adds an interceptor, and returns the function that removes it. */
  intercept(this: void, interceptor: Interceptor): () => void
  /**
   * Creates or upgrades a format's tables, on a connection of its own. Any number of processes may call it at once.
   *
   * @throws `StoredFormatError` if the tables are in a newer format.
   */
  migrate(this: void, format: StoredFormat): Promise<void>
  /**
   * Checks that a format's tables are at its current version. It asks the database through the current scope, and
   * remembers a good answer.
   *
   * @throws `StoredFormatError` if the tables are missing, older or newer.
   */
  checkFormat(this: void, format: StoredFormat): Promise<void>
}

/**
 * A property, not a WeakMap, so that a proxy or copy of a manager still has it. The symbol is shared, because a manager
 * can outlive a reload of txscope. Raise its number in a release that adds to `ManagerEngine` or to what that leads to.
 */
const ENGINE = Symbol.for('txscope.engine.3')

/**
 * Returns the inner parts of a manager, for code that extends txscope. An application does not need them.
 *
 * @throws `InvalidOptionsError` if `manager` is not a manager, or was made by an incompatible copy of txscope.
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
