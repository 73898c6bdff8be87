import type { Router } from 'txscope/driver'
import type { Body, DrizzleSession } from './internals.js'
import type { Link } from './link.js'

/**
 * Tells the engine where each transaction of Drizzle's begins and ends. It is done on the session, because
 * `withReplicas` and the migrator go there without passing the database's own `transaction`.
 */
export function watchTransactions(root: DrizzleSession, link: Link, router: Router): void {
  const { transaction } = root
  root.transaction = (fn, config) =>
    router.ownTransaction(() =>
      link.transact(root, watchingNested(fn, router), (session, body) => transaction.call(session, body, config)),
    )
}

/** Drizzle makes a new handle for each transaction, and a nested one begins on that handle. */
function watchingNested(fn: Body, router: Router): Body {
  return (handle) => {
    const { transaction } = handle
    handle.transaction = (inner, config) =>
      router.ownTransaction(() => transaction.call(handle, watchingNested(inner, router), config))
    return fn(handle)
  }
}
