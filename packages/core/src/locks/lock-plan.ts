import { describeKey, InvalidOptionsError, RowNotFoundError } from '../errors.js'
import type { LockedRow, LockStep, Row, RowLockStep } from '../port/index.js'
import { inCanonicalOrder, type PlannedStep } from './canonical-order.js'
import type { CheckedLock } from './check-locks.js'

type CheckedRowLock = Extract<CheckedLock, { kind: 'row' }>

/** For each key of a lock, the rows that have it. */
type ByKey = readonly (Row[] | undefined)[]

const NONE: readonly never[] = []

/** The steps that take some locks, and the way back from the steps' rows to those locks. */
export class LockPlan {
  static readonly empty = new LockPlan(NONE, NONE, NONE)

  /** The locks that the caller asked for, and gets rows for. */
  readonly locks: readonly CheckedLock[]
  /** Locks that an earlier attempt needed later on. They are taken too. */
  readonly learned: readonly CheckedLock[]
  readonly steps: readonly LockStep[]
  readonly #planned: readonly PlannedStep[]

  constructor(
    locks: readonly CheckedLock[],
    learned: readonly CheckedLock[] = NONE,
    planned: readonly PlannedStep[] = inCanonicalOrder(learned.length === 0 ? locks : [...locks, ...learned]),
  ) {
    this.locks = locks
    this.learned = learned
    this.#planned = planned
    this.steps = planned.map(({ step }) => step)
  }

  static of(locks: readonly CheckedLock[] | undefined): LockPlan {
    return locks?.length ? new LockPlan(locks) : LockPlan.empty
  }

  get isEmpty(): boolean {
    return this.locks.length === 0 && this.steps.length === 0
  }

  /** The plan of an attempt that takes `more` up front as well. */
  learn(more: readonly CheckedLock[]): LockPlan {
    const declared = new Set(this.locks)
    return new LockPlan(this.locks, [...new Set([...this.learned, ...more.filter((lock) => !declared.has(lock))])])
  }

  /** The table locks, which give no rows, and all the rest. */
  splitOffTables(): [LockPlan, LockPlan] {
    const tables = this.#planned.filter(({ step }) => step.kind === 'table')
    const rest = this.#planned.filter(({ step }) => step.kind !== 'table')
    return [new LockPlan(NONE, NONE, tables), new LockPlan(this.locks, this.learned, rest)]
  }

  /** Given each step's rows: each lock's rows, in the order of its keys. Throws if a `required` lock lacks one. */
  rowsByLock(results: readonly (readonly LockedRow[])[]): Row[][] {
    const [first] = this.#planned
    if (first && this.locks.length === 1 && this.learned.length === 0 && first.sources.length === 1) {
      return [rowsOf(this.locks[0] as CheckedLock, byKeyOf(first.step as RowLockStep, results[0]))]
    }
    const byKeyOfLock = new Map<CheckedLock, ByKey>()
    for (const [index, { step, sources }] of this.#planned.entries()) {
      if (step.kind !== 'row') continue
      const byKey = byKeyOf(step, results[index])
      let start = 0
      for (const lock of sources) {
        byKeyOfLock.set(lock, byKey.slice(start, start + lock.keys.length))
        start += lock.keys.length
      }
    }
    return this.locks.map((lock) => rowsOf(lock, byKeyOfLock.get(lock) ?? NONE))
  }
}

function byKeyOf({ keys }: RowLockStep, locked: readonly LockedRow[] = NONE): ByKey {
  const byKey = keys.map((): Row[] | undefined => undefined)
  for (const { row, positions } of locked) {
    for (const position of positions) {
      if (byKey[position]) byKey[position].push(row)
      else byKey[position] = [row]
    }
  }
  return byKey
}

function rowsOf(lock: CheckedLock, byKey: ByKey): Row[] {
  return lock.kind === 'row' && lock.required ? oneForEachKey(lock, byKey) : eachOnce(byKey)
}

function eachOnce(byKey: ByKey): Row[] {
  const distinct = new Set<Row>()
  for (const rows of byKey) for (const row of rows ?? NONE) distinct.add(row)
  return [...distinct]
}

function oneForEachKey({ table, columns, keys }: CheckedRowLock, byKey: ByKey): Row[] {
  return keys.map((key, index) => {
    const rows = byKey[index]
    if (!rows) throw new RowNotFoundError(table.join('.'), columns, key)
    if (rows.length === 1) return rows[0] as Row
    throw new InvalidOptionsError(
      `Several rows of "${table.join('.')}" have ${describeKey(columns, key)}, and a required lock gives one for each ` +
        'key. Lock by a unique key, or leave required out.',
    )
  })
}
