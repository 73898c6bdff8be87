import { randomUUID } from 'node:crypto'
import { advisoryLock, CommitUnknownError, rowLock, TransactionTimeoutError } from 'txscope'
import { engineOf } from 'txscope/driver'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { useDatabase } from '#support/database'
import { createManager } from '#support/manager'
import { failureOf } from '../engine/ledger.js'

const database = await useDatabase()
await database.query('create table accounts (id int primary key, balance int not null check (balance >= 0))')
await createManager(database).migrate()
beforeEach(async () => {
  await database.query('delete from accounts; insert into accounts values (1, 0), (2, 0), (3, 0)')
})

const KEYS = { 'no key': () => undefined, 'a generated key': () => true, 'a given key': randomUUID }
/** How a deposit writes. Where its last buffered write is `failing`, it must never be applied. */
type Writes = 'awaited' | 'buffered' | 'failing'
const CHECK_VIOLATION = '23514'
const REASON = new Error('The caller has waited long enough.')

/** Waits for the locks, and so for whatever the server still has to do about an abandoned transaction. */
const balances = () => database.column('select balance from accounts order by id for update')

/** A manager that has not yet looked at the table of keys, with one connection that has logged in. */
async function behindRelay(prepare = false) {
  const relay = await database.relay()
  const pool = database.pool({ connectionString: relay.url, max: 1 })
  const txm = createManager(database, { pool, prepare })
  await pool.query('select 1')
  relay.resetFlights()
  return { relay, pool, txm }
}

/** Locks of each kind, a savepoint that is kept, one that is undone, and every hook. `hooks` has a list per attempt. */
function deposit(txm, options, hooks: string[][] = [], writes: Writes = 'awaited') {
  const locks = [advisoryLock('deposit', { wait: 'nowait' }), rowLock('accounts', [2, 1])]
  return txm.run(
    { name: 'deposit', retry: { on: ['connection', 'lock-unavailable'] }, locks, ...options },
    async (tx) => {
      const ran: string[] = []
      hooks.push(ran)
      const send = writes === 'awaited' ? 'query' : 'bufferWrite'
      const add = (id: number, by = 1) => tx[send]('update accounts set balance = balance + $2 where id = $1', [id, by])
      tx.afterCommit(() => ran.push('afterCommit'))
      tx.afterRollback(() => ran.push('afterRollback'))
      tx.beforeCommit(() => txm.run(() => add(2)))
      if (writes === 'failing') tx.beforeCommit(() => add(3, -1))
      await tx.savepoint(() => add(1))
      const undone = tx.savepoint(async (inner) => {
        inner.afterCommit(() => ran.push('afterCommit of an undone savepoint'))
        await add(3)
        throw new Error('undone')
      })
      await undone.catch(() => {})
      return 'deposited'
    },
  )
}

async function flightsOfDeposit(idempotencyKey, writes: Writes = 'awaited', prepare = false) {
  const { relay, txm } = await behindRelay(prepare)
  const run = deposit(txm, { idempotencyKey }, [], writes)
  await (writes === 'failing' ? failureOf(run) : run)
  return relay.sent
}

