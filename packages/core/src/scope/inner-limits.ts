import type { Adjustment, ServerLimits } from '../port/index.js'
import type { CheckedOptions } from '../options/check-options.js'
import type { Attempt } from './attempt.js'
import type { Scope } from './scope.js'

const LIMITS = ['lockTimeoutMs', 'statementTimeoutMs', 'idleTimeoutMs'] as const

/** The server-side limits of the inner scopes that are running. The connection has the shortest of each. */
export type InnerLimits = Map<Scope, ServerLimits>

/** Gives the running transaction what an inner scope asks for; `undefined` if that is nothing. */
export function applyLimits(scope: Scope, options: CheckedOptions): Promise<void> | undefined {
  const { attempt } = scope
  const { deferConstraints } = options
  const hasLimits = LIMITS.some((limit) => options[limit] !== undefined)
  if (!hasLimits && !deferConstraints) return undefined
  if (hasLimits) (attempt.innerLimits ??= new Map()).set(scope, options)
  const adjustment = { ...shortest(attempt, options), ...(deferConstraints && { deferConstraints }) }
  return attempt.call.engine.driver.adjust(adjustment, (statement) => scope.send(statement))
}

/** Takes an inner scope's limits off again. Its constraints stay deferred: checking them now is not what it asked for. */
export function restoreLimits(scope: Scope): void {
  const { attempt } = scope
  const limits = attempt.innerLimits?.get(scope)
  if (!limits) return
  attempt.innerLimits?.delete(scope)
  const restoring = attempt.call.engine.driver.adjust(shortest(attempt, limits), (statement) => attempt.send(statement))
  // It fails only in a transaction that has failed already, and whose rollback undoes the limits too.
  attempt.root.track(restoring).catch(() => {})
}

/** The value that should hold now for each limit that `changed` has. */
function shortest(attempt: Attempt, changed: ServerLimits): Adjustment {
  const sources = [attempt.options, ...(attempt.innerLimits?.values() ?? [])]
  const entries = LIMITS.filter((limit) => changed[limit] !== undefined).map((limit) => {
    const ms = sources.reduce((least, source) => Math.min(least, source[limit] ?? Infinity), Infinity)
    return [limit, ms === Infinity ? null : ms] as const
  })
  return Object.fromEntries(entries)
}
