import type { TestDatabase } from '#support/database'
import { latch } from '#support/latch'
import { createManager } from '#support/manager'
import { scopedDialect } from '@txscope/kysely'
import { CamelCasePlugin, Kysely, sql } from 'kysely'
import { beforeEach, describe, expect, test } from 'vitest'

/** The dialect on PostgreSQL, with whichever release `kysely` stands for in the calling file. */
export function describeDialect(database: TestDatabase, Migrator): void {
  beforeEach(() =>
    database.query(`
      drop schema public cascade; create schema public;
      create table notes (id int primary key, note_text text)`),
  )

  const notes = () => database.column('select id from notes order by id')
  const add = (db, id) => db.insertInto('notes').values({ id }).execute()

  function setUp({ max = 1, ...config } = {}) {
    const txm = createManager(database, { pool: { max } })
    return { txm, db: new Kysely({ dialect: scopedDialect(txm), ...config }) }
  }

  test("one instance autocommits outside a scope, and uses the scope's transaction inside", async () => {
    const { txm, db } = setUp()
    await add(db, 1)
    await txm.run(async (tx) => {
      await add(db, 2)
      expect((await tx.query('select from notes')).rowCount).toBe(2)
      tx.setRollbackOnly()
    })
    expect(await notes()).toEqual([1])
  })

  test('statements that are issued together share the flight of BEGIN', async () => {
    const relay = await database.relay()
    const txm = createManager(database, { pool: { connectionString: relay.url } })
    const db = new Kysely({ dialect: scopedDialect(txm) })
    await add(db, 1)
    relay.resetFlights()
    await txm.run(() => Promise.all([add(db, 2), add(db, 3)]))
    expect([relay.flights, await notes()]).toEqual([2, [1, 2, 3]])
  })

  test('destroy() leaves the pool open', async () => {
    const { txm, db } = setUp()
    await add(db, 1)
    await db.destroy()
    expect((await txm.pool.query('select from notes')).rowCount).toBe(1)
  })

  test('outside a scope connection() keeps one connection, and transaction() has the level that it asks for', async () => {
    const { db } = setUp({ max: 3 })
    const pid = async (db) => (await sql`select pg_backend_pid() as pid`.execute(db)).rows[0].pid
    const [first, other, second] = await db
      .connection()
      .execute(async (held) => [await pid(held), await pid(db), await pid(held)])
    expect([second, other === first]).toEqual([first, false])

    const modes = sql`select current_setting('transaction_isolation') as level, current_setting('transaction_read_only') as ro`
    const builder = db.transaction().setIsolationLevel('serializable').setAccessMode('read only')
    expect((await builder.execute((trx) => modes.execute(trx))).rows).toEqual([{ level: 'serializable', ro: 'on' }])
  })

  test('in a scope a transaction() that asks for a stronger level is refused', async () => {
    const { txm, db } = setUp()
    const run = txm.run(() =>
      db
        .transaction()
        .setIsolationLevel('serializable')
        .execute((trx) => add(trx, 1)),
    )
    await expect(run).rejects.toMatchObject({ name: 'PropagationError' })
  })

  test("when the connection dies in transaction(), the callback's own error comes out", async () => {
    const { db } = setUp()
    const own = new Error('own')
    const run = db.transaction().execute(async (trx) => {
      await sql`select pg_terminate_backend(pg_backend_pid()), pg_sleep(30)`.execute(trx).catch(() => {})
      throw own
    })
    await expect(run).rejects.toBe(own)
  })

  describe.each([
    ['outside a scope', (_txm, fn) => fn()],
    ['in a scope', (txm, fn) => txm.run(fn)],
  ])('%s', (_where, within) => {
    test("results, plugins and the log are as with Kysely's own dialect", async () => {
      const logged = []
      const { txm, db } = setUp({ plugins: [new CamelCasePlugin()], log: ({ query }) => logged.push(query.sql) })
      const results = await within(txm, async () => [
        await db
          .insertInto('notes')
          .values([{ id: 1 }, { id: 2 }])
          .executeTakeFirst(),
        await db.updateTable('notes').set({ noteText: 'a' }).executeTakeFirst(),
        await db.deleteFrom('notes').where('id', '=', 2).executeTakeFirst(),
        await db.selectFrom('notes').selectAll().execute(),
        (await db.introspection.getTables()).map(({ name }) => name),
      ])
      expect(results).toMatchObject([
        { numInsertedOrUpdatedRows: 2n },
        { numUpdatedRows: 2n },
        { numDeletedRows: 1n },
        [{ id: 1, noteText: 'a' }],
        ['notes'],
      ])
      expect(logged).toContain('select * from "notes"')
    })

    test('transaction() commits or rolls back by itself', async () => {
      const { txm, db } = setUp()
      await within(txm, async () => {
        await db.transaction().execute((trx) => add(trx, 1))
        const failing = db.transaction().execute((trx) => add(trx, 2).then(() => add(trx, 1)))
        await expect(failing).rejects.toMatchObject({ code: '23505' })
        await db.connection().execute((held) => held.transaction().execute((trx) => add(trx, 3)))
      })
      expect(await notes()).toEqual([1, 3])
    })

    test('transaction() does not report success after a swallowed error', async () => {
      const { txm, db } = setUp()
      await within(txm, async () => {
        const swallowing = db.transaction().execute((trx) => add(trx, 1).then(() => add(trx, 1).catch(() => {})))
        await expect(swallowing).rejects.toThrow(/aborted|rolled back/)
      })
      expect(await notes()).toEqual([])
    })

    test('startTransaction() has savepoints, whatever their names', async () => {
      const { txm, db } = setUp()
      await within(txm, async () => {
        const name = 'a "b"; c'
        const trx = await db.startTransaction().execute()
        await add(trx, 1)
        const marked = await trx.savepoint(name).execute()
        await add(marked, 2)
        await add(marked, 2).catch(() => {})
        await marked.rollbackToSavepoint(name).execute()
        await add(marked, 3)
        await marked.releaseSavepoint(name).execute()
        await trx.commit().execute()

        const undone = await db.startTransaction().execute()
        await add(undone, 4)
        await undone.rollback().execute()
      })
      expect(await notes()).toEqual([1, 3])
    })

    const series = (db, count) => db.selectNoFrom(sql`generate_series(1, ${count}::int)`.as('row_number'))

    test.each([0, 4, 5])('a stream gives all of %i rows, through the plugins', async (count) => {
      const { txm, db } = setUp({ plugins: [new CamelCasePlugin()] })
      const rows = await within(txm, () => collect(series(db, count).stream(2)))
      expect(rows).toEqual(Array.from({ length: count }, (_, index) => ({ rowNumber: index + 1 })))
    })

    test('a stream reads no further than its reader, and leaves no cursor when that stops', async () => {
      const { txm, db } = setUp()
      await database.query('create sequence reads')
      const open = await within(txm, async () => {
        for await (const _ of series(db, 1000)
          .select(sql`nextval('reads')`.as('n'))
          .stream(10))
          break
        return (await sql`select from pg_cursors where name <> ''`.execute(db)).rows
      })
      expect([open, await database.value('select last_value::int from reads')]).toEqual([[], 10])
    })

    test("a stream's error comes out as it is", async () => {
      const { txm, db } = setUp()
      const query = db.selectFrom(series(db, 9).as('s')).select(sql`1 / (5 - row_number)`.as('n'))
      await expect(within(txm, () => collect(query.stream(2)))).rejects.toMatchObject({ code: '22012' })
      await expect(within(txm, () => collect(query.stream(0)))).rejects.toThrow(/positive integer/)
    })

    test('a write can be streamed, also inside a WITH or a transaction()', async () => {
      const { txm, db } = setUp()
      const insert = (db, id) => db.insertInto('notes').values({ id }).returning('id')
      const rows = await within(txm, async () => [
        await collect(insert(db, 1).stream()),
        await collect(
          db
            .with('added', (db) => insert(db, 2))
            .selectFrom('added')
            .selectAll()
            .stream(),
        ),
        await db.transaction().execute((trx) => collect(trx.selectFrom('notes').select('id').forUpdate().stream())),
      ])
      expect(rows).toEqual([[{ id: 1 }], [{ id: 2 }], [{ id: 1 }, { id: 2 }]])
    })

    test('migrators that run at once apply each migration once', async () => {
      const { txm, db } = setUp({ max: 2 })
      await migrator(db, {}).migrateToLatest()
      const migrations = { first: { up: (db) => add(db, 1) }, second: { up: (db) => add(db, 2) } }
      const runs = await Promise.all([1, 2].map(() => within(txm, () => migrator(db, migrations).migrateToLatest())))
      expect(runs.map(({ error, results }) => error ?? results.length).sort()).toEqual([0, 2])
      expect(await notes()).toEqual([1, 2])
    })

    test('a migration that fails is undone', async () => {
      const { txm, db } = setUp()
      const migrations = { first: { up: (db) => add(db, 1).then(() => add(db, 1)) } }
      const { error } = await within(txm, () => migrator(db, migrations).migrateToLatest())
      expect([error.code, await notes()]).toEqual(['23505', []])
    })
  })

  test('in a scope other statements and streams run between the chunks of a stream, on one connection', async () => {
    const { txm, db } = setUp()
    const ids = db.selectFrom('notes').select('id').orderBy('id')
    await txm.run(async () => {
      await Promise.all([1, 2, 3].map((id) => add(db, id)))
      for await (const { id } of ids.stream(1)) await add(db, id * 10 + (await collect(ids.stream(2))).length)
    })
    expect(await notes()).toEqual([1, 2, 3, 13, 24, 35])
  })

  test('a stream that is left open does not hold up its scope, and fails when it is read on', async () => {
    const { txm, db } = setUp()
    const stream = db.selectFrom('notes').select('id').stream(1)
    await txm.run(async () => {
      await Promise.all([add(db, 1), add(db, 2)])
      await stream.next()
    })
    await expect(stream.next()).rejects.toMatchObject({ name: 'TransactionClosedError' })
    expect(await notes()).toEqual([1, 2])
  })

  test('a migrator in a scope keeps others out until the scope ends, and is undone with it', async () => {
    const { txm, db } = setUp({ max: 2 })
    await migrator(db, {}).migrateToLatest()
    const migrations = { first: { up: (db) => db.schema.createTable('made').addColumn('id', 'integer').execute() } }
    const migrated = latch()
    const outside = migrated.opened.then(() => migrator(db, migrations).migrateToLatest())
    await txm.run(async (tx) => {
      await migrator(db, migrations).migrateToLatest()
      migrated.open()
      await database.untilBlocked()
      tx.setRollbackOnly()
    })
    expect(await outside).toMatchObject({ results: [{ migrationName: 'first', status: 'Success' }] })
  })

  function migrator(db, migrations) {
    return new Migrator({ db, provider: { getMigrations: async () => migrations } })
  }
}

export async function collect(stream) {
  const rows = []
  for await (const row of stream) rows.push(row)
  return rows
}
