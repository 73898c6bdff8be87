import { PropagationError, RollbackOnlyError } from 'txscope'
import { expect, test } from 'vitest'
import { latch } from '#support/latch'
import type { Orm } from './client.js'
import { ask, errorOf, failure, layersOf, range, type Rig } from './rig.js'

export function ownTransactionCases<Pool>(rig: Rig<Pool>): void {
  const { isolationSql } = rig.target
  const { seesTransactions = false } = rig.client
  const keep = (orm: Orm, id: number) => orm.transaction(async (own) => own.insert(id, id))
  const abandon = async (orm: Orm, id: number) => {
    const abandoned = orm.transaction(async (own) => {
      await own.insert(id, id)
      throw failure
    })
    await expect(abandoned).rejects.toBe(failure)
  }

  test('outside a scope it commits and rolls back as ever', async () => {
    const { orm } = await rig.open()
    await orm.transaction(async (own) => {
      await own.insert(1, 1)
      expect(await own.read(1)).toBe(1)
      expect(await rig.ids()).toEqual([])
    })
    await abandon(orm, 2)
    expect(await rig.ids()).toEqual([1])
  })

  test('outside a scope, many at once take turns on the pool and stay apart', async () => {
    const { orm } = await rig.open(2)
    await Promise.all(range(20).map((id) => (id % 2 === 0 ? keep(orm, id) : abandon(orm, id))))
    expect(await rig.ids()).toEqual(range(10).map((half) => half * 2))
  })

  test('outside a scope, a write through the root client is no part of it', async () => {
    const { orm } = await rig.open(2)
    const abandoned = orm.transaction(async (own) => {
      await own.insert(1, 1)
      await orm.insert(2, 2)
      throw failure
    })
    await expect(abandoned).rejects.toBe(failure)
    expect(await rig.ids()).toEqual([2])
  })

  test.runIf(isolationSql)(
    'outside a scope it gets the isolation that it asks for, and leaves none behind',
    async () => {
      const { orm } = await rig.open()
      expect(await orm.transaction((own) => ask(own, isolationSql!), 'serializable')).toBe('serializable')
      expect(await ask(orm, isolationSql!)).toBe('read committed')
    },
  )

  test('in a scope its commit keeps nothing if the scope then fails', async () => {
    const { txm, orm } = await rig.open()
    const run = txm.run(async () => {
      await keep(orm, 1)
      expect(await orm.read(1)).toBe(1)
      expect(await rig.ids()).toEqual([])
      throw failure
    })
    await expect(run).rejects.toBe(failure)
    expect(await rig.ids()).toEqual([])
  })

  test('in a scope its rollback undoes its own writes and no others', async () => {
    const { txm, orm } = await rig.open()
    await txm.run(async () => {
      await orm.insert(1, 1)
      await abandon(orm, 2)
      await keep(orm, 3)
    })
    expect(await rig.ids()).toEqual([1, 3])
  })

  test('as the first thing that the ORM ever does, its rollback leaves the scope fit to commit', async () => {
    const { txm, orm } = await rig.open()
    await txm.run(async () => {
      await abandon(orm, 1)
      await orm.insert(2, 2)
    })
    expect(await rig.ids()).toEqual([2])
  })

  test('in a scope it contains a database error, as a savepoint does', async () => {
    const { txm, orm } = await rig.open()
    await txm.run(async () => {
      await orm.insert(1, 1)
      expect(txm.classify(await errorOf(keep(orm, 1)))).toBe('unique-violation')
      await orm.insert(2, 2)
    })
    expect(await rig.ids()).toEqual([1, 2])
  })

  test.for(['in a scope', 'outside'])('%s its nested transactions roll back alone', async (where, { skip }) => {
    const { txm, orm } = await rig.open()
    if (await orm.transaction(async (own) => !own.nested)) skip('This ORM has none.')
    const work = () =>
      orm.transaction(async (own) => {
        await own.nested!(async (inner) => inner.insert(1, 1))
        const abandoned = own.nested!(async (inner) => {
          await inner.insert(2, 2)
          throw failure
        })
        await expect(abandoned).rejects.toBe(failure)
        await own.nested!(async (inner) => inner.insert(3, 3))
      })
    await (where === 'outside' ? work() : txm.run(work))
    expect(await rig.ids()).toEqual([1, 3])
  })

  test('asking for stronger isolation than the scope has is refused, and the scope goes on', async () => {
    const { txm, orm } = await rig.open()
    await txm.run({ isolation: 'read committed', timeoutMs: 20_000 }, async () => {
      const error = await errorOf(orm.transaction(async (own) => own.insert(1, 1), 'serializable'))
      expect(layersOf(error)).toContainEqual(expect.any(PropagationError))
      await orm.insert(2, 2)
    })
    expect(await rig.ids()).toEqual([2])
  })

  test("asking for the scope's isolation, or a weaker one, is granted", async () => {
    const { txm, orm } = await rig.open()
    await txm.run({ isolation: 'serializable' }, async () => {
      await orm.insert(1, 1)
      await orm.transaction(async (own) => own.insert(2, 2), 'serializable')
      await orm.transaction(async (own) => {
        await own.insert(3, 3)
        if (isolationSql) expect(await ask(own, isolationSql)).toBe('serializable')
      }, 'read committed')
    })
    expect(await rig.ids()).toEqual([1, 2, 3])
  })

  /** Opens two in one scope, each with a write, then ends them in the order given. */
  async function overlap(orm: Orm, order: readonly number[], failing?: number): Promise<void> {
    const open = []
    for (const id of [1, 2]) {
      const [written, mayEnd] = [latch(), latch()]
      const ended = orm.transaction(async (own) => {
        await own.insert(id, id)
        written.open()
        await mayEnd.opened
        if (id === failing) throw failure
      })
      await Promise.race([written.opened, ended])
      open.push({ mayEnd, ended })
    }
    for (const id of order) {
      const { mayEnd, ended } = open[id - 1]!
      mayEnd.open()
      await (id === failing ? expect(ended).rejects.toBe(failure) : ended)
    }
  }

  test.for([{ order: [1, 2] }, { order: [2, 1] }])(
    'two that overlap and end as $order are both kept',
    async ({ order }) => {
      const { txm, orm } = await rig.open()
      await txm.run(() => overlap(orm, order))
      expect(await rig.ids()).toEqual([1, 2])
    },
  )

  test('twenty at once in one scope are all kept', async () => {
    const { txm, orm } = await rig.open()
    await txm.run(() => Promise.all(range(20).map((id) => keep(orm, id))))
    expect(await rig.ids()).toEqual(range(20))
  })

  test("of two that overlap, one that rolls back over the other's write fails the scope", async () => {
    const { txm, orm } = await rig.open()
    await expect(txm.run(() => overlap(orm, [2, 1], 1))).rejects.toThrow(RollbackOnlyError)
    expect(await rig.ids()).toEqual([])
  })

  test('a write through the root client inside it does not hang, and is kept with it', async () => {
    const { txm, orm } = await rig.open()
    await txm.run(() =>
      orm.transaction(async (own) => {
        await own.insert(1, 1)
        await orm.insert(2, 2, 1)
      }),
    )
    expect(await rig.ids()).toEqual([1, 2])
  })

  test(`a rollback that takes a write through the root client along fails ${seesTransactions ? 'alone' : 'the scope'}`, async () => {
    const { txm, orm } = await rig.open()
    const run = txm.run(async () => {
      await orm.insert(1, 1)
      const abandoned = orm.transaction(async () => {
        await orm.insert(2, 2)
        throw failure
      })
      await expect(abandoned).rejects.toBe(failure)
    })
    await (seesTransactions ? run : expect(run).rejects.toThrow(RollbackOnlyError))
    expect(await rig.ids()).toEqual(seesTransactions ? [1] : [])
  })

  test('a hook added inside it waits for the scope, and never runs for work that it undid', async () => {
    const { txm, orm } = await rig.open()
    const ran: number[] = []
    const withHook = (id: number) =>
      orm.transaction(async (own) => {
        await own.insert(id, id)
        txm.afterCommit(() => ran.push(id))
        if (id === 2) throw failure
      })
    await txm.run(async () => {
      await withHook(1)
      expect(ran).toEqual([])
    })
    const undone = txm.run(() => errorOf(withHook(2)))
    await (seesTransactions ? undone : expect(undone).rejects.toThrow(RollbackOnlyError))
    expect(ran).toEqual([1])
  })

  test('a scope that starts inside it is a transaction apart', async () => {
    const { txm, orm } = await rig.open(2)
    const abandoned = orm.transaction(async (own) => {
      await txm.run(async () => {
        await own.insert(1, 1)
        await orm.insert(2, 2)
      })
      throw failure
    })
    await expect(abandoned).rejects.toBe(failure)
    expect(await rig.ids()).toEqual([2])
  })

  test('one that outlives its failed scope commits nothing, there or in the next scope', async () => {
    const { txm, orm } = await rig.open()
    const [written, mayGoOn] = [latch(), latch()]
    let straggler: Promise<unknown> | undefined
    const run = txm.run(async () => {
      straggler = errorOf(
        orm.transaction(async (own) => {
          await own.insert(1, 1)
          written.open()
          await mayGoOn.opened
        }),
      )
      await written.opened
      throw failure
    })
    await expect(run).rejects.toBe(failure)
    await txm.run(async () => {
      await orm.insert(2, 2)
      mayGoOn.open()
      await straggler
      await keep(orm, 3)
    })
    expect(await rig.ids()).toEqual([2, 3])
  })
}
