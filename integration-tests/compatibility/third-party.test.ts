import { pgDriver } from '@txscope/pg'
import {
  advisoryLock,
  createTransactionManager,
  IdempotencyMismatchError,
  LockUnavailableError,
  PropagationError,
  RollbackOnlyError,
  rowLock,
  StoredFormatError,
  UnsupportedError,
  VersionConflictError,
} from 'txscope'
import { engineOf } from 'txscope/driver'
import { beforeEach, describe, expect, test } from 'vitest'
import { useDatabase } from '#support/database'
import { serve } from './serve.js'
import { Journal } from './third-party/journal.js'
import { inTransaction } from './third-party/node-http.js'
import { PlainDriver } from './third-party/plain-driver.js'
import { snakeCase } from './third-party/snake-case.js'
import { tinyOrm } from './third-party/tiny-orm.js'

const database = await useDatabase()

const failure = new Error('The test gave up on purpose.')
const fail = () => Promise.reject(failure)
const DEPOSIT = 'update accounts set balance = balance + 10 where id = $1'
const balances = () => database.column('select balance from accounts order by id')
const unlocked = () => database.column('select id from accounts order by id for update skip locked')

let txm
const deposit = (id) => txm.pool.query(DEPOSIT, [id])

function useDriver(createDriver) {
  beforeEach(async () => {
    await database.query(`
      drop table if exists accounts, tiny_models, txscope_formats, txscope_idempotency_keys;
      create table accounts (id int primary key, balance int not null, version int not null default 1, owner_name text);
      insert into accounts values (1, 100, 1, 'Ann'), (2, 100, 1, 'Bo'), (3, 100, 1, 'Bo')`)
    txm = createTransactionManager({ driver: createDriver(database.pool()) })
    database.defer(() => txm.close())
  })
}

/** Has a repeatable-read scope conflict at its next write to account 1, in its first attempt. Adds 1,000 to it. */
async function meetRival() {
  if (txm.current().attempt > 1) return
  await txm.pool.query('select from accounts')
  await database.query('update accounts set balance = balance + 1000 where id = 1')
}

