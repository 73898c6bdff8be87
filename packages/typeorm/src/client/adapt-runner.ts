import type { AttemptRef } from 'txscope/driver'
import type { ObjectLiteral, QueryRunner } from 'typeorm'
import { followLoads } from './follow-loads.js'
import { depthOf, STATE, stateOf, type RunnerState } from './runner-state.js'
import { hasTransactionSubscribers, startOfScope } from './scope-runners.js'
import type { Setup } from './setup.js'
import { offerRunner } from './shared-runner.js'
import { deferCommitEvents } from './transaction-events.js'

const dataByAttempt = new WeakMap<AttemptRef, WeakMap<Setup, ObjectLiteral>>()

/** TypeORM reads this before it allows a lock mode, and before it begins a transaction for `save()`. */
const IS_TRANSACTION_ACTIVE: PropertyDescriptor & ThisType<QueryRunner> = {
  configurable: true,
  enumerable: true,
  get(): boolean {
    const { ownsTransaction, isControlled, started, setup } = stateOf(this)
    return ownsTransaction || started !== undefined || (!isControlled && setup.router.scope() !== undefined)
  },
  set(isActive: boolean): void {
    stateOf(this).ownsTransaction = isActive
  },
}

/** Shared by all runners, since TypeORM makes one for each call of its root client. */
const CONTROL: Partial<QueryRunner> & ThisType<QueryRunner> = {
  async startTransaction(isolation) {
    const state = stateOf(this)
    const { setup } = state
    state.isControlled = true
    if (depthOf(this) === 0 && !state.started) {
      state.scope = setup.router.scope()
      if (!state.scope) offerRunner(setup, this)
      if (state.scope && hasTransactionSubscribers(setup)) deferCommitEvents(this)
    }
    await inheritedBy(this).startTransaction.call(this, isolation)
  },

  // With no transaction of the runner's own, TypeORM must refuse these two: they would do nothing.
  commitTransaction() {
    stateOf(this).isControlled = true
    return inheritedBy(this).commitTransaction.call(this)
  },

  rollbackTransaction() {
    stateOf(this).isControlled = true
    return inheritedBy(this).rollbackTransaction.call(this)
  },
}

/** Makes a new query runner aware of scopes. */
export function adaptRunner(setup: Setup, runner: QueryRunner): QueryRunner {
  const state: RunnerState = {
    setup,
    ownsTransaction: false,
    isControlled: false,
    scope: undefined,
    started: undefined,
  }
  Object.assign(runner, CONTROL, { [STATE]: state })
  Object.defineProperty(runner, 'isTransactionActive', IS_TRANSACTION_ACTIVE)
  if (hasTransactionSubscribers(setup)) {
    waitForStart(runner, 'query')
    waitForStart(runner, 'stream')
  } else if (setup.source.subscribers.length > 0) {
    shareData(setup, runner)
  }
  followLoads(runner)
  return runner
}

/** Subscribers keep things in `data` for the length of a transaction, and here each call has a runner of its own. */
function shareData(setup: Setup, runner: QueryRunner): void {
  const attempt = setup.router.scope()?.attemptRef
  if (!attempt) return
  const bySetup = dataByAttempt.get(attempt) ?? new WeakMap<Setup, ObjectLiteral>()
  runner.data = bySetup.get(setup) ?? runner.data
  dataByAttempt.set(attempt, bySetup.set(setup, runner.data))
}

function waitForStart(runner: QueryRunner, method: 'query' | 'stream'): void {
  const send = runner[method].bind(runner) as (...args: unknown[]) => Promise<unknown>
  const sendOnceStarted = (...args: unknown[]): Promise<unknown> =>
    startOfScope(runner)?.then(() => send(...args)) ?? send(...args)
  Object.assign(runner, { [method]: sendOnceStarted })
}

function inheritedBy(runner: QueryRunner): QueryRunner {
  return Object.getPrototypeOf(runner) as QueryRunner
}
