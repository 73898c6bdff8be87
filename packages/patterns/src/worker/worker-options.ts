import type { ClaimOptions, Transaction } from 'txscope'
import { check, type Row } from 'txscope/driver'
import * as z from 'zod'
import { functionSchema, milliseconds } from '../schemas.js'
import type { ErrorHandler } from '../report.js'
import { workOptions, type WorkOptions } from '../scope-options.js'

/** The options of {@link startWorker}. */
export interface WorkerOptions<R = Row> {
  /** Which rows are waiting to be handled: `table`, `where` and `orderBy`, as for `tx.claim`. */
  readonly claim: Omit<ClaimOptions, 'limit'> & {
    /** A unique column that is never null, by which the worker tells rows apart. Default: `'id'`. */
    readonly key?: string | undefined
  }
  /**
   * Does the work for one row, in the transaction that locked it. It must delete the row, or change it so that it no
   * longer matches `claim`. If it throws, its work is rolled back and the row is tried again later.
   */
  readonly handle: (row: R, tx: Transaction) => unknown
  /** How many rows are handled at once, each on a connection of its own. Default: 1. */
  readonly concurrency?: number | undefined
  /** The longest that an idle worker waits, in milliseconds, before it looks for rows again. Default: 1,000. */
  readonly pollMs?: number | undefined
  /** Options for each row's scope, such as `isolation` and `timeoutMs`. Default: the manager's. */
  readonly options?: WorkOptions | undefined
  /** Called with each error, and with the row if one had been claimed. Default: a process warning. */
  readonly onError?: ErrorHandler<R> | undefined
}

const column = z.string().regex(/^[^\0]+$/, 'expected a name that is not empty and has no NUL')
const sqlCondition = z.strictObject({ sql: z.string().min(1), params: z.array(z.unknown()).default([]) })
const equalities = z.record(
  column,
  z.unknown().refine((value) => value !== undefined, 'expected a value or null, not undefined'),
)

const schema = z.strictObject({
  claim: z.strictObject({
    table: z.string().regex(/^[^.\0]+(\.[^.\0]+)?$/, "expected 'table' or 'schema.table'"),
    where: z
      .union([sqlCondition.transform((raw) => ({ raw })), equalities.transform((columns) => ({ columns }))])
      .default({ columns: {} }),
    orderBy: z.record(column, z.enum(['asc', 'desc'])).optional(),
    key: column.default('id'),
  }),
  handle: functionSchema<WorkerOptions['handle']>(),
  concurrency: z.int().min(1).default(1),
  pollMs: milliseconds.default(1_000),
  options: workOptions,
  onError: functionSchema<ErrorHandler<Row>>().optional(),
})

export type CheckedWorkerOptions = z.output<typeof schema>

export function checkWorkerOptions(options: unknown): CheckedWorkerOptions {
  return check(schema, options, 'options')
}
