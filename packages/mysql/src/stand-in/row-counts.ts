import type { ConnectionOptions, ResultSetHeader } from 'mysql2'
import type { Result, SqlReader } from 'txscope/driver'
import type { Reply } from '../connection/link.js'
import { poolConfigOf } from '../pool-config.js'
import type { PoolParts } from '../pool/scoped-pool.js'

/** The protocol's CLIENT_FOUND_ROWS. */
const FOUND_ROWS = 2

/**
 * Sequelize connects so that the server counts the rows that a write changed, and mysql2's default is to count those
 * that it matched. That is settled when a connection is made, so all that can be done is to say when it shows.
 */
export class RowCounts {
  #isDue: boolean

  constructor({ source }: PoolParts) {
    const { clientFlags = 0 } = poolConfigOf(source).connectionConfig as { clientFlags?: number }
    this.#isDue = (clientFlags & FOUND_ROWS) !== 0
  }

  /** `dialectOptions` can make Sequelize ask for matched rows too. */
  expect({ flags }: ConnectionOptions): void {
    if (!String(flags).includes('-FOUND_ROWS')) this.#isDue = false
  }

  /** Warns once, at the first count that Sequelize may misread. */
  check(sql: string, { native }: Result, reader: SqlReader): void {
    const header = (native as Reply | undefined)?.[0] as Partial<ResultSetHeader> | undefined
    if (!this.#isDue || !header?.affectedRows) return
    const verb = reader.verb(sql)
    const isUnchanged = verb === 'update' && header.changedRows !== header.affectedRows
    if (!isUnchanged && !(verb === 'insert' && header.affectedRows === 1 && isUpsert(sql, reader))) return
    this.#isDue = false
    process.emitWarning(
      "The manager's pool counts matched rows, and Sequelize expects changed ones: update() counts unchanged rows too, " +
        "and upsert() reports an unchanged row as created. Give the pool flags: ['-FOUND_ROWS'].",
      { type: 'TxscopeWarning', code: 'TXSCOPE_FOUND_ROWS' },
    )
  }
}

function isUpsert(sql: string, reader: SqlReader): boolean {
  return /duplicate/i.test(sql) && reader.opening(sql, Infinity).includes(' on duplicate key update ')
}
