import { createHash } from 'node:crypto'
import { StoredFormatError, UnsupportedError, type TransactionManager } from 'txscope'
import { engineOf, type Connection, type ManagerEngine, type TwoPhase } from 'txscope/driver'
import { systemOf, textOf } from '../dialects.js'
import { isBranchAlive, markBranch } from './branch-mark.js'
import { twoPhaseFormats } from './format.js'
import { retryBriefly } from './retry-briefly.js'
import { Seats } from './seats.js'

export type Decision = 'commit' | 'rollback'

const databases = new WeakMap<ManagerEngine, Database>()
let made = 0

/** One manager's database, as all coordinators in this process share it. */
export class Database {
  readonly txm: TransactionManager
  readonly engine: ManagerEngine
  readonly system: 'postgresql' | 'mysql'
  /** The order in which seats are taken. */
  readonly rank = made++
  /** One for each connection of the pool. */
  readonly seats: Seats
  #identity: string | undefined

  static of(txm: TransactionManager): Database {
    const engine = engineOf(txm)
    const database = databases.get(engine) ?? new Database(txm, engine)
    databases.set(engine, database)
    return database
  }

  private constructor(txm: TransactionManager, engine: ManagerEngine) {
    const system = systemOf(engine.driver)
    if (system === 'sqlite') {
      throw new UnsupportedError('SQLite cannot take part in two-phase commit. Use an outbox or a saga.')
    }
    this.txm = txm
    this.engine = engine
    this.system = system
    this.seats = new Seats(engine.driver.poolSize)
  }

  migrate(): Promise<void> {
    return this.engine.migrate(twoPhaseFormats[this.system])
  }

  /** Tells it from other databases, under any address. The name is in it because a copy has the same random id. */
  async identity(): Promise<string> {
    return (this.#identity ??= await this.txm.detach(() => this.#readIdentity()))
  }

  /** A connection that no scope, default or interceptor has a say in. */
  connect(): Promise<Connection> {
    return this.engine.driver.connect(() => {})
  }

  async withConnection<T>(work: (connection: Connection) => Promise<T>): Promise<T> {
    const connection = await this.connect()
    let failed = true
    try {
      const result = await work(connection)
      failed = false
      return result
    } finally {
      connection.release(failed)
    }
  }

  prepared(): Promise<string[]> {
    return retryBriefly(() => this.withConnection((connection) => twoPhaseOf(connection).list()))
  }

  /** The last thing in a transaction before its PREPARE. */
  async mark(connection: Connection, globalId: string): Promise<void> {
    if (this.system === 'mysql' && connection.state === 'open') await markBranch(connection, globalId)
  }

  /** From a connection other than its own. Resolves once the transaction is gone, to whether this call ended it. */
  finish(globalId: string, decision: Decision): Promise<boolean> {
    return retryBriefly(() =>
      this.withConnection(async (connection) => {
        const wasFound = await twoPhaseOf(connection).finish(globalId, decision)
        await this.#refuseIfAlive(connection, globalId)
        return wasFound
      }),
    )
  }

  /** For a transaction that `prepared` no longer lists: rejects if it is there all the same. */
  async confirmEnded(globalId: string): Promise<void> {
    if (this.system === 'mysql') await this.withConnection((connection) => this.#refuseIfAlive(connection, globalId))
  }

  async #refuseIfAlive(connection: Connection, globalId: string): Promise<void> {
    if (this.system !== 'mysql' || !(await isBranchAlive(this.engine.driver, connection, globalId))) return
    // MariaDB denies knowing a transaction while the connection that prepared it lives.
    if ((await twoPhaseOf(connection).list()).includes(globalId)) {
      throw new Error(`The connection that prepared "${globalId}" still holds it.`)
    }
    throw new Error(
      `The server does not list "${globalId}" as prepared, but still holds its locks. ` +
        'If that lasts, restart the server and call recover().',
    )
  }

  async #readIdentity(): Promise<string> {
    await this.engine.checkFormat(twoPhaseFormats[this.system])
    const name = this.system === 'mysql' ? 'DATABASE()' : 'current_database()'
    const [row] = (await this.engine.router.execute({ sql: `SELECT id, ${name} AS name FROM txscope_identity` })).rows
    if (!row) throw new StoredFormatError('txscope_identity has lost its row. Restore it, or run twoPhaseSql again.')
    return createHash('sha256')
      .update(`${textOf(row.id)} ${textOf(row.name)}`)
      .digest('hex')
      .slice(0, 16)
  }
}

export function twoPhaseOf({ twoPhase }: Connection): TwoPhase {
  if (twoPhase) return twoPhase
  throw new UnsupportedError("This driver's connections cannot prepare a transaction. Use an outbox or a saga.")
}
