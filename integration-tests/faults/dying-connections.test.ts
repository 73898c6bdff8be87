import { once } from 'node:events'
import { CommitUnknownError } from 'txscope'
import { engineOf } from 'txscope/driver'
import { describe, expect, test, vi } from 'vitest'
import { failureOf, useLedger } from '../engine/ledger.js'

const { database, manager, notes } = await useLedger()

const NOTE = 'insert into notes values ($1)'
const THROWN = new Error('mine')
const sleepers = () =>
  database.column(`select pid from pg_stat_activity where datname = current_database() and wait_event = 'PgSleep'`)

describe('a backend that is killed while the function awaits something else', () => {
  test.each([
    ['writes again', (note) => note('second')],
    ['catches the error of that write', (note) => note('second').catch(() => {})],
    ['just returns', () => {}],
    ['buffers a write', (_note, tx) => tx.bufferWrite(NOTE, ['second'])],
    ['buffers one in a savepoint', (_note, tx) => tx.savepoint(() => tx.bufferWrite(NOTE, ['second'])).catch(() => {})],
  ])('leaves the process alive, and a function that then %s is run again', async (_what, goOn) => {
    const { txm, note, value } = manager()
    await txm.run(async (tx) => {
      await note(`attempt ${tx.attempt}`)
      if (tx.attempt > 1) return
      const lost = once(tx.signal, 'abort')
      await database.query('select pg_terminate_backend($1)', [await value('select pg_backend_pid()')])
      await lost
      await goOn(note, tx)
    })
    expect(await notes()).toEqual(['attempt 2'])
  })
})

test.each(['query', 'bufferWrite'])(
  'a backend that is killed on its way from the pool to tx.%s is a retry too',
  async (send) => {
    const { txm } = manager({ prepare: send === 'bufferWrite' })
    engineOf(txm).intercept({
      async connect(attempt, next) {
        const connection = await next()
        if (attempt?.number !== 1) return connection
        const { rows } = await connection.execute({ sql: 'select pg_backend_pid() as pid' })
        await database.query('select pg_terminate_backend($1)', [rows[0].pid])
        await vi.waitUntil(() => connection.state === 'lost', 20_000)
        return connection
      },
    })
    await txm.run((tx) => tx[send](NOTE, [`attempt ${tx.attempt}`]))
    expect(await notes()).toEqual(['attempt 2'])
  },
)

test.each(['cutBefore', 'cutAfter', 'silenceBefore', 'silenceAfter'])(
  "when the function throws and ROLLBACK fails too (%s), the caller gets the function's error and the connection goes",
  async (fault) => {
    const relay = await database.relay()
    const pool = database.pool({ connectionString: relay.url })
    const { txm, note } = manager({ pool })
    const controller = new AbortController()
    const run = txm.run({ signal: controller.signal }, async () => {
      await note('undone')
      relay.resetFlights()
      void relay[fault](1).then(() => fault.startsWith('silence') && controller.abort())
      throw THROWN
    })
    expect(await failureOf(run)).toBe(THROWN)
    expect([relay.sent, pool.totalCount, await notes()]).toEqual([[expect.stringContaining('ROLLBACK')], 0, []])
  },
)

test.each([
  ['passes', (sleep) => sleep, undefined],
  ['is caught', (sleep) => sleep.catch(() => {}), 'RollbackOnlyError'],
])(
  "when pg's query_timeout fires and its error %s, the locks go and the pool's next user runs",
  async (_, end, name) => {
    const { txm, note } = manager({ pool: { max: 1 } })
    const slow = txm.run(async () => {
      await note('same row')
      await end(txm.pool.query({ text: 'select pg_sleep(600)', query_timeout: 200 }))
    })
    // It needs the pool's one place, and the key that the first has inserted.
    const next = txm.run(() => note('same row'))
    const error = await failureOf(slow)
    expect([txm.classify(error), error.name]).toEqual(['timeout', name ?? 'Error'])
    await next
    await vi.waitUntil(async () => (await sleepers()).length === 0, 20_000)
    expect(await notes()).toEqual(['same row'])
  },
)

test("when pg's query_timeout fires on a write that went with COMMIT, run does not say that it was undone unless it was", async () => {
  const { txm } = manager({ pool: { query_timeout: 200 }, prepare: true })
  const rival = await database.connect()
  await rival.query(`begin; insert into notes values ('same row')`)
  const error = await failureOf(txm.run((tx) => tx.bufferWrite(NOTE, ['same row'])))
  await rival.query('rollback')
  await database.query('begin; lock table notes; commit')
  if (!(error instanceof CommitUnknownError)) expect(await notes()).toEqual([])
  expect(txm.classify(error instanceof CommitUnknownError ? error.cause : error)).toBe('timeout')
})

test('a connection that never finishes logging in keeps its place in the pool only until connectionTimeoutMillis', async () => {
  const relay = await database.relay()
  const { txm, note } = manager({ pool: { connectionString: relay.url, max: 1, connectionTimeoutMillis: 500 } })
  const silenced = relay.silenceAfter(1)
  const attempt = await txm.run((tx) => note('once').then(() => tx.attempt))
  await silenced
  expect([attempt > 1, await notes()]).toEqual([true, ['once']])
})
