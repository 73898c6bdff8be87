import { createSqliteManager, sqliteLibraries, useSqlite } from '#support/sqlite'
import { rowLock } from 'txscope'
import { beforeEach, describe, expect, onTestFinished, test } from 'vitest'

/** Each library ignores the other's options. */
const SET_UPS = [
  ['big integers', { readBigInts: true, allowBareNamedParameters: false, verbose: () => {} }, ''],
  ['rows as arrays', { returnArrays: true, allowUnknownNamedParameters: true }, ''],
  ['full column names', {}, 'pragma full_column_names = on'],
  ['long column names', {}, 'pragma full_column_names = on; pragma short_column_names = off'],
  ['counted changes', {}, 'pragma count_changes = on'],
] as const

for (const library of sqliteLibraries) {
  describe.skipIf(library.missing)(library.title('a database object'), () => {
    const database = useSqlite({ library })

    beforeEach(() =>
      database.exec(`
        drop table if exists accounts; drop table if exists txscope_formats; drop table if exists txscope_idempotency_keys;
        create table accounts (id integer primary key, version integer not null default 1);
        insert into accounts (id) values (1), (2), (3)`),
    )

    describe.each(SET_UPS)('with %s', (_title, options, pragmas) => {
      const hasBigInts = 'readBigInts' in options
      const integer = hasBigInts ? BigInt : Number
      const account = (id: number, version = 1) => ({ id: integer(id), version: integer(version) })

      function open() {
        const Database = database.connect().constructor
        const handle = new Database(database.path, options)
        onTestFinished(() => void handle.close())
        handle.defaultSafeIntegers?.(hasBigInts)
        handle.exec(`pragma synchronous = off; ${pragmas}`)
        return { handle, txm: createSqliteManager(database, { handle }) }
      }

      test('migrates twice, replays a key, and counts a purge', async () => {
        const { txm } = open()
        await txm.migrate()
        await txm.migrate()
        for (const key of ['a', 'b']) await txm.run({ name: 'greet', idempotencyKey: key }, () => 'Zoë')
        expect(await txm.run({ name: 'greet', idempotencyKey: 'a' }, () => 'again')).toBe('Zoë')
        expect(await txm.purgeKeys({ olderThanMs: 60_000 })).toBe(0)
        expect(await txm.purgeKeys({ olderThanMs: 0 })).toBe(2)
      })

      test('gives locked, claimed and versioned rows by name', async () => {
        const { txm } = open()
        const row = { table: 'accounts', where: { id: 1 } }
        await txm.run(async (tx) => {
          expect(await tx.lock(rowLock('accounts', [3, 1], { required: true }))).toEqual([[account(3), account(1)]])
          expect(await tx.claim({ ...row, limit: 1 })).toEqual([account(1)])
          expect(await tx.modifyVersioned(row, () => ({ id: 1 }))).toEqual(account(1, 2))
        })
        const stale = txm.run({ retry: false }, (tx) => tx.deleteVersioned({ ...row, version: 1 }))
        await expect(stale).rejects.toMatchObject({ name: 'VersionConflictError', actual: integer(2) })
      })

      test("counts what a write changed, and leaves the user's rows as the database object gives them", async () => {
        const { txm, handle } = open()
        const select = 'select * from accounts'
        const direct = handle.prepare(select).all()
        await txm.run({ locks: [rowLock('accounts', [1])] }, async (tx) => {
          expect((await tx.query(select)).rows).toEqual(direct)
          expect((await tx.query('update accounts set version = 2 where id = 9')).rowCount).toBe(0)
          const inserted = await txm.pool.query('insert into accounts (id) values (7), (8)')
          expect(inserted).toMatchObject({ rowCount: 2, lastInsertRowid: 8 })
        })
      })
    })
  })
}
