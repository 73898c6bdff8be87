import * as kysely from 'kysely'
import { RollbackOnlyError } from 'txscope'
import type { Router } from 'txscope/driver'
import { abortedError } from './aborted.js'
import { ScopedConnection } from './scoped-connection.js'
import type { System } from './systems/system.js'

type Compile = kysely.QueryCompiler['compileQuery']

/** Gives Kysely sessions in place of connections. It writes plain transaction SQL, which a scope turns into savepoints. */
export class ScopedDriver implements kysely.Driver {
  readonly #router: Router
  readonly #system: System

  constructor(router: Router, system: System) {
    this.#router = router
    this.#system = system
  }

  async init(): Promise<void> {}

  async acquireConnection(): Promise<ScopedConnection> {
    return new ScopedConnection(await this.#router.checkOut(), this.#system, this.#router)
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
    const { rows } = await run(connection, 'commit').catch((error: unknown) => {
      // In a scope this is the answer to a COMMIT after a failed statement, and the savepoint has been rolled back.
      if (!(error instanceof RollbackOnlyError)) throw error
      connection.inTransaction = false
      throw Object.assign(abortedError(), { cause: error })
    })
    connection.inTransaction = false
    if (rows[0]?.command === 'ROLLBACK') throw abortedError()
  }

  /** Never rejects, because Kysely would put that error in place of the one that it is rolling back for. */
  async rollbackTransaction(connection: ScopedConnection): Promise<void> {
    connection.inTransaction = false
    await run(connection, 'rollback').catch(() => {
      connection.isBroken = true
    })
  }

  async savepoint(connection: ScopedConnection, name: string, compile: Compile): Promise<void> {
    await connection.executeQuery(naming('savepoint', name, compile))
  }

  async rollbackToSavepoint(connection: ScopedConnection, name: string, compile: Compile): Promise<void> {
    await connection.executeQuery(naming('rollback to', name, compile))
  }

  async releaseSavepoint(connection: ScopedConnection, name: string, compile: Compile): Promise<void> {
    await connection.executeQuery(naming(this.#system.releaseSql, name, compile))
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

/** Compiles a statement about a savepoint. It goes through Kysely so that the name is quoted. */
function naming(words: string, name: string, compile: Compile): kysely.CompiledQuery {
  const node = kysely.RawNode.create([`${words} `, ''], [kysely.IdentifierNode.create(name)])
  return compile(node, kysely.createQueryId())
}
