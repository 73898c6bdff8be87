import type { TestDatabase } from '#support/database'
import { createManager } from '#support/manager'
import type { TestMariadb } from '#support/mariadb'
import { createMariadbManager } from '#support/mariadb-manager'
import { createSqliteManager, type TestSqlite } from '#support/sqlite'
import type { Site } from './site.js'
import type { Version } from './version.js'

export function postgresSite(version: Version, database: TestDatabase): Site {
  const drizzle = (client, config) => version.nodePostgres.drizzle({ client, ...config })
  return {
    system: 'postgresql',
    version,
    core: version.pgCore,
    table: version.pgCore.pgTable,
    integer: version.pgCore.integer,
    exec: (sql) => database.query(sql),
    column: (sql) => database.column(sql),
    createManager: (max) => createManager(database, { pool: { max } }),
    drizzle,
    raw: async (db, query) => (await db.execute(query)).rows,
    plain: (config) => drizzle(database.pool(), config),
  }
}

export function mysqlSite(version: Version, database: TestMariadb): Site {
  // MariaDB has no lateral joins, and Drizzle 0.45 misreads a configuration that has a mode but no schema.
  const drizzle = (client, config) =>
    version.mysql2.drizzle({ client, ...config, ...(config?.schema && { mode: 'planetscale' }) })
  return {
    system: 'mysql',
    version,
    core: version.mysqlCore,
    table: version.mysqlCore.mysqlTable,
    integer: version.mysqlCore.int,
    exec: (sql) => database.query(sql),
    column: (sql) => database.column(sql),
    createManager: (connectionLimit) => createMariadbManager(database, { pool: { connectionLimit } }),
    drizzle,
    raw: async (db, query) => (await db.execute(query))[0],
    plain: (config) => drizzle(database.pool(), config),
  }
}

export function sqliteSite(version: Version, database: TestSqlite): Site {
  const { drizzle: proxy } = version.sqliteProxy
  const drizzle = (client, config) => (version.isLegacy ? proxy(client, client.batch, config) : proxy(client, config))
  return {
    system: 'sqlite',
    version,
    core: version.sqliteCore,
    table: version.sqliteCore.sqliteTable,
    integer: version.sqliteCore.integer,
    exec: (sql) => database.exec(sql),
    column: (sql) => database.column(sql),
    createManager: () => createSqliteManager(database),
    drizzle,
    // Drizzle 0.45's proxy driver gives arrays, and the ORM suite asks for no other column by name.
    raw: async (db, query) => (await db.all(query)).map((row) => (version.isLegacy ? { amount: row[0] } : row)),
    plain: (config) => drizzle(directClient(database.connect()), config),
  }
}

/** The simplest client for either version's proxy driver, straight on a database object. */
function directClient(handle) {
  const all = async (sql, params, rowMode?) => {
    const statement = handle.prepare(sql)
    if (rowMode !== 'object') (statement.raw ?? statement.setReturnArrays).call(statement, true)
    return statement.all(...params)
  }
  const get = async (sql, params, rowMode?) => (await all(sql, params, rowMode))[0]
  const run = async (sql, params) => handle.prepare(sql).run(...params)
  const callback = async (sql, params, method) => ({ rows: await ({ run, get }[method] ?? all)(sql, params) })
  return Object.assign(callback, { all, get, run, batch() {} })
}
