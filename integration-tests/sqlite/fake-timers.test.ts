import { setTimeout as sleep } from 'node:timers/promises'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { latch } from '#support/latch'
import { createSqliteManager } from '#support/sqlite'
import { eachLibrary, noteIds } from './each-library.js'

const realSleep = sleep

eachLibrary('with fake timers on', (database) => {
  beforeEach(() => void vi.useFakeTimers())
  afterEach(() => void vi.useRealTimers())
  const note = (txm, options = {}) => txm.run(options, (tx) => tx.query('insert into notes (id) values (1)'))

  test('a scope waits for another process, and then runs', async () => {
    const rival = database.connect()
    rival.exec('begin immediate')
    const noted = note(createSqliteManager(database))
    while (!database.isBlocked) await realSleep(1)
    rival.exec('commit')
    await noted
    expect(await noteIds(database)).toEqual([1])
  })

  test('lockTimeoutMs ends the wait for another process', async () => {
    database.connect().exec('begin immediate')
    const txm = createSqliteManager(database)
    const error = await note(txm, { lockTimeoutMs: 20, retry: false }).catch((error) => error)
    expect(txm.classify(error)).toBe('lock-unavailable')
  })

  test("lockTimeoutMs ends the wait for another manager's scope", async () => {
    const handle = database.open()
    const [holding, waiting] = [createSqliteManager(database, { handle }), createSqliteManager(database, { handle })]
    const [held, done] = [latch(), latch()]
    const holder = holding.run(async (tx) => {
      await tx.query('select 1')
      held.open()
      await done.opened
    })
    await held.opened
    const error = await note(waiting, { lockTimeoutMs: 20, retry: false }).catch((error) => error)
    done.open()
    await holder
    expect(waiting.classify(error)).toBe('lock-unavailable')
  })

  test('a scope that could not roll back at once gives its turn up later', async () => {
    const handle = database.open()
    const txm = createSqliteManager(database, { handle })
    let rows
    const failing = txm.run(async (tx) => {
      await tx.query('insert into notes (id) values (2)')
      // better-sqlite3 refuses ROLLBACK while an iterator is open.
      rows = handle.prepare('select * from notes').iterate()
      rows.next()
      throw new Error('The test gave up on purpose.')
    })
    await expect(failing).rejects.toThrow('on purpose')
    rows.return()
    await note(txm)
    expect(await noteIds(database)).toEqual([1])
  })
})
