import type { Router, ScopeRef } from '../../driver/index.js'
import { UnsupportedError } from '../../index.js'
import { attemptOf, deferHooks } from './defer-hooks.js'
import { noteChange } from './instances.js'
import { scopeOf } from './managers.js'
import { scopeBehind } from './scope-transaction.js'
import type { Body, CallOptions, OwnTransaction, Sequelize } from './shapes.js'

/** Marks the options of a call that asks for a savepoint which it will neither commit nor roll back. */
export const NEEDS_NO_SAVEPOINT: unique symbol = Symbol('txscope.needs-no-savepoint')

/** Every statement of Sequelize's passes `query`, with the instance that it writes, even under `hooks: false`. */
export function watchQueries(sequelize: Sequelize): void {
  const query = sequelize.query.bind(sequelize)

  async function queryWithCare(sql: unknown, options: CallOptions | undefined): Promise<unknown> {
    if (options?.instance) noteChange(options.instance)
    const scope = scopeBehind(options?.transaction)
    if (scope) return await scope.innermost.enter(() => queryWithCare(sql, { ...options, transaction: undefined }))
    checkAmbientTransaction(sequelize, options?.transaction)
    return await query(sql, options)
  }

  sequelize.query = (sql, options): Promise<unknown> =>
    options?.instance || options?.transaction || sequelize.Sequelize._cls
      ? queryWithCare(sql, options)
      : query(sql, options)
}

/** `Sequelize.useCLS` hands a transaction down to a scope that was begun inside it, and is a transaction of its own. */
function checkAmbientTransaction(sequelize: Sequelize, given: CallOptions['transaction']): void {
  const ambient = sequelize.Sequelize._cls?.get('transaction')
  if (!ambient || (given !== undefined && given !== ambient)) return
  const scope = scopeOf(sequelize)
  if (!scope || attemptOf(ambient) === scope.attemptRef) return
  throw new UnsupportedError(
    'Sequelize.useCLS() would send this statement past its scope, to a transaction that was begun around the scope. ' +
      'Use txm.run() in place of that sequelize.transaction(), or pass transaction: null.',
  )
}

/** Tells the router of each managed transaction, and holds back the hooks of any that is begun in a scope. */
export function watchTransactions(sequelize: Sequelize, router: Router): void {
  const begin = sequelize.transaction.bind(sequelize)

  function prepare(transaction: OwnTransaction): OwnTransaction {
    const scope = router.scope()
    // A savepoint of a transaction that began outside any scope is no part of one.
    if (scope && (!transaction.parent || attemptOf(transaction.parent))) deferHooks(sequelize, transaction, scope)
    return transaction
  }

  function run(options: CallOptions | undefined, body: Body | undefined): Promise<unknown> {
    if (!body) return begin(options).then((transaction) => prepare(transaction as OwnTransaction))
    return router.ownTransaction(() => begin(options, (transaction) => body(prepare(transaction))))
  }

  function runIn(scope: ScopeRef, options: CallOptions, body: Body | undefined): Promise<unknown> {
    if (!body && options[NEEDS_NO_SAVEPOINT]) return Promise.resolve(options.transaction)
    return scope.innermost.enter(() => run({ ...options, transaction: undefined }, body))
  }

  sequelize.transaction = (first, second): Promise<unknown> => {
    if (typeof first === 'function') return run(undefined, first)
    const scope = scopeBehind(first?.transaction)
    return scope && first ? runIn(scope, first, second) : run(first, second)
  }
}
