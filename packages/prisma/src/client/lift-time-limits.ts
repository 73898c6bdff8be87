import type { Router } from 'txscope/driver'
import type { Internals } from './internals.js'

/** Prisma insists on a limit, and a timer takes no more than this. */
const LONGEST_TIMER_MS = 2 ** 31 - 1

/** In a scope the scope's deadline replaces the client's defaults. A limit that is given to one call still holds. */
export function liftTimeLimits({ _engineConfig: { transactionOptions } }: Internals, router: Router): void {
  for (const limit of ['maxWait', 'timeout'] as const) {
    const outside = transactionOptions[limit]
    Object.defineProperty(transactionOptions, limit, { get: () => (router.scope() ? LONGEST_TIMER_MS : outside) })
  }
}
