import type { LockedRow, LockStep, Row } from '../port/index.js'
import { LockUnavailableError, PropagationError } from '../errors.js'
import type { Attempt } from '../scope/attempt.js'
import type { Scope } from '../scope/scope.js'
import type { Unit } from '../scope/unit.js'
import { isAfter, spanOf, type Position } from './canonical-order.js'
import { collide, footprintOf } from './footprint.js'
import type { LockPlan } from './lock-plan.js'

/** Takes an attempt's locks, and keeps it from waiting for one out of order. */
export class HeldLocks {
  readonly #attempt: Attempt
  readonly #taken: { readonly plan: LockPlan; readonly unit: Unit }[] = []
  #furthest: Position | undefined

  constructor(attempt: Attempt) {
    this.#attempt = attempt
  }

  /** Resolves to the rows of each of the plan's locks. */
  async take(scope: Scope, plan: LockPlan): Promise<Row[][]> {
    const { call, ancestors } = this.#attempt
    if (ancestors.length > 0) this.#refuseWaitForAncestor(scope, plan)
    this.#taken.push({ plan, unit: scope.unit })
    const furthest = this.#furthest
    for (const step of plan.steps) this.advanceTo(spanOf(step)[1])

    const take = (step: LockStep): Promise<readonly LockedRow[]> => {
      const isLate = furthest !== undefined && step.wait === 'wait' && !isAfter(spanOf(step)[0], furthest)
      return this.#takeStep(scope, step, isLate && this.#attempt.canRetry)
    }
    const results: (readonly LockedRow[])[] = []
    if (plan.steps.length > 1 && call.engine.driver.pipelinesLocks) {
      // Only the first failure is a cause. The later steps failed because of it.
      for (const settled of await Promise.allSettled(plan.steps.map(take))) results.push(unwrap(settled))
    } else {
      for (const step of plan.steps) results.push(await take(step))
    }

    const locked = plan.rowsByLock(results)
    for (const [index, lock] of plan.locks.entries()) {
      const decode = lock.kind === 'row' && lock.decode
      if (decode) locked[index] = [...(await scope.enter(() => decode(locked[index] as Row[])))] as Row[]
    }
    return locked
  }

  /** Notes that something at `position` is held, so that waiting for anything up to there could deadlock. */
  advanceTo(position: Position): void {
    if (!this.#furthest || isAfter(position, this.#furthest)) this.#furthest = position
  }

  async #takeStep(scope: Scope, step: LockStep, tryOnly: boolean): Promise<readonly LockedRow[]> {
    const attempt = this.#attempt
    const { engine } = attempt.call
    try {
      return await engine.driver.lock(tryOnly ? { ...step, wait: 'nowait' } : step, (statement) =>
        scope.send(statement),
      )
    } catch (cause) {
      if (engine.classify(cause) !== 'lock-unavailable') throw cause
      const error = cause instanceof LockUnavailableError ? cause : new LockUnavailableError(describe(step), { cause })
      attempt.observe(error)
      if (tryOnly) this.#retryWithAllUpFront(error)
      throw error
    }
  }

  #retryWithAllUpFront(cause: unknown): void {
    const { call } = this.#attempt
    const seen = this.#taken.flatMap(({ plan }) => (plan.locks === call.options.locks ? [] : plan.locks))
    call.learn(seen.filter((lock) => lock.wait === undefined))
    this.#attempt.noteConflict(cause)
  }

  #refuseWaitForAncestor(scope: Scope, plan: LockPlan): void {
    const wanted = footprintOf(plan.steps.filter(({ wait }) => wait === 'wait'))
    const holder = this.#attempt.ancestors.find(({ root, locks }) => {
      const held = locks.#taken.filter(({ unit }) => !unit.undoneBy).flatMap(({ plan }) => plan.steps)
      return root.isOpen && collide(wanted, footprintOf(held.filter(({ wait }) => wait !== 'skip locked')))
    })
    if (!holder) return
    throw new PropagationError(
      `Scope "${scope.name}" would wait for a lock that "${holder.name}" holds, while "${holder.name}" waits for it. ` +
        'Join that scope, or move this work to afterCommit.',
    )
  }
}

function unwrap<T>(result: PromiseSettledResult<T>): T {
  if (result.status === 'rejected') throw result.reason
  return result.value
}

function describe(step: LockStep): string {
  if (step.kind === 'advisory') return 'an advisory lock'
  return `${step.kind === 'row' ? 'a lock on rows of' : 'a lock on the table'} "${step.table.join('.')}"`
}
