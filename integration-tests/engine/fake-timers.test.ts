import { TransactionTimeoutError } from 'txscope'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { latch } from '#support/latch'
import { failureOf, never, useLedger } from './ledger.js'

const { database, manager, notes, holdAccounts } = await useLedger()

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

test('under fake timers a conflict is retried', async () => {
  const { txm, note, fail } = manager()
  await txm.run({ name: 'pay' }, (tx) => (tx.attempt < 4 ? fail('40001') : note(`attempt ${tx.attempt}`)))
  expect(await notes()).toEqual(['attempt 4'])
})

test('under fake timers a statement that was left waiting is cancelled', async () => {
  const { txm } = manager()
  await holdAccounts(1)
  const mine = new Error('mine')
  const run = txm.run(async (tx) => {
    tx.query('delete from accounts').catch(() => {})
    await database.untilBlocked()
    throw mine
  })
  expect(await failureOf(run)).toBe(mine)
})

test('fake timers still make a deadline pass', async () => {
  const { txm } = manager()
  const started = latch()
  const run = failureOf(txm.run(() => (started.open(), never())))
  await started.opened
  await vi.advanceTimersByTimeAsync(30_000)
  expect(await run).toBeInstanceOf(TransactionTimeoutError)
})
