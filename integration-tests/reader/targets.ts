import { createTransactionManager } from 'txscope'
import { engineOf } from 'txscope/driver'
import { useDatabase } from '#support/database'
import { createManager } from '#support/manager'
import { mariadb, useMariadb } from '#support/mariadb'
import { createMariadbManager } from '#support/mariadb-manager'
import { createSqliteManager, sqliteLibraries, useSqlite } from '#support/sqlite'

/** Each database that a test can run on. `manager(setting)` has connections that start with that setting. */
export async function useTargets() {
  const postgres = await useDatabase()
  const mysql = await useMariadb()
  return {
    postgres: {
      title: 'PostgreSQL',
      missing: false,
      database: postgres,
      manager: (conforming = 'on') =>
        createManager(postgres, { pool: { max: 1, options: `-c standard_conforming_strings=${conforming}` } }),
    },
    mysql: {
      title: mariadb.title('MariaDB'),
      missing: mariadb.missing,
      database: mysql,
      manager(sqlMode = '') {
        const pool = mysql.pool({ connectionLimit: 1, multipleStatements: true })
        pool.pool.on('connection', (connection) => connection.query(`set sql_mode = '${sqlMode}'`))
        return createMariadbManager(mysql, { pool })
      },
    },
    sqlites: sqliteLibraries.map((library) => {
      const database = useSqlite({ library })
      const manager = () => createSqliteManager(database)
      return { title: library.title('SQLite'), missing: library.missing, database, manager }
    }),
  }
}

/** A manager on the same driver as it would be if it had been written before dialects could read. */
export function withoutSyntax(txm) {
  const { driver } = engineOf(txm)
  const dialect = { ...driver.dialect, syntax: undefined, readOnly: undefined }
  return createTransactionManager({ driver: { ...driver, dialect, operations: undefined } })
}

/** Calls `work` with a bare connection of the manager's driver, and closes that connection afterwards. */
export async function withConnection(txm, work) {
  const { driver } = engineOf(txm)
  const connection = await driver.connect(() => {})
  try {
    return await work(connection, driver.dialect)
  } finally {
    connection.release(true)
  }
}
