import { AsyncLocalStorage } from 'node:async_hooks'
import type { ScopeRef } from 'txscope/driver'
import type { EntitySubscriberInterface, QueryRunner } from 'typeorm'
import { stateOf } from './runner-state.js'
import { handleOf, type Setup } from './setup.js'
import { announceEnd } from './transaction-events.js'

const runnersBySetup = new WeakMap<Setup, WeakMap<ScopeRef, QueryRunner>>()

/** The runner whose subscribers are being told something. Their statements must not wait for themselves. */
const announcing = new AsyncLocalStorage<QueryRunner>()

/** Whether any subscriber follows transactions. If none does, a scope needs no runner of its own. */
export function hasTransactionSubscribers({ source }: Setup): boolean {
  return source.subscribers.some(followsTransactions)
}

/**
 * The runner that stands for the current scope, if subscribers need one. They are told of the scope as of a
 * transaction, and see this same runner, with its `data`, in all events from its first statement to its end.
 */
export function scopeRunner(setup: Setup): QueryRunner | undefined {
  if (!hasTransactionSubscribers(setup)) return undefined
  const scope = setup.router.scope()
  if (!scope?.isOpen) return undefined
  return runnersOf(setup).get(scope) ?? begin(setup, scope)
}

/** What a statement of `runner` must wait for, so that a subscriber's `SET LOCAL` comes first. */
export function startOfScope(runner: QueryRunner): Promise<void> | undefined {
  const { setup, ownsTransaction, started } = stateOf(runner)
  if (ownsTransaction) return undefined
  const current = started ? runner : scopeRunner(setup)
  return current && announcing.getStore() !== current ? stateOf(current).started : undefined
}

function begin(setup: Setup, scope: ScopeRef): QueryRunner {
  const runner = setup.source.createQueryRunner()
  const state = stateOf(runner)
  const tx = handleOf(setup, scope)
  runnersOf(setup).set(scope, runner)

  const announceStart = async (): Promise<void> => {
    await runner.broadcaster.broadcast('BeforeTransactionStart')
    await runner.broadcaster.broadcast('AfterTransactionStart')
  }
  const started = Promise.resolve().then(() => announcing.run(runner, announceStart))
  state.scope = scope
  state.started = scope.track(started)

  const announceCommit = async (): Promise<void> => {
    await started
    await runner.broadcaster.broadcast('BeforeTransactionCommit')
  }
  // A hook that is added by a hook runs after all that the scope's function has added.
  tx.beforeCommit(() => setup.txm.current()?.beforeCommit(announceCommit))
  announceEnd(runner, tx, 1)
  return runner
}

function runnersOf(setup: Setup): WeakMap<ScopeRef, QueryRunner> {
  const runners = runnersBySetup.get(setup) ?? new WeakMap<ScopeRef, QueryRunner>()
  runnersBySetup.set(setup, runners)
  return runners
}

function followsTransactions(subscriber: EntitySubscriberInterface): boolean {
  return (
    'beforeTransactionStart' in subscriber ||
    'afterTransactionStart' in subscriber ||
    'beforeTransactionCommit' in subscriber ||
    'afterTransactionCommit' in subscriber ||
    'beforeTransactionRollback' in subscriber ||
    'afterTransactionRollback' in subscriber
  )
}
