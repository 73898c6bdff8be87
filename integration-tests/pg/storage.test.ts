import { randomUUID } from 'node:crypto'
import { useDatabase } from '#support/database'
import { createManager } from '#support/manager'
import { idempotencySql, pgDriver } from '@txscope/pg'
import { startPostgres } from '@txscope/local-servers'
import { afterAll, beforeEach, describe, expect, test, vi } from 'vitest'

const database = await useDatabase()
// It has no prepared transactions, and a commit that asks for its synchronous standby waits for good.
const lonely = await startPostgres({ settings: { synchronous_standby_names: 'absent', synchronous_commit: 'local' } })
afterAll(() => lonely.close())

async function begin(options = {}, config = {}) {
  const driver = pgDriver(database.pool(config))
  const connection = await driver.connect(() => {})
  if (options) connection.begin(options)
  const send = (statement) => connection.execute(statement)
  return { driver, connection, send }
}

describe('idempotency keys', () => {
  beforeEach(async () => {
    await database.query('drop table if exists txscope_idempotency_keys, txscope_formats')
    for (const statement of [...idempotencySql, ...idempotencySql]) await database.query(statement)
  })

  const record = (key, fingerprint = 'f') => ({ namespace: '', key, fingerprint, token: randomUUID(), result: null })

  test('the exported SQL makes the tables that the engine expects', async () => {
    const txm = createManager(database)
    await txm.run({ idempotencyKey: 'k' }, () => 'first')
    expect(await txm.run({ idempotencyKey: 'k' }, () => 'second')).toBe('first')
  })

  test('a second claim waits for the first, then writes its row without changing it', async () => {
    const [first, second] = [await begin(), await begin()]
    const original = record('k')
    await first.driver.keys.claim(original, first.send)
    await first.driver.keys.saveResult({ ...original, result: '1' }, first.send)
    const claiming = second.driver.keys.claim(record('k', 'other'), second.send)
    await database.untilBlocked()
    await first.connection.commit()
    const version = () => database.value('select xmin::text from txscope_idempotency_keys')
    const before = await version()

    expect(await claiming).toEqual({ fingerprint: 'f', token: original.token, result: '1' })
    await second.connection.commit()
    expect(await version()).not.toBe(before)
    for (const { connection } of [first, second]) connection.release(false)
  })

  test('a purge deletes only old keys, and no more than its limit', async () => {
    const { driver, connection, send } = await begin(null)
    for (const key of ['a', 'A', 'a ', 'new']) await driver.keys.claim(record(key), send)
    await database.query(
      `update txscope_idempotency_keys set created_at = now() - interval '2 hours' where key <> 'new'`,
    )
    const purge = (ms) => driver.keys.purge(ms, 2, send)
    expect([await purge(Number.MAX_SAFE_INTEGER), await purge(3_600_000), await purge(3_600_000)]).toEqual([0, 2, 1])
    expect(await database.column('select key from txscope_idempotency_keys')).toEqual(['new'])
    connection.release(false)
  })
})

describe('two-phase commit', () => {
  const globalId = `it's \\ ${database.name}`
  beforeEach(() => database.query('drop table if exists notes; create table notes (id int)'))

  test.each([
    ['commit', [1]],
    ['rollback', []],
  ])('a prepared transaction is listed, and another connection can %s it once', async (decision, kept) => {
    const { connection, send } = await begin({ globalId })
    await send({ sql: 'insert into notes values (1)' })
    expect(await connection.twoPhase.prepare()).toEqual({ status: 'committed' })
    connection.release(false)

    const other = (await begin(null)).connection
    expect(await other.twoPhase.list()).toEqual([globalId])
    expect(await other.twoPhase.finish(globalId, decision)).toBe(true)
    expect(await other.twoPhase.finish(globalId, decision)).toBe(false)
    expect(await database.column('select id from notes')).toEqual(kept)
    other.release(false)
  })

  test('a failed transaction is not reported as prepared', async () => {
    const { connection, send } = await begin({ globalId })
    await send({ sql: 'select 1/0' }).catch(() => {})
    expect(await connection.twoPhase.prepare()).toMatchObject({ status: 'rolled-back', cause: { code: '22012' } })
    connection.release(false)
  })

  test('a name that is too long is refused beforehand', () => {
    expect(() => pgDriver(database.pool()).check({ globalId: 'é'.repeat(100) }, [])).toThrow(/199 bytes/)
  })

  test('a server that has it switched off gets an error that names the setting', async () => {
    const { connection, send } = await begin({ globalId }, { connectionString: lonely.url })
    await send({ sql: 'select 1' })
    expect(await connection.twoPhase.prepare()).toMatchObject({
      status: 'rolled-back',
      cause: { name: 'UnsupportedError', message: expect.stringContaining('max_prepared_transactions') },
    })
    connection.release(false)
  })
})

test.each(['pg_cancel_backend', 'pg_terminate_backend'])(
  'a COMMIT whose wait for the standby is ended by %s is unknown',
  async (signal) => {
    const txm = createManager(database, { pool: { connectionString: lonely.url } })
    const run = txm.run({ settings: { synchronous_commit: 'on' } }, (tx) =>
      tx.query(`create table "${randomUUID()}" ()`),
    )
    const outcome = run.catch((error) => error.name)
    const interrupt = `select ${signal}(pid) from pg_stat_activity where wait_event = 'SyncRep'`
    await vi.waitUntil(async () => (await lonely.query(interrupt)).length, { timeout: 20_000 })
    expect(await outcome).toBe('CommitUnknownError')
  },
)
