import { readFileSync } from 'node:fs'
import { startMariadb, startPostgres } from '@txscope/local-servers'
import { mysqlDriver } from '@txscope/mysql'
import { createCoordinator, createOutbox, defineSaga } from '@txscope/patterns'
import { pgDriver } from '@txscope/pg'
import mysql from 'mysql2/promise'
import pg from 'pg'
import { createTransactionManager } from 'txscope'
import { beforeEach, describe, expect, onTestFinished, test } from 'vitest'
import { mariadb } from '#support/mariadb'
import { describeEachDatabase } from '../patterns/targets.js'
import { stopLater, until } from '../patterns/until.js'

const dumpOf = (format, system) => readFileSync(new URL(`fixtures/${format}-1.${system}.sql`, import.meta.url), 'utf8')

await describeEachDatabase('format 1', (target) => {
  beforeEach(async () => {
    for (const table of ['formats', 'outbox', 'outbox_locks', 'sagas'])
      await target.exec(`drop table if exists txscope_${table}`)
  })

  test('of the outbox is published, and new messages line up behind the stored ones', async () => {
    await target.exec(dumpOf('outbox', target.system))
    const txm = target.manager()
    const outbox = createOutbox(txm)
    await outbox.migrate()
    for (const key of ['stuck', 'leased']) await txm.run(() => outbox.add({ topic: 'order', key, payload: `${key} 3` }))
    const sent = []
    const payloadsOf = (wanted) => sent.filter(({ key }) => key === wanted).map(({ payload }) => payload)
    stopLater(outbox.relay({ publish: (message) => sent.push(message) }))

    await until(async () => (await target.count('txscope_outbox')) <= 3)
    expect(payloadsOf('leased')).toEqual(['leased 1', 'leased 2', 'leased 3'])
    expect(payloadsOf(undefined)).toEqual([{ at: new Date(5), cents: 2n ** 70n, text: `it's "é" 😀` }])
    expect(payloadsOf('stuck')).toEqual([])
    const id = '00000000-0000-4000-8000-000000000001'
    expect(await outbox.failed()).toEqual([
      {
        id,
        topic: 'order',
        key: 'stuck',
        payload: 'stuck 1',
        attempts: 3,
        error: 'the broker is down',
        addedAt: new Date(1.7e12),
      },
    ])

    await outbox.retry(id)
    await until(async () => (await target.count('txscope_outbox')) === 0)
    expect(payloadsOf('stuck')).toEqual(['stuck 1', 'stuck 2', 'stuck 3'])
  })

  test.for(['saga', 'saga-planned'])(
    'of a %s keeps its outcomes, and goes on with its idempotency keys',
    async (dump) => {
      await target.exec(dumpOf(dump, target.system))
      const calls = { running: [], compensating: [] }
      const steps = [
        {
          name: 'reserve',
          run: ({ id }) => calls[id].push('reserve'),
          compensate: ({ id, results }) => calls[id].push(results.reserve),
        },
        {
          name: 'charge',
          external: true,
          run: ({ id, idempotencyKey }) => calls[id].push(idempotencyKey),
          compensate: ({ id, idempotencyKey, runKey }) => calls[id].push(idempotencyKey, runKey),
        },
        { name: 'ship', run: ({ id, input }) => calls[id].push(input) },
      ]
      const saga = defineSaga(target.manager(), { name: 'checkout', steps })
      await saga.migrate()

      const [input, reserve] = [{ cents: 4900n }, { until: new Date(5) }]
      expect(await saga.run('completed', input)).toEqual({ reserve, charge: 'ch_1', ship: 'parcel' })
      await expect(saga.run('compensated', input)).rejects.toMatchObject({
        step: 'ship',
        compensated: true,
        cause: { name: 'RangeError', message: 'no such country', code: 'E_SHIP' },
      })
      expect(await saga.recover()).toEqual({ completed: ['running'], compensated: ['compensating'], unfinished: [] })
      expect(calls).toEqual({
        running: ['eb2ec06dd8a9f496c5c469bf20120ff6b104cceb7c51dfe2b7f73d5891bf5649', input],
        compensating: [
          'aefa76ed93a4d33408a77949c2e831325aed40d5ce75d61184e82926521f3d9a',
          '581db12001916d87d9ddc3ba1f2d54b3fbdddf85ad780ad183f4647ca1e85d82',
          reserve,
        ],
      })
      expect(await saga.purge({ olderThanMs: 3_600_000 })).toBe(2)
    },
  )
})

/** The names of its prepared transactions depend on the database's name, so the dump needs a server of its own. */
async function carryOnFromDecisionLog(server, system, openPool) {
  onTestFinished(() => server.close())
  await server.query('create database bank')
  const url = Object.assign(new URL(server.url), { pathname: 'bank' }).href
  for (const part of dumpOf('two-phase', system).split(/^(?=-- On a connection of its own)/m)) {
    const { pool } = openPool(url)
    await pool.query(part).finally(() => pool.end())
  }
  // Now no connection holds a prepared transaction any more.
  await server.stop()
  await server.start()

  const { pool, driver } = openPool(url)
  onTestFinished(() => pool.end())
  const bank = createTransactionManager({ driver })
  const coordinator = createCoordinator({ log: bank, participants: { bank } })
  await coordinator.migrate()
  expect(await coordinator.recover()).toEqual({ committed: 1, rolledBack: 1, unfinished: [] })
  await coordinator.run(({ bank }) => bank.query('update accounts set balance = balance + 1'))

  const read = async (sql) => (await bank.run((tx) => tx.query(sql))).rows
  expect(await read('select balance from accounts order by id')).toEqual([{ balance: 111 }, { balance: 101 }])
  expect(await read('select id from txscope_decisions')).toEqual([])
}

const DECISION_LOG = 'of the decision log has its decision carried out, and what it never decided undone'

describe('format 1 on PostgreSQL', () => {
  test(DECISION_LOG, async () => {
    const server = await startPostgres({ settings: { max_prepared_transactions: 2, fsync: 'off' } })
    await carryOnFromDecisionLog(server, 'postgresql', (connectionString) => {
      const pool = new pg.Pool({ connectionString }).on('error', () => {})
      return { pool, driver: pgDriver(pool) }
    })
  })
})

describe.skipIf(mariadb.missing)(mariadb.title('format 1 on MariaDB'), () => {
  test(DECISION_LOG, async () => {
    await carryOnFromDecisionLog(await startMariadb(), 'mysql', (uri) => {
      const pool = mysql.createPool({ uri, multipleStatements: true })
      return { pool, driver: mysqlDriver(pool) }
    })
  })
})
