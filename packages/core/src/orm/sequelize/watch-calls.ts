import type { Router, ScopeRef } from '../../driver/index.js'
import { UnsupportedError } from '../../index.js'
import { attemptOf, deferHooks } from './defer-hooks.js'
import { noteChange } from './instances.js'
import { scopeOf } from './managers.js'
import { scopeBehind } from './scope-transaction.js'
import type { Body, CallOptions, OwnTransaction, Sequelize } from './shapes.js'
import { warnOfNullTransaction } from './warnings.js'

/** Marks the options of a call that asks for a savepoint which it will neither commit nor roll back. */
export const NEEDS_NO_SAVEPOINT: unique symbol = Symbol('txscope.needs-no-savepoint')

/** Every statement of Sequelize's passes `query`, with the instance that it writes, even under `hooks: false`. */
export function watchQueries(sequelize: Sequelize): void {
  const query = sequelize.query.bind(sequelize)

  async function queryWithCare(sql: unknown, options: CallOptions | undefined): Promise<unknown> {
    if (options?.instance) noteChange(options.instance)
    const scope = scopeBehind(options?.transaction)
    if (scope) return await scope.innermost.enter(() => queryInScope(sql, options))
    checkAmbientTransaction(sequelize, options?.transaction)
    return await query(sql, options)
  }

  function queryInScope(sql: unknown, options: CallOptions | undefined): Promise<unknown> {
    // Only null stops Sequelize from taking the transaction of `useCLS`.
    return query(sql, { ...options, transaction: ambientAroundScope(sequelize) ? null : undefined })
  }

  sequelize.query = (sql, options): Promise<unknown> => {
    warnOfNullTransaction(sequelize, options)
    return options?.instance || options?.transaction || sequelize.Sequelize._cls
      ? queryWithCare(sql, options)
      : query(sql, options)
  }
}

/** `Sequelize.useCLS` hands a transaction down to a scope that was begun inside it, and is a transaction of its own. */
function ambientAroundScope(sequelize: Sequelize): OwnTransaction | undefined {
  const ambient = sequelize.Sequelize._cls?.get('transaction')
  if (!ambient) return undefined
  const scope = scopeOf(sequelize)
  return scope && attemptOf(ambient) !== scope.attemptRef ? ambient : undefined
}

function checkAmbientTransaction(sequelize: Sequelize, given: CallOptions['transaction']): void {
  const ambient = ambientAroundScope(sequelize)
  if (!ambient || (given !== undefined && given !== ambient)) return
  throw new UnsupportedError(
    'Sequelize.useCLS() would send this statement past its scope, to a transaction that was begun around the scope. ' +
      'Use txm.run() in place of that sequelize.transaction().',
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
    return scope.innermost.enter(() => run({ ...options, transaction: undefined }, body))
  }

  sequelize.transaction = (first, second): Promise<unknown> => {
    if (typeof first === 'function') return run(undefined, first)
    if (first?.[NEEDS_NO_SAVEPOINT]) {
      // These options go on to the model's hooks, which may ask for a real savepoint with them.
      first[NEEDS_NO_SAVEPOINT] = false
      return Promise.resolve(first.transaction)
    }
    const scope = scopeBehind(first?.transaction)
    return scope && first ? runIn(scope, first, second) : run(first, second)
  }
}
