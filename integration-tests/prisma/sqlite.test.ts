import { PrismaBetterSqlite3 } from '@prisma/adapter-better-sqlite3'
import { rowLock, scopedPrisma, updateVersioned } from '@txscope/prisma'
import { beforeAll, beforeEach, describe, expect, onTestFinished, test } from 'vitest'
import * as generated from '#prisma/sqlite'
import { betterSqlite, createSqliteManager, sqliteLibraries, useSqlite } from '#support/sqlite'
import { prismaClientOf } from '../orms/clients/prisma.js'
import { describeConformance } from '../orms/conformance/describe-conformance.js'
import { describeCalls } from './describe-calls.js'
import { describeHelpers } from './describe-helpers.js'
import { describeSpelling } from './describe-spelling.js'
import { describeValues } from './describe-values.js'
import { tables } from './tables.js'

const create = (adapter) => new generated.PrismaClient({ adapter })

/** Of the ORM suite's cases that ask for several connections, those whose transactions may take turns. */
const TAKE_TURNS = /100 scopes|take turns|starts up/

for (const library of sqliteLibraries) {
  describe.skipIf(library.missing)(library.title(`on ${library.name}`), () => {
    const database = useSqlite({ library })
    const target = { database, generated, createManager: () => createSqliteManager(database) }
    beforeAll(() => database.exec(tables.sqlite))

    describeCalls(target)
    describeHelpers(target)

    if (library === betterSqlite) {
      describeValues({
        ...target,
        createManager: () => createSqliteManager(database, { handle: database.connect().defaultSafeIntegers() }),
        ordinaryAdapter: () => new PrismaBetterSqlite3({ url: database.path }),
        // SQLite keeps a decimal as a floating-point number.
        longDecimal: '1234567890.5',
      })
    }

    // Only node:sqlite has returnArrays.
    describe.each([
      [{}, ''],
      [{ returnArrays: true }, ''],
      [{}, 'pragma full_column_names = on; pragma short_column_names = off'],
    ])('on a database object with %j %s', (options, pragmas) => {
      function createManager() {
        const handle = new (database.connect().constructor)(database.path, options)
        onTestFinished(() => void handle.close())
        handle.exec(`pragma synchronous = off; ${pragmas}`)
        return createSqliteManager(database, { handle })
      }
      describeSpelling({ ...target, createManager })
    })

    describe('the ORM suite', () => {
      let current
      beforeEach((context) => {
        current = context
        context.skip(context.task.name.includes('isolation'), 'SQLite has one level of isolation.')
      })
      describeConformance(prismaClientOf(generated.PrismaClient), {
        database: { query: (sql) => database.exec(sql), column: (sql) => database.column(sql), defer() {} },
        createManager(poolSize) {
          current.skip(poolSize > 1 && !TAKE_TURNS.test(current.task.name), 'SQLite has one writer at a time.')
          return target.createManager()
        },
        errorAbortsTransaction: false,
      })
    })

    test("with timestampFormat: 'unixepoch-ms', calls and helpers store dates as numbers", async () => {
      const txm = createSqliteManager(database)
      const prisma = scopedPrisma(txm, create, { timestampFormat: 'unixepoch-ms' })
      await database.exec('delete from samples')
      const { id, moment } = await prisma.sample.create({ data: { id: 1n, moment: new Date(1_000) } })
      await updateVersioned(prisma.sample, { where: { id, moment }, version: 1, set: { moment: new Date(2_000) } })
      expect(await database.column('select moment from samples')).toEqual([2_000])
      expect(await txm.run((tx) => tx.lock(rowLock(prisma.sample, [id])))).toMatchObject([
        [{ moment: new Date(2_000) }],
      ])
    })

    test('an isolation level that SQLite lacks is refused as Prisma refuses it', async () => {
      const prisma = scopedPrisma(createSqliteManager(database), create)
      const weaker = prisma.$transaction((own) => own.account.count(), { isolationLevel: 'ReadCommitted' })
      await expect(weaker).rejects.toMatchObject({ code: 'P2023' })
    })
  })
}
