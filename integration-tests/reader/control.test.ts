import { rollbackAfter } from '@txscope/testing'
import { createTransactionManager, TransactionClosedError, UnsupportedError } from 'txscope'
import { engineOf, SqlReader } from 'txscope/driver'
import { beforeAll, beforeEach, describe, expect, test } from 'vitest'
import { createManager } from '#support/manager'
import { useTargets, withConnection, withoutSyntax } from './targets.js'

const { postgres, mysql, sqlites } = await useTargets()
const failure = new Error('The test gave up on purpose.')

/** `commits` are texts that the server takes for COMMIT, and `decoys` are queries that another server would. */
function describeControl(target, { checkOut, commits, decoys }, more = () => {}) {
  const { database } = target
  const committed = () => database.column('select id from notes order by id')
  const visible = async (txm) => (await txm.run((tx) => tx.query('select id from notes'))).rows.map(({ id }) => id)

  async function throughClient(txm, texts) {
    const client = await checkOut(txm)
    try {
      for (const sql of texts) await client.query(sql)
    } finally {
      client.release()
    }
  }

  describe.skipIf(target.missing)(target.title, () => {
    beforeAll(() => database.query('create table notes (id int primary key)'))
    beforeEach(() => database.query('delete from notes'))

    test.each(commits)("a client's %j in a scope ends its savepoint, and not the transaction", async (commit) => {
      const txm = target.manager()
      const work = () => throughClient(txm, ['BEGIN', 'insert into notes values (1)', commit])
      const failing = txm.run(async () => {
        await work()
        expect([await visible(txm), await committed()]).toEqual([[1], []])
        throw failure
      })
      await expect(failing).rejects.toBe(failure)
      expect(await committed()).toEqual([])
      await txm.run(work)
      expect(await committed()).toEqual([1])
    })

    test.each(decoys)("a client's %j ends nothing", async (decoy) => {
      const txm = target.manager()
      await txm.run(() => throughClient(txm, ['BEGIN', 'insert into notes values (1)', decoy, 'ROLLBACK']))
      expect(await committed()).toEqual([])
    })

    describe.each([
      ['the driver', () => target.manager()],
      ['a driver that states no syntax', () => withoutSyntax(target.manager())],
    ])('rollbackAfter on %s', (_, manager) => {
      test('refuses every spelling of COMMIT in a scope, and nothing that only looks like one', async () => {
        const txm = manager()
        await rollbackAfter(txm, async () => {
          await txm.run((tx) => tx.query('insert into notes values (1)'))
          for (const sql of commits)
            await expect(
              txm.run((tx) => tx.query(sql)),
              sql,
            ).rejects.toThrow(UnsupportedError)
          for (const sql of decoys) await txm.run((tx) => tx.query(sql))
          expect(await visible(txm)).toEqual([1])
        })
        expect(await committed()).toEqual([])
      })

      test("keeps a client's own transaction in the test", async () => {
        const txm = manager()
        await rollbackAfter(txm, async () => {
          await throughClient(txm, ['BEGIN /* read only */', 'insert into notes values (1)', commits[0]])
          expect(await visible(txm)).toEqual([1])
        })
        expect(await committed()).toEqual([])
      })
    })

    test('a copy of the driver reads and writes with its own dialect', async () => {
      const { driver } = engineOf(target.manager())
      const readOnly = (_statement, send) => send({ sql: 'select 2 as n' })
      const txm = createTransactionManager({ driver: { ...driver, dialect: { ...driver.dialect, readOnly } } })
      const { rows } = await txm.run(() => txm.run({ readOnly: true }, (tx) => tx.query('select 1 as n')))
      expect(rows).toEqual([{ n: 2 }])
    })

    more({ committed })
  })
}

