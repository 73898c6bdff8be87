import { UnsupportedError, type TransactionManager } from 'txscope'
import { SqlReader, type Connection, type Result, type Router, type Session, type Statement } from 'txscope/driver'
import { rawControlError } from 'txscope/orm'
import { toResult } from '../connection/to-result.js'
import type { ClientSettings } from '../pool/client-settings.js'
import type { PoolParts } from '../pool/scoped-pool.js'
import type { RowCounts } from './row-counts.js'

const VERSION_QUERY = 'SELECT VERSION() as `version`'
const CONTROL = /^(?:begin (?!not )|(?:start transaction|commit|rollback|savepoint|release|set transaction) )/

/** What stands behind one connection of Sequelize's pool. It holds a real one only for a transaction outside any scope. */
export class SequelizeSession implements Session {
  /** Never called: Sequelize's connection outlives a real one. */
  onLost: ((error: unknown) => void) | undefined
  readonly #txm: Pick<TransactionManager, 'detach'>
  readonly #parts: PoolParts
  readonly #settings: ClientSettings
  readonly #counts: RowCounts
  #stage: 'setting up' | 'in use' = 'setting up'
  #router: Router
  /** The session of the transaction for which Sequelize last took this connection. */
  #transaction: Session | undefined

  constructor(txm: Pick<TransactionManager, 'detach'>, parts: PoolParts, settings: ClientSettings, counts: RowCounts) {
    this.#txm = txm
    this.#parts = parts
    this.#router = parts.router
    this.#settings = settings
    this.#counts = counts
  }

  get connection(): Connection | undefined {
    return this.#transaction?.connection
  }

  get #reader(): SqlReader {
    return new SqlReader(this.#parts.lastServer.syntax)
  }

  /** Drops the last borrower's session, which could otherwise draw the next borrower's statements into its scope. */
  lend(purpose: 'statement' | 'transaction', router: Router): void {
    this.#stage = 'in use'
    this.#router = router
    this.#transaction?.release()
    this.#transaction = purpose === 'transaction' ? router.createSession() : undefined
  }

  async execute(statement: Statement): Promise<Result> {
    if (this.#stage === 'setting up') return this.#setUp(statement.sql)
    const reader = this.#reader
    if (!this.#transaction && CONTROL.test(reader.opening(statement.sql, 2))) throw rawControlError()
    const result = await (this.#transaction ?? this.#router).execute(statement)
    this.#counts.check(statement.sql, result, reader)
    return result
  }

  release(destroy?: boolean): void {
    this.#transaction?.release(destroy)
  }

  /** Answers what Sequelize sends on connecting, and changes no connection. */
  async #setUp(sql: string): Promise<Result> {
    if (sql === VERSION_QUERY) return toResult([[{ version: await this.#version() }], []])
    const zone = timeZoneSetBy(this.#reader, sql)
    if (zone === undefined) {
      throw new UnsupportedError(
        "A statement from Sequelize's afterConnect hook has no connection of its own to set up. " +
          "Send it from your mysql2 pool's 'connection' event, or give the scope settings.",
      )
    }
    this.#settings.timeZone = zone
    return { rows: [], rowCount: 0 }
  }

  /**
   * Sequelize asks once, on behalf of all its callers. So the answer must not depend on the first caller's scope, which
   * may end, nor on a free connection, because those who wait for the answer may hold them all.
   */
  #version(): Promise<string> {
    const { router, lastServer } = this.#parts
    const connected = this.#txm.detach(() => router.execute({ sql: 'DO 0' }))
    const version = Promise.race([lastServer.version, connected.then(() => lastServer.version)])
    return router.scope()?.track(version) ?? version
  }
}

/** `undefined` unless the whole text is one `SET time_zone`. */
function timeZoneSetBy(reader: SqlReader, sql: string): string | undefined {
  const [, , , zone, more] = reader.tokens(sql)
  return reader.opening(sql) === "set time_zone = ' " && !more ? zone?.text : undefined
}
