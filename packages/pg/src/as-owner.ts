import type { Result, Send, Statement } from 'txscope/driver'
import { quoteLiteral } from './sql/quote.js'

/** The setting in which `asOwner` keeps the role meanwhile, as an SQL string. Only its own statements name it. */
export const KEPT_ROLE = "'txscope.role'"

const RESUME_ROLE: Statement = {
  sql: `SELECT pg_catalog.set_config('role', pg_catalog.current_setting(${KEPT_ROLE}), true)`,
}

/**
 * See `SchemaStorage.asOwner`. The server notes the role and takes it again, so all three statements share a round trip.
 * A login that has no rights of its own, and gets them from a role that the pool sets, keeps that role.
 */
export function asOwner(schema: string): (send: Send) => Send {
  const name = quoteLiteral(schema)
  const mayRead = `(SELECT pg_catalog.has_table_privilege(SESSION_USER, c.oid, 'SELECT') FROM pg_catalog.pg_class c
    JOIN pg_catalog.pg_namespace n ON n.oid = c.relnamespace WHERE n.nspname = ${name} AND c.relname = 'txscope_formats')`
  const dropRole: Statement = {
    sql: `SELECT CASE WHEN kept <> 'none' AND ${mayRead} THEN pg_catalog.set_config('role', 'none', true) END
      FROM pg_catalog.set_config(${KEPT_ROLE}, pg_catalog.current_setting('role'), true) AS kept`,
  }
  return (send) => async (statement) => {
    const { isBuffered } = statement
    const parts = [{ ...dropRole, isBuffered }, statement, { ...RESUME_ROLE, isBuffered }]
    const [, result] = await Promise.all(parts.map(send))
    return result as Result
  }
}
