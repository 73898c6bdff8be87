import { startMariadb } from '@txscope/local-servers'
import { describe, expect, onTestFinished, test } from 'vitest'
import { mariadb, TestMariadb, useMariadb } from '#support/mariadb'

const database = await useMariadb()

describe.skipIf(mariadb.missing)(mariadb.title('the MariaDB harness'), () => {
  test.each([
    ['a transaction', 'start transaction', 'is in a transaction'],
    ['a named lock', `select get_lock(database(), 0)`, 'holds 1 named lock'],
    ['a connection', undefined, 'still checked out'],
  ])('fails a test that leaks %s', async (_, sql, message) => {
    const inner = new TestMariadb(database.name, database.url, 0)
    database.defer(() => inner.close())
    inner.beginTest()
    await (sql ? inner.pool().query(sql) : inner.pool().getConnection())
    await expect(inner.endTest()).rejects.toThrow(message)
  })

  test('sees a connection wait for a row', async () => {
    await database.query('create table waits (id int primary key); insert into waits values (1)')
    const [holder, waiter] = [await database.connect(), await database.connect()]
    await holder.query('begin; select * from waits for update')
    const deleted = waiter.query('delete from waits')
    await database.untilBlocked()
    expect(await database.column('select id from waits')).toEqual([1])
    await holder.commit()
    await deleted
  })

  test.skipIf(process.env.TXSCOPE_TEST_MYSQL_URL)('a server that was killed comes back with its data', async () => {
    const server = await startMariadb()
    onTestFinished(() => server.close())
    await server.query('create database kept')
    await server.query('create table kept.t select 1 as id')
    await server.kill()
    await expect(server.query('select 1')).rejects.toMatchObject({ code: 'ECONNREFUSED' })
    await server.start()
    expect(await server.query('select id from kept.t')).toEqual([{ id: 1 }])
  })
})
