import { RetriesExhaustedError, RollbackOnlyError, TransactionTimeoutError } from 'txscope'
import { describe, expect, test, vi } from 'vitest'
import { barrier, latch } from '#support/latch'
import { realTimers } from '../../packages/core/src/time/clock.js'
import { failureOf, turns, useLedger } from './ledger.js'

const { database, manager, notes, balance } = await useLedger()
await database.query(`
  create table commit_failures (code text);
  create function fail_at_commit() returns trigger language plpgsql as $$ begin perform fail(new.code); return null; end $$;
  create constraint trigger fail after insert on commit_failures deferrable initially deferred
    for each row execute function fail_at_commit()`)

describe.each(['40001', '40P01'])('%s reruns the outermost function', (code) => {
  const ways = {
    'from a statement': ({ fail }) => fail(code),
    'caught and ignored': ({ fail }) => fail(code).catch(() => {}),
    'replaced by another error': ({ fail }) => fail(code).catch(() => Promise.reject(new TypeError('wrapped'))),
    'from a joined scope': ({ txm, fail }) => txm.run(() => fail(code)),
    'caught around a savepoint': ({ txm, fail }) =>
      txm
        .current()
        .savepoint(() => fail(code))
        .catch(() => {}),
    'caught, with setRollbackOnly': ({ txm, fail }) => fail(code).catch(() => txm.current().setRollbackOnly()),
    'from a beforeCommit hook': ({ txm, fail }) => txm.current().beforeCommit(() => fail(code)),
    'from COMMIT': ({ txm }) => txm.pool.query('insert into commit_failures values ($1)', [code]),
  }
  test.each(Object.keys(ways))('%s', async (way) => {
    const tools = manager()
    const result = await tools.txm.run(async (tx) => {
      await tools.note(`attempt ${tx.attempt}`)
      if (tx.attempt === 1) await ways[way](tools)
      return tx.attempt
    })
    expect([result, await notes()]).toEqual([2, ['attempt 2']])
  })
})

describe('real conflicts', () => {
  test.each([undefined, 'increment'])('50 serializable increments of one row all succeed (name: %s)', async (name) => {
    const { txm, value } = manager()
    const increment = () =>
      txm.run({ name, isolation: 'serializable' }, async (tx) => {
        const read = await value('select balance from accounts where id = 1')
        await tx.query('update accounts set balance = $1 where id = 1', [read + 1])
      })
    await Promise.all(Array.from({ length: 50 }, increment))
    expect(await balance(1)).toBe(150)
  })

  test('the victim of a deadlock runs again', async () => {
    const { txm } = manager()
    const kinds: string[] = []
    txm.on('retry', ({ kind }) => kinds.push(kind))
    const bothHoldOne = barrier(2)
    const touch = (first, second) =>
      txm.run(async (tx) => {
        await tx.query('update accounts set balance = balance + 1 where id = $1', [first])
        await bothHoldOne()
        await tx.query('update accounts set balance = balance + 1 where id = $1', [second])
      })
    await Promise.all([touch(1, 2), touch(2, 1)])
    expect([new Set(kinds), await balance(1), await balance(2)]).toEqual([new Set(['deadlock']), 102, 102])
  })
})

