import { once } from 'node:events'
import { LimitExceededError } from 'txscope'
import { beforeAll, beforeEach, describe, expect, test } from 'vitest'
import { latch } from '#support/latch'
import { mariadb, useMariadb } from '#support/mariadb'
import { createMariadbManager } from '#support/mariadb-manager'

const database = await useMariadb()
const entries = () => database.column('select id from entries order by id')
const range = (length) => Array.from({ length }, (_, index) => index + 1)
const open = () =>
  createMariadbManager(database, { pool: database.pool({ connectionLimit: 1 }).pool, defaults: { timeoutMs: 10_000 } })
const INSERT = 'insert into entries values (?)'
const NUMBERS = 'select n from numbers order by n'
const wide = (bytes) => `select n, repeat('x', ${bytes}) as padding from numbers order by n`
const failure = new Error('no')

describe.skipIf(mariadb.missing)(mariadb.title('streams on MySQL'), () => {
  beforeAll(() =>
    database.query(
      `create table entries (id int primary key); create table numbers (n int primary key, hits int default 0);
       insert into numbers (n) values ?; create procedure list_numbers() ${NUMBERS}`,
      [range(100).map((n) => [n])],
    ),
  )
  beforeEach(() => database.query('delete from entries'))

  test.each([NUMBERS, wide(50_000), 'call list_numbers()'])(
    'a write for each row of %s is part of the scope',
    async (sql) => {
      const txm = open()
      await txm.run(async (tx) => {
        for await (const { n } of txm.pool.query(sql).stream({ highWaterMark: 2 })) if (n) await tx.query(INSERT, [n])
        expect(await entries()).toEqual([])
      })
      expect(await entries()).toEqual(range(100))
    },
  )

  test('a listener that pauses its connection for each write gets one row at a time, and then the end', async () => {
    const txm = open()
    const seen = []
    await txm.run(async () => {
      const { connection } = await txm.pool.promise().getConnection()
      const query = connection.query(NUMBERS).on('result', ({ n }) => {
        connection.pause()
        seen.push(n)
        connection.query(INSERT, [n], () => {
          seen.push(-n)
          connection.resume()
        })
      })
      await once(query, 'end')
      expect(seen).toEqual(range(100).flatMap((n) => [n, -n]))
      connection.release()
    })
    expect(await entries()).toEqual(range(100))
  })

  test('streams can be read inside each other, with a savepoint for each row', async () => {
    const txm = open()
    const numbers = (limit) => txm.pool.query(`${NUMBERS} limit ${limit}`).stream({ highWaterMark: 1 })
    await txm.run(async (tx) => {
      for await (const outer of numbers(5)) {
        for await (const inner of numbers(5))
          await tx.savepoint(() => tx.query(INSERT, [outer.n + inner.n])).catch(() => {})
      }
    })
    expect(await entries()).toEqual(range(10).slice(1))
  })

  test('a result of any size can be read, but no statement can pass more than 64 MB of it', async () => {
    const txm = open()
    const rows = () => txm.pool.query(wide(800_000)).stream({ highWaterMark: 1 })
    expect(await txm.run(() => rows().reduce((count) => count + 1, 0))).toBe(100)
    const copy = txm.run(async (tx) => {
      for await (const { n } of rows()) await tx.query(INSERT, [n])
    })
    await expect(copy).rejects.toThrow(LimitExceededError)
    await expect(copy).rejects.toThrow(/64 MB.*in pages/)
    expect(await entries()).toEqual([])
  })

  test.each([
    ['two streams of one scope', [wide(400_000), wide(400_000)]],
    ['text that takes two bytes for each character', [wide(400_000).replace("repeat('x', 400000)", "concat('€', $&)")]],
  ])('the 64 MB are not exceeded by %s', async (_, queries) => {
    const txm = open()
    const run = txm.run(async (tx) => {
      const streams = queries.map((sql) => txm.pool.query(sql).stream({ highWaterMark: 1 }))
      for (const stream of streams) await once(stream, 'readable')
      await tx.query(INSERT, [1])
      await Promise.all(streams.map((stream) => stream.forEach(() => {})))
    })
    await expect(run).rejects.toThrow(LimitExceededError)
  })

  test('a scope that throws while a stream is paused rolls back, and the pool serves the next', async () => {
    const txm = open()
    const run = txm.run(async (tx) => {
      await tx.query(INSERT, [1])
      await once(txm.pool.query(wide(50_000)).stream({ highWaterMark: 1 }), 'readable')
      throw failure
    })
    await expect(run).rejects.toBe(failure)
    await txm.run((tx) => tx.query(INSERT, [2]))
    expect(await entries()).toEqual([2])
  })

  test.each(['reads on', 'writes', 'returns'])(
    'a deadlock behind a paused stream is retried if the scope %s',
    async (next) => {
      const txm = open()
      const rival = await database.pool().getConnection()
      const paused = latch()
      await rival.query('begin')
      // The server gives up the transaction that has done less.
      await rival.query('insert into entries values ?', [range(100).map((n) => [-n])])
      await rival.query('update numbers set hits = hits + 1 where n = 91')
      const run = txm.run({ isolation: 'read committed' }, async (tx) => {
        await tx.query(INSERT, [1])
        const rows = txm.pool.query(`${wide(20_000)} for update`)
        const stream = rows.stream({ highWaterMark: 1 })
        await once(stream, 'readable')
        paused.open()
        await rivalDone
        if (next === 'reads on') await stream.toArray().catch(() => {})
        if (next === 'writes') await tx.query(INSERT, [2])
        return tx.attempt
      })
      const rivalDone = paused.opened.then(async () => {
        await rival.query('update numbers set hits = hits + 1 where n = 1')
        await rival.query('rollback')
        rival.release()
      })
      expect(await run).toBe(2)
      expect(await entries()).toEqual(next === 'writes' ? [1, 2] : [1])
    },
  )
})
