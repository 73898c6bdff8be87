import { PrismaBetterSqlite3 } from '@prisma/adapter-better-sqlite3'
import { PrismaMariaDb } from '@prisma/adapter-mariadb'
import { PrismaPg } from '@prisma/adapter-pg'
import { beforeAll, describe } from 'vitest'
import * as forMysql from '#prisma/mysql'
import * as forPostgres from '#prisma/postgres'
import * as forSqlite from '#prisma/sqlite'
import { useDatabase } from '#support/database'
import { createManager } from '#support/manager'
import { mariadb, mayBeMysql, useMariadb } from '#support/mariadb'
import { createMariadbManager } from '#support/mariadb-manager'
import { betterSqlite, createSqliteManager, useSqlite } from '#support/sqlite'
import { describeDifferential } from './describe-differential.js'
import { describeHabits } from './describe-habits.js'
import { tables } from './tables.js'

const postgres = await useDatabase()
const mysql = await useMariadb()

describe('on PostgreSQL', () => {
  beforeAll(async () => void (await postgres.query(tables.postgres)))
  const target = {
    database: postgres,
    generated: forPostgres,
    createManager: () => createManager(postgres),
    ordinaryAdapter: () => new PrismaPg({ connectionString: postgres.url }),
    isPostgres: true,
  }
  describeHabits(target)
  describeDifferential(target)
})

describe.skipIf(mariadb.missing)(mariadb.title('on MySQL'), () => {
  beforeAll(async () => void (await mysql.query(tables.mysql)))
  const target = {
    database: mysql,
    generated: forMysql,
    createManager: () => createMariadbManager(mysql),
    // MySQL cannot prepare the SAVEPOINT that the programs send.
    ordinaryAdapter: () => new PrismaMariaDb(mysql.url, { useTextProtocol: mayBeMysql }),
  }
  describeHabits(target)
  describeDifferential(target)
})

describe.skipIf(betterSqlite.missing)(betterSqlite.title('on SQLite'), () => {
  const database = useSqlite()
  beforeAll(() => database.exec(tables.sqlite))
  const target = {
    database,
    generated: forSqlite,
    createManager: () => createSqliteManager(database),
    ordinaryAdapter: () => new PrismaBetterSqlite3({ url: database.path }),
    hasOneWriter: true,
  }
  describeHabits(target)
  describeDifferential(target)
})
