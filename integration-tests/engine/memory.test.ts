// What has ended is let go. These tests ask whether an object can be collected; the benchmark has the sizes.
import { setImmediate } from 'node:timers/promises'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { rowLock } from 'txscope'
import { expect, test } from 'vitest'
import { latch } from '#support/latch'
import { chains, runChain } from '../bench/growth/chains.js'
import { failureOf, never, useLedger } from './ledger.js'

const { database, manager } = await useLedger()

setFlagsFromString('--expose-gc')
const gc = runInNewContext('gc')

async function countAlive(references: WeakRef<object>[]) {
  await setImmediate()
  gc()
  return references.filter((reference) => reference.deref()).length
}

test.for(Object.keys(chains))('a chain of scopes, each started from %s, keeps only its last few', async (name) => {
  const { txm } = manager()
  const handles: WeakRef<object>[] = []
  const seen = (tx) => void handles.push(new WeakRef(tx))
  const alive = await runChain(txm, chains[name], 100, () => countAlive(handles), seen)
  expect([handles.length > 50, alive]).toEqual([true, expect.toSatisfy((count) => count < 10)])
})

test('a chain of joined scopes in one transaction keeps only its last few', async () => {
  const { txm } = manager()
  const handles: WeakRef<object>[] = []
  const link = (txm, next) =>
    txm.run(async (tx) => {
      handles.push(new WeakRef(tx))
      void setImmediate().then(next)
    })
  expect(await txm.run(() => runChain(txm, link, 100, () => countAlive(handles)))).toBeLessThan(10)
})

test.for([
  ['the pool', {}],
  ['the pool with a lock', { locks: [rowLock('accounts', [2])], propagation: 'requires-new' }],
  ['a lock', { locks: [rowLock('accounts', [1])] }],
  ['the check of the key table', { idempotencyKey: true }],
])('calls that gave up waiting for %s are let go while that is still taken', async ([, options]) => {
  const pool = database.pool({ max: 1 })
  const { txm } = manager({ pool })
  const [held, release] = [latch(), latch()]
  const holder = txm.run({ locks: [rowLock('accounts', [1])] }, () => (held.open(), release.opened))
  await held.opened

  const payloads: WeakRef<object>[] = []
  const controller = new AbortController()
  const call = (payload = {}) => {
    payloads.push(new WeakRef(payload))
    return failureOf(txm.run({ ...options, signal: controller.signal }, (tx) => tx.query('select $1', [payload])))
  }
  const calls = Array.from({ length: 3_000 }, () => call().then(() => {}))
  await setImmediate()
  controller.abort('gone')
  await Promise.all(calls)

  expect(await countAlive(payloads)).toBeLessThan(10)
  expect(pool.waitingCount).toBeLessThanOrEqual(500)
  release.open()
  await holder
  expect((await txm.run((tx) => tx.query('select 1'))).rowCount).toBe(1)
})

test('a signal that is made of others is let go with its scope', async () => {
  const { txm } = manager()
  const shutdown = new AbortController()
  const signals: WeakRef<object>[] = []
  const call = (signal) => (signals.push(new WeakRef(signal)), txm.run({ signal }, () => {}))
  while (signals.length < 100) await call(AbortSignal.any([shutdown.signal]))
  expect([await countAlive(signals), shutdown.signal.aborted]).toEqual([expect.toSatisfy((count) => count < 10), false])
})

test('the count can fail: what an open scope holds is alive', async () => {
  const { txm } = manager()
  const handles: WeakRef<object>[] = []
  const controller = new AbortController()
  const open = () => failureOf(txm.run({ signal: controller.signal }, (tx) => (handles.push(new WeakRef(tx)), never())))
  const calls = Array.from({ length: 20 }, open)
  expect(await countAlive(handles)).toBe(20)
  controller.abort()
  await Promise.all(calls)
})
