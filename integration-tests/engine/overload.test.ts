import { once } from 'node:events'
import { createServer } from 'node:http'
import { pgDriver } from '@txscope/pg'
import {
  createTransactionManager,
  InvalidOptionsError,
  LimitExceededError,
  rowLock,
  TransactionTimeoutError,
} from 'txscope'
import { engineOf } from 'txscope/driver'
import { runRequest } from 'txscope/http'
import { describe, expect, test, vi } from 'vitest'
import { barrier, latch } from '#support/latch'
import { failureOf, turns, useLedger } from './ledger.js'

const { database, manager, notes } = await useLedger()

describe('maxScopes', () => {
  test('counts outermost scopes that run or wait, and refuses one more at once', async () => {
    const { txm, note } = manager({ maxScopes: 2 })
    const release = latch()
    const hot = { locks: [rowLock('accounts', [1])] }
    const running = txm.run(hot, () =>
      release.opened.then(() => txm.run(() => txm.current().savepoint(() => note('a')))),
    )
    const waiting = txm.run(hot, () => note('b'))

    const fn = vi.fn()
    const refusals = [txm.run({ name: 'third' }, fn), txm.begin(), txm.run({ propagation: 'never' }, fn)]
    const errors = await Promise.all(refusals.map(failureOf))
    expect(errors).toEqual(Array(3).fill(expect.any(LimitExceededError)))
    expect(errors[0].message).toMatch(/"third".*maxScopes/)

    release.open()
    await Promise.all([running, waiting])
    await txm.run(() => note('c'))
    expect([fn.mock.calls, await notes()]).toEqual([[], ['a', 'b', 'c']])
  })

  test('is a 503 over HTTP', async () => {
    const { txm } = manager({ maxScopes: 1 })
    const handle = (res) => () => void res.end()
    const server = createServer((req, res) => {
      const exchange = { request: req, req, res, url: req.url, handle: handle(res), handleWithoutScope: handle(res) }
      runRequest(txm, {}, exchange).catch((error) => res.writeHead(error.status, error.headers).end())
    })
    await once(server.listen(0, '127.0.0.1'), 'listening')
    const response = await txm.run(() => fetch(`http://127.0.0.1:${server.address().port}`))
    server.close().closeAllConnections()
    expect([response.status, response.headers.get('retry-after')]).toEqual([503, '1'])
  })

  test('frees the place of a scope that failed or timed out', async () => {
    const { txm, fail } = manager({ maxScopes: 1 })
    await failureOf(txm.run(() => fail('22000')))
    await failureOf(txm.run({ timeoutMs: 1 }, () => new Promise(() => {})))
    expect(await txm.run(() => 'in')).toBe('in')
  })

  test('is 100,000 by default', async () => {
    const { txm } = manager()
    const release = latch()
    const open = Array.from({ length: 100_000 }, () => txm.run({ timeoutMs: Infinity }, () => release.opened))
    expect(await failureOf(txm.run(() => {}))).toBeInstanceOf(LimitExceededError)
    release.open()
    await Promise.all(open)
  })

  test.for([0, 1.5, '10'])('cannot be %j', (maxScopes) => {
    expect(() => manager({ maxScopes })).toThrow(InvalidOptionsError)
  })
})

