import { once } from 'node:events'
import { TransactionClosedError } from 'txscope'
import { describe, expect, test } from 'vitest'
import { latch } from '#support/latch'
import { failureOf, never, turns, useLedger } from './ledger.js'

const { database, manager, notes } = await useLedger()

describe('hooks follow their work', () => {
  test('afterCommit hooks run once, in order, outside the scope, with the connection back, before run settles', async () => {
    const { txm, note } = manager({ pool: { max: 1 } })
    const seen: unknown[] = []
    await txm.run(async (tx) => {
      tx.afterCommit(async () => seen.push([txm.current(), await notes()]))
      await txm.run(() => txm.afterCommit(() => note('from the hook').then(() => seen.push('second'))))
      await tx.savepoint((inner) => inner.afterCommit(() => seen.push('third')))
      tx.afterRollback(() => seen.push('never'))
      await note('a')
    })
    expect(seen).toEqual([[undefined, ['a']], 'second', 'third'])
    expect(await notes()).toEqual(['a', 'from the hook'])
  })

  test("a rolled-back savepoint's afterCommit and beforeCommit are dropped, and its afterRollback runs", async () => {
    const { txm } = manager()
    const seen: unknown[] = []
    const thrown = new Error('mine')
    await txm.run(async (tx) => {
      await failureOf(
        tx.savepoint(async () => {
          // Through the outer handle, and from a savepoint that succeeded: the async context decides.
          await tx.savepoint(() => tx.afterCommit(() => seen.push('after')))
          tx.beforeCommit(() => seen.push('before'))
          tx.afterRollback((info) => seen.push(info))
          throw thrown
        }),
      )
      tx.afterCommit(() => seen.push('parent'))
    })
    expect(seen).toEqual([{ cause: thrown, willRetry: false }, 'parent'])
  })

  test('each failed attempt runs its afterRollback, and only the last attempt its afterCommit', async () => {
    const { txm, fail } = manager()
    const seen: string[] = []
    const hooked = (failures: number) => async (tx) => {
      tx.afterCommit(() => seen.push(`commit ${tx.attempt}`))
      tx.afterRollback(({ cause, willRetry }) => seen.push(`${cause.code} ${willRetry}`))
      if (tx.attempt <= failures) await fail('40001')
    }
    await txm.run(hooked(1))
    await failureOf(txm.run({ retry: { maxAttempts: 2 } }, hooked(2)))
    expect(seen).toEqual(['40001 true', 'commit 2', '40001 true', '40001 false'])
  })

  test('beforeCommit hooks write in the transaction, may add more, and stop the commit by throwing', async () => {
    const { txm, note } = manager()
    await txm.run((tx) => tx.beforeCommit(() => tx.beforeCommit(() => void note('a').then(() => note('b')))))
    const thrown = new Error('veto')
    const vetoed = txm.run((tx) => {
      tx.beforeCommit(() => note('c'))
      tx.beforeCommit(() => Promise.reject(thrown))
    })
    expect([await failureOf(vetoed), await notes()]).toEqual([thrown, ['a', 'b']])
  })

  test('beforeCommit does not run for a transaction that cannot commit', async () => {
    const { txm, fail } = manager()
    let ran = 0
    await txm.run((tx) => (tx.beforeCommit(() => ran++), tx.setRollbackOnly()))
    await failureOf(txm.run((tx) => (tx.beforeCommit(() => ran++), fail('23505').catch(() => {}))))
    const controller = new AbortController()
    const aborted = txm.run({ signal: controller.signal }, async (tx) => {
      tx.beforeCommit(() => ran++)
      await tx.query('select 1')
      controller.abort()
    })
    await failureOf(aborted)
    expect(ran).toBe(0)
  })

  test('a failing hook or listener goes to onHookError, and changes neither the outcome nor the later hooks', async () => {
    const reported: unknown[] = []
    const { txm, note } = manager({ onHookError: (error, info) => reported.push([error, info]) })
    txm.on('commit', () => {
      throw 'listener'
    })
    const value = await txm.run({ name: 'pay' }, async (tx) => {
      tx.afterCommit(() => Promise.reject('hook'))
      tx.afterCommit(() => note('later hook'))
      return 1
    })
    expect([value, await notes()]).toEqual([1, ['later hook']])
    expect(reported).toEqual([
      ['listener', { name: 'pay', hook: 'listener' }],
      ['hook', { name: 'pay', hook: 'afterCommit' }],
    ])
  })

  test('without onHookError it is a process warning', async () => {
    const { txm } = manager()
    const warned = once(process, 'warning')
    await txm.run({ name: 'pay' }, (tx) => tx.afterCommit(() => Promise.reject(new Error('expected by this test'))))
    expect((await warned)[0]).toMatchObject({ code: 'TXSCOPE_HOOK_FAILED', message: expect.stringContaining('"pay"') })
  })

  test('so is an error whose message is not a string, and run still reports the commit', async () => {
    const { txm, note } = manager()
    const warned = once(process, 'warning')
    const thrown = Object.assign(new Error(), { message: ['copied from a response'] })
    await txm.run((tx) => (tx.afterCommit(() => Promise.reject(thrown)), note('a')))
    expect([(await warned)[0].cause, await notes()]).toEqual([thrown, ['a']])
  })

  test('a hook that hangs holds run up only until the deadline, and run still reports the commit', async () => {
    const { txm, note } = manager()
    const controller = new AbortController()
    const release = latch()
    const value = await txm.run({ signal: controller.signal }, async (tx) => {
      tx.afterCommit(() => (controller.abort(), release.opened))
      await note('a')
      return 1
    })
    release.open()
    expect([value, await notes()]).toEqual([1, ['a']])
  })

  test('afterRollback runs after a timeout too', async () => {
    const { txm } = manager()
    let seen
    const error = await failureOf(
      txm.run({ timeoutMs: 200 }, (tx) => (tx.afterRollback((info) => (seen = info)), never())),
    )
    expect(seen).toEqual({ cause: error, willRetry: false })
  })

  test('outside a scope afterCommit runs at once', () => {
    let ran = false
    manager().txm.afterCommit(() => (ran = true))
    expect(ran).toBe(true)
  })
})

