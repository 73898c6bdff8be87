import type { Events, TransactionEvent } from '../observers/events.js'
import type { Outcome } from '../port/index.js'
import type { Call } from './call.js'
import type { Verdict } from './verdict.js'

/** Returns what stops the watch; `undefined` if nobody listens. */
export function watchForSlow(events: Events, call: Call): (() => void) | undefined {
  return events.hears('slow') ? events.watchForSlow(call.deadline.startedAt, () => describe(call)) : undefined
}

export function reportBegin(events: Events, call: Call): void {
  if (events.hears('begin')) events.emit('begin', describe(call))
}

export function reportEnd(events: Events, call: Call, outcome: Outcome, verdict: Verdict): void {
  if (outcome.status === 'committed') {
    if (events.hears('commit')) events.emit('commit', describe(call))
    return
  }
  const event = { ...describe(call), cause: outcome.cause }
  if (outcome.status === 'unknown') return events.emit('unknown', event)
  events.emit('rollback', { ...event, willRetry: verdict.action === 'retry' })
  if (verdict.action !== 'retry') return
  const { cause, kind } = verdict.conflict
  events.emit('retry', { ...event, cause, kind })
}

function describe({ name, number, deadline, root, attemptStartedAt, permit }: Call): TransactionEvent {
  const now = performance.now()
  const durations = {
    totalMs: now - deadline.startedAt,
    attemptMs: now - attemptStartedAt,
    admissionMs: permit?.waitedMs ?? 0,
    connectionMs: root?.attempt.connectionMs ?? 0,
  }
  return { name, attempt: number, durations, ...root?.attempt.placement }
}
