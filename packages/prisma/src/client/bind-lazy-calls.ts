import type { Router } from 'txscope/driver'
import type { Internals, Start } from './internals.js'

/**
 * A Prisma promise starts where it is first awaited. One that was made in a scope must stay with that transaction, and
 * be refused once it has ended. One that was made outside runs in the scope that awaits it.
 */
export function bindLazyCalls(client: Internals, router: Router): void {
  const create = client._createPrismaPromise

  client._createPrismaPromise = (start, operation) => {
    const home = router.scope()
    const bound: Start = (transaction) => {
      const current = router.scope()
      if (current === home) return start(transaction)
      if (home) return home.innermost.enter(() => start(transaction))
      // The promise keeps its first outcome, so a second attempt would take undone work for done.
      if (transaction?.kind !== 'batch') current?.forbidRetry()
      return start(transaction)
    }
    return create(bound, operation)
  }
}
