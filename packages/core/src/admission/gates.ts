import { performance } from 'node:perf_hooks'
import { footprintOf, type TenantOf } from '../locks/footprint.js'
import type { Gate, LockStep, RowLockStep } from '../port/index.js'

/** For how long after a lost race a table's scopes queue at the server. */
const CONTESTED_MS = 10_000
const MAX_TABLES = 1_000
const MAX_ROWS = 8

/** From this attempt on, a scope has its tables to itself: under serializable, different rows can conflict too. */
const ALONE_FROM = 2

/**
 * Admission across processes. Above read committed, a scope that waits at the server for a row has its snapshot already,
 * and fails when it gets the row. Where that has just happened, scopes wait at gates before they begin.
 */
export class Gates {
  /** When a scope last lost a race for one of a table's rows. */
  readonly #lostAt = new Map<string, number>()

  /** An attempt has found a declared row changed since its snapshot, which nobody in this process's queue can have done. */
  noteLostRace(locks: readonly LockStep[]): void {
    if (this.#lostAt.size >= MAX_TABLES) this.#lostAt.clear()
    for (const step of locks) if (step.kind === 'row') this.#lostAt.set(step.table.join('.'), performance.now())
  }

  /** The gates for attempt `number` of a scope with these locks, in the order that all processes share. */
  of(locks: readonly LockStep[], tenantOf: TenantOf, number: number): readonly Gate[] | undefined {
    if (this.#lostAt.size === 0 || !locks.every(isExclusiveWait)) return undefined
    if (!locks.some(({ table }) => this.#isContested(table.join('.')))) return undefined
    if (locks.reduce((rows, { keys }) => rows + keys.length, 0) > MAX_ROWS) return undefined

    const names = [...footprintOf(locks, tenantOf).keys()].sort()
    const isAlone = number >= ALONE_FROM
    const tables = names.filter((name) => name.startsWith('table ')).map((name) => ({ name, shared: !isAlone }))
    const rows = names.filter((name) => name.startsWith('row ')).map((name) => ({ name, shared: false }))
    return isAlone ? tables : [...tables, ...rows]
  }

  #isContested(table: string): boolean {
    const lostAt = this.#lostAt.get(table)
    if (lostAt === undefined) return false
    if (performance.now() - lostAt < CONTESTED_MS) return true
    this.#lostAt.delete(table)
    return false
  }
}

function isExclusiveWait(step: LockStep): step is RowLockStep {
  return step.kind === 'row' && step.wait === 'wait' && (step.mode === 'update' || step.mode === 'no key update')
}
