import pg from 'pg'
import type { TransactionManager } from 'txscope'
import { sequelizeRefusal, type SequelizeBackend } from 'txscope/orm'
import { postgresRouter } from './postgres-router.js'
import { SequelizeConnection } from './sequelize-connection.js'
import { SequelizeSetUp } from './sequelize-set-up.js'

/** Stands in for the pg module under one Sequelize. */
export function sequelizeBackend(
  txm: TransactionManager<pg.Pool>,
): SequelizeBackend<{ dialect: 'postgres'; dialectModule: object }> {
  const router = postgresRouter(txm, 'scopedSequelize()')
  const setUp = new SequelizeSetUp(txm, router)
  const dialectModule = {
    types: pg.types,
    Client: class extends SequelizeConnection {
      constructor({ types }: { types: pg.CustomTypesConfig }) {
        super(txm, setUp, types)
      }
    },
  }
  return {
    options: { dialect: 'postgres', dialectModule },
    check({ dialectOptions }) {
      if (!(dialectOptions as { prependSearchPath?: unknown } | undefined)?.prependSearchPath) return
      throw sequelizeRefusal(
        "cannot use prependSearchPath, which would stay on the pool's connections",
        'Give the scope settings: { search_path }, or the model a schema.',
      )
    },
    lend: (connection, purpose, isForReads = false) => (connection as SequelizeConnection).lend(purpose, isForReads),
  }
}
