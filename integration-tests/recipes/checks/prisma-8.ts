import assert from 'node:assert/strict'
import { test } from 'node:test'
import { RollbackOnlyError, rowLock } from 'txscope'
import { db, txm } from './recipe.js'
import { balances, failure } from './shared.js'

const setBalance = (on, id: number, balance: number) => on.orm.public.Account.where({ id }).update({ balance })

for (const where of ['inside', 'outside']) {
  test(`${where} a scope, db.transaction() commits, or fails alone`, async () => {
    const work = async () => {
      await db.transaction((own) => setBalance(own, 1, 1))
      const undone = db.transaction((own) => setBalance(own, 2, 2).then(() => Promise.reject(failure)))
      await assert.rejects(undone, failure)
    }
    await (where === 'inside' ? txm.run(work) : work())
    assert.deepEqual(await balances(), [1, 100])
  })
}

test('a rollback over a statement that came another way fails the scope', async () => {
  const run = txm.run(async (tx) => {
    const undone = db.transaction(async (own) => {
      await setBalance(own, 1, 1)
      await tx.query('update accounts set balance = 2 where id = 2')
      throw failure
    })
    await assert.rejects(undone, failure)
  })
  await assert.rejects(run, RollbackOnlyError)
  assert.deepEqual(await balances(), [100, 100])
})

test('lookups made in one tick each read through their own scope', async () => {
  const written = Promise.withResolvers<void>()
  const read = async () => (await db.orm.public.Account.first({ id: 1 })).balance
  const other = written.promise.then(() => txm.run(read))
  const seen = await txm.run(async () => {
    await setBalance(db, 1, 1)
    written.resolve()
    return Promise.all([read(), other])
  })
  assert.deepEqual(seen, [1, 100])
})

test('a write for each streamed row works, under a lock of the core', async () => {
  await txm.run({ locks: [rowLock('accounts', [1, 2])], timeoutMs: 10_000 }, async () => {
    for await (const { id } of db.orm.public.Account.all()) await setBalance(db, id, id)
  })
  assert.deepEqual(await balances(), [1, 2])
})

test("classify sees through Prisma's errors", async () => {
  const run = txm.run(() => db.orm.public.Account.create({ id: 1, balance: 0 }))
  await assert.rejects(run, (error) => txm.classify(error) === 'unique-violation')
})
