import { rowLock, RowNotFoundError } from 'txscope'
import { describe, expect, test } from 'vitest'
import { mariadb, useMariadb } from '#support/mariadb'
import { createMariadbManager } from '#support/mariadb-manager'

const database = await useMariadb()
const NEW_YEAR = new Date('2024-01-01T00:00:00Z')
const DECIMAL = '12345678901234567890.01'

/** A type, the rows that it has, values that must find the first row, and values that must find none. */
const COLUMNS = [
  ['varchar(20)', "'1', 'secret', '1st', '01'", ['1', 1, 1n, true], [0, 0n, false, 2]],
  ['varbinary(20)', "'1', 'secret', '1st'", ['1', 1, true, Buffer.from('1')], [0, false]],
  ["enum('a', 'b', '7')", "'7', 'a', 'b'", ['7', 7], [0, 1, 2, true, '1']],
  [
    'int',
    '1, 0, 2, 2024, 2147483647',
    [1, '1', '01', ' 1', '1.0', 1n, true],
    ['junk', '', '1st', '1,2', 2 ** 31, 1.5, '1.5', NEW_YEAR, {}],
  ],
  ['bigint', '9007199254740993, 9007199254740992, 0', ['9007199254740993', 9007199254740993n], ['junk', 10n ** 30n]],
  [
    'decimal(22, 2)',
    `${DECIMAL}, 12345678901234567890.02, 0`,
    [DECIMAL],
    ['junk', '12345678901234567890.011', '1e999'],
  ],
  ['double', '0.5, 0', [0.5, '0.5', '5e-1'], ['junk', '0.5kg']],
  ['char(2)', "'ab', 'cd'", ['ab'], ['abc', 0]],
  ['bit(8)', '1, 0, 49', [1, true, '1', Buffer.from([1])], ['junk']],
  [
    'date',
    "'2024-01-01', '2024-01-02'",
    ['2024-01-01', NEW_YEAR, 20240101],
    ['2024-01-01 10:00:00', '2024-01-01junk', 'junk', 0, true, '2024-02-30', '2023-02-29', 20241301],
  ],
  [
    'datetime',
    "'2024-01-01', '2024-01-02'",
    ['2024-01-01 00:00:00', NEW_YEAR],
    ['2024-01-01 junk', 0, '2024-01-01 24:00:00', '2024-01-01 00:00:00.4', '2024-01-01 00:00:00+25:00'],
  ],
  ['time', "'01:00:00', '00:00:00'", ['01:00:00', '1:00'], ['junk', '', false, '00:60:00', '900:00:00']],
  ['varchar(9) character set utf8mb3', "'é中', 'a?'", ['é中'], ['a😀']],
  ['varchar(9) character set latin1', "'é€', 'a?'", ['é€'], ['a中', 'a😀']],
  ['varchar(9) character set ascii', "'a', 'a?'", ['a'], ['aé']],
]

