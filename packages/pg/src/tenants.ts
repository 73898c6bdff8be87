import type { LocalSettings, Result, Send, Settings, Statement } from 'txscope/driver'
import { quoteIdentifier, quoteLiteral } from './sql/quote.js'
import { settingSql } from './sql/setting.js'

/** `search_path` can name the role, as `"$user"`. */
export const FINDS_TABLES = /^(?:search_path|role|session_authorization)$/i
/** Row-level security can go by any setting. Most others differ for each request, and say nothing of the rows. */
const NAMES_TENANT = /\..*tenant|tenant.*\./i

/** See `Driver.tenantOf`. */
export function tenantOf(table: readonly string[], settings: Settings): string {
  return Object.entries(settings)
    .filter(([name]) => NAMES_TENANT.test(name) || (table.length === 1 && FINDS_TABLES.test(name)))
    .map(([name, value]) => `\0${name.toLowerCase()}=${String(value)}`)
    .sort()
    .join('')
}

/** See `Driver.overlay`. SET LOCAL survives the release of a savepoint, so the earlier values are read and set again. */
export async function overlay(
  local: Pick<LocalSettings, 'read' | 'valueIn' | 'write'>,
  settings: Settings,
  send: Send,
): Promise<(send: Send) => Promise<void>> {
  const names = Object.keys(settings).map((name) => name.toLowerCase())
  const writes = Object.entries(settings).map(([name, value]) => ({ sql: settingSql(name, value) }))
  const results = await Promise.all([...names.map((name) => local.read(name)), ...writes].map(send))
  // Last first: a role that was set later may lack the right to put an earlier setting back.
  const restores = names.map((name, index) => local.write(name, local.valueIn(results[index] as Result))).reverse()
  return async (sendLater) => void (await Promise.all(restores.map(sendLater)))
}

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

/** See `Dialect.createSchema`. */
export function createSchema(schema: string): { exists: Statement; create: Statement } {
  return {
    exists: { sql: 'SELECT 1 FROM pg_catalog.pg_namespace WHERE nspname = $1', params: [schema] },
    create: { sql: `CREATE SCHEMA ${quoteIdentifier(schema)}` },
  }
}
