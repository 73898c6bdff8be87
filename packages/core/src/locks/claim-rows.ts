import { z } from 'zod'
import { check } from '../check.js'
import type { Row } from '../driver/port.js'
import { LimitExceededError } from '../errors.js'
import type { Scope } from '../scope/scope.js'
import { columnName, tableName } from '../sql/identifier.js'
import { SqlWriter, whereSchema } from '../sql/sql-writer.js'
import type { SqlCondition } from '../transaction.js'
import { positionOfRows } from './canonical-order.js'
import { MAX_KEYS } from './check-locks.js'

const sqlCondition = z.strictObject({ sql: z.string().min(1), params: z.array(z.unknown()).optional() })

const schema = z.strictObject({
  table: tableName,
  where: z.unknown().optional(),
  orderBy: z.record(columnName, z.enum(['asc', 'desc'])).optional(),
  limit: z.int().min(0),
})

/** `tx.claim`: one SELECT, because a SKIP LOCKED subquery can be run twice and pass its limit. */
export async function claimRows(scope: Scope, options: unknown): Promise<Row[]> {
  const { table, where = {}, orderBy = {}, limit } = check(schema, options, 'claim')
  if (limit > MAX_KEYS) {
    throw new LimitExceededError(
      `One claim may take ${MAX_KEYS} rows, and this one asks for ${limit}. Work in batches.`,
    )
  }
  const { locks, call } = scope.attempt
  const { dialect } = call.engine.driver
  const raw = isSqlCondition(where) ? check(sqlCondition, where, 'claim.where') : undefined
  const sql = new SqlWriter(dialect, raw?.params)
  // The line break keeps a comment at the end of the caller's SQL from swallowing the limit and the lock.
  const condition = raw ? `(${raw.sql}\n)` : sql.condition(check(whereSchema, where, 'claim.where'))
  const order = Object.entries(orderBy).map(([column, direction]) => `${sql.column(column)} ${direction.toUpperCase()}`)

  const guard = dialect.skipLockedGuard
  const statement = sql.statement(
    `SELECT *${guard ? `, ${guard.sql} AS txscope_guard` : ''} FROM ${sql.table(table)}`,
    condition && `WHERE ${condition}`,
    order.length > 0 ? `ORDER BY ${order.join(', ')}` : '',
    `LIMIT ${limit}`,
    dialect.forUpdate('skip locked'),
  )
  locks.advanceTo(positionOfRows(table))
  const { rows } = await scope.send(statement)
  return guard ? rows.map(({ txscope_guard, ...row }) => (guard.check(txscope_guard), row)) : rows
}

function isSqlCondition(where: unknown): where is SqlCondition {
  if (typeof (where as Partial<SqlCondition> | null)?.sql !== 'string') return false
  return Object.keys(where as object).every((key) => key === 'sql' || key === 'params')
}
