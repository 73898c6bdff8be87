// recipes.test.ts copies this folder beside the manual's recipe, which it names recipe.ts, and runs it on a newer Node.
import assert from 'node:assert/strict'
import { after, beforeEach, test } from 'node:test'
import { forceRetries } from '@txscope/testing'
import pg from 'pg'
import { deposit, pool, txm } from './recipe.js'

export const failure = new Error('The test gave up on purpose.')

const observer = new pg.Pool({ max: 1 })

/** What is committed, read from a second connection. */
export async function balances(): Promise<number[]> {
  return (await observer.query('select balance from accounts order by id')).rows.map((row) => row.balance)
}

/** Runs `work` while the first attempt of every scope that can retry fails at its COMMIT. */
export function retried<T>(work: () => Promise<T>): Promise<T> {
  const stop = forceRetries(txm)
  return work().finally(stop)
}

beforeEach(() => observer.query('delete from accounts; insert into accounts values (1, 100), (2, 100)'))
after(() => Promise.all([observer.end(), txm.close().then(() => pool.end())]))

test('deposits that conflict are retried, and none is lost', async () => {
  await Promise.all([1, 2, 3, 4].map((amount) => deposit(1, amount)))
  assert.deepEqual(await balances(), [110, 100])
})

test('a retry stores the write once', async () => {
  await retried(() => deposit(1, 5))
  assert.deepEqual(await balances(), [105, 100])
})

test("a write is part of the scope's transaction, and is undone with it", async () => {
  const run = txm.run({ isolation: 'repeatable read' }, async (tx) => {
    await deposit(1, 5)
    assert.deepEqual((await tx.query('select balance from accounts where id = 1')).rows, [{ balance: 105 }])
    assert.deepEqual(await balances(), [100, 100])
    throw failure
  })
  await assert.rejects(run, failure)
  assert.deepEqual(await balances(), [100, 100])
})
