import { randomUUID } from 'node:crypto'
import { ForcedRetry, forceRetries } from '@txscope/testing'
import { VersionConflictError, type TransactionManager } from 'txscope'
import { engineOf } from 'txscope/driver'
import type { EntitySubscriberInterface } from 'typeorm'
import { describe, expect, test } from 'vitest'
import { errorOf, failure } from '../orms/conformance/rig.js'
import { entitiesOf, useShop, type Account } from './shop.js'
import { describeTargets, openSource } from './targets.js'

function retried<T>(txm: TransactionManager, fn: () => Promise<T>): Promise<T> {
  const stop = forceRetries(txm)
  return txm.run({ retry: { baseDelayMs: 0 } }, fn).finally(stop)
}

await describeTargets((target) => {
  const { database } = target
  const open = useShop(target)
  const rows = () => database.query('select id, name, balance, row_version as version from accounts order by id')

  test('an entity that was loaded outside gets its version back, and is saved once', async () => {
    const { txm, accounts } = await open()
    const ann = await accounts.findOneByOrFail({ id: 1 })
    await retried(txm, () => accounts.save(Object.assign(ann, { balance: 90 })))
    expect(ann.version).toBe(2)
    expect((await rows())[0]).toMatchObject({ balance: 90, version: 2 })
  })

  test('a new entity and its cascades lose the ids of the failed attempt', async () => {
    const { txm, accounts } = await open()
    const cy = { name: 'Cy', balance: 0, orders: [{ item: 'tea' }] } as Account
    const seen: unknown[] = []
    await retried(txm, async () => {
      seen.push(structuredClone(cy))
      await accounts.save(cy)
    })
    expect(seen[1]).toStrictEqual(seen[0])
    expect(await database.query('select id, account_id from orders')).toEqual([
      { id: cy.orders![0]!.id, account_id: cy.id },
    ])
  })

  test('the values of insert() lose them too', async () => {
    const { txm, accounts } = await open()
    const cy = { name: 'Cy', balance: 0 } as Account
    const ids: unknown[] = []
    await retried(txm, async () => {
      ids.push(cy.id)
      await accounts.insert(cy)
    })
    expect(ids).toEqual([undefined, undefined])
    expect((await rows())[2]).toMatchObject({ id: cy.id })
  })

  test('a removed entity gets its id back, and a soft-removed one its date', async () => {
    const { txm, accounts, orders } = await open()
    const [bob, order] = [await accounts.findOneByOrFail({ id: 2 }), await orders.save({ item: 'tea' })]
    await retried(txm, async () => {
      await accounts.remove(bob)
      if (!order.deletedAt) await orders.softRemove(order)
    })
    expect(await rows()).toHaveLength(1)
    expect(await database.column('select id from orders where deleted_at is null')).toEqual([])
  })

  test("a listener's change, such as hashing a password, is made once", async () => {
    const subscriber: EntitySubscriberInterface = {
      beforeInsert({ entity }) {
        entity.note = `hash(${entity.note})`
      },
    }
    const { txm, accounts } = await open({ subscriber })
    const cy = { name: 'Cy', balance: 0, note: 'secret' }
    await retried(txm, () => accounts.save(cy))
    expect(await database.column('select note from accounts where id > 2')).toEqual(['hash(secret)'])
  })

  test('an entity is put back also where it was saved in a savepoint or by hand', async () => {
    const { txm, source, accounts, Accounts } = await open()
    const [ann, bob] = await accounts.find({ order: { id: 'asc' } })
    await retried(txm, async () => {
      await errorOf(source.transaction((own) => own.insert(Accounts, { name: 'Ann', balance: 0 })))
      await txm.current()!.savepoint(() => accounts.save(Object.assign(ann!, { balance: 1 })))
      const runner = source.createQueryRunner()
      await runner.startTransaction()
      await runner.manager.save(Accounts, Object.assign(bob!, { balance: 2 }))
      await runner.commitTransaction()
      await runner.release()
    })
    expect(await rows()).toMatchObject([
      { balance: 1, version: 2 },
      { balance: 2, version: 2 },
    ])
  })

  test.for<[string, (account: Account) => unknown]>([
    ['a column', (account) => (account.balance -= 10)],
    ['a relation', (account) => account.orders!.push({ item: 'tea' } as never)],
  ])('a change to %s that adds up is not stored twice: the conflict comes out', async ([, change]) => {
    const { txm, accounts } = await open()
    const ann = await accounts.findOneOrFail({ where: { id: 1 }, relations: { orders: true } })
    const before = await rows()
    const run = retried(txm, async () => {
      change(ann)
      await accounts.save(ann)
    })
    await expect(run).rejects.toThrow(ForcedRetry)
    expect(await rows()).toEqual(before)
    expect(await database.column('select id from orders')).toEqual([])
  })

  test('a relation that the failed attempt set after its first save() is not saved early', async () => {
    const { txm, accounts } = await open()
    const ann = await accounts.findOneByOrFail({ id: 1 })
    const run = retried(txm, async () => {
      await accounts.save(ann)
      await accounts.save(Object.assign(ann, { orders: [{ item: 'tea' }] }))
    })
    await expect(run).rejects.toThrow(ForcedRetry)
    expect(await database.column('select id from orders')).toEqual([])
  })

  test('a scope that catches that conflict still commits nothing', async () => {
    const { txm, accounts } = await open()
    const ann = await accounts.findOneByOrFail({ id: 1 })
    const run = retried(txm, async () => {
      await accounts.increment({ id: 2 }, 'balance', 10)
      ann.balance -= 10
      await accounts.save(ann).catch(() => {})
    })
    await expect(run).rejects.toMatchObject({ name: 'RollbackOnlyError', cause: expect.any(ForcedRetry) })
    expect(await rows()).toMatchObject([{ balance: 100 }, { balance: 100 }])
  })

  test('an entity that is loaded in the scope retries freely', async () => {
    const { txm, accounts } = await open()
    await retried(txm, async () => {
      const ann = await accounts.findOneByOrFail({ id: 1 })
      ann.balance -= 10
      await accounts.save(ann)
    })
    expect((await rows())[0]).toMatchObject({ balance: 90, version: 2 })
  })

  test('after a last rollback an entity is put back too', async () => {
    const { txm, accounts } = await open()
    const cy = { name: 'Cy', balance: 0 } as Account
    await errorOf(txm.run(() => accounts.save(cy).then(() => Promise.reject(failure))))
    expect(cy.id).toBeUndefined()
  })

  test("the version of a save that was rolled back does not pass for another writer's", async () => {
    const { txm, accounts } = await open()
    const ann = await accounts.findOneByOrFail({ id: 1 })
    await errorOf(txm.run(() => accounts.save(Object.assign(ann, { balance: 90 })).then(() => Promise.reject(failure))))
    await target.exec('update accounts set balance = 150, row_version = 2 where id = 1')
    await expect(accounts.save(ann)).rejects.toThrow(VersionConflictError)
    expect((await rows())[0]).toMatchObject({ balance: 150 })
  })

  test('a retry that finds its key committed by a duplicate gives the stored result', async () => {
    const { txm, accounts } = await open()
    await txm.migrate()
    const ann = await accounts.findOneByOrFail({ id: 1 })
    const options = { idempotencyKey: { key: randomUUID(), fingerprint: 'pay' }, retry: { baseDelayMs: 0 } }
    const duplicate = () => txm.run(options, () => accounts.update(1, { balance: 80 }).then(() => 'duplicate'))
    const stop = engineOf(txm).intercept({
      async attempt({ name, number }, next) {
        if (name === 'first' && number === 2) await txm.detach(duplicate)
        return next()
      },
      beforeCommit: (attempt) =>
        void (attempt.name === 'first' && attempt.number === 1 && attempt.requestRetry(failure)),
    })
    const run = txm.run({ ...options, name: 'first' }, async () => {
      await accounts.save(Object.assign(ann, { balance: 90 }))
      return 'first'
    })
    expect(await run.finally(stop)).toBe('duplicate')
    expect(ann.version).toBe(1)
    expect((await rows())[0]).toMatchObject({ balance: 80 })
  })

  test('a retry that skips the save of an outside entity commits nothing', async () => {
    const { txm, accounts } = await open()
    const ann = await accounts.findOneByOrFail({ id: 1 })
    const run = retried(txm, async () => {
      if (ann.note !== 'paid') await accounts.save(Object.assign(ann, { note: 'paid' }))
      await txm.current()!.query('update accounts set balance = 0')
    })
    await expect(run).rejects.toThrow(ForcedRetry)
    expect(await rows()).toMatchObject([{ balance: 100 }, { balance: 100 }])
  })

  test('a lazy relation of an outside entity is loaded again', async () => {
    class Purchase {
      declare id: number
      declare account: Promise<Account>
    }
    const { Accounts, Orders } = entitiesOf(target.typeorm, target.system)
    const Purchases = new target.typeorm.EntitySchema<Purchase>({
      name: 'Purchase',
      target: Purchase,
      tableName: 'orders',
      columns: { id: { type: 'integer', primary: true } },
      relations: {
        account: { type: 'many-to-one', target: 'Account', lazy: true, joinColumn: { name: 'account_id' } },
      },
    })
    const txm = target.createManager()
    const { manager } = await openSource(target, txm, { entities: [Accounts, Orders, Purchases] })
    await target.exec("insert into orders (id, item, account_id) values (1, 'tea', 1)")
    const purchase = await manager.findOneByOrFail(Purchase, { id: 1 })
    await retried(txm, async () => {
      txm.current()!.afterRollback(() => target.exec('update accounts set balance = 150'))
      const { balance } = await purchase.account
      await manager.update(Accounts, 1, { balance: balance - 10 })
    })
    expect((await rows())[0]).toMatchObject({ balance: 140 })
  })

  describe('events that a subscriber drains', () => {
    const subscriber: EntitySubscriberInterface = {
      async afterInsert({ entity, manager }) {
        if (!entity.events) return
        const { events, pending } = entity
        const items = [...events.splice(0), ...pending.set, ...pending.map.values()]
        pending.set.clear()
        pending.map.clear()
        for (const item of items) await manager.insert('Order', { item })
      },
    }
    const withEvents = () => ({
      name: 'Cy',
      balance: 0,
      events: ['a'],
      pending: { set: new Set(['b']), map: new Map([[1, 'c']]) },
    })
    const items = () => database.column('select item from orders order by item')

    test('are put back', async () => {
      const { txm, accounts } = await open({ subscriber })
      const cy = withEvents()
      await retried(txm, () => accounts.save(cy))
      expect(await items()).toEqual(['a', 'b', 'c'])
    })

    test('are not stored twice where each attempt adds one', async () => {
      const { txm, accounts } = await open({ subscriber })
      const cy = withEvents()
      const run = retried(txm, async () => {
        cy.events.push('d')
        await accounts.save(cy)
      })
      await expect(run).rejects.toThrow(ForcedRetry)
      expect(await items()).toEqual([])
    })
  })
})