describe.each([
  ['a driver written for 0.1.0', (pool) => new PlainDriver(pool)],
  ["a wrapper written for 0.1.0 around today's driver", (pool) => snakeCase(pgDriver(pool))],
])('on %s', (_name, createDriver) => {
  useDriver(createDriver)

  describe('scopes', () => {
    test('writes show only once their scope has committed', async () => {
      expect(await txm.run(() => deposit(1).then(balances))).toEqual([100, 100, 100])
      expect(await balances()).toEqual([110, 100, 100])
    })

    test("a throw rolls back the scope and what joined it, but not a 'requires-new' scope", async () => {
      const outer = txm.run(async () => {
        await deposit(1)
        await txm.run(() => deposit(2))
        await txm.run({ propagation: 'requires-new' }, () => deposit(3))
        throw failure
      })
      await expect(outer).rejects.toBe(failure)
      expect(await balances()).toEqual([100, 100, 110])
    })

    test("a scope that swallows a statement's error does not commit", async () => {
      const swallowing = txm.run(async () => {
        await deposit(1)
        await txm.pool.query('select 1 / 0').catch(() => {})
      })
      await expect(swallowing).rejects.toThrow(RollbackOnlyError)
      expect(await balances()).toEqual([100, 100, 100])
    })

    test('a conflict runs the scope again', async () => {
      await txm.run({ isolation: 'repeatable read' }, async () => {
        await deposit(2)
        await meetRival()
        await deposit(1)
      })
      expect(await balances()).toEqual([1110, 110, 100])
    })

    test('a savepoint fails alone, also by an error of the database', async () => {
      await txm.run(async (tx) => {
        await tx.savepoint(() => deposit(1))
        const failing = tx.savepoint(() => deposit(2).then(() => tx.query('select 1 / 0')))
        await expect(failing).rejects.toMatchObject({ code: '22012' })
        await deposit(3)
      })
      expect(await balances()).toEqual([110, 100, 110])
    })

    test('a read-only scope cannot write', async () => {
      await expect(txm.run({ readOnly: true }, () => deposit(1))).rejects.toMatchObject({ code: '25006' })
      expect(await balances()).toEqual([100, 100, 100])
    })

    test('an inner scope cannot ask for more isolation than the transaction has', async () => {
      const inner = () => txm.run({ isolation: 'serializable' }, () => deposit(1))
      await expect(txm.run(inner)).rejects.toThrow(PropagationError)
      expect(await balances()).toEqual([100, 100, 100])
    })

    test("an inner scope's lock timeout ends with it", async () => {
      const timeout = async () => (await txm.pool.query('show lock_timeout')).rows[0].lock_timeout
      const seen = await txm.run({ lockTimeoutMs: 9_000 }, async () => [
        await txm.run({ lockTimeoutMs: 5_000 }, timeout),
        await timeout(),
      ])
      expect(seen).toEqual(['5s', '9s'])
    })
  })

  describe('locks and versions', () => {
    test('a row lock gives the rows and keeps others from them', async () => {
      await txm.run({ locks: [rowLock('accounts', [3, 1])] }, async (tx) => {
        expect(tx.locked).toMatchObject([[{ id: 3 }, { id: 1 }]])
        expect(await unlocked()).toEqual([2])
      })
    })

    test("a row lock that may not wait is refused, and a claim passes the rival's row by", async () => {
      const rival = await database.connect()
      await rival.query('begin; select from accounts where id = 3 for update')
      const locks = [rowLock('accounts', [3], { wait: 'nowait' })]
      await expect(txm.run({ locks, retry: false }, () => {})).rejects.toThrow(LockUnavailableError)

      await txm.run(async (tx) => {
        expect(await tx.claim({ table: 'accounts', orderBy: { id: 'desc' }, limit: 1 })).toMatchObject([{ id: 2 }])
        expect(await unlocked()).toEqual([1])
      })
    })

    test('the versioned calls change a row at its version, and at no other', async () => {
      const row = (id) => ({ table: 'accounts', where: { id } })
      await txm.run(async (tx) => {
        await tx.updateVersioned({ ...row(1), version: 1, set: { balance: 1 } })
        await tx.modifyVersioned(row(2), ({ balance }) => ({ balance: balance * 2 }))
        await tx.deleteVersioned({ ...row(3), version: 1 })
      })
      const stale = txm.run((tx) => tx.updateVersioned({ ...row(1), version: 1, set: { balance: 0 } }))
      await expect(stale).rejects.toThrow(VersionConflictError)
      expect(await database.query('select balance, version from accounts order by id')).toEqual([
        { balance: 1, version: 2 },
        { balance: 200, version: 2 },
      ])
    })
  })

  describe('keys', () => {
    const keyed = (fingerprint) =>
      txm.run({ idempotencyKey: { key: 'key', fingerprint } }, () => deposit(1).then(() => ({ paid: 10n })))

    test('a key is refused until its table is migrated', async () => {
      await expect(keyed('a')).rejects.toThrow(StoredFormatError)
      expect(await balances()).toEqual([100, 100, 100])
    })

    test('a keyed scope runs once until its key is purged', async () => {
      await txm.migrate()
      expect([await keyed('a'), await keyed('a')]).toEqual([{ paid: 10n }, { paid: 10n }])
      await expect(keyed('b')).rejects.toThrow(IdempotencyMismatchError)
      expect(await balances()).toEqual([110, 100, 100])

      await database.query(`update txscope_idempotency_keys set created_at = now() - interval '1 day'`)
      expect(await txm.purgeKeys({ olderThanMs: 60_000 })).toBe(1)
      await keyed('b')
      expect(await balances()).toEqual([120, 100, 100])
    })
  })

  describe('an ORM adapter written for 0.1.0', () => {
    test('its transaction is a savepoint in a scope, which fails alone and commits only with the scope', async () => {
      const orm = tinyOrm(txm)
      const during = await txm.run(async () => {
        await orm.transaction((query) => query(DEPOSIT, [1]))
        await expect(orm.transaction((query) => query(DEPOSIT, [2]).then(fail))).rejects.toBe(failure)
        await orm.query(DEPOSIT, [3])
        return balances()
      })
      expect(during).toEqual([100, 100, 100])
      expect(await balances()).toEqual([110, 100, 110])
    })

    test('its transaction is a real one outside a scope', async () => {
      const orm = tinyOrm(txm)
      expect(await orm.transaction((query) => query(DEPOSIT, [1]).then(balances))).toEqual([100, 100, 100])
      await expect(orm.transaction((query) => query(DEPOSIT, [2]).then(fail))).rejects.toBe(failure)
      expect(await balances()).toEqual([110, 100, 100])
    })

    test('it carries a scope into another async context', async () => {
      const tx = await txm.begin()
      const query = await tx.run(() => tinyOrm(txm).bind())
      await query(DEPOSIT, [1])
      expect(await balances()).toEqual([100, 100, 100])
      await tx.commit()
      expect(await balances()).toEqual([110, 100, 100])
    })

    test('it migrates a format of its own', async () => {
      const orm = tinyOrm(txm)
      await expect(orm.checkTables()).rejects.toThrow(StoredFormatError)
      await Promise.all([orm.migrate(), orm.migrate()])
      await orm.checkTables()
      expect(await database.query('select name, version from txscope_formats')).toEqual([
        { name: 'tiny_orm', version: 2 },
      ])
      expect(await database.query('select name, revision from tiny_models')).toEqual([])
    })
  })

  test('an interceptor written for 0.1.0 sees scopes, attempts and statements until it is removed', async () => {
    const journal = new Journal()
    const stop = engineOf(txm).intercept(journal)
    await txm.run({ name: 'outer', isolation: 'repeatable read' }, async () => {
      await meetRival()
      await deposit(1)
      await txm.run({ name: 'inner', propagation: 'nested' }, () => deposit(2))
    })
    stop()
    await txm.run(() => deposit(3))

    // When a savepoint is released is the core's own affair.
    expect(journal.lines.filter((line) => !line.startsWith('release '))).toEqual([
      'begin outer',
      'select from accounts',
      DEPOSIT,
      'outer #1 rolled-back',
      DEPOSIT,
      'savepoint inner',
      expect.stringMatching(/^savepoint /),
      DEPOSIT,
      'outer #2 is about to commit',
      'outer #2 committed',
    ])
    expect(await balances()).toEqual([1110, 110, 110])
  })

  describe('an HTTP adapter written for 0.1.0', () => {
    test('a request runs again after a conflict, commits once, and is replayed under its key', async () => {
      await txm.migrate()
      const options = { isolation: 'repeatable read', idempotency: { namespace: () => 'tenant' } }
      const post = await serve(
        inTransaction(txm, options, async (_req, res) => {
          await meetRival()
          await deposit(1)
          res.writeHead(201).end(`attempt ${txm.current().attempt}`)
        }),
      )
      expect(await post('key')).toEqual({ status: 201, body: 'attempt 2', replayed: false })
      expect(await post('key')).toEqual({ status: 201, body: 'attempt 2', replayed: true })
      expect(await balances()).toEqual([1110, 100, 100])
    })

    test('a handler that throws is rolled back', async () => {
      const post = await serve(inTransaction(txm, {}, () => deposit(1).then(fail)))
      expect(await post()).toMatchObject({ status: 500 })
      expect(await balances()).toEqual([100, 100, 100])
    })
  })
})

describe('a driver written for 0.1.0', () => {
  useDriver((pool) => new PlainDriver(pool))

  test.for([
    ['an option', { statementTimeoutMs: 1_000 }],
    ['a lock', { locks: [advisoryLock('job')] }],
  ])('refuses %s that it lacks before the function runs', async ([, options]) => {
    await expect(txm.run(options, fail)).rejects.toThrow(UnsupportedError)
  })
})

describe("a wrapper written for 0.1.0 around today's driver", () => {
  useDriver((pool) => snakeCase(pgDriver(pool)))

  test('has its own quote used in claims and versioned calls', async () => {
    await txm.run(async (tx) => {
      const [{ id }] = await tx.claim({ table: 'accounts', where: { ownerName: 'Ann' }, limit: 1 })
      await tx.updateVersioned({ table: 'accounts', where: { id }, version: 1, set: { ownerName: 'Cy' } })
    })
    expect(await database.column('select owner_name from accounts order by id')).toEqual(['Cy', 'Bo', 'Bo'])
  })
})
