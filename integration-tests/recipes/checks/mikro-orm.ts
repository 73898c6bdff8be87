import assert from 'node:assert/strict'
import { test } from 'node:test'
import { LockMode, RequestContext } from '@mikro-orm/postgresql'
import { Account, deposit, inScope, orm, txm } from './recipe.js'
import { balances, failure, retried } from './shared.js'

const load = (id: number, options = {}) => orm.em.findOneOrFail(Account, id, options)
const fields = { openedOn: '2031-05-06', checkedAt: new Date('2031-05-06T07:08:09Z') }

test('a date is text and a timestamp is UTC, as on a pool of its own', async () => {
  const { openedOn, checkedAt } = await inScope({}, () => load(1))
  assert.deepEqual([openedOn, checkedAt], ['2030-01-02', new Date('2030-01-02T03:04:05Z')])
  const rows = await orm.em.fork().execute(`select array['2030-01-02'::date] as days, '1 day'::interval as span`)
  assert.deepEqual(rows, [{ days: ['2030-01-02'], span: '1 day' }])
})

test('new and removed entities are flushed before COMMIT, in a retry too', async () => {
  let attempts = 0
  await retried(() =>
    inScope({}, async () => {
      attempts++
      orm.em.remove(await load(2))
      orm.em.create(Account, { id: 3, balance: 3, ...fields })
    }),
  )
  assert.deepEqual([attempts, await balances()], [2, [100, 3]])
})

test("a retry does not see the entities of the request's context", async () => {
  await RequestContext.create(orm.em, async () => {
    const before = await load(1)
    await retried(() => deposit(1, 5))
    assert.equal(before.balance, 100)
  })
  assert.deepEqual(await balances(), [105, 100])
})

test('writing an entity from outside makes the attempt the last, so no half is stored', async () => {
  const account = await orm.em.fork().findOneOrFail(Account, 1)
  let attempts = 0
  const transfer = () =>
    inScope({}, async () => {
      attempts++
      account.balance = 90
      orm.em.persist(account)
      const target = await load(2)
      target.balance += 10
    })
  await retried(transfer)
  assert.deepEqual([attempts, await balances()], [1, [90, 110]])
})

test('a pessimistic lock holds', async () => {
  const add = () =>
    inScope({ retry: false }, async () => {
      const account = await load(1, { lockMode: LockMode.PESSIMISTIC_WRITE })
      account.balance += 1
    })
  await Promise.all([add(), add(), add()])
  assert.deepEqual(await balances(), [103, 100])
})

test('a nested transaction fails alone, and a hook waits for the real COMMIT', async () => {
  let seen
  await inScope({}, async () => {
    const duplicate = orm.em.transactional((em) => em.insert(Account, { id: 2, balance: 0, ...fields }))
    await assert.rejects(duplicate, (error) => txm.classify(error) === 'unique-violation')
    const account = await load(1)
    account.balance = 1
    await txm.afterCommit(async () => (seen = await balances()))
  })
  assert.deepEqual(seen, [1, 100])
})

test("'requires-new' keeps its write when the outer scope fails", async () => {
  const run = inScope({}, async () => {
    await orm.em.nativeUpdate(Account, 1, { balance: 1 })
    await inScope({ propagation: 'requires-new' }, () => orm.em.nativeUpdate(Account, 2, { balance: 2 }))
    throw failure
  })
  await assert.rejects(run, failure)
  assert.deepEqual(await balances(), [100, 2])
})
