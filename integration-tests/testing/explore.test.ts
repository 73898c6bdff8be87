import { setTimeout as sleep } from 'node:timers/promises'
import { inspect } from 'node:util'
import { findPgbouncer, startPgbouncer } from '@txscope/local-servers'
import { explore, forceRetries, rollbackAfter } from '@txscope/testing'
import Cursor from 'pg-cursor'
import { InvalidOptionsError, LimitExceededError, PropagationError, rowLock, UnsupportedError } from 'txscope'
import { describe, expect, test } from 'vitest'
import { useDatabase } from '#support/database'
import { latch } from '#support/latch'
import { createManager } from '#support/manager'
import { createSqliteManager, useSqlite } from '#support/sqlite'
import { describeRaces } from './describe-races.js'

const database = await useDatabase()
const manager = (options = {}) => createManager(database, options)
const { setup, balances, passed, deposits, withdrawals } = describeRaces(database, manager)

describe('orders', () => {
  test('statements outside any scope run once in each order, between setup and invariant', async () => {
    const txm = manager()
    await database.query('create table log (position serial, mark text)')
    const seen = []
    const actor = (mark, count) => async () => {
      for (let index = 0; index < count; index++) await txm.pool.query('insert into log (mark) values ($1)', [mark])
    }
    const result = await explore(txm, {
      setup: () => txm.pool.query('delete from log'),
      actors: [actor('a', 2), actor('b', 2), actor('c', 1)],
      invariant: async () => seen.push((await database.column('select mark from log order by position')).join('')),
    })
    expect(result).toEqual({ ...passed, schedules: 30 }) // 5! / (2! 2! 1!)
    expect([seen.length, new Set(seen).size]).toEqual([30, 30])
  })

  test('COMMIT is a step, statements sent together are several, and BEGIN and savepoints are none', async () => {
    const txm = manager()
    const together = () => txm.run((tx) => Promise.all([tx.query('select 1'), tx.query('select 2')]))
    const nested = () => txm.run((tx) => tx.savepoint(() => tx.query('select 3')))
    expect(await explore(txm, { actors: [together, nested] })).toEqual({ ...passed, schedules: 10 }) // 5! / (3! 2!)
  })

  test("an actor's own parallel statements are interleaved too, awaited or not", async () => {
    const txm = manager()
    const both = () => Promise.all([txm.pool.query('select 1'), txm.pool.query('select 2')])
    const unawaited = () => void txm.pool.query('select 3')
    expect(await explore(txm, { actors: [both, unawaited] })).toEqual({ ...passed, schedules: 6 })
  })

  test('a slow statement or a slow actor is waited for, not taken for blocked', async () => {
    const txm = manager()
    const slow = async () => {
      await txm.pool.query('select pg_sleep(0.05)')
      await sleep(50)
      await txm.pool.query('select 1')
    }
    expect(await explore(txm, { actors: [slow, () => txm.pool.query('select 2')] })).toEqual({
      ...passed,
      schedules: 3,
    })
  })

  test('serializable passes a write skew and a lost update, through retries', async () => {
    const txm = manager()
    const causes = new Set()
    txm.on('retry', ({ kind }) => causes.add(kind))
    expect(await explore(txm, withdrawals(txm, 'serializable'))).toMatchObject({ complete: true, violation: undefined })
    expect(await explore(txm, deposits(txm, { isolation: 'serializable' }))).toMatchObject(passed)
    expect([...causes]).toEqual(['serialization'])
  })

  test('finds a side effect that a retry repeats', async () => {
    const txm = manager()
    let mails
    const { actors } = deposits(txm, {})
    const { violation } = await explore(txm, {
      setup: () => ((mails = 0), setup()),
      actors: actors.map((deposit) => () => txm.run({ isolation: 'serializable' }, () => (mails++, deposit()))),
      invariant: () => mails === 2,
    })
    expect(violation.message).toMatch(/returned false[^]*✗ could not serialize[^]*ROLLBACK[^]*BEGIN SERIALIZABLE/)
  })

  test('three actors queue for one row in the database', async () => {
    const txm = manager()
    const add = () => txm.run((tx) => tx.query('update accounts set balance = balance + 1 where id = 1'))
    const invariant = async () => expect(await balances()).toEqual([103, 100])
    const { schedules, complete, violation } = await explore(txm, { setup, actors: [add, add, add], invariant })
    // There are more if the server lets the second waiter overtake the first.
    expect([schedules >= 30, complete, violation]).toEqual([true, true, undefined])
  })

  test('either scope can be the first in admission', async () => {
    const txm = manager()
    const winners = new Set()
    const set = (value) => () =>
      txm.run({ locks: [rowLock('accounts', [1])] }, (tx) =>
        tx.query('update accounts set balance = $1 where id = 1', [value]),
      )
    await explore(txm, { setup, actors: [set(1), set(2)], invariant: async () => winners.add((await balances())[0]) })
    expect([...winners].sort()).toEqual([1, 2])
  })

  test('an idempotency key, whose table is checked only once, changes no order', async () => {
    const txm = manager()
    await txm.migrate()
    const pay = () =>
      txm.run({ idempotencyKey: 'k' }, async (tx) => void (await tx.query('update accounts set balance = balance + 1')))
    const result = await explore(txm, {
      setup: () => setup().then(() => database.query('delete from txscope_idempotency_keys')),
      actors: [pay, pay],
      invariant: async () => expect(await balances()).toEqual([101, 101]),
    })
    expect(result).toEqual({ ...passed, schedules: 8 })
  })

  test('an actor can write while it reads a cursor', async () => {
    const txm = manager()
    const reader = async () => {
      const client = await txm.pool.connect()
      const cursor = client.query(new Cursor('select id from accounts order by id'))
      for (let row; ([row] = await cursor.read(1)), row;)
        await txm.pool.query('insert into bookings values ($1)', [row.id])
      client.release()
    }
    const seen = new Set()
    const invariant = async () => seen.add((await database.column('select seat from bookings order by 1')).join())
    await explore(txm, { setup, actors: [reader, () => txm.pool.query('delete from bookings')], invariant })
    expect([...seen].sort()).toEqual(['', '1,2', '2'])
  })

  test('works together with forceRetries', async () => {
    const txm = manager()
    forceRetries(txm)
    const actors = [() => txm.run((tx) => tx.query('select 1')), () => txm.pool.query('select 2')]
    expect(await explore(txm, { actors })).toEqual({ ...passed, schedules: 5 })
  })

  test('other work on the manager goes on meanwhile', async () => {
    const txm = manager()
    const [asked, answered] = [latch(), latch()]
    void asked.opened.then(() => txm.run((tx) => tx.query('select 1'))).then(answered.open)
    const actor = async () => (asked.open(), await answered.opened, txm.pool.query('select 2'))
    expect(await explore(txm, { actors: [actor] })).toEqual({ ...passed, schedules: 1 })
  })

  test('says when it stopped early, and not when the limit was just enough', async () => {
    const txm = manager()
    const actors = [1, 2, 3].map(() => () => txm.pool.query('select 1'))
    expect(await explore(txm, { actors, maxSchedules: 5 })).toEqual({ ...passed, schedules: 5, complete: false })
    expect(await explore(txm, { actors, maxSchedules: 6 })).toEqual({ ...passed, schedules: 6 })
  })

  test('says when the actors do not repeat themselves', async () => {
    const txm = manager()
    let isWarm = false
    const lazy = async () => {
      if (!isWarm) await txm.pool.query('select version()')
      isWarm = true
      await txm.pool.query('select 1')
    }
    const { complete, diverged } = await explore(txm, { actors: [lazy, () => txm.pool.query('select 2')] })
    expect([complete, diverged > 0]).toEqual([true, true])
  })
})