describe('with thousands of calls and a full pool', () => {
  async function fullPool(config = {}) {
    const pool = database.pool({ max: 1, ...config })
    const blocker = await pool.connect()
    return { ...manager({ pool }), free: () => blocker.release() }
  }

  test('only some functions start, and all finish in the order of their calls', async () => {
    const { txm, free } = await fullPool()
    const order: number[] = []
    let started = 0
    const calls = Array.from({ length: 5_000 }, (_, index) =>
      txm.run(async (tx) => {
        started++
        await Promise.resolve()
        await tx.query('select 1')
        order.push(index)
      }),
    )
    await turns(20)
    const startedWhileFull = started
    free()
    await Promise.all(calls)
    expect(startedWhileFull).toBeLessThan(2_100)
    expect(order).toEqual(calls.map((_, index) => index))
  })

  test('a call that has not started still ends at its deadline', async () => {
    const { txm, free } = await fullPool()
    const controller = new AbortController()
    const calls = Array.from({ length: 2_500 }, () =>
      txm.run({ signal: controller.signal }, (tx) => tx.query('select 1')),
    )
    const fn = vi.fn()
    const rolledBack = vi.fn()
    txm.on('rollback', rolledBack)
    expect(await failureOf(txm.run({ timeoutMs: 20 }, fn))).toBeInstanceOf(TransactionTimeoutError)
    expect([fn.mock.calls.length, rolledBack.mock.calls.length]).toEqual([0, 1])
    controller.abort()
    await Promise.allSettled(calls)
    free()
  })

  test.for([false, true])(
    "the pool's own timeout sheds them all, and each is reported (intercepted: %s)",
    async (isIntercepted) => {
      const { txm, free } = await fullPool({ connectionTimeoutMillis: 1_000 })
      let [rollbacks, intercepted] = [0, 0]
      txm.on('rollback', () => rollbacks++)
      if (isIntercepted) engineOf(txm).intercept({ scope: (_, next) => (intercepted++, next()) })
      let started = 0
      const call = () => failureOf(txm.run({ timeoutMs: Infinity }, (tx) => (started++, tx.query('select 1'))))
      const errors = await Promise.all(Array.from({ length: 8_000 }, call))
      free()
      expect(new Set(errors.map(txm.classify))).toEqual(new Set(['timeout']))
      expect([rollbacks, intercepted, started < 8_000]).toEqual([8_000, isIntercepted ? 8_000 : 0, true])
    },
  )

  test('a connection that could not be made fails its own call alone', async () => {
    const driver = pgDriver(database.pool({ max: 1 }))
    let asked = 0
    const connect = (onLost) => (++asked === 2 ? Promise.reject(new Error('refused')) : driver.connect(onLost))
    const txm = createTransactionManager({ driver: { ...driver, connect } })
    const calls = await Promise.allSettled(Array.from({ length: 700 }, () => txm.pool.query('select 1')))
    expect(calls.filter(({ status }) => status === 'rejected')).toHaveLength(1)
  })
})

test('a deadline reaches 10,000 joined scopes that each have their own', async () => {
  const { txm } = manager()
  const controller = new AbortController()
  const bottom = () => (controller.abort('stop'), new Promise(() => {}))
  const descend = (levels) =>
    txm.run({ timeoutMs: 60_000 }, () => Promise.resolve().then(() => (levels ? descend(levels - 1) : bottom())))
  expect(await failureOf(txm.run(() => txm.run({ signal: controller.signal }, () => descend(10_000))))).toBe('stop')
})

test('thousands of scopes that need no connection all run at once', async () => {
  const { txm } = manager()
  const allThere = barrier(7_000)
  const met = await Promise.all(Array.from({ length: 7_000 }, () => txm.run(() => allThere().then(() => true))))
  expect(met.every(Boolean)).toBe(true)
})

test('a scope 20,000 joins deep writes, and is refused once a join above it has failed', async () => {
  const { txm, note } = manager()
  const descend = (levels, bottom) =>
    txm.run(() => Promise.resolve().then(() => (levels ? descend(levels - 1, bottom) : bottom())))
  await descend(20_000, () => note('deep'))

  const [reached, failed] = [latch(), latch()]
  let late
  const run = txm.run(async () => {
    const middle = txm.run(async () => {
      late = failureOf(descend(100, () => (reached.open(), failed.opened.then(() => note('late')))))
      await reached.opened
      throw new Error('mine')
    })
    await failureOf(middle)
    failed.open()
  })
  await failureOf(run)
  expect([(await late).code, await notes()]).toEqual(['TXSCOPE_CLOSED', ['deep']])
})
