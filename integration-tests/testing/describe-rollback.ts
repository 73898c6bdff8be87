import { rollbackAfter } from '@txscope/testing'
import { advisoryLock, rowLock, TransactionClosedError, UnsupportedError } from 'txscope'
import { beforeAll, expect, test } from 'vitest'
import { latch } from '#support/latch'

/** What `rollbackAfter` promises on every database. */
export function describeRollback(database, createManager) {
  beforeAll(() => database.query('create table notes (id int primary key)'))
  const committed = () => database.column('select id from notes order by id')
  const failure = new Error('The test gave up on purpose.')

  /** Runs `body` under `rollbackAfter`, and checks from another connection that nothing is left. */
  async function isolated(body, { txm = createManager(), ...options } = {}) {
    const outside = (sql) => txm.run({ propagation: 'supports' }, (tx) => tx.query(sql))
    const note = (id) => outside(`insert into notes values (${id})`)
    const notes = async () => (await outside('select id from notes order by id')).rows.map(({ id }) => id)
    try {
      return await rollbackAfter(txm, () => body({ txm, note, notes, outside }), options)
    } finally {
      expect(await committed()).toEqual([])
    }
  }

  test('undoes statements and scopes, which see each other, and gives the value or the error', async () => {
    const work = async ({ txm, note, notes }) => {
      expect(txm.current()).toBeUndefined()
      await note(1)
      await txm.run(() => note(2))
      await txm.detach(() => note(3))
      return notes()
    }
    expect(await isolated(work)).toEqual([1, 2, 3])
    await expect(isolated((rig) => work(rig).then(() => Promise.reject(failure)))).rejects.toBe(failure)
  })

  test('outermost scopes ask for any isolation, roll back alone, retry and fire their hooks', () =>
    isolated(async ({ txm, note, notes }) => {
      const fired = []
      await txm.run({ isolation: 'serializable', locks: [rowLock('notes', [1]), advisoryLock('a')] }, async (tx) => {
        await txm.run({ isolation: 'serializable' }, () => note(1))
        tx.afterCommit(() => note(2).then(() => fired.push('commit')))
      })
      const failing = txm.run({ isolation: 'repeatable read' }, async (tx) => {
        tx.afterRollback(() => fired.push('rollback'))
        await note(3)
        throw failure
      })
      await expect(failing).rejects.toBe(failure)
      await txm.run({ retry: { on: ['unique-violation'] } }, (tx) => note(4).then(() => note(tx.attempt === 1 ? 1 : 5)))
      expect([fired, await notes()]).toEqual([
        ['commit', 'rollback'],
        [1, 2, 4, 5],
      ])
    }))

  test('a statement that fails outside a scope, or in a savepoint, spoils nothing', () =>
    isolated(async ({ txm, note, notes }) => {
      await note(1)
      expect(txm.classify(await note(1).catch((error) => error))).toBe('unique-violation')
      await txm.run((tx) => tx.savepoint(() => note(2).then(() => note(1))).catch(() => note(3)))
      expect(await notes()).toEqual([1, 3])
    }))

  test('concurrent scopes and statements take turns, so that a rollback undoes only its own', () =>
    isolated(async ({ txm, note, notes }) => {
      const scope = (id) =>
        txm.run(() =>
          note(id)
            .then(() => note(id + 10))
            .then(() => id % 2 && Promise.reject(failure)),
        )
      await Promise.allSettled([scope(1), scope(2), note(5), scope(3), scope(4)])
      expect(await notes()).toEqual([2, 4, 5, 12, 14])
    }))

  test('work that a scope starts outside itself runs, and rolls back alone', () =>
    isolated(async ({ txm, note, notes }) => {
      const fresh = (fn) => txm.run({ propagation: 'requires-new' }, (tx) => tx.savepoint(fn))
      await txm.run(async (tx) => {
        await note(1)
        await fresh(() => note(2))
        await fresh(() => note(3).then(() => Promise.reject(failure))).catch(() => {})
        await txm.detach(() => note(4))
        await txm.run({ propagation: 'not-supported' }, () => note(5))
        await tx
          .savepoint(() =>
            note(6)
              .then(() => fresh(notes))
              .then(() => Promise.reject(failure)),
          )
          .catch(() => {})
      })
      expect(await notes()).toEqual([1, 2, 4, 5])
    }))

  test('idempotency keys work, and are undone', async () => {
    const txm = createManager()
    await txm.migrate()
    let runs = 0
    const once = () => txm.run({ idempotencyKey: 'k', lockTimeoutMs: 5_000 }, () => ++runs)
    expect(await isolated(() => Promise.all([once(), once()]), { txm })).toEqual([1, 1])
    expect(await isolated(once, { txm })).toBe(2)
  })

  test.each(['commit', '/* ; */ COMMIT', "select ';'; commit", 'rollback and chain'])('refuses %j in a scope', (sql) =>
    isolated(async ({ txm, note, notes }) => {
      await note(1)
      await expect(txm.run((tx) => tx.query(sql))).rejects.toThrow(UnsupportedError)
      expect(await notes()).toEqual([1])
    }),
  )

  test('waits for a scope that nobody awaited, refuses later work, and then leaves the manager as it was', async () => {
    const txm = createManager()
    const proceed = latch()
    let unawaited, late
    await isolated(
      ({ note }) => {
        unawaited = txm.run(() => note(1).then(() => note(2)))
        late = proceed.opened.then(() => note(3))
      },
      { txm },
    )
    await unawaited
    proceed.open()
    await expect(late).rejects.toThrow(TransactionClosedError)
    await txm.run((tx) => tx.query('insert into notes values (4)'))
    expect(await committed()).toEqual([4])
    await database.query('delete from notes')
  })

  test('says so when work waits behind a transaction that waits for it', () =>
    isolated(
      async ({ txm, note, notes }) => {
        const manual = await txm.begin({ name: 'manual' })
        await manual.run(() => note(1))
        await expect(note(2)).rejects.toThrow('scope "manual" has stayed open and idle')
        await manual.commit()
        expect(await notes()).toEqual([1])
      },
      { waitTimeoutMs: 20 },
    ))

  test('a transaction that is left open is undone, and cannot commit afterwards', async () => {
    const manual = await isolated(
      async ({ txm, note }) => {
        const manual = await txm.begin()
        await manual.run(() => note(1))
        return manual
      },
      { waitTimeoutMs: 20 },
    )
    await expect(manual.commit()).rejects.toThrow(TransactionClosedError)
    expect(await committed()).toEqual([])
  })

  return { isolated, committed, failure }
}
