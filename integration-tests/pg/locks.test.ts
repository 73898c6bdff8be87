import { useDatabase } from '#support/database'
import { createManager } from '#support/manager'
import { pgDriver } from '@txscope/pg'
import { advisoryLock, rowLock, tableLock } from 'txscope'
import { beforeEach, describe, expect, test } from 'vitest'

const database = await useDatabase()
await database.query(`
  create extension citext;
  create type mood as enum ('sad', 'fine', 'glad');
  create domain positive as int check (value > 0);
  create collation caseless (provider = icu, locale = 'und-u-ks-level2', deterministic = false)`)

beforeEach(() => database.query('drop table if exists things'))

/** Takes one row step through the driver, and gives each locked row's label and positions. */
async function lockRows(columns, keys) {
  const driver = pgDriver(database.pool())
  const connection = await driver.connect(() => {})
  try {
    const step = { kind: 'row', table: ['things'], columns, keys, mode: 'update', wait: 'wait' } as const
    const locked = await driver.lock(step, (statement) => connection.execute(statement))
    return locked.map(({ row, positions }) => [row.label, positions.toSorted((a, b) => a - b)])
  } finally {
    connection.release(false)
  }
}

const uuid = (letter) => `${letter.repeat(8)}-0000-4000-8000-000000000000`

describe.each([
  ['a few keys', 0],
  ['many keys', 40],
])('among %s', (_count, padding) => {
  // Two stored keys in the database's order; then the second, the first, the second spelt otherwise, and a missing one.
  test.each([
    ['int', ['9', '10'], [10, 9n, '010', 11]],
    ['positive', ['9', '10'], [10, 9, '10', -1]],
    ['bigint', ['9', '9007199254740993'], ['9007199254740993', 9, 9007199254740993n, '9007199254740992']],
    ['numeric(5,2)', ['1.50', '10.00'], [10, '1.5', '10.0', '1.499']],
    // Keys as the server prints a number or a UUID, which the column may print otherwise.
    ['int', ['-9', '0'], [-0, -9n, '0', 11]],
    ['bigint', ['9', '9007199254740993'], [9007199254740993n, 9, 9007199254740993n, 9007199254740992n]],
    ['numeric(5,2)', ['1.00', '10.00'], [10, 1, 10n, 2]],
    ['real', ['1', '16777216'], [16777216, 1, 16777217, 2]],
    ['text', ['10', '9'], [9, '10', '9', 90]],
    ['char(3)', ['1', '2'], [2, 1, '2', 3]],
    ['date', ['2024-01-02', '2024-03-04'], [20240304, 20240102, '20240304', 20200101]],
    ['uuid', [uuid('a'), uuid('b')], [uuid('b'), uuid('a'), uuid('b'), uuid('c')]],
    ['citext', [uuid('A'), uuid('b')], [uuid('b'), uuid('a'), uuid('b'), uuid('c')]],
    ['text', ['a"\\,{', 'B'], ['B', 'a"\\,{', 'B', 'NULL']],
    ['varchar(2)', ['a', 'Bb'], ['Bb', 'a', 'Bb', 'Bbb']],
    ['char(3)', ['a', 'B'], ['B', 'a', 'B  ', 'c']],
    ['citext', ['a', 'B'], ['b', 'A', 'B', 'c']],
    ['text collate caseless', ['a', 'B'], ['b', 'A', 'B', 'c']],
    ['uuid', [uuid('a'), uuid('b')], [uuid('B'), uuid('A'), uuid('b'), uuid('c')]],
    ['mood', ['sad', 'glad'], ['glad', 'sad', 'glad', 'fine']],
    ['date', ['2024-01-02', '2024-03-04'], [new Date(2024, 2, 4), '2024-01-02', 'March 4, 2024', '2020-01-01']],
    ['timestamptz', [new Date(1), new Date(2)], [new Date(2), new Date(1), '1970-01-01T01:00:00.002+01', new Date(3)]],
    ['bytea', ['\\x01', '\\x02'], [Buffer.of(2), Uint8Array.of(1), '\\x02', Buffer.of(3)]],
  ])('the database orders and matches keys of type %s', async (type, stored, keys) => {
    await database.query(`create table things (id ${type} primary key, label text)`)
    await database.query(`insert into things values ($2, 'second'), ($1, 'first')`, stored)
    const padded = [...keys, ...Array(padding).fill(keys[3])].map((key) => [key])
    expect(await lockRows(['id'], padded)).toEqual([
      ['first', [1]],
      ['second', [0, 2]],
    ])
  })

  test('a composite key matches as a whole', async () => {
    await database.query(`
      create table things (a int, "b ""c" citext, label text, primary key (a, "b ""c"));
      insert into things values (2, 'x', '2x'), (1, 'y', '1y'), (1, 'x', '1x'), (2, 'y', '2y')`)
    const keys = [[2, 'X'], ['1', 'y'], [2, 'x'], ...Array(padding).fill([3, 'x'])]
    expect(await lockRows(['a', 'b "c'], keys)).toEqual([
      ['1y', [1]],
      ['2x', [0, 2]],
    ])
  })

  test('a row is given as its last holder left it, with no column added', async () => {
    await database.query(`create table things (id int primary key, t int, k int); insert into things values (1, 0, 0)`)
    const rival = await database.connect()
    await rival.query('begin; update things set t = 1')
    const locks = [rowLock('things', [...Array(padding + 2).keys()], { mode: 'share' })]
    const locking = createManager(database).run({ locks }, (tx) => tx.locked)
    await database.untilBlocked()
    await rival.query('commit')
    expect(await locking).toStrictEqual([[{ id: 1, t: 1, k: 0 }]])
  })

  test("rows are decoded by the pool's type parsers, which do not disturb the matching", async () => {
    await database.query(`create table things as select id, id = 1 as first from generate_series(1, 2) id`)
    const txm = createManager(database, { pool: { types: { getTypeParser: () => String } } })
    const locks = [rowLock('things', [2, 1, ...Array(padding).fill(9)])]
    expect(await txm.run({ locks }, (tx) => tx.locked)).toEqual([
      [
        { id: '2', first: 'f' },
        { id: '1', first: 't' },
      ],
    ])
  })

  test('rows are locked in ascending order', async () => {
    await database.query(`create table things (id int primary key); insert into things values (3), (2), (1)`)
    const rival = await database.connect()
    await rival.query('begin; select from things where id = 2 for update')
    const locking = createManager(database).run(
      { locks: [rowLock('things', [3, 2, 1, ...Array(padding).fill(9)])] },
      () => {},
    )
    await database.untilBlocked()
    expect(await database.column('select id from things for update skip locked')).toEqual([3])
    await rival.query('commit')
    await locking
  })
})

