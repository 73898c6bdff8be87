import type { CheckedOptions } from '../options/check-options.js'
import type { Driver } from '../port/index.js'
import { hasLimits } from '../transaction/inner-limits.js'
import type { Scope } from '../transaction/scope.js'

type Adjuster = Pick<Driver, 'adjust'>

/** Gives the running transaction what an inner scope asks for; `undefined` if that is nothing. */
export function applyLimits(driver: Adjuster, scope: Scope, options: CheckedOptions): Promise<void> | undefined {
  const { deferConstraints } = options
  if (!hasLimits(options) && !deferConstraints) return undefined
  const { limits } = scope.attempt
  const shortest = hasLimits(options) ? limits.add(scope, options) : {}
  return driver.adjust({ ...shortest, ...(deferConstraints && { deferConstraints }) }, (statement) =>
    scope.send(statement),
  )
}

/** Takes an inner scope's limits off again. Its constraints stay deferred: checking them now is not what it asked for. */
export function restoreLimits(driver: Adjuster, scope: Scope, options: CheckedOptions): void {
  if (!hasLimits(options)) return
  const { attempt, root } = scope
  const { limits } = attempt
  const adjustment = limits.remove(scope)
  if (!adjustment) return
  // It fails only in a transaction that has failed already, and whose rollback undoes the limits too.
  root.track(driver.adjust(adjustment, (statement) => attempt.send(statement))).catch(() => {})
}
