import type { Claim, Dialect, Row, Send } from '../port/index.js'
import { SqlWriter } from './sql-writer.js'

/** One SELECT, because a SKIP LOCKED subquery can be run twice and pass its limit. */
export async function claimRows(dialect: Dialect, claim: Claim, send: Send): Promise<Row[]> {
  const { table, where, condition: given, orderBy, limit, computed = {} } = claim
  const sql = new SqlWriter(dialect, given?.params)
  // The line break keeps a comment at the end of the caller's SQL from swallowing the limit and the lock.
  const condition = given ? `(${given.sql}\n)` : sql.condition(where)
  const order = Object.entries(orderBy).map(([column, direction]) => `${sql.column(column)} ${direction.toUpperCase()}`)
  const guard = dialect.skipLockedGuard
  const more = Object.entries(computed).map(([name, expression]) => `, ${expression} AS ${sql.column(name)}`)

  const { rows } = await send(
    sql.statement(
      `SELECT *${more.join('')}${guard ? `, ${guard.sql} AS txscope_guard` : ''} FROM ${sql.table(table)}`,
      condition && `WHERE ${condition}`,
      order.length > 0 ? `ORDER BY ${order.join(', ')}` : '',
      `LIMIT ${limit}`,
      dialect.forUpdate('skip locked'),
    ),
  )
  if (!guard) return rows
  return rows.map(({ txscope_guard, ...row }) => {
    guard.check(txscope_guard)
    return row
  })
}
