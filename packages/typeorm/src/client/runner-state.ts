import type { ScopeRef } from 'txscope/driver'
import type { QueryRunner } from 'typeorm'
import type { Setup } from './setup.js'

/** What is known of a query runner beyond what TypeORM keeps. */
export interface RunnerState {
  readonly setup: Setup
  /** What TypeORM has set `isTransactionActive` to: whether the runner has begun a transaction of its own. */
  ownsTransaction: boolean
  /**
   * Whether anybody has begun or ended a transaction on it. It then reports its own transaction only, as
   * `if (runner.isTransactionActive) await runner.rollbackTransaction()` needs, until a query asks for a lock.
   */
  isControlled: boolean
  /** The scope in which its own transaction began. */
  scope: ScopeRef | undefined
  /** Present on a runner that stands for a scope. Settles once the subscribers have heard of its start. */
  started: Promise<void> | undefined
}

export const STATE = Symbol('txscope.typeorm.runner')

export function stateOf(runner: QueryRunner): RunnerState {
  return (runner as QueryRunner & { [STATE]: RunnerState })[STATE]
}

/** The scope that a statement sent now through `runner`, or through a new runner, would belong to. */
export function scopeOf({ router }: Setup, runner: QueryRunner | undefined): ScopeRef | undefined {
  const state = runner && stateOf(runner)
  return state?.ownsTransaction || state?.started ? state.scope?.innermost : router.scope()
}

/** How many transactions and savepoints of its own it has open. */
export function depthOf(runner: QueryRunner): number {
  return (runner as QueryRunner & { transactionDepth: number }).transactionDepth
}
