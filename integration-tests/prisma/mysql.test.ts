import { PrismaMariaDb } from '@prisma/adapter-mariadb'
import { mysqlDriver } from '@txscope/mysql'
import { rowLock, scopedPrisma } from '@txscope/prisma'
import { createTransactionManager, UnsupportedError } from 'txscope'
import { beforeAll, describe, expect, test } from 'vitest'
import * as generated from '#prisma/mysql'
import { mariadb, mayBeMysql, useMariadb } from '#support/mariadb'
import { createMariadbManager } from '#support/mariadb-manager'
import { prismaClientOf } from '../orms/clients/prisma.js'
import { describeConformance } from '../orms/conformance/describe-conformance.js'
import { describeCalls } from './describe-calls.js'
import { describeHelpers } from './describe-helpers.js'
import { describeSeparation } from './describe-separation.js'
import { describeSpelling } from './describe-spelling.js'
import { describeValues } from './describe-values.js'
import { tables } from './tables.js'
import { errorOf, useClient } from './use-client.js'

const database = await useMariadb()

const open = (txm) => scopedPrisma(txm, (adapter) => new generated.PrismaClient({ adapter }))
const target = {
  database,
  generated,
  createManager: () => createMariadbManager(database, { pool: { supportBigNumbers: true } }),
  ordinaryAdapter: () => new PrismaMariaDb(database.url),
  ownValues: { day: new Date('2024-02-29'), clock: new Date('1970-01-01T13:14:15.160Z') },
}

describe.skipIf(mariadb.missing)(mariadb.title('on MySQL'), () => {
  beforeAll(async () => void (await database.query(tables.mysql)))

  describeCalls(target)
  describeSeparation(target)
  describeHelpers(target)
  describeValues(target)
  describeConformance(prismaClientOf(generated.PrismaClient), {
    database,
    createManager: (connectionLimit) => createMariadbManager(database, { pool: { connectionLimit } }),
    errorAbortsTransaction: false,
    // Only MariaDB has this setting.
    ...(!mayBeMysql && {
      snapshot: { isolation: 'repeatable read', settings: { innodb_snapshot_isolation: true } },
    }),
  })

  describe.each([{}, { rowsAsArray: true, decimalNumbers: true }, { nestTables: true, decimalNumbers: true }])(
    'on a pool with %j',
    (pool) => describeSpelling({ ...target, createManager: () => createMariadbManager(database, { pool }) }),
  )

  describe("whatever the pool's options", () => {
    useClient(target)

    test.for([
      {},
      { timezone: '+05:30', decimalNumbers: true, stringifyObjects: true },
      { timezone: 'Z', jsonStrings: true, nestTables: true, namedPlaceholders: true },
      { dateStrings: true, supportBigNumbers: true, bigNumberStrings: true, rowsAsArray: true },
    ])('a callback pool with %j gives the same values', async (options) => {
      const txm = createTransactionManager({ driver: mysqlDriver(database.pool(options).pool) })
      const prisma = open(txm)
      const price = new generated.Prisma.Decimal('12345678901234567890.01')
      const data = { id: 1n, price, moment: new Date('2024-07-01T23:59:59.123Z'), data: '[1]', ...target.ownValues }
      const made = await prisma.$transaction((own) => own.sample.create({ data }))
      expect(made).toMatchObject(data)
      expect(await txm.run((tx) => tx.lock(rowLock(prisma.sample, [1n])))).toEqual([[made]])
    })

    test('a helper refuses to give an id that mysql2 has rounded', async () => {
      const txm = createMariadbManager(database)
      const prisma = open(txm)
      const { id } = await prisma.sample.create({ data: { id: 2n ** 53n + 1n } })
      expect(id).toBe(2n ** 53n + 1n)
      const error = await errorOf(txm.run((tx) => tx.lock(rowLock(prisma.sample, [id]))))
      expect(error).toBeInstanceOf(UnsupportedError)
      expect(error.message).toMatch(/supportBigNumbers/)
    })
  })
})
