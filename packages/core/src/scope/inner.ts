import { LimitExceededError } from '../errors.js'
import { LockPlan } from '../locks/lock-plan.js'
import { Deadline } from './deadline.js'
import { describeScope } from './describe-scope.js'
import { applyLimits, restoreLimits } from './inner-limits.js'
import { checkInner } from './inner-options.js'
import { perform } from './perform.js'
import type { Request } from './run-scope.js'
import type { Savepoint } from './savepoint-stack.js'
import { Scope } from './scope.js'
import { Unit } from './unit.js'

const MAX_SAVEPOINT_DEPTH = 64

/** Runs a scope in its parent's transaction. The parent does not commit before it has settled, awaited or not. */
export function runInner<T>(parent: Scope, role: 'join' | 'savepoint', request: Request<T>): Promise<Awaited<T>> {
  const { name, options } = request
  const { attempt } = parent
  if (role === 'savepoint' && parent.unit.depth >= MAX_SAVEPOINT_DEPTH) {
    throw new LimitExceededError(
      `Scope "${name}" would be more than ${MAX_SAVEPOINT_DEPTH} savepoints deep. Look for endless recursion, or join instead.`,
    )
  }

  const hasDeadline = options.timeoutMs !== undefined || options.signal !== undefined
  const deadline = hasDeadline
    ? new Deadline(name, options.timeoutMs ?? Infinity, options.signal, parent.deadline)
    : undefined
  const unit = role === 'join' ? parent.unit : new Unit(parent.unit)
  const scope = new Scope(attempt, unit, parent, name, deadline ?? parent.deadline)
  const done = parent.unit.hold()
  const run = async (): Promise<Awaited<T>> =>
    attempt.call.engine.interceptors.scope(
      () => describeScope(request, role),
      () => (role === 'join' ? join(scope, request) : inSavepoint(scope, parent, request)),
    )

  const result = run().then(
    (value) => (deadline?.dispose(), done(), value),
    (error: unknown) => {
      // The owner's caller hears of this failure, so it is no unhandled rejection if nobody awaited this scope.
      if (!parent.isOpen || (role === 'join' && !scope.isOpen)) result.catch(() => {})
      deadline?.dispose()
      done()
      throw error
    },
  )
  return result
}

async function join<T>(scope: Scope, request: Request<T>): Promise<Awaited<T>> {
  // A scope that is refused has done nothing, so its caller may carry on.
  const plan = new LockPlan(request.options.locks ?? [])
  const checking = checkInner(scope, request.options, plan)
  if (checking) await scope.race(checking)

  scope.isRunningJoined = true
  try {
    return await withinDeadline(scope, () => start(scope, plan, request))
  } catch (error) {
    scope.doom(error)
    stop(scope, error)
    throw error
  } finally {
    scope.isRunningJoined = false
    restoreLimits(scope)
  }
}

async function inSavepoint<T>(scope: Scope, parent: Scope, request: Request<T>): Promise<Awaited<T>> {
  const { attempt, unit, deadline } = scope
  const plan = new LockPlan(request.options.locks ?? [])
  /** What the next in line must wait for. */
  let busy = parent.unit.takeTurn()
  try {
    await scope.race(busy)
    const checking = checkInner(scope, request.options, plan)
    if (checking) {
      busy = checking.catch(() => {})
      await scope.race(checking)
    }
    const savepoint = attempt.savepoints.open(scope)
    try {
      const value = await withinDeadline(scope, async () => {
        const value = await start(scope, plan, request)
        await unit.quiet()
        return value
      })
      if (unit.rollbackRequested) await (busy = undo(scope, parent, savepoint, undefined))
      else keep(scope, savepoint)
      return value
    } catch (error) {
      busy = undo(scope, parent, savepoint, error)
      await (deadline?.within(0, busy) ?? busy)
      throw error
    }
  } finally {
    void parent.track(busy.then(() => (restoreLimits(scope), parent.unit.passTurn())))
  }
}

async function start<T>(scope: Scope, plan: LockPlan, { options, fn }: Request<T>): Promise<Awaited<T>> {
  const adjusting = applyLimits(scope, options)
  if (adjusting) await adjusting
  return perform(scope, plan, options.idempotencyKey, fn)
}

/** Runs `work` in the scope, and resolves only if the scope is still open afterwards. */
async function withinDeadline<T>(scope: Scope, work: () => Promise<T>): Promise<T> {
  const value = await scope.race(scope.enter(work))
  scope.assertOpen('its result')
  return value
}

function keep(scope: Scope, savepoint: Savepoint): void {
  scope.throwIfFailed()
  scope.close()
  scope.attempt.savepoints.finish(savepoint)
}

/** Never rejects: if the savepoint's work cannot be undone alone, the parent's goes with it. */
async function undo(scope: Scope, parent: Scope, savepoint: Savepoint, cause: unknown): Promise<void> {
  const { savepoints } = scope.attempt
  // Under a parent that has closed, it is the parent's rollback that hooks are told of.
  if (parent.isOpen) scope.unit.rolledBack = { cause }
  stop(scope, cause)
  const undone = savepoints.rollBackTo(savepoint)
  savepoints.finish(savepoint)
  await undone.catch((error: unknown) => parent.doom(error))
}

function stop(scope: Scope, cause: unknown): void {
  const { attempt, deadline } = scope
  scope.close()
  // A statement cannot be cancelled without giving up the connection, and with it the whole transaction.
  if (deadline?.expiry && attempt.queue.isRunningStraggler) attempt.abandon(cause)
}
