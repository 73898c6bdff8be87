import * as z from 'zod/mini'
import { check, functionSchema } from '../check.js'
import { InvalidOptionsError, UnsupportedError } from '../errors.js'
import type { Driver } from '../port/index.js'
import type { HookErrorHandler } from '../observers/hook-runner.js'
import { checkDefaults, type CheckedOptions } from '../options/check-options.js'
import type { ScopeOptions } from '../options/options.js'

/** The options of `createTransactionManager`. */
export interface ManagerOptions<Pool = unknown> {
  /** The database to use: `pgDriver(pool)`, `mysqlDriver(pool)`, `sqliteDriver(database)` or `mongoDriver(client)`. */
  readonly driver: Driver<Pool>
  /**
   * One driver for each read replica, of the same kind as `driver`. `txm.readPool` reads from them, and so do scopes
   * that have the `replica` option. Default: none.
   */
  readonly replicas?: readonly Driver[] | undefined
  /**
   * The schema that holds txscope's own tables, such as the table of idempotency keys. On MySQL and MongoDB it is a
   * database. txscope then finds its tables whatever `search_path` or `role` a scope sets. Default: they are found like
   * any other table.
   */
  readonly schema?: string | undefined
  /**
   * Default options for every scope that begins a transaction. A scope's own options win, but `settings` and `retry`
   * are merged field by field. Only `propagation`, `maxResultBytes` and `commitOn` also apply to inner scopes. Default:
   * none.
   */
  readonly defaults?: ScopeOptions | undefined
  /**
   * Admission makes scopes that declare the same locks, or that keep conflicting, wait their turn in this process
   * before they take a connection. `false` turns it off. Default: `true`.
   */
  readonly admission?:
    | boolean
    | {
        /** How many scopes may wait. One more rejects with `LimitExceededError`. Default: 10,000. */
        readonly maxWaiting?: number | undefined
      }
    | undefined
  /**
   * How many outermost scopes may run or wait at once. One more rejects with `LimitExceededError`. Default: 100,000.
   */
  readonly maxScopes?: number | undefined
  /**
   * Called when an `afterCommit` hook, an `afterRollback` hook or an event listener throws. Such an error never changes
   * the outcome of the transaction. Default: emit a process warning.
   */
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
