import { isAfter, spanOf, type Position } from '../locks/canonical-order.js'
import type { CheckedLock } from '../locks/check-locks.js'
import { footprintOf, type Footprint, type TenantOf } from '../locks/footprint.js'
import type { LockPlan } from '../locks/lock-plan.js'
import type { LockStep } from '../port/index.js'
import type { Unit } from './unit.js'

/** A plan that a scope has asked for. */
export interface Taken {
  readonly plan: LockPlan
  readonly unit: Unit
  readonly tenantOf: TenantOf
  /** Whether its tables mean the same at the start of the transaction, so that the next attempt could take it there. */
  readonly isLearnable: boolean
}

/** The locks that an attempt has asked for, and how far it has got in the canonical order. It sends nothing. */
export class HeldLocks {
  /** What the next attempt should take up front, once a lock that came out of order has failed. */
  missed: readonly CheckedLock[] | undefined
  readonly #taken: Taken[] = []
  #furthest: Position | undefined
  /** By resource, the modes that each unit keeps out. It is filled only when another transaction asks. */
  #index: Map<string, { readonly unit: Unit; excludes: number }[]> | undefined
  #indexed = 0

  /** Notes the plan as held, and returns those of its steps that would wait for something out of order. */
  add(taken: Taken): LockStep[] {
    const { plan } = taken
    const furthest = this.#furthest
    this.#taken.push(taken)
    for (const step of plan.steps) this.advanceTo(spanOf(step)[1])
    return furthest ? plan.steps.filter((step) => step.wait === 'wait' && !isAfter(spanOf(step)[0], furthest)) : []
  }

  /** Notes that something at `position` is held, so that waiting for anything up to there could deadlock. */
  advanceTo(position: Position): void {
    if (!this.#furthest || isAfter(position, this.#furthest)) this.#furthest = position
  }

  /** Has the next attempt take all that this one has waited for so far. */
  learnAll(): void {
    this.missed = this.#taken
      .filter(({ isLearnable }) => isLearnable)
      .flatMap(({ plan }) => plan.locks.filter((lock) => lock.wait === undefined))
  }

  /** Whether another transaction that wants `wanted` would wait for this one. */
  blocks(wanted: Footprint): boolean {
    if (wanted.size === 0) return false
    this.#updateIndex()
    for (const [resource, { modes }] of wanted) {
      if (this.#index?.get(resource)?.some(({ unit, excludes }) => excludes & modes && !unit.undoneBy)) return true
    }
    return false
  }

  /** Each plan is read once, however many transactions ask. */
  #updateIndex(): void {
    this.#index ??= new Map()
    for (const { plan, unit, tenantOf } of this.#taken.slice(this.#indexed)) {
      const held = plan.steps.filter(({ wait }) => wait !== 'skip locked')
      for (const [resource, { excludes }] of footprintOf(held, tenantOf)) {
        const holders = this.#index.get(resource)
        const last = holders?.at(-1)
        if (last?.unit === unit) last.excludes |= excludes
        else if (holders) holders.push({ unit, excludes })
        else this.#index.set(resource, [{ unit, excludes }])
      }
    }
    this.#indexed = this.#taken.length
  }
}
