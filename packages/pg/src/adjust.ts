import type { Adjustment, Result, Send, Statement } from 'txscope/driver'
import { deferSql, limitSql, LIMITS } from './sql/preamble.js'
import { quoteLiteral } from './sql/quote.js'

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

/**
 * Marks a statement that notes or restores the connection's own value of a limit. DEFAULT is not that value where the
 * application has run a SET on connecting, and the server can keep a copy only by taking a snapshot.
 */
export class OwnLimit {
  readonly action: 'note' | 'restore'
  readonly setting: string

  constructor(action: 'note' | 'restore', setting: string) {
    this.action = action
    this.setting = setting
  }
}

/** The values that one transaction's limits had before they were first adjusted. */
export class OwnLimits {
  readonly #values = new Map<string, string>()

  note({ native }: Statement, { rows }: Result): void {
    if (!(native instanceof OwnLimit) || native.action !== 'note' || this.#values.has(native.setting)) return
    this.#values.set(native.setting, String(rows[0]?.[native.setting]))
  }

  /** `statement`, with the noted value in place of DEFAULT if it restores one. */
  fillIn(statement: Statement): Statement {
    const { native } = statement
    if (!(native instanceof OwnLimit) || native.action !== 'restore') return statement
    const value = this.#values.get(native.setting)
    return value === undefined ? statement : { sql: `SET LOCAL ${native.setting} = ${quoteLiteral(value)}` }
  }
}