describe.skipIf(mariadb.missing)(mariadb.title('values of another type than their column, on MySQL'), () => {
  test.each(COLUMNS)('%s equals what it would store, and nothing else', async (type, stored, equal, unequal) => {
    const rows = stored.split(', ').map((value, index) => `(${index + 1}, ${value})`)
    await database.query(`
      drop table if exists indexed, plain, bare;
      create table indexed (id int primary key, k ${type}, version int default 1, index (k));
      create table plain (id int primary key, k ${type}, version int default 1);
      create table bare (id int primary key, k ${type}, index (k));
      insert into indexed (id, k) values ${rows}; insert into plain (id, k) values ${rows}; insert into bare values ${rows}`)

    await createMariadbManager(database, { pool: { timezone: 'Z' } }).run(async (tx) => {
      const lock = async (table, keys) => (await tx.lock(rowLock(table, keys, { key: 'k' })))[0].map(({ id }) => id)
      const keys = unequal.filter((value) => value.constructor !== Object)
      for (const value of [...equal, ...unequal]) {
        const wanted = equal.includes(value) ? [1] : []
        for (const table of ['indexed', 'plain']) {
          const where = { k: value }
          const claimed = await tx.claim({ table, where, limit: 9 })
          const modified = await tx
            .modifyVersioned({ table, where }, () => ({}))
            .then(
              ({ id }) => [id],
              (error) => (error instanceof RowNotFoundError ? [] : error),
            )
          expect([table, value, claimed.map(({ id }) => id), modified]).toEqual([table, value, wanted, wanted])
        }
      }
      for (const table of ['indexed', 'plain', 'bare']) {
        for (const key of equal) expect([table, key, await lock(table, [key])]).toEqual([table, key, [1]])
        for (const key of equal) expect([table, key, await lock(table, [...keys, key, key])]).toEqual([table, key, [1]])
        expect([table, await lock(table, keys)]).toEqual([table, []])
      }
    })
    expect(await database.column('select id from indexed where version > 1')).toEqual([1])
  })

  test('a key that no row can have locks and deletes nothing, and a required lock names it', async () => {
    await database.query(
      'create table zero (id int primary key, version int default 1); insert into zero (id) values (0), (1)',
    )
    await createMariadbManager(database).run(async (tx) => {
      await expect(tx.lock(rowLock('zero', ['junk', 1], { required: true }))).rejects.toThrow(/junk/)
      await expect(tx.deleteVersioned({ table: 'zero', where: { id: 'junk' }, version: 1 })).rejects.toThrow(
        RowNotFoundError,
      )
      expect(await database.column('select id from zero for update skip locked')).toEqual([0])
    })
  })

  test.each([
    ['date', '2024-03-01', ['2024-03-01 12:00:00', new Date('2024-03-01T12:00:00Z'), '2024-02-30']],
    ['datetime(1)', '2024-03-01 12:00:00.1', ['2024-03-01 12:00:00.11', new Date('2024-03-01T12:00:00.110Z')]],
    ['time', '838:59:59', ['900:00:00', '35 00:00:00', '838:59:59.1']],
    ['tinyint', '127', [128]],
  ])('a key that %s cannot hold does not lock its neighbour %s', async (type, stored, keys) => {
    await database.query(`drop table if exists near; create table near (id ${type} primary key, n int default 1);
      insert into near (id) values ('${stored}')`)
    await createMariadbManager(database, { pool: { timezone: 'Z' } }).run(async (tx) => {
      for (const id of keys) {
        expect(await tx.lock(rowLock('near', [id]))).toEqual([[]])
        expect(await tx.claim({ table: 'near', where: { id }, limit: 1 })).toEqual([])
      }
      expect(await database.column('select n from near for update skip locked')).toEqual([1])
      expect((await tx.lock(rowLock('near', [...keys, stored])))[0]).toHaveLength(1)
    })
  })

  test("a column's new character set counts at once", async () => {
    await database.query('create table names (id varchar(9) character set utf8mb3 primary key)')
    const txm = createMariadbManager(database)
    const find = () => txm.run((tx) => tx.lock(rowLock('names', ['😀'])))
    expect(await find()).toEqual([[]])
    await database.query("alter table names convert to character set utf8mb4; insert into names values ('😀')")
    expect(await find()).toEqual([[{ id: '😀' }]])
  })

  test("a column's new type counts at once", async () => {
    await database.query('create table moving (id int primary key, n int); insert into moving values (0, 0)')
    const [locker, claimer] = [createMariadbManager(database), createMariadbManager(database)]
    const find = async (id) => [
      ...(await locker.run((tx) => tx.lock(rowLock('moving', [id]))))[0],
      ...(await claimer.run((tx) => tx.claim({ table: 'moving', where: { id }, limit: 9 }))),
    ]
    expect(await find('abc')).toEqual([])
    await database.query("alter table moving modify id varchar(9); update moving set id = 'abc'")
    expect(await find('abc')).toHaveLength(2)
    await database.query("update moving set id = '0'; alter table moving modify id int")
    expect(await find('abc')).toEqual([])
  })
})
