import { startPostgres } from '@txscope/local-servers'
import pg from 'pg'
import { afterAll, describe, expect, onTestFinished, test } from 'vitest'
import { applyFix, doctor, look } from './doctor.js'

// The doctor sees a whole server, and these tests change its settings.
const server = await startPostgres({ settings: { max_prepared_transactions: 5, autovacuum: 'off' } })
afterAll(() => server.close())
await server.query('create table accounts as select id, 0 as balance from generate_series(1, 3) as id')
await server.query(`create role visitor login password 'visitor-password'`)
const visitorUrl = `postgres://visitor:visitor-password@127.0.0.1:${server.port}/postgres`

const eventually = (read) => expect.poll(read, { timeout: 30_000 })
const severityOf = (check, url = server.url) => eventually(async () => (await look(url))[check]?.severity)
const untilWaiting = (count) =>
  eventually(() => server.query('select from pg_locks where not granted')).toHaveLength(count)
const update = (id) => `update accounts set balance = 1 where id = ${id}`

async function connect(sql) {
  const client = new pg.Client({ connectionString: server.url, application_name: 'shop' })
  client.on('error', () => {})
  await client.connect()
  onTestFinished(async () => {
    await server.query('select pg_terminate_backend($1, 30000)', [client.processID])
    await client.end()
  })
  await client.query(sql)
  return Object.assign(client, { start: (sql) => client.query(sql).catch((error) => error) })
}

async function configure(name, value) {
  await server.query(`alter system set ${name} = '${value}'`)
  await server.query('select pg_reload_conf()')
  onTestFinished(async () => {
    await server.query(`alter system reset ${name}`)
    await server.query('select pg_reload_conf()')
    await eventually(() => server.query(`show ${name}`)).not.toEqual([{ [name]: value }])
  })
}

test('a server as it is installed fails no check, and is warned of its timeouts', async () => {
  const { code, stdout } = await doctor([server.url, '--json'])
  const { findings } = JSON.parse(stdout)
  expect(code).toBe(0)
  expect(findings.map(({ check, severity, fix }) => [check, severity, typeof fix].join(' '))).toEqual([
    'fsync ok undefined',
    'synchronous_commit ok undefined',
    'full_page_writes ok undefined',
    'wal_level ok undefined',
    'synchronous_standbys ok undefined',
    'isolation ok undefined',
    'lock_timeout warn string',
    'statement_timeout warn string',
    'idle_in_transaction_session_timeout warn string',
    'blocking ok undefined',
    'long_transactions ok undefined',
    'idle_transactions ok undefined',
    'deadlocks ok undefined',
    'prepared_transactions ok undefined',
  ])
})

test('it sends nothing but SELECT', async () => {
  const before = server.log().length
  await look(`${server.url}?options=-c%20log_statement%3Dall`)
  const verbs = [
    ...server
      .log()
      .slice(before)
      .matchAll(/statement:\s+(\w+)/g),
  ].map(([, verb]) => verb)
  expect(new Set(verbs)).toEqual(new Set(['select', 'with']))
})