describe('a violation', () => {
  test('prints as a timeline with its SQL', async () => {
    const txm = manager()
    const deposit = txm.wrap({ name: 'deposit' }, async (amount) => {
      const { rows } = await txm.pool.query('select balance from accounts where id = 1')
      await txm.pool.query('update accounts\n  set balance = $1\n  where id = 1 and balance is not null', [
        rows[0].balance + amount,
      ])
      if (amount === 20) return 'ok'
    })
    const ann = () => deposit(10)
    const { violation } = await explore(txm, {
      setup,
      actors: [ann, () => deposit(20)],
      invariant: () => Promise.reject(new Error('Money was lost.')),
      replay: 'ABABAB',
    })
    expect(`\n${violation.message}`).toMatchInlineSnapshot(`
      "
      The invariant failed: Money was lost.

      A: ann                                            │ B
      ──────────────────────────────────────────────────┼──────────────────────────────────────────────────
      BEGIN -- deposit                                  │
      select balance from accounts where id = 1         │
        → { balance: 100 }                              │
                                                        │ BEGIN -- deposit
                                                        │ select balance from accounts where id = 1
                                                        │   → { balance: 100 }
      update accounts set balance = $1 where id = 1 and │
        balance is not null                             │
        [ 110 ]                                         │
        → 1 row                                         │
                                                        │ update accounts set balance = $1 where id = 1 and
                                                        │   balance is not null
                                                        │   [ 120 ]
                                                        │   … waits for A
      COMMIT                                            │
                                                        │   → 1 row
                                                        │ COMMIT
                                                        │ returns 'ok'

      To run this order alone, pass replay: 'ABABAB'."
    `)
    expect(inspect(violation.schedule)).toBe(String(violation.schedule))
  })

  test('shows a wait for admission, and no raw control character', async () => {
    const txm = manager()
    const actor = () =>
      txm.run({ locks: [rowLock('accounts', [1])] }, (tx) => tx.query('select $1::text -- \x1b[2J', ['\x07']))
    const invariant = () => Promise.reject(new Error('\x1b[31m'))
    const { violation } = await explore(txm, { setup, actors: [actor, actor], invariant, replay: 'ABAABBB' })
    expect(violation.message).toMatch(/waits for admission[^]*COMMIT[^]*admitted/)
    expect(violation.message.replaceAll('\n', '')).not.toMatch(/\p{Cc}/u)
  })

  test('is replayed from its schedule or its order, and no longer once the code is fixed', async () => {
    const txm = manager()
    const { violation } = await explore(txm, deposits(txm, {}))
    for (const replay of [violation.schedule, violation.schedule.order]) {
      const again = await explore(txm, { ...deposits(txm, {}), replay })
      expect(again).toMatchObject({ schedules: 1, diverged: 0, violation: { message: violation.message } })
    }
    const fixed = await explore(txm, {
      ...deposits(txm, { locks: [rowLock('accounts', [1])] }),
      replay: violation.schedule,
    })
    expect(fixed).toEqual({ schedules: 1, complete: false, diverged: 1, violation: undefined })
  })

  test('is a hang if a scope waits for its own requires-new, which waits for its lock', async () => {
    const txm = manager()
    const update = (tx) => tx.query('update accounts set balance = 0 where id = 1')
    const actor = () => txm.run((tx) => update(tx).then(() => txm.run({ propagation: 'requires-new' }, update)))
    // Connections are opened first, so that no step comes near the limit.
    await Promise.all([1, 2, 3].map(() => txm.pool.query('select 1')))
    const { violation } = await explore(txm, { setup, actors: [actor], stepTimeoutMs: 2_000 })
    expect([violation.kind, violation.schedule.steps.at(-1).text]).toEqual(['hang', 'waits for A'])
    expect(await balances()).toEqual([100, 100])
  })
})

