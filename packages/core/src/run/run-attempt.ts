import type { Permit } from '../admission/permit.js'
import type { ErrorKind } from '../classify.js'
import type { ConnectionRequest } from '../connection/connection-request.js'
import type { Failure } from '../errors.js'
import type { Events } from '../observers/events.js'
import type { Connection, Operations, Outcome } from '../port/index.js'
import { Attempt, type Topology } from '../transaction/attempt.js'
import { Scope, type ScopeEnvironment } from '../transaction/scope.js'
import { attemptInfo } from './attempt-info.js'
import type { Call } from './call.js'
import { reportBegin } from './report.js'
import { route, type RouteParts } from './route.js'
import { transact, type Ending, type TransactParts } from './transact.js'

export interface AttemptParts extends TransactParts, RouteParts, ScopeEnvironment {
  readonly topology: Topology
  readonly operations: Operations
  readonly classify: (error: unknown) => ErrorKind
  readonly isCuredByRetry: (error: unknown) => boolean
  readonly events: Events
}

/**
 * The call's next attempt, from admission to the release of its connection. `refusal` is why it has failed before it
 * began. Rejects only if an interceptor does.
 */
export function runAttempt(parts: AttemptParts, call: Call, refusal: Failure | undefined): Promise<Ending> {
  call.root = undefined
  call.permit = undefined
  call.replica = undefined
  call.attemptStartedAt = performance.now()
  reportBegin(parts.events, call)
  return parts.interceptors.have('attempt') ? intercept(parts, call, refusal) : admitAndTransact(parts, call, refusal)
}

/** Not `async`: tens of thousands of calls may wait here, and a suspended function is twice the size of a `then`. */
function admitAndTransact(parts: AttemptParts, call: Call, refusal: Failure | undefined): Promise<Ending> {
  if (refusal) return start(parts, call, refusal)
  let waiting: Promise<void> | undefined
  try {
    waiting = admit(parts, call)
  } catch (cause) {
    return start(parts, call, { cause })
  }
  if (!waiting) return start(parts, call, undefined)
  return waiting.then(
    () => start(parts, call, undefined),
    (cause: unknown) => start(parts, call, { cause }),
  )
}

/** Returns a promise only if the attempt has to wait. */
function admit(parts: AttemptParts, call: Call): Promise<void> | undefined {
  const { name, number, options, plan, wasContended, admission, tenantOf, deadline } = call
  const key = typeof options.idempotencyKey === 'object' ? options.idempotencyKey : undefined
  deadline.throwIfExpired()
  const permit = admission?.request({
    name,
    isolation: options.begin.isolation,
    locks: plan.steps,
    key,
    tenantOf,
    number,
    wasContended,
  })
  call.permit = permit
  if (!permit || permit.isGranted) return undefined
  const { interceptors } = parts
  if (!interceptors.have('wait')) return waitFor(permit, call)
  return interceptors.wait(attemptInfo(rootOf(parts, call)), () => waitFor(permit, call))
}

function waitFor(permit: Permit, { name, options, deadline }: Call): Promise<void> {
  return deadline.wait((resolve, reject) => permit.wait(name, options.begin.lockTimeoutMs, resolve, reject))
}

function start(parts: AttemptParts, call: Call, refusal: Failure | undefined): Promise<Ending> {
  return transact(parts, call, rootOf(parts, call), refusal)
}

async function intercept(parts: AttemptParts, call: Call, refusal: Failure | undefined): Promise<Ending> {
  const root = rootOf(parts, call)
  let ending: Ending | undefined
  const next = async (): Promise<Outcome> => {
    ending = await admitAndTransact(parts, call, refusal)
    return ending.outcome
  }
  try {
    const outcome = await parts.interceptors.attempt(attemptInfo(root), next)
    return { root, outcome, value: ending?.value, isVoluntary: ending?.isVoluntary ?? false }
  } catch (error) {
    if (ending) root.end()
    throw error
  }
}

/** The scope that begins the current attempt. Both are made only once they are let in, or an interceptor must see them. */
function rootOf(parts: AttemptParts, call: Call): Scope {
  if (call.root) return call.root
  const { interceptors, operations, classify, isCuredByRetry, topology } = parts
  const { name, number, options, ancestors, excused } = call
  const { retry } = options
  call.history ??= { lastConflict: undefined }
  const attempt = new Attempt({
    name,
    number,
    options: options.begin,
    policy: retry && excused > 0 ? { ...retry, maxAttempts: retry.maxAttempts + excused } : retry,
    operations,
    classify,
    isCuredByRetry,
    connect: (request) => connect(parts, call, root, request),
    replica: options.replica,
    topology,
    history: call.history,
    keepsContext: interceptors.any,
  })
  const root: Scope = Scope.root(parts, attempt, ancestors)
  call.root = root
  return root
}

function connect(parts: AttemptParts, call: Call, root: Scope, request: ConnectionRequest): Promise<Connection> {
  const { interceptors, waitingRoom } = parts
  waitingRoom.addPoolUser(call)
  if (!interceptors.have('connect')) return route(parts, call, root, request)
  return interceptors.connect(attemptInfo(root), () => route(parts, call, root, request))
}
