import { withCallers } from '../callers.js'
import { LimitExceededError, TransactionTimeoutError } from '../errors.js'
import { LockPlan } from '../locks/lock-plan.js'
import type { Interceptors } from '../observers/interceptors.js'
import { noOptions, type CheckedOptions } from '../options/check-options.js'
import type { Driver } from '../port/index.js'
import { Deadline } from '../time/deadline.js'
import { checkDemands, unmetSettings } from '../transaction/demands.js'
import type { Savepoint } from '../transaction/savepoint-stack.js'
import type { Scope } from '../transaction/scope.js'
import { applyLimits, restoreLimits } from './adjust-limits.js'
import { SettingsOverlay } from './overlay-settings.js'
import { perform, type PerformParts } from './perform.js'
import { describeScope, type Request } from './request.js'

const MAX_SAVEPOINT_DEPTH = 64

export interface InnerParts extends PerformParts {
  readonly driver: PerformParts['driver'] & Pick<Driver, 'check' | 'isolation' | 'adjust' | 'overlay'>
  readonly interceptors: Interceptors
}

/** Runs a scope in its parent's transaction. The parent does not commit before it has settled, awaited or not. */
export function runInner<T>(
  parts: InnerParts,
  parent: Scope,
  role: 'join' | 'savepoint',
  request: Request<T>,
): Promise<Awaited<T>> {
  const { name, options } = request
  const { unit } = parent
  if (role === 'savepoint' && unit.depth >= MAX_SAVEPOINT_DEPTH) {
    throw new LimitExceededError(
      `Scope "${name}" would be more than ${MAX_SAVEPOINT_DEPTH} savepoints deep. Look for endless recursion, or join instead.`,
    )
  }

  const hasDeadline = options.timeoutMs !== undefined || options.signal !== undefined
  const deadline = hasDeadline
    ? new Deadline(name, options.timeoutMs ?? Infinity, options.signal, parent.deadline)
    : undefined
  const settings =
    role === 'savepoint' && parts.driver.overlay ? unmetSettings(options.settings, parent.settings) : undefined
  const scope = parent.child({ name, role, deadline, readOnly: options.readOnly === true, settings })
  const overlay = settings && new SettingsOverlay(parts.driver, settings)
  const run = (): Promise<Awaited<T>> =>
    role === 'join' ? join(parts, scope, request) : inSavepoint(parts, scope, parent, request, overlay)

  unit.hold()
  const result = (parts.interceptors.any ? intercept(parts.interceptors, request, role, run) : run()).then(
    (value) => {
      deadline?.dispose()
      unit.release()
      return value
    },
    (error: unknown) => {
      // The owner's caller hears of this failure, so it is no unhandled rejection if nobody awaited this scope.
      if (!parent.isOpen || (role === 'join' && !scope.isOpen)) result.catch(() => {})
      deadline?.dispose()
      unit.release()
      throw error
    },
  )
  return result
}

/** Turns an interceptor's throw into a rejection. */
async function intercept<T>(
  interceptors: Interceptors,
  request: Request<unknown>,
  role: 'join' | 'savepoint',
  run: () => Promise<T>,
): Promise<T> {
  return await interceptors.scope(describeScope(request, role), run)
}

async function join<T>(parts: InnerParts, scope: Scope, request: Request<T>): Promise<Awaited<T>> {
  // A scope that is refused has done nothing, so its caller may carry on.
  const plan = LockPlan.of(request.options.locks)
  const checking = checkInner(parts.driver, scope, request.options, plan)
  if (checking) await scope.race(checking)

  try {
    const value = await scope.race(scope.enter(() => start(parts, scope, plan, request)))
    scope.assertOpen('its result')
    scope.markReturned()
    return value
  } catch (error) {
    scope.doom(error)
    stop(scope, error)
    throw tracedTimeout(scope, error)
  } finally {
    restoreLimits(parts.driver, scope, request.options)
  }
}

