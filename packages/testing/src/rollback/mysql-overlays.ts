import type { Connection, Result, Statement } from 'txscope/driver'

/**
 * The MySQL driver sends both an overlay and its removal under this label. An overlay's result is the function that
 * removes it.
 */
const OVERLAY = 'SET /* settings */'

/**
 * The settings that one of the test's transactions has on the shared session. A rollback takes none of them off, and the
 * driver's own clean-up comes only when the whole test ends.
 */
export class Overlays {
  readonly #connection: Connection
  readonly #applied: { readonly statement: Statement; readonly remove: () => Promise<void> }[] = []

  constructor(connection: Connection) {
    this.#connection = connection
  }

  /** Runs any statement, and takes note if it is about an overlay. */
  async execute(statement: Statement): Promise<Result> {
    const result = await this.#connection.execute(statement)
    if (statement.sql !== OVERLAY) return result
    if (typeof result.native !== 'function') this.#applied.pop()
    else this.#applied.push({ statement, remove: result.native as () => Promise<void> })
    return result
  }

  async takeOff(): Promise<void> {
    for (const { remove } of this.#applied.toReversed()) await remove()
  }

  async putBack(): Promise<void> {
    for (const { statement } of this.#applied) await this.#connection.execute(statement)
  }
}
