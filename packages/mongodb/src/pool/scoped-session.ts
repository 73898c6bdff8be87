import type { ClientSession, WithTransactionCallback } from 'mongodb'
import { UnsupportedError } from 'txscope'
import type { Router, ScopeRef } from 'txscope/driver'
import { statementOf } from '../work.js'
import { replaceMethod } from './overlay.js'

/** Makes a caller's new session join a scope that it is used in. Outside a scope its transactions are its own. */
export function scopeSession(router: Router, session: ClientSession): ClientSession {
  const startTransaction = session.startTransaction.bind(session)
  const withTransaction = session.withTransaction.bind(session)
  const abortTransaction = session.abortTransaction.bind(session)
  /** The scopes that a callback of `withTransaction` is running in. */
  const joined: ScopeRef[] = []

  replaceMethod(session, 'startTransaction', (...args: Parameters<typeof startTransaction>) => {
    if (!router.scope()) return startTransaction(...args)
    throw new UnsupportedError(
      'startTransaction() was called in a scope, and MongoDB cannot nest transactions. Use withTransaction(), which ' +
        "joins the scope, or txm.run({ propagation: 'requires-new' }, …).",
    )
  })
  replaceMethod(session, 'withTransaction', (...args: Parameters<typeof withTransaction>) => {
    const scope = router.scope()
    const [fn, options] = args
    if (!scope) return holdHooks(router, session, fn, (each) => withTransaction(each, options))
    joined.push(scope)
    return scope.track(join(router, session, fn).finally(() => joined.splice(joined.indexOf(scope), 1)))
  })
  replaceMethod(session, 'abortTransaction', (...args: Parameters<typeof abortTransaction>) => {
    const scope = joined.at(-1)
    if (!scope || session.inTransaction()) return abortTransaction(...args)
    const reason = new Error('abortTransaction() was called in a withTransaction() that had joined the scope')
    return scope.enter(() => failScope(router, reason))
  })
  return session
}

/** With no savepoints, the work of a callback that throws can only be undone with the whole scope. */
async function join(router: Router, session: ClientSession, fn: WithTransactionCallback<unknown>): Promise<unknown> {
  try {
    return await fn(session)
  } catch (error) {
    await failScope(router, error)
    throw error
  }
}

async function failScope(router: Router, error: unknown): Promise<void> {
  const failure = statementOf('withTransaction', { run: () => Promise.reject(error) })
  await router.execute(failure).catch(() => {})
}

/** Makes a `txm.afterCommit` in `fn` wait for the commit. The client calls `fn` for each try, and only the last counts. */
async function holdHooks(
  router: Router,
  session: ClientSession,
  fn: WithTransactionCallback<unknown>,
  run: (each: WithTransactionCallback<unknown>) => Promise<unknown>,
): Promise<unknown> {
  let endTry: ((hasCommitted: boolean) => Promise<void>) | undefined
  const each: WithTransactionCallback<unknown> = (given) =>
    new Promise((resolve) => {
      void endTry?.(false)
      let decide: (hasCommitted: boolean) => void
      const decided = new Promise<boolean>((settle) => {
        decide = settle
      })
      const held = router.ownTransaction(async () => {
        resolve(new Promise((settle) => settle(fn(given))))
        if (!(await decided)) throw new Error('The try was rolled back.')
      })
      endTry = (hasCommitted) => {
        decide(hasCommitted)
        return held.catch(() => {})
      }
    })
  try {
    const value = await run(each)
    // It also resolves if `fn` has aborted the transaction by hand.
    const { state } = (session as unknown as { readonly transaction: { readonly state: string } }).transaction
    await endTry?.(state !== 'TRANSACTION_ABORTED')
    return value
  } catch (error) {
    await endTry?.(false)
    throw error
  }
}
