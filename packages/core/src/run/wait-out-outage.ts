import type { Outage } from '../connection/outage.js'
import type { Primary } from '../connection/primary.js'
import { RetriesExhaustedError } from '../errors.js'
import { backoffMs } from '../time/backoff.js'
import { sleep } from '../time/clock.js'
import { Deadline } from '../time/deadline.js'
import type { Attempt } from '../transaction/attempt.js'
import type { Conflict } from '../transaction/conflicts.js'
import type { Call } from './call.js'

/** How long a call that has no deadline waits for its server. */
const WAIT_WITHOUT_DEADLINE_MS = 30_000

const REMEDY = 'It has waited for the database for as long as it could. Check that the pool leads to a running primary.'

/** The outage that a failed attempt may have met, if its call is one that waits. `earlier` ended the attempt before. */
export function suspectedOutage(
  primary: Pick<Primary, 'absence' | 'demotion'>,
  { conflicts, hasConnected, placement }: Attempt,
  conflict: Conflict,
  earlier: Conflict | undefined,
): Outage | undefined {
  if (!conflicts.waitsOutOutages || placement?.server === 'replica') return undefined
  if (conflict.isDemotion) return primary.demotion
  // One lost connection is no outage.
  return conflict.kind === 'connection' && (!hasConnected || earlier?.kind === 'connection')
    ? primary.absence
    : undefined
}

/**
 * Waits until the server can serve again, and backs off. An attempt that only met the outage does not count against
 * `maxAttempts`. Rejects if the call's time runs out first.
 */
export async function waitOutOutage(call: Call, outage: Outage, attempt: Attempt, conflict: Conflict): Promise<void> {
  const { name, options } = call
  call.outageSince ??= performance.now()
  const leftMs =
    options.timeoutMs === Infinity ? call.outageSince + WAIT_WITHOUT_DEADLINE_MS - performance.now() : Infinity
  const deadline = new Deadline(name, Math.max(leftMs, 0), undefined, call.deadline)
  const wasAway = await outage.waitOut(deadline)
  if (options.retry) await sleep(backoffMs(call.failures, options.retry), deadline.signal)
  deadline.dispose()

  if (deadline.expiry || leftMs <= 0) {
    options.signal?.throwIfAborted()
    throw new RetriesExhaustedError(name, call.number, conflict.cause, REMEDY)
  }
  if (wasAway || conflict.isDemotion || !attempt.hasConnected) call.excused++
}
