import { createOutbox, defineSaga } from '@txscope/patterns'
import { createTransactionManager } from 'txscope'
import { engineOf } from 'txscope/driver'
import { beforeEach, describe, expect, test } from 'vitest'
import { useDatabase } from '#support/database'
import { latch } from '#support/latch'
import { createManager } from '#support/manager'
import { tripwire } from './faults.js'
import { range, stopLater, until } from './until.js'

const NEVER = 2 ** 31 - 1
const database = await useDatabase()
const untilEmpty = () => until(async () => (await database.value('select count(*)::int from txscope_outbox')) === 0)

/** A manager with one connection, through a TCP relay. It has checked the outbox's format already. */
async function connect(options = {}, pool = {}) {
  const wire = await database.relay()
  const txm = createManager(database, { ...options, pool: { ...pool, connectionString: wire.url, max: 1 } })
  const outbox = createOutbox(txm)
  await txm.run(async (tx) => (await outbox.add({ topic: 't', payload: null }), tx.setRollbackOnly()))
  await txm.run((tx) => tx.query('select 1'))
  async function flightsOf(work) {
    wire.resetFlights()
    await work()
    return wire.flights
  }
  return { wire, txm, outbox, flightsOf }
}

async function addBacklog(size, keys = size) {
  const txm = createManager(database)
  const outbox = createOutbox(txm)
  await txm.run(() => Promise.all(range(size).map((n) => outbox.add({ topic: 't', key: `${n % keys}`, payload: n }))))
}

beforeEach(async () => {
  await createOutbox(createManager(database)).migrate()
  await database.query('truncate txscope_outbox; drop table if exists orders; create table orders (id int primary key)')
})

describe('a message', () => {
  test.for([{}, { schema: 'public' }])('costs no round trip, with a key or without, given %j', async (options) => {
    const { txm, outbox, flightsOf } = await connect(options)
    const order = (id, keys) =>
      flightsOf(() =>
        txm.run(async (tx) => {
          await tx.query('insert into orders values ($1)', [id])
          for (const key of keys) await outbox.add({ topic: 't', key, payload: id })
        }),
      )
    expect([await order(1, []), await order(2, [undefined]), await order(3, ['a', 'b', undefined])]).toEqual([2, 2, 2])
    // Alone it goes with BEGIN, so that a connection which has died in the pool is retried.
    expect(await flightsOf(() => txm.run(() => outbox.add({ topic: 't', key: 'a', payload: 4 })))).toBe(2)
    expect(await database.column('select payload::int from txscope_outbox order by seq')).toEqual([2, 3, 3, 3, 4])
  })

  test("gets its number only once it has its key's lock, and a deadline ends that wait with a rollback", async () => {
    const txm = createManager(database)
    const outbox = createOutbox(txm)
    const add = (payload, options = {}) =>
      txm.run(options, async (tx) => {
        tx.bufferWrite('insert into orders values ($1)', [payload])
        await outbox.add({ topic: 't', key: 'k', payload })
      })
    const [reached, go] = [latch(), latch()]
    const holder = txm.run(async (tx) => {
      await outbox.add({ topic: 't', key: 'k', payload: 1 })
      // A hook that a hook adds comes after the message's write.
      const hold = () => tx.query('select 1').then(() => (reached.open(), go.opened))
      tx.beforeCommit(() => tx.beforeCommit(hold))
    })
    await reached.opened

    const abort = new AbortController()
    const aborted = add(9, { signal: abort.signal }).catch((error) => error)
    await database.untilBlocked()
    abort.abort(new Error('no more'))
    expect(await aborted).toBe(abort.signal.reason)

    const waiting = add(3)
    await database.untilBlocked()
    await txm.run(() => outbox.add({ topic: 't', payload: 2 }))
    go.open()
    await Promise.all([holder, waiting])
    expect(await database.column('select payload::int from txscope_outbox order by seq')).toEqual([1, 2, 3])
    expect(await database.column('select id from orders')).toEqual([3])
  })
})

test("a saga's start and an external step's progress take five round trips together", async () => {
  const { txm, flightsOf } = await connect()
  const saga = defineSaga(txm, { name: 's', steps: [{ name: 'call', external: true, run: () => 'done' }] })
  await saga.migrate()
  await saga.run('first', null)
  expect(await flightsOf(() => saga.run('second', null))).toBe(5)
  expect(await database.column('select state from txscope_sagas')).toEqual(['completed', 'completed'])
})

describe('a relay with a backlog', () => {
  const isClaim = (flight) => flight.includes('WITH page')
  const isAlone = (flight) => isClaim(flight) && !flight.includes('BEGIN')

  /** Resolves to the payloads in the order in which they went out. */
  async function drain(outbox, options = {}) {
    const [sent, errors] = [[], []]
    const publish = ({ payload }) => sent.push(payload)
    const relay = stopLater(
      outbox.relay({ batchSize: 10, publish, onError: (error) => errors.push(error), ...options }),
    )
    await untilEmpty()
    await relay.stop()
    expect(errors).toEqual([])
    return sent
  }

  test.for([{}, { schema: 'public' }])(
    'takes one round trip to claim a page and one to delete, given %j',
    async (options) => {
      await addBacklog(300)
      const { wire, txm, outbox } = await connect(options, { options: '-c synchronous_commit=on' })
      wire.resetFlights()
      expect(await drain(outbox, { pollMs: NEVER })).toHaveLength(300)
      expect(wire.sent.filter(isAlone).length).toBeGreaterThanOrEqual(29)
      const deletes = wire.sent.filter((flight) => flight.includes('DELETE'))
      expect(deletes).not.toEqual([])
      for (const flight of deletes) expect(flight).toMatch(/BEGIN.*DELETE.*COMMIT/s)
      expect((await txm.pool.query('show synchronous_commit')).rows).toEqual([{ synchronous_commit: 'on' }])
    },
  )

  test.for([
    ['its pool is serializable', {}, { options: '-c default_transaction_isolation=serializable' }],
    ['its scopes have a search_path', { defaults: { settings: { search_path: 'pg_catalog, public' } } }, {}],
  ])('claims in scopes where %s', async ([, options, pool]) => {
    await addBacklog(50)
    const { wire, outbox } = await connect(options, pool)
    expect(await drain(outbox)).toHaveLength(50)
    expect(wire.sent.filter(isAlone)).toEqual([])
  })

  test.for(['cutBefore', 'cutAfter', 'silenceBefore', 'silenceAfter'])(
    'loses nothing and keeps the order when a claim meets %s',
    async (fault) => {
      await addBacklog(60, 6)
      const { wire, txm } = await connect()
      let claims = 0
      let struck
      // The first page is claimed in a scope.
      const strike = (moment, sql) => {
        if (moment === 'before statement' && isClaim(sql) && ++claims === 2) struck = wire[fault](wire.flights + 1)
      }
      const watched = createTransactionManager({ driver: tripwire(engineOf(txm).driver, strike) })
      const sent = await drain(createOutbox(watched), { leaseMs: 500, pollMs: 20 })
      await struck
      const arrivals = [...new Set(sent)].toSorted((one, other) => (one % 6) - (other % 6))
      expect(arrivals).toEqual(range(6).flatMap((key) => range(10).map((n) => n * 6 + key)))
      wire.cut()
    },
  )
})
