import type { CompiledQuery, DatabaseConnection, QueryResult } from 'kysely'
import { InvalidOptionsError } from 'txscope'
import type { Router, Session } from 'txscope/driver'
import { markAsAborted } from './aborted.js'
import { canUseCursor, readCursor } from './read-cursor.js'
import type { System } from './systems/system.js'

/** What Kysely takes for a connection. */
export class ScopedConnection implements DatabaseConnection {
  /** Whether Kysely's own transaction is open on it. */
  inTransaction = false
  /** Whether a real connection behind it must not go back to the pool. */
  isBroken = false
  readonly #session: Session
  readonly #system: System
  readonly #router: Pick<Router, 'scope'>

  constructor(session: Session, system: System, router: Pick<Router, 'scope'>) {
    this.#session = session
    this.#system = system
    this.#router = router
  }

  async executeQuery<R>({ sql, parameters }: CompiledQuery): Promise<QueryResult<R>> {
    try {
      return this.#system.toQueryResult(await this.#session.execute({ sql, params: parameters })) as QueryResult<R>
    } catch (error) {
      // Unless Kysely hears that the transaction is gone, its next statements would autocommit.
      if (this.#system.reportsAborts && this.inTransaction && this.#session.connection?.state === 'idle') {
        this.inTransaction = false
        markAsAborted(error)
      }
      throw error
    }
  }

  /** Leaves the connection free between chunks. What no cursor can read is run whole, and handed out in pieces. */
  async *streamQuery<R>(query: CompiledQuery, chunkSize = 100): AsyncIterableIterator<QueryResult<R>> {
    if (!Number.isSafeInteger(chunkSize) || chunkSize <= 0) {
      throw new InvalidOptionsError(`A stream's chunk size must be a positive integer, not ${chunkSize}.`)
    }
    if (this.#system.hasCursors && canUseCursor(query)) {
      const isAutocommit = !this.inTransaction && this.#session.connection?.state === 'idle'
      const chunks = readCursor(this.#session, query, chunkSize, isAutocommit, this.#router.scope())
      for await (const rows of chunks) yield { rows: rows as R[] }
      return
    }
    const { rows } = this.#system.toQueryResult(
      await this.#session.execute({ sql: query.sql, params: query.parameters }),
    )
    for (let start = 0; start < rows.length; start += chunkSize) {
      yield { rows: rows.slice(start, start + chunkSize) as R[] }
    }
  }

  release(): void {
    this.#session.release(this.isBroken)
  }
}
