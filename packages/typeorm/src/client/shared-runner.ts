import { AsyncLocalStorage } from 'node:async_hooks'
import type { QueryRunner } from 'typeorm'
import { stateOf } from './runner-state.js'
import type { Setup } from './setup.js'

/** One call of TypeORM's that may begin a transaction outside any scope. */
interface Call {
  readonly setup: Setup
  runner?: QueryRunner
}

const calls = new AsyncLocalStorage<Call>()

/**
 * On SQLite, TypeORM's root client is part of its open transaction, and here it would wait for that for ever. So what
 * is called from within `run` shares the runner on which `run` begins a transaction.
 */
export function sharingRunner<T>(setup: Setup, run: () => T): T {
  return setup.system.hasOneConnection && !sharedRunner(setup) ? calls.run({ setup }, run) : run()
}

/** For a runner that begins a real transaction. */
export function offerRunner(setup: Setup, runner: QueryRunner): void {
  const call = calls.getStore()
  if (call?.setup !== setup || call.runner) return
  const release = runner.release.bind(runner)
  // Each call that borrows it releases it, which must not end the transaction.
  runner.release = async () => (stateOf(runner).ownsTransaction ? undefined : release())
  call.runner = runner
}

export function sharedRunner(setup: Setup): QueryRunner | undefined {
  const call = calls.getStore()
  const runner = call?.setup === setup ? call.runner : undefined
  return runner && stateOf(runner).ownsTransaction && !setup.router.scope() ? runner : undefined
}
