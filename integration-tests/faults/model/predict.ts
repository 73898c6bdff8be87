// The manual's rules for scopes and hooks, with no database and none of the engine's code.
import type { Observation, ScopeStep, Step } from './program.js'

interface Hook {
  readonly kind: 'beforeCommit' | 'afterCommit' | 'afterRollback'
  readonly throws: boolean
  readonly path: string
  undone: boolean
}

interface Transaction {
  readonly rows: string[]
  readonly hooks: Hook[]
  /** After a failed statement PostgreSQL refuses all others, until a savepoint is rolled back. */
  aborted: boolean
}

/** A transaction or a savepoint, with the scopes that joined it. */
interface Unit {
  readonly transaction: Transaction
  doomed: boolean
  rollbackAsked: boolean
}

/** Where a step runs; `undefined` is in no transaction. */
type Place = { readonly unit: Unit; readonly isOwner: boolean } | undefined

/** The error that ended some work, by its name. */
type Failure = string | undefined

export function predict(program: ScopeStep): Observation {
  const rows: string[] = []
  const log: string[] = []

  function write(path: string, place: Place): Failure {
    if (place?.unit.transaction.aborted) return '25P02'
    ;(place?.unit.transaction.rows ?? rows).push(path)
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
      if (place?.unit.transaction.aborted) return '25P02'
      if (place) place.unit.transaction.aborted = true
      return '22012'
    }
    if (!place) {
      if (step.kind === 'afterCommit') runHook({ ...step, path }, undefined)
      return step.kind === 'afterCommit' || step.kind === 'afterRollback' ? undefined : 'PropagationError'
    }
    if (step.kind !== 'setRollbackOnly') place.unit.transaction.hooks.push({ ...step, path, undone: false })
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

  function savepoint(steps: readonly Step[], path: string, { transaction }: Unit): Failure {
    const unit = { transaction, doomed: false, rollbackAsked: false }
    const before = { rows: transaction.rows.length, hooks: transaction.hooks.length, aborted: transaction.aborted }
    const failure = runSteps(steps, path, { unit, isOwner: true }) ?? refusal(unit)
    if (failure || unit.rollbackAsked) {
      transaction.rows.length = before.rows
      transaction.aborted = before.aborted
      for (const hook of transaction.hooks.slice(before.hooks)) hook.undone = true
    }
    return failure
  }

  function begin(steps: readonly Step[], path: string): Failure {
    const transaction: Transaction = { rows: [], hooks: [], aborted: false }
    const unit = { transaction, doomed: false, rollbackAsked: false }
    let failure = runSteps(steps, path, { unit, isOwner: true }) ?? refusal(unit)
    for (const hook of transaction.hooks) {
      if (failure || unit.rollbackAsked) break
      if (hook.kind === 'beforeCommit' && !hook.undone) failure = runHook(hook, { unit, isOwner: true })
    }
    const commits = !failure && !unit.rollbackAsked
    if (commits) rows.push(...transaction.rows)
    for (const hook of transaction.hooks) {
      if (hook.kind === (commits && !hook.undone ? 'afterCommit' : 'afterRollback')) runHook(hook, undefined)
    }
    return failure
  }

  runStep(program, '0', undefined)
  return { rows: rows.sort(), log }
}

/** What the owner's caller hears if the function returned. */
function refusal({ doomed, rollbackAsked, transaction }: Unit): Failure {
  return !rollbackAsked && (doomed || transaction.aborted) ? 'RollbackOnlyError' : undefined
}
