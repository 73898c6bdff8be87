import { useDatabase } from '#support/database'
import { latch } from '#support/latch'
import { pgDriver } from '@txscope/pg'
import pg from 'pg'
import { beforeEach, describe, expect, test, vi } from 'vitest'

const database = await useDatabase()

beforeEach(async () => {
  await database.query(`
    drop table if exists notes;
    create table notes (id int unique deferrable initially deferred)`)
})

const notes = () => database.column('select id from notes order by id')

/** A connection straight from the driver, in a transaction unless `begin` is null. */
async function open({ config = {}, begin = {} } = {}) {
  const pool = database.pool(config)
  const driver = pgDriver(pool)
  const lost = latch<unknown>()
  const connection = await driver.connect(lost.open)
  if (begin) connection.begin(begin)
  const run = (sql, params?) => connection.execute({ sql, params })
  return { pool, driver, connection, run, lost: lost.opened }
}

async function openBehindRelay(config = {}) {
  const relay = await database.relay()
  const opened = await open({ config: { connectionString: relay.url, ...config } })
  await opened.run('insert into notes values (1)')
  relay.resetFlights()
  return { relay, ...opened }
}

/** Makes COMMIT run `body` in a deferred trigger. */
function atCommit(body) {
  return database.query(`
    create or replace function at_commit() returns trigger language plpgsql as $$ begin ${body}; return null; end $$;
    create constraint trigger at_commit after insert on notes initially deferred
      for each row execute function at_commit()`)
}

describe('state', () => {
  test.each([
    ['select 1', 'open'],
    ['select 1/0', 'failed'],
    ['selec 1', 'failed'],
    ['begin', 'open'],
    ['savepoint s; rollback to s', 'open'],
    ['savepoint s; ROLLBACK /* ; */ WORK\nTO SAVEPOINT s', 'open'],
    ['savepoint s; rollback to s; select 1/0; commit', 'failed'],
    ["savepoint s; select '; rollback', $x$; rollback $x$, E'\\'; rollback'; rollback to s", 'open'],
    ['commit', 'ended'],
    ['END', 'ended'],
    ['rollback', 'ended'],
    ['abort', 'ended'],
    ['commit and chain', 'ended'],
    ['rollback and chain', 'ended'],
    ['commit; begin', 'ended'],
    ['-- note\nrollback; begin', 'ended'],
    ['savepoint s; rollback to s; rollback and chain', 'ended'],
    ['commit; begin; select 1/0', 'ended'],
    ['insert into notes values (1), (1); commit', 'ended'],
  ])('after %j is %s', async (sql, state) => {
    for (const earlier of [[], ['select 1']]) {
      const { connection, run } = await open()
      for (const statement of [...earlier, sql]) await run(statement).catch(() => {})
      expect(connection.state).toBe(state)
      connection.release(false)
      expect(connection.state).toBe(state === 'ended' ? 'ended' : 'lost')
    }
  })

  test("is ended after the user's PREPARE TRANSACTION", async () => {
    const { connection, run } = await open()
    await run(`prepare transaction '${database.name}'`)
    expect(connection.state).toBe('ended')
    connection.release(false)
    await database.query(`rollback prepared '${database.name}'`)
  })

  test.each([
    ['commit', 'ended'],
    ['insert into notes values (2); /* /* nested */ */ End', 'ended'],
    ["select 'commit'", 'lost'],
    ['savepoint s; rollback to s', 'lost'],
    ['do $$ begin null; end $$', 'lost'],
    ['create function one() returns int begin atomic select 1; end', 'lost'],
  ])('after %j was lost in flight is %s', async (sql, state) => {
    const { relay, driver, connection, run, lost } = await openBehindRelay()
    void relay.cutAfter(1)
    const error = await run(sql).catch((error) => error)
    expect([connection.state, driver.classify(error), await lost]).toEqual([state, 'connection', error])
    connection.release(true)
  })

  test('follows plain BEGIN and COMMIT on a connection that the engine did not begin on', async () => {
    const { connection, run } = await open({ begin: null })
    const states = []
    for (const sql of ['select 1', 'begin', 'select 1/0', 'rollback', 'begin', 'commit']) {
      await run(sql).catch(() => {})
      states.push(connection.state)
    }
    expect(states).toEqual(['idle', 'open', 'failed', 'idle', 'open', 'idle'])
    connection.release(false)
  })

  test.each([
    ['its BEGIN failed', { settings: { work_mem: 'plenty' } }, 'select 1', 'rolled-back'],
    ['the user ended it', {}, 'rollback', 'ended'],
  ])('lets nothing autocommit once %s', async (_when, begin, sql, state) => {
    const { pool, connection, run } = await open({ begin })
    await run(sql).catch(() => {})
    await expect(run('insert into notes values (1)')).rejects.toThrow()
    expect(connection.state).toBe(state)
    await connection.rollback()
    connection.release(false)
    expect([await notes(), pool.idleCount]).toEqual([[], 1])
  })
})