/** Strikes one flight, checks all that must hold whatever the outcome, and says what the outcome was. */
async function strike(fault: string, flight: number, idempotencyKey, writes: Writes, prepare: boolean) {
  await database.query('update accounts set balance = 0')
  const { relay, pool, txm } = await behindRelay(prepare)
  const controller = new AbortController()
  const hooks: string[][] = []
  const struck = relay[fault](flight)
  // The signal stands in for the deadline, so that time runs out at the fault however slow the machine is.
  const isSilence = fault.startsWith('silence')
  // Half of the grace is for asking, which must be enough on a busy machine where there is an answer to be had.
  const commitGraceMs = fault === 'silenceAfter' && idempotencyKey ? 4_000 : 200
  const limits = isSilence ? { signal: controller.signal, commitGraceMs } : {}
  const settled = deposit(txm, { idempotencyKey, ...limits }, hooks, writes).catch((error) => error)
  await struck
  if (isSilence) controller.abort(REASON)
  const result = await settled

  // While the link is still silent, the pool's one place is free again.
  await vi.waitUntil(() => pool.totalCount === pool.idleCount && pool.waitingCount === 0, { timeout: 10_000 })
  expect((await txm.run((tx) => tx.query('select 1 as one'))).rows).toEqual([{ one: 1 }])
  relay.restore()

  const said =
    result instanceof CommitUnknownError ? 'unknown' : result === REASON ? 'aborted' : (result.code ?? result)
  const table = await balances()
  const applied = table[0] === 1
  expect(table).toEqual(applied ? [1, 1, 0] : [0, 0, 0])
  const lastHooks = {
    deposited: ['afterCommit'],
    aborted: ['afterRollback'],
    [CHECK_VIOLATION]: ['afterRollback'],
    unknown: [],
  }[said]
  expect(hooks).toEqual(hooks.map((_, index) => (index === hooks.length - 1 ? lastHooks : ['afterRollback'])))

  if (said === 'unknown' && idempotencyKey) {
    await deposit(txm, { idempotencyKey: { key: result.key, namespace: result.namespace } })
    expect(await balances()).toEqual([1, 1, 0])
  }
  return `${said}, ${applied ? 'applied' : 'not applied'}`
}

describe.each([
  // The fault; what comes of it ahead of COMMIT; and at COMMIT, without a key and with one.
  ['cutBefore', 'deposited, applied', 'unknown, not applied', 'deposited, applied'],
  ['cutAfter', 'deposited, applied', 'unknown, applied', 'deposited, applied'],
  // The server still holds the transaction open, so not even a key can tell what will become of it.
  ['silenceBefore', 'aborted, not applied', 'unknown, not applied', 'unknown, not applied'],
  ['silenceAfter', 'aborted, not applied', 'unknown, applied', 'deposited, applied'],
])('%s each flight', (fault, aheadOfCommit, withoutKey, withKey) => {
  test.each<[string, Writes, boolean]>([
    ['no key', 'awaited', false],
    ['a generated key', 'awaited', true],
    ['a given key', 'awaited', false],
    ['no key', 'buffered', true],
    ['a generated key', 'buffered', false],
    ['a given key', 'buffered', true],
  ])(
    'run, the table and the hooks agree, and the pool is whole, with %s, %s writes and prepare: %s',
    async (kind, writes, prepare) => {
      const flights = await flightsOfDeposit(KEYS[kind](), writes, prepare)
      expect(flights.at(-1)).toContain('COMMIT')
      const outcomes: string[] = []
      for (let flight = 1; flight <= flights.length; flight++) {
        outcomes.push(await strike(fault, flight, KEYS[kind](), writes, prepare))
      }
      expect(outcomes).toEqual([...flights.slice(1).map(() => aheadOfCommit), kind === 'no key' ? withoutKey : withKey])
    },
  )
})

describe.each([
  // What comes of it at the flight with the write and COMMIT, without a key and with one. The ROLLBACK after it changes nothing.
  ['cutBefore', 'unknown', CHECK_VIOLATION],
  ['cutAfter', 'unknown', CHECK_VIOLATION],
  ['silenceBefore', 'unknown', 'unknown'],
])('a buffered write that fails ahead of COMMIT, with %s', (fault, withoutKey, withKey) => {
  test.each(['no key', 'a given key'])('commits nothing, and is never said to, with %s', async (kind) => {
    const prepare = kind === 'no key'
    const flights = await flightsOfDeposit(KEYS[kind](), 'failing', prepare)
    expect(flights.slice(-2)).toEqual([expect.stringContaining('COMMIT\0'), expect.stringContaining('ROLLBACK')])
    const outcomes: string[] = []
    for (const flight of [flights.length - 1, flights.length]) {
      outcomes.push(await strike(fault, flight, KEYS[kind](), 'failing', prepare))
    }
    expect(outcomes).toEqual([`${prepare ? withoutKey : withKey}, not applied`, `${CHECK_VIOLATION}, not applied`])
  })
})

