import { once } from 'node:events'
import { createServer } from 'node:net'
import { freePort, startPgbouncer, startPostgres } from '@txscope/local-servers'
import { RetriesExhaustedError } from 'txscope'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { useDatabase } from '#support/database'
import { mariadb, useMariadb } from '#support/mariadb'
import { failureOf } from '../engine/ledger.js'
import { pgbouncer } from '../faults/pgbouncer/use-pgbouncer.js'
import { open, relayTo } from './systems.js'

const until = (isDone) => vi.waitUntil(isDone, { timeout: 50_000, interval: 10 })
const postgres = await useDatabase()
const mysql = mariadb.missing ? undefined : await useMariadb()

/** With these, the ten attempts that a call gets by default are over at once. */
const QUICK = { defaults: { retry: { baseDelayMs: 0, maxDelayMs: 0 } } }

function describeOutage(database) {
  /** An address whose server hangs up on every connection, and counts them, until `comeBack()`. */
  async function absentServer() {
    const server = { knocks: 0 }
    const door = createServer((socket) => (server.knocks++, socket.destroy())).listen(0, '127.0.0.1')
    await once(door, 'listening')
    onTestFinished(() => void door.close())
    const address = await relayTo(database.url)
    address.pointAt(`tcp://127.0.0.1:${door.address().port}`)
    return Object.assign(server, { url: address.url, comeBack: () => address.pointAt(database.url) })
  }

  test('200 calls wait behind one probe, for longer than their attempts would last, and then all succeed', async () => {
    const server = await absentServer()
    const { txm, value } = open(server.url, [], QUICK)
    let runs = 0
    let waiting = 0
    txm.on('retry', () => waiting++)
    const call = () => txm.run(() => (runs++, value('select 1')))
    const first = call()
    await until(() => server.knocks >= 3)
    const later = Array.from({ length: 199 }, call)
    await until(() => waiting >= 200)
    // They have joined the wait without a connection of their own, and only the probe goes on knocking.
    expect(server.knocks).toBeLessThan(100)
    const knocks = server.knocks
    await until(() => server.knocks >= Math.max(knocks + 1, 11))
    expect(runs).toBe(200)

    server.comeBack()
    expect(await Promise.all([first, ...later])).toEqual(Array(200).fill(1))
    expect(runs).toBe(400)
  })

  test('at its deadline a call gives RetriesExhaustedError with the reason, and a signal ends the wait', async () => {
    const url = Object.assign(new URL(database.url), { port: await freePort() }).href
    const { txm, value } = open(url)
    const error = await failureOf(txm.run({ timeoutMs: 2_000 }, () => value('select 1')))
    expect([error instanceof RetriesExhaustedError, txm.classify(error), error.cause.code]).toEqual([
      true,
      'connection',
      'ECONNREFUSED',
    ])

    const controller = new AbortController()
    txm.on('retry', () => void setImmediate(() => controller.abort('enough')))
    expect(await failureOf(txm.run({ signal: controller.signal }, () => value('select 1')))).toBe('enough')
  })

  test('a call with no deadline waits for 30 seconds', async () => {
    const server = await absentServer()
    const { txm, value } = open(server.url)
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
    onTestFinished(() => void vi.useRealTimers())
    let error
    const waiting = new Promise((resolve) => txm.on('retry', () => void setImmediate(resolve)))
    const run = failureOf(txm.run({ timeoutMs: Infinity }, () => value('select 1'))).then(
      (failure) => (error = failure),
    )
    await waiting
    await vi.advanceTimersByTimeAsync(29_000)
    expect(error).toBeUndefined()
    await vi.advanceTimersByTimeAsync(1_000)
    expect(await run).toBeInstanceOf(RetriesExhaustedError)
  })

  test('a refused login, retry: false, a given maxAttempts and a statement outside a scope do not wait', async () => {
    const server = await absentServer()
    const { txm, value } = open(server.url, [], { defaults: { timeoutMs: 600_000 } })
    const select = () => value('select 1')
    expect(txm.classify(await failureOf(txm.run({ retry: false }, select)))).toBe('connection')
    expect(await failureOf(txm.run({ retry: { maxAttempts: 3 } }, select))).toMatchObject({ attempts: 3 })
    expect(txm.classify(await failureOf(txm.run({ retry: { on: ['deadlock'] } }, select)))).toBe('connection')
    expect(txm.classify(await failureOf(select()))).toBe('connection')
    expect(server.knocks).toBe(6)

    const stranger = open(Object.assign(new URL(database.url), { username: 'nobody' }).href, [], {
      defaults: { timeoutMs: 600_000 },
    })
    expect(txm.classify(await failureOf(stranger.txm.run(() => stranger.value('select 1'))))).toBe('other')
  })
}

describe('a server that is away, on PostgreSQL', () => {
  describeOutage(postgres)

  test('a scope that loses each connection to a server that is there ends after its attempts', async () => {
    const { txm } = open(postgres.url, [], QUICK)
    const error = await failureOf(txm.run((tx) => tx.query('select pg_terminate_backend(pg_backend_pid())')))
    expect(error).toMatchObject({ name: 'RetriesExhaustedError', attempts: 10 })
  })

  test('a pool that asks for read-only connections itself has had no failover', async () => {
    const url = `${postgres.url}?options=${encodeURIComponent('-c default_transaction_read_only=on')}`
    expect(await failureOf(open(url).txm.run((tx) => tx.query('create table t ()')))).toMatchObject({ code: '25006' })
  })
})

describe.skipIf(mariadb.missing)(mariadb.title('a server that is away, on MySQL'), () => describeOutage(mysql))

describe.skipIf(pgbouncer.missing)(pgbouncer.title('a server that is away behind PgBouncer'), () => {
  test('is waited for, and a login that PgBouncer refuses is not', async () => {
    const server = await startPostgres()
    onTestFinished(() => server.close())
    const bouncer = await startPgbouncer(server.url, { serverConnections: 2 })
    onTestFinished(() => bouncer.close())
    const stranger = open(Object.assign(new URL(bouncer.url), { username: 'nobody' }).href, [], {
      defaults: { timeoutMs: 600_000 },
    })
    expect(await failureOf(stranger.txm.run(() => stranger.value('select 1')))).toMatchObject({ code: '08P01' })

    const { txm, value } = open(bouncer.url, [], QUICK)
    await value('select 1')
    await server.stop()
    let retries = 0
    txm.on('retry', () => retries++)
    const call = () => txm.run({ timeoutMs: 50_000 }, () => value('select 1'))
    // PgBouncer keeps clients waiting until its own try to connect has failed, and then turns new ones away.
    const runs = [call()]
    await until(() => retries > 0 || void runs.push(call()))
    runs.push(...Array.from({ length: 20 }, call))
    await until(() => retries >= 10)
    await server.start()
    expect(await Promise.all(runs)).toEqual(runs.map(() => 1))
  })
})
