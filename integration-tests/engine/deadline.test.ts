import { getEventListeners } from 'node:events'
import { RollbackOnlyError, rowLock, TransactionClosedError, TransactionTimeoutError } from 'txscope'
import { describe, expect, test } from 'vitest'
import { latch } from '#support/latch'
import { failureOf, never, useLedger } from './ledger.js'

const { database, manager, notes, holdAccounts } = await useLedger()

const blocked = () =>
  database.value(
    `select count(*)::int from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`,
  )

describe('deadlines bite', () => {
  test('a function that never settles is TransactionTimeoutError', async () => {
    const { txm } = manager()
    let signal
    const error = await failureOf(txm.run({ name: 'stuck', timeoutMs: 200 }, (tx) => ((signal = tx.signal), never())))
    expect(error).toBeInstanceOf(TransactionTimeoutError)
    expect([error.timeoutMs, txm.classify(error), signal.reason]).toEqual([200, 'timeout', error])
  })

  test("an abort rejects with the signal's reason, frees the locks and refuses the late write", async () => {
    const { txm, note } = manager()
    const controller = new AbortController()
    const [ended, late] = [latch(), latch<unknown>()]
    const running = txm.run({ signal: controller.signal, locks: [rowLock('accounts', [1])] }, async () => {
      await note('early')
      controller.abort('gone')
      await ended.opened
      late.open(await failureOf(note('late')))
    })
    expect(await failureOf(running)).toBe('gone')
    await holdAccounts(1)
    ended.open()
    expect(await late.opened).toBeInstanceOf(TransactionClosedError)
    expect(await notes()).toEqual([])
  })

  test('the running statement is cancelled on the server, and its connection is not reused', async () => {
    const { txm, value } = manager({ pool: { max: 1 } })
    const backend = await value('select pg_backend_pid()')
    await holdAccounts(2)
    const controller = new AbortController()
    let attempts = 0
    const running = txm.run({ signal: controller.signal, retry: { on: ['timeout', 'connection'] } }, (tx) => {
      attempts++
      return tx.query('update accounts set balance = 0 where id in (1, 2)')
    })
    await database.untilBlocked()
    controller.abort('gone')
    expect(await failureOf(running)).toBe('gone')
    await expect.poll(blocked, { timeout: 20_000 }).toBe(0)
    expect([attempts, (await value('select pg_backend_pid()')) === backend]).toEqual([1, false])
  })

  test('the wait for a connection counts, and that connection goes back when it comes', async () => {
    const { txm, note } = manager({ pool: { max: 1 } })
    const holder = await txm.pool.connect()
    expect(await failureOf(txm.run({ timeoutMs: 30 }, () => note('a')))).toBeInstanceOf(TransactionTimeoutError)
    holder.release()
    await note('b')
    expect(await notes()).toEqual(['b'])
  })

  test('a signal that has aborted already keeps the function from starting', async () => {
    const { txm } = manager()
    let ran = false
    const aborted = { signal: AbortSignal.abort('early') }
    expect(await failureOf(txm.run(aborted, () => (ran = true)))).toBe('early')
    expect(await txm.run(() => failureOf(txm.run(aborted, () => (ran = true))))).toBe('early')
    expect(ran).toBe(false)
  })

  test('any number of scopes can share one signal', async () => {
    const { txm } = manager()
    const controller = new AbortController()
    const running = Array.from({ length: 50 }, () => failureOf(txm.run({ signal: controller.signal }, never)))
    expect(getEventListeners(controller.signal, 'abort')).toHaveLength(1)
    controller.abort('shutdown')
    expect(new Set(await Promise.all(running))).toEqual(new Set(['shutdown']))
  })

  test('timeoutMs: Infinity turns the default off', async () => {
    const { txm } = manager({ defaults: { timeoutMs: 1 } })
    expect((await txm.run({ timeoutMs: Infinity }, (tx) => tx.query('select pg_sleep(0.02)'))).rowCount).toBe(1)
  })
})

