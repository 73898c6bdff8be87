import type { Outcome } from '../port/index.js'
import { keysOf } from '../idempotency/attempt-keys.js'
import type { Transaction } from '../transaction.js'
import type { Attempt } from './attempt.js'
import { commit } from './commit.js'
import { perform } from './perform.js'
import { rollBack } from './roll-back.js'

/** One transaction, from admission to the release of its connection. Never rejects. */
export async function transact(attempt: Attempt, fn: (tx: Transaction) => unknown): Promise<Outcome> {
  const { call, root } = attempt
  const pass = call.queues ? call.engine.entrance?.passFor(attempt) : undefined
  try {
    call.deadline.throwIfExpired()
    const waiting = pass?.enter()
    if (waiting) await waiting

    call.value = await call.deadline.race(root.enter(() => work(attempt, fn)))
    attempt.voluntary = root.unit.rollbackRequested
    if (attempt.voluntary) return await rollBack(attempt, undefined)

    call.deadline.throwIfExpired()
    pass?.handOver()
    return await commit(attempt)
  } catch (error) {
    return await rollBack(attempt, error)
  } finally {
    pass?.leave()
  }
}

/** All that happens between BEGIN and COMMIT. If it returns, the transaction is closed to the user and fit to end. */
async function work(attempt: Attempt, fn: (tx: Transaction) => unknown): Promise<unknown> {
  const { call, root, hooks } = attempt
  const { unit } = root
  const { idempotencyKey } = call.options
  if (idempotencyKey) await keysOf(attempt).checkTableAside()

  const value = await perform(root, call.plan, idempotencyKey, fn)
  await unit.quiet()
  while (root.isOpen && attempt.isFitToCommit) {
    const hook = hooks.nextBeforeCommit()
    if (!hook) break
    await hook()
    await unit.quiet()
  }

  root.assertOpen('COMMIT')
  root.close()
  if (unit.rollbackRequested) return value
  if (attempt.isFitToCommit) call.engine.interceptors.beforeCommit(attempt)
  attempt.throwIfConflicted()
  root.throwIfFailed()
  if (attempt.keys) await attempt.keys.storeGenerated()
  return value
}
