import type { TransactionManager } from 'txscope'
import { rollbackAfter, type RollbackOptions } from './rollback/rollback-after.js'

/** What `test.extend` takes. */
export interface RollbackFixture {
  rollback: [(context: object, use: (value: undefined) => Promise<void>) => Promise<void>, { auto: true }]
}

/**
 * A vitest fixture that puts each test, with its `beforeEach` and `afterEach` hooks, under `rollbackAfter`.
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