describe('settings', () => {
  test.for(['fsync', 'synchronous_commit', 'full_page_writes'])(
    '%s = off fails, until its fix is run',
    async (name) => {
      await configure(name, 'off')
      await severityOf(name).toBe('fail')
      expect((await doctor([server.url])).code).toBe(1)
      await applyFix((await look(server.url))[name], server)
      await severityOf(name).toBe('ok')
    },
  )

  test.for(['database postgres', 'role postgres', 'role postgres in database postgres', 'role all'])(
    'a setting made by ALTER %s is fixed there',
    async (where) => {
      await server.query(`alter ${where} set synchronous_commit = off`)
      onTestFinished(() => server.query(`alter ${where} reset all`))
      const finding = (await look(server.url)).synchronous_commit
      expect(finding.severity).toBe('fail')
      await applyFix(finding, server)
      await severityOf('synchronous_commit').toBe('ok')
    },
  )

  test("another role's synchronous_commit = off is found, whatever the role is called", async () => {
    const role = pg.escapeIdentifier('app"\\\x1b[2J')
    await server.query(`create role ${role}; alter role ${role} set synchronous_commit = off`)
    const finding = (await look(server.url)).synchronous_commit
    expect(finding).toMatchObject({ severity: 'warn', fix: expect.not.stringContaining('\x1b') })
    await applyFix(finding, server)
    await severityOf('synchronous_commit').toBe('ok')
  })

  test.for(['lock_timeout', 'statement_timeout', 'idle_in_transaction_session_timeout'])(
    'the fix turns %s on',
    async (name) => {
      onTestFinished(() => server.query('alter database postgres reset all'))
      await applyFix((await look(server.url))[name], server)
      expect((await look(server.url))[name].severity).toBe('ok')
    },
  )

  test('the default isolation level is named', async () => {
    await configure('default_transaction_isolation', 'serializable')
    await eventually(async () => (await look(server.url)).isolation.message).toMatch('default is serializable')
  })

  test('wal_level = minimal is a warning, until its fix is run and the server restarted', async () => {
    await server.stop()
    await server.start({ settings: { wal_level: 'minimal', max_wal_senders: 0 } })
    const finding = (await look(server.url)).wal_level
    expect(finding).toMatchObject({ severity: 'warn', fix: expect.stringContaining('restart') })
    await applyFix(finding, server)
    await server.stop()
    await server.start({ settings: { max_wal_senders: 5 } })
    await severityOf('wal_level').toBe('ok')
  })

  test('a standby is a warning while asynchronous, and a failure once it is synchronous and gone', async () => {
    const standby = await server.startStandby()
    onTestFinished(() => standby.close())
    const check = 'synchronous_standbys'
    expect((await look(standby.url))[check].message).toMatch('is a standby')

    const asynchronous = (await look(server.url))[check]
    expect(asynchronous.severity).toBe('warn')
    await applyFix(asynchronous, server)
    await severityOf(check).toBe('ok')
    expect((await look(visitorUrl))[check].message).toMatch('may not see')
    expect((await look(`${server.url}?options=-c%20synchronous_commit%3Dlocal`)).synchronous_commit).toMatchObject({
      severity: 'warn',
      fix: expect.stringContaining('URL'),
    })

    await standby.stop()
    await severityOf(check).toBe('fail')
    await applyFix((await look(server.url))[check], server)
    await severityOf(check).toBe('ok')
  })
})

