import {
  PostgresAdapter,
  PostgresIntrospector,
  PostgresQueryCompiler,
  sql,
  type Kysely,
  type MigrationLockOptions,
} from 'kysely'
import type { Router } from 'txscope/driver'
import { transactionModes, type System } from './system.js'

/** The key that Kysely's own adapter locks, so that migrators inside and outside scopes keep each other out. */
const MIGRATION_LOCK = 3853314791062309107n

const WRITES = new Set<unknown>(['INSERT', 'UPDATE', 'DELETE', 'MERGE'])

/** In a scope the migration lock must last until the scope commits, which is after the migrator has returned. */
class ScopedPostgresAdapter extends PostgresAdapter {
  readonly #router: Router

  constructor(router: Router) {
    super()
    this.#router = router
  }

  override async acquireMigrationLock(db: Kysely<unknown>, options: MigrationLockOptions): Promise<void> {
    if (this.#router.scope()) await sql`select pg_advisory_xact_lock(${sql.lit(MIGRATION_LOCK)})`.execute(db)
    else await super.acquireMigrationLock(db, options)
  }

  override async releaseMigrationLock(db: Kysely<unknown>, options: MigrationLockOptions): Promise<void> {
    if (!this.#router.scope()) await super.releaseMigrationLock(db, options)
  }
}

/** Kysely on `@txscope/pg`. */
export const postgresql: System = {
  hasCursors: true,
  releaseSql: 'release',
  reportsAborts: false,
  createAdapter: (router) => new ScopedPostgresAdapter(router),
  createQueryCompiler: () => new PostgresQueryCompiler(),
  createIntrospector: (db) => new PostgresIntrospector(db),

  beginSql(settings) {
    const modes = transactionModes(settings, ' ')
    return [modes ? `start transaction ${modes}` : 'begin']
  },

  toQueryResult({ rows, rowCount, native }) {
    const command = (native as { command?: string } | undefined)?.command
    // This is how Kysely's own driver reports a COMMIT that the server turned into a rollback.
    if (command === 'COMMIT' || command === 'ROLLBACK') return { rows: [{ command }] }
    return { rows, numAffectedRows: WRITES.has(command) ? BigInt(rowCount) : undefined }
  },
}
