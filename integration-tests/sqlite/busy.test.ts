import { execFile } from 'node:child_process'
import { setTimeout as sleep } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { createSqliteManager } from '#support/sqlite'
import { CommitUnknownError, TransactionTimeoutError } from 'txscope'
import { engineOf } from 'txscope/driver'
import { expect, test } from 'vitest'
import { eachLibrary, noteIds } from './each-library.js'

// The rivals here are in this process, so they can only let go if the event loop runs. A wait that blocked it would
// last this long, and the test would time out.
const BLOCKING_WAIT = 'pragma busy_timeout = 90000'
const add = (id) => (tx) => tx.query('insert into notes (id) values (?)', [id])

eachLibrary('another writer', (database, libraryName) => {
  const manager = (setUp = BLOCKING_WAIT) => createSqliteManager(database, { handle: database.open(setUp) })
  function rivalWriter() {
    const rival = database.connect()
    rival.exec('begin immediate; insert into notes (id) values (1)')
    return rival
  }

  test('a scope waits for it before its first read, without blocking the event loop or running twice', async () => {
    const rival = rivalWriter()
    const scope = manager().run(async (tx) => [tx.attempt, (await tx.query('select id from notes')).rowCount])
    await database.untilBlocked()
    rival.exec('commit')
    expect(await scope).toEqual([1, 1])
  })

  test('a scope that has only read keeps it out', async () => {
    const rival = database.connect()
    rival.exec('pragma busy_timeout = 0')
    await manager().run(async (tx) => {
      await tx.query('select id from notes')
      expect(() => rival.exec('begin immediate')).toThrow('database is locked')
    })
  })

  test("a scope outwaits the database's own busy timeout", async () => {
    const rival = rivalWriter()
    const scope = manager('pragma busy_timeout = 1').run(add(2))
    await database.untilBlocked()
    await sleep(30)
    rival.exec('commit')
    await scope
    expect(await noteIds(database)).toEqual([1, 2])
  })

  test('a readOnly scope does not wait for it', async () => {
    rivalWriter()
    expect(await manager().run({ readOnly: true }, (tx) => tx.query('select id from notes'))).toMatchObject({
      rows: [],
    })
  })

  test("lockTimeoutMs and the deadline end a scope's wait, and the write does not happen later", async () => {
    const rival = rivalWriter()
    const txm = manager()
    expect(txm.classify(await txm.run({ lockTimeoutMs: 10 }, add(2)).catch((error) => error))).toBe('lock-unavailable')
    await expect(txm.run({ timeoutMs: 20 }, add(3))).rejects.toThrow(TransactionTimeoutError)
    rival.exec('commit')
    await txm.run(add(4))
    expect(await noteIds(database)).toEqual([1, 4])
  })

  test("a statement outside any scope waits for it, as long as the database's busy timeout says", async () => {
    const rival = rivalWriter()
    const patient = manager().pool.query('insert into notes (id) values (2)')
    const hasty = manager('pragma busy_timeout = 20')
    const error = await hasty.pool.query('insert into notes (id) values (3)').catch((error) => error)
    expect(hasty.classify(error)).toBe('lock-unavailable')
    rival.exec('commit')
    await patient
    expect(await noteIds(database)).toEqual([1, 2])
  })

  test("an ORM's plain BEGIN takes the write lock, and a deferred one that goes stale is a serialization failure", async () => {
    const txm = manager()
    const rival = database.connect()
    rival.exec('pragma busy_timeout = 0')
    const session = await engineOf(txm).router.checkOut()
    const send = (sql) => session.execute({ sql })
    await send('BEGIN;')
    expect(() => rival.exec('begin immediate')).toThrow('database is locked')
    await send('commit')

    await send('begin deferred')
    await send('select id from notes')
    rival.exec('insert into notes (id) values (1)')
    expect(txm.classify(await send('delete from notes').catch((error) => error))).toBe('serialization')
    session.release()
  })

  test('three processes that migrate, and charge the same keys, apply each once', async () => {
    await database.exec('insert into notes values (1, 0)')
    const program = fileURLToPath(new URL('charging-process.ts', import.meta.url))
    const args = ['--conditions=txscope-source', '--import', 'tsx', program, libraryName, database.path, '100']
    await Promise.all([1, 2, 3].map(() => promisify(execFile)(process.execPath, args)))
    expect(await database.value('select body from notes')).toBe(3 * 100 + 100)
  })
})

eachLibrary(
  'a reader in the way of COMMIT',
  (database) => {
    const manager = () => createSqliteManager(database, { handle: database.open(BLOCKING_WAIT) })
    function rivalReader() {
      const rival = database.connect()
      rival.exec('begin; select count(*) from notes')
      return rival
    }

    test('COMMIT is repeated until it has gone, and the function runs once', async () => {
      const rival = rivalReader()
      const scope = manager().run((tx) => add(1)(tx).then(() => tx.attempt))
      await database.untilBlocked()
      rival.exec('commit')
      expect(await scope).toBe(1)
      expect(await noteIds(database)).toEqual([1])
    })

    test('lockTimeoutMs ends the wait with a rollback', async () => {
      const rival = rivalReader()
      const txm = manager()
      expect(txm.classify(await txm.run({ lockTimeoutMs: 10 }, add(1)).catch((error) => error))).toBe(
        'lock-unavailable',
      )
      rival.exec('commit')
      await txm.run(add(2))
      expect(await noteIds(database)).toEqual([2])
    })

    test('the grace ends the wait, and the COMMIT does not happen later', async () => {
      const rival = rivalReader()
      const txm = manager()
      const controller = new AbortController()
      const scope = txm.run({ signal: controller.signal, commitGraceMs: 10 }, add(1))
      await database.untilBlocked()
      controller.abort()
      await expect(scope).rejects.toThrow(CommitUnknownError)
      rival.exec('commit')
      await txm.run(add(2))
      await sleep(40)
      expect(await noteIds(database)).toEqual([2])
    })

    test('a write outside any scope is repeated, and happens once', async () => {
      const rival = rivalReader()
      const write = manager().pool.query('insert into notes (body) values (1) returning id')
      await sleep(20)
      rival.exec('commit')
      expect((await write).rows).toEqual([{ id: 1 }])
      expect(await noteIds(database)).toEqual([1])
    })
  },
  { journalMode: 'delete' },
)
