import * as kysely from 'kysely'
import type { Dialect, Router } from 'txscope/driver'
import { ScopedConnection } from './scoped-connection.js'
import type { System } from './systems/system.js'

/** Gives Kysely sessions in place of connections. It writes plain transaction SQL, which a scope turns into savepoints. */
export class ScopedDriver implements kysely.Driver {
  readonly #router: Router
  readonly #system: System
  readonly #dialect: Dialect

  constructor(router: Router, system: System, dialect: Dialect) {
    this.#router = router
    this.#system = system
    this.#dialect = dialect
  }

  async init(): Promise<void> {}

  async acquireConnection(): Promise<ScopedConnection> {
    return new ScopedConnection(await this.#router.checkOut(), this.#system)
  }

  async beginTransaction(connection: ScopedConnection, settings: kysely.TransactionSettings): Promise<void> {
    try {
      for (const sql of this.#system.beginSql(settings)) await run(connection, sql)
    } catch (error) {
      // MySQL would keep the isolation level for whoever begins next.
      connection.isBroken = true
      throw error
    }
    connection.inTransaction = true
  }

  async commitTransaction(connection: ScopedConnection): Promise<void> {
    const { rows } = await run(connection, 'commit')
    connection.inTransaction = false
    if (rows[0]?.command === 'ROLLBACK') throw aborted()
  }

  /** Never rejects, because Kysely would put that error in place of the one that it is rolling back for. */
  async rollbackTransaction(connection: ScopedConnection): Promise<void> {
    connection.inTransaction = false
    await run(connection, 'rollback').catch(() => {
      connection.isBroken = true
    })
  }

  async savepoint(connection: ScopedConnection, name: string): Promise<void> {
    await run(connection, `savepoint ${this.#dialect.quote(name)}`)
  }

  async rollbackToSavepoint(connection: ScopedConnection, name: string): Promise<void> {
    await run(connection, `rollback to savepoint ${this.#dialect.quote(name)}`)
  }

  async releaseSavepoint(connection: ScopedConnection, name: string): Promise<void> {
    await run(connection, `release savepoint ${this.#dialect.quote(name)}`)
  }

  async releaseConnection(connection: ScopedConnection): Promise<void> {
    connection.release()
  }

  /** The pool is the user's, and other clients may be on it. */
  async destroy(): Promise<void> {}
}

/** Goes through `executeQuery`, which is where Kysely logs. */
function run(connection: ScopedConnection, sql: string): Promise<kysely.QueryResult<{ command?: string }>> {
  return connection.executeQuery(kysely.CompiledQuery.raw(sql))
}

/** Kysely's own error for a commit that was rolled back. Early releases of 0.28 and 0.29 have none. */
function aborted(): Error {
  const { AbortedTransactionError } = kysely as { AbortedTransactionError?: new () => Error }
  return AbortedTransactionError
    ? new AbortedTransactionError()
    : new Error('The transaction was rolled back because one of its statements had failed.')
}
