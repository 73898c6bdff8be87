import { latch } from '#support/latch'
import { mariadb, useMariadb } from '#support/mariadb'
import { createMariadbManager } from '#support/mariadb-manager'
import { betterSqlite, createSqliteManager, useSqlite } from '#support/sqlite'
import { scopedDialect, updateVersioned } from '@txscope/kysely'
import { Kysely } from 'kysely'
import { beforeEach, describe, expect, test } from 'vitest'
import { collect } from './describe-dialect.js'

/** What differs on MariaDB and SQLite, with whichever release `kysely` stands for in the calling file. */
export async function describeOtherDatabases(Migrator): Promise<void> {
  const migrator = (db) => {
    const migrations = { first: { up: (db) => add(db, 1) } }
    return new Migrator({ db, provider: { getMigrations: async () => migrations } })
  }

  function describeCommon(database, createManager, serial) {
    beforeEach(async () => {
      for (const table of ['notes', 'kysely_migration']) await database.query(`drop table if exists ${table}`)
      await database.query(`create table notes (id ${serial}, body text, version int default 1)`)
    })

    const notes = () => database.column('select id from notes order by id')
    const setUp = () => {
      const txm = createManager(database)
      return { txm, db: new Kysely({ dialect: scopedDialect(txm) }) }
    }

    test('results, streams and helpers work in a scope', async () => {
      const { txm, db } = setUp()
      const results = await txm.run(async () => [
        await db.insertInto('notes').values({ body: 'a' }).executeTakeFirst(),
        await db.insertInto('notes').values({ body: 'b' }).executeTakeFirst(),
        await db.updateTable('notes').set({ body: 'b' }).executeTakeFirst(),
        await db.deleteFrom('notes').where('id', '=', 9).executeTakeFirst(),
        await updateVersioned(db, { table: 'notes', where: { id: 1 }, version: 1, set: { body: 'c' } }),
        await collect(db.selectFrom('notes').select('body').orderBy('id').stream(1)),
      ])
      expect(results).toMatchObject([
        { insertId: 1n, numInsertedOrUpdatedRows: 1n },
        { insertId: 2n },
        { numUpdatedRows: 2n },
        { numDeletedRows: 0n },
        { body: 'c', version: 2 },
        [{ body: 'c' }, { body: 'b' }],
      ])
    })

    test("Kysely's own transactions and savepoints work in and outside a scope", async () => {
      const { txm, db } = setUp()
      const write = async (id) => {
        const trx = await db.startTransaction().setIsolationLevel('serializable').execute()
        await add(trx, id)
        const marked = await trx.savepoint('a`"b').execute()
        await add(marked, id + 10)
        await marked.rollbackToSavepoint('a`"b').execute()
        await trx.commit().execute()
      }
      await write(1)
      await txm.run({ isolation: 'serializable' }, () => write(2))
      expect(await notes()).toEqual([1, 2])
    })

    test('a statement that waits outside a scope does not hold up that scope', async () => {
      const { txm, db } = setUp()
      const written = latch()
      const outside = written.opened.then(() =>
        db.updateTable('notes').set({ body: 'x' }).where('id', '=', 1).execute(),
      )
      await txm.run(async () => {
        await add(db, 1)
        written.open()
        await new Promise(setImmediate)
        await add(db, 2)
      })
      await outside
      expect(await notes()).toEqual([1, 2])
    })

    test('migrators that run at once apply each migration once', async () => {
      const { db } = setUp()
      const runs = await Promise.all([migrator(db).migrateToLatest(), migrator(db).migrateToLatest()])
      expect(runs.map(({ error, results }) => error ?? results.length).sort()).toEqual([0, 1])
    })

    return setUp
  }

  const server = await useMariadb()
  describe.skipIf(mariadb.missing)(mariadb.title('on MariaDB'), () => {
    const setUp = describeCommon(server, createMariadbManager, 'int auto_increment primary key')

    test('the migrator is refused in a scope', async () => {
      const { txm, db } = setUp()
      await migrator(db).migrateDown()
      const { error } = await txm.run(() => migrator(db).migrateToLatest())
      expect(error).toMatchObject({ name: 'UnsupportedError' })
    })
  })

  describe.skipIf(betterSqlite.missing)(betterSqlite.title('on SQLite'), () => {
    const database = useSqlite()
    const setUp = describeCommon(database, createSqliteManager, 'integer primary key')

    test('a migrator in a scope is undone with it', async () => {
      const { txm, db } = setUp()
      await txm.run(async (tx) => {
        expect(await migrator(db).migrateToLatest()).toMatchObject({ results: [{ status: 'Success' }] })
        tx.setRollbackOnly()
      })
      expect(await database.column('select id from notes')).toEqual([])
    })
  })
}

function add(db, id) {
  return db.insertInto('notes').values({ id }).execute()
}