test('one key gets each row that the database finds equal to it', async () => {
  await database.query(`create table things (id citext, label text); insert into things values ('a', 'x'), ('A', 'x')`)
  expect(await lockRows(['id'], [['a']])).toEqual([
    ['x', [0]],
    ['x', [0]],
  ])
})

test('a column that prints its keys otherwise costs one more round trip, once', async () => {
  await database.query('create table prices (id numeric(5,2) primary key); insert into prices values (1), (2)')
  const relay = await database.relay()
  const txm = createManager(database, { pool: { connectionString: relay.url, max: 1 } })
  await txm.pool.query('select 1')
  for (const flights of [3, 2]) {
    relay.resetFlights()
    const locked = await txm.run({ locks: [rowLock('prices', [2, 1], { required: true })] }, (tx) => tx.locked[0])
    expect([locked, relay.flights]).toEqual([[{ id: '2.00' }, { id: '1.00' }], flights])
  }
})

describe('the text that the server shows of a lock that waits', () => {
  test.each([
    ['has keys that are numbers', [rowLock('things', [1, 777n])], {}, /'777'/],
    ['has no key that is a string', [rowLock('things', [1, '777'])], {}, /^(?!.*777)/],
    ["has no setting's value", [rowLock('things', [1, 2])], { settings: { 'app.secret': '777' } }, /^(?!.*777)/],
  ])('%s', async (_, locks, options, pattern) => {
    await database.query('create table things (id int primary key); insert into things values (1)')
    const rival = await database.connect()
    await rival.query('begin; select from things for update')
    const locking = createManager(database).run({ locks, ...options }, (tx) => tx.locked)
    await database.untilBlocked()
    const [shown] = await database.column(`select query from pg_stat_activity
      where wait_event_type = 'Lock' and query like '%"things"%' and pid in (select pid from pg_locks where relation = 'things'::regclass)`)
    await rival.query('commit')
    expect(await locking).toEqual([[{ id: 1 }]])
    expect(shown).toMatch(pattern)
  })
})

