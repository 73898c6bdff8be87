import type { Connections } from '../connection/connections.js'
import type { Failure } from '../errors.js'
import { resolveLostCommit } from '../idempotency/lost-commit.js'
import type { Interceptors } from '../observers/interceptors.js'
import type { Outcome } from '../port/index.js'
import type { OwnTables } from '../storage/own-tables.js'
import type { Deadline } from '../time/deadline.js'
import type { Scope } from '../transaction/scope.js'
import { attemptInfo } from './attempt-info.js'
import type { Call } from './call.js'
import { perform, type PerformParts } from './perform.js'
import type { WaitingRoom } from './waiting-room.js'

export interface TransactParts extends PerformParts {
  readonly tables: Pick<OwnTables, 'schema' | 'keys'>
  readonly connections: Pick<Connections, 'take'>
  readonly interceptors: Interceptors
  readonly waitingRoom: WaitingRoom
}

/** How an attempt ended. */
export interface Ending {
  readonly root: Scope
  readonly outcome: Outcome
  /** What the function returned, if it did. */
  readonly value: unknown
  /** Whether the function returned and its owner had asked for a rollback. */
  readonly isVoluntary: boolean
}

/** One transaction, from BEGIN to the release of its connection. `refusal` is why it was not let in. Never rejects. */
export async function transact(parts: TransactParts, call: Call, root: Scope, refusal?: Failure): Promise<Ending> {
  const { attempt, conflicts, unit } = root
  const { deadline, permit, plan, tenantOf } = call
  const gates = call.admission?.gates
  try {
    if (refusal) {
      conflicts.observe(refusal.cause)
      throw refusal.cause
    }

    attempt.advance('preparing')
    if (attempt.options.isolation !== 'read committed') attempt.gates = gates?.of(plan.steps, tenantOf, attempt.number)
    const value = await workUntilDeadline(parts, call, root)
    if (unit.rollbackRequested) {
      return { root, outcome: await attempt.rollBack(deadline, undefined, true), value, isVoluntary: true }
    }

    deadline.throwIfExpired()
    while (!attempt.leaveWritesToCommit()) await sendLastWrites(root, deadline)
    permit?.handOver()
    // With a key to ask about, half of the grace is kept for asking.
    const answer = await attempt.commit(deadline, call.options.commitGraceMs / (attempt.witness ? 2 : 1))
    const outcome = answer.status === 'committed' ? answer : await settleFailedCommit(parts, call, root, answer)
    return { root, outcome, value, isVoluntary: false }
  } catch (error) {
    const { cause } = unit.failedWrite ?? { cause: error }
    return { root, outcome: await attempt.rollBack(deadline, cause), value: undefined, isVoluntary: false }
  } finally {
    attempt.advance('settled')
    if (conflicts.hasLostRace) gates?.noteLostRace(plan.steps)
    if (attempt.gates) gates?.notePassage(plan.steps, attempt.gates, conflicts.contention === 'serialization')
    permit?.release(conflicts.contention)
    parts.waitingRoom.removePoolUser(call)
  }
}

/** With the bare `resolve` and `reject`, V8 follows the chain, so an error in the function names the callers of `run`. */
function workUntilDeadline(parts: TransactParts, call: Call, root: Scope): Promise<unknown> {
  return call.deadline.wait((resolve, reject) => root.enter(() => work(parts, call, root)).then(resolve, reject))
}

/** All that happens between BEGIN and COMMIT. If it returns, the transaction is closed to the user and fit to end. */
async function work(parts: TransactParts, call: Call, root: Scope): Promise<unknown> {
  const { keys, interceptors, waitingRoom } = parts
  const { attempt, conflicts, unit } = root
  if (call.options.idempotencyKey) {
    waitingRoom.addPoolUser(call)
    await keys.checkTableAside(root, call.deadline)
  }

  const value = await perform(parts, root, call.plan, call.options, call.body)
  await unit.quiet()
  for (let hook = attempt.nextBeforeCommit(); hook; hook = attempt.nextBeforeCommit()) {
    await hook()
    await unit.quiet()
  }

  root.assertOpen('COMMIT')
  root.close()
  if (unit.rollbackRequested && !unit.failedWrite) return value
  if (interceptors.have('beforeCommit') && attempt.isFitToCommit) interceptors.beforeCommit(attemptInfo(root))
  // Its answer comes before COMMIT is sent, or the key would prove nothing. Buffered writes go ahead of it, and may fail.
  if (attempt.isFitToCommit && attempt.lacksGeneratedKey) await keys.storeGenerated(root)
  conflicts.throwIfSpoiled()
  root.throwIfFailed()
  return value
}

/** One step towards COMMIT for buffered writes that cannot go with it: takes the connection, or else sends them ahead. */
async function sendLastWrites(root: Scope, deadline: Deadline): Promise<void> {
  const { attempt, conflicts } = root
  await deadline.wait((resolve) =>
    root.enter(() => (attempt.hasConnected ? attempt.flush() : attempt.connect())).then(resolve),
  )
  conflicts.throwIfSpoiled()
  // Nobody has heard of this failure, so it comes out as it is.
  if (root.failure) throw root.failure.cause
  deadline.throwIfExpired()
}

/** Finds out by the transaction's key what became of a COMMIT whose answer was lost, and notes a rollback. Never rejects. */
async function settleFailedCommit(
  parts: TransactParts,
  call: Call,
  { attempt, conflicts, unit }: Scope,
  answer: Outcome,
): Promise<Outcome> {
  const { tables, connections } = parts
  const { deadline, ancestors } = call
  const { commitGraceMs: graceMs } = call.options
  const { witness, options } = attempt
  let outcome = answer
  const wasLost = outcome.status === 'unknown'
  if (outcome.status === 'unknown' && options.readOnly && conflicts.classify(outcome.cause) === 'connection') {
    // It had nothing to commit, so there is nothing to be unsure of.
    outcome = { status: 'rolled-back', cause: outcome.cause }
  } else if (outcome.status === 'unknown' && witness) {
    const settings = tables.schema === undefined ? options.settings : undefined
    const lost = { witness, cause: outcome.cause, settings, deadline, graceMs }
    outcome = await resolveLostCommit(tables.keys, (request) => connections.take(request, ancestors), lost)
  }
  if (outcome.status !== 'rolled-back') return outcome

  // A lost COMMIT that did not happen ends as any lost connection does, whatever the server called it.
  const wasCancelled = unit.failedWrite !== undefined && conflicts.classify(outcome.cause) === 'timeout'
  const own = wasLost ? outcome : (unit.failedWrite ?? outcome)
  const cause = (wasLost || wasCancelled) && deadline.expiry ? deadline.expiry.reason : own.cause
  conflicts.observe(outcome.cause, wasLost ? 'connection' : 'other')
  attempt.abandonment.abort(cause)
  return { status: 'rolled-back', cause }
}
