import { rollbackAfter } from '@txscope/testing'
import Cursor from 'pg-cursor'
import QueryStream from 'pg-query-stream'
import { engineOf, SqlReader } from 'txscope/driver'
import { beforeAll, beforeEach, describe, expect, test } from 'vitest'
import { createManager } from '#support/manager'
import { createSqliteManager } from '#support/sqlite'
import { useTargets, withConnection } from './targets.js'

const { postgres, mysql, sqlites } = await useTargets()

const errorOf = (work) =>
  work.then(
    () => expect.unreachable(),
    (error) => error,
  )

/** `execute` sends a statement of the current scope through the driver's `readOnly`. */
function readOnlyOn(txm) {
  const { driver, router } = engineOf(txm)
  const execute = (statement) => driver.operations(driver.dialect).readOnly(statement, (each) => router.execute(each))
  return { execute, query: (sql, params) => execute({ sql, params }) }
}

function describeReadOnly(target, more) {
  const { database } = target
  const committed = () => database.column('select id from notes order by id')

  describe.skipIf(target.missing)(target.title, () => {
    beforeAll(() => database.query('create table notes (id int primary key)'))
    beforeEach(() => database.query('delete from notes'))

    describe.each(['by itself', 'under rollbackAfter'])('%s', (how) => {
      /** Runs `work` in a scope, and resolves to the notes that the scope left. */
      async function notesAfter(work, txm = target.manager()) {
        const note = (id) => txm.pool.query(`insert into notes values (${id})`)
        const run = () => txm.run((tx) => work({ txm, tx, note, ...readOnlyOn(txm) }))
        if (how === 'by itself') return run().then(committed)
        const { rows } = await rollbackAfter(txm, () =>
          run().then(() => txm.pool.query('select id from notes order by id')),
        )
        expect(await committed()).toEqual([])
        return rows.map(({ id }) => id)
      }

      test('a statement reads, and others write before, beside and after it', async () => {
        const notes = await notesAfter(async ({ note, query }) => {
          const [, { rows }] = await Promise.all([note(1), query('select id from notes'), note(2)])
          expect(rows).toEqual([{ id: 1 }])
          await note(3)
        })
        expect(notes).toEqual([1, 2, 3])
      })

      test('a write fails with its own error, and after a savepoint the scope writes again', async () => {
        const notes = await notesAfter(async ({ txm, tx, note, query }) => {
          for (const sql of ['insert into notes values (1)', 'create table made (id int)']) {
            expect(txm.classify(await errorOf(tx.savepoint(() => query(sql))))).toBe('read-only')
          }
          await note(2)
        })
        expect(notes).toEqual([2])
      })

      test("the user's own savepoints work, and going back to one ends a failure", async () => {
        const notes = await notesAfter(async ({ note, query }) => {
          await query('/* mine */ savepoint mine')
          await note(1)
          await errorOf(query('insert into notes values (2)'))
          await errorOf(query('insert into notes values (2)'))
          await query('rollback to mine')
          await query('release mine')
          await note(3)
        })
        expect(notes).toEqual([3])
      })

      more({ notesAfter, isAlone: how === 'by itself' })
    })
  })
}

describeReadOnly(postgres, ({ notesAfter, isAlone }) => {
  /** A client of the scoped pool whose statements all go through `readOnly`. */
  function readOnlyPool(txm) {
    const { driver, router } = engineOf(txm)
    return driver.createPool({ execute: readOnlyOn(txm).execute, scope: () => router.scope() })
  }

  test('a text of several statements gives all its results, and none of them can write', async () => {
    const notes = await notesAfter(async ({ txm, tx, note, query }) => {
      expect((await query('select 1 as a; select 2 as b')).native.map(({ rows }) => rows)).toEqual([
        [{ a: 1 }],
        [{ b: 2 }],
      ])
      const write = tx.savepoint(() => query('select 1; insert into notes values (1)'))
      expect(txm.classify(await errorOf(write))).toBe('read-only')
      await note(2)
    })
    expect(notes).toEqual([2])
  })

  test('a cursor and a stream read, to their end or not, and cannot write', async () => {
    const notes = await notesAfter(async ({ txm, tx, note }) => {
      const pool = readOnlyPool(txm)
      const cursor = pool.query(new Cursor('select generate_series(1, 10) as n'))
      expect(await cursor.read(1)).toEqual([{ n: 1 }])
      await cursor.close()
      await note(1)
      expect(await pool.query(new QueryStream('select id from notes')).toArray()).toEqual([{ id: 1 }])
      const write = tx.savepoint(() => pool.query(new Cursor('insert into notes values (2) returning id')).read(1))
      expect(txm.classify(await errorOf(write))).toBe('read-only')
      await note(3)
    })
    expect(notes).toEqual([1, 3])
  })

  test('a statement that cannot be sent leaves the scope able to write', async () => {
    const unsendable = {
      toPostgres() {
        throw new Error('It has no text.')
      },
    }
    const notes = await notesAfter(async ({ note, query }) => {
      await expect(query('select $1::text', [unsendable])).rejects.toThrow('It has no text.')
      await note(1)
    })
    expect(notes).toEqual([1])
  })

  test.runIf(isAlone)('a statement takes one round trip', async () => {
    const relay = await postgres.database.relay()
    const txm = createManager(postgres.database, { pool: { connectionString: relay.url } })
    await notesAfter(async ({ note, query }) => {
      await note(1)
      const before = relay.flights
      await query('/* tagged */ select $1::int', [1])
      expect(relay.flights - before).toBe(1)
    }, txm)
  })
})

