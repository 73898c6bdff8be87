import * as z from 'zod/mini'
import { check, functionSchema } from '../check.js'
import { InvalidOptionsError, UnsupportedError } from '../errors.js'
import type { Driver } from '../port/index.js'
import type { HookErrorHandler } from '../observers/hook-runner.js'
import { checkDefaults, type CheckedOptions } from '../options/check-options.js'
import type { ScopeOptions } from '../options/options.js'

/** The options of `createTransactionManager`. */
export interface ManagerOptions<Pool = unknown> {
  /** The database: `pgDriver(pool)`, `mysqlDriver(pool)` or `sqliteDriver(database)`. */
  readonly driver: Driver<Pool>
  /** Drivers of the same kind, on the pools of read replicas. `txm.readPool` and scopes with `replica` use them. */
  readonly replicas?: readonly Driver[] | undefined
  /**
   * The schema of txscope's own tables; on MySQL, their database. They are then read and written whatever a scope's
   * `search_path` or `role`. Default: they are found like any other table.
   */
  readonly schema?: string | undefined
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
  readonly replicas: readonly Driver[]
  readonly schema?: string | undefined
  readonly defaults: CheckedOptions
  readonly admission: false | { readonly maxWaiting: number }
  readonly maxScopes: number
  readonly onHookError?: HookErrorHandler | undefined
}

const admission = z.strictObject({
  maxWaiting: z._default(z.union([z.literal(Infinity), z.int().check(z.gte(0))]), 10_000),
})

const driver = z.custom<Driver>(
  (value) => typeof (value as Partial<Driver> | undefined)?.createPool === 'function',
  'expected a driver, such as pgDriver(pool)',
)

const schema = z.strictObject({
  driver,
  replicas: z._default(z.array(driver, { error: 'expected a list of drivers, such as [pgDriver(standbyPool)]' }), []),
  schema: z.optional(z.string().check(z.regex(/^[^\0]+$/, 'expected a name'))),
  defaults: z.optional(z.unknown()),
  admission: z._default(z.union([z.boolean(), admission], { error: 'expected false, or { maxWaiting }' }), true),
  maxScopes: z._default(
    z.union([z.literal(Infinity), z.int().check(z.gte(1))], { error: 'expected a whole number from 1, or Infinity' }),
    100_000,
  ),
  onHookError: z.optional(functionSchema<HookErrorHandler>()),
})

export function checkManagerOptions(options: unknown): CheckedManagerOptions {
  const checked = check(schema, options, 'options')
  checkReplicas(checked.driver, checked.replicas)
  return {
    ...checked,
    defaults: checkDefaults(checked.defaults),
    admission: checked.admission === true ? admission.parse({}) : checked.admission,
  }
}

function checkReplicas(primary: Driver, replicas: readonly Driver[]): void {
  if (replicas.length > 0 && !primary.replication) {
    throw new UnsupportedError(
      'This database has no replicas. Leave options.replicas out: txm.readPool is then txm.pool.',
    )
  }
  const odd = replicas.findIndex(({ system }) => system !== primary.system)
  if (odd === -1) return
  throw new InvalidOptionsError(`options.replicas[${odd}] is a driver of another database than options.driver.`)
}
