import { startMariadb } from '@txscope/local-servers'
import {
  CommitUnknownError,
  RollbackOnlyError,
  TransactionClosedError,
  TransactionTimeoutError,
  UnsupportedError,
} from 'txscope'
import { beforeAll, beforeEach, describe, expect, test } from 'vitest'
import { barrier } from '#support/latch'
import { mariadb, useMariadb } from '#support/mariadb'
import { createMariadbManager } from '#support/mariadb-manager'

const database = await useMariadb()
const entries = () => database.column('select id from entries order by id')
const failure = new Error('no')

describe.skipIf(mariadb.missing)(mariadb.title('the end of a transaction on MySQL'), () => {
  beforeAll(() =>
    database.query(`
      create table entries (id int primary key);
      create table counters (id int primary key, n int);
      create procedure add_entry(i int) begin insert into entries values (i); select i as added; end;
      create procedure bump(i int) update counters set n = n + 1 where id = i;
      create procedure commit_inside() begin commit; start transaction; end;
      create procedure commit_then_bump(a int, b int) begin start transaction; call bump(a); call bump(b); end;
      create procedure ddl_inside() drop table if exists nothing;
      create procedure slow() select id from counters where sleep(60)`),
  )
  beforeEach(() => database.query('delete from entries; replace into counters values (1, 0), (2, 0)'))

  test.each([
    'create table made (id int)',
    '/* why */ -- not\n # now\n ALTER TABLE entries add column x int',
    'truncate entries',
    'drop table no_such_table',
    'analyze table entries',
    'lock tables entries write',
    'begin',
    'start transaction',
  ])('%j is refused before it can commit the work before it', async (sql) => {
    const run = createMariadbManager(database).run(async (tx) => {
      await tx.query('insert into entries values (1)')
      await tx.query(sql)
    })
    await expect(run).rejects.toThrow(UnsupportedError)
    expect(await entries()).toEqual([])
  })

  test('DDL through the pool is refused in a scope, and runs outside one', async () => {
    const txm = createMariadbManager(database)
    await expect(txm.run(() => txm.pool.query('create table outside (id int)'))).rejects.toThrow(UnsupportedError)
    await txm.pool.query('create table outside (id int)')
    expect(await database.column('select * from outside')).toEqual([])
  })

  test('a temporary table commits nothing, and is allowed', async () => {
    const run = createMariadbManager(database).run(async (tx) => {
      await tx.query('insert into entries values (1)')
      await tx.query('create temporary table scratch (id int)')
      await tx.query('drop temporary table scratch')
      throw failure
    })
    await expect(run).rejects.toBe(failure)
    expect(await entries()).toEqual([])
  })

  test.each([
    'commit',
    'commit and chain',
    'call commit_inside()',
    'call ddl_inside()',
    '/*!50000 drop table if exists nothing */',
    '/*!50000 drop table no_such_table */',
    'select 1; commit; start transaction',
    'set autocommit = 0; set autocommit = 1',
  ])('what %j commits is never reported as rolled back, and nothing runs after it', async (sql) => {
    const txm = createMariadbManager(database, { pool: { multipleStatements: true } })
    let late
    const run = txm.run(async (tx) => {
      await tx.query('insert into entries values (1)')
      await tx.query(sql).catch(() => {})
      late = await tx.query('insert into entries values (2)').catch((error) => error)
      throw failure
    })
    await expect(run).rejects.toThrow(CommitUnknownError)
    expect(late).toBeInstanceOf(TransactionClosedError)
    expect(await entries()).toEqual([1])
  })

  test('a procedure that leaves the transaction alone is part of it, whether it succeeds or fails', async () => {
    const txm = createMariadbManager(database)
    await txm.run(async (tx) => {
      expect(await tx.query('call add_entry(?)', [1])).toEqual({ rows: [{ added: 1 }], rowCount: 1 })
      await expect(tx.query('call add_entry(1)')).rejects.toMatchObject({ code: 'ER_DUP_ENTRY' })
      await tx.savepoint(() => tx.query('call add_entry(2)').then(() => Promise.reject(failure))).catch(() => {})
      expect(await entries()).toEqual([])
    })
    expect(await entries()).toEqual([1])
  })

  test('a deadlock inside a procedure is retried', async () => {
    const txm = createMariadbManager(database)
    const bothHoldOne = barrier(2)
    const attempts = await Promise.all(
      [1, 2].map((id) =>
        txm.run(async (tx) => {
          await tx.query('call bump(?)', [id])
          await bothHoldOne()
          await tx.query('call bump(?)', [3 - id])
          return tx.attempt
        }),
      ),
    )
    expect(attempts.toSorted()).toEqual([1, 2])
    expect(await database.column('select n from counters')).toEqual([2, 2])
  })

  test('a procedure that commits and then meets a deadlock is not run again', async () => {
    const rival = await database.connect()
    // The rival has written more, so InnoDB undoes the other.
    await rival.query('begin; insert into entries values (7), (8), (9); call bump(2)')
    const run = createMariadbManager(database).run(async (tx) => {
      await tx.query('insert into entries values (?)', [tx.attempt])
      await tx.query('call commit_then_bump(1, 2)')
    })
    const refused = expect(run).rejects.toThrow(CommitUnknownError)
    await database.untilBlocked()
    await rival.query('call bump(1); rollback')
    await refused
    expect(await entries()).toEqual([1])
  })

  test('a procedure that the deadline stops is rolled back, or else reported as unknown', async () => {
    const run = createMariadbManager(database).run({ timeoutMs: 300 }, async (tx) => {
      await tx.query('insert into entries values (1)')
      await tx.query('call slow()')
    })
    const error = await run.catch((error) => error)
    // Which of the two depends on whether the server answers in the time that a deadline leaves for cleaning up.
    expect([TransactionTimeoutError, CommitUnknownError]).toContain(error.constructor)
    expect(await database.column('select id from entries for update')).toEqual([])
  })

  test('with retry off, a deadlock that is caught lets no later write autocommit', async () => {
    const txm = createMariadbManager(database)
    const bothHoldOne = barrier(2)
    const outcomes = await Promise.allSettled(
      [1, 2].map((id) =>
        txm.run({ retry: false }, async (tx) => {
          await txm.pool.query('update counters set n = n + 1 where id = ?', [id])
          await bothHoldOne()
          await tx
            .savepoint(() => txm.pool.query('update counters set n = n + 1 where id = ?', [3 - id]))
            .catch(() => {})
          await txm.pool.query('insert into entries values (?)', [id]).catch(() => {})
        }),
      ),
    )
    const loser = outcomes.findIndex(({ status }) => status === 'rejected')
    expect(outcomes[loser].reason).toBeInstanceOf(RollbackOnlyError)
    expect(outcomes[loser].reason.cause).toMatchObject({ code: 'ER_LOCK_DEADLOCK' })
    expect(await entries()).toEqual([2 - loser])
  })

  test.skipIf(process.env.TXSCOPE_TEST_MYSQL_URL)(
    'where a lock timeout undoes the whole transaction, nothing after it autocommits',
    async () => {
      const server = await startMariadb({ settings: { innodb_rollback_on_timeout: 1, innodb_lock_wait_timeout: 1 } })
      database.defer(() => server.close())
      await server.query('create database app')
      await server.query('create table app.entries (id int primary key) select 1 as id')
      const txm = createMariadbManager(database, { pool: { uri: `${server.url}app` } })

      await txm.run(async (holder) => {
        await holder.query('select * from entries where id = 1 for update')
        const run = txm.run({ propagation: 'requires-new' }, async (tx) => {
          await tx.query('insert into entries values (2)')
          // On MySQL a NOWAIT that fails is no timeout, and undoes only itself.
          await tx.query('select * from entries where id = 1 for update').catch(() => {})
          await tx.query('insert into entries values (3)').catch(() => {})
        })
        await expect(run).rejects.toMatchObject({ name: 'RollbackOnlyError', cause: { errno: 1205 } })
      })
      expect(await server.query('select id from app.entries')).toEqual([{ id: 1 }])
    },
  )

  test.each(['CHAIN', 'RELEASE'])('completion_type = %s neither begins again nor hangs up', async (type) => {
    const pool = database.pool({ connectionLimit: 1 })
    await pool.query('set completion_type = ?', [type])
    const txm = createMariadbManager(database, { pool })
    const connectionId = async (tx) => (await tx.query('select connection_id() as id')).rows[0].id
    const first = await txm.run(connectionId)
    await txm.run((tx) => connectionId(tx).then(() => tx.setRollbackOnly()))
    await txm.pool.query('insert into entries values (1)')
    expect(await entries()).toEqual([1])
    expect(await txm.run(connectionId)).toBe(first)
  })

  test.each([
    ['a scope', (txm) => txm.run((tx) => tx.query('insert into entries values (2)'))],
    ['a statement outside any', (txm) => txm.pool.query('insert into entries values (2)')],
  ])("%s neither commits nor joins what the plain pool's last user left open", async (_name, write) => {
    for (const opening of ['start transaction', 'set autocommit = 0']) {
      await database.query('delete from entries')
      const pool = database.pool({ connectionLimit: 1 })
      const txm = createMariadbManager(database, { pool })
      await txm.pool.query('do 0')
      const careless = await pool.getConnection()
      await careless.query(opening)
      if (opening === 'start transaction') await careless.query('insert into entries values (1)')
      careless.release()
      await write(txm)
      expect([opening, await entries()]).toEqual([opening, [2]])
    }
  })

  test('a pool whose connections do not autocommit is refused', async () => {
    const pool = database.pool()
    pool.pool.on('connection', (connection) => connection.query('set autocommit = 0'))
    await expect(createMariadbManager(database, { pool }).pool.query('select 1')).rejects.toThrow(/autocommit off/)
  })
})
