import { MAX_TIMER_MS, type Router } from 'txscope/driver'
import type { Internals } from './internals.js'

/** In a scope the scope's deadline replaces the client's defaults. A limit that is given to one call still holds. */
export function liftTimeLimits({ _engineConfig: { transactionOptions } }: Internals, router: Router): void {
  for (const limit of ['maxWait', 'timeout'] as const) {
    const outside = transactionOptions[limit]
    // Prisma insists on a limit, so a scope gets the longest that a timer takes.
    Object.defineProperty(transactionOptions, limit, { get: () => (router.scope() ? MAX_TIMER_MS : outside) })
  }
}
