import type { Admission } from '../admission/admission.js'
import type { Failure } from '../errors.js'
import { tenantsUnder } from '../locks/footprint.js'
import { LockPlan } from '../locks/lock-plan.js'
import type { CheckedOptions } from '../options/check-options.js'
import { resolveOptions } from '../options/resolve-options.js'
import { defaultPolicy } from '../options/retry-policy.js'
import type { Driver, ScopeInfo } from '../port/index.js'
import { backoffMs } from '../time/backoff.js'
import { sleep, wakeEventLoop } from '../time/clock.js'
import { Deadline } from '../time/deadline.js'
import type { Conflict } from '../transaction/conflicts.js'
import { Scope } from '../transaction/scope.js'
import type { Call } from './call.js'
import { endAttempt, judgeAttempt, type ConcludeParts } from './conclude.js'
import { watchForSlow } from './report.js'
import { describeScope, type Request } from './request.js'
import { runAttempt, type AttemptParts } from './run-attempt.js'
import { traced } from './traced.js'
import { suspectedOutage, waitOutOutage } from './wait-out-outage.js'

export interface OutermostParts extends AttemptParts, ConcludeParts {
  readonly driver: AttemptParts['driver'] & Pick<Driver, 'check' | 'classify'>
  readonly defaults: CheckedOptions
  /** `undefined` with `admission: false`. */
  readonly admission: Admission | undefined
}

/** Runs a scope that begins a transaction, as often as it takes. Throws if it is refused. */
export function runOutermost<T>(parts: OutermostParts, request: Request<T>): Promise<Awaited<T>> {
  const { interceptors, defaults, waitingRoom, lifetime } = parts
  if (!interceptors.any) return runCall(parts, openCall(parts, request))
  const info = describeScope(request, 'begin', defaults)
  if (waitingRoom.mustWait(lifetime.openScopes + 1)) return waitAndIntercept<T>(parts, openCall(parts, request), info)
  return interceptors.scope(info, async (): Promise<Awaited<T>> => await runCall(parts, openCall(parts, request)))
}

/** Interceptors keep memory for each call that they see, so they see one that must wait for room only afterwards. */
async function waitAndIntercept<T>(parts: OutermostParts, call: Call<T>, info: ScopeInfo): Promise<Awaited<T>> {
  const room = Promise.resolve(await waitForRoom(parts, call))
  let hasStarted = false
  const run = (): Promise<Awaited<T>> => {
    hasStarted = true
    return runCall(parts, call, room)
  }
  try {
    return await parts.interceptors.scope(info, run)
  } finally {
    if (!hasStarted) closeCall(parts, call)
  }
}

async function runCall<T>(parts: OutermostParts, call: Call<T>, room = waitForRoom(parts, call)): Promise<Awaited<T>> {
  try {
    for (;;) {
      const refusal = room && (await room)
      call.stopWatching ??= watchForSlow(parts.events, call)
      const ending = await runAttempt(parts, call, refusal)
      if (call.replica) checkOnReplica(call, ending.root)
      const verdict = judgeAttempt(parts, call, ending)
      const hooks = endAttempt(parts, ending, verdict)
      if (hooks) await call.deadline.within(0, hooks)
      if (verdict.action === 'resolve') return ending.value as Awaited<T>
      if (verdict.action === 'reject') throw verdict.error
      await backOff(parts, call, ending.root, verdict.conflict)
      room = waitForRoom(parts, call)
    }
  } catch (error) {
    throw traced(parts.driver, error)
  } finally {
    closeCall(parts, call)
  }
}

/** Throws, with nothing to clean up, if the call is refused. Otherwise `closeCall` must follow. */
function openCall<T>(parts: OutermostParts, { name, options: own, body }: Request<T>): Call<T> {
  const { context, defaults, driver, lifetime } = parts
  const { origin } = context
  const options = resolveOptions(own, defaults)
  const plan = LockPlan.of(options.locks)
  driver.check(options.begin, plan.steps)
  lifetime.enter(name, origin)
  wakeEventLoop()

  const ancestors = Scope.transactionsAround(origin)
  const admission = ancestors.length === 0 && own.propagation !== 'requires-new' ? parts.admission : undefined
  const tenantOf = tenantsUnder(driver, options.begin.settings)
  admission?.addCall(name, tenantOf)
  const deadline = new Deadline(name, options.timeoutMs, options.signal)
  return {
    name,
    body,
    options,
    deadline,
    ancestors,
    admission,
    tenantOf,
    stopWatching: undefined,
    number: 1,
    plan,
    failures: 0,
    excused: 0,
    outageSince: undefined,
    wasContended: false,
    history: undefined,
    root: undefined,
    attemptStartedAt: deadline.startedAt,
    permit: undefined,
    replica: undefined,
    isPoolUser: false,
  }
}

function closeCall({ lifetime }: OutermostParts, { name, admission, tenantOf, deadline, stopWatching }: Call): void {
  stopWatching?.()
  deadline.dispose()
  admission?.removeCall(name, tenantOf)
  lifetime.leave()
}

/** A call with ancestors never waits for room: they may hold the very connections that the others wait for. */
function waitForRoom(
  { waitingRoom, lifetime }: OutermostParts,
  { ancestors, deadline }: Call,
): Promise<Failure | undefined> | undefined {
  return ancestors.length === 0 && waitingRoom.mustWait(lifetime.openScopes) ? waitingRoom.wait(deadline) : undefined
}

/** A replica that has lost a connection, or let a deadline pass, is looked at before it gets the next call. */
function checkOnReplica({ replica, deadline }: Call, { conflicts }: Scope): void {
  if (deadline.expiry || conflicts.first?.kind === 'connection') replica?.markDown()
}

/** Notes what the failed attempt has taught, and pauses. Rejects if the deadline passes meanwhile. */
async function backOff(
  { primary }: OutermostParts,
  call: Call,
  { attempt, conflicts }: Scope,
  conflict: Conflict,
): Promise<void> {
  const { missedLocks, call: history } = attempt
  const { deadline, options } = call
  if (missedLocks) call.plan = call.plan.learn(missedLocks)
  const outage = suspectedOutage(primary, attempt, conflict, history.lastConflict)
  history.lastConflict = conflict
  call.failures++
  call.wasContended = conflicts.contention !== undefined
  if (outage) {
    await waitOutOutage(call, outage, attempt, conflict)
  } else {
    call.outageSince = undefined
    await sleep(backoffMs(call.failures, options.retry ?? defaultPolicy), deadline.signal)
  }
  if (deadline.expiry) throw deadline.expiry.reason
  if (!conflict.free) call.number++
}
