import { SqlReader } from 'txscope/driver'
import { syntaxFor } from '../syntax.js'

/**
 * What a statement can do to the transaction that it runs in.
 *
 * - `plain`: it cannot commit.
 * - `savepoint`: it makes, releases or goes back to a savepoint, and reads nothing.
 * - `commits`: it is DDL or the like, before which the server commits.
 * - `opaque`: its text does not tell, as with CALL or several statements in one; or it is COMMIT or ROLLBACK itself.
 */
export type Effect = 'plain' | 'savepoint' | 'commits' | 'opaque'

/** This reader finds no verb in a text that starts with a comment which only some servers run. */
const unsureReader = new SqlReader({ ...syntaxFor(), runsComment: () => undefined })

/** The deepest that mysql2's documented forms go: a parameter that is a list of rows. */
const MAX_VALUE_DEPTH = 3

/** Spares most statements a closer reading. */
const COMMON = /^(?:select|insert|update|delete) /i

const EFFECTS: readonly (readonly [Effect, RegExp])[] = [
  ['plain', /^(?:select|insert|update|delete|replace|with|values|table|show|describe|desc|explain|do|\() /],
  ['plain', /^(?:create|create or replace|drop) temporary table /],
  ['savepoint', /^(?:savepoint|release savepoint|rollback to|rollback work to) /],
  ['opaque', /^(?:begin not atomic|drop prepare) /],
  [
    'commits',
    /^(?:create|alter|drop|rename|truncate|grant|revoke|lock|begin|start|flush|optimize|repair|check|install|uninstall|analyze (?:local |no_write_to_binlog )?tables?|set password) /,
  ],
]

/** `maySplit` says that the connection takes several statements at once. A semicolon in a string errs on the safe side. */
export function effectOf(reader: SqlReader, sql: string, maySplit: boolean): Effect {
  if (!maySplit && COMMON.test(sql)) return 'plain'
  const opening = reader.opening(sql)
  const effect = EFFECTS.find(([, pattern]) => pattern.test(opening))?.[0] ?? effectOfRest(reader, sql, opening)
  // DDL in a comment is meant for some servers only. It is sent, and the server is asked what came of it.
  if (effect === 'commits') return unsureReader.verb(sql) === '' ? 'opaque' : effect
  return maySplit && reader.mayBeSeveral(sql) ? 'opaque' : effect
}

/** Whether mysql2 would write some of these values as SQL, as it does for `mysql.raw()`. That can hold more statements. */
export function hasRawSql(values: unknown, depth = 0): boolean {
  if (typeof values !== 'object' || values === null || ArrayBuffer.isView(values) || depth > MAX_VALUE_DEPTH)
    return false
  if ('toSqlString' in values) return true
  const parts: unknown[] = values instanceof Map || values instanceof Set ? [...values.values()] : Object.values(values)
  return parts.some((part) => hasRawSql(part, depth + 1))
}

/** Whether the statement is a SET that may change the session, and not just a user variable or the next transaction. */
export function setsSession(reader: SqlReader, sql: string): boolean {
  return reader.verb(sql) === 'set' && /^set (?!transaction |@ [^@])/.test(reader.opening(sql))
}

/** Whether the statement sets the isolation level or the access mode of the next transaction. */
export function setsTraits(reader: SqlReader, sql: string): boolean {
  return /^set (?:transaction|@ @ (?:tx|transaction)_(?:isolation|read_only)) /.test(reader.opening(sql))
}

/** Whether the text has a SET that names `sql_mode`. It errs towards `true`. */
export function maySetSqlMode(reader: SqlReader, sql: string, maySplit: boolean): boolean {
  return (reader.verb(sql) === 'set' || (maySplit && reader.mayBeSeveral(sql))) && names(reader, sql, 'sql_mode')
}

function effectOfRest(reader: SqlReader, sql: string, opening: string): Effect {
  const isAssignment = /^set (?!statement |default role |resource group )/.test(opening)
  return isAssignment && !names(reader, sql, 'autocommit') ? 'plain' : 'opaque'
}

function names(reader: SqlReader, sql: string, variable: string): boolean {
  for (const { text } of reader.tokens(sql)) if (text.toLowerCase() === variable) return true
  return false
}
