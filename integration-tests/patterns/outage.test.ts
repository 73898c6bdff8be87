import { once } from 'node:events'
import { createServer, type AddressInfo } from 'node:net'
import { createCoordinator, createOutbox, defineSaga, SagaInterruptedError, startWorker } from '@txscope/patterns'
import { RetriesExhaustedError } from 'txscope'
import { beforeEach, expect, onTestFinished, test } from 'vitest'
import { useDatabase } from '#support/database'
import { latch } from '#support/latch'
import { createManager } from '#support/manager'
import { stopLater, until } from './until.js'

const database = await useDatabase()
const other = await useDatabase()

/** A call that waited for its server would outlast the test, and so would a `stop()` that waited for the call. */
const PATIENT = { timeoutMs: 3_600_000, retry: { baseDelayMs: 1, maxDelayMs: 1 } }

/** A manager whose server hangs up on every connection between `goAway()` and `comeBack()`. */
async function unreliable(defaults = PATIENT) {
  const door = createServer((socket) => socket.destroy()).listen(0, '127.0.0.1')
  await once(door, 'listening')
  onTestFinished(() => void door.close())
  const relay = await database.relay()
  return {
    txm: createManager(database, { pool: { connectionString: relay.url }, defaults }),
    goAway() {
      relay.pointAt(`tcp://127.0.0.1:${(door.address() as AddressInfo).port}`)
      relay.cut()
    },
    comeBack: () => relay.pointAt(database.url),
  }
}

beforeEach(async () => {
  for (const each of [database, other]) {
    await each.query(`drop table if exists jobs; create table jobs (id int primary key, runs int not null);
      insert into jobs values (1, 0)`)
  }
})

test('a relay tells of an outage, goes on after it, and can be stopped during one', async () => {
  const { txm, goAway, comeBack } = await unreliable()
  const outbox = createOutbox(txm)
  await outbox.migrate()
  const add = (topic) => txm.run(() => outbox.add({ topic, payload: null }))
  const errors = []
  await add('first')
  const publish = ({ topic }) => topic === 'last' || errors.length > 0 || goAway()
  const relay = stopLater(outbox.relay({ publish, onError: (error) => errors.push(error), pollMs: 10 }))
  await until(() => errors.length > 0)

  comeBack()
  await add('last')
  await until(async () => (await database.value('select count(*)::int from txscope_outbox')) === 0)

  goAway()
  const told = errors.length
  await until(() => errors.length > told)
  await relay.stop()
})

test('a worker tells of an outage, goes on after it, and can be stopped during one', async () => {
  const { txm, goAway, comeBack } = await unreliable()
  const errors = []
  const worker = startWorker(txm, {
    claim: { table: 'jobs', where: { runs: 0 } },
    pollMs: 10,
    async handle(_, tx) {
      if (errors.length === 0) goAway()
      await tx.query('update jobs set runs = runs + 1')
    },
    onError: (error) => errors.push(error),
  })
  stopLater(worker)
  await until(() => errors.length > 0)
  expect(errors[0]).toBeInstanceOf(RetriesExhaustedError)
  expect(txm.classify(errors[0].cause)).toBe('connection')

  comeBack()
  await until(async () => (await database.value('select runs from jobs')) === 1)

  const failed = latch()
  txm.on('rollback', () => failed.open())
  goAway()
  await failed.opened
  await worker.stop()
})

test("a worker keeps to the retry in its manager's defaults", async () => {
  const txm = createManager(database, { defaults: { retry: false } })
  const told = latch()
  let calls = 0
  const worker = startWorker(txm, {
    claim: { table: 'jobs', where: { runs: 0 } },
    handle: (_, tx) => (calls++, tx.query(`do $$ begin raise serialization_failure; end $$`)),
    onError: () => (void worker.stop(), told.open()),
  })
  stopLater(worker)
  await told.opened
  expect(calls).toBe(1)
})

test('a saga waits for its server, and so calls an outside service once', async () => {
  const { txm, goAway, comeBack } = await unreliable()
  let calls = 0
  const saga = defineSaga(txm, {
    name: 'waits',
    steps: [{ name: 'call', external: true, run: () => (goAway(), ++calls) }],
  })
  await saga.migrate()
  let retries = 0
  txm.on('retry', () => retries++)
  const running = saga.run('id', null)
  await until(() => retries > 0)
  // A call that does not wait gives up meanwhile.
  await expect(saga.purge({ olderThanMs: 0 })).rejects.toThrow()
  comeBack()
  expect(await running).toEqual({ call: 1 })
  expect(await database.value(`select state from txscope_sagas where name = 'waits'`)).toBe('completed')
})

test('a saga whose step has given up on the server is interrupted, and waits no longer', async () => {
  const { txm, goAway } = await unreliable()
  const run = (_, tx) => (goAway(), tx.query('select 1'))
  const saga = defineSaga(txm, { name: 'brief', steps: [{ name: 'step', options: { retry: false }, run }] })
  await saga.migrate()
  await expect(saga.run('id', null)).rejects.toBeInstanceOf(SagaInterruptedError)
  expect(await database.value(`select state from txscope_sagas where name = 'brief'`)).toBe('running')
})

test('while a run waits for a participant, the others hold nothing, and it commits once when that is back', async () => {
  const { txm: far, goAway, comeBack } = await unreliable()
  const nearPool = other.pool()
  const near = createManager(other, { pool: nearPool, defaults: PATIENT })
  const coordinator = createCoordinator({ log: near, participants: { near, far } })
  await coordinator.migrate()

  let rounds = 0
  let retries = 0
  far.on('retry', () => retries++)
  const running = coordinator.run(async () => {
    rounds++
    await near.pool.query('update jobs set runs = runs + 1')
    await far.pool.query('update jobs set runs = runs + 1')
    if (rounds === 1) far.current().beforeCommit(goAway)
  })
  // The first is for a lost connection, and the second for a server that is away.
  await until(() => retries >= 2)
  try {
    // Meanwhile a call with ten attempts spends them all.
    await expect(far.run({ retry: { maxAttempts: 10 } }, (tx) => tx.query('select 1'))).rejects.toThrow()
    expect(rounds).toBe(2)
    expect(nearPool.idleCount).toBe(nearPool.totalCount)
    expect(await other.column('select runs from jobs for update nowait')).toEqual([0])
    expect(await other.column('select gid from pg_prepared_xacts where database = current_database()')).toEqual([])
  } finally {
    comeBack()
    await running
  }
  expect([await other.value('select runs from jobs'), await database.value('select runs from jobs')]).toEqual([1, 1])
})