for (const sqlite of sqlites) {
  describeReadOnly(sqlite, ({ notesAfter, isAlone }) => {
    test("an adapter's way of decoding is kept", () =>
      notesAfter(async ({ execute }) => {
        expect((await execute({ sql: 'select 7', native: { raw: true } })).native.values).toEqual([[7n]])
      }))

    test('a statement that sets the pragma itself changes nothing', async () => {
      const notes = await notesAfter(({ note, query }) => query('pragma query_only = on').then(() => note(1)))
      expect(notes).toEqual([1])
    })

    test.runIf(isAlone)('a database that could not write before cannot afterwards', async () => {
      const txm = createSqliteManager(sqlite.database, { handle: sqlite.database.open('pragma query_only = on') })
      await txm.run({ readOnly: true }, async (tx) => {
        await readOnlyOn(txm).query('pragma query_only = off')
        expect(txm.classify(await errorOf(tx.query('insert into notes values (1)')))).toBe('read-only')
      })
    })
  })
}

describe.skipIf(mysql.missing)(mysql.title, () => {
  const { database } = mysql
  beforeAll(() =>
    database.query(
      'create table notes (id int primary key, merge int, `update` int, begin int, truncate int, event int)',
    ),
  )

  const reads = [
    'select * from notes for update',
    '(select * from notes for update) union (select * from notes)',
    "select replace('a', 'b', 'c'), insert('a', 1, 1, 'b'), truncate(1.5, 0)",
    "with n as (select (replace('a', 'b', 'c')) r) select (insert(r, 1, 1, 'b')) from n",
    'with n as (select * from notes) select (merge), count(*) merge from n group by 1',
    'with n as (select * from notes) select (`update`), (n.update), (truncate), @delete from n',
    "select 'a; delete from notes' -- ; delete from notes",
    'select 1 /*!999999 ; delete from notes */',
    'explain update notes set merge = 1',
    'explain with n as (select 1) select * from n',
    'show create table notes',
    "set @a = (select replace('a', 'b', 'c'))",
    "prepare s from 'select 1'; drop prepare s",
  ]
  const writes = [
    'insert notes (id) values (2)',
    '# a\nREPLACE into notes (id) values (2)',
    'update (notes) set merge = 1',
    'delete`notes`from notes',
    '/*! delete from notes */',
    '/*!50000 update */ notes set merge = 1',
    '/*!999999 select */ delete from notes',
    'select begin, event from notes; delete from notes',
    "select '\\''; delete from notes",
    'truncate notes',
  ]
  const onMariadb = {
    reads: [
      'set statement max_statement_time = 9 for select * from notes for update nowait',
      'analyze select * from notes for update nowait',
      "begin not atomic select case when 1 then replace('a', 'b', 'c') else merge end from notes for update; end",
      'select 1 /*!80000 ; delete from notes */',
    ],
    writes: [
      '/*M! delete from notes */',
      'set statement max_statement_time = 9 for delete from notes',
      'analyze format = json delete from notes',
      'begin not atomic select 1 as begin; delete from notes; end',
      'begin not atomic begin select 1; end; end; delete from notes',
      "begin not atomic declare exit handler for sqlexception delete from notes; signal sqlstate '45000'; end",
      'if 0 then select 1; else delete from notes; end if',
      'for i in 1..1 do truncate notes; end for',
    ],
  }
  const onMysql = {
    reads: ['select 1 /*M! ; delete from notes */', 'explain with n as (select 1 a) update notes, n set merge = a'],
    writes: ['with n as (select 1 a) update notes, n set merge = a', 'with n as (select 1) delete from notes'],
  }

  test('the reader takes for a write what changes a table, and nothing else', async () => {
    const own = (await database.isMariadb()) ? onMariadb : onMysql
    await withConnection(mysql.manager(), async (connection, dialect) => {
      expect(dialect.readOnly).toBeUndefined()
      for (const sql of [...reads, ...own.reads, ...writes, ...own.writes]) {
        await database.query('delete from notes; insert into notes (id) values (1)')
        const isSeen = SqlReader.of(dialect, connection).writes(sql)
        await connection.execute({ sql })
        const hasWritten = (await database.column('select id + coalesce(merge, 0) from notes')).join() !== '1'
        const isWrite = writes.includes(sql) || own.writes.includes(sql)
        expect.soft({ sql, isSeen, hasWritten }).toEqual({ sql, isSeen: isWrite, hasWritten: isWrite })
      }
    })
  })
})
