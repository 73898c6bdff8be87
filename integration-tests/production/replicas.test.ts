import { fork } from 'node:child_process'
import { once } from 'node:events'
import { advisoryLock, InvalidOptionsError, PropagationError, ReadOnlyError, UnsupportedError } from 'txscope'
import { afterAll, afterEach, beforeAll, expect, onTestFinished, test, vi } from 'vitest'
import { latch } from '#support/latch'
import { describeEachSystem, open, relayTo, startLoad, startPair } from './systems.js'

const ANY = { readOnly: true, replica: 'any' }
const FRESH = { readOnly: true, replica: 'fresh' }
const BALANCE = 'select balance from app.accounts where id = 1'
const until = (isDone) => vi.waitUntil(isDone, { timeout: 50_000, interval: 10 })

describeEachSystem('replicas', (system) => {
  let pair, primary, replica, primaryUrl, replicaUrl
  beforeAll(async () => {
    pair = await startPair(system)
    ;({ primary, replica } = pair)
    ;[primaryUrl, replicaUrl] = [primary, replica.server].map(system.urlOf)
  })
  afterAll(() => pair?.close())
  afterEach(async () => {
    await primary.query('update app.accounts set balance = 100')
    await replica.resume()
    await replica.untilCaughtUp()
  })

  const setBalance = (balance) => primary.query(`update app.accounts set balance = ${balance} where id = 1`)
  const nameOf = (port) => (port === primary.port ? 'primary' : 'replica')
  function openBoth(urls = [primaryUrl, [replicaUrl]], options) {
    const client = open(...urls, options)
    const server = async (pool) => nameOf(await client.value(system.port, pool))
    return { ...client, server, serverOf: (scope) => client.txm.run(scope, () => server()) }
  }

  test("'any' and readPool read the replica, however far it lags; all else reads the primary", async () => {
    const { txm, value, checkOut } = openBoth()
    await replica.pause()
    await setBalance(7)
    const client = await checkOut(txm.readPool)
    const throughClient = await value(BALANCE, client).finally(() => client.release())
    expect([await txm.run(ANY, () => value(BALANCE)), await value(BALANCE, txm.readPool), throughClient]).toEqual([
      100, 100, 100,
    ])
    for (const options of [FRESH, { readOnly: true }]) expect(await txm.run(options, () => value(BALANCE))).toBe(7)
    expect(await value(BALANCE)).toBe(7)
  })

  test("in a scope readPool is the scope's transaction, so a read and then a write lose no update", async () => {
    const { txm, value, rows } = openBoth()
    await replica.pause()
    const add = () =>
      txm.run({ name: 'add', isolation: 'serializable', retry: { maxAttempts: 100 } }, async () => {
        const balance = await value(BALANCE, txm.readPool)
        await rows(txm.pool, `update app.accounts set balance = ${balance + 1} where id = 1`)
        expect(await value(BALANCE, txm.readPool)).toBe(balance + 1)
      })
    await Promise.all(Array.from({ length: 4 }, add))
    expect(await primary.query(BALANCE)).toEqual([{ balance: 104 }])
  })

  test.each(['supports', 'not-supported'])(
    'readPool follows a %s scope that has no transaction',
    async (propagation) => {
      const { txm, value } = openBoth()
      await replica.pause()
      await setBalance(7)
      const read = (replica) => txm.run({ propagation, readOnly: true, replica }, () => value(BALANCE, txm.readPool))
      expect([await read('any'), await read('fresh'), await read(false), await read(undefined)]).toEqual([
        100, 7, 7, 100,
      ])
    },
  )

  test('outside a scope readPool refuses a write, wherever it would have gone; with no replicas it is the pool', async () => {
    const write = 'update app.accounts set balance = 0'
    await expect(openBoth().txm.readPool.query(write)).rejects.toThrow(ReadOnlyError)
    expect(await primary.query(BALANCE)).toEqual([{ balance: 100 }])
    const { txm, serverOf } = openBoth([primaryUrl, []])
    expect([txm.readPool === txm.pool, await serverOf(FRESH)]).toEqual([true, 'primary'])
  })

  test("'fresh' never reads a stale row in 1,000 pairs of a write here and a read in another process", async () => {
    const reader = fork(new URL('fresh-reader.ts', import.meta.url), [primaryUrl, replicaUrl, system.port], {
      execArgv: ['--conditions=txscope-source', '--import=tsx'],
    })
    onTestFinished(() => (reader.disconnect(), once(reader, 'exit')))
    await once(reader, 'message')
    const { txm, rows } = openBoth()
    // A commit that is not yet in the log's files must count too.
    const settings = system.isPostgres ? { synchronous_commit: 'off' } : {}
    const pairs = async (from, count, options) => {
      const answers = []
      for (let balance = from; balance < from + count; balance++) {
        await txm.run(options, () => rows(txm.pool, `update app.accounts set balance = ${balance} where id = 1`))
        reader.send('read')
        const [answer] = await once(reader, 'message')
        answers.push({ isStale: answer.balance !== balance, server: nameOf(answer.port) })
      }
      return answers
    }

    await replica.pause()
    expect(await pairs(1_000, 1_000, {})).toEqual(Array(1_000).fill({ isStale: false, server: 'primary' }))
    await replica.resume()
    await replica.untilCaughtUp()
    const running = [...(await pairs(2_000, 100, {})), ...(await pairs(3_000, 50, { settings }))]
    expect(running.filter(({ isStale }) => isStale)).toEqual([])
    await replica.untilCaughtUp()
    await until(async () => (reader.send('read'), nameOf((await once(reader, 'message'))[0].port) === 'replica'))
  }, 180_000)

  test("'fresh' costs the primary one round trip on a replica that has caught up, and 'any' none", async () => {
    const relay = await relayTo(primaryUrl)
    const { serverOf } = openBoth([relay.url, [replicaUrl]])
    await until(async () => (await serverOf(FRESH)) === 'replica')
    // The primary may log something of its own at any moment, which the replica must then apply too.
    await until(async () => (relay.resetFlights(), (await serverOf(FRESH)) === 'replica'))
    expect(relay.flights).toBe(1)
    expect([await serverOf(ANY), relay.flights]).toEqual(['replica', 1])
  })

  test("'fresh' takes no server for a replica that does not follow this primary, whereas 'any' does", async () => {
    const other = await startPair(system)
    onTestFinished(() => other.close())
    // So that its log is further along by the numbers.
    if (system.isPostgres)
      await other.primary.query('create table app.t (); select pg_switch_wal(); create table app.u ()')
    else if (primary.flavour.name === 'MariaDB')
      await other.primary.query('set statement server_id = 2, gtid_seq_no = 1000000 for create table app.t (id int)')
    await other.replica.untilCaughtUp()
    await setBalance(7)
    for (const server of [other.primary, other.replica.server]) {
      const { txm, value } = openBoth([primaryUrl, [system.urlOf(server)]])
      expect([await txm.run(FRESH, () => value(BALANCE)), await txm.run(ANY, () => value(BALANCE))]).toEqual([7, 100])
    }
  })

  test('a serializable scope runs on the primary, and events say where each ran', async () => {
    const { txm, serverOf } = openBoth([primaryUrl, [replicaUrl, replicaUrl]])
    const events = []
    txm.on('commit', ({ server, replicaIndex }) => events.push([server, replicaIndex]))
    const servers = [await serverOf(ANY), await serverOf(ANY), await serverOf({ ...ANY, isolation: 'serializable' })]
    expect(servers).toEqual(['replica', 'replica', 'primary'])
    expect(events).toEqual([
      ['replica', 0],
      ['replica', 1],
      ['primary', undefined],
    ])
  })

  test('a replica in the defaults is for read-only scopes, and a scope can opt out', async () => {
    const { serverOf } = openBoth(undefined, { defaults: { replica: 'any' } })
    const scopes = [
      { readOnly: true },
      {},
      { readOnly: true, replica: false },
      { readOnly: true, locks: [advisoryLock('a')] },
    ]
    expect(await Promise.all(scopes.map(serverOf))).toEqual(['replica', 'primary', 'primary', 'primary'])
  })

  test('what a replica cannot give is refused: writes, locks, and fresher data than the outer scope has', async () => {
    const { txm, serverOf } = openBoth()
    await expect(serverOf({ replica: 'any' })).rejects.toThrow(InvalidOptionsError)
    await expect(serverOf({ ...ANY, locks: [advisoryLock('a')] })).rejects.toThrow('keeps no writer out')
    await expect(txm.run(ANY, (tx) => tx.lock(advisoryLock('a')))).rejects.toThrow(UnsupportedError)
    await expect(txm.run(ANY, () => serverOf(FRESH))).rejects.toThrow(PropagationError)
    await expect(txm.run(ANY, () => serverOf({ replica: false }))).rejects.toThrow(PropagationError)
    expect(await txm.run(() => serverOf(FRESH))).toBe('primary')
  })

  test("a scope on a replica holds none of the primary's connections, so it can start a transaction there", async () => {
    const { txm, server, serverOf } = openBoth(undefined, { max: 1 })
    const servers = await txm.run(ANY, async () => [await server(), await serverOf({ propagation: 'requires-new' })])
    expect(servers).toEqual(['replica', 'primary'])
  })

  test('a replica that is killed under load fails no call, and is used again when it is back', async () => {
    const { txm, server, serverOf, checkOut } = openBoth()
    const throughClient = async () => {
      const client = await checkOut(txm.readPool)
      return server(client)
        .then(() => server(client))
        .finally(() => client.release())
    }
    const kinds = [() => serverOf(ANY), () => serverOf(FRESH), () => server(txm.readPool), throughClient]
    const latest = []
    const load = startLoad(8, async (caller) => (latest[caller % 4] = await kinds[caller % 4]()))
    const allAt = (name) => {
      const seen = new Set()
      return until(() => (latest.forEach((server, kind) => server === name && seen.add(kind)), seen.size === 4))
    }
    await allAt('replica')
    await replica.server.kill()
    await allAt('primary')
    await replica.server.start()
    await allAt('replica')
    expect(await load.stop()).toEqual([])
  })

  test('a read-only scope whose COMMIT goes unanswered had nothing to commit, and runs again', async () => {
    const relay = await relayTo(replicaUrl)
    const { txm, server } = openBoth([primaryUrl, [relay.url]])
    const cutCommit = (tx) => tx.attempt === 1 && void relay.cutAfter(relay.flights + 1)
    expect(await txm.run(ANY, (tx) => server().finally(() => cutCommit(tx)))).toBe('primary')
    expect(relay.sent.at(-1)).toContain('COMMIT')
  })

  test('a replica that has gone silent, or turns the login down, costs no answer', async () => {
    const relay = await relayTo(replicaUrl)
    relay.silence()
    const silent = openBoth([primaryUrl, [relay.url]])
    expect([await silent.serverOf({ ...ANY, retry: false }), await silent.server(silent.txm.readPool)]).toEqual([
      'primary',
      'primary',
    ])
    relay.restore()
    await until(async () => (await silent.serverOf(ANY)) === 'replica')

    const warned = once(process, 'warning')
    const stranger = Object.assign(new URL(replicaUrl), { username: 'nobody' }).href
    expect(await openBoth([primaryUrl, [stranger]]).serverOf(ANY)).toBe('primary')
    expect((await warned)[0]).toMatchObject({
      code: 'TXSCOPE_REPLICA_UNUSED',
      message: expect.stringContaining('Replica 0 cannot be used'),
    })
  })

  test('a client of readPool that has made a setting is not moved to the primary, where it would be missing', async () => {
    const relay = await relayTo(replicaUrl)
    const { txm, rows, checkOut } = openBoth([primaryUrl, [relay.url]])
    const client = await checkOut(txm.readPool)
    client.on('error', () => {})
    await rows(client, system.isPostgres ? "set app.tenant = 'a'" : "set @tenant = 'a'")
    relay.cut()
    const error = await rows(client, BALANCE).catch((error) => error)
    client.release()
    expect(txm.classify(error)).toBe('connection')
  })

  if (!system.isPostgres) return

  /** For one test, recovery does not wait for the queries that are in its way. */
  async function makeRecoveryImpatient() {
    const setDelay = async (delay) => {
      await replica.server.query(`alter system set max_standby_streaming_delay = '${delay}'`)
      await replica.server.query('select pg_reload_conf()')
    }
    await setDelay('200ms')
    onTestFinished(() => setDelay('30s'))
  }

  /** Resolves once the replica runs `pg_sleep`, and has recovery take the table away from under it. */
  async function interruptRecovery() {
    const sleeping = "select from pg_stat_activity where wait_event = 'PgSleep'"
    await until(async () => (await replica.server.query(sleeping)).length > 0)
    await primary.query('alter table app.accounts add column extra int; alter table app.accounts drop column extra')
  }
  const SLOW_ON_REPLICA = `select balance, pg_sleep(60 * pg_is_in_recovery()::int) from app.accounts where id = 1`

  test('a query that recovery cancels is retried, in a scope and through readPool', async () => {
    await makeRecoveryImpatient()
    const { txm, value } = openBoth()
    const retries = []
    txm.on('retry', ({ server, kind }) => retries.push([server, kind]))
    for (const read of [() => txm.run(ANY, () => value(SLOW_ON_REPLICA)), () => value(SLOW_ON_REPLICA, txm.readPool)]) {
      await replica.untilCaughtUp()
      await until(async () => (await value(system.port, txm.readPool)) === replica.server.port)
      expect((await Promise.all([read(), interruptRecovery()]))[0]).toBe(100)
    }
    expect(retries).toEqual([['replica', 'serialization']])
  })

  test('a scope that recovery ends between its statements is retried', async () => {
    await makeRecoveryImpatient()
    const { txm, value } = openBoth()
    const read = latch()
    const run = txm.run(ANY, async (tx) => {
      await value(BALANCE)
      read.open()
      if (tx.attempt === 1) await once(tx.signal, 'abort')
      return value(BALANCE)
    })
    await read.opened
    await primary.query('alter table app.accounts add column extra int; alter table app.accounts drop column extra')
    expect(await run).toBe(100)
  })

  test("what only a primary has is read there: an unlogged table, and a pool's default of serializable", async () => {
    await primary.query('create unlogged table app.scratch as select 5 as five')
    await replica.untilCaughtUp()
    const { txm, value } = openBoth()
    const five = 'select five from app.scratch'
    expect([await txm.run(ANY, () => value(five)), await value(five, txm.readPool)]).toEqual([5, 5])

    const serializable = (url) =>
      `${url}?options=${encodeURIComponent('-c default_transaction_isolation=serializable')}`
    const strict = openBoth([serializable(primaryUrl), [serializable(replicaUrl)]])
    expect([await strict.serverOf(ANY), await strict.server(strict.txm.readPool)]).toEqual(['primary', 'primary'])
  })

  test('a client of readPool whose BEGIN asks for serializable gets the primary', async () => {
    const { txm, server } = openBoth()
    const client = await txm.readPool.connect()
    onTestFinished(() => client.release())
    await client.query('begin isolation level serializable')
    expect(await server(client)).toBe('primary')
  })

  test("'fresh' finds a replica caught up when the primary's log ends with a file", async () => {
    const { serverOf } = openBoth()
    await setBalance(7)
    await primary.query('select pg_switch_wal()')
    await until(async () => (await serverOf(FRESH)) === 'replica')
  })
})
