import { useDatabase } from '#support/database'
import { createManager } from '#support/manager'
import { pgDriver } from '@txscope/pg'
import { advisoryLock, rowLock, tableLock } from 'txscope'
import { beforeEach, describe, expect, test } from 'vitest'

const database = await useDatabase()

beforeEach(async () => {
  await database.query(`
    drop table if exists accounts;
    create table accounts (id int primary key, balance int not null check (balance >= 0));
    insert into accounts values (1, 100), (2, 100)`)
})

const balances = () => database.column('select balance from accounts order by id')

async function behindRelay(config = {}) {
  const relay = await database.relay()
  const txm = createManager(database, { pool: { connectionString: relay.url, max: 1, ...config } })
  await txm.pool.query('select 1')
  relay.resetFlights()
  return { relay, txm }
}

const TRANSFER = { isolation: 'serializable', locks: [rowLock('accounts', [2, 1])], lockTimeoutMs: 5000 } as const
const MOVE = 'update accounts set balance = balance + $2 where id = $1'

describe.each([
  ['a plain pool', {}],
  ['pipeline: true', { pipeline: true }],
  ['query_timeout', { query_timeout: 30_000 }],
])('with %s', (_name, config) => {
  test('a serializable transfer with declared locks and a lock timeout is 4 round trips', async () => {
    const { relay, txm } = await behindRelay(config)
    await txm.run(TRANSFER, async () => {
      await txm.pool.query(MOVE, [1, -10])
      await txm.pool.query(MOVE, [2, 10])
    })
    expect(relay.flights).toBe(4)
    expect(await balances()).toEqual([90, 110])
  })

  test('a text that a flight repeats is parsed once for five uses, each with its own values and result', async () => {
    const { relay, txm } = await behindRelay(config)
    const results = await txm.run(() =>
      Promise.all([1, 2, 3, 4, 5, 6, 7].map((amount) => txm.pool.query(`${MOVE} returning balance`, [1, amount]))),
    )
    expect(results.map(({ rows }) => rows[0].balance)).toEqual([101, 103, 106, 110, 115, 121, 128])
    expect(relay.sent[0].split(MOVE).length - 1).toBe(2)
    expect(await balances()).toEqual([128, 100])
  })

  test('it is 3 when the updates are issued together', async () => {
    const { relay, txm } = await behindRelay(config)
    await txm.run(TRANSFER, () => Promise.all([txm.pool.query(MOVE, [1, -10]), txm.pool.query(MOVE, [2, 10])]))
    expect(relay.flights).toBe(3)
    expect(await balances()).toEqual([90, 110])
  })

  const SETTING = "select current_setting('app.tenant') || current_setting('transaction_isolation') as seen"
  const WRITE = `with moved as (update accounts set balance = 0) ${SETTING}`
  const seen = [{ seen: 'aserializable' }]
  describe.each([
    ['text', WRITE, seen],
    ['several statements', `update accounts set balance = 0; ${SETTING}; -- the end`, seen],
    ['values', { text: `${WRITE} where $1`, values: [true] }, seen],
    ['rowMode', { text: WRITE, rowMode: 'array' }, [['aserializable']]],
    ['types', { text: WRITE, types: { getTypeParser: () => (text) => text.length } }, [{ seen: 13 }]],
    ['a name', { text: WRITE, name: 'seen' }, seen],
  ])('a first statement with %s', (_form, query, rows) => {
    test('shares its flight with BEGIN and the settings', async () => {
      const { relay, txm } = await behindRelay(config)
      const options = { isolation: 'serializable', settings: { 'app.tenant': 'a' } }
      const result = await txm.run(options, () => txm.pool.query(query))
      expect([result].flat().at(-1).rows).toEqual(rows)
      expect(relay.flights).toBe(2)
    })

    test('does not run if a setting fails, and works on the same connection afterwards', async () => {
      const { txm } = await behindRelay(config)
      const failing = txm.run({ settings: { work_mem: 'plenty' } }, () => txm.pool.query(query))
      await expect(failing).rejects.toMatchObject({ code: '22023' })
      expect(await balances()).toEqual([100, 100])
      await txm.run({ settings: { 'app.tenant': 'a' } }, () => txm.pool.query(query))
      expect(await balances()).toEqual([0, 0])
    })
  })
})

