// The manual's rules for scopes and hooks, with no database and none of the engine's code.
import type { Observation, ScopeStep, Step } from './program.js'

interface Hook {
  readonly kind: 'beforeCommit' | 'afterCommit' | 'afterRollback'
  readonly throws: boolean
  readonly path: string
  undone: boolean
}

/** A row, with the transaction or savepoint that wrote it. */
interface Write {
  readonly path: string
  readonly unit: Unit
  readonly fails?: boolean
}

interface Transaction {
  readonly written: Write[]
  /** The buffered writes that have not been sent. */
  readonly buffer: Write[]
  readonly hooks: Hook[]
  /** After a failed statement PostgreSQL refuses all others, until the unit that it was in is rolled back. */
  abortedIn?: Unit | undefined
}

/** A transaction or a savepoint, with the scopes that joined it. */
interface Unit {
  readonly transaction: Transaction
  readonly parent?: Unit
  doomed?: boolean
  rollbackAsked?: boolean
  /** A buffered write was the first thing to fail in it. */
  writeFailed?: boolean
  undone?: boolean
}

/** Where a step runs; `undefined` is in no transaction. */
type Place = { readonly unit: Unit; readonly isOwner: boolean } | undefined

/** The error that ended some work, by its name. */
type Failure = string | undefined

const FAILED_WRITE = '23502'

export function predict(program: ScopeStep): Observation {
  const rows: string[] = []
  const log: string[] = []

  function write(path: string, place: Place): Failure {
    if (!place) return void rows.push(path)
    const failure = obstacle(place.unit)
    if (!failure) place.unit.transaction.written.push({ path, unit: place.unit })
    return failure
  }

  function runHook({ kind, throws, path }: Omit<Hook, 'undone'>, place: Place): Failure {
    log.push(`${kind} ${path}`)
    return write(path, place) ?? (throws ? `thrown at ${path}` : undefined)
  }

  function runSteps(steps: readonly Step[], path: string, place: Place): Failure {
    for (const [index, step] of steps.entries()) {
      const failure = runStep(step, `${path}.${index}`, place)
      if (failure && !('caught' in step && step.caught)) return failure
    }
  }

  function runStep(step: Step, path: string, place: Place): Failure {
    if (step.kind === 'write') return write(path, place)
    if (step.kind === 'throw') return `thrown at ${path}`
    if (step.kind === 'scope') {
      const failure = runScope(step, path, place)
      log.push(`${path}: ${failure ?? 'resolved'}`)
      return failure
    }
    if (step.kind === 'fail') {
      const failure = place && obstacle(place.unit)
      if (place && !failure) place.unit.transaction.abortedIn = place.unit
      return failure ?? '22012'
    }
    if (!place) {
      if (step.kind === 'afterCommit') runHook({ ...step, path }, undefined)
      return step.kind === 'afterCommit' || step.kind === 'afterRollback' ? undefined : 'PropagationError'
    }
    if (step.kind === 'buffer') place.unit.transaction.buffer.push({ path, unit: place.unit, fails: step.fails })
    else if (step.kind !== 'setRollbackOnly') place.unit.transaction.hooks.push({ ...step, path, undone: false })
    else if (place.isOwner) place.unit.rollbackAsked = true
    else place.unit.doomed = true
  }

  function runScope({ propagation, steps }: ScopeStep, path: string, place: Place): Failure {
    if (propagation === 'requires-new') return begin(steps, path)
    if (propagation === 'not-supported') return runSteps(steps, path, undefined)
    if (propagation === (place ? 'never' : 'mandatory')) return 'PropagationError'
    if (!place) {
      const begins = propagation === 'required' || propagation === 'nested'
      return begins ? begin(steps, path) : runSteps(steps, path, undefined)
    }
    if (propagation === 'nested') return savepoint(steps, path, place.unit)
    const failure = runSteps(steps, path, { unit: place.unit, isOwner: false })
    if (failure) place.unit.doomed = true
    return failure
  }

  function savepoint(steps: readonly Step[], path: string, parent: Unit): Failure {
    const { transaction } = parent
    const unit: Unit = { transaction, parent }
    const earlierHooks = transaction.hooks.length
    const earlierWrites = transaction.buffer.length
    const thrown = runSteps(steps, path, { unit, isOwner: true })
    if (!thrown && !unit.rollbackAsked && transaction.buffer.some((write) => write.unit === unit)) flush(transaction)
    const failure = unit.writeFailed ? FAILED_WRITE : (thrown ?? refusal(unit))
    if (failure || unit.rollbackAsked) {
      unit.undone = true
      // If it has buffered a write, its undoing is a statement, which the parent's writes go ahead of.
      if (transaction.buffer.length !== earlierWrites) flush(transaction)
      if (isUndone(transaction.abortedIn)) transaction.abortedIn = undefined
      for (const hook of transaction.hooks.slice(earlierHooks)) hook.undone = true
    }
    return failure
  }

  function begin(steps: readonly Step[], path: string): Failure {
    const transaction: Transaction = { written: [], buffer: [], hooks: [] }
    const unit: Unit = { transaction }
    let failure = runSteps(steps, path, { unit, isOwner: true }) ?? refusal(unit)
    for (const hook of transaction.hooks) {
      if (failure || unit.rollbackAsked) break
      if (hook.kind === 'beforeCommit' && !hook.undone) failure = runHook(hook, { unit, isOwner: true })
    }
    if (!failure && !unit.rollbackAsked) flush(transaction)
    if (unit.writeFailed) failure = FAILED_WRITE
    const commits = !failure && !unit.rollbackAsked
    if (commits) rows.push(...transaction.written.filter(({ unit }) => !isUndone(unit)).map(({ path }) => path))
    for (const hook of transaction.hooks) {
      if (hook.kind === (commits && !hook.undone ? 'afterCommit' : 'afterRollback')) runHook(hook, undefined)
    }
    return failure
  }

  runStep(program, '0', undefined)
  return { rows: rows.sort(), log }
}

/** Sends the buffered writes. One that comes after a failure is not what its caller hears of. */
function flush(transaction: Transaction): void {
  for (const write of transaction.buffer.splice(0)) {
    const { unit, fails } = write
    if (isUndone(unit)) continue
    if (transaction.abortedIn) {
      unit.doomed = true
    } else if (fails) {
      transaction.abortedIn = unit
      unit.writeFailed = !unit.doomed
    } else {
      transaction.written.push(write)
    }
  }
}

/** Why a statement cannot run, once the buffered writes have gone ahead of it. */
function obstacle(unit: Unit): Failure {
  flush(unit.transaction)
  if (hasFailedWrite(unit)) return 'RollbackOnlyError'
  return unit.transaction.abortedIn && '25P02'
}

function hasFailedWrite(unit: Unit | undefined): boolean {
  return unit !== undefined && (unit.writeFailed === true || hasFailedWrite(unit.parent))
}

function isUndone(unit: Unit | undefined): boolean {
  return unit !== undefined && (unit.undone === true || isUndone(unit.parent))
}

/** What the owner's caller hears if the function returned. */
function refusal({ doomed, rollbackAsked, transaction }: Unit): Failure {
  return !rollbackAsked && (doomed || transaction.abortedIn) ? 'RollbackOnlyError' : undefined
}