describe('executeBatch', () => {
  const statements = (...texts) => texts.map((sql) => ({ sql }))

  test('never sends a statement behind one that may end the transaction', async () => {
    const { connection } = await open()
    const batch = statements('select 1', 'select 2; rollback', 'insert into notes values (1)')
    expect(await connection.executeBatch(batch)).toHaveLength(1)
    expect(await connection.executeBatch(batch.slice(1))).toHaveLength(1)
    connection.release(false)
    expect(await notes()).toEqual([])
  })

  test('sends one at a time in autocommit, where a later failure would undo the earlier ones', async () => {
    const { connection } = await open({ begin: null })
    expect(await connection.executeBatch(statements('insert into notes values (1)', 'select 1/0'))).toHaveLength(1)
    connection.release(false)
    expect(await notes()).toEqual([1])
  })
})

test('an autocommitted statement that fails at its commit rejects', async () => {
  const { connection, run } = await open({ begin: null })
  await expect(run('insert into notes values ($1), ($1)', [1])).rejects.toMatchObject({ code: '23505' })
  connection.release(false)
})

describe('commit', () => {
  test('is rolled back, with the first error, when the server answers ROLLBACK', async () => {
    const { connection, run } = await open()
    await Promise.allSettled([run('select 1/0').catch(() => run('select 1'))])
    expect(await connection.commit()).toMatchObject({ status: 'rolled-back', cause: { code: '22012' } })
    connection.release(false)
  })

  test.each([
    ['40001', 'rolled-back'],
    ['23505', 'rolled-back'],
    ['40003', 'unknown'],
    ['08007', 'unknown'],
  ])('that fails with %s is %s', async (code, status) => {
    await atCommit(`raise sqlstate '${code}'`)
    const { connection, run } = await open()
    await run('insert into notes values (1)')
    expect(await connection.commit()).toMatchObject({ status, cause: { code } })
    connection.release(false)
  })

  test('is unknown when the backend is terminated during it', async () => {
    await atCommit('perform pg_terminate_backend(pg_backend_pid()), pg_sleep(30)')
    const { connection, run } = await open()
    await run('insert into notes values (1)')
    expect(await connection.commit()).toMatchObject({ status: 'unknown', cause: { code: '57P01' } })
    connection.release(false)
  })

  test.each(['cutBefore', 'cutAfter'])('is unknown when the link is cut around it (%s)', async (cut) => {
    const { relay, connection } = await openBehindRelay()
    void relay[cut](1)
    expect(await connection.commit()).toMatchObject({ status: 'unknown' })
    connection.release(false)
  })

  test('is rolled back when the connection was lost before it', async () => {
    const { relay, connection, lost } = await openBehindRelay()
    relay.cut()
    expect(await lost.then(() => connection.commit())).toEqual({ status: 'rolled-back', cause: await lost })
    connection.release(false)
  })

  test("is unknown, and not cancelled, when pg's query_timeout gives up on it", async () => {
    await atCommit('perform pg_advisory_xact_lock(1)')
    const rival = await database.connect()
    await rival.query('select pg_advisory_lock(1)')
    const { connection } = await open({ config: { query_timeout: 300 } })
    await connection.execute({ sql: 'insert into notes values (1)', native: { query_timeout: 30_000 } })
    expect(await connection.commit()).toMatchObject({ status: 'unknown' })
    await connection.cancel()
    connection.release(true)
    await rival.query('select pg_advisory_unlock(1)')
    await expect.poll(notes, { timeout: 20_000 }).toEqual([1])
  })
})

