import { randomBytes } from 'node:crypto'
import { join } from 'node:path'
import Sqlite from 'better-sqlite3'
import { createConnection } from 'mysql2/promise'
import pg from 'pg'
import { inject } from 'vitest'
import { urlOf } from '#support/mariadb'
import { createMariadbDatabase } from '#support/mariadb-admin'
import { createDatabase } from '#support/server-admin'
import type { DatabaseName, Program } from './page.js'

type Provide = (sql: string[], folder: string) => Promise<NodeJS.ProcessEnv>

/** Makes the program's database, runs its SQL there, and resolves to the environment that leads to it. */
export function provideDatabase(
  { database, sql }: Pick<Program, 'database' | 'sql'>,
  folder: string,
): Promise<NodeJS.ProcessEnv> {
  return PROVIDERS[database](sql, folder)
}

const PROVIDERS: Record<DatabaseName, Provide> = {
  async postgres(sql) {
    const run = inject('postgres')
    const url = await createDatabase(run.url, run.databasePrefix + randomBytes(4).toString('hex'))
    const client = new pg.Client(url)
    await client.connect()
    try {
      for (const statements of sql) await client.query(statements)
    } finally {
      await client.end()
    }
    const { host, port, user, password, database } = client
    return {
      DATABASE_URL: url,
      PGHOST: host,
      PGPORT: String(port),
      PGUSER: user,
      PGPASSWORD: password,
      PGDATABASE: database,
    }
  },

  async mysql(sql) {
    const run = inject('mariadb')
    const url = await createMariadbDatabase(await urlOf(run), run.databasePrefix + randomBytes(4).toString('hex'))
    const connection = await createConnection({ uri: url, multipleStatements: true })
    try {
      for (const statements of sql) await connection.query(statements)
    } finally {
      await connection.end()
    }
    return { DATABASE_URL: url }
  },

  async sqlite(sql, folder) {
    const path = join(folder, 'app.db')
    new Sqlite(path).exec(sql.join(';\n')).close()
    return { DATABASE_URL: path }
  },

  async none(sql) {
    if (sql.length > 0) throw new Error('There is SQL to run, but the page asks for no database.')
    return { DATABASE_URL: undefined }
  },
}