describeControl(
  postgres,
  {
    checkOut: (txm) => txm.pool.connect(),
    commits: ['/* a /* b */ c */ COMMIT', '-- a\rcommit', 'commit /* /* */ ; select 1 */', ';end--', 'commit/**/work'],
    decoys: ['/* /* */ commit; -- */ select 1', 'select $a$; commit $a$', "select e'a'\n'\\'; commit --'"],
  },
  ({ committed }) => {
    const { database } = postgres
    /** One string to a server that takes backslashes for escapes, and three statements to any other. */
    const ambiguous = "select '\\'; rollback and chain; select '' --'"
    const statementsOn = (dialect, connection) => [...SqlReader.of(dialect, connection).statements(ambiguous)].length

    test('the reader follows standard_conforming_strings from the start-up, through SET and through a rollback', () =>
      withConnection(postgres.manager('off'), async (connection, dialect) => {
        const counts = [statementsOn(dialect, connection)]
        for (const sql of ['begin', 'set standard_conforming_strings = on', 'rollback']) {
          await connection.execute({ sql })
          counts.push(statementsOn(dialect, { native: connection.native }))
        }
        expect(counts).toEqual([1, 1, 3, 1])
      }))

    test('a connection that is older than the driver tells its setting with its first BEGIN', async () => {
      const relay = await database.relay()
      const pool = database.pool({ connectionString: relay.url, max: 1, options: '-c standard_conforming_strings=off' })
      await pool.query('select 1')
      const txm = createManager(database, { pool })
      const before = relay.flights
      const { rows } = await txm.run((tx) =>
        tx.query("savepoint a; select '\\'; commit --'; rollback to a; select 7 as n"),
      )
      expect([rows, relay.flights - before]).toEqual([[{ n: 7 }], 2])
      expect(await withConnection(txm, (connection, dialect) => statementsOn(dialect, connection))).toBe(1)
    })

    test('a ROLLBACK AND CHAIN is noticed behind a string that ends in an escaped quote', async () => {
      const run = postgres.manager('off').run(async (tx) => {
        await tx.query("select '\\''; rollback and chain")
        await expect(tx.query('insert into notes values (1)')).rejects.toThrow(TransactionClosedError)
      })
      await expect(run).rejects.toThrow()
      expect(await committed()).toEqual([])
    })

    test('a text is read under the setting that it found, and not the one that it left', async () => {
      const run = postgres.manager().run(async (tx) => {
        await tx.query(`${ambiguous}\n; set standard_conforming_strings = off`)
        await tx.query('insert into notes values (1)')
      })
      await expect(run).rejects.toThrow()
      expect(await committed()).toEqual([])
    })

    test("rollbackAfter reads under the connection's setting", async () => {
      const send = (txm) => rollbackAfter(txm, () => txm.run((tx) => tx.query(ambiguous)))
      await expect(send(postgres.manager('on'))).rejects.toThrow('it was not sent')
      expect((await send(postgres.manager('off'))).rowCount).toBe(1)
    })

    test('rollbackAfter ends a setting with its scope, behind comments and inside a DO block', async () => {
      const txm = postgres.manager()
      const read = `select current_setting('app.a') || current_setting('app.b') || current_setting('TimeZone') as all`
      await rollbackAfter(txm, async () => {
        const { TimeZone } = (await txm.pool.query('show timezone')).rows[0]
        await txm.run(async (tx) => {
          await tx.query(`set /* a */ local "app".a = 'a'; set local time zone 'Asia/Tokyo'`)
          await tx.query("do $$ begin perform set_config('app.b', 'b', true); end $$")
        })
        expect((await txm.pool.query(read)).rows).toEqual([{ all: TimeZone }])
      })
    })
  },
)

describeControl(
  mysql,
  {
    checkOut: (txm) => txm.pool.getConnection(),
    commits: [
      '/* a /* b */ COMMIT',
      '# a\ncommit',
      '/*! COMMIT */',
      '/*!50000 commit */ work',
      'commit release',
      'commit--;',
    ],
    decoys: ['-- a\rcommit\nselect 1', '# ; commit\nselect 1', "select '\\'; commit -- '", 'select "\\"; commit -- "'],
  },
  ({ committed }) => {
    const { database } = mysql
    const counts = (dialect, connection) =>
      ["select '\\'; select 1 -- '", 'select 1 as "\\"; select 1 -- "'].map(
        (sql) => [...SqlReader.of(dialect, connection).statements(sql)].length,
      )

    test('the reader follows sql_mode through SET', () =>
      withConnection(mysql.manager('ANSI_QUOTES'), async (connection, dialect) => {
        const seen = [counts(dialect, connection)]
        for (const sql of [
          "set sql_mode = ''",
          "do 0; set @@SQL_MODE = 'ANSI'",
          "set sql_mode = 'NO_BACKSLASH_ESCAPES'",
        ]) {
          await connection.execute({ sql })
          seen.push(counts(dialect, { native: connection.native }))
        }
        expect(seen.join(' ')).toBe('1,2 1,1 1,2 2,2')
      }))

    test("the reader follows a transaction's settings, which end with it", () =>
      withConnection(mysql.manager(), async (connection, dialect) => {
        connection.begin({ settings: { sql_mode: 'ANSI_QUOTES' } })
        await connection.execute({ sql: 'do 0' })
        expect(counts(dialect, connection)).toEqual([1, 2])
        await connection.commit()
        expect(counts(dialect, connection)).toEqual([1, 1])
      }))

    test('without a connection, a comment for some servers is read as the last one would', async () => {
      const txm = mysql.manager()
      const runs = () => engineOf(txm).driver.dialect.syntax().runsComment('!', 8_00_00)
      expect(runs()).toBeUndefined()
      const [[{ ran }]] = await txm.pool.query('select 0 /*!80000 + 1 */ as ran')
      expect(runs()).toBe(ran === 1)
    })

    test('DDL in a comment that the server does not run is no DDL', async () => {
      await mysql.manager().run(async (tx) => {
        await tx.query('/*!999999 drop table notes */ insert into notes values (1)')
        await tx.query('create /*!32302 temporary */ table passing (id int)')
        expect(await database.column('select id from notes')).toEqual([])
      })
      expect(await committed()).toEqual([1])
    })
  },
)

for (const sqlite of sqlites) {
  describeControl(
    sqlite,
    {
      async checkOut(txm) {
        const session = await engineOf(txm).router.checkOut()
        return { query: (sql) => session.execute({ sql }), release: () => session.release() }
      },
      commits: [
        '/* a /* b */ COMMIT',
        '\ufeffcommit',
        'commit /* never closed',
        '--a\nend',
        'commit transaction named',
      ],
      decoys: ['-- a\rcommit\nselect 1', 'select 1 as [; commit]', 'select 1 /* ; commit', "select '--' as `; end`"],
    },
    () => {
      test('a text of nothing but comments is refused', async () => {
        await expect(sqlite.manager().pool.query('-- a\n; /* b')).rejects.toThrow(/no statement/)
      })
    },
  )
}
