import { startMariadb, startPostgres } from '@txscope/local-servers'
import { createCoordinator, createOutbox, LeftPreparedError, twoPhaseSql } from '@txscope/patterns'
import { createTransactionManager } from 'txscope'
import { engineOf } from 'txscope/driver'
import { afterAll, beforeEach, describe, expect, test } from 'vitest'
import { useDatabase } from '#support/database'
import { barrier, latch } from '#support/latch'
import { mariadb, useMariadb } from '#support/mariadb'
import { betterSqlite } from '#support/sqlite'
import { useChildren } from './child.js'
import { tripwire } from './faults.js'
import { mariadbTarget, postgresTarget, useSqliteTarget } from './targets.js'
import { DECIDED, STEPS, transfer, transferWatching } from './transfer-steps.js'
import { range, until } from './until.js'

// Side `a` is on the run's servers. Side `b` is on servers of this file's own, which the tests crash.
const [ownPostgres, ownMariadb] = await Promise.all([
  startPostgres({ settings: { max_prepared_transactions: 100, fsync: 'off', deadlock_timeout: '50ms' } }),
  // It writes each commit out, which is enough to outlive the process.
  mariadb.missing ? undefined : startMariadb({ settings: { innodb_flush_log_at_trx_commit: 2 } }),
])
afterAll(() => Promise.all([ownPostgres.close(), ownMariadb?.close()]))
const startChild = useChildren()

const near = { PostgreSQL: postgresTarget(await useDatabase()), MariaDB: mariadbTarget(await useMariadb()) }
const far = {
  PostgreSQL: {
    ...postgresTarget(await useDatabase({ serverUrl: ownPostgres.url })),
    crash: () => ownPostgres.stop('immediate'),
    start: () => ownPostgres.start(),
  },
  MariaDB: {
    ...mariadbTarget(await useMariadb({ serverUrl: ownMariadb?.url })),
    crash: () => ownMariadb.kill(),
    start: () => ownMariadb.start(),
  },
}

const NOTHING_TO_DO = { committed: 0, rolledBack: 0, unfinished: [] }
const driverOf = (side, poolSize = 10) => engineOf(side.manager({ poolSize })).driver
const managerOn = (driver) => createTransactionManager({ driver })

/** Declares `suite` for a side `a` on one kind of server, and a side `b` on another server. */
function describePair(nearKind, farKind, suite) {
  const title = `two-phase commit from ${nearKind} to ${farKind}`
  const needsMariadb = [nearKind, farKind].includes('MariaDB')
  describe.skipIf(needsMariadb && mariadb.missing)(needsMariadb ? mariadb.title(title) : title, () => {
    const [A, B] = [near[nearKind], far[farKind]]
    const rig = {
      A,
      B,
      open({ poolSize = 10, ...options } = {}) {
        const [a, b] = [A.manager({ poolSize }), B.manager({ poolSize })]
        return { a, b, coordinator: createCoordinator({ log: a, participants: { a, b }, ...options }) }
      },
      /** What has moved on each account. It fails unless both sides agree. */
      async moved(accounts = 1) {
        const read = (side) => side.column(`select balance from accounts where id < ${accounts} order by id`)
        const taken = (await read(A)).map((balance) => 1000 - balance)
        expect((await read(B)).map((balance) => balance - 1000)).toEqual(taken)
        return taken
      },
      async expectNothingLeft() {
        for (const side of [A, B]) {
          expect(await preparedAt(side)).toEqual([])
          expect(await side.count('txscope_decisions')).toBe(0)
        }
      },
    }
    beforeEach(async () => {
      await rig.open().coordinator.migrate()
      for (const side of [A, B]) {
        await side.exec(`drop table if exists accounts; delete from txscope_decisions;
          create table accounts (id integer primary key, balance integer not null);
          insert into accounts values ${range(2 * STEPS.length).map((id) => `(${id}, 1000)`)}`)
      }
    })
    suite(rig)
  })
}

async function preparedAt(side) {
  const connection = await driverOf(side).connect(() => {})
  return connection.twoPhase.list().finally(() => connection.release(true))
}

