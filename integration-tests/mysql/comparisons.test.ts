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
    ['2024-01-01 10:00:00', '2024-01-01junk', 'junk', 0, true],
  ],
  ['datetime', "'2024-01-01', '2024-01-02'", ['2024-01-01 00:00:00', NEW_YEAR], ['2024-01-01 junk', 0]],
  ['time', "'01:00:00', '00:00:00'", ['01:00:00', '1:00'], ['junk', '', false]],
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
