import { mysqlDriver } from '@txscope/mysql'
import { LimitExceededError } from 'txscope'
import { beforeAll, beforeEach, describe, expect, test } from 'vitest'
import { mariadb, useMariadb } from '#support/mariadb'

const database = await useMariadb()
const entries = () => database.column('select id from entries order by id')
const connect = (options?) => mysqlDriver(database.pool(options)).connect(() => {})
/** Past the 64 bytes of one part of an XA id, with a character that the cut splits. */
const GLOBAL_ID = `${database.name.padEnd(63, "'")}é\\`

async function begun(sql, options = {}) {
  const connection = await connect()
  connection.begin({ globalId: GLOBAL_ID, ...options })
  await connection.execute({ sql })
  return connection
}

describe.skipIf(mariadb.missing)(mariadb.title('XA on MySQL'), () => {
  beforeAll(() => database.query(`create table entries (id int primary key); create database ${database.name}_2`))
  beforeEach(() => database.query('delete from entries'))

  test('a user who may not list prepared transactions is told which privilege is missing', async () => {
    const user = database.name.slice(-24)
    await database.query(`create user '${user}'@'127.0.0.1'; grant all on ${database.name}.* to '${user}'@'127.0.0.1'`)
    database.defer(() => database.query(`drop user '${user}'@'127.0.0.1'`))
    const connection = await connect({
      uri: Object.assign(new URL(database.url), { username: user, password: '' }).href,
    })
    const listed = await connection.twoPhase.list().catch((error) => error)
    connection.release(false)
    if (await database.isMariadb()) expect(listed).toEqual([])
    else
      expect(listed).toMatchObject({ name: 'UnsupportedError', message: expect.stringContaining('XA_RECOVER_ADMIN') })
  })

  test.each([
    ['insert into entries values (1)', 'commit', [1]],
    ['insert into entries values (1)', 'rollback', []],
    ['select * from entries', 'commit', []],
  ])('what %j prepared outlives its connection, until another decides to %s', async (sql, decision, rows) => {
    const first = await begun(sql, { isolation: 'serializable', readOnly: false, lockTimeoutMs: 5_000 })
    expect(await first.twoPhase.prepare()).toEqual({ status: 'committed' })
    first.release(false)
    await database.untilGone(first.native.threadId)

    const [second, neighbour] = [await connect(), await connect({ database: `${database.name}_2` })]
    expect([await second.twoPhase.list(), await neighbour.twoPhase.list()]).toEqual([[GLOBAL_ID], []])
    expect(await entries()).toEqual([])
    expect(await second.twoPhase.finish(GLOBAL_ID, decision)).toBe(true)
    expect(await second.twoPhase.finish(GLOBAL_ID, decision)).toBe(false)
    expect(await entries()).toEqual(rows)
    for (const connection of [second, neighbour]) connection.release(false)
  })

  test.each([
    ['commit', [1]],
    ['rollback', []],
  ])('one that is not prepared can %s', async (how, rows) => {
    const connection = await begun('insert into entries values (1)')
    await expect(connection.execute({ sql: 'commit' })).rejects.toMatchObject({ errno: 1399 })
    await connection[how]()
    expect([connection.state, await entries()]).toEqual(['idle', rows])
    connection.release(false)
  })

  test('the victim of a deadlock is not prepared', async () => {
    const rival = await database.connect()
    await rival.query('begin; insert into entries values (2), (3), (4)')
    const connection = await begun('insert into entries values (1)')
    const lost = expect(connection.execute({ sql: 'insert into entries values (2)' })).rejects.toMatchObject({
      errno: 1213,
    })
    await Promise.all([lost, rival.query('insert into entries values (1)')])
    expect(await connection.twoPhase.prepare()).toMatchObject({ status: 'rolled-back' })
    expect([connection.state, await connection.twoPhase.list()]).toEqual(['idle', []])
    connection.release(false)
  })

  test('a name that is too long is refused', () => {
    expect(() => mysqlDriver(database.pool()).check({ globalId: 'x'.repeat(129) }, [])).toThrow(LimitExceededError)
  })
})
