import { advisoryLock, CommitUnknownError, rowLock, tableLock, TransactionTimeoutError } from 'txscope'
import { describe, expect, test, vi } from 'vitest'
import { failureOf, never, useLedger } from '../../engine/ledger.js'
import { pgbouncer, usePgbouncer } from './use-pgbouncer.js'

const { database, manager, notes, balance, holdAccounts } = await useLedger()
await manager().txm.migrate()

const REASON = new Error('The caller has gone.')
const STATE = `select
  current_setting('transaction_isolation') as isolation, current_setting('transaction_read_only') as read_only,
  current_setting('lock_timeout') as lock_timeout, current_setting('statement_timeout') as statement_timeout,
  current_setting('idle_in_transaction_session_timeout') as idle_timeout, current_setting('work_mem') as work_mem,
  nullif(current_setting('app.tenant', true), '') as tenant,
  (select count(*)::int from pg_locks where pid = pg_backend_pid() and locktype = 'advisory') as advisory_locks,
  (select count(*)::int from pg_prepared_statements) as prepared_statements`

const sleepers = () =>
  database.column(`select pid from pg_stat_activity where datname = current_database() and wait_event = 'PgSleep'`)

describe.skipIf(pgbouncer.missing)(pgbouncer.title('many clients of PgBouncer on one server connection'), () => {
  const pooler = usePgbouncer(database, 1)
  const pooled = (max = 1) => manager({ pool: { connectionString: pooler().url, max } })
  const stranger = () => database.pool({ connectionString: pooler().url, max: 1 })

  const everything = (tenant: string) => ({
    isolation: 'serializable',
    settings: { 'app.tenant': tenant, work_mem: '7MB' },
    lockTimeoutMs: 41_000,
    statementTimeoutMs: 42_000,
    idleTimeoutMs: 43_000,
    locks: [tableLock('notes'), advisoryLock(tenant), rowLock('accounts', [1])],
  })

  test.each([
    ['commits', () => {}],
    ['throws', () => Promise.reject(REASON)],
    ['meets an error', (tx) => tx.query('select 1 / 0')],
    ['is aborted between statements', (_tx, abort) => (abort(), never())],
  ])('a scope that %s leaves no level, setting or lock for the next client', async (_how, end) => {
    const next = stranger()
    const look = async () => (await next.query(`${STATE}, pg_backend_pid() as pid`)).rows[0]
    const before = await look()
    const controller = new AbortController()
    let inside
    const run = pooled().txm.run({ ...everything('a'), signal: controller.signal }, async (tx) => {
      inside = (await tx.query(`${STATE}, pg_backend_pid() as pid`)).rows[0]
      await end(tx, () => controller.abort(REASON))
    })
    await run.catch(() => {})
    expect(inside).toMatchObject({ pid: before.pid, isolation: 'serializable', tenant: 'a', advisory_locks: 1 })
    expect(await look()).toEqual(before)
  })

  test('the check sees a leak: a session lock and a plain SET do reach the next client', async () => {
    await pooled().txm.run((tx) => tx.query(`select pg_advisory_lock(1); set app.tenant = 'a'`))
    const next = stranger()
    expect((await next.query(STATE)).rows).toMatchObject([{ tenant: 'a', advisory_locks: 1 }])
    await next.query('discard all')
  })

  test('each of 60 scopes on 12 clients sees its own options and no others', async () => {
    const { txm } = pooled(12)
    const [plain] = await database.query(STATE)
    const tenants = Array.from({ length: 60 }, (_, n) => (n % 2 ? `tenant ${n}` : undefined))
    const look = (tx) => tx.query('select 1').then(() => tx.query(STATE).then(({ rows }) => rows[0]))
    const seen = await Promise.all(tenants.map((tenant) => txm.run(tenant ? everything(tenant) : {}, look)))
    expect(seen).toMatchObject(
      tenants.map((tenant) => (tenant ? { tenant, isolation: 'serializable', advisory_locks: 1 } : plain)),
    )
  })

  test.each([
    ['a running statement', 'select pg_sleep(600)', () => vi.waitUntil(async () => (await sleepers()).length, 20_000)],
    ['a wait for a lock', 'update accounts set balance = 0 where id = 2', () => database.untilBlocked()],
  ])('an abort stops %s on the server, and spares the client that is next in line', async (_what, sql, running) => {
    await holdAccounts(2)
    const { txm, note } = pooled(2)
    const controller = new AbortController()
    const run = txm.run({ ...everything('a'), signal: controller.signal }, (tx) =>
      note('lost').then(() => tx.query(sql)),
    )
    await running()
    const next = txm.run({ retry: false }, (tx) => tx.query('select pg_sleep(0.05)').then(() => note('next')))
    controller.abort(REASON)
    expect(await failureOf(run)).toBe(REASON)
    await next
    // The aborted scope held this table and this row.
    await database.query('begin; lock table notes; select from accounts where id = 1 for update; commit')
    expect(await notes()).toEqual(['next'])
  })

  test('an abort of a scope that waits for a server connection cancels nobody else, and its work never runs', async () => {
    const rival = await holdAccounts(2)
    const { txm, note } = pooled(2)
    const first = txm.run({ retry: false }, (tx) => tx.query('update accounts set balance = 7 where id = 2'))
    await database.untilBlocked()
    const relay = await database.relay()
    relay.pointAt(pooler().url)
    const waiting = manager({ pool: { connectionString: relay.url } })
    const controller = new AbortController()
    const second = waiting.txm.run({ signal: controller.signal }, () => waiting.note('late'))
    await vi.waitUntil(() => relay.sent.some((flight) => flight.includes('BEGIN')), 20_000)
    controller.abort(REASON)
    expect(await failureOf(second)).toBe(REASON)
    await rival.query('commit')
    await first
    await txm.run(() => note('after'))
    expect([await balance(2), await notes()]).toEqual([7, ['after']])
  })

  test("a 'requires-new' scope that can get no server connection ends at its deadline", async () => {
    const { txm, note } = pooled(2)
    await txm.run(async () => {
      await note('outer')
      const inner = txm.run({ propagation: 'requires-new', timeoutMs: 200 }, () => note('inner'))
      expect(await failureOf(inner)).toBeInstanceOf(TransactionTimeoutError)
    })
    await note('after')
    expect(await notes()).toEqual(['after', 'outer'])
  })

  test('a scope whose server connection is killed, or whose pooler crashes, runs again', async () => {
    const { txm, note, value } = pooled()
    await txm.run({ retry: { maxAttempts: 3 } }, async (tx) => {
      await note(`attempt ${tx.attempt}`)
      if (tx.attempt === 1) await value('select pg_terminate_backend(pg_backend_pid())')
      if (tx.attempt === 2) {
        await pooler().kill()
        await pooler().start()
      }
    })
    expect(await notes()).toEqual(['attempt 3'])
  })

  test('a COMMIT that outlives the pooler is unknown without a key, and found out with one', async () => {
    await database.query(`
      create table slow (key boolean);
      create function wait_for_rival() returns trigger language plpgsql as
        $$ begin perform from accounts where id = 2 for update; return null; end $$;
      create constraint trigger slow after insert on slow initially deferred for each row execute function wait_for_rival()`)
    const outcomes: unknown[] = []
    for (const idempotencyKey of [false, true]) {
      const rival = await holdAccounts(2)
      const run = pooled().txm.run({ idempotencyKey }, (tx) =>
        tx.query('insert into slow values ($1)', [idempotencyKey]).then(() => tx.attempt),
      )
      const outcome = run.catch((error) => error)
      await database.untilBlocked()
      await pooler().kill()
      await rival.query('commit')
      await pooler().start()
      outcomes.push(await outcome)
    }
    expect(outcomes).toEqual([expect.any(CommitUnknownError), 1])
    expect(await database.column('select key from slow order by key')).toEqual([false, true])
  })
})
