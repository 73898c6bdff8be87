import { createRequire } from 'node:module'
import { PrismaPg } from '@prisma/adapter-pg'
import { rowLock, scopedPrisma } from '@txscope/prisma'
import { beforeAll, describe, expect, test, vi } from 'vitest'
import { useDatabase } from '#support/database'
import { createManager } from '#support/manager'
import { mariadb, useMariadb } from '#support/mariadb'
import { createMariadbManager } from '#support/mariadb-manager'
import { betterSqlite, createSqliteManager, useSqlite } from '#support/sqlite'
import * as forMysql from '../../tools/prisma-6/generated/mysql/client.js'
import * as forPostgres from '../../tools/prisma-6/generated/postgres/client.js'
import * as forSqlite from '../../tools/prisma-6/generated/sqlite/client.js'
import { describeDifferential } from './describe-differential.js'
import { describeHabits } from './describe-habits.js'
import { tables } from './tables.js'
import { useClient } from './use-client.js'

// The adapter that a Prisma 6 project has installed.
vi.mock('@prisma/adapter-pg', () =>
  createRequire(new URL('../../tools/prisma-6/', import.meta.url))('@prisma/adapter-pg'),
)

const postgres = await useDatabase()
const mysql = await useMariadb()

function describeBytes(target): void {
  describe('bytes', () => {
    const rig = useClient(target)

    test.for([[[0, 39, 92, 255]], [[]]])('%j is read by a model, by raw SQL and by a helper', async ([list]) => {
      const { txm, prisma } = rig
      const bytes = new Uint8Array(list)
      await prisma.sample.createMany({ data: [{ id: 1n, bytes }, { id: 2n }] })
      const select = (client) =>
        client.$queryRaw`select bytes from samples where bytes = ${bytes} or id = 2 order by id`
      const expected = [{ bytes }, { bytes: null }]
      expect(await select(prisma)).toEqual(expected)
      expect(await txm.run(() => select(prisma))).toEqual(expected)
      expect(await txm.run(() => prisma.$transaction(select))).toEqual(expected)
      expect(await prisma.sample.findMany({ select: { bytes: true }, orderBy: { id: 'asc' } })).toEqual(expected)
      expect(await txm.run((tx) => tx.lock(rowLock(prisma.sample, [1n])))).toMatchObject([[{ bytes }]])
    })
  })
}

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
  describeBytes(target)
  describeDifferential(target)
})

describe.skipIf(mariadb.missing)(mariadb.title('on MySQL'), () => {
  beforeAll(async () => void (await mysql.query(tables.mysql)))
  const target = { database: mysql, generated: forMysql, createManager: () => createMariadbManager(mysql) }
  describeHabits(target)
  describeBytes(target)

  test('a Bit(1) field is a boolean, and a longer one is bytes', async () => {
    await mysql.query('create table switches (id int primary key, is_on bit(1), mask bit(16))')
    const txm = target.createManager()
    const prisma = scopedPrisma(txm, (adapter) => new forMysql.PrismaClient({ adapter }))
    const data = [
      { id: 1, isOn: true, mask: new Uint8Array([1, 255]) },
      { id: 2, isOn: false, mask: new Uint8Array([0, 0]) },
      { id: 3, isOn: null, mask: null },
    ]
    await prisma.switch.createMany({ data })
    expect(await txm.run(() => prisma.switch.findMany({ orderBy: { id: 'asc' } }))).toEqual(data)
    expect(await txm.run((tx) => tx.lock(rowLock(prisma.switch, [1, 2, 3])))).toEqual([data])
    expect(await prisma.$queryRaw`select is_on from switches where id = 1`).toEqual([{ is_on: new Uint8Array([1]) }])
  })
})

describe.skipIf(betterSqlite.missing)(betterSqlite.title('on SQLite'), () => {
  const database = useSqlite()
  beforeAll(() => database.exec(tables.sqlite))
  const target = {
    database,
    generated: forSqlite,
    createManager: () => createSqliteManager(database),
    hasOneWriter: true,
  }
  describeHabits(target)
  describeBytes(target)
})
