import type { Result, Router, Row, Session, SqlReader, Statement } from 'txscope/driver'
import { rawControlError } from 'txscope/orm'
import { toError, toParams, toRow } from './sqlite-values.js'

/** Sequelize reads the counts from a callback's `this`, and works out a bulk insert's ids only for a class of this name. */
const Counts = class Statement {
  lastID: number | bigint = 0
  changes = 0
}

type Callback = (this: InstanceType<typeof Counts>, error: unknown, rows?: Row[]) => void

/** A `Database` of sqlite3 to Sequelize, which has one for each transaction and one for all other statements. */
export class SqliteConnection {
  readonly #router: Router
  readonly #reader: SqlReader
  #uuid: string | undefined
  #transaction: Session | undefined

  constructor(router: Router, reader: SqlReader) {
    this.#router = router
    this.#reader = reader
  }

  /** The id of the transaction that has it. */
  get uuid(): string | undefined {
    return this.#uuid
  }

  /** After a failed COMMIT, Sequelize only clears this and never closes the connection, which would keep the database. */
  set uuid(uuid: string | undefined) {
    this.#uuid = uuid
    if (uuid === undefined) this.close()
    else this.#transaction ??= this.#router.createSession()
  }

  serialize(work: () => void): void {
    work()
  }

  run(sql: string, params?: unknown, callback?: Callback): void {
    // With no callback it is Sequelize setting up a new connection, and the database is not Sequelize's to set up.
    if (callback) this.all(sql, params, callback)
  }

  all(sql: string, second: unknown, third?: Callback): void {
    const callback = third ?? (second as Callback)
    const counts = new Counts()
    this.#execute(sql, third ? second : []).then(
      ({ rows, native }) => {
        const { changes = 0, lastInsertRowid = 0 } = (native ?? {}) as { changes?: number; lastInsertRowid?: number }
        counts.changes = changes
        counts.lastID = lastInsertRowid
        callback.call(counts, null, rows.map(toRow))
      },
      (error: unknown) => callback.call(counts, toError(error)),
    )
  }

  close(callback?: () => void): void {
    this.#transaction?.release()
    if (callback) process.nextTick(callback)
  }

  async #execute(sql: string, params: unknown): Promise<Result> {
    const statement: Statement = { sql, params: toParams(params) }
    if (!this.#transaction) {
      if (this.#reader.controls(sql)) throw rawControlError()
      return this.#router.execute(statement)
    }
    // Sequelize's way to ask for an isolation level. It would stay on the database, and SQLite gives more in any case.
    if (this.#reader.opening(sql, 3) === 'pragma read_uncommitted = ') return { rows: [], rowCount: 0 }
    return this.#transaction.execute(statement)
  }
}