test('what looks like a placeholder in a name stays part of the name', async () => {
  await database.query(`create table things ("$1"" $2" int, label text); insert into things values (5, 'five')`)
  expect(await lockRows(['$1" $2'], [[6], [5]])).toEqual([['five', [1]]])
})

test('100,000 keys are locked in one statement, even with no index and no statistics', async () => {
  await database.query(`create table things as select id, id as label from generate_series(1, 100000) id`)
  const locked = await lockRows(
    ['id'],
    Array.from({ length: 100_000 }, (_, index) => [100_000 - index]),
  )
  expect([locked.length, locked[0], locked.at(-1)]).toEqual([100_000, [1, [99_999]], [100_000, [0]]])
})

describe('advisory locks', () => {
  const HELD = `select mode, count(*)::int from pg_locks where locktype = 'advisory' and pid = pg_backend_pid() group by 1`
  const forms = [
    ['one key', [advisoryLock(-(2n ** 63n))], 'ExclusiveLock'],
    ['several keys', [advisoryLock(1n), advisoryLock('a')], 'ExclusiveLock'],
    ['shared', [advisoryLock(1n, { shared: true })], 'ShareLock'],
    ['nowait', [advisoryLock(-(2n ** 63n), { wait: 'nowait' }), advisoryLock(2n, { wait: 'nowait' })], 'ExclusiveLock'],
    ['shared nowait', [advisoryLock(1n, { shared: true, wait: 'nowait' })], 'ShareLock'],
  ]

  test.each(forms)('are all held: %s', async (_form, locks, mode) => {
    const { rows } = await createManager(database).run({ locks }, (tx) => tx.query(HELD))
    expect(rows).toEqual([{ mode, count: locks.length }])
  })

  test.each(forms)(
    "are refused without waiting where repeatable read is the server's default: %s",
    async (_, locks) => {
      const rival = await database.connect()
      await rival.query(`select pg_advisory_lock(1), pg_advisory_lock('${-(2n ** 63n)}'::bigint)`)
      const txm = createManager(database, { pool: { options: '-c default_transaction_isolation=repeatable\\ read' } })
      await expect(txm.run({ locks }, () => {})).rejects.toMatchObject({ name: 'UnsupportedError' })
    },
  )

  test('that are not to be had keep the rest of their flight from waiting', async () => {
    await database.query(`create table things (id int primary key); insert into things values (1)`)
    const rival = await database.connect()
    await rival.query('begin; select pg_advisory_xact_lock(1) from things for update')
    const locks = [advisoryLock(1n, { wait: 'nowait' }), rowLock('things', [1])]
    await expect(createManager(database).run({ locks }, () => {})).rejects.toMatchObject({
      name: 'LockUnavailableError',
    })
  })
})

test('a table lock has the mode that was asked for, on a name that stays data', async () => {
  await database.query('create schema "a b"; create table "a b"."c"";d" ()')
  const { rows } = await createManager(database).run({ locks: [tableLock('a b.c";d', { mode: 'share' })] }, (tx) =>
    tx.query(`select mode from pg_locks where pid = pg_backend_pid() and relation = '"a b"."c"";d"'::regclass`),
  )
  expect(rows).toEqual([{ mode: 'ShareLock' }])
})

describe('a server whose version() says', () => {
  test.each([
    ['CockroachDB CCL v24.3.0', advisoryLock('a'), /does not honour advisory/],
    ['CockroachDB CCL v24.3.0', rowLock('things', [1], { mode: 'share' }), /ignores shared/],
    ['CockroachDB CCL v24.3.0', rowLock('things', [1]), undefined],
    ['PostgreSQL 11.2-YB-2024.2.0.0-b0', advisoryLock('a'), /does not honour advisory/],
    ['PostgreSQL 15.12-YB-2025.1.0.0-b0', advisoryLock('a'), undefined],
    ['PostgreSQL 15.12-YB-2025.1.0.0-b0', rowLock('things', [1], { wait: 'skip locked' }), /no SKIP LOCKED/],
  ])('%s is refused only the locks that it ignores (%#)', async (version, lock, refusal) => {
    await database.query(`
      create table things as select 1 as id;
      create schema if not exists relative;
      create or replace function relative.version() returns text return '${version}'`)
    const settings = { search_path: 'relative, pg_catalog, public' }
    const run = createManager(database).run({ isolation: 'serializable', settings, locks: [lock] }, () => 'locked')
    await (refusal ? expect(run).rejects.toThrow(refusal) : expect(run).resolves.toBe('locked'))
  })
})
