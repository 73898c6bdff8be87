import { createSqliteManager } from '#support/sqlite'
import { idempotencySql, sqliteDriver } from '@txscope/sqlite'
import { InvalidOptionsError, rowLock, UnsupportedError } from 'txscope'
import { engineOf } from 'txscope/driver'
import { expect, test } from 'vitest'
import { eachLibrary, noteIds } from './each-library.js'

test.for([undefined, null, 'app.db', {}, { prepare() {}, exec() {} }])(
  'sqliteDriver(%o) says what it takes',
  (value) => {
    expect(() => sqliteDriver(value)).toThrow(/better-sqlite3 Database, or a DatabaseSync/)
  },
)

eachLibrary('statements', (database) => {
  test('a result counts the rows of its own statement, and of no trigger or earlier write', async () => {
    await database.exec(`create table log (id); create trigger log after insert on notes
      begin insert into log values (1), (2), (3); end`)
    const { router } = engineOf(createSqliteManager(database))
    const send = (sql) => router.execute({ sql })
    expect(await send('insert into notes (id) values (7), (8)')).toEqual({
      rows: [],
      rowCount: 2,
      native: { changes: 2, lastInsertRowid: 8 },
    })
    expect(await send('drop table log')).toMatchObject({ rowCount: 0, native: { changes: 0 } })
    expect(await send('select id from notes')).toMatchObject({ rowCount: 2, native: { changes: 0 } })
    expect(await send('delete from notes where id = 7 returning id')).toMatchObject({
      rows: [{ id: 7 }],
      native: { changes: 1 },
    })
  })

  test('rows have every column straight after another process has added one', async () => {
    const { pool } = createSqliteManager(database)
    await pool.query('insert into notes (id) values (1)')
    await database.exec('alter table notes add version default 1')
    expect((await pool.query('select * from notes')).rows).toEqual([{ id: 1, body: null, version: 1 }])
  })

  test('a rowid that no number can hold comes as a bigint', async () => {
    const { pool } = createSqliteManager(database)
    const { lastInsertRowid } = await pool.query('insert into notes (id) values (?)', [2n ** 60n + 1n])
    expect(lastInsertRowid).toBe(2n ** 60n + 1n)
  })

  test('an adapter can have columns with their declared types, and exact values in arrays', async () => {
    await database.exec('insert into notes values (9007199254740993, 1.5)')
    const { router } = engineOf(createSqliteManager(database))
    const { native } = await router.execute({ sql: 'select id, body + 1 as id from notes', native: { raw: true } })
    expect(native).toMatchObject({
      columns: [
        { name: 'id', type: 'INTEGER' },
        { name: 'id', type: null },
      ],
      values: [[9007199254740993n, 2.5]],
    })
  })

  test('booleans, undefined, bytes and named parameters are bound', async () => {
    const { pool } = createSqliteManager(database)
    const { rows } = await pool.query('select ? a, ? b, ? c, hex(?) d', [true, false, undefined, new Uint8Array([10])])
    expect(rows).toEqual([{ a: 1, b: 0, c: null, d: '0A' }])
    expect((await pool.query('select :x a', [{ x: 'named' }])).rows).toEqual([{ a: 'named' }])
  })

  test.for([[new Date()], [[1]], [new Map()]])('%o is refused, never stored as NULL', async ([value]) => {
    const { pool } = createSqliteManager(database)
    await expect(pool.query('insert into notes (body) values (?)', [value])).rejects.toThrow(InvalidOptionsError)
    expect(await noteIds(database)).toEqual([])
  })

  test('several statements in one text are refused, never cut short', async () => {
    const { pool } = createSqliteManager(database)
    await expect(pool.query('insert into notes (id) values (1); delete from notes')).rejects.toThrow(/one statement/)
    await pool.query(`insert into notes values (2, ';'); -- a comment is no statement`)
    expect(await noteIds(database)).toEqual([2])
  })

  test('BEGIN through the pool is refused, since the next query would not be in it', async () => {
    await expect(createSqliteManager(database).pool.query(' BEGIN immediate')).rejects.toThrow(UnsupportedError)
  })

  test("a busy timeout that is set through the pool is the database's from then on", async () => {
    const handle = database.connect()
    handle.exec('pragma busy_timeout = 77')
    const txm = createSqliteManager(database, { handle })
    await txm.pool.query('PRAGMA busy_timeout = 123')
    await txm.run((tx) => tx.query('select 1'))
    expect((await txm.pool.query('pragma busy_timeout')).rows).toEqual([{ timeout: 123 }])
  })

  test("a row lock compares by the column's type and collation, also in a table without rowids", async () => {
    await database.exec(`create table tags (name text collate nocase primary key) without rowid;
      insert into tags values ('Red'), ('7'), ('blue')`)
    const txm = createSqliteManager(database)
    const [tags] = await txm.run((tx) => tx.lock(rowLock('main.tags', [7, 'RED', 'red', '7'], { key: 'name' })))
    expect(tags).toEqual([{ name: '7' }, { name: 'Red' }])
  })

  test('idempotencySql, run twice by hand, does what migrate() does', async () => {
    for (const sql of [...idempotencySql, ...idempotencySql]) await database.exec(sql)
    const txm = createSqliteManager(database)
    expect(await txm.run({ idempotencyKey: 'k' }, () => 'first')).toBe('first')
    expect(await txm.run({ idempotencyKey: 'k' }, () => 'second')).toBe('first')
  })
})