describe('what is stuck', () => {
  test('waiters hang under their blocker with ages and statements, and the fix frees them', async () => {
    const root = await connect(`begin; ${update(1)}`)
    const middle = await connect(`begin; ${update(2)}`)
    const freed = middle.start(update(1))
    const leaf = await connect('begin')
    void leaf.start(update(2))
    await untilWaiting(2)

    const { blocking } = await look(server.url)
    expect(blocking.severity).toBe('warn')
    expect(
      blocking.message
        .replace(/\b\d+m?s\b/g, 'AGE')
        .split('\n')
        .slice(1),
    ).toEqual([
      `pid ${root.processID} (postgres on postgres, shop), in a transaction for AGE, idle for AGE after: begin; ${update(1)}`,
      `└─ pid ${middle.processID} (postgres on postgres, shop), waiting AGE, in a transaction for AGE: ${update(1)}`,
      `   └─ pid ${leaf.processID} (postgres on postgres, shop), waiting AGE, in a transaction for AGE: ${update(2)}`,
    ])
    expect((await look(server.url, '--older-than', '0')).blocking.severity).toBe('fail')

    await applyFix(blocking, server)
    expect(await freed).toMatchObject({ rowCount: 1 })
  })

  test('a deadlock is drawn while it lasts, and counted once it is broken', async () => {
    onTestFinished(() => server.query('select pg_stat_reset()'))
    const first = await connect(`set deadlock_timeout = '1h'; begin; ${update(1)}`)
    const second = await connect(`begin; ${update(2)}; set deadlock_timeout = '1h'; savepoint s`)
    void first.start(update(2))
    const cancelled = second.start(update(1))
    await untilWaiting(2)
    expect((await look(server.url)).blocking.message.match(/pid \d+/g)).toHaveLength(2)

    await server.query('select pg_cancel_backend($1)', [second.processID])
    await cancelled
    expect(await second.start(`rollback to s; set deadlock_timeout = 1; ${update(1)}`)).toMatchObject({ code: '40P01' })
    await second.end()
    await eventually(async () => (await look(server.url)).deadlocks).toMatchObject({
      severity: 'warn',
      message: expect.stringMatching(/^1 in this database/),
    })
  })

  test('a transaction is long or idle from --older-than on, even if it has failed', async () => {
    const busy = await connect('begin')
    void busy.start('select pg_sleep(600)')
    const idle = await connect('begin')
    await idle.start('select 1 / 0')
    await connect('select 1')
    await eventually(() => server.query(`select from pg_stat_activity where wait_event = 'PgSleep'`)).toHaveLength(1)
    const pids = ({ message }) => message.match(/(?<=pid )\d+/g).map(Number)

    expect(await look(server.url, '--older-than=1h')).toMatchObject({
      long_transactions: { severity: 'ok' },
      idle_transactions: { severity: 'ok' },
    })
    const { long_transactions, idle_transactions } = await look(server.url, '--older-than=0')
    expect(pids(long_transactions)).toEqual([busy.processID, idle.processID])
    expect(pids(idle_transactions)).toEqual([idle.processID])
    expect([long_transactions.severity, idle_transactions.severity]).toEqual(['warn', 'warn'])
  })

  test('a prepared transaction is found with those it blocks, and the fix rolls it back whatever its name', async () => {
    const waiter = await connect(`begin; ${update(1)}; prepare transaction ${pg.escapeLiteral("it's\\\n\x1b[2J")}`)
    const freed = waiter.start(update(1))
    await untilWaiting(1)

    expect((await look(server.url, '--older-than=1h')).prepared_transactions.severity).toBe('warn')
    const { prepared_transactions, blocking } = await look(server.url, '--older-than=0')
    expect(prepared_transactions.severity).toBe('fail')
    expect(blocking.message).toMatch(`a prepared transaction\n└─ pid ${waiter.processID}`)
    await applyFix(prepared_transactions, server)
    expect(await freed).toMatchObject({ rowCount: 1 })
  })

  test('no password and no control character of a statement is printed', async () => {
    await connect(`begin; create role a password 'hunter2'`)
    await connect(`begin; select $$hunter2$$ as password`)
    await connect(`begin; select 'postgres://app:hunter2@db/shop'`)
    await connect(`begin; select '${server.password}'`)
    await connect(`begin; select '\x1b[2J\x07\u009b\u202e\r\nok'`)
    for (const format of [[], ['--json']]) {
      const { stdout } = await doctor([server.url, '--older-than=0', ...format])
      const text = format.length > 0 ? JSON.parse(stdout).findings.map(Object.values).join() : stdout
      expect(text).toContain('create role a password [hidden]')
      expect(text).toContain(String.raw`select '\u001b[2J\u0007\u009b\u202e ok'`)
      expect(text.replaceAll('\n', '')).not.toMatch(new RegExp(`hunter2|${server.password}|\\p{C}`, 'u'))
    }
  })

  test('a role that may not see other connections gets no clean bill, until the fix is run', async () => {
    await connect('begin')
    const findings = await look(visitorUrl, '--older-than=0')
    expect(findings.visibility.severity).toBe('warn')
    for (const check of ['blocking', 'long_transactions', 'idle_transactions']) expect(findings[check]).toBeUndefined()

    await applyFix(findings.visibility, server)
    onTestFinished(() => server.query('revoke pg_read_all_stats from visitor'))
    expect((await look(visitorUrl, '--older-than=0')).idle_transactions.severity).toBe('warn')
  })

  test('nor does a server that tracks no activity', async () => {
    await connect('set track_activities = off; begin')
    expect((await look(server.url)).visibility.message).toMatch('track_activities is off')
  })
})
