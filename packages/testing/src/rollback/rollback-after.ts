import { AsyncLocalStorage } from 'node:async_hooks'
import { InvalidOptionsError, PropagationError, UnsupportedError, type TransactionManager } from 'txscope'
import {
  check,
  engineOf,
  optionErrors,
  MAX_TIMER_MS,
  type AttemptInfo,
  type Interceptor,
  type ManagerEngine,
} from 'txscope/driver'
import * as z from 'zod'
import { SavepointConnection } from './savepoint-connection.js'
import { SharedTransaction, testEndedError } from './shared-transaction.js'

/** Options of `rollbackAfter`. */
export interface RollbackOptions {
  /**
   * A limit in milliseconds on two waits: that of a statement behind another transaction that is open but idle, and
   * that of the test's end for scopes that are still running. Default: 4,000.
   */
  readonly waitTimeoutMs?: number | undefined
}

/** One call of `rollbackAfter`. */
interface Test {
  readonly shared: Promise<SharedTransaction>
  readonly scopes: Set<Promise<unknown>>
}

/** One manager's tests. */
interface Tests {
  current: Test | undefined
  /**
   * The attempts that the calling code is in, even if it is detached. It is set in all code that a test has started.
   */
  readonly lineage: AsyncLocalStorage<readonly AttemptInfo[]>
}

const rollbackOptions = z.strictObject(
  { waitTimeoutMs: z.number().positive().max(MAX_TIMER_MS).default(4_000) },
  optionErrors,
)

const testsByEngine = new WeakMap<ManagerEngine, Tests>()

/**
 * Runs a test, and then rolls back everything that went through the manager meanwhile. That includes work from other
 * async contexts, such as a request to a server in the same process. Resolves to what `fn` returns.
 *
 * Inside the test, each `txm.run` still commits or rolls back by itself and fires its hooks. But all of them share one
 * connection, so they run one after another.
 *
 * @throws `InvalidOptionsError` if an argument is bad, and `PropagationError` inside a scope.
 * @throws `UnsupportedError` if another call is running on this manager, if a statement of the test ended the real
 * transaction, or if the manager is not on PostgreSQL, MySQL or SQLite.
 *
 * @example
 * test('signs up', () => rollbackAfter(txm, async () => assert.ok(await signUp('ann@example.com'))))
 */
export async function rollbackAfter<T>(
  txm: TransactionManager,
  fn: () => T,
  options: RollbackOptions = {},
): Promise<Awaited<T>> {
  const engine = engineOf(txm)
  if (typeof fn !== 'function') throw new InvalidOptionsError('rollbackAfter() takes a manager, and then a function.')
  const { waitTimeoutMs } = check(rollbackOptions, options, 'rollbackAfter(): options')
  if (engine.router.scope()) {
    throw new PropagationError('rollbackAfter() was called inside a scope, whose work it cannot undo. Call it outside.')
  }
  const tests = testsOf(engine)
  if (tests.current) {
    throw new UnsupportedError(
      'rollbackAfter() is running on this manager already, and two tests cannot share one. ' +
        'Run them one after the other, or give each a manager of its own.',
    )
  }

  const test: Test = { shared: SharedTransaction.begin(engine.driver, waitTimeoutMs), scopes: new Set() }
  tests.current = test
  try {
    const shared = await test.shared
    try {
      return await tests.lineage.run([], async () => await fn())
    } finally {
      await scopesEnded(test, waitTimeoutMs)
      await shared.rollBack()
    }
  } finally {
    tests.current = undefined
  }
}

export function isRollingBack(engine: ManagerEngine): boolean {
  return testsByEngine.get(engine)?.current !== undefined
}

/** The interceptor stays for good, because what a test left running must not reach the database afterwards. */
function testsOf(engine: ManagerEngine): Tests {
  let tests = testsByEngine.get(engine)
  if (!tests) {
    tests = { current: undefined, lineage: new AsyncLocalStorage() }
    testsByEngine.set(engine, tests)
    engine.intercept(interceptorOf(tests))
  }
  return tests
}

function interceptorOf(tests: Tests): Interceptor {
  const { lineage } = tests
  return {
    scope(_, next) {
      const scopes = tests.current?.scopes
      if (!scopes) return next()
      const running = lineage.run(lineage.getStore() ?? [], next)
      scopes.add(running)
      return running.finally(() => scopes.delete(running))
    },
    attempt(attempt, next) {
      const outer = lineage.getStore()
      return outer ? lineage.run([...outer.filter(({ scope }) => scope.isOpen), attempt], next) : next()
    },
    async connect(attempt, next) {
      const attempts = lineage.getStore()
      if (tests.current) return new SavepointConnection(await tests.current.shared, attempt, attempts ?? [])
      if (attempts) throw testEndedError()
      return next()
    },
  }
}

/** Lets a scope that nobody awaited finish, such as a request's whose after-hooks outlast its response. */
async function scopesEnded({ scopes }: Test, timeoutMs: number): Promise<void> {
  let timer: NodeJS.Timeout | undefined
  const late = new Promise<'late'>((resolve) => {
    timer = setTimeout(resolve, timeoutMs, 'late')
  })
  while (scopes.size > 0) {
    const first = await Promise.race([Promise.allSettled(scopes), late])
    if (first === 'late') break
  }
  clearTimeout(timer)
}
