import { execFile } from 'node:child_process'
import { setImmediate } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { LimitExceededError, UnstorableValueError } from 'txscope'
import { beforeEach, describe, expect, onTestFinished, test } from 'vitest'
import { useLedger } from './ledger.js'

const { database, manager, balance } = await useLedger()
beforeEach(async () => {
  await database.query('drop table if exists txscope_idempotency_keys, txscope_formats')
  await manager().txm.migrate()
})

const charge = (txm, options, result) =>
  txm.run({ name: 'charge', idempotencyKey: 'k', ...options }, async (tx) => {
    await tx.query('update accounts set balance = balance - 1 where id = 1')
    return result
  })

test.each([
  ['an Array subclass', new (class Rows extends Array {})()],
  ['an array with a property', Object.assign([1], { count: 1 })],
  ['a long array with a property', Object.assign(Array(20_000).fill(1), { count: 1 })],
  ['an object that inherits its fields', Object.create({ id: 1 })],
])('a result that is %s would replay differently, so it rolls back', async (_name, result) => {
  await expect(charge(manager().txm, {}, result)).rejects.toThrow(UnstorableValueError)
  expect(await balance(1)).toBe(100)
})

test('maxResultBytes refuses a larger result, also as a default for an inner scope, and a scope can raise it', async () => {
  const { txm } = manager({ defaults: { maxResultBytes: 10 } })
  const long = 'x'.repeat(9)
  await expect(charge(txm, {}, long)).rejects.toThrow(/may have 10 bytes.*maxResultBytes/)
  await expect(txm.run(() => charge(txm, {}, long))).rejects.toThrow(LimitExceededError)
  expect(await balance(1)).toBe(100)
  expect(await charge(txm, { maxResultBytes: 11 }, long)).toBe(long)
  expect([await charge(txm, {}, 'other'), await balance(1)]).toEqual([long, 99])
})

test('by default a result can be as large as a held response', async () => {
  const body = Buffer.alloc(16 * 1024 * 1024, 7)
  await charge(manager().txm, {}, { body })
  expect((await charge(manager().txm, {}, undefined)).body.equals(body)).toBe(true)
})

test.each([
  ['rows', 'LimitExceededError'],
  ['text', 'LimitExceededError'],
  ['escapes', 'LimitExceededError'],
  ['bytes', 'LimitExceededError'],
  ['depth', 'LimitExceededError'],
  ['numbers', 'stored'],
  ['tiny writes', '200, 3000000 bytes'],
])('in a heap of 256 MB, a great deal of %s ends as %s', async (name, end) => {
  const main = fileURLToPath(new URL('small-heap/main.ts', import.meta.url))
  const flags = ['--max-old-space-size=256', '--conditions=txscope-source', '--import=tsx']
  const { stdout } = await promisify(execFile)(process.execPath, [...flags, main, database.url, name])
  expect(JSON.parse(stdout).end).toBe(end)
})

describe('a key with no fingerprint, in a scope with no name', () => {
  async function warningsOf(work) {
    const messages = []
    const listener = (warning) => warning.code === 'TXSCOPE_UNNAMED_KEY' && messages.push(warning.message)
    process.on('warning', listener)
    onTestFinished(() => void process.off('warning', listener))
    await work()
    await setImmediate()
    return messages
  }

  test.each([{}, { name: 'app' }])('is warned of once, with the defaults %j', async (defaults) => {
    const { txm } = manager({ defaults })
    const twice = async () => {
      await txm.run({ idempotencyKey: 'a' }, () => 1)
      await txm.run({ idempotencyKey: { key: 'b', namespace: 'shop' } }, () => 2)
    }
    expect(await warningsOf(twice)).toEqual([
      expect.stringContaining('Give the scope a name, or the key a fingerprint'),
    ])
  })

  test('is warned of where two functions have one name, as methods of two classes do', async () => {
    const { txm } = manager()
    const [charges, refunds] = [{ execute: async () => 'charged' }, { execute: async () => 'refunded' }]
    const wrap = ({ execute }) => txm.wrap((key) => ({ idempotencyKey: key }), execute)
    expect(await warningsOf(() => wrap(charges)('a').then(() => wrap(charges)('b')))).toEqual([])
    expect(await warningsOf(() => wrap(refunds)('c'))).toEqual([expect.stringContaining('called "execute"')])
  })

  test('is the only kind that is warned of', async () => {
    const { txm } = manager()
    const others = async () => {
      await txm.run({ name: 'charge', idempotencyKey: 'a' }, () => 1)
      await txm.run({ idempotencyKey: { key: 'b', fingerprint: 'refund' } }, () => 2)
      await txm.run({ idempotencyKey: true }, () => 3)
    }
    expect(await warningsOf(others)).toEqual([])
  })
})
