import { once } from 'node:events'
import { relative } from 'node:path'
import { setImmediate } from 'node:timers/promises'
import { scopedKysely } from '@txscope/kysely'
import { scopedPrisma } from '@txscope/prisma'
import { Kysely } from 'kysely'
import * as txscope from 'txscope'
import { afterAll, beforeAll, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import * as forMysql from '#prisma/mysql'
import * as forPostgres from '#prisma/postgres'
import * as forSqlite from '#prisma/sqlite'
import { useDatabase } from '#support/database'
import { latch } from '#support/latch'
import { mariadb, useMariadb } from '#support/mariadb'
import { sqliteLibraries, useSqlite } from '#support/sqlite'
import { startDevServer } from './reloads/dev-server.js'
import * as first from './reloads/packages.js'

const ACCOUNTS = 'create table accounts (id int primary key, balance int not null)'
const STALE = ['TXSCOPE_STALE_CLIENT']
const failure = new Error('The test gave up on purpose.')

const [postgres, otherPostgres] = [await useDatabase(), await useDatabase()]
const [mysql, otherMysql] = [await useMariadb(), await useMariadb()]
const devServer = await startDevServer()
afterAll(() => devServer.close())
const second = await devServer.load('packages.ts')

const heard = []
const hear = (warning) => warning.name === 'TxscopeWarning' && heard.push(warning)
process.on('warning', hear)
afterAll(() => void process.off('warning', hear))
beforeEach(() => void (heard.length = 0))
const warnings = () => setImmediate().then(() => heard.map(({ code }) => code))

/** `driverOf(copy, database)` makes a driver on a new pool. */
function describeWarning({ database, other, driverOf, generated }) {
  const managerOf = (copy, on = database) => copy.createTransactionManager({ driver: driverOf(copy, on) })
  const readers = {
    'txm.pool': (txm) => () => txm.pool.query('select * from accounts'),
    Kysely(txm) {
      const db = scopedKysely(txm, (dialect) => new Kysely({ dialect }))
      return () => db.selectFrom('accounts').selectAll().execute()
    },
    Prisma(txm) {
      const prisma = scopedPrisma(txm, (adapter) => new generated.PrismaClient({ adapter }))
      return () => prisma.account.findMany()
    },
    "Prisma's own transaction"(txm) {
      const prisma = scopedPrisma(
        txm,
        (adapter) => new generated.PrismaClient({ adapter, transactionOptions: { maxWait: 60_000 } }),
      )
      return () => prisma.$transaction((own) => own.account.findMany())
    },
  }
  beforeAll(() => database.query(ACCOUNTS))

  describe.each(Object.entries(readers))('through %s', (_name, readerOf) => {
    test.for([
      ['the same copy', first],
      ['a second copy', second],
    ])('an older client in the scope of a newer manager from %s gives one warning', async ([, copy]) => {
      const read = readerOf(managerOf(first))
      const newer = managerOf(copy)
      await read()
      expect(await warnings()).toEqual([])
      for (let round = 0; round < 2; round++) await newer.run(async () => [await read(), await read()])
      expect(await warnings()).toEqual(STALE)
      expect(heard[0].message).toMatch('globalThis')
    })

    test('there is none under detach', async () => {
      const older = managerOf(first)
      const read = readerOf(older)
      await managerOf(second).run(() => older.detach(read))
      expect(await warnings()).toEqual([])
    })

    test("there is none in the older manager's own scope, or for another database", async () => {
      const older = managerOf(first)
      const read = readerOf(older)
      await managerOf(second, other).run(async () => await read())
      await managerOf(second).run(() => older.run(async () => await read()))
      expect(await warnings()).toEqual([])
    })
  })
}

test('the second copy is one', () => {
  for (const [name, value] of Object.entries(first)) expect(second[name]).not.toBe(value)
})

describe('a stale client on PostgreSQL', () => {
  const driverOf = (copy, database) => copy.pgDriver(database.pool())
  describeWarning({ database: postgres, other: otherPostgres, driverOf, generated: forPostgres })
})

describe.skipIf(mariadb.missing)(mariadb.title('a stale client on MySQL'), () => {
  const driverOf = (copy, database) => copy.mysqlDriver(database.pool({ supportBigNumbers: true }))
  describeWarning({ database: mysql, other: otherMysql, driverOf, generated: forMysql })
})

for (const library of sqliteLibraries) {
  describe.skipIf(library.missing)(library.title('a stale client on SQLite'), () => {
    const [database, other] = [useSqlite({ library }), useSqlite({ library })]
    const driverOf = (copy, on) => copy.sqliteDriver(on.open())
    describeWarning({ database, other, driverOf, generated: forSqlite })

    const managerOn = (copy, handle) => copy.createTransactionManager({ driver: copy.sqliteDriver(handle) })
    function open(path) {
      const handle = library.open(path)
      onTestFinished(() => void handle.close())
      return handle
    }
    async function warningsFor(olderHandle, newerHandle) {
      const older = managerOn(first, olderHandle)
      await managerOn(second, newerHandle).run(() => older.pool.query('select 1'))
      return warnings()
    }

    test('a file is one database under any spelling of its path', async () => {
      expect(await warningsFor(database.open(), open(relative('.', database.path)))).toEqual(STALE)
    })

    test.for([':memory:', ''])("a database named '%s' is the same only if the object is", async (name) => {
      const handle = open(name)
      expect(await warningsFor(handle, open(name))).toEqual([])
      expect(await warningsFor(handle, handle)).toEqual(STALE)
    })

    test("a statement that has to wait for the newer scope's own transaction is warned of before it waits", async () => {
      const handle = database.open()
      const [older, newer] = [managerOn(first, handle), managerOn(second, handle)]
      const { waiting } = await newer.run(async (tx) => {
        await tx.query('select 1')
        const waiting = older.pool.query('select 2')
        expect(await warnings()).toEqual(STALE)
        return { waiting }
      })
      await waiting
    })

    test("two copies on one database object take turns, so that neither's work lands in the other's transaction", async () => {
      const handle = database.open()
      const [older, newer] = [managerOn(first, handle), managerOn(second, handle)]
      const [written, mayFail] = [latch(), latch()]
      const failing = newer.run(async (tx) => {
        await tx.query('insert into accounts values (1, 0)')
        written.open()
        await mayFail.opened
        throw failure
      })
      await written.opened
      const outside = older.pool.query('insert into accounts values (2, 0)')
      await setImmediate()
      mayFail.open()
      await Promise.all([outside, expect(failing).rejects.toBe(failure)])
      expect(await database.column('select id from accounts')).toEqual([2])
    })
  })
}

describe('the recipe for a development server', async () => {
  const database = await useDatabase()
  await database.query(ACCOUNTS)
  const balance = () => database.value('select balance from accounts')
  const connections = () =>
    database.value(
      "select count(*)::int from pg_stat_activity where datname = current_database() and application_name = 'reloaded'",
    )

  async function start() {
    await database.query('delete from accounts; insert into accounts values (1, 0)')
    vi.stubEnv('RELOADED_URL', database.url)
    devServer.forgetAll()
    const service = await devServer.load('app/service.ts')
    onTestFinished(async () => {
      const { txm, pool } = globalThis.database
      delete globalThis.database
      vi.unstubAllEnvs()
      await txm.close()
      await pool.end()
      await expect.poll(connections).toBe(0)
    })
    return service
  }

  async function post({ app }, status) {
    const server = app.listen(0, '127.0.0.1')
    await once(server, 'listening')
    const response = await fetch(`http://127.0.0.1:${server.address().port}/${status}`, { method: 'POST' })
    server.close()
    server.closeAllConnections()
    return response.status
  }

  test.for([
    ["the application's modules are", 'forgetApp'],
    ['txscope itself is', 'forgetAll'],
  ])('after %s evaluated again, a rollback rolls back and there is one pool', async ([, forget]) => {
    let service = await start()
    for (const round of [1, 2]) {
      const before = service
      devServer[forget]()
      service = await devServer.load('app/service.ts')
      expect(service.deposit).not.toBe(before.deposit)
      expect(service.txscope.rowLock === before.txscope.rowLock).toBe(forget === 'forgetApp')

      await service.deposit()
      const fail = () => {
        throw failure
      }
      await expect(service.deposit(fail)).rejects.toBe(failure)
      expect([await post(service, 201), await post(service, 500)]).toEqual([201, 500])
      expect([await service.hasAccount(1), await service.hasAccount(2)]).toEqual([true, false])
      expect(await balance()).toBe(6 * round)
    }
    expect([await connections(), await warnings()]).toEqual([1, []])
  })

  test("a reloaded adapter's helpers refuse the kept client aloud", async () => {
    await start()
    devServer.forgetAll()
    const { kyselyRowLock, db } = await devServer.load('app/service.ts')
    expect(() => kyselyRowLock(db, 'accounts', [1])).toThrow(txscope.InvalidOptionsError)
  })

  test("each error class knows the other copy's errors, and no others", async () => {
    const { txscope: copy } = await start()
    const classes = Object.keys(txscope).filter((name) => txscope[name].prototype instanceof Error)
    const isA = (value, on) => classes.filter((name) => value instanceof on[name])
    class Own extends txscope.UnsupportedError {}
    for (const name of classes) {
      const error = Object.create(copy[name].prototype)
      const expected = classes.filter((other) => Object.prototype.isPrototypeOf.call(copy[other].prototype, error))
      expect(isA(error, txscope)).toEqual(expected)
      expect(error instanceof Own).toBe(false)
    }
    expect(new Own() instanceof Own && new Own() instanceof copy.UnsupportedError).toBe(true)
    for (const value of [new Error(), null, undefined, 'text', {}]) expect(isA(value, txscope)).toEqual([])
  })
})
