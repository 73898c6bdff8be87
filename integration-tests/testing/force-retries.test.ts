import { ForcedRetry, forceRetries, rollbackAfter } from '@txscope/testing'
import { beforeEach, expect, test } from 'vitest'
import { useDatabase } from '#support/database'
import { createManager } from '#support/manager'

const database = await useDatabase()
await database.query('create table attempts (number int)')
beforeEach(() => database.query('delete from attempts'))
const committed = () => database.column('select number from attempts')
const record = (tx) => tx.query('insert into attempts values ($1)', [tx.attempt]).then(() => tx.attempt)

test('runs a scope twice, to its last beforeCommit hook, and commits once, until it is stopped', async () => {
  const txm = createManager(database)
  const stop = forceRetries(txm)
  const seen = []
  await txm.run({ retry: { on: ['deadlock'] } }, (tx) => {
    tx.beforeCommit(() => seen.push('before'))
    tx.afterRollback(({ cause, willRetry }) => seen.push([cause instanceof ForcedRetry, willRetry]))
    tx.afterCommit(() => seen.push('after'))
    return txm.run(record)
  })
  expect([seen, await committed()]).toEqual([['before', [true, true], 'before', 'after'], [2]])
  stop()
  expect(await txm.run(record)).toBe(1)
})

test('leaves alone what cannot retry, and what fails by itself', async () => {
  const txm = createManager(database)
  forceRetries(txm)
  await txm.run({ retry: false }, record)
  await txm.run({ retry: { maxAttempts: 1 } }, record)
  await txm.run(() => txm.run({ retry: false }, record))
  const manual = await txm.begin()
  await manual.run(record)
  await manual.commit()
  expect(await committed()).toEqual([1, 1, 1, 1])
  await expect(txm.run((tx) => Promise.reject(tx.attempt))).rejects.toBe(1)
})

test('shows that an outer retry repeats requires-new', async () => {
  const txm = createManager(database)
  forceRetries(txm)
  await txm.run(() => txm.run({ propagation: 'requires-new' }, record))
  expect(await committed()).toEqual([2, 2])
})

test('works under rollbackAfter', async () => {
  const txm = createManager(database)
  forceRetries(txm)
  const { rows } = await rollbackAfter(txm, () => txm.run(record).then(() => txm.pool.query('select * from attempts')))
  expect([rows, await committed()]).toEqual([[{ number: 2 }], []])
})