describe("the server's limits", () => {
  test('lockTimeoutMs and statementTimeoutMs fail the statement, and are not retried', async () => {
    const { txm } = manager()
    await holdAccounts(1)
    let attempts = 0
    const kindUnder = async (options) =>
      txm.classify(
        await failureOf(txm.run(options, (tx) => (attempts++, tx.query('delete from accounts where id = 1')))),
      )
    expect(await kindUnder({ lockTimeoutMs: 20 })).toBe('lock-unavailable')
    expect(await kindUnder({ statementTimeoutMs: 20 })).toBe('timeout')
    expect(attempts).toBe(2)
  })

  test('idleTimeoutMs ends the transaction, aborts its signal, and is not retried', async () => {
    const { txm, note } = manager()
    let attempts = 0
    const error = await failureOf(
      txm.run({ idleTimeoutMs: 200 }, async (tx) => {
        attempts++
        const lost = new Promise((resolve) => tx.signal.addEventListener('abort', resolve))
        await note('a')
        await lost
      }),
    )
    expect(error).toBeInstanceOf(RollbackOnlyError)
    expect([txm.classify(error), attempts, await notes()]).toEqual(['timeout', 1, []])
  })
})

describe('an inner deadline', () => {
  test('cannot lengthen the outer one', async () => {
    const { txm } = manager()
    const error = await failureOf(txm.run({ timeoutMs: 30 }, () => txm.run({ timeoutMs: Infinity }, never)))
    expect(error.timeoutMs).toBe(30)
  })

  test('undoes a savepoint alone, with the savepoints inside it', async () => {
    const { txm, note } = manager()
    const controller = new AbortController()
    await txm.run(async (tx) => {
      const inner = txm.run({ propagation: 'nested', signal: controller.signal }, async () => {
        await note('inner')
        await tx.savepoint(() => note('deeper').then(() => (controller.abort('slow'), never())))
      })
      expect(await failureOf(inner)).toBe('slow')
      await note('outer')
    })
    expect(await notes()).toEqual(['outer'])
  })

  test('dooms the transaction that its scope joined', async () => {
    const { txm, note } = manager()
    const error = await failureOf(txm.run(() => note('a').then(() => failureOf(txm.run({ timeoutMs: 20 }, never)))))
    expect([error.name, error.cause.name, await notes()]).toEqual(['RollbackOnlyError', 'TransactionTimeoutError', []])
  })

  test('cancels its running statement, which costs the whole transaction', async () => {
    const { txm, note } = manager()
    await holdAccounts(1)
    const controller = new AbortController()
    const running = txm.run(async (tx) => {
      await note('outer')
      await failureOf(
        txm.run({ propagation: 'nested', signal: controller.signal }, () => tx.query('delete from accounts')),
      )
    })
    await database.untilBlocked()
    controller.abort('slow')
    expect(await failureOf(running)).toMatchObject({ name: 'RollbackOnlyError', cause: 'slow' })
    await expect.poll(blocked, { timeout: 20_000 }).toBe(0)
    expect(await notes()).toEqual([])
  })

  test.each(['required', 'nested'] as const)(
    'runs while the server is asked for its level (%s)',
    async (propagation) => {
      const { txm, note } = manager({ pool: { max: 1 } })
      const onlyConnection = await txm.pool.connect()
      await txm.run({ timeoutMs: 5_000 }, async () => {
        const inner = txm.run({ propagation, isolation: 'serializable', timeoutMs: 20 }, () => note('inner'))
        expect(await failureOf(inner)).toBeInstanceOf(TransactionTimeoutError)
        void note('outer').catch(() => {})
        onlyConnection.release()
      })
      expect(await notes()).toEqual(['outer'])
    },
  )

  test('runs while its savepoint waits for its turn', async () => {
    const { txm, note } = manager()
    await txm.run(async (tx) => {
      const gaveUp = latch()
      const first = tx.savepoint(() => gaveUp.opened.then(() => note('first')))
      const second = failureOf(txm.run({ propagation: 'nested', timeoutMs: 20 }, () => note('second')))
      const third = tx.savepoint(() => note('third'))
      expect(await second).toBeInstanceOf(TransactionTimeoutError)
      gaveUp.open()
      await Promise.all([first, third])
    })
    expect(await notes()).toEqual(['first', 'third'])
  })
})
