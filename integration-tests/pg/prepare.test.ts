import { pgDriver } from '@txscope/pg'
import { createTransactionManager, InvalidOptionsError, rowLock } from 'txscope'
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { useDatabase } from '#support/database'
import { failureOf } from '../engine/ledger.js'
import { pgbouncer, usePgbouncer } from '../faults/pgbouncer/use-pgbouncer.js'

const database = await useDatabase()
const READ = 'select * from things where id = $1'
const OWN = 'select name, statement from pg_prepared_statements order by prepare_time'

beforeEach(async () => {
  await database.query(`
    drop table if exists things;
    create table things (id int primary key, count int not null default 0, code text, day date, price real);
    insert into things (id) select generate_series(1, 8)`)
})

function setUp(config = {}, options = { prepare: true }) {
  const pool = database.pool({ max: 1, ...config })
  const txm = createTransactionManager({ driver: pgDriver(pool, options) })
  database.defer(() => txm.close())
  const retries: unknown[] = []
  txm.on('retry', ({ cause }) => retries.push(cause.code))
  return {
    txm,
    pool,
    retries,
    query: (sql: string, params?: unknown[], scope = {}) =>
      txm.run(scope, async (tx) => (await tx.query(sql, params)).rows),
    kept: async () => (await txm.pool.query(OWN)).rows,
  }
}

function watchWarnings() {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  return () => warn.mock.calls.map(([, options]) => options.code)
}

/** Sends `count` different texts in scopes of 100, on `callers` connections at once. */
async function flood(txm, count: number, callers = 1) {
  let next = 0
  const caller = async () => {
    while (next < count) {
      const numbers = Array.from({ length: 100 }, () => next++)
      const results = await txm.run((tx) =>
        Promise.all(numbers.map((number) => tx.query(`select $1::int + ${number} as sum`, [1]))),
      )
      expect(results.map(({ rows }) => rows[0].sum - 1).join()).toBe(numbers.join())
    }
  }
  await Promise.all(Array.from({ length: callers }, caller))
}

test('it is off by default, and an option that it does not have is refused', async () => {
  const { query, kept, pool } = setUp({}, {})
  await query(READ, [1])
  expect(await kept()).toEqual([])
  for (const bad of [{ prepared: true }, { prepare: 'yes' }, true]) {
    expect(() => pgDriver(pool, bad)).toThrow(InvalidOptionsError)
  }
})

test('a text is parsed once for each connection, under a name that every process gives it', async () => {
  const relay = await database.relay()
  const [one, other] = [setUp({ connectionString: relay.url }), setUp()]
  await Promise.all([one.query(READ, [1]), other.query(READ, [1])])
  relay.resetFlights()
  expect(await one.query(READ, [2])).toMatchObject([{ id: 2 }])
  expect(relay.sent.join()).not.toContain('things')
  expect(await one.kept()).toEqual([{ name: expect.stringMatching(/^txscope_[\da-f]{40}$/), statement: READ }])
  expect(await other.kept()).toEqual(await one.kept())
})

test('locks, buffered writes and an ORM’s statements are named, beside the user’s own named ones', async () => {
  const { txm, kept } = setUp()
  for (let round = 0; round < 3; round++) {
    await txm.run({ locks: [rowLock('things', [1])] }, async (tx) => {
      const own = txm.pool.query({ name: 'own', text: 'select $1::int as own', values: [1] })
      const byOrm = txm.pool.query({ text: 'select $1::int as orm', values: [2], rowMode: 'array' })
      expect((await Promise.all([own, byOrm])).map(({ rows }) => rows)).toEqual([[{ own: 1 }], [[2]]])
      tx.bufferWrite('update things set count = count + $1 where id = 1', [1])
    })
  }
  // The table's first lock has a text of its own.
  const names = (await kept()).map(({ name }) => name.slice(0, 7))
  expect(names).toEqual(['txscope', 'own', 'txscope', 'txscope', 'txscope'])
  expect(await database.value('select count from things where id = 1')).toBe(3)
})

test('a statement that a failure skipped is parsed when it is next sent', async () => {
  const { txm, query, retries } = setUp()
  await failureOf(txm.run((tx) => Promise.all([tx.query('select 1 / $1::int', [0]), tx.query(READ, [1])])))
  await failureOf(query('select missing from things where id = $1', [1]))
  expect([await query(READ, [1]), await query('select 1 / $1::int as one', [1]), retries]).toMatchObject([
    [{ id: 1 }],
    [{ one: 1 }],
    [],
  ])
})

test.for(['discard all', 'deallocate all'])('%s on the pool costs no retry', async (reset) => {
  const { query, pool, kept, retries } = setUp()
  await query(READ, [1])
  await pool.query(reset)
  expect([await query(READ, [1]), await kept(), retries]).toMatchObject([[{ id: 1 }], [{ statement: READ }], []])
})

