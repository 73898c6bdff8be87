import type { TransactionManager } from 'txscope'
import type { Router } from 'txscope/driver'
import type { Internals, ResultCache } from './internals.js'

/**
 * Keeps Drizzle's result cache out of scopes. It would hand a scope rows from outside its transaction, and hand others,
 * or the next attempt, rows that were never committed.
 */
export function guardCache({ session, $cache }: Internals, txm: TransactionManager<unknown>, router: Router): void {
  const { cache, options } = session
  if ($cache === undefined || !cache) return

  const guarded: ResultCache = {
    strategy: () => cache.strategy(),
    get: (...args) => (router.scope() ? Promise.resolve(undefined) : cache.get(...args)),
    put: (...args) => (router.scope() ? Promise.resolve() : cache.put(...args)),
    onMutate(change) {
      // Until COMMIT, readers outside the scope can fill the cache with the old rows again.
      if (router.scope()?.isOpen) txm.current()?.afterCommit(() => cache.onMutate(change))
      return cache.onMutate(change)
    },
  }
  session.cache = guarded
  if (options) session.options = { ...options, cache: guarded }
}
