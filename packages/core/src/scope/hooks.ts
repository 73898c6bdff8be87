import { checkFunction } from '../check.js'
import type { Outcome } from '../port/index.js'
import type { RollbackInfo } from '../transaction.js'
import type { Attempt } from './attempt.js'
import type { Scope } from './scope.js'
import type { Unit } from './unit.js'

type Kind = 'beforeCommit' | 'afterCommit' | 'afterRollback'

interface Hook {
  readonly kind: Kind
  readonly fn: (...info: never[]) => unknown
  /** The work that it follows. */
  readonly unit: Unit
}

/** An attempt's hooks, in the order in which they were added. */
export class Hooks {
  readonly #attempt: Attempt
  #hooks: Hook[] = []
  #passed = 0

  constructor(attempt: Attempt) {
    this.#attempt = attempt
  }

  add(kind: Kind, scope: Scope, fn: Hook['fn']): void {
    checkFunction(fn, `${kind}()`)
    scope.assertOpen(`${kind}()`)
    this.#attempt.savepoints.noteHookIn(scope)
    this.#hooks.push({ kind, fn, unit: scope.unit })
  }

  /** The next `beforeCommit` hook whose work still stands. One hook may add another. */
  nextBeforeCommit(): (() => unknown) | undefined {
    while (this.#passed < this.#hooks.length) {
      const { kind, fn, unit } = this.#hooks[this.#passed++] as Hook
      if (kind === 'beforeCommit' && !unit.undoneBy) return fn
    }
    return undefined
  }

  /** Runs the after-hooks that `outcome` calls for, outside the scope. Never rejects; `undefined` if there are none. */
  runAfter(outcome: Outcome, willRetry: boolean): Promise<void> | undefined {
    const hooks = this.#hooks
    if (hooks.length === 0) return undefined
    this.#hooks = []
    if (outcome.status === 'unknown') return undefined

    const { name, call } = this.#attempt
    const { context, lifetime, hookRunner } = call.engine
    const run = async (): Promise<void> => {
      for (const { kind, fn, unit } of hooks) {
        const undone = unit.undoneBy ?? (outcome.status === 'rolled-back' ? outcome : undefined)
        if (kind !== (undone ? 'afterRollback' : 'afterCommit')) continue
        const hook = fn as (...info: RollbackInfo[]) => unknown
        const running = hookRunner.run(name, kind, () => (undone ? hook({ cause: undone.cause, willRetry }) : hook()))
        if (running) await running
      }
    }
    return lifetime.track(context.stepOut(this.#attempt, run))
  }
}
