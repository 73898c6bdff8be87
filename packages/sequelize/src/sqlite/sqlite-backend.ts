import type { TransactionManager } from 'txscope'
import { engineOf, SqlReader } from 'txscope/driver'
import { sequelizeRefusal, type SequelizeBackend } from 'txscope/orm'
import { SqliteConnection } from './sqlite-connection.js'

/** Under any name but `:memory:`, Sequelize gives each transaction a connection of its own. */
const STORAGE = 'txscope'

/** Stands in for the sqlite3 module under one Sequelize. */
export function sqliteBackend(
  txm: TransactionManager,
): SequelizeBackend<{ dialect: 'sqlite'; dialectModule: object; storage: string }> {
  const { driver, router } = engineOf(txm)
  const reader = SqlReader.of(driver.dialect)
  const dialectModule = {
    OPEN_READWRITE: 2,
    // With this flag Sequelize would make a folder for the file.
    OPEN_CREATE: 0,
    Database: class extends SqliteConnection {
      constructor(_storage: string, _mode: number, onOpen: () => void) {
        super(router, reader)
        process.nextTick(onOpen)
      }
    },
  }
  return {
    options: { dialect: 'sqlite', dialectModule, storage: STORAGE },
    check({ replication }, { storage, foreignKeys }) {
      if (replication)
        throw sequelizeRefusal('cannot use replication on SQLite, which has no replicas', 'Remove that option.')
      if (storage !== STORAGE) {
        throw sequelizeRefusal("cannot use a storage of its own: the database is the driver's", 'Remove that option.')
      }
      if (foreignKeys === false) {
        throw sequelizeRefusal(
          'cannot turn foreignKeys off on a database that it shares',
          'Remove that option, and run PRAGMA foreign_keys = OFF on the database object.',
        )
      }
    },
  }
}