/** Starts a transfer that stays at `step` until `go`. `outcome` is how it ended, in a word. */
function holdAt(drivers, account, step, onError?) {
  const [reached, go] = [latch(), latch()]
  const running = transferWatching(drivers, account, step, () => (reached.open(), go.opened), onError)
  const outcome = running.then(
    () => 'committed',
    (error) => (error.name === 'CommitUnknownError' ? 'unknown' : 'rolled back'),
  )
  return { reached: reached.opened, go: go.open, outcome }
}

/** A server takes a moment to notice that a dead process's connections have closed. */
function recoverWholly(coordinator) {
  return until(async () => (await coordinator.recover()).unfinished.length === 0)
}

for (const nearKind of Object.keys(near))
  for (const farKind of Object.keys(far)) describePair(nearKind, farKind, anyPair)

function anyPair({ A, B, open, moved, expectNothingLeft }) {
  const drivers = () => ({ log: driverOf(A), a: driverOf(A), b: driverOf(B) })

  test('both sides commit, then their hooks run, and nothing is left', async () => {
    const { a, b, coordinator } = open()
    const seen = []
    const value = await coordinator.run({ isolation: 'serializable' }, async () => {
      await a.pool.query('update accounts set balance = balance - 10 where id = 0')
      await b.run((tx) => tx.query('update accounts set balance = balance + 10 where id = 0'))
      for (const txm of [a, b]) txm.afterCommit(async () => seen.push(await moved()))
      return 'done'
    })
    expect([value, seen]).toEqual(['done', [[10], [10]]])
    await expectNothingLeft()
  })

  test('buffered writes are answered before their side prepares, and one that fails undoes both', async () => {
    const { a, b, coordinator } = open()
    const run = (spoil = (_) => {}) =>
      coordinator.run((both) => {
        both.a.bufferWrite('update accounts set balance = balance - 10 where id = 0')
        both.b.bufferWrite('update accounts set balance = balance + 10 where id = 0')
        spoil(both)
      })
    for (const side of ['a', 'b']) {
      const error = await run((both) => both[side].bufferWrite('insert into accounts values (0, 0)')).catch((e) => e)
      expect({ a, b }[side].classify(error)).toBe('unique-violation')
      expect(await moved()).toEqual([0])
      await expectNothingLeft()
    }
    await run()
    expect(await moved()).toEqual([10])
    await expectNothingLeft()
  })

  test('an error that commitOn accepts commits both sides, with the work that their hooks give each other', async () => {
    const { a, b, coordinator } = open()
    const redirect = new Error('redirect')
    const running = coordinator.run({ commitOn: (error) => error === redirect }, (both) => {
      both.b.beforeCommit(async () => {
        await b.pool.query('update accounts set balance = balance + 10 where id = 0')
        await a.pool.query('update accounts set balance = balance - 10 where id = 0')
      })
      throw redirect
    })
    await expect(running).rejects.toBe(redirect)
    expect(await moved()).toEqual([10])
    await expectNothingLeft()
  })

  test('a throw, a failed hook, a failed joined scope or setRollbackOnly on one side undoes both', async () => {
    const { b, coordinator } = open()
    const error = new Error('no')
    const fail = () => Promise.reject(error)
    const hooks = []
    const run = (spoil) =>
      coordinator.run(async (both) => {
        await transfer(both, 0)
        both.a.afterCommit(() => hooks.push('commit'))
        both.a.afterRollback(() => hooks.push('rollback'))
        await spoil(both.b)
        return 'returned'
      })
    await expect(run(fail)).rejects.toBe(error)
    await expect(run((tx) => tx.beforeCommit(fail))).rejects.toBe(error)
    await expect(run(() => b.run(fail).catch(() => {}))).rejects.toMatchObject({
      name: 'RollbackOnlyError',
      cause: error,
    })
    expect(await run((tx) => tx.setRollbackOnly())).toBe('returned')
    expect(hooks).toEqual(range(4).map(() => 'rollback'))
    expect(await moved()).toEqual([0])
    await expectNothingLeft()
  })

  test('a side may only read, or do nothing', async () => {
    const { coordinator } = open()
    await coordinator.run(() => {})
    await coordinator.run(({ b }) => b.query('update accounts set balance = balance + 10 where id = 0'))
    await coordinator.run(async ({ a, b }) => {
      await b.query('select * from accounts')
      await a.query('update accounts set balance = balance - 10 where id = 0')
    })
    expect(await moved()).toEqual([10])
    await expectNothingLeft()
  })

  test('a deadlock on one side reruns the function on both', async () => {
    const { coordinator } = open()
    const bothHoldOne = barrier(2)
    let runs = 0
    const cross = (first, second) =>
      coordinator.run(async ({ a, b }) => {
        runs++
        await a.query(`update accounts set balance = balance - 20 where id = ${first}`)
        await b.query(`update accounts set balance = balance + 10 where id = ${first}`)
        await bothHoldOne()
        await b.query(`update accounts set balance = balance + 10 where id = ${second}`)
      })
    await Promise.all([cross(0, 1), cross(1, 0)])
    expect(runs).toBeGreaterThan(2)
    expect(await moved(2)).toEqual([20, 20])
    await expectNothingLeft()
  })

  test('30 runs at once on pools of two all commit', async () => {
    const { coordinator } = open({ poolSize: 2 })
    await Promise.all(range(30).map((n) => coordinator.run((both) => transfer(both, n % 2))))
    expect(await moved(2)).toEqual([150, 150])
    await expectNothingLeft()
  })

  test('at its deadline a run gives up on both sides', async () => {
    const { coordinator } = open()
    const running = coordinator.run({ timeoutMs: 300 }, (both) => transfer(both, 0).then(() => new Promise(() => {})))
    await expect(running).rejects.toMatchObject({ name: 'TransactionTimeoutError' })
    await coordinator.run((both) => transfer(both, 0))
    expect(await moved()).toEqual([10])
  })

  test('with a connection lost at any step of the commit, a run finds out and finishes by itself', async () => {
    const steps = STEPS.slice(STEPS.indexOf('log before propose'), -1)
    const shared = drivers()
    const reports = []
    const resolved = []
    for (const [account, step] of steps.entries()) {
      const running = transferWatching(
        shared,
        account,
        step,
        () => 'lose',
        (error) => reports.push(error),
      )
      resolved.push(
        await running.then(
          () => true,
          (error) => (expect(error.message).toBe('the connection was lost'), false),
        ),
      )
    }
    expect(resolved).toEqual(steps.map((step) => DECIDED.includes(step)))
    expect(await moved(steps.length)).toEqual(resolved.map((hasResolved) => (hasResolved ? 10 : 0)))
    expect(reports).toEqual([])
    expect(await open().coordinator.recover()).toEqual(NOTHING_TO_DO)
    await expectNothingLeft()
  })

  test('with the coordinator killed at each step, recover() commits what was decided and undoes the rest', async () => {
    const child = startChild()
    await child.play('transferUntilEachStep', { a: A.address(), b: B.address() })
    await child.untilTold(...STEPS)
    await child.kill()
    expect(await preparedAt(B)).not.toEqual([])

    await Promise.all([open(), open()].map(({ coordinator }) => recoverWholly(coordinator)))
    expect(await open().coordinator.recover()).toEqual(NOTHING_TO_DO)
    expect(await moved(STEPS.length)).toEqual(STEPS.map((step) => (DECIDED.includes(step) ? 10 : 0)))
    await expectNothingLeft()
  })

  test('with a server killed at each step, whether or not it has the log, run told the truth and recover() mends all', async () => {
    const [a, b] = [driverOf(A, 60), driverOf(B, 60)]
    const reports = []
    const runs = [a, b].flatMap((log, half) =>
      STEPS.map((step, n) => holdAt({ log, a, b }, half * STEPS.length + n, step, (error) => reports.push(error))),
    )
    await Promise.all(runs.map(({ reached }) => reached))
    await B.crash()
    for (const { go } of runs) go()
    const outcomes = await Promise.all(runs.map(({ outcome }) => outcome))
    const { unfinished } = await open().coordinator.recover()
    await B.start()
    expect(unfinished).toMatchObject([{ participant: 'b' }])
    expect(reports.length).toBeGreaterThan(0)
    for (const report of reports) expect(report).toBeInstanceOf(LeftPreparedError)

    const participants = { a: A.manager(), b: B.manager() }
    for (const log of Object.values(participants)) await recoverWholly(createCoordinator({ log, participants }))
    const amounts = await moved(runs.length)
    for (const [n, outcome] of outcomes.entries()) {
      const step = STEPS[n % STEPS.length]
      if (DECIDED.includes(step)) expect([step, outcome]).toEqual([step, 'committed'])
      if (outcome === 'unknown')
        expect(n, 'only a dead log leaves the outcome unknown').toBeGreaterThanOrEqual(STEPS.length)
      else expect([step, amounts[n]]).toEqual([step, outcome === 'committed' ? 10 : 0])
    }
    await expectNothingLeft()
  })

  test('recover() waits for a live run that has prepared, and does not undo it', async () => {
    const run = holdAt(drivers(), 0, 'log before commit')
    await run.reached
    const asked = latch()
    const watch = (moment, sql) =>
      moment === 'before statement' && /^INSERT INTO txscope_decisions/.test(sql) && asked.open()
    const log = managerOn(tripwire(driverOf(A), watch))
    const recovering = createCoordinator({ log, participants: { a: A.manager(), b: B.manager() } }).recover()
    await asked.opened
    run.go()
    expect(await run.outcome).toBe('committed')
    expect(await recovering).toMatchObject({ rolledBack: 0 })
    expect(await moved()).toEqual([10])
    await expectNothingLeft()
  })

  test("recover() leaves a stranger's prepared transaction alone, and another log's", async () => {
    const stranger = await driverOf(B).connect(() => {})
    stranger.begin({ globalId: 'theirs' })
    await stranger.execute({ sql: 'update accounts set balance = 0 where id = 9' })
    await stranger.twoPhase.prepare()
    const other = holdAt({ ...drivers(), log: driverOf(B) }, 0, 'log after commit')
    await other.reached

    expect(await open().coordinator.recover()).toEqual(NOTHING_TO_DO)
    expect(await preparedAt(B)).toHaveLength(2)
    other.go()
    await other.outcome
    await stranger.twoPhase.finish('theirs', 'rollback')
    stranger.release(false)
    expect(await moved()).toEqual([10])
  })

  test('a coordinator that knows only some of the participants keeps the decision for the others', async () => {
    const run = holdAt(drivers(), 0, 'b before finish')
    await run.reached
    const a = A.manager()
    await recoverWholly(createCoordinator({ log: a, participants: { a } }))
    expect(await A.count('txscope_decisions')).toBe(1)
    run.go()
    await run.outcome
    expect(await moved()).toEqual([10])
  })
}

