import { createHash } from 'node:crypto'
import { StoredFormatError, UnsupportedError, type TransactionManager } from 'txscope'
import { engineOf, type Connection, type ManagerEngine, type TwoPhase } from 'txscope/driver'
import { dialectOf } from '../dialects/dialect-of.js'
import type { PatternDialect, TwoPhaseDialect } from '../dialects/dialect.js'
import { textOf } from '../dialects/text-of.js'
import { isBranchAlive, lockBranch } from './branch-lock.js'
import { retryBriefly } from './retry-briefly.js'
import { Semaphore } from './semaphore.js'

export type Decision = 'commit' | 'rollback'

const databases = new WeakMap<ManagerEngine, Database>()
let made = 0

/** One manager's database, as all coordinators in this process share it. */
export class Database {
  readonly txm: TransactionManager
  readonly engine: ManagerEngine
  readonly dialect: PatternDialect
  readonly twoPhase: TwoPhaseDialect
  /** The order in which the semaphores of several are acquired. */
  readonly rank: number
  /** A permit for each connection of the pool. */
  readonly semaphore: Semaphore
  #identity: string | undefined

  static of(txm: TransactionManager): Database {
    const engine = engineOf(txm)
    const database = databases.get(engine) ?? new Database(txm, engine)
    databases.set(engine, database)
    return database
  }

  private constructor(txm: TransactionManager, engine: ManagerEngine) {
    const dialect = dialectOf(engine)
    const { twoPhase } = dialect
    if ('unsupported' in twoPhase) throw new UnsupportedError(`${twoPhase.unsupported} Use an outbox or a saga.`)
    this.txm = txm
    this.engine = engine
    this.dialect = dialect
    this.twoPhase = twoPhase
    this.rank = made
    made++
    this.semaphore = new Semaphore(engine.driver.poolSize)
  }

  migrate(): Promise<void> {
    return this.engine.migrate(this.twoPhase.format)
  }

  /**
   * Identifies the database under any address. It includes the database's name, because a copy has the same random id.
   */
  async identity(): Promise<string> {
    this.#identity ??= await this.txm.detach(() => this.#readIdentity())
    return this.#identity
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
  async beforePrepare(connection: Connection, globalId: string): Promise<void> {
    if (this.twoPhase.needsBranchLock && connection.state === 'open')
      await lockBranch(this.dialect, connection, globalId)
  }

  /**
   * Finishes a prepared transaction from another connection. Resolves once it is gone, to whether this call ended it.
   */
  finish(globalId: string, decision: Decision): Promise<boolean> {
    return retryBriefly(() =>
      this.withConnection(async (connection) => {
        const wasFound = await twoPhaseOf(connection).finish(globalId, decision)
        await this.#refuseIfAlive(connection, globalId)
        return wasFound
      }),
    )
  }

  /** Rejects if a transaction that `prepared` no longer lists is still on the server. */
  async confirmEnded(globalId: string): Promise<void> {
    if (!this.twoPhase.needsBranchLock) return
    await this.withConnection((connection) => this.#refuseIfAlive(connection, globalId))
  }

  async #refuseIfAlive(connection: Connection, globalId: string): Promise<void> {
    if (!this.twoPhase.needsBranchLock) return
    if (!(await isBranchAlive(this.dialect, this.engine.driver, connection, globalId))) return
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
    const { format, readIdentity } = this.twoPhase
    await this.engine.checkFormat(format)
    const statement = this.dialect.statement(readIdentity.sql, readIdentity.params)
    const [row] = (await this.engine.executeOwn(format, statement)).rows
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
