import { TransactionClosedError } from 'txscope'
import { expect, test } from 'vitest'
import { barrier, latch } from '#support/latch'
import { ask, errorOf, failure, layersOf, range, type Rig } from './rig.js'

export function scopeCases<Pool>(rig: Rig<Pool>): void {
  const { transactionIdSql, isolationSql } = rig.target

  test('writes are committed together, and hidden until then', async () => {
    const { txm, orm } = await rig.open()
    await txm.run(async () => {
      await orm.insert(1, 10)
      await orm.insert(2, 20)
      await orm.add(1, 5)
      expect(await rig.ids()).toEqual([])
    })
    expect(await rig.amounts()).toEqual([15, 20])
  })

  test('a throw rolls everything back, and the ORM carries on outside', async () => {
    const { txm, orm } = await rig.open()
    const run = txm.run(async () => {
      await orm.insert(1, 10)
      throw failure
    })
    await expect(run).rejects.toBe(failure)
    expect(await rig.ids()).toEqual([])
    await orm.insert(2, 20)
    expect(await rig.ids()).toEqual([2])
  })

  test('models, raw SQL and the handle read the writes of each other', async () => {
    const { txm, orm } = await rig.open()
    await txm.run(async (tx) => {
      await orm.insert(1, 10)
      await tx.query('update entries set amount = amount + 1')
      expect(await orm.read(1)).toBe(11)
      expect(await orm.raw('select amount from entries')).toEqual([{ amount: 11 }])
    })
  })

  test('100 scopes at once, on 3 connections, each keep to their own transaction', async () => {
    const { txm, orm } = await rig.open(3)
    const allBegun = barrier(100)
    const transactionId = async () => transactionIdSql && ask(orm, transactionIdSql)
    const seen = new Set()
    const outcomes = await Promise.allSettled(
      range(100).map((id) =>
        txm.run(async () => {
          await allBegun()
          const first = await transactionId()
          await orm.insert(id, id)
          // The neighbour with an odd id never commits, so only that scope itself may see the row.
          const odd = id % 2 === 1 ? (id + 2) % 100 : id - 1
          expect(await Promise.all([orm.read(id), orm.read(odd), transactionId()])).toEqual([id, undefined, first])
          seen.add(first)
          if (id % 2 === 1) throw failure
        }),
      ),
    )
    expect(outcomes.map((outcome) => outcome.status === 'rejected' && outcome.reason)).toEqual(
      range(100).map((id) => id % 2 === 1 && failure),
    )
    expect(await rig.ids()).toEqual(range(50).map((half) => half * 2))
    if (transactionIdSql) expect(seen.size).toBe(100)
  })

  test('lookups made in one tick, from two scopes and from none, each read through their own connection', async () => {
    const { txm, orm } = await rig.open(3)
    const together = barrier(3)
    const allRead = barrier(3)
    const look = async () => {
      await together()
      const amounts = await Promise.all([orm.read(1), orm.read(2)])
      await allRead()
      return amounts
    }
    const writeAndLook = (id: number) => txm.run(() => orm.insert(id, id * 10).then(look))
    expect(await Promise.all([writeAndLook(1), writeAndLook(2), look()])).toEqual([
      [10, undefined],
      [undefined, 20],
      [undefined, undefined],
    ])
  })

  test('scopes that wait for the only connection do not hold up the scope that has it', async () => {
    const { txm, orm } = await rig.open()
    await Promise.all(
      range(30).map((id) =>
        txm.run({ timeoutMs: 20_000 }, async () => {
          await orm.insert(id, 1)
          await orm.add(id, 1)
        }),
      ),
    )
    expect(await rig.amounts()).toEqual(range(30).map(() => 2))
  })

  test('a statement outside, waiting for the only connection, neither holds up a scope nor joins it', async () => {
    const { txm, orm } = await rig.open()
    let outside: Promise<unknown> | undefined
    const run = txm.run({ timeoutMs: 20_000 }, async () => {
      await orm.insert(1, 1)
      outside = Promise.all(range(12).map((n) => txm.detach(() => orm.insert(100 + n, 1))))
      await rig.ids()
      await orm.insert(2, 1)
      throw failure
    })
    await expect(run).rejects.toBe(failure)
    await outside
    expect(await rig.ids()).toEqual(range(12).map((n) => 100 + n))
  })

  test('of three savepoints side by side, the one that throws alone loses its row', async () => {
    const { txm, orm } = await rig.open()
    await txm.run(async (tx) => {
      const write = async (id: number) => {
        await orm.insert(id, id)
        if (id === 2) throw failure
      }
      const outcomes = await Promise.allSettled(range(3).map((id) => tx.savepoint(() => write(id))))
      expect(outcomes.map(({ status }) => status)).toEqual(['fulfilled', 'rejected', 'fulfilled'])
    })
    expect(await rig.ids()).toEqual([1, 3])
  })

  test("'requires-new' and 'not-supported' keep their writes when the outer scope fails", async () => {
    const { txm, orm } = await rig.open(2)
    const run = txm.run(async () => {
      await orm.insert(1, 1)
      await txm.run({ propagation: 'requires-new' }, () => orm.insert(2, 2))
      await txm.run({ propagation: 'not-supported' }, () => orm.insert(3, 3))
      await orm.insert(4, 4)
      throw failure
    })
    await expect(run).rejects.toBe(failure)
    expect(await rig.ids()).toEqual([2, 3])
  })

  test('a query that is returned without await runs in the transaction', async () => {
    const { txm, orm } = await rig.open()
    await txm.run(() => orm.insert(1, 1))
    await txm.run((tx) => (tx.setRollbackOnly(), orm.insert(2, 2)))
    await txm.wrap((id: number) => (txm.current()?.setRollbackOnly(), orm.insert(id, id)))(3)
    expect(await rig.ids()).toEqual([1])
  })

  test('a first statement that nobody awaits is committed before run resolves', async () => {
    const { txm, orm } = await rig.open()
    let write: Promise<unknown> | undefined
    await txm.run(() => void (write = Promise.resolve(orm.insert(1, 1))))
    expect(await rig.ids()).toEqual([1])
    await write
  })

  test.for(['committed', 'thrown'])('a statement that comes after its scope has %s is refused', async (ending) => {
    const { txm, orm } = await rig.open()
    const ended = latch()
    const late: Promise<unknown>[] = []
    await Promise.allSettled([
      txm.run(async () => {
        await orm.insert(1, 1)
        late.push(errorOf(ended.opened.then(() => orm.insert(2, 2))))
        late.push(errorOf(ended.opened.then(() => orm.transaction(async (own) => own.insert(3, 3)))))
        if (ending === 'thrown') throw failure
      }),
    ])
    // The next scope has the same connection, and must not get them either.
    await txm.run(async () => {
      await orm.insert(4, 4)
      ended.open()
      for (const error of await Promise.all(late))
        expect(layersOf(error)).toContainEqual(expect.any(TransactionClosedError))
    })
    expect(await rig.ids()).toEqual(ending === 'thrown' ? [4] : [1, 4])
  })

  test('a scope that ends just as the ORM starts up does not fail the others', async () => {
    const { txm, orm } = await rig.open(2)
    const abandoned = txm.run(() => Promise.all([orm.insert(1, 1), Promise.reject(failure)]))
    const others = Promise.all([txm.run(() => orm.insert(2, 2)), orm.insert(3, 3)])
    await expect(abandoned).rejects.toBe(failure)
    await others
    expect(await rig.ids()).toEqual([2, 3])
  })

  test.runIf(isolationSql)("the scope's isolation holds for the ORM, and ends with the scope", async () => {
    const { txm, orm } = await rig.open()
    const isolation = () => ask(orm, isolationSql!)
    expect(await txm.run({ isolation: 'serializable' }, isolation)).toBe('serializable')
    expect(await txm.run(isolation)).toBe('read committed')
  })

  test('closing the ORM leaves the pool open for the others', async () => {
    const txm = rig.target.createManager(1)
    const closed = await rig.client.open(txm)
    const other = await rig.client.open(txm)
    rig.target.database.defer(() => other.close())
    await closed.insert(1, 1)
    await txm.run(async () => {
      await other.insert(2, 2)
      await closed.close()
      await other.insert(3, 3)
    })
    await other.insert(4, 4)
    expect(await rig.ids()).toEqual([1, 2, 3, 4])
  })
}
