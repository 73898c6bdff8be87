import type { ScopeRef } from '../../driver/index.js'
import { UnsupportedError } from '../../index.js'
import { checkHook } from './defer-hooks.js'
import { afterCommitOf } from './managers.js'
import type { AfterCommitHook, OwnTransaction, Sequelize } from './shapes.js'

const scopes = new WeakMap<object, ScopeRef>()
const transactions = new WeakMap<ScopeRef, OwnTransaction>()

/**
 * A scope as one of Sequelize's transactions. A model's hooks find it in `options.transaction`, which is how they tell
 * whether to act now or to wait for COMMIT. It has no connection: what is sent with it goes to the scope.
 */
export function scopeTransaction(sequelize: Sequelize, scope: ScopeRef): OwnTransaction {
  const known = transactions.get(scope)
  if (known) return known
  const transaction = new sequelize.Sequelize.Transaction(sequelize)
  transaction.commit = refuseToEnd
  transaction.rollback = refuseToEnd
  transaction.afterCommit = (hook: AfterCommitHook): void => {
    checkHook(hook)
    afterCommitOf(sequelize, scope, () => {
      transaction.finished = 'commit'
      return hook.call(transaction, transaction)
    })
  }
  scopes.set(transaction, scope)
  transactions.set(scope, transaction)
  return transaction
}

/** The scope that `transaction` stands for, unless it is a real one. */
export function scopeBehind(transaction: OwnTransaction | null | undefined): ScopeRef | undefined {
  return transaction ? scopes.get(transaction) : undefined
}

function refuseToEnd(): Promise<never> {
  return Promise.reject(
    new UnsupportedError(
      'This transaction stands for a scope, which commits when its function returns. To roll it back, throw an error.',
    ),
  )
}
