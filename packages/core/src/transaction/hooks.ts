import type { Failure } from '../errors.js'
import type { Outcome } from '../port/index.js'
import type { Client } from './client.js'
import type { RollbackInfo } from './transaction.js'
import type { Unit } from './unit.js'

export type HookKind = 'beforeCommit' | 'afterCommit' | 'afterRollback'

export type HookFunction = (...info: never[]) => unknown

/** An after-hook that is due, bound to what it is told. */
export interface DueHook {
  readonly kind: 'afterCommit' | 'afterRollback'
  readonly call: () => unknown
}

interface Hook {
  readonly kind: HookKind
  readonly fn: HookFunction
  /** The work that it follows. */
  readonly unit: Unit
  /** The ORM transaction in whose async context it was added, and the rollback of that. */
  readonly client: Client | undefined
  undoneBy: Failure | undefined
}

/** An attempt's hooks, in the order in which they were added. */
export class Hooks {
  readonly #hooks: Hook[] = []
  #passed = 0

  get count(): number {
    return this.#hooks.length
  }

  /** An ORM may hand out a transaction's results after its rollback, so a hook can also come too late for its work. */
  add(kind: HookKind, fn: HookFunction, unit: Unit, client: Client | undefined): void {
    this.#hooks.push({ kind, fn, unit, client, undoneBy: client?.isRolledBack ? clientRollback() : undefined })
  }

  /** For an ORM's rollback to a point at which there were `count` hooks. */
  undoSince(count: number, client: Client): void {
    for (const hook of this.#hooks.slice(count)) {
      if (client.contains(hook.client)) hook.undoneBy ??= clientRollback()
    }
  }

  /** The next `beforeCommit` hook whose work still stands. One hook may add another. */
  nextBeforeCommit(): (() => unknown) | undefined {
    while (this.#passed < this.#hooks.length) {
      const { kind, fn, unit, undoneBy } = this.#hooks[this.#passed++] as Hook
      if (kind === 'beforeCommit' && !undoneBy && !unit.undoneBy) return fn
    }
    return undefined
  }

  /** The after-hooks that `outcome` calls for. Nothing is known after an unknown one, so none is due. */
  dueAfter(outcome: Outcome, willRetry: boolean): DueHook[] {
    if (outcome.status === 'unknown') return []
    const due: DueHook[] = []
    for (const { kind, fn, unit, undoneBy } of this.#hooks) {
      const undone = unit.undoneBy ?? undoneBy ?? (outcome.status === 'rolled-back' ? outcome : undefined)
      if (kind === 'afterCommit' && !undone) due.push({ kind, call: fn })
      if (kind === 'afterRollback' && undone) {
        due.push({ kind, call: () => (fn as (info: RollbackInfo) => unknown)({ cause: undone.cause, willRetry }) })
      }
    }
    return due
  }
}

function clientRollback(): Failure {
  return { cause: new Error("An ORM's own transaction was rolled back.") }
}
