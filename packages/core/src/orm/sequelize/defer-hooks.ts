import type { AttemptRef, ScopeRef } from '../../driver/index.js'
import { afterCommitOf } from './managers.js'
import type { AfterCommitHook, OwnTransaction, Sequelize } from './shapes.js'

interface BegunInScope {
  readonly attempt: AttemptRef
  /** The hooks of those of its savepoints that have committed. */
  readonly ofSavepoints: (() => unknown)[]
}

const begun = new WeakMap<OwnTransaction, BegunInScope>()

/** The attempt that `transaction` is a part of, if it was begun in a scope. */
export function attemptOf(transaction: OwnTransaction): AttemptRef | undefined {
  return begun.get(transaction)?.attempt
}

/**
 * Makes the `afterCommit` hooks of a transaction that is only a savepoint of `scope` wait for the real COMMIT. They move
 * to its parent when it commits, so that a rollback at any level drops them.
 */
export function deferHooks(sequelize: Sequelize, transaction: OwnTransaction, scope: ScopeRef): void {
  const own: (() => unknown)[] = []
  const ofSavepoints: (() => unknown)[] = []
  begun.set(transaction, { attempt: scope.attemptRef, ofSavepoints })

  transaction.afterCommit = (hook: AfterCommitHook): void => {
    checkHook(hook)
    own.push(() => hook.call(transaction, transaction))
  }

  const commit = transaction.commit.bind(transaction)
  async function commitAndHandOver(): Promise<void> {
    await commit()
    const { parent } = transaction
    for (const hook of [...ofSavepoints.splice(0), ...own.splice(0)]) {
      if (parent) begun.get(parent)?.ofSavepoints.push(hook)
      else afterCommitOf(sequelize, scope, hook)
    }
  }
  // The scope may be waiting for nothing but this COMMIT, and must still be open for the hooks.
  transaction.commit = (): Promise<void> => scope.track(commitAndHandOver())
}

/** Refuses what Sequelize's own `afterCommit` refuses. */
export function checkHook(hook: unknown): void {
  if (typeof hook !== 'function') throw new TypeError('afterCommit() takes a function.')
}
