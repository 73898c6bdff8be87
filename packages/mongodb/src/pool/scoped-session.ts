import type { ClientSession, WithTransactionCallback } from 'mongodb'
import { UnsupportedError } from 'txscope'
import type { Router } from 'txscope/driver'
import { statementOf } from '../work.js'
import { replaceMethod } from './overlay.js'

/** Makes a caller's new session join a scope that it is used in. Outside a scope it is as the client made it. */
export function scopeSession(router: Router, session: ClientSession): ClientSession {
  const startTransaction = session.startTransaction.bind(session)
  const withTransaction = session.withTransaction.bind(session)

  replaceMethod(session, 'startTransaction', (...args: Parameters<typeof startTransaction>) => {
    if (!router.scope()) return startTransaction(...args)
    throw new UnsupportedError(
      'startTransaction() was called in a scope, and MongoDB cannot nest transactions. Use withTransaction(), which ' +
        "joins the scope, or txm.run({ propagation: 'requires-new' }, …).",
    )
  })
  replaceMethod(session, 'withTransaction', (...args: Parameters<typeof withTransaction>) => {
    const scope = router.scope()
    return scope ? scope.track(join(router, session, args[0])) : withTransaction(...args)
  })
  return session
}

/** With no savepoints, the work of a callback that throws can only be undone with the whole scope. */
async function join(router: Router, session: ClientSession, fn: WithTransactionCallback<unknown>): Promise<unknown> {
  try {
    return await fn(session)
  } catch (error) {
    const failure = statementOf('withTransaction', { run: () => Promise.reject(error) })
    await router.execute(failure).catch(() => {})
    throw error
  }
}
