import { performance } from 'node:perf_hooks'
import { footprintOf, tableResource, type TenantOf } from '../locks/footprint.js'
import type { Gate, LockStep, RowLockStep } from '../port/index.js'

/** For how long after a lost race a table's scopes queue at the server. */
const CONTESTED_MS = 10_000
const MAX_TABLES = 1_000
const MAX_ROWS = 8

/** From this attempt on, a scope has its tables to itself: under serializable, different rows can conflict too. */
const ALONE_FROM = 2

/** Each attempt moves a table's rate of clashes by this much of the way. */
const SMOOTHING = 1 / 16
/** Above this rate, as on a table that is scanned whole, retries waste more than taking turns does. */
const ALONE_ABOVE = 0.25

/** What this process has seen of a table whose rows other processes want too. */
interface Contest {
  /** When a scope last lost a race for one of its rows, or its scopes began to run alone. */
  since: number
  /** How often the attempts that queued for their rows alone have clashed all the same. */
  clashRate: number
  /** Until when first attempts have the table to themselves as well. */
  aloneUntil: number
}

/**
 * Admission across processes. Above read committed, a scope that waits at the server for a row has its snapshot already,
 * and fails when it gets the row. Where that has just happened, scopes wait at gates before they begin.
 */
export class Gates {
  readonly #contests = new Map<string, Contest>()

  /** An attempt has found a declared row changed since its snapshot, which nobody in this process's queue can have done. */
  noteLostRace(locks: readonly LockStep[]): void {
    if (this.#contests.size >= MAX_TABLES) this.#contests.clear()
    for (const step of locks) {
      if (step.kind !== 'row') continue
      const contest = this.#contestOf(step) ?? { since: 0, clashRate: 0, aloneUntil: 0 }
      contest.since = performance.now()
      this.#contests.set(step.table.join('.'), contest)
    }
  }

  /** An attempt has passed `gates`, and has ended. */
  notePassage(locks: readonly LockStep[], gates: readonly Gate[], hasClashed: boolean): void {
    if (!gates.some(({ shared }) => shared)) return
    for (const step of locks) {
      const contest = step.kind === 'row' ? this.#contestOf(step) : undefined
      if (!contest) continue
      contest.clashRate += (Number(hasClashed) - contest.clashRate) * SMOOTHING
      if (contest.clashRate <= ALONE_ABOVE) continue
      contest.since = performance.now()
      contest.aloneUntil = contest.since + CONTESTED_MS
      contest.clashRate = 0
    }
  }

  /** The gates for attempt `number` of a scope with these locks, in the order that all processes share. */
  of(locks: readonly LockStep[], tenantOf: TenantOf, number: number): readonly Gate[] | undefined {
    if (this.#contests.size === 0 || !locks.every(isExclusiveWait)) return undefined
    const contests = locks.map((step) => this.#contestOf(step)).filter((contest) => contest !== undefined)
    if (contests.length === 0 || locks.reduce((rows, { keys }) => rows + keys.length, 0) > MAX_ROWS) return undefined

    const isAlone = number >= ALONE_FROM || contests.some(({ aloneUntil }) => performance.now() < aloneUntil)
    const tables = [...new Set(locks.map((step) => tableResource(step.table, tenantOf)))].sort()
    if (isAlone) return tables.map((name) => ({ name, shared: false }))
    const rows = [...footprintOf(locks, tenantOf).keys()].filter((name) => !tables.includes(name)).sort()
    return [...tables.map((name) => ({ name, shared: true })), ...rows.map((name) => ({ name, shared: false }))]
  }

  #contestOf({ table }: RowLockStep): Contest | undefined {
    const name = table.join('.')
    const contest = this.#contests.get(name)
    if (!contest || performance.now() - contest.since < CONTESTED_MS) return contest
    this.#contests.delete(name)
    return undefined
  }
}

function isExclusiveWait(step: LockStep): step is RowLockStep {
  return step.kind === 'row' && step.wait === 'wait' && (step.mode === 'update' || step.mode === 'no key update')
}
