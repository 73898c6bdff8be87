import type { ClaimOptions, Transaction } from 'txscope'
import { check, type Row } from 'txscope/driver'
import * as z from 'zod'
import { functionSchema, milliseconds } from '../schemas.js'
import type { ErrorHandler } from '../report.js'
import { workOptions, type WorkOptions } from '../scope-options.js'

/** The options of {@link startWorker}. */
export interface WorkerOptions<R = Row> {
  /** The rows that wait to be handled, as for `tx.claim`. `key` names a unique column; default `'id'`. */
  readonly claim: Omit<ClaimOptions, 'limit'> & { readonly key?: string | undefined }
  /** Runs in the scope that claimed `row`, and must change the row so that it no longer matches. */
  readonly handle: (row: R, tx: Transaction) => unknown
  /** How many rows are handled at once, each on a connection of its own. Default: 1. */
  readonly concurrency?: number | undefined
  /** The longest pause of an idle worker. Default: 1,000. */
  readonly pollMs?: number | undefined
  /** For each row's scope: `isolation`, `timeoutMs` and so on. */
  readonly options?: WorkOptions | undefined
  /** Told of each failure, with its row if it had got one. Default: a process warning. */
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
