import { createHash } from 'node:crypto'
import type { AdvisoryLockStep, LockStep, LockWait, RowLockStep, TableLockStep } from '../port/index.js'
import type { CheckedLock } from './check-locks.js'
import { rowLockModes, tableLockModes } from '../port/locks.js'

type Of<Kind> = Extract<CheckedLock, { kind: Kind }>

/** A step, and for a row step the locks whose keys it has, in the order of its keys. */
export interface PlannedStep {
  readonly step: LockStep
  readonly sources: readonly Of<'row'>[]
}

/** A point in the canonical order. Rows of one table share one, because only the database can order their keys. */
export type Position = readonly [rank: number, within: string | bigint]

/** Among one table's rows, what never waits goes last: holding it while waiting for an earlier key could deadlock. */
const WAITS: readonly LockWait[] = ['wait', 'nowait', 'skip locked']

/** Merges `locks` into steps: tables by name, advisory keys ascending, then rows by table name. */
export function inCanonicalOrder(locks: readonly CheckedLock[]): PlannedStep[] {
  const [first] = locks
  if (locks.length === 1 && first?.kind === 'row' && first.keys.length > 0) return [rowStep([first])]
  const rows = rowSteps(locks.filter((lock) => lock.kind === 'row'))
  if (locks.every((lock) => lock.kind === 'row')) return rows
  const unkeyed = [
    ...tableSteps(locks.filter((lock) => lock.kind === 'table')),
    ...advisorySteps(locks.filter((lock) => lock.kind === 'advisory')),
  ]
  return unkeyed.map((step): PlannedStep => ({ step, sources: [] })).concat(rows)
}

/** The first and the last position of a step. */
export function spanOf(step: LockStep): readonly [Position, Position] {
  if (step.kind === 'advisory')
    return [
      [1, step.keys[0] as bigint],
      [1, step.keys.at(-1) as bigint],
    ]
  const position = step.kind === 'table' ? ([0, bareName(step.table)] as const) : positionOfRows(step.table)
  return [position, position]
}

export function positionOfRows(table: readonly string[]): Position {
  return [2, bareName(table)]
}

export function isAfter([rank, within]: Position, [otherRank, otherWithin]: Position): boolean {
  return rank === otherRank ? within > otherWithin : rank > otherRank
}

/** The 64-bit key of an advisory lock. Stored locks of other processes depend on this never changing. */
export function advisoryKey(key: string | bigint): bigint {
  return typeof key === 'bigint' ? key : createHash('sha256').update(key).digest().readBigInt64BE()
}

/** The strongest mode goes first, because two holders of a weak one that both go on to a strong one deadlock. */
function tableSteps(locks: readonly Of<'table'>[]): TableLockStep[] {
  return locks
    .map(({ kind, table, mode, wait }): TableLockStep => ({ kind, table, mode, wait: wait ?? 'wait' }))
    .sort((a, b) => byTable(a.table, b.table) || tableLockModes.indexOf(b.mode) - tableLockModes.indexOf(a.mode))
}

function advisorySteps(locks: readonly Of<'advisory'>[]): AdvisoryLockStep[] {
  if (locks.length === 0) return []
  const merged = new Map<bigint, { shared: boolean; wait: LockWait }>()
  for (const lock of locks) {
    const key = advisoryKey(lock.key)
    const other = merged.get(key)
    merged.set(key, { shared: lock.shared && (other?.shared ?? true), wait: lock.wait ?? other?.wait ?? 'wait' })
  }
  const steps: (AdvisoryLockStep & { keys: bigint[] })[] = []
  for (const [key, { shared, wait }] of [...merged].sort(([a], [b]) => compare(a, b))) {
    const last = steps.at(-1)
    if (last?.shared === shared && last.wait === wait) last.keys.push(key)
    else steps.push({ kind: 'advisory', keys: [key], shared, wait })
  }
  return steps
}

/** Locks on one table, by the same columns, are one set, in the strongest of their modes. */
function rowSteps(locks: readonly Of<'row'>[]): PlannedStep[] {
  const groups: Of<'row'>[][] = []
  for (const lock of locks.filter(({ keys }) => keys.length > 0).sort(byRows)) {
    const last = groups.at(-1)
    if (last && byRows(last[0] as Of<'row'>, lock) === 0) last.push(lock)
    else groups.push([lock])
  }
  return groups.map(rowStep)
}

function rowStep(sources: readonly Of<'row'>[]): PlannedStep {
  const { table, columns, wait = 'wait', keys: firstKeys, mode: firstMode } = sources[0] as Of<'row'>
  const mode = sources.reduce((strongest, { mode }) => strongerOf(strongest, mode), firstMode)
  const keys = sources.length === 1 ? firstKeys : sources.flatMap((lock) => lock.keys)
  return { step: { kind: 'row', table, columns, keys, mode, wait }, sources }
}

function strongerOf(one: RowLockStep['mode'], other: RowLockStep['mode']): RowLockStep['mode'] {
  return rowLockModes.indexOf(other) > rowLockModes.indexOf(one) ? other : one
}

function byRows(a: Of<'row'>, b: Of<'row'>): number {
  return (
    byTable(a.table, b.table) ||
    WAITS.indexOf(a.wait ?? 'wait') - WAITS.indexOf(b.wait ?? 'wait') ||
    compare(a.columns.join('\0'), b.columns.join('\0'))
  )
}

/** The schema only breaks ties, so that a table has one place in the order whether or not its name is qualified. */
function byTable(a: readonly string[], b: readonly string[]): number {
  return compare(bareName(a), bareName(b)) || compare(a.join('.'), b.join('.'))
}

function bareName(table: readonly string[]): string {
  return table.at(-1) as string
}

/** By code unit, never by locale: every process must agree. */
function compare<T extends string | bigint>(a: T, b: T): number {
  return a < b ? -1 : a > b ? 1 : 0
}
