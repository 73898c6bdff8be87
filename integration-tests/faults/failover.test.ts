import { randomUUID } from 'node:crypto'
import { pgDriver } from '@txscope/pg'
import { startPostgres, type PostgresServer } from '@txscope/local-servers'
import pg from 'pg'
import { CommitUnknownError, createTransactionManager } from 'txscope'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { startRelay } from '#support/relay'
import { failureOf } from '../engine/ledger.js'
import { openBank } from './torture/bank.js'
import { SERVER_SETTINGS } from './torture/torture.js'

const SLOW = { timeout: 300_000 }
const BUFFERING = { isBuffering: true }

/** A primary and its standby, with one address in front that leads to the primary. */
async function startPair({ synchronous }: { synchronous: boolean }) {
  const primary = await startPostgres({ settings: { ...SERVER_SETTINGS, wal_retrieve_retry_interval: '100ms' } })
  onTestFinished(() => primary.close())
  const standby = await primary.startStandby({ synchronous })
  onTestFinished(() => standby.close())
  const address = await startRelay(primary.url)
  onTestFinished(() => address.close())

  return {
    primary,
    standby,
    address,
    /** The standby may be one that was stopped, and so lacks the primary's latest commits. */
    async failOver({ wasStopped = false } = {}) {
      await primary.stop('immediate')
      if (wasStopped) await standby.start()
      await standby.promote()
      address.pointAt(standby.url)
    },
  }
}

/** A process of its own, as far as the database can tell. One that `isBuffering` has `prepare` on, too. */
function connect(url: string, { isBuffering = false } = {}) {
  const pool = new pg.Pool({ connectionString: url })
  onTestFinished(() => pool.end())
  const defaults = { timeoutMs: 120_000, retry: { maxAttempts: 1_000 } }
  const txm = createTransactionManager({ driver: pgDriver(pool, { prepare: isBuffering }), defaults })
  const hooks: string[] = []
  let isSettled = false
  return {
    txm,
    hooks,
    isSettled: () => isSettled,
    /** Resolves to the attempt that did the work. */
    pay(note: string, options = {}) {
      const run = txm.run({ name: 'pay', ...options }, async (tx) => {
        tx.afterCommit(() => hooks.push(`afterCommit ${tx.attempt}`))
        tx.afterRollback(() => hooks.push(`afterRollback ${tx.attempt}`))
        await tx[isBuffering ? 'bufferWrite' : 'query']('insert into payments values ($1)', [note])
        return tx.attempt
      })
      run.finally(() => (isSettled = true)).catch(() => {})
      return run
    },
  }
}

async function startPayments({ synchronous }: { synchronous: boolean }) {
  const pair = await startPair({ synchronous })
  await pair.primary.query('create table payments (note text)')
  await connect(pair.primary.url).txm.migrate()
  await vi.waitUntil(() => pair.standby.query('select from txscope_idempotency_keys').catch(() => false), 60_000)
  return pair
}

const payments = async (server: PostgresServer) =>
  (await server.query('select note from payments order by note')).map(({ note }) => note)

/** Resolves to the backend, other than `earlier`, that has committed locally and waits for the standby. */
function untilWaitingForStandby(primary: PostgresServer, ...earlier: number[]): Promise<number> {
  const sql = `select pid from pg_stat_activity where wait_event = 'SyncRep' and pid <> all($1)`
  return vi.waitUntil(async () => (await primary.query(sql, [earlier]))[0]?.pid, 60_000)
}

test(
  'when the primary dies under load, nothing acknowledged is lost or doubled, and scopes carry on',
  SLOW,
  async () => {
    const { primary, standby, address, failOver } = await startPair({ synchronous: true })
    const bank = await openBank({ url: primary.url, tellerUrls: [address.url, address.url], seed: 1 })
    onTestFinished(() => bank.close())
    await bank.untilCommitted(150)
    // So that the crash surely catches a COMMIT that the primary has and the standby lacks.
    await standby.stop()
    await untilWaitingForStandby(primary)
    await failOver({ wasStopped: true })
    await bank.untilCommitted(150)

    const { violations, counts } = await bank.audit(standby.url)
    expect(violations).toEqual([])
    expect(counts['COMMITs without an answer']).toBeGreaterThan(0)
    expect(counts).not.toHaveProperty(['unknown, with a key'])
  },
)

