import type { Adjustment, Send, Statement } from 'txscope/driver'
import { OwnLimit } from './own-limits.js'
import { deferSql, limitSql, LIMITS } from './sql/preamble.js'

/** Changes limits and constraints until the transaction ends. */
export async function adjust(adjustment: Adjustment, send: Send): Promise<void> {
  const statements: Statement[] = []
  for (const [limit, setting] of LIMITS) {
    const ms = adjustment[limit]
    if (ms === null) {
      statements.push({ sql: `SET LOCAL ${setting} TO DEFAULT`, native: new OwnLimit('restore', setting) })
    } else if (ms !== undefined) {
      statements.push(
        { sql: `SHOW ${setting}`, native: new OwnLimit('note', setting), isInternal: true },
        { sql: limitSql(setting, ms) },
      )
    }
  }
  const defer = deferSql(adjustment.deferConstraints)
  if (defer) statements.push({ sql: defer })
  await Promise.all(statements.map((statement) => send(statement)))
}
