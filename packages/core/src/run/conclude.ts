import type { Events } from '../observers/events.js'
import type { HookRunner } from '../observers/hook-runner.js'
import type { ScopeContext } from '../transaction/scope.js'
import type { Call } from './call.js'
import type { Lifetime } from './lifetime.js'
import { reportEnd } from './report.js'
import type { Ending } from './transact.js'
import { judge, type Verdict } from './verdict.js'

export interface ConcludeParts {
  readonly context: ScopeContext
  readonly events: Events
  readonly hookRunner: HookRunner
  readonly lifetime: Lifetime
}

/** Decides what the caller gets, or that there is another attempt, and tells the listeners. */
export function judgeAttempt({ events }: ConcludeParts, call: Call, { root, outcome, isVoluntary }: Ending): Verdict {
  const { name, number, witness: key } = root.attempt
  const { first: conflict, policy } = root.conflicts
  const { expiry } = call.deadline
  const verdict = judge({ name, number, outcome, voluntary: isVoluntary, conflict, policy, key, expiry })
  reportEnd(events, call, outcome, verdict)
  return verdict
}

/** Runs the after-hooks outside the scope, and ends the attempt. Never rejects; `undefined` if there are no hooks. */
export function endAttempt(
  parts: ConcludeParts,
  { root, outcome }: Ending,
  verdict: Verdict,
): Promise<void> | undefined {
  const { context, hookRunner, lifetime } = parts
  const hooks = root.attempt.hooksAfter(outcome, verdict.action === 'retry')
  if (hooks.length === 0) {
    root.end()
    return undefined
  }
  const runAll = async (): Promise<void> => {
    for (const { kind, call } of hooks) {
      const running = hookRunner.run(root.name, kind, call)
      if (running) await running
    }
    root.end()
  }
  return lifetime.trackHooks(context.stepOut(root, runAll))
}