describe('the policy', () => {
  test('running out is RetriesExhaustedError, after 10 attempts unless told otherwise', async () => {
    const { txm, fail } = manager({ defaults: { retry: { baseDelayMs: 0 } } })
    const error = await failureOf(txm.run(() => fail('40001')))
    expect(error).toBeInstanceOf(RetriesExhaustedError)
    expect([error.attempts, error.cause.code, txm.classify(error)]).toEqual([10, '40001', 'serialization'])
    expect((await failureOf(txm.run({ retry: { maxAttempts: 3 } }, () => fail('40001')))).attempts).toBe(3)
  })

  test('with retry: false the error passes as it is', async () => {
    const { txm, fail } = manager()
    expect((await failureOf(txm.run({ retry: false }, () => fail('40001')))).code).toBe('40001')
    const swallowed = await failureOf(txm.run({ retry: false }, () => fail('40001').catch(() => {})))
    expect(swallowed).toBeInstanceOf(RollbackOnlyError)
  })

  test.each(['40003', '23505', '55P03', '57014'])('%s is not retried by default', async (code) => {
    const { txm, fail } = manager()
    let attempts = 0
    await failureOf(txm.run(() => (attempts++, fail(code))))
    expect(attempts).toBe(1)
  })

  test('retry.on replaces the kinds that are retried', async () => {
    const { txm, fail } = manager()
    const retry = { on: ['unique-violation'] } as const
    expect(await txm.run({ retry }, async (tx) => (tx.attempt === 1 ? fail('23505') : tx.attempt))).toBe(2)
    expect((await failureOf(txm.run({ retry }, () => fail('40001')))).code).toBe('40001')
  })

  test("another transaction's conflict is no reason to retry this one", async () => {
    const { txm, fail } = manager()
    let attempts = 0
    const inner = { propagation: 'requires-new', retry: { maxAttempts: 1 } } as const
    const error = await failureOf(txm.run(() => (attempts++, txm.run(inner, () => fail('40001')))))
    expect([error.name, attempts]).toEqual(['RetriesExhaustedError', 1])
  })

  test('the next attempt waits until the last function has settled', async () => {
    const { txm, fail } = manager()
    const [failed, release] = [latch(), latch()]
    let attempts = 0
    const running = txm.run({ retry: { baseDelayMs: 0 } }, async () => {
      if (++attempts > 1) return
      await fail('40001').catch(() => failed.open())
      await release.opened
    })
    await failed.opened
    await notes()
    await turns()
    expect(attempts).toBe(1)
    release.open()
    await running
    expect(attempts).toBe(2)
  })

  test('back-off holds no connection, and the deadline ends it', async () => {
    const { txm, fail, note } = manager({ pool: { max: 1 } })
    const retrying = latch()
    txm.on('retry', () => retrying.open())
    const controller = new AbortController()
    const retry = { baseDelayMs: 600_000 }
    const running = failureOf(txm.run({ retry, signal: controller.signal }, () => fail('40001')))
    await retrying.opened
    await note('meanwhile')
    controller.abort('enough')
    expect(await running).toBe('enough')
    expect(await failureOf(txm.run({ retry, timeoutMs: 50 }, () => fail('40001')))).toBeInstanceOf(
      TransactionTimeoutError,
    )
  })

  test('delays grow, differ between calls, and stay under the cap', async () => {
    const { txm, fail } = manager()
    const retry = { maxAttempts: 6, baseDelayMs: 1_000, maxDelayMs: 20_000 }
    const real = realTimers.setTimeout
    let delays: number[] = []
    const spy = vi.spyOn(realTimers, 'setTimeout').mockImplementation((callback, ms) => {
      delays.push(ms)
      return real(callback, 0)
    })
    database.defer(() => spy.mockRestore())
    const runs = []
    for (let run = 0; run < 2; run++, delays = [])
      runs.push((await failureOf(txm.run({ retry }, () => fail('40001'))), delays))
    for (const run of runs) {
      expect(run).toHaveLength(5)
      run.forEach((delay, index) => {
        expect(delay).toBeGreaterThanOrEqual(Math.min(1_000 * 2 ** index, 10_000))
        expect(delay).toBeLessThanOrEqual(Math.min(2_000 * 2 ** index, 20_000))
      })
    }
    expect(runs[0]).not.toEqual(runs[1])
  })

  test("an attempt's signal aborts when it is abandoned, and not when it commits", async () => {
    const { txm, fail } = manager()
    const signals: AbortSignal[] = []
    await txm.run((tx) => (signals.push(tx.signal), tx.attempt === 1 && fail('40001')))
    expect(signals.map(({ aborted }) => aborted)).toEqual([true, false])
  })
})

describe('an inner retry: false', () => {
  test.each(['required', 'nested', 'requires-new', 'not-supported'] as const)(
    'makes the attempt the last, so a card is charged once (%s)',
    async (propagation) => {
      const { txm, fail } = manager()
      let charges = 0
      const error = await failureOf(
        txm.run(async () => {
          await txm.run({ propagation, retry: false }, () => charges++)
          await fail('40001')
        }),
      )
      expect([error.code, charges]).toEqual(['40001', 1])
    },
  )

  test("inside a 'requires-new' scope it ends the retries of the outer transaction too", async () => {
    const { txm, fail } = manager()
    let charges = 0
    const error = await failureOf(
      txm.run(async () => {
        await txm.run({ propagation: 'requires-new' }, () => txm.run({ retry: false }, () => charges++))
        await fail('40001')
      }),
    )
    expect([error.code, charges]).toEqual(['40001', 1])
  })

  test('does not start in an attempt that must run again anyway', async () => {
    const { txm, fail, note } = manager()
    const charges: number[] = []
    await txm.run(async (tx) => {
      if (tx.attempt === 1) await tx.savepoint(() => fail('40001')).catch(() => {})
      await txm.run({ retry: false }, () => charges.push(tx.attempt))
      await note('paid')
    })
    expect([charges, await notes()]).toEqual([[2], ['paid']])
  })
})
