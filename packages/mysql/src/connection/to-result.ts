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
