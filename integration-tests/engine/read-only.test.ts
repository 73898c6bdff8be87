import { scopedDialect } from '@txscope/kysely'
import { Kysely } from 'kysely'
import { PropagationError, rowLock } from 'txscope'
import { beforeEach, expect, test } from 'vitest'
import { latch } from '#support/latch'
import { describeEachDatabase } from '../patterns/targets.js'
import { failureOf } from './ledger.js'

await describeEachDatabase('readOnly inside a transaction that can write', (target) => {
  beforeEach(async () => {
    await target.exec('drop table if exists items')
    await target.exec('create table items (id int primary key, version int not null default 1)')
    await target.exec('insert into items (id) values (1)')
  })

  const stored = async () => (await target.column('select id from items order by id')).map(Number)
  const setUp = () => {
    const txm = target.manager()
    const db = new Kysely({ dialect: scopedDialect(txm) })
    return {
      txm,
      db,
      insert: (id: number, client = db) => client.insertInto('items').values({ id }).execute(),
      read: () => db.selectFrom('items').selectAll().execute(),
    }
  }

  test('a joined scope cannot write, and its failure dooms the transaction', async () => {
    const { txm, insert } = setUp()
    const error = await failureOf(
      txm.run(async () => {
        await insert(2)
        await txm.run({ readOnly: true }, () => insert(3))
      }),
    )
    expect([txm.classify(error), await stored()]).toEqual(['read-only', [1]])
  })

  test('a nested scope cannot write, and its parent writes before and after', async () => {
    const { txm, insert } = setUp()
    const error = await txm.run(async () => {
      await insert(2)
      const refused = await failureOf(txm.run({ readOnly: true, propagation: 'nested' }, () => insert(3)))
      await insert(4)
      return refused
    })
    expect([txm.classify(error), await stored()]).toEqual(['read-only', [1, 2, 4]])
  })

  test('the parent writes while a joined scope reads, even in one tick, and that scope sees it', async () => {
    const { txm, insert, read } = setUp()
    const written = latch()
    const seen = await txm.run(async () => {
      const reader = txm.run({ readOnly: true }, () => read().then(() => written.opened.then(read)))
      await Promise.all([insert(2), insert(3)])
      written.open()
      const rows = await reader
      await insert(4)
      return rows.length
    })
    expect([seen, await stored()]).toEqual([3, [1, 2, 3, 4]])
  })

  test('its locks and claims are still taken', async () => {
    const { txm } = setUp()
    const lock = rowLock('items', [1], { required: true })
    await txm.run(async () => {
      await txm.run({ readOnly: true, locks: [lock] }, async (tx) => {
        expect([tx.locked[0].length, (await tx.claim({ table: 'items', limit: 5 })).length]).toEqual([1, 1])
      })
      const rival = target.manager()
      const error = await failureOf(rival.run({ locks: [rowLock('items', [1], { wait: 'nowait' })] }, () => {}))
      expect(rival.classify(error)).toBe('lock-unavailable')
    })
  })

  test.for([
    ['a joined scope', ({ txm, insert }) => txm.run(() => insert(2))],
    ['a savepoint', ({ txm, insert }) => txm.current().savepoint(() => insert(2))],
    ["an ORM's transaction", ({ db, insert }) => db.transaction().execute((trx) => insert(2, trx))],
    ["the parent's handle", (_, parent) => parent.query('delete from items')],
    ['a versioned call', (_, parent) => parent.deleteVersioned({ table: 'items', where: { id: 1 }, version: 1 })],
  ])('it cannot write through %s', async ([, write]) => {
    const tools = setUp()
    const { txm } = tools
    const error = await txm.run((parent) =>
      failureOf(txm.run({ readOnly: true, propagation: 'nested' }, () => write(tools, parent))),
    )
    expect([txm.classify(error), await stored()]).toEqual(['read-only', [1]])
  })

  test('a scope inside it that asks to write is refused before it starts', async () => {
    const { txm, insert } = setUp()
    const inside = (options) => txm.run({ readOnly: true }, () => failureOf(txm.run(options, () => insert(2))))
    await txm.run(async () => {
      expect(await inside({ readOnly: false })).toBeInstanceOf(PropagationError)
      expect(await inside({ idempotencyKey: 'a' })).toBeInstanceOf(PropagationError)
    })
    expect(await stored()).toEqual([1])
  })

  test('its hooks run in the transaction, and can write', async () => {
    const { txm, insert } = setUp()
    await txm.run(() => txm.run({ readOnly: true }, (tx) => tx.beforeCommit(() => insert(2))))
    expect(await stored()).toEqual([1, 2])
  })

  test.skipIf(target.system === 'sqlite')(
    "an ORM's own read-only transaction cannot write, and the next can",
    async () => {
      const { txm, db, insert } = setUp()
      const error = await txm.run(async () => {
        const readOnly = db.transaction().setAccessMode('read only')
        const refused = await failureOf(readOnly.execute((trx) => insert(2, trx)))
        await db.transaction().execute((trx) => insert(3, trx))
        return refused
      })
      expect([txm.classify(error), await stored()]).toEqual(['read-only', [1, 3]])
    },
  )

  test('a scope with no transaction reads, and refuses what can be recognised as a write', async () => {
    const { txm, insert, read } = setUp()
    const kinds = await txm.run({ propagation: 'supports', readOnly: true }, async (tx) => {
      expect(await read()).toHaveLength(1)
      tx.afterCommit(() => insert(3))
      const errors = [
        await failureOf(insert(2)),
        await failureOf(tx.query('/* tidy */ delete from items')),
        await failureOf(tx.deleteVersioned({ table: 'items', where: { id: 1 }, version: 1 })),
        await failureOf(txm.run({ propagation: 'supports' }, () => insert(2))),
        await failureOf(txm.run(() => insert(2))),
      ]
      return errors.map(txm.classify)
    })
    await txm.close()
    expect([kinds, await stored()]).toEqual([Array(5).fill('read-only'), [1, 3]])
  })
})