describe('events', () => {
  test('each attempt begins and ends, with its name, cause and durations; inner scopes emit nothing', async () => {
    const { txm, fail } = manager()
    const events: unknown[][] = []
    for (const name of ['begin', 'commit', 'rollback', 'retry', 'unknown'] as const) {
      txm.on(name, (event) => events.push([name, event.name, event.attempt, event.cause?.code]))
    }
    let durations
    const stop = txm.on('commit', (event) => (durations = event.durations))
    await txm.wrap(async function transfer() {
      await txm.run((tx) => (tx.attempt === 1 ? fail('40P01') : tx.query('select 1')))
    })()
    stop()
    await failureOf(txm.run({ name: 'raw' }, (tx) => tx.query('commit')))
    expect(events).toEqual([
      ['begin', 'transfer', 1, undefined],
      ['rollback', 'transfer', 1, '40P01'],
      ['retry', 'transfer', 1, '40P01'],
      ['begin', 'transfer', 2, undefined],
      ['commit', 'transfer', 2, undefined],
      ['begin', 'raw', 1, undefined],
      ['unknown', 'raw', 1, undefined],
    ])
    const { totalMs, attemptMs, connectionMs, admissionMs } = durations
    expect([totalMs > attemptMs, attemptMs > connectionMs, connectionMs > 0, admissionMs]).toEqual([
      true,
      true,
      true,
      0,
    ])
    await txm.run(() => {})
    expect(durations.totalMs).toBe(totalMs)
  })

  test("'slow' reports a scope that stays open, with where it began, and no other", async () => {
    const { txm } = manager()
    const slow = latch<{ name: string; stack: string }>()
    let patient = 0
    txm.on('slow', slow.open, { thresholdMs: 5 })
    txm.on('slow', () => patient++, { thresholdMs: 600_000 })
    const lingeringCaller = () => txm.run({ name: 'report' }, () => slow.opened)
    const { name, stack } = await lingeringCaller()
    expect([name, patient]).toEqual(['report', 0])
    expect(stack.split('\n')[0]).toContain('lingeringCaller')
  })
})

describe('close', () => {
  test('refuses new scopes, and waits for open ones, their inner scopes and their hooks', async () => {
    const pool = database.pool()
    const { txm, note } = manager({ pool })
    const proceed = latch()
    const running = txm.run(async (tx) => {
      await proceed.opened
      await txm.run(() => note('joined'))
      await txm.run({ propagation: 'requires-new' }, () => note('new'))
      tx.afterCommit(() => txm.run(() => note('hook')))
    })
    let isClosed = false
    const closing = txm.close().then(() => (isClosed = true))
    expect(await failureOf(txm.run(() => note('refused')))).toBeInstanceOf(TransactionClosedError)
    await turns()
    expect(isClosed).toBe(false)
    proceed.open()
    await closing
    expect(await notes()).toEqual(['hook', 'joined', 'new'])
    await running
    expect((await pool.query('select 1')).rowCount).toBe(1)
  })
})
