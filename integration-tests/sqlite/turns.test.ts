import { setImmediate } from 'node:timers/promises'
import { latch } from '#support/latch'
import { createSqliteManager } from '#support/sqlite'
import { advisoryLock, LockUnavailableError, PropagationError, TransactionTimeoutError } from 'txscope'
import { expect, test } from 'vitest'
import { eachLibrary, noteIds } from './each-library.js'

/** Enters a scope that writes note 1. Resolves to a function that ends it. */
async function occupy(txm) {
  const scope = await txm.begin()
  await scope.query('insert into notes (id) values (1)')
  return scope
}

eachLibrary('turns on one database object', (database) => {
  test('scopes and outside statements go in the order in which they came', async () => {
    const txm = createSqliteManager(database)
    const holder = await occupy(txm)
    const add = (body) => txm.pool.query('insert into notes (body) values (?)', [body])
    const waiting = []
    for (const body of 'abcdef') {
      waiting.push('ace'.includes(body) ? add(body) : txm.run(() => add(body).then(() => add(body))))
      await setImmediate()
    }
    await holder.rollback()
    await Promise.all(waiting)
    expect((await database.column('select body from notes order by id')).join('')).toBe('abbcddeff')
  })

  test('two managers on one object take turns too, and neither sees the work of the other', async () => {
    const handle = database.open()
    const [first, second] = [createSqliteManager(database, { handle }), createSqliteManager(database, { handle })]
    const holder = await occupy(first)
    const read = second.pool.query('select id from notes')
    const write = second.run((tx) => tx.query('insert into notes (id) values (2)'))
    await setImmediate()
    await holder.rollback()
    expect((await read).rows).toEqual([])
    await write
    expect(await noteIds(database)).toEqual([2])
  })

  test('200 scopes that read, await and write lose no update, and none is retried', async () => {
    const txm = createSqliteManager(database, { defaults: { retry: false } })
    await database.exec('insert into notes values (1, 0)')
    const increment = txm.wrap(async () => {
      const { rows } = await txm.pool.query('select body from notes')
      await setImmediate()
      await txm.pool.query('update notes set body = ?', [rows[0].body + 1])
    })
    await Promise.all(Array.from({ length: 200 }, increment))
    expect(await database.value('select body from notes')).toBe(200)
  })

  test("'nowait', lockTimeoutMs and the deadline each end a wait for the turn, and the queue goes on", async () => {
    const txm = createSqliteManager(database)
    const holder = await occupy(txm)
    const write = (id) => (tx) => tx.query('insert into notes (id) values (?)', [id])
    const nowait = txm.run({ locks: [advisoryLock('a', { wait: 'nowait' })] }, write(2))
    const limited = txm.run({ lockTimeoutMs: 10 }, write(3))
    const late = txm.run({ timeoutMs: 10 }, write(4))
    const patient = txm.run(write(5))
    await Promise.all([
      expect(nowait).rejects.toThrow(LockUnavailableError),
      expect(limited).rejects.toThrow(LockUnavailableError),
      expect(late).rejects.toThrow(TransactionTimeoutError),
    ])
    await holder.commit()
    await patient
    expect(await noteIds(database)).toEqual([1, 5])
  })

  test('a scope whose wait ran out commits nothing, even if it catches the error', async () => {
    const txm = createSqliteManager(database)
    const holder = await occupy(txm)
    const scope = txm.run({ lockTimeoutMs: 5 }, async (tx) => {
      await tx.query('insert into notes (id) values (2)').catch(() => holder.commit())
      await tx.query('insert into notes (id) values (3)').catch(() => {})
    })
    await expect(scope).rejects.toMatchObject({ name: 'RollbackOnlyError' })
    expect(await noteIds(database)).toEqual([1])
  })

  test.for(['requires-new', 'not-supported'])(
    "'%s' in a scope that has the turn fails at once",
    async (propagation) => {
      const txm = createSqliteManager(database)
      const scope = txm.run(async () => {
        await txm.pool.query('insert into notes (id) values (1)')
        await txm.run({ propagation }, () => txm.pool.query('insert into notes (id) values (2)'))
      })
      await expect(scope).rejects.toThrow(PropagationError)
      expect(await noteIds(database)).toEqual([])
    },
  )

  test('the scope that has the turn can take a lock that a waiting scope has declared', async () => {
    const txm = createSqliteManager(database)
    const holder = await occupy(txm)
    const waiter = txm.run({ locks: [advisoryLock('a')] }, (tx) => tx.query('insert into notes (id) values (2)'))
    await setImmediate()
    await holder.lock(advisoryLock('a'))
    await holder.commit()
    await waiter
    expect(await noteIds(database)).toEqual([1, 2])
  })

  test('detached work and after-hooks get their turn when the scope is over', async () => {
    const txm = createSqliteManager(database)
    const detached = latch()
    await txm.run(async (tx) => {
      await tx.query('insert into notes (id) values (1)')
      detached.open(txm.detach(() => txm.pool.query('insert into notes (id) values (2)')))
      tx.afterRollback(() => txm.pool.query('insert into notes (id) values (3)'))
      await setImmediate()
      tx.setRollbackOnly()
    })
    await detached.opened
    expect(await noteIds(database)).toEqual([2, 3])
  })
})