test('locks of every kind share the flight of BEGIN', async () => {
  const { relay, txm } = await behindRelay()
  const locks = [
    rowLock('accounts', [1]),
    advisoryLock('a'),
    advisoryLock('b', { wait: 'nowait' }),
    tableLock('accounts'),
  ]
  await txm.run({ locks }, () => {})
  expect(relay.flights).toBe(2)
})

test('a scope that sends nothing costs no round trip', async () => {
  const { relay, txm } = await behindRelay()
  await txm.run({ isolation: 'serializable', lockTimeoutMs: 10 }, () => {})
  expect(relay.flights).toBe(0)
})

test('nothing in the preamble takes a snapshot, so a table lock sees what its last holder wrote', async () => {
  const txm = createManager(database)
  const rival = await database.connect()
  await rival.query('begin; update accounts set balance = 7')
  const options = {
    isolation: 'repeatable read',
    settings: { 'app.tenant': 'a', search_path: 'public' },
    lockTimeoutMs: 30_000,
    statementTimeoutMs: 30_000,
    idleTimeoutMs: 30_000,
    deferConstraints: true,
    locks: [tableLock('accounts')],
  }
  const reading = txm.run(options, (tx) => tx.query('select balance from accounts where id = 1'))
  await database.untilBlocked()
  await rival.query('commit')
  expect((await reading).rows).toEqual([{ balance: 7 }])
})

test('each statement of a flight gets its own result, and those behind a failure get theirs from the server', async () => {
  const txm = createManager(database)
  let settled
  const run = txm.run(async () => {
    settled = await Promise.allSettled([
      txm.pool.query('select 1 as one'),
      txm.pool.query(MOVE, [1, 5]),
      txm.pool.query(MOVE, [2, -500]),
      txm.pool.query('select 2'),
    ])
  })
  await expect(run).rejects.toMatchObject({ name: 'RollbackOnlyError', cause: { code: '23514' } })
  expect(settled).toMatchObject([
    { value: { command: 'SELECT', rows: [{ one: 1 }] } },
    { value: { command: 'UPDATE', rowCount: 1 } },
    { reason: { code: '23514' } },
    { reason: { code: '25P02' } },
  ])
})

test('a value that cannot be sent or parsed fails its own statement, and the others run exactly once', async () => {
  const txm = createManager(database)
  const refuse = () => {
    throw new Error('refused')
  }
  const settled = await txm.run(() =>
    Promise.allSettled([
      txm.pool.query(MOVE, [1, { toPostgres: refuse }]),
      txm.pool.query(MOVE, [1, 1]),
      txm.pool.query(MOVE, [1, { toPostgres: refuse }]),
      txm.pool.query({ text: 'select 1', types: { getTypeParser: () => refuse } }),
      txm.pool.query(MOVE, [2, 1]),
    ]),
  )
  expect(settled.map(({ reason }) => reason?.message)).toEqual(['refused', undefined, 'refused', 'refused', undefined])
  expect(await balances()).toEqual([101, 101])
})

test("the user's named statements are parsed once, also in a flight or after a failure, and the driver adds none", async () => {
  const txm = createManager(database, { pool: { max: 1 } })
  const move = (id, amount) => txm.pool.query({ name: 'move', text: MOVE, values: [id, amount] })
  const read = () => txm.pool.query({ name: 'read', text: 'select 1' })
  await expect(txm.run(TRANSFER, () => Promise.all([move(1, -500), read()]))).rejects.toMatchObject({ code: '23514' })
  await txm.run(() => Promise.all([read(), move(1, -10), read(), move(2, 10)]))
  await txm.run(() => txm.pool.query({ name: 'move', values: [2, 1] }))
  expect(await balances()).toEqual([90, 111])
  const { rows } = await txm.pool.query('select name from pg_prepared_statements order by name')
  expect(rows).toEqual([{ name: 'move' }, { name: 'read' }])
})

