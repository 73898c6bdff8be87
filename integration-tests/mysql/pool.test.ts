import { once } from 'node:events'
import { promisify } from 'node:util'
import { mysqlDriver } from '@txscope/mysql'
import mysql from 'mysql2'
import promises from 'mysql2/promise'
import { createTransactionManager, InvalidOptionsError, TransactionClosedError, UnsupportedError } from 'txscope'
import { beforeAll, beforeEach, describe, expect, test } from 'vitest'
import { latch } from '#support/latch'
import { mariadb, useMariadb } from '#support/mariadb'
import { createMariadbManager } from '#support/mariadb-manager'

const database = await useMariadb()
const entries = () => database.column('select id from entries order by id')
const failure = new Error('no')
/** More than the socket and the stream can buffer. */
const MANY_ROWS = `select a.n, repeat('x', 200) as padding from numbers a, numbers b`

const callbackManager = (options) => createMariadbManager(database, { pool: database.pool(options).pool })
const called = (start) => promisify(start)()

describe.skipIf(mariadb.missing)(mariadb.title('txm.pool on MySQL'), () => {
  beforeAll(() =>
    database.query(
      'create table entries (id int primary key); create table numbers (n int); insert into numbers values ?',
      [Array.from({ length: 100 }, (_, n) => [n])],
    ),
  )
  beforeEach(() => database.query('delete from entries'))

  test('it is of the kind that was given', () => {
    expect(createMariadbManager(database).pool).toBeInstanceOf(promises.PromisePool)
    expect(createMariadbManager(database).pool.pool).toBeInstanceOf(mysql.Pool)
    expect(callbackManager().pool).toBeInstanceOf(mysql.Pool)
    expect(callbackManager().pool.promise()).toBeInstanceOf(promises.PromisePool)
  })

  test('what is no plain mysql2 pool is refused', async () => {
    const notPools = [undefined, {}, database.url, await database.connect(), createMariadbManager(database).pool]
    for (const given of notPools) expect(() => mysqlDriver(given)).toThrow(InvalidOptionsError)
    expect(() => mysqlDriver(database.pool({ queryFormat: (sql) => sql }))).toThrow(UnsupportedError)
  })

  const INSERT = 'insert into entries values (?)'
  test.each([
    ['query with a callback', (pool) => called((done) => pool.query(INSERT, [1], done))],
    ['query with options', (pool) => called((done) => pool.query({ sql: INSERT, values: [1] }, done))],
    ['query with one bare value', (pool) => called((done) => pool.query(INSERT, 1, done))],
    ['query with assignments', (pool) => pool.promise().query('insert into ?? set ?', ['entries', { id: 1 }])],
    ['query with a list of rows', (pool) => pool.promise().query('insert into entries values ?', [[[1]]])],
    ['query with events', (pool) => once(pool.query(INSERT, [1]), 'end')],
    ['query that nobody waits for', (pool) => void pool.query(INSERT, [1])],
    ['execute with a callback', (pool) => called((done) => pool.execute(INSERT, [1], done))],
    [
      'execute with names',
      (pool) => pool.promise().execute({ sql: 'insert into entries values (:id)', namedPlaceholders: true }, { id: 1 }),
    ],
    [
      'a transaction with callbacks',
      async (pool) => {
        const connection = await called((done) => pool.getConnection(done))
        connection.beginTransaction()
        connection.query(INSERT, [1])
        await called((done) => connection.commit(done))
        pool.releaseConnection(connection)
      },
    ],
    [
      'a prepared statement',
      async (pool) => {
        const connection = await pool.promise().getConnection()
        const statement = await connection.prepare(INSERT)
        await statement.execute([1])
        await Promise.all([statement.close(), connection.ping()])
        connection.destroy()
      },
    ],
  ])('%s goes to the scope', async (_, insert) => {
    const txm = callbackManager()
    await txm.run(async (tx) => {
      await insert(txm.pool)
      tx.beforeCommit(async () => expect(await entries()).toEqual([]))
    })
    expect(await entries()).toEqual([1])
  })

  test("results and errors are mysql2's own", async () => {
    const [plain, txm] = [database.pool(), createMariadbManager(database)]
    const ask = (pool) =>
      Promise.all([
        pool
          .query({ sql: 'select 1 as a, ? as b', rowsAsArray: true }, ['x'])
          .then(([rows, fields]) => [rows, fields.map(({ name }) => name)]),
        pool.execute('select ? as a', ['x']).then(([rows]) => rows),
        pool.query('delete from entries').then(([header, fields]) => [header.constructor, header.affectedRows, fields]),
        pool.query('select * from no_such_table').catch((error) => error.code),
        pool.execute('select ?', [undefined]).catch((error) => error.message),
      ])
    const expected = await ask(plain)
    expect(await txm.run(() => ask(txm.pool))).toEqual(expected)
    expect(await ask(txm.pool)).toEqual(expected)
  })

  test("callbacks and events run in their caller's scope, whoever opened the socket", async () => {
    const txm = callbackManager({ connectionLimit: 1 })
    await txm.run({ name: 'opener' }, (tx) => tx.query('select 1'))
    const names = await txm.run({ name: 'caller' }, () =>
      Promise.all([
        new Promise((resolve) => txm.pool.query('select 1', () => resolve(txm.current()?.name))),
        new Promise((resolve) => txm.pool.query('select 1').on('result', () => resolve(txm.current()?.name))),
        new Promise((resolve) => txm.pool.getConnection(() => resolve(txm.current()?.name))),
      ]),
    )
    expect(names).toEqual(['caller', 'caller', 'caller'])
  })

  test('a stream reads through the scope, to its last row', async () => {
    const txm = callbackManager()
    const run = txm.run(async (tx) => {
      await tx.query(INSERT, [1])
      expect(await txm.pool.query('select id from entries').stream().toArray()).toEqual([{ id: 1 }])
      expect(
        await txm.pool
          .query(MANY_ROWS)
          .stream({ highWaterMark: 5 })
          .reduce((count) => count + 1, 0),
      ).toBe(10_000)
      await expect(txm.pool.query('select * from no_such_table').stream().toArray()).rejects.toMatchObject({
        errno: 1146,
      })
      throw failure
    })
    await expect(run).rejects.toBe(failure)
    expect(await entries()).toEqual([])
  })

  test('a stream reads no further ahead than its reader allows, and one that is left open is closed', async () => {
    const txm = callbackManager({ connectionLimit: 1 })
    const { stream } = await txm.run(async (tx) => {
      await tx.query(INSERT, [1])
      const stream = txm.pool.query(MANY_ROWS).stream({ highWaterMark: 5 })
      await once(stream, 'readable')
      await entries()
      expect(stream.readableLength).toBeLessThanOrEqual(5)
      return { stream }
    })
    await expect(stream.toArray()).rejects.toThrow(TransactionClosedError)
    expect(await entries()).toEqual([1])
  })

  test('a reader that stops early leaves the connection usable, in a scope and outside', async () => {
    const txm = callbackManager({ connectionLimit: 1 })
    const readOneThenInsert = async (id) => {
      await txm.pool
        .query(MANY_ROWS)
        .stream()
        .some(() => true)
      await txm.pool.promise().query(INSERT, [id])
    }
    await txm.run(() => readOneThenInsert(1))
    await readOneThenInsert(2)
    expect(await entries()).toEqual([1, 2])
  })

  test('a connection that dies under a stream fails the stream, and the scope is retried', async () => {
    const relay = await database.relay()
    const txm = callbackManager({ uri: relay.url })
    const attempt = await txm.run(async (tx) => {
      await tx.query('select 1')
      if (tx.attempt === 1) void relay.cutAfter(relay.flights + 1)
      await txm.pool.query(MANY_ROWS).stream().toArray()
      return tx.attempt
    })
    expect(attempt).toBe(2)
  })

  test('outside a scope a connection is a real one, which tells when it dies', async () => {
    const connection = await createMariadbManager(database).pool.getConnection()
    const [[{ id }]] = await connection.query('select connection_id() as id')
    expect(connection.threadId).toBe(id)
    const lost = latch()
    connection.on('error', lost.open)
    await database.query('kill ?', [id])
    expect(await lost.opened).toMatchObject({ fatal: true })
    connection.release()
  })

  test('what would wipe a shared connection is refused', async () => {
    const txm = createMariadbManager(database)
    await txm.run(async () => {
      const connection = await txm.pool.getConnection()
      await expect(connection.reset()).rejects.toThrow(UnsupportedError)
      await expect(connection.changeUser({})).rejects.toThrow(UnsupportedError)
    })
  })

  test("end() leaves the user's pool open", async () => {
    const pool = database.pool()
    await createTransactionManager({ driver: mysqlDriver(pool) }).pool.end()
    expect((await pool.query('select 1 as one'))[0]).toEqual([{ one: 1 }])
  })
})
