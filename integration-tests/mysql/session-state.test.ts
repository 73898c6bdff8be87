import { advisoryLock, LockUnavailableError, rowLock, TransactionTimeoutError, UnsupportedError } from 'txscope'
import { beforeAll, beforeEach, describe, expect, test } from 'vitest'
import { latch } from '#support/latch'
import { mariadb, useMariadb } from '#support/mariadb'
import { createMariadbManager } from '#support/mariadb-manager'

const database = await useMariadb()
const failure = new Error('no')

const EVERYTHING = {
  isolation: 'read uncommitted',
  lockTimeoutMs: 7_000,
  statementTimeoutMs: 45_000,
  idleTimeoutMs: 50_000,
  settings: { div_precision_increment: 9, 'app.tenant': "o'neil" },
  locks: [advisoryLock('a'), advisoryLock('b')],
  retry: false,
}

/** All that the pool's next connection would hand on. The harness looks for named locks after each test. */
async function sessionOf(pool) {
  const [variables] = await pool.query(
    `show session variables where variable_name regexp 'timeout|isolation|_time$|read_only|div_precision|time_zone'`,
  )
  const [[{ tenant }]] = await pool.query('select @app.tenant as tenant')
  const rival = await database.connect()
  await rival.query('begin; insert into entries values (99)')
  const [dirty] = await pool.query('select id from entries where id = 99')
  await rival.rollback()
  return { variables, tenant, dirty }
}

