import type { BeginOptions, Connection, Result } from 'txscope/driver'
import { textOf } from '../dialects/text-of.js'
import type { Database, Decision } from './database.js'
import { retryBriefly } from './retry-briefly.js'

const WRITE: BeginOptions = { isolation: 'read committed', readOnly: false }
/** How long a reader waits for a coordinator that is still deciding. */
const LOOK_UP: BeginOptions = { ...WRITE, lockTimeoutMs: 5_000 }

/**
 * A row means "commit", and no row "roll back". A coordinator inserts its row before anybody prepares, and commits it
 * once all have. So whoever finds a prepared transaction can insert the same row: that waits for a live coordinator,
 * and if it goes through, the original is gone and can never commit.
 */
export class DecisionLog {
  readonly database: Database
  readonly #table: string

  constructor(database: Database) {
    this.database = database
    this.#table = database.dialect.names.decisions
  }

  /** Inserts the row, in a transaction that stays open on `connection`. */
  async propose(connection: Connection, id: string, participantIds: readonly string[]): Promise<void> {
    const { proposalLimits, insertDecision } = this.database.twoPhase
    connection.begin({ ...WRITE, ...proposalLimits })
    await this.#query(connection, insertDecision, [id, JSON.stringify(participantIds)])
  }

  /** The final decision. Ask only about an id that has been proposed. */
  lookUp(id: string): Promise<Decision> {
    return retryBriefly(() =>
      this.database.withConnection(async (connection) => {
        connection.begin(LOOK_UP)
        // A standby is sure to have a row only once a transaction that writes that row has committed.
        await this.#query(connection, this.database.twoPhase.upsertDecision, [id, ''])
        const { rows } = await this.#query(connection, `SELECT participants FROM ${this.#table} WHERE id = ?`, [id])
        if (textOf(rows[0]?.participants) === '') return connection.rollback().then(() => 'rollback')
        const outcome = await connection.commit()
        if (outcome.status !== 'committed') throw outcome.cause
        return 'commit'
      }),
    )
  }

  /** The decisions to commit, each with the ids of its participants. */
  committed(): Promise<Map<string, string[]>> {
    return retryBriefly(() =>
      this.database.withConnection(async (connection) => {
        connection.begin(WRITE)
        const { rows } = await this.#query(connection, `SELECT id, participants FROM ${this.#table}`)
        await connection.rollback()
        return new Map(rows.map((row) => [textOf(row.id), JSON.parse(textOf(row.participants)) as string[]]))
      }),
    )
  }

  /** Only for a decision that no participant waits for any more. */
  async forget(connection: Connection, id: string): Promise<void> {
    await this.#query(connection, `DELETE FROM ${this.#table} WHERE id = ?`, [id])
  }

  #query(connection: Connection, sql: string, params?: readonly unknown[]): Promise<Result> {
    return connection.execute(this.database.dialect.statement(sql, params))
  }
}
