import { explore } from '@txscope/testing'
import { UnsupportedError } from 'txscope'
import { describe, expect, test } from 'vitest'
import { mariadb, useMariadb } from '#support/mariadb'
import { createMariadbManager } from '#support/mariadb-manager'
import { describeRaces } from './describe-races.js'
import { describeRollback } from './describe-rollback.js'

const database = await useMariadb()
const manager = (options) => createMariadbManager(database, options)

describe.skipIf(mariadb.missing)(mariadb.title('explore on MariaDB'), () => {
  const { deposits } = describeRaces(database, manager)

  test('sees that a read-only scope waits for a writer', async () => {
    const txm = manager()
    const write = () => txm.run((tx) => tx.query('update accounts set balance = 130 where id = 1'))
    const read = () =>
      txm.run({ isolation: 'serializable', readOnly: true }, (tx) => tx.query('select * from accounts where id = 1'))
    const result = await explore(txm, { ...deposits(txm, {}), actors: [write, read] })
    expect(result).toMatchObject({ complete: true, diverged: 0, violation: undefined })
  })

  test('refuses a user who may not see who is blocked', async () => {
    const user = database.name.slice(-16)
    await database.query(`create user '${user}'@'%'; grant all on ${database.name}.* to '${user}'@'%'`)
    database.defer(() => database.query(`drop user '${user}'@'%'`))
    const txm = manager({ pool: { uri: Object.assign(new URL(database.url), { username: user, password: '' }).href } })
    await expect(explore(txm, deposits(txm, {}))).rejects.toThrow(
      (await database.isMariadb()) ? 'Grant PROCESS' : 'Grant SELECT on performance_schema',
    )
  })
})

describe.skipIf(mariadb.missing)(mariadb.title('rollbackAfter on MariaDB'), () => {
  const { isolated, failure } = describeRollback(database, manager)

  test('refuses DDL, which would commit', () =>
    isolated(async ({ txm, note, notes }) => {
      await note(1)
      await expect(txm.pool.query('truncate notes')).rejects.toThrow(UnsupportedError)
      expect(await notes()).toEqual([1])
    }))

  test("a connection's own transaction is a savepoint", () =>
    isolated(async ({ txm, notes }) => {
      const connection = await txm.pool.getConnection()
      for (const [id, end] of [
        [1, 'commit'],
        [2, 'rollback'],
      ]) {
        await connection.query('set transaction isolation level serializable')
        await connection.beginTransaction()
        await connection.query('insert into notes values (?)', [id])
        await connection[end]()
      }
      connection.release()
      expect(await notes()).toEqual([1])
    }))

  test('settings and limits end with their scope', () =>
    isolated(async ({ txm, outside }) => {
      const read = async () =>
        (await outside('select @`app.tenant` as tenant, @@innodb_lock_wait_timeout as seconds')).rows
      const before = await read()
      const options = { settings: { 'app.tenant': 7 }, lockTimeoutMs: 3_000 }
      expect(await txm.run(options, read)).toEqual([{ tenant: 7, seconds: 3 }])
      await txm.run(options, () => read().then(() => Promise.reject(failure))).catch(() => {})
      expect(await read()).toEqual(before)
    }))

  test('an abort stops the statement, and the test goes on', () =>
    isolated(async ({ txm, note, notes, outside }) => {
      await note(1)
      await (await database.connect()).query('do get_lock(database(), 0)')
      const controller = new AbortController()
      const aborted = txm.run({ signal: controller.signal }, () =>
        note(2).then(() => outside('do get_lock(database(), 600)')),
      )
      await database.untilBlocked()
      controller.abort(failure)
      await expect(aborted).rejects.toBe(failure)
      expect(await notes()).toEqual([1])
    }))
})
