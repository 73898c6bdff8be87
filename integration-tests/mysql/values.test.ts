import mysql from 'mysql2'
import { InvalidOptionsError, LimitExceededError, rowLock } from 'txscope'
import { beforeAll, beforeEach, describe, expect, test } from 'vitest'
import { mariadb, useMariadb } from '#support/mariadb'
import { createMariadbManager } from '#support/mariadb-manager'

const database = await useMariadb()
const TEXTS = ["\\'; delete from notes; -- ", "o'neil", 'back\\', '"', '?', '??', ':name', 'nul\0\n\x1a', '💸']

function managerUnder(sqlMode, options = {}) {
  const pool = database.pool({ multipleStatements: true, ...options })
  pool.pool.on('connection', (connection) => connection.query(`set sql_mode = '${sqlMode}'`))
  return createMariadbManager(database, { pool })
}

describe.skipIf(mariadb.missing)(mariadb.title('values on MySQL'), () => {
  beforeAll(async () => {
    await database.query(`
      create table notes (name varchar(60) collate utf8mb4_bin primary key, body text, version int default 1);
      create table \`a?b\\\` (\`c'?\` varchar(60) primary key, \`"\` int, version int default 1)`)
    await createMariadbManager(database).migrate()
  })
  beforeEach(() => database.query('delete from notes; delete from `a?b\\`'))

  describe.each(['', 'NO_BACKSLASH_ESCAPES', 'ANSI_QUOTES', 'ANSI,NO_BACKSLASH_ESCAPES,TRADITIONAL'])(
    'sql_mode %j',
    (mode) => {
      test('text stays data in statements, locks, versions, claims, settings and keys', async () => {
        const txm = managerUnder(mode, { namedPlaceholders: true })
        for (const text of TEXTS) {
          const settings = { 'app.text': text.replace('\0', '') }
          const idempotencyKey = { key: settings['app.text'], namespace: mode }
          const result = await txm.run({ settings, idempotencyKey }, async (tx) => {
            await tx.query('insert into notes (name) values (?)', [text])
            const [[locked]] = await tx.lock(rowLock('notes', [text], { key: 'name' }))
            const updated = await tx.updateVersioned({
              table: 'notes',
              where: { name: text },
              version: 1,
              set: { body: text },
            })
            const [claimed] = await tx.claim({ table: 'notes', where: { name: text }, limit: 5 })
            const [[{ pooled }]] = await txm.pool.query('select :text as pooled', { text })
            const [[{ inline }]] = await txm.pool.query(`select ${txm.pool.escape(text)} as inline`, [])
            expect((await tx.query('select @app.text as text')).rows).toEqual([{ text: settings['app.text'] }])
            return [locked.name, updated.body, claimed.name, pooled, inline]
          })
          expect(result).toEqual(Array(5).fill(text))
          expect(await txm.run({ idempotencyKey }, () => 'ran again')).toEqual(result)
        }
        expect(await database.column('select body from notes')).toEqual(expect.arrayContaining(TEXTS))
      })

      test('names with quotes, backslashes and question marks stay names', async () => {
        await database.query("insert into `a?b\\` (`c'?`) values ('`')")
        await managerUnder(mode).run({ locks: [rowLock('a?b\\', ['`'], { key: "c'?" })] }, async (tx) => {
          expect(tx.locked[0]).toHaveLength(1)
          await tx.updateVersioned({ table: 'a?b\\', where: { "c'?": '`' }, version: 1, set: { '"': 5 } })
        })
        expect(await database.column('select `"` from `a?b\\`')).toEqual([5])
      })
    },
  )

  test.each([
    [{ version: 9 }, '{"version":9}'],
    [['a', 'b'], '["a","b"]'],
    [{}, '{}'],
    [{ x: 1, toSqlString: () => 'name' }, '{"x":1}'],
    [Object.assign(new Set(['a']), { toJSON: () => ['a'] }), '["a"]'],
    [{ toJSON: () => '1.50' }, '1.50'],
    [Buffer.from('bytes'), 'bytes'],
    [9007199254740993n, '9007199254740993'],
  ])('%o is one value', async (body, stored) => {
    await database.query("insert into notes (name) values ('n')")
    await createMariadbManager(database).run((tx) =>
      tx.updateVersioned({ table: 'notes', where: { name: 'n' }, version: 1, set: { body } }),
    )
    expect(await database.query('select body, version from notes')).toEqual([{ body: stored, version: 2 }])
  })

  test('an object or a list in a condition matches no more than its text', async () => {
    await database.query("insert into notes (name) values ('n')")
    await createMariadbManager(database).run(async (tx) => {
      for (const value of [{ name: 1 }, [0]]) {
        expect((await tx.query('select * from notes where name = ?', [value])).rows).toEqual([])
      }
    })
  })

  test.each([NaN, Infinity, new Date(NaN), Symbol('s'), () => 1])('%o is refused', async (value) => {
    const run = createMariadbManager(database).run((tx) => tx.query('select ?', [value]))
    await expect(run).rejects.toThrow(InvalidOptionsError)
  })

  test.each([
    ['a Set', new Set(['a']), /type Set/],
    ['a Map', new Map([['a', 1]]), /type Map/],
    ['a promise', Promise.resolve('a'), /type Promise/],
    ['mysql.raw()', mysql.raw('now()'), /mysql\.raw\(\)/],
  ])('%s is refused, and not stored as {}', async (_name, body, cause) => {
    await database.query("insert into notes (name, body) values ('n', 'before')")
    const txm = createMariadbManager(database)
    const runs = [
      () => txm.run((tx) => tx.query('update notes set body = ?', [body])),
      () => txm.run((tx) => tx.bufferWrite('update notes set body = ?', [body])),
      () => txm.run((tx) => tx.updateVersioned({ table: 'notes', where: { name: 'n' }, version: 1, set: { body } })),
    ]
    for (const run of runs) {
      const failure = run()
      await expect(failure).rejects.toThrow(InvalidOptionsError)
      await expect(failure).rejects.toThrow(cause)
    }
    expect(await database.column('select body from notes')).toEqual(['before'])
  })

  test('a statement that the server would hang up on is refused, and the scope can go on', async () => {
    const limit = await database.value('select @@max_allowed_packet')
    await createMariadbManager(database).run(async (tx) => {
      await tx.query("insert into notes (name) values ('kept')")
      await expect(tx.query('select ?', ['x'.repeat(limit)])).rejects.toThrow(LimitExceededError)
    })
    expect(await database.column('select name from notes')).toEqual(['kept'])
  })

  test('a value that is too large is refused before it is written out', async () => {
    // In hexadecimal it would be longer than a string can be.
    const run = createMariadbManager(database).run((tx) => tx.query('select ?', [Buffer.allocUnsafe(2 ** 29)]))
    await expect(run).rejects.toThrow(LimitExceededError)
  })

  test("the pool's way of decoding applies to the user's rows, and does not confuse the driver", async () => {
    await database.query("insert into notes (name) values ('n')")
    const typeCast = (field) => `<${field.string()}>`.replace(/^<([01-]+)>$/, '$1')
    const txm = managerUnder('', { rowsAsArray: true, nestTables: true, typeCast })
    const run = () =>
      txm.run({ idempotencyKey: 'cast', locks: [rowLock('notes', ['n'], { key: 'name' })] }, (tx) => tx.locked)
    expect(await run()).toEqual([[{ name: '<n>', body: '<null>', version: '1' }]])
    expect(await run()).toEqual([[{ name: '<n>', body: '<null>', version: '1' }]])
  })
})
