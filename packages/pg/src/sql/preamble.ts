import type { BeginOptions, ServerLimits } from 'txscope/driver'
import { quoteName } from './quote.js'
import { settingSql } from './setting.js'

const MAX_LIMIT_MS = 2 ** 31 - 1

const BEGIN_AT: Record<NonNullable<BeginOptions['isolation']>, string> = {
  'read uncommitted': 'BEGIN ISOLATION LEVEL READ UNCOMMITTED',
  'read committed': 'BEGIN ISOLATION LEVEL READ COMMITTED',
  'repeatable read': 'BEGIN ISOLATION LEVEL REPEATABLE READ',
  serializable: 'BEGIN ISOLATION LEVEL SERIALIZABLE',
}

/** Each limit, and the server's name for it. */
export const LIMITS: readonly (readonly [keyof ServerLimits, string])[] = [
  ['lockTimeoutMs', 'lock_timeout'],
  ['statementTimeoutMs', 'statement_timeout'],
  ['idleTimeoutMs', 'idle_in_transaction_session_timeout'],
]

/** BEGIN and all that follows from `options`. None of it takes a snapshot, so a table lock can still come before one. */
export function preambleSql(options: BeginOptions): string[] {
  const statements = [beginSql(options)]
  if (options.settings) {
    for (const [name, value] of Object.entries(options.settings)) statements.push(settingSql(name, value))
  }
  for (const [limit, setting] of LIMITS) {
    const ms = options[limit]
    if (ms !== undefined) statements.push(limitSql(setting, ms))
  }
  const defer = deferSql(options.deferConstraints)
  if (defer) statements.push(defer)
  return statements
}

/** Sets a limit until the transaction ends. */
export function limitSql(setting: string, ms: number): string {
  return `SET LOCAL ${setting} = ${ms === Infinity ? 0 : Math.min(Math.ceil(ms), MAX_LIMIT_MS)}`
}

/** Defers constraints until COMMIT; `undefined` if there are none to defer. */
export function deferSql(constraints: BeginOptions['deferConstraints']): string | undefined {
  if (constraints === true) return 'SET CONSTRAINTS ALL DEFERRED'
  if (!constraints || constraints.length === 0) return undefined
  return `SET CONSTRAINTS ${constraints.map((name) => quoteName(name.split('.'))).join(', ')} DEFERRED`
}

function beginSql({ isolation, readOnly, deferrable }: BeginOptions): string {
  let sql = isolation ? BEGIN_AT[isolation] : 'BEGIN'
  if (readOnly !== undefined) sql += readOnly ? ' READ ONLY' : ' READ WRITE'
  if (deferrable) sql += ' DEFERRABLE'
  return sql
}
