import { z } from 'zod'
import { check, functionSchema } from '../check.js'
import type { Driver } from '../port/index.js'
import type { HookErrorHandler } from '../observers/hook-runner.js'
import { checkDefaults, type CheckedOptions } from '../options/check-options.js'
import type { ScopeOptions } from '../options/options.js'

/** The options of `createTransactionManager`. */
export interface ManagerOptions<Pool = unknown> {
  /** The database: `pgDriver(pool)`, `mysqlDriver(pool)` or `sqliteDriver(database)`. */
  readonly driver: Driver<Pool>
  /** For the scopes that begin a transaction. Their own options win; `settings` and `retry` are merged. */
  readonly defaults?: ScopeOptions | undefined
  /** `false` turns admission and back-pressure off. `maxWaiting` (10,000) is how many scopes may wait in them. */
  readonly admission?: boolean | { readonly maxWaiting?: number | undefined } | undefined
  /** How many outermost scopes may run or wait. One more is refused with `LimitExceededError`. Default: 100,000. */
  readonly maxScopes?: number | undefined
  /** Told of an after-hook or listener that threw. Default: a process warning. */
  readonly onHookError?: HookErrorHandler | undefined
}

export interface CheckedManagerOptions {
  readonly driver: Driver
  readonly defaults: CheckedOptions
  readonly admission: false | { readonly maxWaiting: number }
  readonly maxScopes: number
  readonly onHookError?: HookErrorHandler | undefined
}

const admission = z.strictObject({ maxWaiting: z.union([z.literal(Infinity), z.int().min(0)]).default(10_000) })

const schema = z.strictObject({
  driver: z.custom<Driver>(
    (driver) => typeof (driver as Partial<Driver> | undefined)?.createPool === 'function',
    'expected a driver, such as pgDriver(pool)',
  ),
  defaults: z.unknown().optional(),
  admission: z.union([z.boolean(), admission], { error: 'expected false, or { maxWaiting }' }).default(true),
  maxScopes: z
    .union([z.literal(Infinity), z.int().min(1)], { error: 'expected a whole number from 1, or Infinity' })
    .default(100_000),
  onHookError: functionSchema<HookErrorHandler>().optional(),
})

export function checkManagerOptions(options: unknown): CheckedManagerOptions {
  const checked = check(schema, options, 'options')
  return {
    ...checked,
    defaults: checkDefaults(checked.defaults),
    admission: checked.admission === true ? admission.parse({}) : checked.admission,
  }
}