test('an added column costs one retry, however many plans it spoils and whatever retry.on lists', async () => {
  const { txm, retries } = setUp()
  const readTwice = () =>
    txm.run({ retry: { on: [] } }, async (tx) => {
      await tx.savepoint(() => tx.query(READ, [1])).catch(() => {})
      return (await tx.query(`${READ} and true`, [1])).rows
    })
  await readTwice()
  await database.query('alter table things add added int default 7')
  expect([await readTwice(), retries]).toMatchObject([[{ added: 7 }], ['0A000']])
})

test.for([
  ['retry: false', { retry: false }],
  ['one attempt', { retry: { maxAttempts: 1 } }],
])('a scope with %s runs unprepared, and so meets no spoiled plan', async ([, options]) => {
  const { txm, query, kept } = setUp()
  await query(`${READ} and true`, [1], options)
  await txm.pool.query(`${READ} and true`, [1])
  expect(await kept()).toEqual([])
  await query(READ, [1])
  await database.query('alter table things add added int default 7')
  expect(await query(READ, [1], options)).toMatchObject([{ added: 7 }])
  expect(await txm.run(() => query(READ, [1], { retry: false }))).toMatchObject([{ added: 7 }])
})

test('widening a date or a float rounds no value', async () => {
  const { query, kept } = setUp()
  const write = () =>
    query('update things set day = $1, price = $2 where id = 1', ['2026-01-02 03:04:05', '1234567.89'])
  await write()
  await write()
  expect(await kept()).toEqual([])
  await database.query('alter table things alter day type timestamp, alter price type numeric')
  await write()
  expect(await database.query('select day::text, price::text from things where id = 1')).toEqual([
    { day: '2026-01-02 03:04:05', price: '1234567.89' },
  ])
})

test('a literal that the server reads by the clock or the time zone is read each time', async () => {
  const { query } = setUp()
  const isNow = "select 'now'::timestamptz = now() as fresh, $1::int"
  const epoch = "select extract(epoch from '1970-01-01 00:00'::timestamptz)::int as seconds, $1::int"
  const zoned = (timezone: string) => query(epoch, [1], { settings: { timezone } })
  expect([await query(isNow, [1]), await query(isNow, [1])]).toMatchObject([[{ fresh: true }], [{ fresh: true }]])
  expect([await zoned('UTC'), await zoned('Etc/GMT+1')]).toMatchObject([[{ seconds: 0 }], [{ seconds: 3_600 }]])
})

test('a value that only the widened integer holds fails once, and is stored by the next call', async () => {
  const { query } = setUp()
  const write = (count: number) => query('update things set count = $1 where id = 1', [count])
  await write(1)
  await database.query('alter table things alter count type bigint')
  expect(await failureOf(write(2 ** 40))).toMatchObject({ code: '22003' })
  await write(2 ** 40)
  expect(await database.value('select count from things where id = 1')).toBe(String(2 ** 40))
})

describe('tables of one name whose columns differ', () => {
  const INSERT = 'insert into codes values ($1)'
  const texts = { search_path: 'texts' }
  const numbers = { search_path: 'numbers' }

  beforeEach(async () => {
    await database.query(`
      drop schema if exists numbers, texts cascade;
      create schema numbers create table codes (code int);
      create schema texts create table codes (code text)`)
  })

  const after = (sql: string, params?: unknown[]) => (txm) =>
    txm.run({ settings: numbers }, (tx) => {
      tx.bufferWrite(sql, params)
      tx.bufferWrite(INSERT, ['007'])
    })

  test.for([
    ['its settings', (txm) => txm.run({ settings: texts }, (tx) => tx.query(INSERT, ['007']))],
    [
      'a nested scope',
      (txm) =>
        txm.run({ settings: numbers }, () =>
          txm.run({ propagation: 'nested', settings: texts }, (tx) => tx.query(INSERT, ['007'])),
        ),
    ],
    ['SET', after('/* tenant */ set local search_path = texts')],
    ['SET SCHEMA', after("set local schema 'texts'")],
    ['set_config', after("select set_config('search_path', $1, true)", ['texts'])],
    ['a computed name', after('select set_config($1, $2, true)', ['search_path', 'texts'])],
  ])('a scope that finds another by %s writes values of that one’s types', async ([, write]) => {
    const { txm, query, retries } = setUp()
    await query(INSERT, ['1'], { settings: numbers })
    await write(txm)
    expect([await database.query('select code from texts.codes'), retries]).toEqual([[{ code: '007' }], []])
  })

  test('so does one that makes a temporary table', async () => {
    const { txm } = setUp()
    const stage = (type: string) =>
      txm.run(async (tx) => {
        await tx.query(`create temp table codes (code ${type}) on commit drop`)
        await tx.query(INSERT, ['007'])
        return (await tx.query('select code from codes')).rows
      })
    expect([await stage('int'), await stage('text')]).toEqual([[{ code: 7 }], [{ code: '007' }]])
  })

  test('settings and updates that find no other table cost no second parse', async () => {
    const relay = await database.relay()
    const { txm } = setUp({ connectionString: relay.url })
    const write = (tenant: string) =>
      txm.run({ settings: { ...texts, 'app.tenant': tenant } }, async (tx) => {
        await tx.query("select set_config('app.user', $1, true)", [tenant])
        await tx.query('update codes\nset code = $1', [tenant])
      })
    await write('acme')
    relay.resetFlights()
    await write('globex')
    expect(relay.sent.join()).not.toMatch(/codes|set_config/)
  })
})

