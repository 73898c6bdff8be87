import { withCallers } from '../callers.js'
import {
  InvalidOptionsError,
  LockUnavailableError,
  PropagationError,
  RowNotFoundError,
  UnsupportedError,
} from '../errors.js'
import { isObjectKey, type CheckedLock } from '../locks/check-locks.js'
import { footprintOf, tenantsUnder, type TenantOf } from '../locks/footprint.js'
import type { LockPlan } from '../locks/lock-plan.js'
import { NO_LOCKS_ON_REPLICA } from '../options/check-options.js'
import type { Driver, LockedRow, LockStep, Row, Send } from '../port/index.js'
import { HELPER } from './client.js'
import type { Scope } from './scope.js'

export type Locker = Pick<Driver, 'lock' | 'pipelinesLocks' | 'takesObjectKeys' | 'tenantOf'>

/**
 * Takes a plan's locks for a scope, and resolves to the rows of each. A step that is out of order does not wait, which
 * could deadlock: if it fails, the next attempt takes it up front.
 */
export async function takeLocks(driver: Locker, scope: Scope, plan: LockPlan): Promise<Row[][]> {
  const { attempt, conflicts, unit, ancestors } = scope
  const { locks } = attempt
  if (attempt.replica) throw new UnsupportedError(`Scope "${scope.name}" may run on a replica. ${NO_LOCKS_ON_REPLICA}`)
  if (!driver.takesObjectKeys) plan.steps.forEach(refuseObjectKeys)
  const tenantOf = tenantsUnder(driver, scope.settings)
  if (ancestors.length > 0) refuseWaitForAncestor(scope, plan, tenantOf)
  const isLearnable = !scope.hasOwnSettings
  const late = locks.add({ plan, unit, tenantOf, isLearnable })
  const tries = conflicts.canRetry && isLearnable ? late : []
  const send: Send = (statement) => scope.send(statement, HELPER)
  const take = (step: LockStep): Promise<readonly LockedRow[]> =>
    driver.lock(tries.includes(step) ? { ...step, wait: 'nowait' } : step, send)

  const started = plan.steps.length > 1 && driver.pipelinesLocks ? plan.steps.map((step) => startAhead(take, step)) : []
  const results: (readonly LockedRow[])[] = []
  for (const [index, step] of plan.steps.entries()) {
    try {
      results.push(await (started[index] ?? take(step)))
    } catch (cause) {
      if (started.length > 0) await Promise.allSettled(started)
      if (conflicts.classify(cause) !== 'lock-unavailable') throw withCallers(cause)
      const error = cause instanceof LockUnavailableError ? cause : new LockUnavailableError(describe(step), { cause })
      conflicts.observe(error)
      if (tries.includes(step)) {
        locks.learnAll()
        conflicts.note(error)
      }
      throw withCallers(error)
    }
  }

  const locked = plan.rowsByLock(results)
  for (const [index, lock] of plan.locks.entries()) {
    if (lock.kind === 'row' && lock.decode) locked[index] = await decodeRows(scope, lock, locked[index] as Row[])
  }
  return locked
}

/** Only the first failure is a cause, and is awaited. The later steps fail because of it. */
function startAhead<T>(take: (step: LockStep) => Promise<T>, step: LockStep): Promise<T> {
  const taking = new Promise<T>((resolve) => resolve(take(step)))
  taking.catch(() => {})
  return taking
}

async function decodeRows(scope: Scope, lock: Extract<CheckedLock, { kind: 'row' }>, rows: Row[]): Promise<Row[]> {
  const distinct = lock.required ? [...new Set(rows)] : rows
  const decoded = [...((await scope.enter(() => lock.decode?.(distinct))) ?? [])] as Row[]
  if (!lock.required) return decoded
  // An ORM's plugin may filter rows out, and nobody could tell which.
  if (decoded.length !== distinct.length) throw new RowNotFoundError(lock.table.join('.'), lock.columns)
  const byRow = new Map(distinct.map((row, index) => [row, decoded[index] as Row]))
  return rows.map((row) => byRow.get(row) as Row)
}

function refuseObjectKeys(step: LockStep): void {
  if (step.kind !== 'row' || !step.keys.some((key) => key.some(isObjectKey))) return
  throw new InvalidOptionsError(
    `A key for "${step.table.join('.')}" is another database's identifier. Give it as a string or a Uint8Array.`,
  )
}

function refuseWaitForAncestor({ name, ancestors }: Scope, plan: LockPlan, tenantOf: TenantOf): void {
  const wanted = footprintOf(
    plan.steps.filter(({ wait }) => wait === 'wait'),
    tenantOf,
  )
  const holder = ancestors.find(({ isOpen, attempt: { locks } }) => isOpen && locks.blocks(wanted))
  if (!holder) return
  throw new PropagationError(
    `Scope "${name}" would wait for a lock that "${holder.name}" holds, while "${holder.name}" waits for it. ` +
      'Join that scope, or move this work to afterCommit.',
  )
}

function describe(step: LockStep): string {
  if (step.kind === 'advisory') return 'an advisory lock'
  return `${step.kind === 'row' ? 'a lock on rows of' : 'a lock on the table'} "${step.table.join('.')}"`
}