describe('a COMMIT that the primary has and its synchronous standby lacks', () => {
  test('is acknowledged to nobody until the standby has it, although its key is there to be seen', SLOW, async () => {
    const { primary, standby, address } = await startPayments({ synchronous: true })
    await standby.stop()
    const waiters: number[] = []
    const nextWaiter = async () => (waiters.push(await untilWaitingForStandby(primary, ...waiters)), waiters.at(-1))

    // The engine's own question waits for the standby, however the first wait was ended.
    const callers = [
      { signal: 'pg_cancel_backend', ...connect(address.url) },
      { signal: 'pg_terminate_backend', ...connect(address.url, BUFFERING) },
    ]
    const runs: Promise<number>[] = []
    for (const { signal, pay } of callers) {
      runs.push(pay(signal, { idempotencyKey: true }))
      await primary.query(`select ${signal}($1)`, [await nextWaiter()])
      await nextWaiter()
    }

    // When time runs out it is unknown, and a duplicate's replay waits in turn.
    const [impatient, duplicate] = [connect(address.url, BUFFERING), connect(address.url)]
    const controller = new AbortController()
    const idempotencyKey = randomUUID()
    const givenUp = impatient.pay('given up', { idempotencyKey, signal: controller.signal, commitGraceMs: 0 })
    await primary.query('select pg_terminate_backend($1)', [await nextWaiter()])
    const asker = await nextWaiter()
    controller.abort()
    expect(await failureOf(givenUp)).toMatchObject({ name: 'CommitUnknownError', key: idempotencyKey })
    await primary.query('select pg_terminate_backend($1)', [asker])
    runs.push(duplicate.pay('duplicate', { idempotencyKey }))
    await nextWaiter()

    const all = ['given up', 'pg_cancel_backend', 'pg_terminate_backend']
    expect(await payments(primary)).toEqual(all)
    expect([...callers, duplicate].map(({ isSettled }) => isSettled())).toEqual([false, false, false])

    await standby.start()
    expect(await Promise.all(runs)).toEqual([1, 1, 1])
    const hooks = [...callers, impatient, duplicate].map(({ hooks }) => hooks)
    expect(hooks).toEqual([['afterCommit 1'], ['afterCommit 1'], [], []])
    await primary.stop('immediate')
    await standby.promote()
    expect(await payments(standby)).toEqual(all)
  })

  test(
    'is not cancelled by an abort once the writes in its flight have run, and a cancel makes it unknown',
    SLOW,
    async () => {
      const { primary, standby, address } = await startPayments({ synchronous: true })
      await standby.stop()
      const [aborted, cancelled] = [connect(address.url, BUFFERING), connect(address.url, BUFFERING)]
      const controller = new AbortController()
      const run = aborted.pay('aborted', { signal: controller.signal, commitGraceMs: 120_000 })
      const first = await untilWaitingForStandby(primary)
      const unknown = failureOf(cancelled.pay('cancelled'))
      const second = await untilWaitingForStandby(primary, first)
      controller.abort()
      await primary.query('select pg_cancel_backend($1)', [second])
      expect(await unknown).toBeInstanceOf(CommitUnknownError)
      await standby.start()
      expect([await run, aborted.hooks, cancelled.hooks]).toEqual([1, ['afterCommit 1'], []])
    },
  )

  test('is lost in a failover: with a key it is done again, once, and without one it is unknown', SLOW, async () => {
    const { primary, standby, address, failOver } = await startPayments({ synchronous: true })
    await standby.stop()
    const [keyless, keyed, duplicate] = [
      connect(address.url, BUFFERING),
      connect(address.url, BUFFERING),
      connect(address.url),
    ]
    const unknown = failureOf(keyless.pay('no key'))
    const first = await untilWaitingForStandby(primary)

    const options = { idempotencyKey: randomUUID() }
    const runs = [keyed.pay('key', options)]
    const second = await untilWaitingForStandby(primary, first)
    await primary.query('select pg_terminate_backend($1)', [second])
    await untilWaitingForStandby(primary, first, second)
    expect(await payments(primary)).toEqual(['key'])
    runs.push(duplicate.pay('key', options))

    await failOver({ wasStopped: true })
    expect(await unknown).toBeInstanceOf(CommitUnknownError)
    expect(new Set(await Promise.all(runs)).size).toBe(1)
    expect(await payments(standby)).toEqual(['key'])
    expect(keyed.hooks[0]).toBe('afterRollback 1')
    const afterCommits = [keyless, keyed, duplicate].flatMap(({ hooks }) => hooks.filter((hook) => /Commit/.test(hook)))
    expect(afterCommits).toHaveLength(1)
  })
})

test('an asynchronous standby can lack an acknowledged commit, and its key with it', SLOW, async () => {
  const { primary, standby, address } = await startPayments({ synchronous: false })
  await standby.stop()
  const { txm, pay, hooks } = connect(address.url, BUFFERING)
  await pay('acknowledged', { idempotencyKey: 'k' })
  await primary.stop('immediate')
  await standby.start()
  address.pointAt(standby.url)

  // Until it is promoted, writes fail as 'read-only', and are retried like a lost connection.
  expect(txm.classify(await failureOf(connect(address.url).pay('too early', { retry: false })))).toBe('read-only')
  expect(await payments(standby)).toEqual([])
  const refused = new Promise((resolve) => txm.on('retry', ({ kind }) => kind === 'read-only' && resolve(kind)))
  const again = pay('again', { idempotencyKey: 'k' })
  await refused
  await standby.promote()
  await again
  expect([await payments(standby), hooks.length]).toEqual([['again'], 2])
})
