import { pgDriver } from '@txscope/pg'
import {
  advisoryLock,
  LimitExceededError,
  LockUnavailableError,
  rowLock,
  tableLock,
  TransactionTimeoutError,
} from 'txscope'
import { describe, expect, test } from 'vitest'
import { createEngine } from '../../packages/core/src/manager/engine.js'
import { checkOptions } from '../../packages/core/src/options/check-options.js'
import { checkManagerOptions } from '../../packages/core/src/manager/manager-options.js'
import { barrier, latch } from '#support/latch'
import { failureOf, turns, useLedger } from './ledger.js'

const { database, manager, balance, holdAccounts } = await useLedger()
await database.query('create table postings (account int references accounts deferrable initially deferred)')

const hot = { locks: [rowLock('accounts', [1])] }

/** A scope that holds its locks until it is released. */
async function hold(txm, options = hot) {
  const [held, release] = [latch(), latch()]
  const done = txm.run(options, () => (held.open(), release.opened))
  await held.opened
  return () => (release.open(), done)
}

const increment = (txm, options) =>
  txm.run({ isolation: 'serializable', ...options }, async (tx) => {
    const { rows } = await tx.query('select balance from accounts where id = 1')
    await tx.query('update accounts set balance = $1 where id = 1', [rows[0].balance + 1])
  })

describe('admission', () => {
  test('serializable scopes that declare one row never abort each other', async () => {
    const { txm } = manager({ defaults: { retry: false } })
    await Promise.all(Array.from({ length: 50 }, () => increment(txm, hot)))
    expect(await balance(1)).toBe(150)
  })

  test.each([rowLock('accounts', ['1']), tableLock('accounts')])(
    'waiters hold no connection, and go in the order in which they came (%#)',
    async (lock) => {
      const pool = database.pool({ max: 2 })
      const { txm } = manager({ pool })
      const release = await hold(txm)
      const order: number[] = []
      const waiters = Array.from({ length: 20 }, (_, index) => txm.run({ locks: [lock] }, () => order.push(index)))
      await txm.run({ locks: [advisoryLock('cold')] }, () => {})
      expect([order, pool.waitingCount]).toEqual([[], 0])
      await Promise.all([release(), ...waiters])
      expect(order).toEqual([...waiters.keys()])
    },
  )

  test('shared locks run together, but do not overtake a writer', async () => {
    const { txm } = manager()
    const shared = { locks: [rowLock('accounts', [1], { mode: 'share' })] }
    const releases = [await hold(txm, shared), await hold(txm, shared)]
    const order: string[] = []
    const waiters = [txm.run(hot, () => order.push('writer')), txm.run(shared, () => order.push('reader'))]
    await Promise.all([...releases.map((release) => release()), ...waiters])
    expect(order).toEqual(['writer', 'reader'])
  })

  test.each([
    ['read committed', 1],
    ['repeatable read', 0],
    ['serializable', 0],
    [undefined, 0],
  ])('while the holder commits, of the waiters that are %s, %i queue at the database', async (isolation, queued) => {
    const pool = database.pool()
    const { txm } = manager({ pool, defaults: { retry: false } })
    const gate = await holdAccounts(2)
    // The deferred check of its foreign key makes the holder's COMMIT wait for the gate.
    const holder = txm.run(hot, async (tx) => {
      await tx.query('update accounts set balance = 200 where id = 1')
      await tx.query('insert into postings values (2)')
    })
    const waiters = [1, 2].map(() => increment(txm, { ...hot, isolation }))
    await database.untilBlocked(1 + queued)
    await turns()
    expect(pool.totalCount).toBe(1 + queued)
    await gate.query('commit')
    await Promise.all([holder, ...waiters])
    expect(await balance(1)).toBe(202)
    await database.query('delete from postings')
  })

  test("'nowait' and 'skip locked' never queue", async () => {
    const { txm } = manager()
    const release = await hold(txm)
    const attempt = (wait) => txm.run({ locks: [rowLock('accounts', [1], { wait })] }, (tx) => tx.locked)
    expect([await failureOf(attempt('nowait')), await attempt('skip locked')]).toEqual([
      expect.any(LockUnavailableError),
      [[]],
    ])
    await release()
  })

  test('a waiter honours its deadline, signal and lock timeout, and leaves the line', async () => {
    const { txm } = manager()
    const release = await hold(txm)
    const controller = new AbortController()
    const quitters = [{ timeoutMs: 20 }, { signal: controller.signal }, { lockTimeoutMs: 20 }].map((options) =>
      failureOf(txm.run({ ...hot, ...options }, () => {})),
    )
    let waitedMs
    txm.on('commit', ({ durations }) => (waitedMs = durations.admissionMs))
    const patient = increment(txm, hot)
    controller.abort('gone')
    expect(await Promise.all(quitters)).toEqual([
      expect.any(TransactionTimeoutError),
      'gone',
      expect.any(LockUnavailableError),
    ])
    await Promise.all([release(), patient])
    expect([await balance(1), waitedMs > 0]).toEqual([101, true])
  })

  test('past maxWaiting a scope is refused at once', async () => {
    const { txm } = manager({ admission: { maxWaiting: 2 } })
    for (let round = 0; round < 2; round++) {
      const release = await hold(txm)
      const waiters = [increment(txm, hot), increment(txm, hot)]
      expect(await failureOf(increment(txm, hot))).toBeInstanceOf(LimitExceededError)
      await Promise.all([release(), ...waiters])
    }
    expect(await balance(1)).toBe(104)
  })

  test('10,000 may wait unless told otherwise', async () => {
    const { txm } = manager()
    const release = await hold(txm)
    const controller = new AbortController()
    const results = Array.from({ length: 10_001 }, () =>
      failureOf(txm.run({ ...hot, signal: controller.signal }, () => {})),
    )
    expect(await results.pop()).toBeInstanceOf(LimitExceededError)
    controller.abort('gone')
    expect(new Set(await Promise.all(results))).toEqual(new Set(['gone']))
    await release()
  })

  test("a hook can take its own scope's locks again", async () => {
    const { txm } = manager()
    await txm.run(hot, (tx) => tx.afterCommit(() => increment(txm, hot)))
    expect(await balance(1)).toBe(101)
  })

  test('with admission: false they wait in the database', async () => {
    const { txm } = manager({ admission: false })
    const release = await hold(txm)
    const waiter = increment(txm, hot)
    await database.untilBlocked()
    await Promise.all([release(), waiter])
    expect(await balance(1)).toBe(101)
  })
})