describePair('PostgreSQL', 'MariaDB', ({ A, B, open, moved, expectNothingLeft }) => {
  test('three processes transfer while recover() runs beside them and they are killed, and no success is lost', async () => {
    const { coordinator } = open()
    const children = range(3).map(startChild)
    await Promise.all(children.map((child) => child.play('transferForever', { a: A.address(), b: B.address() })))
    for (const child of children) {
      const enough = child.told.length + 15
      await until(async () => (await coordinator.recover(), child.told.length >= enough))
      await child.kill()
    }
    await until(
      async () => (await coordinator.recover(), (await preparedAt(A)).length + (await preparedAt(B)).length === 0),
    )
    await recoverWholly(coordinator)

    const told = children.flatMap((child) => child.told)
    expect(told.filter((thing) => typeof thing !== 'number')).toEqual([])
    for (const [account, amount] of (await moved(3)).entries()) {
      // Each process may have committed one that it did not live to tell.
      expect(amount / 10 - told.filter((thing) => thing === account).length).toBeOneOf([0, 1, 2, 3])
    }
    await expectNothingLeft()
  })

  test('a decision is kept, and the trouble told, while MariaDB says that it has committed and has not', async () => {
    // The server does this now and then, when a transaction is finished while its own connection is closing.
    const real = driverOf(B)
    const mislaying = (answer) => ({
      ...real,
      async connect(onLost) {
        const connection = await real.connect(onLost)
        return Object.assign(connection, { twoPhase: { ...connection.twoPhase, finish: answer, list: async () => [] } })
      },
    })
    const reports = []
    const a = driverOf(A)
    const b = mislaying(async () => true)
    await transferWatching(
      { log: a, a, b },
      0,
      'b before finish',
      () => 'lose',
      (...report) => reports.push(report),
    )
    expect(reports).toMatchObject([[{ name: 'LeftPreparedError', message: expect.stringMatching(/restart/) }, 'b']])

    const log = A.manager()
    const recovery = await createCoordinator({ log, participants: { a: log, b: managerOn(b) } }).recover()
    expect(recovery).toMatchObject({ committed: 0, unfinished: [{ participant: 'b' }] })
    await B.crash()
    await B.start()
    expect(await open().coordinator.recover()).toEqual({ ...NOTHING_TO_DO, committed: 1 })
    expect(await moved()).toEqual([10])
    await expectNothingLeft()
  })

  test("an outbox's message and a joined scope's idempotency key commit with the run", async () => {
    const { a, b, coordinator } = open()
    const outbox = createOutbox(b)
    await Promise.all([a.migrate(), outbox.migrate()])
    const pay = (key, end = () => {}) =>
      coordinator.run((both) =>
        a.run({ name: 'transfer', idempotencyKey: key }, async () => {
          await transfer(both, 0)
          await outbox.add({ topic: 'paid', key, payload: 10 })
          return end()
        }),
      )
    await expect(pay('one', () => Promise.reject(new Error('no')))).rejects.toThrow('no')
    await Promise.all([pay('one'), pay('one'), pay('two')])
    expect(await moved()).toEqual([20])
    expect(await B.count('txscope_outbox')).toBe(2)
  })

  test('the exported SQL makes the tables, and without them a run says to migrate', async () => {
    const tables = ['formats', 'identity', 'decisions', 'branches']
    for (const side of [A, B]) await side.exec(`drop table if exists ${tables.map((name) => `txscope_${name}`)}`)
    const { coordinator } = open()
    await expect(coordinator.run((both) => transfer(both, 0))).rejects.toMatchObject({ name: 'StoredFormatError' })
    for (const side of [A, B, A, B]) for (const sql of twoPhaseSql[side.system]) await side.exec(sql)
    await coordinator.run((both) => transfer(both, 0))
    expect(await moved()).toEqual([10])
  })
})

