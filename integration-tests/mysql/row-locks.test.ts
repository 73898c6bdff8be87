import { rowLock } from 'txscope'
import { beforeAll, describe, expect, test } from 'vitest'
import { mariadb, useMariadb } from '#support/mariadb'
import { createMariadbManager } from '#support/mariadb-manager'

const database = await useMariadb()
const ids = (count) => Array.from({ length: count }, (_, index) => index + 1)

async function freeRows() {
  const rival = await database.connect()
  return (await rival.query('select id from items force index (primary) for update skip locked'))[0].map(({ id }) => id)
}

describe.skipIf(mariadb.missing)(mariadb.title('row locks on MySQL'), () => {
  beforeAll(async () => {
    await database.query(`
      create table items (
        id int primary key, code varchar(20) collate utf8mb4_general_ci, shop int, slot int, n int default 0,
        unique by_code (code), unique (shop, slot));
      create table big_keys (id bigint primary key);
      insert into big_keys values (9007199254740992), (9007199254740993)`)
    await database.query('insert into items (id, code, shop, slot) values ?', [
      ids(1_200).map((id) => [id, `c${9_999 - id}`, id % 7, id]),
    ])
  })

  test.each([
    ['the primary key', 'id', (id) => id],
    ['another index', 'code', (id) => `C${9_999 - id}`],
    ['two columns, named in another order', ['slot', 'shop'], (id) => [id, id % 7]],
  ])('a lock on most of a table by %s leaves the other rows free', async (_, key, keyOf) => {
    const wanted = ids(1_198).toReversed()
    await createMariadbManager(database).run({ locks: [rowLock('items', wanted.map(keyOf), { key })] }, async (tx) => {
      expect(tx.locked[0].map(({ id }) => id)).toEqual(wanted)
      expect(await freeRows()).toEqual([1_199, 1_200])
    })
  })

  test('two processes that lock 500 rows in opposite orders meet no deadlock', async () => {
    const codes = ids(500).map((id) => `c${9_999 - id}`)
    const bump = (keys) => {
      const txm = createMariadbManager(database)
      const options = { retry: false, locks: [rowLock('items', keys, { key: 'code' })] }
      return Promise.all(
        ids(3).map(() => txm.run(options, (tx) => tx.query('update items set n = n + 1 where id = 1'))),
      )
    }
    await Promise.all([bump(codes), bump(codes.toReversed())])
    expect(await database.value('select n from items where id = 1')).toBe(6)
  })

  test('a row whose key is given again, far apart and in another spelling, comes once', async () => {
    const keys = ['c9998', ...ids(300).map((id) => `missing ${id}`), 'C9998', 'c9997']
    const [rows] = await createMariadbManager(database).run((tx) => tx.lock(rowLock('items', keys, { key: 'code' })))
    expect(rows.map(({ id }) => id)).toEqual([1, 2])
    expect(Object.keys(rows[0])).toEqual(['id', 'code', 'shop', 'slot', 'n'])
  })

  test('a number matches no text but its own', async () => {
    const locked = await createMariadbManager(database).run((tx) => tx.lock(rowLock('items', [0], { key: 'code' })))
    expect(locked).toEqual([[]])
  })

  test('keys that one double stands for are told apart', async () => {
    const txm = createMariadbManager(database, { pool: { supportBigNumbers: true } })
    const [rows] = await txm.run((tx) => tx.lock(rowLock('big_keys', [9007199254740993n, '9007199254740992'])))
    expect(rows.map(({ id }) => String(id))).toEqual(['9007199254740993', '9007199254740992'])
  })

  test.each([
    ['int(5) zerofill', [7, 0, 100], ['007', 100, 0, 7], [1, 3, 2, 1]],
    ['bigint', [-7, 7, -(2n ** 63n)], [-(2n ** 63n), '+7', -7], [3, 2, 1]],
    ['bigint unsigned', [2n ** 64n - 2n, 2n ** 64n - 1n], [2n ** 64n - 1n, 2n ** 64n - 2n], [2, 1]],
    ['year', [2024, 1970], [70], [2]],
  ])('each key of the type %s gets its own row', async (type, stored, keys, expected) => {
    await database.query(`drop table if exists numbered; create table numbered (id ${type} primary key, n int)`)
    await database.query('insert into numbered values ?', [stored.map((id, at) => [id, at + 1])])
    const lock = rowLock('numbered', keys, { required: true })
    const [rows] = await createMariadbManager(database).run((tx) => tx.lock(lock))
    expect(rows.map(({ n }) => n)).toEqual(expected)
  })

  test('a lock still works after its index was replaced', async () => {
    const txm = createMariadbManager(database)
    const lock = () => txm.run((tx) => tx.lock(rowLock('items', ['c9998'], { key: 'code' })))
    const before = await lock()
    await database.query('alter table items drop index by_code, add unique renamed (code)')
    expect(await lock()).toEqual(before)
  })
})
