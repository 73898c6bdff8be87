import { SqliteAdapter, SqliteIntrospector, SqliteQueryCompiler } from 'kysely'
import type { Router } from 'txscope/driver'
import type { System } from './system.js'

interface Counts {
  readonly changes?: number | bigint
  readonly lastInsertRowid?: number | bigint
}

/**
 * The driver decides whose turn it is on the one connection. Kysely's own mutex would make a scope wait for a
 * statement that waits for that scope; but it is also what keeps two migrators apart, so they get a queue here.
 */
class ScopedSqliteAdapter extends SqliteAdapter {
  readonly #router: Router
  /** The migrator at the front is running. */
  readonly #migrators: (() => void)[] = []

  constructor(router: Router) {
    super()
    this.#router = router
    // Kysely 0.28 does not know the property, and 0.29 has a getter for it.
    Object.defineProperty(this, 'supportsMultipleConnections', { value: true })
  }

  override async acquireMigrationLock(): Promise<void> {
    if (this.#router.scope()) return
    await new Promise<void>((resolve) => {
      if (this.#migrators.push(resolve) === 1) resolve()
    })
  }

  override async releaseMigrationLock(): Promise<void> {
    if (this.#router.scope()) return
    this.#migrators.shift()
    this.#migrators[0]?.()
  }
}

/** Kysely on `@txscope/sqlite`. */
export const sqlite: System = {
  hasCursors: false,
  releaseSql: 'release',
  reportsAborts: true,
  createAdapter: (router) => new ScopedSqliteAdapter(router),
  createQueryCompiler: () => new SqliteQueryCompiler(),
  createIntrospector: (db) => new SqliteIntrospector(db),
  // `@txscope/sqlite` takes the write lock at a plain BEGIN, so a later write cannot fail for another process's.
  beginSql: () => ['begin'],

  toQueryResult({ rows, native }) {
    const { changes, lastInsertRowid } = (native ?? {}) as Counts
    if (rows.length > 0 || changes === undefined) return { rows }
    return {
      rows,
      numAffectedRows: BigInt(changes),
      insertId: lastInsertRowid === undefined ? undefined : BigInt(lastInsertRowid),
    }
  },
}
