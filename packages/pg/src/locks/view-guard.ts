import { UnsupportedError } from 'txscope'
import type { Result, Send, Statement } from 'txscope/driver'
import { quoteLiteral, quoteName } from '../sql/quote.js'
import { OwnReading } from '../wire/own-reading.js'

/** A migration may put a view in a table's place. */
const MAX_AGE_MS = 60_000
const MAX_TABLES = 1_000

const KIND = 'txscope_kind'

/**
 * Through some views, FOR UPDATE returns rows, locks none and says nothing. This has a table's first lock ask whether it
 * is a view, in the same statement. Only a view then costs a round trip, for its plan.
 */
export class ViewGuard {
  /** When each table, by its dotted name, was found to lock. */
  readonly #checkedAt = new Map<string, number>()

  /** `send`, for a SELECT of txscope's that locks rows of `table`. It rejects if the rows that came are not locked. */
  around(table: readonly string[], send: Send): Send {
    const checkedAt = this.#checkedAt.get(dotted(table)) ?? -Infinity
    return performance.now() - checkedAt < MAX_AGE_MS ? send : (statement) => this.#check(table, statement, send)
  }

  async #check(table: readonly string[], statement: Statement, send: Send): Promise<Result> {
    const result = await send(withKind(table, statement))
    const [first] = result.rows
    if (!first) return result
    if (first[KIND] === 'v' && (await locksNothing(statement, send))) throw unlockableError(table)
    if (this.#checkedAt.size >= MAX_TABLES) this.#checkedAt.clear()
    this.#checkedAt.set(dotted(table), performance.now())
    return { ...result, rows: result.rows.map(({ [KIND]: _kind, ...row }) => row) }
  }
}

function withKind(table: readonly string[], statement: Statement): Statement {
  const kind = `(SELECT relkind FROM pg_catalog.pg_class WHERE oid = ${quoteLiteral(quoteName(table))}::regclass)`
  const { parserFor, mayInline } = statement.native as OwnReading
  return {
    ...statement,
    sql: `SELECT ${kind} AS ${KIND},${statement.sql.slice('SELECT'.length)}`,
    native: new OwnReading((column, parser) => (column === KIND ? String : parserFor(column, parser)), mayInline),
  }
}

/** To lock a row, the plan must fetch its `ctid`, or have a foreign server lock it. A plan of another make passes. */
async function locksNothing({ sql, params }: Statement, send: Send): Promise<boolean> {
  const { rows } = await send({ sql: `EXPLAIN (VERBOSE) ${sql}`, params, isInternal: true })
  const plan = rows.map((row) => Object.values(row).join()).join('\n')
  return plan.includes('LockRows') && !/\bctid\b|Remote SQL: .* FOR (?:UPDATE|SHARE)/.test(plan)
}

function dotted(table: readonly string[]): string {
  return table.length === 1 ? table[0]! : table.join('.')
}

function unlockableError(table: readonly string[]): Error {
  return new UnsupportedError(
    `"${dotted(table)}" is a view through which the server locks no row, as with UNION, WITH or a function in FROM. ` +
      'Lock or claim the rows of its table instead.',
  )
}
