import type { Claim, Dialect, LookupPlan, Row, Send, Statement } from '../port/index.js'
import { lookupStatement, quoteTable, SqlWriter } from './sql-writer.js'

/** One SELECT, because a SKIP LOCKED subquery can be run twice and pass its limit. */
export async function claimRows(dialect: Dialect, claim: Claim, send: Send): Promise<Row[]> {
  const { table, where, orderBy } = claim
  const guard = dialect.skipLockedGuard
  const write = (plan: LookupPlan): Statement => claimStatement(dialect, claim, plan)
  // Which index suits the caller's own SQL is not for the driver to say.
  const { rows } = await send(
    lookupStatement(dialect, claim.condition ? { table, where } : { table, where, orderBy }, write),
  )
  if (!guard) return rows
  return rows.map(({ txscope_guard, ...row }) => {
    guard.check(txscope_guard)
    return row
  })
}

function claimStatement(dialect: Dialect, claim: Claim, plan: LookupPlan): Statement {
  const { where, condition: given, also, orderBy, limit, computed = {} } = claim
  const sql = new SqlWriter(dialect, (given ?? also)?.params)
  // The line break keeps a comment at the end of the caller's SQL from swallowing the limit and the lock.
  const conditions = given ? [`(${given.sql}\n)`] : [also?.sql, sql.condition(where, plan)]
  const condition = conditions.filter(Boolean).join(' AND ')
  // An index that was chosen for `where` alone could make a search for one row go through all.
  const source = also ? quoteTable(dialect, claim.table) : plan.source
  const order = Object.entries(orderBy).map(([column, direction]) => `${sql.column(column)} ${direction.toUpperCase()}`)
  const guard = dialect.skipLockedGuard
  const more = Object.entries(computed).map(([name, expression]) => `, ${expression} AS ${sql.column(name)}`)
  return sql.statement(
    `SELECT ${plan.columns}${more.join('')}${guard ? `, ${guard.sql} AS txscope_guard` : ''} FROM ${source}`,
    condition && `WHERE ${condition}`,
    order.length > 0 ? `ORDER BY ${order.join(', ')}` : '',
    `LIMIT ${limit}`,
    dialect.forUpdate('skip locked'),
  )
}