describe('refuses', () => {
  test('an actor that waits for another in the process, and lets it write nothing later', async () => {
    const txm = manager()
    const [proceed, refused] = [latch(), latch()]
    const waiter = () =>
      proceed.opened.then(() => txm.pool.query('insert into bookings values (1)')).catch(refused.open)
    const exploring = explore(txm, { setup, actors: [waiter], stepTimeoutMs: 50 })
    await expect(exploring).rejects.toThrow('actor A has neither sent a statement nor finished')
    proceed.open()
    expect((await refused.opened).message).toContain('stopped')
    await txm.pool.query('insert into bookings values (2)')
    expect(await database.column('select seat from bookings')).toEqual([2])
  })

  test("to take a stranger's lock for an actor's", async () => {
    const txm = manager()
    await setup()
    await (await database.connect()).query('begin; lock table accounts')
    const exploring = explore(txm, { actors: [() => txm.pool.query('select * from accounts')], stepTimeoutMs: 300 })
    await expect(exploring).rejects.toThrow(/actor A .* raise stepTimeoutMs/)
  })

  test('an actor that polls for ever', async () => {
    const txm = manager()
    const poll = () =>
      txm.run(async (tx) => {
        for (;;) await tx.query('select 1')
      })
    await expect(explore(txm, { actors: [poll] })).rejects.toThrow(LimitExceededError)
  })

  test('actors that are not on the manager', async () => {
    await expect(explore(manager(), { actors: [() => database.query('select 1')] })).rejects.toThrow('No actor sent')
  })

  test('a pool that is too small, at the start or later', async () => {
    const txm = manager({ pool: { max: 2 } })
    const query = () => txm.pool.query('select 1')
    for (const actors of [[query, query], [() => Promise.all([query(), query()])]]) {
      await expect(explore(txm, { actors })).rejects.toThrow(/the pool has 2/)
    }
  })

  test('a call inside a scope or under rollbackAfter', async () => {
    const txm = manager()
    const call = () => explore(txm, deposits(txm, {}))
    await expect(txm.run(call)).rejects.toThrow(PropagationError)
    await expect(rollbackAfter(txm, call)).rejects.toThrow(UnsupportedError)
  })

  test.each([
    [undefined, 'options must be an object'],
    [{ actors: [] }, 'options.actors must be'],
    [{ actors: [Promise.resolve()] }, 'options.actors must be'],
    [{ actors: [() => {}], maxSchedules: 0 }, 'options.maxSchedules must be'],
    [{ actors: [() => {}], replay: 'a b' }, 'options.replay must be'],
    [{ actors: [() => {}], invariants() {} }, 'no option "invariants"'],
  ])('bad options, by name (%#)', async (options, message) => {
    const error = await explore(manager(), options).catch((error) => error)
    expect([error.constructor, error.message]).toEqual([InvalidOptionsError, expect.stringContaining(message)])
  })

  test('to call a failing setup a violation', async () => {
    const txm = manager()
    const failure = new Error('No such table.')
    await expect(explore(txm, { ...deposits(txm, {}), setup: () => Promise.reject(failure) })).rejects.toBe(failure)
  })

  const pgbouncer = findPgbouncer()
  test.skipIf(pgbouncer.missing)(pgbouncer.title('PgBouncer, which hides who is who'), async () => {
    const pooler = await startPgbouncer(database.url, { serverConnections: 2 })
    database.defer(() => pooler.close())
    const txm = manager({ pool: { connectionString: pooler.url } })
    await expect(explore(txm, deposits(txm, {}))).rejects.toThrow(/through a pooler/)
  })

  describe('SQLite', () => {
    const sqlite = useSqlite()
    test('which has one writer at a time', async () => {
      await expect(explore(createSqliteManager(sqlite), { actors: [() => {}] })).rejects.toThrow(UnsupportedError)
    })
  })
})