/** A scope whose next flight is its COMMIT, which `plan` is to strike. */
function loseCommit({ relay, txm }, options, plan: () => unknown) {
  return txm.run({ name: 'deposit', idempotencyKey: true, ...options }, async (tx) => {
    await tx.query('update accounts set balance = balance + 1 where id = 1')
    if (tx.attempt > 1) return 'later attempt'
    relay.resetFlights()
    plan()
    return 'first attempt'
  })
}

/** The flight that stores a generated key comes between the function and COMMIT. */
const COMMIT = 2

describe('while the engine asks about a lost COMMIT', () => {
  test.each([
    ['cutBefore', 'later attempt'],
    ['cutAfter', 'first attempt'],
  ])('a cut at any later flight, logging in too, changes nothing (%s)', async (first, expected) => {
    let calls = 0
    for (const second of ['cutBefore', 'cutAfter']) {
      let flight = COMMIT
      for (let struck = true; struck;) {
        struck = false
        const rig = await behindRelay()
        const plan = () => (rig.relay[first](COMMIT), rig.relay[second](++flight).then(() => (struck = true)))
        expect(await loseCommit(rig, {}, plan)).toBe(expected)
        expect(await balances()).toEqual([++calls, 0, 0])
      }
      // Logging in is at least one flight, and the question two.
      expect(flight).toBeGreaterThan(COMMIT + 3)
    }
  })

  test('it waits for a COMMIT that is still running, and does not take it for a rollback', async () => {
    await database.query(`
      create table slow (id int);
      create function wait_for_rival() returns trigger language plpgsql as
        $$ begin perform pg_advisory_xact_lock(7); return null; end $$;
      create constraint trigger slow after insert on slow initially deferred for each row execute function wait_for_rival()`)
    const rival = await database.connect()
    await rival.query('select pg_advisory_lock(7)')
    const { relay, txm } = await behindRelay()
    const run = txm.run({ idempotencyKey: true }, (tx) =>
      tx.query('insert into slow values (1)').then(() => tx.attempt),
    )
    await database.untilBlocked(1)
    relay.cut()
    await database.untilBlocked(2)
    await rival.query('select pg_advisory_unlock(7)')
    expect([await run, await database.column('select id from slow')]).toEqual([1, [1]])
  })

  test('a duplicate from another process may get in first, and its result is then the result', async () => {
    const rig = await behindRelay()
    const options = { name: 'deposit', idempotencyKey: randomUUID() }
    let duplicate
    engineOf(rig.txm).intercept({ connect: async (_attempt, next) => (await duplicate, next()) })
    const run = loseCommit(rig, options, () => {
      duplicate = createManager(database).run(options, () => 'duplicate')
      // A given key's result travels with COMMIT.
      void rig.relay.cutBefore(1)
    })
    expect([await run, await balances()]).toEqual(['duplicate', [0, 0, 0]])
  })
})

test("a joined scope's key that the user's own ROLLBACK TO has undone does not make a commit read as a rollback", async () => {
  const { relay, txm } = await behindRelay()
  const work = async (tx) => {
    await tx.query('update accounts set balance = balance + 1 where id = 1')
    await tx.query('savepoint own')
    await txm.run({ idempotencyKey: randomUUID() }, () => 'undone')
    await tx.query('rollback to own')
  }
  await txm.run(work) // Looks at the table of keys, once.
  relay.resetFlights()
  await txm.run(work)
  const commit = relay.flights
  relay.resetFlights()
  await Promise.all([relay.cutAfter(commit), txm.run(work)])
  expect(await balances()).toEqual([3, 0, 0])
})

