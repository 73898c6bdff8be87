import { UnsupportedError, type TransactionManager } from 'txscope'
import { engineOf } from 'txscope/driver'
import { sendThroughRouter } from './sqlite-runner.js'
import { requireMethods } from '../client/require-methods.js'
import type { System } from './system.js'

const ON_YOUR_DATABASE = 'Set that on the database object that you give to sqliteDriver().'

/** What TypeORM opens in place of a file. No statement comes here. */
class NoDatabase {
  /** Both libraries turn foreign keys on by themselves, and the options behind other pragmas are refused. */
  pragma(): void {}

  close(): void {}

  prepare(): never {
    throw new UnsupportedError("The database object is the manager's. Send SQL through dataSource.query().")
  }
}

export function sqlite(txm: TransactionManager): System {
  const { router } = engineOf(txm)
  return {
    // With this name TypeORM makes no folder for the file.
    options: { type: 'better-sqlite3', driver: NoDatabase, database: ':memory:' },
    types: ['better-sqlite3'],
    refused: {
      enableWAL: ON_YOUR_DATABASE,
      key: ON_YOUR_DATABASE,
      prepareDatabase: ON_YOUR_DATABASE,
      readonly: ON_YOUR_DATABASE,
      replication: 'SQLite has no replicas, so leave it out.',
    },
    readsSnapshot: false,
    hasOneConnection: true,

    adapt({ driver }) {
      const create = driver.createQueryRunner.bind(driver)
      requireMethods(create('master'), 'QueryRunner', ['getStmt', 'loadPragmaRecords', 'splitTablePath'])
      driver.createQueryRunner = (mode) => {
        // TypeORM would hand the same runner to everybody, and with it one transaction.
        Object.assign(driver, { queryRunner: undefined })
        return sendThroughRouter(create(mode), router)
      }
      if (driver.createQueryRunner('master') !== driver.createQueryRunner('master')) return
      throw new UnsupportedError('This TypeORM shares one query runner on SQLite. Use TypeORM 0.3.31 or 1.1.')
    },

    checkColumn(column) {
      if (column.type !== 'jsonb') return
      throw new UnsupportedError(`The helpers cannot read the jsonb column "${column.databaseName}". Use find().`)
    },
  }
}
