import { createSqliteManager } from '#support/sqlite'
import { claim, rowLock, scopedDialect, updateVersioned } from '@txscope/kysely'
import { Kysely, Migrator } from 'kysely'
import { VersionConflictError } from 'txscope'
import { expect, test } from 'vitest'
import { eachLibrary, noteIds } from './each-library.js'

eachLibrary('Kysely', (database) => {
  function setUp() {
    const txm = createSqliteManager(database)
    const db = new Kysely({ dialect: scopedDialect(txm) })
    return { txm, db, add: (id, on = db) => on.insertInto('notes').values({ id }).execute() }
  }
  const fail = () => Promise.reject(new Error('no'))

  test('its statements commit and roll back with the scope, and autocommit outside', async () => {
    const { txm, add } = setUp()
    await Promise.allSettled([txm.run(() => add(1)), txm.run(() => add(2).then(fail)), add(3)])
    expect(await noteIds(database)).toEqual([1, 3])
  })

  test('it gets insert ids, counts and returned rows', async () => {
    const { db, add } = setUp()
    expect(await add(7)).toMatchObject([{ insertId: 7n, numInsertedOrUpdatedRows: 1n }])
    expect(await db.updateTable('notes').set({ body: true }).executeTakeFirst()).toMatchObject({ numUpdatedRows: 1n })
    expect(await db.deleteFrom('notes').returningAll().execute()).toEqual([{ id: 7, body: 1 }])
  })

  test('its own transaction is a savepoint in a scope, and takes its turn outside', async () => {
    const { txm, db, add } = setUp()
    const undone = (id) => db.transaction().execute((trx) => add(id, trx).then(fail))
    await Promise.allSettled([
      undone(1),
      txm.run(async () => {
        await add(2)
        await undone(3).catch(() => {})
      }),
      db.transaction().execute((trx) => add(4, trx)),
    ])
    expect(await noteIds(database)).toEqual([2, 4])
  })

  test('it streams in a scope that also writes', async () => {
    const { txm, db, add } = setUp()
    await database.exec('insert into notes (id) values (1), (2), (3)')
    await txm.run(async () => {
      for await (const { id } of db.selectFrom('notes').select('id').stream(2)) await add(id + 10)
    })
    expect(await noteIds(database)).toEqual([1, 2, 3, 11, 12, 13])
  })

  test('its lock, claim and version helpers work', async () => {
    const { txm, db } = setUp()
    await database.exec('alter table notes add version default 1; insert into notes (id) values (1), (2)')
    await txm.run({ locks: [rowLock(db, 'notes', [2, 1])] }, async (tx) => {
      expect(tx.locked[0].map(({ id }) => id)).toEqual([2, 1])
      expect(await claim(db, { table: 'notes', orderBy: { id: 'desc' }, limit: 1 })).toMatchObject([{ id: 2 }])
    })
    const save = () =>
      txm.run(() => updateVersioned(db, { table: 'notes', where: { id: 1 }, version: 1, set: { body: 'a' } }))
    expect(await save()).toEqual({ id: 1, body: 'a', version: 2 })
    await expect(save()).rejects.toThrow(VersionConflictError)
  })

  test('two migrators at once run a migration once', async () => {
    const { db } = setUp()
    const up = (db) => db.insertInto('notes').values({ body: 'migrated' }).execute()
    const migrate = () =>
      new Migrator({ db, provider: { getMigrations: async () => ({ one: { up } }) } }).migrateToLatest()
    const results = await Promise.all([migrate(), migrate()])
    expect(results.map(({ error }) => error)).toEqual([undefined, undefined])
    expect(await noteIds(database)).toEqual([1])
  })
})