test("an error's position counts from the start of the user's own text", async () => {
  const txm = createManager(database)
  const run = txm.run({ settings: { 'app.name': '🙂' } }, (tx) => tx.query('select 1; select nope'))
  await expect(run).rejects.toMatchObject({ code: '42703', position: '18' })
})

test('COPY FROM STDIN without a stream fails and does not hang', async () => {
  const txm = createManager(database)
  await expect(txm.run((tx) => tx.query('copy accounts from stdin'))).rejects.toMatchObject({ code: '57014' })
  await expect(txm.pool.query('copy accounts from stdin')).rejects.toMatchObject({ code: '57014' })
})

test('instrumentation on client.query sees the text of every statement, and its end', async () => {
  const pool = database.pool()
  const seen = []
  pool.on('connect', (client) => {
    const query = client.query.bind(client)
    client.query = (config, callback) => {
      const { text } = config
      return query(config, (error, result) => {
        seen.push([text, result.command])
        callback(error, result)
      })
    }
  })
  const txm = createManager(database, { pool })
  await txm.run({ settings: { 'app.secret': 'x' } }, (tx) => tx.query(MOVE, [1, 1]))
  expect(seen).toEqual([
    [MOVE, 'UPDATE'],
    ['COMMIT', 'COMMIT'],
  ])
})

test('instrumentation sees the parameters of a statement that travels alone', async () => {
  const pool = database.pool()
  const seen = []
  pool.on('connect', (client) => {
    const query = client.query.bind(client)
    client.query = (config, callback) => (seen.push(config.values), query(config, callback))
  })
  await createManager(database, { pool }).run((tx) => tx.query(MOVE, [1, 10]))
  expect(seen).toEqual([[1, 10], undefined])
})

describe('a statement that is held back until the end of its turn of the event loop', () => {
  async function begun() {
    const connection = await pgDriver(database.pool()).connect(() => {})
    connection.begin({})
    await connection.execute({ sql: 'select 1' })
    const { stream } = connection.native.connection
    return { connection, written: () => stream.bytesWritten, before: stream.bytesWritten }
  }

  test('leaves then, while COMMIT leaves at once', async () => {
    const { connection, written, before } = await begun()
    const moving = connection.execute({ sql: MOVE, params: [1, 10] })
    expect(written()).toBe(before)
    await moving
    const beforeCommit = written()
    const committing = connection.commit()
    expect(written()).toBeGreaterThan(beforeCommit)
    expect(await committing).toEqual({ status: 'committed' })
    connection.release(false)
    expect(await balances()).toEqual([110, 100])
  })

  test('leaves ahead of a request to cancel it', async () => {
    const { connection, written, before } = await begun()
    const sleeping = connection.execute({ sql: 'select pg_sleep(0.2)' }).catch(() => {})
    const cancelling = connection.cancel()
    expect(written()).toBeGreaterThan(before)
    await Promise.all([sleeping, cancelling])
    connection.release(true)
  })

  test('does not run if its connection is given up meanwhile', async () => {
    await database.query('create sequence drawn')
    const { connection } = await begun()
    const [pid] = (await connection.execute({ sql: 'select pg_backend_pid() as pid' })).rows.map((row) => row.pid)
    const drawing = connection.execute({ sql: "select nextval('drawn')" })
    connection.release(true)
    await expect(drawing).rejects.toThrow('closed')
    await expect.poll(() => database.column('select pid from pg_stat_activity where pid = $1', [pid])).toEqual([])
    expect(await database.column('select is_called from drawn')).toEqual([false])
  })
})