describePair('PostgreSQL', 'PostgreSQL', ({ A, B, open, moved, expectNothingLeft }) => {
  test('a conflict at PREPARE reruns the whole', async () => {
    const rival = await B.manager().begin({ isolation: 'serializable' })
    const prepares = []
    const watch = async (moment) => {
      if (!moment.endsWith('prepare')) return
      if (prepares.push(moment) === 1) await rival.commit()
    }
    const [a, b] = [A.manager(), managerOn(tripwire(driverOf(B), watch))]
    const retries = []
    b.on('retry', ({ cause }) => retries.push(cause.code))
    await createCoordinator({ log: a, participants: { a, b } }).run({ isolation: 'serializable' }, async (both) => {
      await both.b.query('select sum(balance) from accounts')
      if (both.b.attempt === 1) await rival.query('select sum(balance) from accounts')
      await transfer(both, 0)
      if (both.b.attempt === 1) await rival.query('update accounts set balance = 0 where id = 9')
    })
    expect(retries).toEqual(['40001'])
    expect(prepares).toHaveLength(4)
    expect(await moved()).toEqual([10])
    await expectNothingLeft()
  })

  test('a deferred constraint that fails at PREPARE undoes both sides', async () => {
    await B.exec(
      'update accounts set balance = id; alter table accounts add unique (balance) deferrable initially deferred',
    )
    const { b, coordinator } = open()
    expect(await coordinator.run((both) => transfer(both, 0)).catch(b.classify)).toBe('unique-violation')
    expect(await A.count('accounts where balance <> 1000')).toBe(0)
    await expectNothingLeft()
  })

  test('conflicts that never end give RetriesExhaustedError; a scope with retry: false on one side ends them at once', async () => {
    const { a, coordinator } = open()
    let runs = 0
    const conflict = async (both) => {
      runs++
      await transfer(both, 0)
      await both.b.query(`do $$ begin raise sqlstate '40001'; end $$`)
    }
    await expect(coordinator.run({ retry: { maxAttempts: 3 } }, conflict)).rejects.toMatchObject({ attempts: 3 })
    const once = coordinator.run((both) => a.run({ retry: false }, () => conflict(both)))
    await expect(once).rejects.toMatchObject({ code: '40001' })
    expect(runs).toBe(4)
    expect(await moved()).toEqual([0])
  })

  test("a COMMIT of the function's own is never reported as a rollback", async () => {
    const running = open().coordinator.run((both) => transfer(both, 0).then(() => both.b.query('commit')))
    await expect(running).rejects.toMatchObject({ name: 'CommitUnknownError' })
    await expectNothingLeft()
  })

  test('a decision outlives a crash of a log that has synchronous_commit off', async () => {
    await B.crash()
    await ownPostgres.start({ settings: { synchronous_commit: 'off', wal_writer_delay: '10s' } })
    const b = driverOf(B)
    // Here `a` commits at once. The log's server crashes before its own participant does, which would flush the log too.
    const run = holdAt({ log: b, a: driverOf(A), b }, 0, 'b before finish')
    await run.reached
    await until(() => A.count('accounts where balance = 990'))
    await B.crash()
    run.go()
    expect(await run.outcome).toBe('committed')
    await ownPostgres.start({ settings: { synchronous_commit: 'on', wal_writer_delay: '200ms' } })

    const participants = { a: A.manager(), b: B.manager() }
    await recoverWholly(createCoordinator({ log: participants.b, participants }))
    expect(await moved()).toEqual([10])
  })

  test('a server that has prepared transactions switched off gets an error that names the setting', async ({
    onTestFinished,
  }) => {
    const restart = (max_prepared_transactions) =>
      ownPostgres.stop().then(() => ownPostgres.start({ settings: { max_prepared_transactions } }))
    await restart(0)
    onTestFinished(() => restart(100))
    await expect(open().coordinator.run((both) => transfer(both, 0))).rejects.toMatchObject({
      name: 'UnsupportedError',
      message: expect.stringContaining('max_prepared_transactions'),
    })
    expect(await moved()).toEqual([0])
    await expectNothingLeft()
  })

  test('what cannot work is refused, with the reason', async () => {
    const { a, b, coordinator } = open()
    await expect(b.run(() => coordinator.run(() => {}))).rejects.toThrow(/inside a scope of "b"/)
    await expect(coordinator.run({ idempotencyKey: 'k' }, () => {})).rejects.toThrow(/idempotencyKey/)
    await expect(coordinator.run({ isolation: 'high' }, () => {})).rejects.toThrow(/isolation/)
    await expect(coordinator.run({})).rejects.toThrow(/expected a function/)
    expect(() => createCoordinator({ log: a, participants: {} })).toThrow(/at least one/)
    expect(() => createCoordinator({ log: a, participants: { a, again: a } })).toThrow(/same manager twice/)
    expect(() => createCoordinator({ log: a, participants: { a, b: b.pool } })).toThrow(/Expected a manager/)
    expect(() => open({ poolSize: 1 })).toThrow(/two connections/)
    await b.close()
    await expect(coordinator.run(() => {})).rejects.toMatchObject({ name: 'TransactionClosedError' })
  })
})

describe.skipIf(betterSqlite.missing)(betterSqlite.title('two-phase commit on SQLite'), () => {
  const sqlite = useSqliteTarget()

  test('is refused', () => {
    const txm = sqlite.manager()
    expect(() => createCoordinator({ log: txm, participants: { txm } })).toThrow(/SQLite cannot take part/)
  })
})
