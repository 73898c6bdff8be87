import { keysOf } from '../idempotency/attempt-keys.js'
import type { LockPlan } from '../locks/lock-plan.js'
import type { IdempotencyKey } from '../options/options.js'
import type { Transaction } from '../transaction.js'
import type { Scope } from './scope.js'

/**
 * What every scope in a transaction does, outermost or not: claims its key, takes its locks and calls its function.
 * Call it in the scope's context, so that a lazy query which `fn` returns runs there too.
 */
export async function perform<T>(
  scope: Scope,
  plan: LockPlan,
  key: IdempotencyKey | boolean | undefined,
  fn: (tx: Transaction) => T,
): Promise<Awaited<T>> {
  const { attempt } = scope
  if (typeof key === 'object') {
    // Table locks take no snapshot, and the claim does.
    const [tables, rest] = plan.splitOffTables()
    await attempt.locks.take(scope, tables)
    return keysOf(attempt).once(scope, key, () => perform(scope, rest, undefined, fn))
  }
  if (key) await keysOf(attempt).wantGenerated(scope)
  if (!plan.isEmpty) scope.locked = await attempt.locks.take(scope, plan)

  scope.assertOpen('its function')
  attempt.hasStarted = true
  return await fn(scope.handle)
}