describe.each([{}, { pipeline: true }])('on a pool with %j', (config) => {
  const sleeping = () =>
    database.value(
      `select count(*)::int from pg_stat_activity where datname = current_database() and wait_event = 'PgSleep'`,
    )

  test('query_timeout loses the connection and stops the statement on the server', async () => {
    const { driver, connection, run, lost } = await open({ config: { ...config, query_timeout: 1000 } })
    const error = await run('select pg_sleep(600)').catch((error) => error)
    expect([driver.classify(error), connection.state, await lost]).toEqual(['timeout', 'lost', error])
    connection.release(false)
    await expect.poll(sleeping, { timeout: 20_000 }).toBe(0)
  })

  test('a cancel request goes out although the connection is destroyed at once', async () => {
    const { connection, run } = await open({ config })
    const running = run('select pg_sleep(600)')
    await vi.waitUntil(sleeping, { timeout: 20_000 })
    void connection.cancel()
    connection.release(true)
    await expect(running).rejects.toThrow()
    await expect.poll(sleeping, { timeout: 20_000 }).toBe(0)
  })

  test('destroying a connection behind a silent link frees its place in the pool', async () => {
    const { relay, pool, connection, run } = await openBehindRelay({ ...config, max: 1 })
    const silenced = relay.silenceAfter(1)
    const running = run('select 1')
    const waiting = pool.query('select 1 as one')
    await silenced
    connection.release(true)
    await expect(running).rejects.toThrow()
    expect((await waiting).rows).toEqual([{ one: 1 }])
  })
})

test('an idle timeout is reported although no statement is running', async () => {
  const { driver, connection, run, lost } = await open({ begin: { idleTimeoutMs: 1 } })
  await run('select 1')
  expect([driver.classify(await lost), connection.state]).toEqual(['timeout', 'lost'])
  await expect(connection.rollback()).rejects.toMatchObject({ code: '25P03' })
  connection.release(false)
})

test('the death of an idle connection is heard although the pool has no listener', async () => {
  const pool = new pg.Pool({ connectionString: database.url })
  database.defer(() => pool.end())
  pgDriver(pool)
  const { rows } = await pool.query('select pg_backend_pid() as pid')
  const removed = new Promise((resolve) => pool.on('remove', resolve))
  await database.query('select pg_terminate_backend($1)', [rows[0].pid])
  await removed
  expect(pool.totalCount).toBe(0)
})

test('a client that somebody returned in a transaction is not used', async () => {
  const pool = database.pool({ max: 1 })
  const driver = pgDriver(pool)
  const careless = await pool.connect()
  await careless.query('begin; insert into notes values (1)')
  careless.release()
  const connection = await driver.connect(() => {})
  connection.begin({})
  await connection.execute({ sql: 'insert into notes values (2)' })
  await connection.commit()
  connection.release(false)
  expect(await notes()).toEqual([2])
})

describe('classify', () => {
  test.each([
    ['40001', 'serialization'],
    ['40P01', 'deadlock'],
    ['40003', 'other'],
    ['55P03', 'lock-unavailable'],
    ['57014', 'timeout'],
    ['57P01', 'connection'],
    ['08006', 'connection'],
    ['23505', 'unique-violation'],
    ['23503', 'foreign-key-violation'],
    ['23514', 'check-violation'],
    ['25006', 'read-only'],
  ])('calls %s %s', async (code, kind) => {
    const error = await database.query(`do $$ begin raise sqlstate '${code}'; end $$`).catch((error) => error)
    expect(pgDriver(database.pool()).classify(error)).toBe(kind)
  })

  test('does not take a wrong number of parameters for a broken connection', async () => {
    const error = await database.query('select $1, $2', [1]).catch((error) => error)
    expect([error.code, pgDriver(database.pool()).classify(error)]).toEqual(['08P01', 'other'])
  })

  test.each([undefined, null, '40001', new Error('Connection terminated'), { code: '40001' }])(
    'knows not %j',
    (value) => {
      expect(pgDriver(database.pool()).classify(value)).toBeUndefined()
    },
  )

  test('tells a server that is not there from a full pool and an ended one', async () => {
    const kindOfRefusal = (pool) =>
      pgDriver(pool)
        .connect(() => {})
        .catch(pgDriver(pool).classify)
    const relay = await database.relay()
    void relay.cutBefore(1)
    expect(await kindOfRefusal(database.pool({ connectionString: relay.url }))).toBe('connection')

    const pool = database.pool({ max: 1 })
    const held = await pool.connect()
    pool.options.connectionTimeoutMillis = 20
    expect(await kindOfRefusal(pool)).toBe('timeout')
    held.release()
    await pool.end()
    expect(await kindOfRefusal(pool)).toBeUndefined()
  })
})

test.each([[undefined], ['postgres://localhost'], [{ max: 1 }], [new pg.Client()]])(
  'pgDriver says that it needs a pool (%#)',
  (value) => {
    expect(() => pgDriver(value)).toThrow(/takes a pg\.Pool/)
  },
)
