import type { ResultSetHeader } from 'mysql2'
import type { Result, Row } from 'txscope/driver'
import type { Reply } from './link.js'

/** Of a CALL or of several statements, the last set of rows counts; if there is none, the last statement. */
export function toResult(reply: Reply): Result {
  const [result, fields] = reply
  const isSeveral = fields?.some((entry) => entry === undefined || Array.isArray(entry)) ?? false
  const parts = isSeveral ? (result as unknown[]) : [result]
  const rows = parts.findLast((part): part is Row[] => Array.isArray(part))
  const header = parts.at(-1) as ResultSetHeader | undefined
  return { rows: rows ?? [], rowCount: rows?.length ?? Number(header?.affectedRows ?? 0), native: reply }
}

/**
 * Counts the rows that an UPDATE matched even on a pool with `-FOUND_ROWS`. They are the first number in the server's
 * summary, in any language.
 */
export function toInternalResult(reply: Reply, verb: string): Result {
  const result = toResult(reply)
  const matched = verb === 'update' ? /\d+/.exec((reply[0] as Partial<ResultSetHeader>).info ?? '')?.[0] : undefined
  return matched === undefined ? result : { ...result, rowCount: Number(matched) }
}
