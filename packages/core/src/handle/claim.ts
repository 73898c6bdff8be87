import * as z from 'zod/mini'
import { check } from '../check.js'
import { quick } from '../quick-schema.js'
import type { Operations, Row, SqlCondition } from '../port/index.js'
import { LimitExceededError } from '../errors.js'
import { HELPER } from '../transaction/client.js'
import type { Scope } from '../transaction/scope.js'
import { columnName, tableName, whereSchema } from '../row-schemas.js'
import { positionOfRows } from '../locks/canonical-order.js'
import { MAX_KEYS } from '../locks/check-locks.js'

const sqlCondition = z.strictObject({ sql: z.string().check(z.minLength(1)), params: z.optional(z.array(z.unknown())) })

const schema = quick(
  z.strictObject({
    table: tableName,
    where: z.optional(z.unknown()),
    orderBy: z.optional(z.record(columnName, z.enum(['asc', 'desc']))),
    limit: z.int().check(z.gte(0)),
    // Not in `ClaimOptions`: these are for the patterns' worker, which picks rows by key, and reads keys in a form of its own.
    also: z.optional(sqlCondition),
    computed: z.optional(z.record(columnName, z.string())),
  }),
)

/** `tx.claim`. */
export async function claim(operations: Pick<Operations, 'claim'>, scope: Scope, options: unknown): Promise<Row[]> {
  const { table, where = {}, orderBy = {}, limit, also, computed } = check(schema, options, 'claim')
  if (limit > MAX_KEYS) {
    throw new LimitExceededError(
      `One claim may take ${MAX_KEYS} rows, and this one asks for ${limit}. Work in batches.`,
    )
  }
  const { locks } = scope.attempt
  const condition = isSqlCondition(where) ? check(sqlCondition, where, 'claim.where') : undefined
  const request = { table, condition, where: condition ? {} : check(whereSchema, where, 'claim.where'), orderBy, limit }
  locks.advanceTo(positionOfRows(table))
  return operations.claim({ ...request, also, computed }, (statement) => scope.send(statement, HELPER))
}

function isSqlCondition(where: unknown): where is SqlCondition {
  if (typeof (where as Partial<SqlCondition> | null)?.sql !== 'string') return false
  return Object.keys(where as object).every((key) => key === 'sql' || key === 'params')
}
