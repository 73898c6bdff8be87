import type { IdempotencyKeys } from '../idempotency/idempotency-keys.js'
import type { LockPlan } from '../locks/lock-plan.js'
import { noOptions, type CheckedOptions } from '../options/check-options.js'
import type { Scope } from '../transaction/scope.js'
import { takeLocks, type Locker } from '../transaction/take-locks.js'

export interface PerformParts {
  readonly driver: Locker
  readonly keys: IdempotencyKeys
}

/**
 * What every scope in a transaction does, outermost or not: claims its key, takes its locks and calls its function.
 * Call it in the scope's context, so that a lazy query which `body` returns runs there too.
 */
export async function perform<T>(
  parts: PerformParts,
  scope: Scope,
  plan: LockPlan,
  { idempotencyKey: key, maxResultBytes }: Pick<CheckedOptions, 'idempotencyKey' | 'maxResultBytes'>,
  body: (scope: Scope) => T,
): Promise<Awaited<T>> {
  const { driver, keys } = parts
  if (typeof key === 'object') {
    // Table locks take no snapshot, and the claim does.
    const [tables, rest] = plan.splitOffTables()
    if (!tables.isEmpty) await takeLocks(driver, scope, tables)
    return keys.once(scope, key, maxResultBytes, () => perform(parts, scope, rest, noOptions, body))
  }
  if (key) await keys.wantGenerated(scope)
  if (!plan.isEmpty) scope.locked = await takeLocks(driver, scope, plan)

  scope.assertOpen('its function')
  if (scope === scope.root) scope.attempt.advance('running')
  return await body(scope)
}