async function inSavepoint<T>(
  parts: InnerParts,
  scope: Scope,
  parent: Scope,
  request: Request<T>,
  overlay: SettingsOverlay | undefined,
): Promise<Awaited<T>> {
  const { attempt, unit, deadline } = scope
  const { savepoints } = attempt
  const plan = LockPlan.of(request.options.locks)
  const work = async (): Promise<Awaited<T>> => {
    if (overlay) await overlay.apply(scope)
    const value = await start(parts, scope, plan, request)
    await unit.quiet()
    while (unit.unansweredWrites > 0 && scope.isOpen && !unit.rollbackRequested) {
      await attempt.flush()
      await unit.quiet()
    }
    return value
  }
  /** What the next in line must wait for. */
  let busy = parent.unit.takeTurn()
  try {
    await scope.race(busy)
    const checking = checkInner(parts.driver, scope, request.options, plan)
    if (checking) {
      busy = checking.catch(() => {})
      await scope.race(checking)
    }
    const savepoint = savepoints.open(unit, () => scope.isOpen)
    try {
      const value = await scope.race(scope.enter(work))
      scope.assertOpen('its result')
      if (unit.rollbackRequested && !unit.failedWrite) {
        busy = undo(scope, parent, savepoint, undefined)
        await busy
      } else {
        scope.throwIfFailed()
        scope.close()
        savepoints.finish(savepoint)
      }
      return value
    } catch (error) {
      const { cause } = unit.failedWrite ?? { cause: error }
      busy = undo(scope, parent, savepoint, cause)
      await (deadline?.within(0, busy) ?? busy)
      throw unit.failedWrite ? withCallers(cause) : cause
    }
  } catch (error) {
    throw tracedTimeout(scope, error)
  } finally {
    const passTurn = (): void => {
      restoreLimits(parts.driver, scope, request.options)
      parent.unit.passTurn()
    }
    const free = overlay ? busy.then(() => overlay.remove(parent)) : busy
    void parent.track(free.then(passTurn))
  }
}

/** Refuses an inner scope that would get less than it asked for. Returns a promise only if the server must be asked. */
function checkInner(
  driver: InnerParts['driver'],
  scope: Scope,
  options: CheckedOptions,
  plan: LockPlan,
): Promise<void> | undefined {
  const { attempt, name, deadline } = scope
  scope.assertOpen(`scope "${name}"`)
  deadline?.throwIfExpired()
  if (options === noOptions) return undefined

  const { lockTimeoutMs, statementTimeoutMs, idleTimeoutMs, deferConstraints } = options
  const limits = { lockTimeoutMs, statementTimeoutMs, idleTimeoutMs, deferConstraints }
  driver.check({ ...attempt.options, ...limits, settings: scope.settings }, plan.steps)
  return checkDemands(driver, scope, `Scope "${name}"`, options)
}

function start<T>(parts: InnerParts, scope: Scope, plan: LockPlan, { options, body }: Request<T>): Promise<Awaited<T>> {
  const begin = (): Promise<Awaited<T>> => perform(parts, scope, plan, options, body)
  return applyLimits(parts.driver, scope, options)?.then(begin) ?? begin()
}

/** Never rejects: if the savepoint's work cannot be undone alone, the parent's goes with it. */
async function undo(scope: Scope, parent: Scope, savepoint: Savepoint, cause: unknown): Promise<void> {
  const { attempt, unit } = scope
  const { savepoints } = attempt
  // Under a parent that has closed, it is the parent's rollback that hooks are told of.
  if (parent.isOpen) unit.undo(cause)
  stop(scope, cause)
  const undone = savepoints.rollBackTo(savepoint)
  savepoints.finish(savepoint)
  await undone.catch((error: unknown) => parent.doom(error))
}

function stop(scope: Scope, cause: unknown): void {
  const { attempt, deadline } = scope
  scope.close()
  // A statement cannot be cancelled without giving up the connection, and with it the whole transaction.
  if (deadline?.expiry && attempt.isRunningStraggler) attempt.abandon(cause)
}

/** Its own timeout was made in a timer's callback. */
function tracedTimeout({ deadline }: Scope, error: unknown): unknown {
  return error instanceof TransactionTimeoutError && error === deadline?.expiry?.reason ? withCallers(error) : error
}