describe('back-pressure', () => {
  /** Makes 40 scopes of one name conflict, and resolves to the most that then ran at once, of 8 that wanted to. */
  async function widthAfterConflicts(tools, name, andThen = async () => {}) {
    const { txm, fail } = tools
    const keepsName = await hold(txm, { name, locks: [rowLock('accounts', [9], { wait: 'nowait' })] })
    const conflict = () => failureOf(txm.run({ name, retry: false }, () => fail('40001')))
    await Promise.all(
      Array.from({ length: 4 }, async () => {
        for (let n = 0; n < 10; n++) await conflict()
      }),
    )
    await andThen()
    let [running, most] = [0, 0]
    const measure = async () => {
      most = Math.max(most, ++running)
      await turns()
      running--
    }
    await Promise.all(Array.from({ length: 8 }, () => txm.run({ name }, measure)))
    await keepsName()
    return most
  }

  test('a name that keeps conflicting is narrowed', async () => {
    expect(await widthAfterConflicts(manager(), 'transfer')).toBeLessThan(4)
  })

  test.each([
    [undefined, true],
    ['handler', true],
    ['transfer', false],
  ])('the name %s is not, with admission: %s', async (name, admission) => {
    expect(await widthAfterConflicts(manager({ admission }), name)).toBe(8)
  })

  test("nor is the name that unnamed scopes get from the manager's defaults", async () => {
    expect(await widthAfterConflicts(manager({ defaults: { name: 'shop' } }), 'shop')).toBe(8)
  })

  test('it widens again when the conflicts stop', async () => {
    const tools = manager()
    const calmDown = async () => {
      for (let together = 0; together < 8;) {
        let running = 0
        const calm = async () => ((together = Math.max(together, ++running)), await turns(1), running--)
        await Promise.all(Array.from({ length: 8 }, () => tools.txm.run({ name: 'transfer' }, calm)))
      }
    }
    expect(await widthAfterConflicts(tools, 'transfer', calmDown)).toBe(8)
  })

  test('narrowed scopes that wait for each other are let in after all', async () => {
    const tools = manager()
    let met = 0
    await widthAfterConflicts(tools, 'transfer', async () => {
      const allThere = barrier(3)
      await Promise.all([1, 2, 3].map(() => tools.txm.run({ name: 'transfer' }, () => allThere().then(() => met++))))
    })
    expect(met).toBe(3)
  })
})

test('the tables behind admission and back-pressure are empty once every scope has ended, in whatever way', async () => {
  const engine = createEngine(checkManagerOptions({ driver: pgDriver(database.pool()), admission: { maxWaiting: 4 } }))
  const run = (options, fn) =>
    engine.runner.run(checkOptions({ name: 'pay', locks: [rowLock('accounts', [1])], ...options }), fn).then(
      () => 'committed',
      (error) => error.name,
    )
  const released = latch()
  const holder = run({}, () => released.opened)
  const controller = new AbortController()
  const quitters = [run({ signal: controller.signal }, () => {}), run({ lockTimeoutMs: 1 }, () => {})]
  const others = [
    run({}, () => Promise.reject(new RangeError())),
    run({ retry: { maxAttempts: 2 } }, (tx) => tx.query(`select fail('40001')`)),
    run({}, () => {}),
  ]
  controller.abort()
  expect(await Promise.all(quitters)).toEqual(['AbortError', 'LockUnavailableError'])
  expect(engine.admission.isEmpty).toBe(false)
  released.open()
  expect(await Promise.all([holder, ...others])).toEqual([
    'committed',
    'RangeError',
    'RetriesExhaustedError',
    'LimitExceededError',
  ])
  expect(engine.admission.isEmpty).toBe(true)
})
