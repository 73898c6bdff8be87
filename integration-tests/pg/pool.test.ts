import { AsyncLocalStorage } from 'node:async_hooks'
import { once } from 'node:events'
import { Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import { pipeline } from 'node:stream/promises'
import { useDatabase } from '#support/database'
import { createManager } from '#support/manager'
import { pgDriver } from '@txscope/pg'
import pg from 'pg'
import copy from 'pg-copy-streams'
import Cursor from 'pg-cursor'
import QueryStream from 'pg-query-stream'
import { beforeEach, describe, expect, test } from 'vitest'

const database = await useDatabase()

beforeEach(() => database.query('drop table if exists notes; create table notes (id int primary key)'))

const notes = () => database.column('select id from notes order by id')
const INSERT = 'insert into notes values ($1) returning id'
const SERIES = 'select generate_series(1, 100000) as n'
const closed = { name: 'TransactionClosedError' }

const viaCallback = (start) =>
  new Promise((resolve, reject) => start((error, result) => (error ? reject(error) : resolve(result.rows))))

const FORMS = {
  'text and values': async (target, id) => (await target.query(INSERT, [id])).rows,
  'a config': async (target, id) => (await target.query({ text: INSERT, values: [id] })).rows,
  'a frozen config and values': async (target, id) => (await target.query(Object.freeze({ text: INSERT }), [id])).rows,
  'text and a callback': (target, id) => viaCallback((done) => target.query(INSERT.replace('$1', id), done)),
  'values and a callback': (target, id) => viaCallback((done) => target.query(INSERT, [id], done)),
  'a callback in the config': (target, id) =>
    viaCallback((callback) => target.query({ text: INSERT, values: [id], callback })),
  'a Query with a callback': (target, id) => viaCallback((done) => target.query(new pg.Query(INSERT, [id]), done)),
  'a Query with events': async (target, id) => (await once(target.query(new pg.Query(INSERT, [id])), 'end'))[0].rows,
  'a cursor': (target, id) => target.query(new Cursor(INSERT, [id])).read(10),
  'a query stream': (target, id) => target.query(new QueryStream(INSERT, [id])).toArray(),
  'a COPY stream': async (target, id) => {
    await pipeline(Readable.from([Buffer.from(`${id}\n`)]), target.query(copy.from('copy notes from stdin')))
    return [{ id: Number(await text(target.query(copy.to(`copy (select max(id) from notes) to stdout`)))) }]
  },
}

async function withClient(pool, fn) {
  const client = await pool.connect()
  try {
    return await fn(client)
  } finally {
    client.release()
  }
}

describe.each([
  ['the pool', (pool, fn) => fn(pool)],
  ['a client', withClient],
])('%s', (_target, use) => {
  test.each(Object.entries(FORMS))('takes %s, in and outside a scope', async (_form, insert) => {
    const txm = createManager(database, { pool: { max: 1 } })
    const write = (id) => use(txm.pool, (target) => insert(target, id))
    expect(await write(1)).toEqual([{ id: 1 }])
    expect(await txm.run(() => write(2))).toEqual([{ id: 2 }])
    await txm.run(async (tx) => {
      await write(3)
      tx.setRollbackOnly()
    })
    await expect(write(1)).rejects.toMatchObject({ code: '23505' })
    await expect(txm.run(() => write(1))).rejects.toMatchObject({ code: '23505' })
    expect(await notes()).toEqual([1, 2])
  })

  test.each(Object.entries(FORMS))('refuses %s after its scope has ended', async (_form, insert) => {
    const txm = createManager(database)
    const later = await txm.run(() => AsyncLocalStorage.snapshot())
    await expect(later(() => use(txm.pool, (target) => insert(target, 1)))).rejects.toMatchObject(closed)
    expect(await notes()).toEqual([])
  })
})

test("callbacks run in their caller's async context, not in that of whoever opened the socket", async () => {
  const txm = createManager(database, { pool: { max: 1 } })
  const storage = new AsyncLocalStorage()
  await storage.run('opener', () => txm.pool.query('select 1'))
  const contextIn = (start) => new Promise((resolve) => start(() => resolve([storage.getStore(), txm.current()?.name])))
  const seen = await storage.run('caller', () =>
    txm.run({ name: 'scope' }, async () => [
      await contextIn((done) => txm.pool.query('select 1', done)),
      await contextIn((done) => txm.pool.query(new Cursor('select 1')).read(10, done)),
      await contextIn((done) => txm.pool.query(new pg.Query('select 1')).on('row', done)),
      await contextIn((done) => txm.pool.connect((_error, _client, release) => done(release()))),
    ]),
  )
  expect(seen).toEqual(Array(4).fill(['caller', 'scope']))
})

test("it has the class, counts and events of the user's pool, which its end() leaves open", async () => {
  class OwnPool extends pg.Pool {}
  const pool = new OwnPool({ connectionString: database.url })
  database.defer(() => pool.end())
  const txm = createManager(database, { pool })
  const connected = once(txm.pool, 'connect')
  await txm.pool.query('select 1')
  await connected
  await txm.pool.end()
  await new Promise((resolve) => txm.pool.end(resolve))
  expect(txm.pool).toBeInstanceOf(OwnPool)
  expect([txm.pool.totalCount, pool.ending]).toEqual([1, false])
  expect((await txm.pool.query('select 1 as one')).rows).toEqual([{ one: 1 }])
  expect(() => pgDriver(txm.pool)).toThrow(/pg\.Pool that is under it/)
})

test("the pool's type parsers apply, and a client's own stay with that client", async () => {
  const types = { getTypeParser: (oid) => (oid === pg.types.builtins.INT8 ? BigInt : String) }
  const txm = createManager(database, { pool: { types, max: 1 } })
  const read = async (target) => (await target.query('select 1::int8 as big, true as flag')).rows
  await txm.run(() =>
    withClient(txm.pool, async (client) => {
      client.setTypeParser(pg.types.builtins.BOOL, () => 'yes')
      expect(await read(client)).toEqual([{ big: 1n, flag: 'yes' }])
      expect(await txm.pool.query(new Cursor('select 1::int8 as big')).read(2)).toEqual([{ big: 1n }])
    }),
  )
  expect(await read(txm.pool)).toEqual([{ big: 1n, flag: 't' }])
})

test("a client's own BEGIN and COMMIT get pg's kind of result in a scope", async () => {
  const txm = createManager(database)
  const results = await txm.run(() =>
    withClient(txm.pool, async (client) => [await client.query('begin'), await client.query('COMMIT')]),
  )
  expect(results).toMatchObject(['BEGIN', 'COMMIT'].map((command) => ({ command, rowCount: null, rows: [] })))
})

test('outside a scope a client is a real connection, with its notifications and its death', async () => {
  const txm = createManager(database)
  await withClient(txm.pool, async (client) => {
    await client.query('listen news')
    const [[notification]] = await Promise.all([once(client, 'notification'), database.query(`notify news, 'hello'`)])
    expect(notification.payload).toBe('hello')
    const terminate = () => database.query('select pg_terminate_backend($1)', [client.processID])
    const [[error]] = await Promise.all([once(client, 'error'), terminate()])
    expect(error.code).toBe('57P01')
  })
})

test("a released client cannot touch its connection's next user", async () => {
  const txm = createManager(database, { pool: { max: 1 } })
  const client = await txm.pool.connect()
  client.release()
  await withClient(txm.pool, async (next) => {
    client.release(true)
    await next.query('select 1')
  })
  await expect(client.query(INSERT, [1])).rejects.toThrow()
  expect(await notes()).toEqual([])
})

describe.each([{}, { pipeline: true }])('on a pool with %j', (config) => {
  async function leaveOpen(open) {
    const pool = database.pool({ ...config, max: 1 })
    const txm = createManager(database, { pool })
    const { left } = await txm.run(async () => {
      await txm.pool.query(INSERT, [1])
      return { left: await open(txm.pool) }
    })
    expect([await notes(), pool.idleCount]).toEqual([[1], 1])
    expect((await pool.query('select 1 as one')).rows).toEqual([{ one: 1 }])
    return left
  }

  test.each([0, 10])('a cursor left open after %i rows is closed, and its reads fail', async (rows) => {
    const cursor = await leaveOpen(async (pool) => {
      const cursor = pool.query(new Cursor(SERIES))
      if (rows) await cursor.read(rows)
      return cursor
    })
    await expect(cursor.read(1)).rejects.toMatchObject(closed)
    await cursor.close()
  })

  test.each([
    ['query stream', () => new QueryStream(SERIES)],
    ['COPY TO stream', () => copy.to(`copy (${SERIES}) to stdout`)],
  ])('a %s left open is closed, and fails its reader', async (_kind, create) => {
    const stream = await leaveOpen(async (pool) => {
      const stream = pool.query(create())
      await once(stream, 'readable')
      return stream
    })
    await expect(stream.toArray()).rejects.toMatchObject(closed)
  })
})

test.each([
  ['a Query', (pool) => pool.query(new pg.Query(INSERT, [1]))],
  ['a whole COPY FROM', (pool) => pool.query(copy.from('copy notes from stdin')).end(Buffer.from('1\n'))],
])('COMMIT waits for %s that nobody awaits', async (_kind, write) => {
  const txm = createManager(database)
  await txm.run(() => void write(txm.pool))
  expect(await notes()).toEqual([1])
})

test("a client's own transaction is a savepoint also when its control is sent as Query objects", async () => {
  const txm = createManager(database)
  await txm.run(async () => {
    const client = await txm.pool.connect()
    for (const sql of ['insert into notes values (1)', 'begin', 'insert into notes values (2)', 'rollback']) {
      await once(client.query(new pg.Query(sql)), 'end')
    }
    client.release()
  })
  expect(await notes()).toEqual([1])
})

test('half a COPY FROM is never committed', async () => {
  const txm = createManager(database)
  const run = txm.run(async () => {
    const stream = txm.pool.query(copy.from('copy notes from stdin'))
    await new Promise((resolve) => stream.write(Buffer.from('1\n'), resolve))
  })
  await expect(run).rejects.toMatchObject({ name: 'RollbackOnlyError' })
  expect(await notes()).toEqual([])
})

test('a reader that stops early, even before its turn, frees the connection for the next statement', async () => {
  const txm = createManager(database)
  await txm.run(async () => {
    await txm.pool.query(new Cursor(SERIES)).close()
    txm.pool.query(new QueryStream(SERIES)).destroy()
    txm.pool.query(copy.to(`copy (${SERIES}) to stdout`)).destroy()
    for (const stream of [new QueryStream(SERIES), copy.to(`copy (${SERIES}) to stdout`)]) {
      for await (const first of txm.pool.query(stream)) if (first) break
    }
    await txm.pool.query(INSERT, [1])
  })
  expect(await notes()).toEqual([1])
})

test('a stream fails, and does not hang, when its connection dies or BEGIN fails', async () => {
  const txm = createManager(database, { defaults: { retry: false } })
  const read = (sql) => txm.pool.query(new QueryStream(sql)).toArray()
  const dying = txm.run(() => read('select pg_terminate_backend(pg_backend_pid()), pg_sleep(30)'))
  await expect(dying).rejects.toMatchObject({ code: '57P01' })
  await expect(txm.run({ settings: { work_mem: 'plenty' } }, () => read(SERIES))).rejects.toMatchObject({
    code: '22023',
  })
})

test("a type parser's error reaches a cursor's reader", async () => {
  const txm = createManager(database)
  const types = { getTypeParser: () => () => JSON.parse('{') }
  await expect(txm.run(() => txm.pool.query(new Cursor(SERIES, [], { types })).read(5))).rejects.toThrow(SyntaxError)
})