test('a parameter’s old type, of which the server says nothing, is forgotten after ten seconds', async () => {
  const { query } = setUp()
  const write = () => query('update things set count = $1 where id = 1', ['007'])
  await write()
  await database.query('alter table things alter count type text')
  const now = performance.now.bind(performance)
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now() + 10_001)
  onTestFinished(() => clock.mockRestore())
  await write()
  expect(await database.value('select count from things where id = 1')).toBe('007')
})

test('an error of a routine’s own is no spoiled plan', async () => {
  await database.query(`
    create function refuse(code text) returns int language plpgsql as
      $$ begin if code <> '' then raise exception 'no' using errcode = code; end if; return 1; end $$`)
  const { query, retries } = setUp()
  await query('select refuse($1)', [''])
  for (const code of ['26000', '42883'])
    expect(await failureOf(query('select refuse($1)', [code]))).toMatchObject({ code })
  expect(retries).toEqual([])
})

test('columns are added and types changed under load, and no call fails or is lost', async () => {
  const { txm, retries } = setUp({ max: 4 })
  const code = '00000000-0000-4000-8000-000000000000'
  let [done, isOver] = [0, false]
  const callers = [1, 2, 3, 4].map(async (id) => {
    while (!isOver) {
      await txm.run({ locks: [rowLock('things', [id], { required: true })] }, (tx) => {
        const count = Number(tx.locked[0][0].count) + 1
        tx.bufferWrite('update things set count = $1, code = $2 where id = $3', [count, code, id])
      })
      done++
    }
  })
  const all = Promise.all(callers)
  for (const change of ['add added int', 'alter code type uuid using code::uuid', 'alter count type bigint']) {
    // Past the pause that follows a spoiled plan, so that each change meets named statements.
    const [before, seen] = [performance.now(), retries.length]
    await Promise.race([all, vi.waitUntil(() => performance.now() - before > (seen ? 1_100 : 0) && done > 20, 20_000)])
    const mark = done
    await Promise.race([all, vi.waitUntil(() => done > mark + 20, { timeout: 20_000, interval: 5 })])
    await database.query(`alter table things ${change}`)
    await Promise.race([all, vi.waitUntil(() => retries.length > seen, { timeout: 20_000, interval: 5 })])
  }
  isOver = true
  await all
  expect(await database.value('select sum(count)::int from things')).toBe(done)
})

test('100,000 different statements leave 200 on the server', { timeout: 180_000 }, async () => {
  const { txm, kept, retries } = setUp()
  await flood(txm, 100_000)
  expect([(await kept()).length, retries]).toEqual([200, []])
})

describe.skipIf(pgbouncer.missing)(pgbouncer.title('behind PgBouncer, which keeps no named statements'), () => {
  const pooler = usePgbouncer(database, 3)

  test('it turns itself off, says so once, and no call fails', async () => {
    const warnings = watchWarnings()
    const { txm } = setUp({ connectionString: pooler().url, max: 8 })
    const add = async (id: number) => {
      for (let round = 0; round < 25; round++) {
        await txm.run({ locks: [rowLock('things', [id])] }, (tx) =>
          tx.bufferWrite('update things set count = count + 1 where id = $1', [id]),
        )
      }
    }
    await Promise.all([1, 2, 3, 4, 5, 6, 7, 8].map(add))
    expect([warnings(), await database.value('select sum(count)::int from things')]).toEqual([
      ['TXSCOPE_PREPARE_OFF'],
      200,
    ])
  })

  test('it does so even if no statement is sent twice, before the servers fill up', async () => {
    const warnings = watchWarnings()
    const { txm } = setUp({ connectionString: pooler().url, max: 4 })
    await flood(txm, 6_000, 4)
    expect(warnings()).toEqual(['TXSCOPE_PREPARE_OFF'])
  })
})
