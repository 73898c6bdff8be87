import { scopedSequelize } from '@txscope/sequelize'
import { Sequelize, type Options } from 'sequelize'
import type { TransactionManager } from 'txscope'
import { describe } from 'vitest'
import type { TestDatabase } from '#support/database'
import { createManager } from '#support/manager'
import { mariadb, type TestMariadb } from '#support/mariadb'
import { createMariadbManager } from '#support/mariadb-manager'
import { betterSqlite, createSqliteManager, nodeSqlite, useSqlite } from '#support/sqlite'

/** One database. */
export interface System {
  readonly name: 'postgresql' | 'mysql' | 'sqlite'
  /** A second connection. */
  readonly database: Pick<TestDatabase, 'query' | 'column'>
  createManager(poolSize?: number): TransactionManager
  scoped(txm: TransactionManager, own?: Options): Sequelize
  /** A Sequelize on connections of its own. sqlite3 is not installed, so there it is one that never enters a scope. */
  plain(own?: Options): Sequelize
}

export function postgresSystem(database: TestDatabase): System {
  return serverSystem('postgresql', database, (max = 4) => createManager(database, { pool: { max } }))
}

/** Declares the same tests on each database. */
export function describeOnEachSystem(postgres: TestDatabase, mysql: TestMariadb, declare: (on: System) => void): void {
  describe('on PostgreSQL', () => declare(postgresSystem(postgres)))

  describe.skipIf(mariadb.missing)(mariadb.title('on MariaDB'), () =>
    declare(
      serverSystem('mysql', mysql, (connectionLimit = 4) =>
        createMariadbManager(mysql, { pool: { connectionLimit, flags: ['-FOUND_ROWS'] } }),
      ),
    ),
  )

  for (const library of [betterSqlite, nodeSqlite]) {
    describe.skipIf(library.missing)(library.title('on SQLite'), () => {
      const database = useSqlite({ library })
      declare({
        name: 'sqlite',
        database,
        createManager: () => createSqliteManager(database),
        scoped,
        plain: (own) => scoped(createSqliteManager(database), own),
      })
    })
  }
}

function scoped(txm: TransactionManager, own: Options = {}): Sequelize {
  return scopedSequelize(txm, (options) => new Sequelize({ logging: false, ...own, ...options }))
}

function serverSystem(
  name: System['name'],
  database: TestDatabase | TestMariadb,
  createManager: System['createManager'],
): System {
  function closedLater(sequelize: Sequelize): Sequelize {
    database.defer(() => sequelize.close())
    return sequelize
  }
  return {
    name,
    database,
    createManager,
    scoped: (txm, own) => closedLater(scoped(txm, own)),
    plain: (own) => closedLater(new Sequelize(database.url, { logging: false, ...own })),
  }
}
