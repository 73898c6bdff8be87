import { setTimeout as sleep } from 'node:timers/promises'
import { Writable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import Cursor from 'pg-cursor'
import QueryStream from 'pg-query-stream'
import { beforeEach, describe, expect, test } from 'vitest'
import { useDatabase } from '#support/database'
import { createManager } from '#support/manager'

const database = await useDatabase()

beforeEach(() => database.query('drop table if exists notes; create table notes (id int primary key)'))

const notes = () => database.column('select id from notes order by id')
const range = (length) => Array.from({ length }, (_, index) => index + 1)
const series = (length) => `select generate_series(1, ${length}) as n`
const stream = (length) => new QueryStream(series(length), [], { batchSize: 4 })
const INSERT = 'insert into notes values ($1)'
const failure = new Error('no')

describe.each([{}, { pipeline: true }])('on a pool with %j', (config) => {
  const open = () => createManager(database, { pool: { ...config, max: 1 }, defaults: { timeoutMs: 20_000 } })

  test('a write for each row of a stream is part of the scope', async () => {
    const txm = open()
    await txm.run(async (tx) => {
      for await (const { n } of txm.pool.query(stream(30))) await tx.query(INSERT, [n])
      expect(await notes()).toEqual([])
    })
    expect(await notes()).toEqual(range(30))
  })

  test('a client can write before, between and after the reads of its own cursor', async () => {
    const txm = open()
    await txm.run(async () => {
      const client = await txm.pool.connect()
      await client.query(INSERT, [1])
      const cursor = client.query(new Cursor('select id + step as n from notes, generate_series(2, 6) step'))
      await client.query(INSERT, [2])
      for (let rows = await cursor.read(2); rows.length > 0; rows = await cursor.read(2)) {
        await Promise.all(rows.map(({ n }) => client.query(INSERT, [n])))
      }
      await cursor.close()
      client.release()
    })
    expect(await notes()).toEqual(range(7))
  })

  test('streams can be piped into writes, and read inside each other', async () => {
    const txm = open()
    const write = ({ n }, _encoding, done) => {
      const inner = txm.pool.query(stream(5)).forEach((row) => txm.pool.query(INSERT, [(n - 1) * 5 + row.n]))
      inner.then(() => done(), done)
    }
    await txm.run(() => pipeline(txm.pool.query(stream(9)), new Writable({ objectMode: true, write })))
    expect(await notes()).toEqual(range(45))
  })
})

test('the server computes no more rows than the reader is about to take', async () => {
  const txm = createManager(database)
  await txm.run(async (tx) => {
    await tx.query('create temporary sequence fetched')
    const sql = `select nextval('fetched')::int as n from generate_series(1, 1000)`
    for await (const { n } of txm.pool.query(new QueryStream(sql, [], { batchSize: 10 }))) {
      const { rows } = await tx.query(`select currval('fetched')::int as last`)
      expect(rows[0].last).toBeLessThanOrEqual(n + 20)
      if (n === 50) break
    }
    tx.setRollbackOnly()
  })
})

test('a savepoint for each row may fail, and the stream goes on', async () => {
  const txm = createManager(database)
  await txm.run(async (tx) => {
    for await (const { n } of txm.pool.query(stream(20))) {
      await tx.savepoint(() => txm.pool.query(INSERT, [Math.ceil(n / 2)])).catch(() => {})
    }
  })
  expect(await notes()).toEqual(range(10))
})

test('a cursor can be read inside savepoints that began after it', async () => {
  const txm = createManager(database)
  await txm.run(async (tx) => {
    const cursor = txm.pool.query(new Cursor(series(3)))
    for (const fails of [false, true, false]) {
      const copy = tx.savepoint(async () => {
        await tx.query(INSERT, [(await cursor.read(1))[0].n])
        if (fails) throw failure
      })
      await copy.catch(() => {})
    }
  })
  expect(await notes()).toEqual([1, 3])
})

test("a cursor ends with the client's transaction that opened it, and the scope goes on", async () => {
  const txm = createManager(database)
  await txm.run(async (tx) => {
    const client = await txm.pool.connect()
    await client.query('begin')
    const cursor = client.query(new Cursor(series(9)))
    await cursor.read(1)
    await client.query('rollback')
    await expect(cursor.read(1)).rejects.toMatchObject({ name: 'TransactionClosedError' })
    client.release()
    await tx.query(INSERT, [1])
  })
  expect(await notes()).toEqual([1])
})

test('a stream can be opened before the savepoint that reads it', async () => {
  const txm = createManager(database)
  await txm.run({ timeoutMs: 10_000 }, async (tx) => {
    const rows = txm.pool.query(stream(30))
    await tx.savepoint(async () => {
      for await (const { n } of rows) await tx.query(INSERT, [n])
    })
  })
  expect(await notes()).toEqual(range(30))
})

test('a savepoint can wait for a stream that flows outside it', async () => {
  const txm = createManager(database)
  const seen = []
  await txm.run({ timeoutMs: 10_000 }, async (tx) => {
    const reading = (async () => {
      for await (const { n } of txm.pool.query(stream(300))) seen.push(n)
    })()
    await tx.savepoint(() => reading.then(() => tx.query(INSERT, [seen.length])))
  })
  expect([seen, await notes()]).toEqual([range(300), [300]])
})

test('a stream that locks its rows does not read on inside a savepoint, whose rollback would unlock them', async () => {
  await database.query(`insert into notes ${series(30)}`)
  const txm = createManager(database)
  await txm.run(async (tx) => {
    const reading = txm.pool.query(new QueryStream('select id from notes for update', [], { batchSize: 2 })).toArray()
    await tx.savepoint(() => sleep(1_200).then(() => Promise.reject(failure))).catch(() => {})
    await reading
    expect(await database.column('select id from notes for update skip locked')).toEqual([])
  })
})

test('a cursor that writes does so before the statements that were sent after it', async () => {
  const txm = createManager(database)
  await txm.run(async (tx) => {
    const cursor = txm.pool.query(new Cursor(`insert into notes ${series(3)} returning id`))
    const counted = tx.query('select count(*)::int from notes')
    expect(await cursor.read(1)).toEqual([{ id: 1 }])
    expect((await counted).rows).toEqual([{ count: 3 }])
  })
})

test('a closed cursor lets go of its table', async () => {
  const txm = createManager(database)
  await txm.run(async (tx) => {
    await tx.query(`insert into notes ${series(5)}`)
    const cursor = txm.pool.query(new Cursor('select id from notes'))
    await cursor.read(1)
    await cursor.close()
    await tx.query('truncate notes')
  })
  expect(await notes()).toEqual([])
})

test('an error in a later read fails the reader and the scope, and a conflict there is retried', async () => {
  const txm = createManager(database)
  const copy = async (sql) => {
    for await (const { n } of txm.pool.query(new QueryStream(sql, [], { batchSize: 2 }))) {
      await txm.pool.query(INSERT, [n])
    }
  }
  const swallowed = txm.run(() => copy('select n, 1 / (9 - n) from generate_series(1, 9) n').catch(() => {}))
  await expect(swallowed).rejects.toMatchObject({ name: 'RollbackOnlyError', cause: { code: '22012' } })
  expect(await notes()).toEqual([])

  await database.query(`create table sources as ${series(9)}`)
  const attempt = await txm.run({ isolation: 'repeatable read' }, async (tx) => {
    await tx.query('select 1')
    if (tx.attempt === 1) await database.query('update sources set n = n where n = 9')
    await copy('select n from sources for update')
    return tx.attempt
  })
  expect([attempt, await notes()]).toEqual([2, range(9)])
})

test('a deadline stops a later read', async () => {
  const txm = createManager(database)
  const sql = 'select pg_sleep(case when n > 4 then 60 else 0 end) from generate_series(1, 5) n'
  const run = txm.run({ timeoutMs: 300 }, () => txm.pool.query(new QueryStream(sql, [], { batchSize: 2 })).toArray())
  await expect(run).rejects.toMatchObject({ name: 'TransactionTimeoutError' })
})

test("a cursor of an ended scope cannot read in the next scope's transaction", async () => {
  const txm = createManager(database, { pool: { max: 1 } })
  const { cursor } = await txm.run(async () => {
    const cursor = txm.pool.query(new Cursor(series(9)))
    await cursor.read(1)
    return { cursor }
  })
  await txm.run(async (tx) => {
    await tx.query(INSERT, [1])
    await expect(cursor.read(1)).rejects.toMatchObject({ name: 'TransactionClosedError' })
    await cursor.close()
    await tx.query(INSERT, [2])
  })
  expect(await notes()).toEqual([1, 2])
})
