import { engineOf, type Router, type ScopeRef } from '../../driver/index.js'
import type { TransactionManager } from '../../index.js'

/** Looked up at each call, because a model's class can be initialised again with another Sequelize. */
const managers = new WeakMap<object, { readonly txm: TransactionManager; readonly router: Router }>()

export function register(sequelize: object, txm: TransactionManager): void {
  managers.set(sequelize, { txm, router: engineOf(txm).router })
}

/** The manager that `scopedSequelize` put this Sequelize on, if it did. */
export function managerOfSequelize(sequelize: object): TransactionManager | undefined {
  return managers.get(sequelize)?.txm
}

/** The scope that this Sequelize's statements would go to now. */
export function scopeOf(sequelize: object): ScopeRef | undefined {
  return managers.get(sequelize)?.router.scope()
}

/** Runs `hook` after the real COMMIT of the work of `scope`, or of the scope inside it that the caller is in. */
export function afterCommitOf(sequelize: object, scope: ScopeRef, hook: () => unknown): void {
  scope.innermost.enter(() => managerOfSequelize(sequelize)?.afterCommit(hook))
}
