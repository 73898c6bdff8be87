import type { QueryRunner } from 'typeorm'
import { journalOf } from '../entities/journal.js'
import { depthOf, STATE, stateOf, type RunnerState } from './runner-state.js'
import { hasTransactionSubscribers, startOfScope } from './scope-runners.js'
import type { Setup } from './setup.js'
import { offerRunner } from './shared-runner.js'
import { deferCommitEvents } from './transaction-events.js'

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
      // The journal adds a hook, and a rollback over that hook would fail the scope.
      if (state.scope?.isOpen) journalOf(setup, state.scope)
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
  }
  return runner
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
