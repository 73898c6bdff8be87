import { findMariadb, mysqlFlavour, startMariadb } from '@txscope/local-servers'
import { createConnection } from 'mysql2/promise'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { applyFix, doctor, look } from './doctor.js'

const mariadb = findMariadb()
const isMysql = mysqlFlavour.name === 'MySQL'
const [ISOLATION, STATEMENT_TIMEOUT, IDLE_TIMEOUT, NEVER_IDLE] = isMysql
  ? ['transaction_isolation', 'max_execution_time', 'wait_timeout', 28_800]
  : ['tx_isolation', 'max_statement_time', 'idle_transaction_timeout', 0]

describe.skipIf(mariadb.missing)(mariadb.title('MariaDB'), () => {
  let server
  let url
  beforeAll(async () => {
    // A zone other than the system's, which would show in the ages.
    server = await startMariadb({ settings: { default_time_zone: '+05:45' } })
    url = `${server.url}shop`
    await server.query('create database shop')
    await server.query('create table shop.accounts (id int primary key, balance int)')
    await server.query('insert into shop.accounts values (1, 0), (2, 0)')
  })
  afterAll(() => server?.close())

  // InnoDB renews its list of transactions only when nobody has read it for 100 ms.
  const eventually = (...args) => expect.poll(() => look(url, ...args), { timeout: 30_000, interval: 200 })
  const matching = (pattern) => ({ message: expect.stringMatching(pattern) })
  const update = (id) => `update accounts set balance = balance + 1 where id = ${id}`

  async function connect(sql) {
    const connection = await createConnection({ uri: url, multipleStatements: true })
    connection.on('error', () => {})
    const id = connection.threadId
    onTestFinished(async () => {
      await server.query(`kill ${id}`).catch(() => {}) // A fix may have done so.
      connection.destroy()
      await expect
        .poll(() => server.query(`select 1 from information_schema.processlist where id = ${id}`), { timeout: 30_000 })
        .toEqual([])
    })
    await connection.query(sql)
    return {
      id,
      end: () => connection.end(),
      start: (sql) =>
        connection.query(sql).then(
          ([result]) => result,
          (error) => error,
        ),
    }
  }

  test('a server as it is installed fails no check, and is warned of its timeouts', async () => {
    const concerns = Object.values(await look(url)).filter(({ severity }) => severity !== 'ok')
    expect(concerns.map(({ check, severity }) => `${severity} ${check}`)).toEqual([
      'warn lock_wait_timeout',
      `warn ${STATEMENT_TIMEOUT}`,
      `warn ${IDLE_TIMEOUT}`,
    ])
  })

  test.for([
    ['innodb_flush_log_at_trx_commit', 0, 'innodb_flush_log_at_trx_commit', 'fail'],
    ['innodb_flush_log_at_trx_commit', 2, 'innodb_flush_log_at_trx_commit', 'fail'],
    [ISOLATION, "'READ-UNCOMMITTED'", 'isolation', 'warn'],
    ['innodb_lock_wait_timeout', 100_000_000, 'innodb_lock_wait_timeout', 'warn'],
    ['lock_wait_timeout', 86_400, 'lock_wait_timeout', 'warn'],
    [STATEMENT_TIMEOUT, 0, STATEMENT_TIMEOUT, 'warn'],
    [IDLE_TIMEOUT, NEVER_IDLE, IDLE_TIMEOUT, 'warn'],
  ])('%s = %s is found, and its fix works', async ([name, value, check, severity]) => {
    await server.query(`set global ${name} = ${value}`)
    onTestFinished(async () => {
      await server.query(`set global ${name} = default`)
      if (isMysql) await server.query('reset persist')
    })
    const finding = (await look(url))[check]
    expect(finding.severity).toBe(severity)
    await applyFix(finding, server)
    expect((await look(url))[check].severity).toBe('ok')
  })

  test('a table without transactions fails, until its fix is run', async () => {
    await server.query('create table shop.`au``dit` (id int) engine = MyISAM')
    const finding = (await look(url)).non_transactional_tables
    expect(finding).toMatchObject({ severity: 'fail', ...matching(/shop\.au`dit \(MyISAM\)/) })
    expect((await look(server.url)).non_transactional_tables).toEqual(finding)
    await applyFix(finding, server)
    expect((await look(url)).non_transactional_tables.severity).toBe('ok')
  })

  test('waiters hang under their blocker, and the fix frees them', async () => {
    const root = await connect(`begin; ${update(1)}`)
    const middle = await connect(`begin; ${update(2)}`)
    const freed = middle.start(update(1))
    const leaf = await connect('begin')
    void leaf.start(update(2))

    const tree = [
      `connection ${root.id} \\(root on shop\\), in a transaction for \\d+m?s, idle for \\d+m?s`,
      `└─ connection ${middle.id} .* waiting \\d+m?s, .* where id = 1`,
      `   └─ connection ${leaf.id} .* where id = 2$`,
    ]
    await eventually().toMatchObject({ blocking: matching(new RegExp(tree.join('\n'))) })
    await applyFix((await look(url)).blocking, server)
    expect(await freed).toMatchObject({ affectedRows: 1 })
  })

  test('a holder that cannot be told from a bystander is not named', async ({ skip }) => {
    skip(isMysql, 'MySQL tells them apart.')
    await connect('begin; select * from accounts where id = 1 lock in share mode')
    await connect('begin; select * from accounts where id = 2 lock in share mode')
    void (await connect('begin')).start(update(2))
    await eventually().toMatchObject({ blocking: { fix: expect.stringMatching(/^-- The server does not say[^\n]*$/) } })
  })

  test('of two that have only read, the holder is named', async ({ skip }) => {
    skip(!isMysql, 'MariaDB cannot tell them apart.')
    await connect('begin; select * from accounts where id = 1 for share')
    const { id } = await connect('begin; select * from accounts where id = 2 for share')
    void (await connect('begin')).start(update(2))
    await eventually().toMatchObject({ blocking: { fix: `KILL ${id};` } })
  })

  test('a wait for a metadata lock is found', async () => {
    await connect('begin; select * from accounts')
    void (await connect('do 1')).start("alter table accounts comment 'new'")
    await eventually().toMatchObject({ blocking: matching(/waiting .*alter table accounts/) })
  })

  test('a transaction is long or idle from --older-than on', async () => {
    const { id } = await connect(`begin; ${update(1)}`)
    const found = { severity: 'warn', fix: `KILL ${id};` }
    await eventually('--older-than=0').toMatchObject({ long_transactions: found, idle_transactions: found })
    const young = { severity: 'ok' }
    expect(await look(url, '--older-than=10m')).toMatchObject({ long_transactions: young, idle_transactions: young })
  })

  test('a deadlock is counted', async () => {
    const first = await connect(`begin; ${update(1)}`)
    const second = await connect(`begin; ${update(2)}`)
    await Promise.all([first.start(update(2)), second.start(update(1))])
    expect((await look(url)).deadlocks).toMatchObject({ severity: 'warn', ...matching(/^1 since/) })
  })

  test('an orphaned XA transaction fails, and the fix rolls it back whatever its name', async () => {
    const xid = "X'ff271b', 'branch', 7"
    const owner = await connect(`xa start ${xid}; ${update(1)}; xa end ${xid}; xa prepare ${xid}`)
    expect((await look(url, '--older-than=10m')).prepared_transactions.severity).toBe('warn')
    await owner.end()
    await eventually('--older-than=0').toMatchObject({ prepared_transactions: { severity: 'fail' } })
    await applyFix((await look(url)).prepared_transactions, server)
    expect(await server.query('xa recover')).toEqual([])
  })

  test('an account without PROCESS gets no clean bill, until the fix is run', async () => {
    await server.query("create user visitor@'%' identified by 'p@ss/word'")
    await server.query("grant select on shop.* to visitor@'%'")
    const visitorUrl = `mysql://visitor:p%40ss%2Fword@127.0.0.1:${server.port}/shop?allowPublicKeyRetrieval=true`
    const findings = await look(visitorUrl)
    expect(findings.blocking).toBeUndefined()
    await applyFix(findings.visibility, server)
    expect((await look(visitorUrl)).blocking.severity).toBe('ok')
  })

  test("without TLS, a first login fetches the server's key only if the URL allows it", async ({ skip }) => {
    skip(!isMysql, "MariaDB's logins need no key.")
    await server.query("create user newcomer@'%' identified by 'secret'")
    const newcomerUrl = `mysql://newcomer:secret@127.0.0.1:${server.port}/`
    expect(await doctor([newcomerUrl])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('allowPublicKeyRetrieval'),
    })
    expect(await look(`${newcomerUrl}?allowPublicKeyRetrieval=true`)).toHaveProperty('isolation')
  })

  test.for(['mariadb', 'mysql2', 'mysql+pymysql', 'jdbc:mysql'])(
    '%s:// and an ORM’s parameters are read',
    async (scheme) => {
      const { stdout, stderr } = await doctor([`${url.replace('mysql', scheme)}?connection_limit=5`])
      expect(stderr).toBe('')
      expect(stdout).toMatch(new RegExp(`^${mysqlFlavour.name} [\\d.]+ at 127.0.0.1:\\d+, database shop\\n`))
    },
  )

  test.for(['ssl-mode=REQUIRED', 'sslaccept=strict', 'ssl=true', 'ssl={"rejectUnauthorized":true}'])(
    'a URL with %s never falls back to plain text',
    async (query) =>
      expect(await doctor([`${url}?${query}`])).toMatchObject({ code: 2, stderr: expect.stringMatching(/secure/) }),
  )

  test('a wrong password gets one plain line', async () => {
    expect(await doctor([url.replace(server.password, 'hunter2')])).toEqual({
      code: 2,
      stdout: '',
      stderr: `txscope-doctor: Could not look at MySQL at 127.0.0.1:${server.port}: the user or password is wrong.\n`,
    })
  })

  test('doublewrite off fails, and a binary log that is not synced is a warning', async () => {
    await server.stop()
    await server.start({ settings: { innodb_doublewrite: 0, log_bin: 'binlog', sync_binlog: 0 } })
    const findings = await look(url)
    expect(findings).toMatchObject({ innodb_doublewrite: { severity: 'fail' }, sync_binlog: { severity: 'warn' } })
    await applyFix(findings.sync_binlog, server)
    expect((await look(url)).sync_binlog.severity).toBe('ok')
  })
})
