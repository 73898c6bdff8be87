import type { BeginOptions, Connection, Result } from 'txscope/driver'
import { statementFor, textOf } from '../dialects.js'
import type { Database, Decision } from './database.js'
import { retryBriefly } from './retry-briefly.js'

const INSERT = 'INSERT INTO txscope_decisions (id, participants) VALUES (?, ?)'
/** A decision that a crash could lose would be carried out by some participants only. A stronger setting is kept. */
const DURABLY =
  "RETURNING CASE WHEN current_setting('synchronous_commit') = 'off' THEN set_config('synchronous_commit', 'on', true) END"
const WRITE: BeginOptions = { isolation: 'read committed', readOnly: false }
/** How long a reader waits for a coordinator that is still deciding. */
const LOOK_UP: BeginOptions = { ...WRITE, lockTimeoutMs: 5_000 }
/** After this long PostgreSQL ends the undecided entry of a coordinator whose machine has vanished. */
const VANISHED_MS = 60_000

/**
 * A row means "commit", and no row "roll back". A coordinator inserts its row before anybody prepares, and commits it
 * once all have. So whoever finds a prepared transaction can insert the same row: that waits for a live coordinator,
 * and if it goes through, the original is gone and can never commit.
 */
export class DecisionLog {
  readonly database: Database

  constructor(database: Database) {
    this.database = database
  }

  /** Inserts the row, in a transaction that stays open on `connection`. */
  async propose(connection: Connection, id: string, places: readonly string[]): Promise<void> {
    const isPostgres = this.database.system === 'postgresql'
    connection.begin(isPostgres ? { ...WRITE, idleTimeoutMs: VANISHED_MS } : WRITE)
    await this.#query(connection, isPostgres ? `${INSERT} ${DURABLY}` : INSERT, [id, JSON.stringify(places)])
  }

  /** The final decision. Ask only about an id that has been proposed. */
  lookUp(id: string): Promise<Decision> {
    // A standby is sure to have a row only once a transaction that writes that row has committed.
    const rewrite =
      this.database.system === 'mysql'
        ? 'ON DUPLICATE KEY UPDATE readings = readings + 1'
        : `ON CONFLICT (id) DO UPDATE SET participants = txscope_decisions.participants ${DURABLY}`
    return retryBriefly(() =>
      this.database.withConnection(async (connection) => {
        connection.begin(LOOK_UP)
        await this.#query(connection, `${INSERT} ${rewrite}`, [id, ''])
        const { rows } = await this.#query(connection, 'SELECT participants FROM txscope_decisions WHERE id = ?', [id])
        if (textOf(rows[0]?.participants) === '') return connection.rollback().then(() => 'rollback')
        const outcome = await connection.commit()
        if (outcome.status !== 'committed') throw outcome.cause
        return 'commit'
      }),
    )
  }

  /** The decisions to commit, each with the places of its participants. */
  committed(): Promise<Map<string, string[]>> {
    return retryBriefly(() =>
      this.database.withConnection(async (connection) => {
        connection.begin(WRITE)
        const { rows } = await this.#query(connection, 'SELECT id, participants FROM txscope_decisions')
        await connection.rollback()
        return new Map(rows.map((row) => [textOf(row.id), JSON.parse(textOf(row.participants)) as string[]]))
      }),
    )
  }

  /** Only for a decision that no participant waits for any more. */
  async forget(connection: Connection, id: string): Promise<void> {
    await this.#query(connection, 'DELETE FROM txscope_decisions WHERE id = ?', [id])
  }

  #query(connection: Connection, sql: string, params?: readonly unknown[]): Promise<Result> {
    return connection.execute(statementFor(this.database.system, sql, params))
  }
}
