import type { Engine } from '../engine.js'
import { defaultPolicy } from '../retry/policy.js'
import { retryLoop } from '../retry/retry-loop.js'
import { judge, type Verdict } from '../retry/verdict.js'
import { Attempt } from './attempt.js'
import { Call } from './call.js'
import { describeScope } from './describe-scope.js'
import type { Request } from './run-scope.js'
import { transact } from './transact.js'

/** Runs a scope that begins a transaction, as often as it takes. */
export function runOutermost<T>(engine: Engine, request: Request<T>): Promise<Awaited<T>> {
  return engine.interceptors.scope(
    () => describeScope(request, 'begin', engine.defaults),
    () => runCall(engine, request),
  )
}

async function runCall<T>(engine: Engine, request: Request<T>): Promise<Awaited<T>> {
  const call = new Call(engine, request)
  try {
    let verdict = await runAttempt(call, request)
    if (verdict.action === 'retry') {
      verdict = await retryLoop(call.options.retry ?? defaultPolicy, call.deadline, () => runAttempt(call, request))
    }
    if (verdict.action === 'reject') throw verdict.error
    return call.value as Awaited<T>
  } finally {
    call.end()
  }
}

async function runAttempt(call: Call, { fn }: Request<unknown>): Promise<Verdict> {
  const { engine, name, deadline } = call
  const attempt = (call.attempt = new Attempt(call))
  engine.events.began(attempt)
  const outcome = await engine.interceptors.attempt(attempt, () => transact(attempt, fn))

  const { number, voluntary, conflict, policy } = attempt
  const key = attempt.keys?.witness
  const verdict = judge({ name, number, outcome, voluntary, conflict, policy, key, expiry: deadline.expiry })
  engine.events.ended(attempt, outcome, verdict)

  const hooks = attempt.hooks.runAfter(outcome, verdict.action === 'retry')
  if (hooks) await deadline.within(0, hooks)
  call.wasContended = attempt.contention !== undefined
  if (verdict.action === 'retry' && !verdict.conflict.free) call.attempts++
  return verdict
}
