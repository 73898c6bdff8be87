import type { TransactionManager } from 'txscope'
import { rollbackAfter, type RollbackOptions } from './rollback/rollback-after.js'

/** What `test.extend` takes. */
export interface RollbackFixture {
  /** The fixture. It applies to every test by itself, so no test has to name it. */
  rollback: [(context: object, use: (value: undefined) => Promise<void>) => Promise<void>, { auto: true }]
}

/**
 * Creates a Vitest fixture that rolls back each test's database work, including that of its `beforeEach` and
 * `afterEach` hooks. It uses `rollbackAfter`, whose errors fail the test.
 *
 * @example
 * import { test as base } from 'vitest'
 * export const test = base.extend(rollbackFixture(txm))
 */
export function rollbackFixture(txm: TransactionManager, options?: RollbackOptions): RollbackFixture {
  return {
    // eslint-disable-next-line no-empty-pattern -- vitest reads a fixture's dependencies from this pattern.
    rollback: [({}, use) => rollbackAfter(txm, () => use(undefined), options), { auto: true }],
  }
}