describe.skipIf(mariadb.missing)(mariadb.title('what a scope leaves on a MySQL connection'), () => {
  beforeAll(() => database.query('create table entries (id int primary key)'))
  beforeEach(() => database.query('delete from entries'))

  test.each([
    ['commits', () => {}],
    ['throws', () => Promise.reject(failure)],
    ['meets an error', (tx) => tx.query('select * from no_such_table')],
    ['commits by itself', (tx) => tx.query('commit')],
    ['changes its limits', (_, txm) => txm.run({ lockTimeoutMs: 2_000 }, (inner) => inner.query('select 1'))],
    ['is aborted in a statement', (tx, _, abort) => Promise.all([tx.query('do sleep(60)'), setImmediate(abort)])],
  ])('nothing is left by a scope that %s', async (_, end) => {
    const pool = database.pool({ connectionLimit: 1 })
    pool.pool.on('connection', (connection) => connection.query('set innodb_lock_wait_timeout = 33'))
    const before = await sessionOf(pool)
    const txm = createMariadbManager(database, { pool })
    const controller = new AbortController()
    let inside
    await txm
      .run({ ...EVERYTHING, signal: controller.signal }, async (tx) => {
        inside = (await tx.query('select @@innodb_lock_wait_timeout as wait, @app.tenant as tenant')).rows
        await end(tx, txm, () => controller.abort())
      })
      .catch(() => {})
    expect(inside).toEqual([{ wait: 7, tenant: "o'neil" }])
    expect(await sessionOf(pool)).toEqual(before)
    await createMariadbManager(database).run({ locks: EVERYTHING.locks }, () => {})
  })

  test('a setting that the server refuses keeps the statement from running, and leaves nothing', async () => {
    const pool = database.pool({ connectionLimit: 1 })
    const before = await sessionOf(pool)
    const run = createMariadbManager(database, { pool }).run(
      { ...EVERYTHING, locks: [], settings: { 'app.tenant': 1, 'no such` = 1, @x': 1 } },
      (tx) => tx.query('insert into entries values (1)'),
    )
    await expect(run).rejects.toMatchObject({ code: 'ER_UNKNOWN_SYSTEM_VARIABLE' })
    expect(await database.column('select id from entries')).toEqual([])
    expect(await sessionOf(pool)).toEqual(before)
  })

  test('a setting that the transaction rests on is refused', async () => {
    const run = createMariadbManager(database).run({ settings: { AUTOCOMMIT: 0 } }, () => {})
    await expect(run).rejects.toThrow(UnsupportedError)
  })

  test.each([
    ['through the pool', (pool, sql) => pool.query(sql)],
    ['on a connection', (pool, sql) => pool.getConnection().then((held) => held.query(sql).then(() => held.release()))],
  ])('a level that is announced %s and never begun reaches nobody else', async (_, send) => {
    const pool = database.pool({ connectionLimit: 1 })
    const before = await sessionOf(pool)
    await send(createMariadbManager(database, { pool }).pool, 'set transaction isolation level read uncommitted')
    const rival = await database.connect()
    await rival.query('begin; insert into entries values (1)')
    expect((await pool.query('select id from entries'))[0]).toEqual(before.dirty)
  })

  test('a connection is used again after a scope that set all it could', async () => {
    const txm = createMariadbManager(database, { pool: { connectionLimit: 1 } })
    const connectionId = () => txm.run(EVERYTHING, async (tx) => (await tx.query('select connection_id() as id')).rows)
    expect(await connectionId()).toEqual(await connectionId())
  })

  test('the locks that were had before an unavailable one are released, and the later ones are not taken', async () => {
    const [txm, other] = [createMariadbManager(database), createMariadbManager(database)]
    const nowait = (...keys) => keys.map((key) => advisoryLock(key, { wait: 'nowait' }))
    await txm.run({ locks: nowait(2n) }, async () => {
      await expect(other.run({ locks: nowait(1n, 2n, 3n) }, () => {})).rejects.toThrow(LockUnavailableError)
      await txm.run({ locks: nowait(1n, 3n) }, () => {})
    })
  })

  test('an advisory lock belongs to its database', async () => {
    await database.query(`create database ${database.name}_2`)
    const txm = createMariadbManager(database)
    const neighbour = createMariadbManager(database, { pool: { database: `${database.name}_2` } })
    const options = { locks: [advisoryLock('seat', { wait: 'nowait' })] }
    expect(await txm.run(options, () => neighbour.run(options, () => 'both'))).toBe('both')
  })

  test('an advisory lock after a read is refused under repeatable read, and protects under read committed', async () => {
    const txm = createMariadbManager(database)
    const book = (isolation) =>
      txm.run({ isolation }, async (tx) => {
        await tx.query('select * from entries')
        await database.query('replace into entries values (1)')
        await tx.lock(advisoryLock('seat'))
        return (await tx.query('select id from entries')).rows
      })
    expect(await book('read committed')).toEqual([{ id: 1 }])
    await expect(book('repeatable read')).rejects.toThrow(UnsupportedError)
    await expect(book(undefined)).rejects.toThrow(/read committed/)
  })

  test('an advisory lock that is declared beside an idempotency key sees what the last holder wrote', async () => {
    const [txm, other] = [createMariadbManager(database), createMariadbManager(database)]
    await txm.migrate()
    const [held, finish] = [latch(), latch()]
    const first = other.run({ locks: [advisoryLock('seat')] }, async (tx) => {
      await tx.query('insert into entries values (1)')
      held.open()
      await finish.opened
    })
    await held.opened
    const second = txm.run(
      { isolation: 'repeatable read', idempotencyKey: 'k', locks: [advisoryLock('seat')] },
      async (tx) => (await tx.query('select id from entries')).rows,
    )
    await database.untilBlocked()
    finish.open()
    await first
    expect(await second).toEqual([{ id: 1 }])
  })

  test('a statement is cancelled although the pool has no connection to spare', async () => {
    await database.query('insert into entries values (1)')
    const txm = createMariadbManager(database, { pool: { connectionLimit: 1 } })
    const run = txm.run({ timeoutMs: 500, locks: [rowLock('entries', [1])] }, (tx) => tx.query('do sleep(120)'))
    await expect(run).rejects.toThrow(TransactionTimeoutError)
    expect(await database.column('select id from entries for update')).toEqual([1])
  })

  test("mysql2's own timeout stops the statement too, and is not retried", async () => {
    await database.query('insert into entries values (1)')
    const txm = createMariadbManager(database, { pool: { connectionLimit: 1 } })
    let attempts = 0
    const run = txm.run({ locks: [rowLock('entries', [1])] }, () => {
      attempts++
      return txm.pool.query({ sql: 'do sleep(120)', timeout: 50 })
    })
    await expect(run).rejects.toMatchObject({ code: 'PROTOCOL_SEQUENCE_TIMEOUT' })
    expect(attempts).toBe(1)
    expect(await database.column('select id from entries for update')).toEqual([1])
  })

  test('a transfer takes five round trips, and one more for a level of its own', async () => {
    await database.query('insert into entries values (1), (2)')
    const relay = await database.relay()
    const txm = createMariadbManager(database, { pool: { uri: relay.url, connectionLimit: 1 } })
    const transfer = async (isolation) => {
      relay.resetFlights()
      await txm.run({ isolation, locks: [rowLock('entries', [1, 2])] }, async (tx) => {
        await tx.query('update entries set id = id where id = 1')
        await tx.query('update entries set id = id where id = 2')
      })
      return relay.flights
    }
    await transfer(undefined)
    expect([await transfer(undefined), await transfer('serializable')]).toEqual([5, 6])
  })
})
