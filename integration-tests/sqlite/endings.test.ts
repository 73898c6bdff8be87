import { createSqliteManager } from '#support/sqlite'
import { CommitUnknownError, RollbackOnlyError, rowLock, UnsupportedError } from 'txscope'
import { expect, test } from 'vitest'
import { eachLibrary, noteIds } from './each-library.js'

const add = (tx, id) => tx.query('insert into notes (id) values (?)', [id])
const ignore = () => {}

eachLibrary('a transaction that ends early', (database, libraryName) => {
  test.for([
    ['INSERT OR ROLLBACK', 'insert or rollback into notes (id) values (1)'],
    ['RAISE(ROLLBACK)', `insert into notes values (2, 'forbidden')`],
    ['a full database', `insert into files values (x'${'00'.repeat(200_000)}')`],
  ])('after %s is caught nothing autocommits, and the scope says that it was rolled back', async ([, sql]) => {
    await database.exec(`create trigger forbid before insert on notes when new.body = 'forbidden'
      begin select raise(rollback, 'no'); end; create table if not exists files (bytes)`)
    const txm = createSqliteManager(database, { handle: database.open('pragma max_page_count = 20') })
    let cause
    const scope = txm.run(async (tx) => {
      await add(tx, 1)
      await tx.savepoint((inner) => inner.query(sql)).catch((error) => (cause = error))
      await add(tx, 3).catch(ignore)
    })
    const error = await scope.then(ignore, (error) => error)
    expect(error).toBeInstanceOf(RollbackOnlyError)
    expect(error.cause).toBe(cause)
    expect(await noteIds(database)).toEqual([])
  })

  test.for([
    ['commit', [1]],
    ['/* sly */ END', [1]],
    ['rollback', []],
  ])("the user's own %s gives CommitUnknownError, and nothing autocommits", async ([sql, kept]) => {
    const scope = createSqliteManager(database).run(async (tx) => {
      await add(tx, 1)
      await tx.query(sql)
      await add(tx, 2).catch(ignore)
    })
    await expect(scope).rejects.toThrow(CommitUnknownError)
    expect(await noteIds(database)).toEqual(kept)
  })

  test.for([
    ['goes on writing', (tx) => add(tx, 2)],
    ['returns', ignore],
    ['throws', () => Promise.reject(new Error('no'))],
  ])('a COMMIT on the database object itself is noticed if the function %s', async ([, rest]) => {
    const handle = database.open()
    const scope = createSqliteManager(database, { handle }).run(async (tx) => {
      await add(tx, 1)
      handle.exec('commit')
      await rest(tx)
    })
    await expect(scope).rejects.toThrow(CommitUnknownError)
    expect(await noteIds(database)).toEqual([1])
  })

  test('closing the database under a scope is never taken for a commit, and later work fails without a hang', async () => {
    const handle = database.open()
    const txm = createSqliteManager(database, { handle })
    await expect(txm.run((tx) => add(tx, 1).then(() => handle.close()))).rejects.toThrow(CommitUnknownError)
    await expect(txm.run((tx) => add(tx, 2))).rejects.toThrow('not open')
    await expect(txm.pool.query('select 1')).rejects.toThrow('not open')
    expect(await noteIds(database)).toEqual([])
  })

  test.runIf(libraryName === 'node:sqlite')('a database that is closed and opened again goes on working', async () => {
    const handle = database.open()
    const txm = createSqliteManager(database, { handle })
    await txm.run((tx) => add(tx, 1))
    handle.close()
    handle.open()
    await txm.run((tx) => add(tx, 2))
    expect(await noteIds(database)).toEqual([1, 2])
  })

  test('a transaction that was begun on the database object is neither joined nor ended', async () => {
    const handle = database.open()
    const txm = createSqliteManager(database, { handle })
    handle.exec('begin; insert into notes (id) values (1)')
    await expect(txm.run((tx) => add(tx, 2))).rejects.toThrow(UnsupportedError)
    await expect(add(txm.pool, 3)).rejects.toThrow(UnsupportedError)
    handle.exec('commit')
    await txm.run((tx) => add(tx, 4))
    expect(await noteIds(database)).toEqual([1, 4])
  })

  test('a foreign key that the schema defers fails at COMMIT, and all is rolled back', async () => {
    await database.exec('create table replies (note references notes deferrable initially deferred)')
    const txm = createSqliteManager(database)
    let inserted = false
    const scope = txm.run(async (tx) => {
      await add(tx, 1)
      await tx.query('insert into replies values (9)')
      inserted = true
    })
    expect(txm.classify(await scope.catch((error) => error))).toBe('foreign-key-violation')
    await txm.run((tx) => add(tx, 2))
    expect([inserted, await noteIds(database), await database.query('select * from replies')]).toEqual([true, [2], []])
  })

  test('deferConstraints ends with a scope that touched no table', async () => {
    const txm = createSqliteManager(database)
    for (const readOnly of [true, false]) {
      await txm.run({ deferConstraints: true, readOnly }, (tx) => tx.query('select 1'))
      expect((await txm.pool.query('pragma defer_foreign_keys')).rows).toEqual([{ defer_foreign_keys: 0 }])
    }
  })

  test.runIf(libraryName.startsWith('better-sqlite3'))(
    'while an open iterator keeps ROLLBACK from running, nobody gets the turn',
    async () => {
      const handle = database.open()
      const txm = createSqliteManager(database, { handle })
      const thrown = new Error('mine')
      let iterator
      const scope = txm.run(async (tx) => {
        await add(tx, 1)
        iterator = handle.prepare('select * from notes').iterate()
        iterator.next()
        throw thrown
      })
      await expect(scope).rejects.toBe(thrown)
      const next = txm.run((tx) => add(tx, 2))
      setImmediate(() => iterator.return())
      await next
      expect(await noteIds(database)).toEqual([2])
    },
  )
})

eachLibrary('readOnly', (database) => {
  test.for(['delete from notes', 'create table more (id)', 'with x as (select 1) insert into notes (id) select 1'])(
    'refuses %s',
    async (sql) => {
      const txm = createSqliteManager(database)
      const error = await txm.run({ readOnly: true }, (tx) => tx.query(sql)).catch((error) => error)
      expect(txm.classify(error)).toBe('read-only')
    },
  )

  test('refuses a lock that is taken late', async () => {
    const scope = createSqliteManager(database).run({ readOnly: true }, (tx) => tx.lock(rowLock('notes', [1])))
    await expect(scope).rejects.toThrow(UnsupportedError)
  })

  test('leaves a database that was query_only as it was', async () => {
    const txm = createSqliteManager(database, { handle: database.open('pragma query_only = on') })
    await txm.run({ readOnly: true }, (tx) => tx.query('select * from notes'))
    expect(txm.classify(await add(txm.pool, 1).catch((error) => error))).toBe('read-only')
  })
})
