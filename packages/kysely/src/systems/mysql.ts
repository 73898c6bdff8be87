import { MysqlAdapter, MysqlIntrospector, MysqlQueryCompiler, type Kysely, type MigrationLockOptions } from 'kysely'
import { UnsupportedError } from 'txscope'
import type { Router } from 'txscope/driver'
import { transactionModes, type System } from './system.js'

/** mysql2's answer to a write. */
interface ResultSetHeader {
  readonly affectedRows?: number
  readonly changedRows?: number
  readonly insertId?: number | string
}

class ScopedMysqlAdapter extends MysqlAdapter {
  readonly #router: Router

  constructor(router: Router) {
    super()
    this.#router = router
  }

  override async acquireMigrationLock(db: Kysely<unknown>, options: MigrationLockOptions): Promise<void> {
    if (this.#router.scope()) {
      throw new UnsupportedError('MySQL commits at every change to the schema. Run the migrator outside any scope.')
    }
    await super.acquireMigrationLock(db, options)
  }

  override async releaseMigrationLock(db: Kysely<unknown>, options: MigrationLockOptions): Promise<void> {
    if (!this.#router.scope()) await super.releaseMigrationLock(db, options)
  }
}

/** Kysely on `@txscope/mysql`. */
export const mysql: System = {
  hasCursors: false,
  releaseSql: 'release savepoint',
  reportsAborts: false,
  createAdapter: (router) => new ScopedMysqlAdapter(router),
  createQueryCompiler: () => new MysqlQueryCompiler(),
  createIntrospector: (db) => new MysqlIntrospector(db),

  beginSql(settings) {
    const modes = transactionModes(settings, ', ')
    return modes ? [`set transaction ${modes}`, 'begin'] : ['begin']
  },

  toQueryResult({ native }) {
    const [answer = []] = (native ?? []) as [(unknown[] | ResultSetHeader)?]
    if (Array.isArray(answer)) return { rows: answer }
    const { affectedRows, changedRows, insertId } = answer
    return {
      rows: [],
      insertId: Number(insertId) ? BigInt(insertId!) : undefined,
      numAffectedRows: affectedRows === undefined ? undefined : BigInt(affectedRows),
      numChangedRows: changedRows === undefined ? undefined : BigInt(changedRows),
    }
  },
}
