import type { Result, Statement } from 'txscope/driver'
import { quoteLiteral } from './sql/quote.js'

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
