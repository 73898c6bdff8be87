import { explore, rollbackAfter } from '@txscope/testing'
import { ReadOnlyError, rowLock } from 'txscope'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { latch } from '#support/latch'
import { connect as connectTo } from '../production/connect.js'
import { describeEachSystem, open, startPair } from '../production/systems.js'

const BALANCE = 'select balance from app.accounts where id = 1'
const COMPLETE = { complete: true, diverged: 0, violation: undefined }

describeEachSystem('the test helpers with a replica and a schema', (system) => {
  let pair
  const connect = (options) => open(system.urlOf(pair.primary), [system.urlOf(pair.replica.server)], options)
  const reset = (txm) => txm.pool.query('update app.accounts set balance = 100')
  const tenantSql = system.isPostgres
    ? "select nullif(current_setting('app.tenant', true), '')"
    : 'select cast(@`app.tenant` as char)'
  const as = (tenant, propagation) => ({ propagation, settings: { 'app.tenant': tenant } })

  beforeAll(async () => {
    pair = await startPair(system)
    await pair.primary.query('create schema own')
    const { txm, close } = connectTo(system.urlOf(pair.primary), [], { schema: 'own' })
    await txm.migrate().finally(close)
    if (system.isPostgres) await pair.primary.query('create role tenant')
    // From here on a read that reaches the replica finds -1.
    await pair.primary.query('update app.accounts set balance = -1')
    await pair.replica.untilCaughtUp()
    await pair.replica.pause()
    await pair.primary.query('update app.accounts set balance = 100')
  })
  afterAll(() => pair?.close())

  /** The balance by each way to a replica. */
  async function readAll({ txm, value, checkOut }) {
    const client = await checkOut(txm.readPool)
    const checkedOut = await value(BALANCE, client).finally(() => client.release())
    return [
      checkedOut,
      await value(BALANCE, txm.readPool),
      await txm.run({ readOnly: true, replica: 'any' }, () => value(BALANCE)),
      await txm.run({ readOnly: true, replica: 'fresh' }, () => value(BALANCE, txm.readPool)),
    ]
  }

  test("under rollbackAfter, readPool and replica scopes see the test's work, and afterwards the replica", async () => {
    const client = connect()
    const { txm } = client
    await rollbackAfter(txm, async () => {
      await txm.run((tx) => tx.query('update app.accounts set balance = 7'))
      expect(await readAll(client)).toEqual([7, 7, 7, 7])
      await expect(txm.readPool.query('update app.accounts set balance = 8')).rejects.toThrow(ReadOnlyError)
    })
    expect(await readAll(client)).toEqual([-1, -1, -1, 100])
  })

  test('under rollbackAfter, a key in the schema is replayed and then undone', async () => {
    const { txm, value } = connect({ schema: 'own' })
    const who = system.isPostgres ? { role: 'tenant', search_path: 'app' } : {}
    let calls = 0
    const call = () =>
      txm.run({ name: 'pay', idempotencyKey: { key: 'undone', namespace: 'a' }, settings: who }, () => ++calls)
    await rollbackAfter(txm, async () => {
      expect([await call(), await call()]).toEqual([1, 1])
      expect(await value(BALANCE)).toBe(100)
    })
    expect(await call()).toBe(2)
  })

  test.for(['without', 'under'])("a nested scope's settings end with it, %s rollbackAfter", async (mode) => {
    const { txm, value } = connect()
    const seen = []
    const look = async () => void seen.push(await value(tenantSql))
    async function work() {
      await txm.run(as('a'), async () => {
        await txm.run(as('b', 'nested'), async () => {
          await look()
          await txm.run({ propagation: 'requires-new' }, look)
          await txm.run(as('c', 'requires-new'), () => txm.run(as('b', 'nested'), look).then(look))
          await look()
        })
        await look()
        await txm.run(as('d', 'nested'), () => look().then(() => Promise.reject(new Error('No.')))).catch(() => {})
        await look()
      })
      await look()

      // The transaction ends while its nested scope is still open.
      const stop = new AbortController()
      const never = latch()
      const abandon = () => look().then(() => (stop.abort(), never.opened))
      await txm.run({ signal: stop.signal }, () => txm.run(as('e', 'nested'), abandon)).catch(() => {})
      never.open()
      await txm.run(look)
    }
    await (mode === 'under' ? rollbackAfter(txm, work) : work())
    expect(seen).toEqual(['b', null, 'b', 'c', 'b', 'a', 'd', 'a', null, 'e', null])
  })

  test('under explore, the set-up, the actors and the invariant all read from the primary', async () => {
    const client = connect()
    const { txm, value } = client
    const seen = new Set()
    const read = () => txm.run({ readOnly: true, replica: 'any' }, async () => void seen.add(await value(BALANCE)))
    const result = await explore(txm, {
      setup: () => reset(txm).then(async () => expect(await readAll(client)).toEqual([100, 100, 100, 100])),
      actors: [
        () => txm.pool.query('update app.accounts set balance = 5'),
        () => read().then(async () => void seen.add(await value(BALANCE, txm.readPool))),
      ],
      invariant: async () => expect(await readAll(client)).toEqual([5, 5, 5, 5]),
    })
    expect(result).toEqual({ schedules: 4, ...COMPLETE })
    expect(seen).toEqual(new Set([100, 5]))
    await reset(txm)
    expect(await value(BALANCE, txm.readPool)).toBe(-1)
  })

  test('explore tries the same orders with a schema as without, and nested settings stay with their actor', async () => {
    async function run(options) {
      const { txm, value } = connect(options)
      let round = 0
      const actor = (tenant) => () =>
        txm.run(
          { name: 'pay', idempotencyKey: `${tenant} ${round}`, locks: [rowLock('app.accounts', [1])] },
          () => tenant,
        )
      const keyed = await explore(txm, {
        setup: () => round++,
        actors: [actor('a'), () => value(BALANCE)],
        invariant: ([outcome]) => outcome.value === 'a',
      })
      const nested = (tenant) => () => txm.run(() => txm.run(as(tenant, 'nested'), () => value(tenantSql)))
      const apart = await explore(txm, {
        actors: [nested('a'), () => value(tenantSql)],
        invariant: (outcomes) => expect(outcomes.map((outcome) => outcome.value)).toEqual(['a', null]),
      })
      expect([keyed, apart]).toMatchObject([COMPLETE, COMPLETE])
      return keyed.schedules
    }
    expect(await run({ schema: 'own' })).toBe(await run({}))
  })
})
