// The engine writes no SQL, so a database that has none needs nothing but a driver.
import { createTransactionManager, rowLock, StoredFormatError, UnsupportedError, VersionConflictError } from 'txscope'
import { engineOf } from 'txscope/driver'
import { expect, test, vi } from 'vitest'
import { barrier } from '#support/latch'
import { failureOf } from '../engine/ledger.js'
import { documentDriver } from './document-driver.js'

function setUp() {
  const committed = new Map([['accounts/1', { id: 1, balance: 100, version: 1 }]])
  const handed: string[] = []
  const txm = createTransactionManager({ driver: documentDriver(committed, handed) })
  return { txm, committed, handed, account: () => committed.get('accounts/1') }
}

const row = { table: 'accounts', where: { id: 1 } }

test('scopes commit, roll back and retry', async () => {
  const { txm, account, handed } = setUp()
  const bothHaveRead = barrier(2)
  const deposit = async () => {
    const before = await txm.pool.get('accounts/1')
    await bothHaveRead()
    await txm.run(() => txm.pool.put('accounts/1', { ...before, balance: before.balance + 1 }))
  }
  await Promise.all([txm.run(deposit), txm.run(deposit)])
  await failureOf(txm.run(() => deposit().then(() => Promise.reject(new Error('mine')))))
  expect([account().balance, handed]).toEqual([102, []])
})

test('locks, claims and the versioned calls are asked of the driver', async () => {
  const { txm, account, handed } = setUp()
  await txm.run({ locks: [rowLock('accounts', [1], { required: true })] }, async (tx) => {
    expect(await tx.claim({ table: 'accounts', limit: 1 })).toEqual(tx.locked[0])
    await tx.updateVersioned({ ...row, version: 1, set: { balance: 50 } })
    await tx.modifyVersioned(row, ({ balance }) => ({ balance: balance + 1 }))
    expect(await failureOf(tx.deleteVersioned({ ...row, version: 1 }))).toBeInstanceOf(VersionConflictError)
  })
  expect([account(), handed]).toEqual([{ id: 1, balance: 51, version: 3 }, []])
})

test('so are stored formats and keys', async () => {
  const { txm, handed } = setUp()
  const fn = vi.fn(() => 'charged')
  const charge = () => txm.run({ name: 'charge', idempotencyKey: 'order-1' }, fn)
  expect(await failureOf(charge())).toBeInstanceOf(StoredFormatError)
  await txm.migrate()
  expect([await charge(), await charge(), fn.mock.calls.length, handed]).toEqual(['charged', 'charged', 1, []])
})

test('an inner readOnly scope cannot write', async () => {
  const { txm, account } = setUp()
  const error = await failureOf(txm.run(() => txm.run({ readOnly: true }, () => txm.pool.put('accounts/1', {}))))
  expect([txm.classify(error), account().balance]).toEqual(['read-only', 100])
})

test('a savepoint is refused before its function runs, and the scope can go on', async () => {
  const { txm, committed, handed } = setUp()
  const fn = vi.fn()
  await txm.run(async (tx) => {
    expect(await failureOf(tx.savepoint(fn))).toBeInstanceOf(UnsupportedError)
    await txm.pool.put('notes/1', {})
  })
  expect([fn.mock.calls, committed.has('notes/1'), handed]).toEqual([[], true, []])
})

test("only the user's own SQL reaches the driver, and a tool that would write some is refused", async () => {
  const { txm, handed } = setUp()
  expect(await failureOf(txm.run((tx) => tx.query('select 1')))).toBeInstanceOf(UnsupportedError)
  expect(handed).toEqual(['select 1'])
  expect(() => engineOf(txm).driver.dialect.quote('accounts')).toThrow('The document store has no SQL')
})
