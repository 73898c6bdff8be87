import type { LockedRow, LockStep, Row } from '../port/index.js'
import { inCanonicalOrder, type PlannedStep } from './canonical-order.js'
import type { CheckedLock } from './check-locks.js'

/** The steps that take some locks, and the way back from the steps' rows to those locks. */
export class LockPlan {
  /** The locks that the caller asked for, and gets rows for. */
  readonly locks: readonly CheckedLock[]
  /** Locks that an earlier attempt needed later on. They are taken too. */
  readonly learned: readonly CheckedLock[]
  readonly steps: readonly LockStep[]
  readonly #planned: readonly PlannedStep[]

  constructor(
    locks: readonly CheckedLock[],
    learned: readonly CheckedLock[] = [],
    planned = locks.length + learned.length > 0 ? inCanonicalOrder([...locks, ...learned]) : [],
  ) {
    this.locks = locks
    this.learned = learned
    this.#planned = planned
    this.steps = planned.map(({ step }) => step)
  }

  get isEmpty(): boolean {
    return this.locks.length === 0 && this.steps.length === 0
  }

  /** The table locks, and all the rest. */
  splitOffTables(): [LockPlan, LockPlan] {
    const part = (isTable: boolean): LockPlan =>
      new LockPlan(
        this.locks,
        this.learned,
        this.#planned.filter(({ step }) => (step.kind === 'table') === isTable),
      )
    return [part(true), part(false)]
  }

  /** Given each step's rows: each lock's rows, in the order of its keys, and each row once. */
  rowsByLock(results: readonly (readonly LockedRow[])[]): Row[][] {
    const byLock = new Map<CheckedLock, Row[]>()
    this.#planned.forEach(({ step, sources }, index) => {
      if (step.kind !== 'row') return
      const atPosition = new Array<Row[] | undefined>(step.keys.length)
      for (const { row, positions } of results[index] ?? []) {
        for (const position of positions) (atPosition[position] ??= []).push(row)
      }
      let position = 0
      for (const lock of sources) {
        const rows = new Set<Row>()
        for (const end = position + lock.keys.length; position < end; position++) {
          for (const row of atPosition[position] ?? []) rows.add(row)
        }
        byLock.set(lock, [...rows])
      }
    })
    return this.locks.map((lock) => byLock.get(lock) ?? [])
  }
}