test('the key of a savepoint that was rolled back says nothing about a lost COMMIT', async () => {
  const { relay, txm } = await behindRelay()
  const run = txm.run(async (tx) => {
    await txm.run({ propagation: 'nested', idempotencyKey: randomUUID() }, (inner) => inner.setRollbackOnly())
    await tx.query('update accounts set balance = balance + 1 where id = 1')
    if (tx.attempt === 1) void relay.cutAfter(relay.flights + 1)
  })
  expect(await failureOf(run)).toBeInstanceOf(CommitUnknownError)
  expect(await balances()).toEqual([1, 0, 0])
})

describe('a COMMIT that turns out not to have happened', () => {
  test("is retried if the server's answer was 40003, which without a key is unknown", async () => {
    await database.query(`
      create table doubtful (attempt int);
      create function doubt() returns trigger language plpgsql as $$ begin raise sqlstate '40003'; end $$;
      create constraint trigger doubt after insert on doubtful initially deferred
        for each row when (new.attempt = 1) execute function doubt()`)
    const txm = createManager(database)
    const insert = (tx) => tx.query('insert into doubtful values ($1)', [tx.attempt])
    expect(await failureOf(txm.run(insert))).toMatchObject({ name: 'CommitUnknownError', cause: { code: '40003' } })
    await txm.run({ idempotencyKey: true }, insert)
    expect(await database.column('select attempt from doubtful')).toEqual([2])
  })

  test("is the connection's error with retry: false", async () => {
    const rig = await behindRelay()
    const error = await failureOf(loseCommit(rig, { retry: false }, () => rig.relay.cutBefore(COMMIT)))
    expect([rig.txm.classify(error), await balances()]).toEqual(['connection', [0, 0, 0]])
  })

  test("is the signal's reason if time ran out first, which idleTimeoutMs lets it learn across a silent link", async () => {
    const rig = await behindRelay()
    const controller = new AbortController()
    const options = { signal: controller.signal, idleTimeoutMs: 1_000, commitGraceMs: 4_000 }
    const run = loseCommit(rig, options, () => rig.relay.silenceBefore(COMMIT).then(() => controller.abort(REASON)))
    expect(await failureOf(run)).toBe(REASON)
    expect(await balances()).toEqual([0, 0, 0])
  })
})

describe('when the whole network goes silent', () => {
  /** Runs the clock to just before `ms`, and then to it: the call must settle in that last step. */
  async function expectToSettleAt(ms: number, start: (silenced: () => void) => Promise<unknown>) {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] })
    try {
      let error: unknown
      await new Promise<void>((silenced) => void failureOf(start(silenced)).then((failure) => (error = failure)))
      await vi.advanceTimersByTimeAsync(ms - 1)
      expect(error).toBeUndefined()
      await vi.advanceTimersByTimeAsync(2)
      return error
    } finally {
      vi.useRealTimers()
    }
  }

  test('a statement is given up a quarter of a second after the deadline', async () => {
    const { relay, txm } = await behindRelay()
    const error = await expectToSettleAt(30_250, (silenced) => {
      void relay.silenceAfter(2).then(() => (relay.silence(), silenced()))
      return deposit(txm, {})
    })
    expect(error).toBeInstanceOf(TransactionTimeoutError)
  })

  test.each(Object.keys(KEYS))('a COMMIT is unknown at the end of the grace, and no later, with %s', async (kind) => {
    const idempotencyKey = KEYS[kind]()
    const commit = (await flightsOfDeposit(KEYS[kind]())).length
    const { relay, txm } = await behindRelay()
    const error = await expectToSettleAt(35_000, (silenced) => {
      void relay.silenceAfter(commit).then(() => (relay.silence(), silenced()))
      return deposit(txm, { idempotencyKey })
    })
    expect(error).toBeInstanceOf(CommitUnknownError)
    expect(error.key).toEqual(idempotencyKey === true ? expect.any(String) : idempotencyKey)
  })
})
