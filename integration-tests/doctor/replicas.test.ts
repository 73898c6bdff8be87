import {
  mysqlFlavour,
  startMariadb,
  startMariadbReplica,
  startPostgres,
  startPostgresReplica,
} from '@txscope/local-servers'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { mariadb } from '#support/mariadb'
import { applyFix, doctor, look } from './doctor.js'

const lagOf = async (url, ...args) => (await look(url, ...args)).replica_lag
const eventually = (url, ...args) => expect.poll(() => lagOf(url, ...args), { timeout: 30_000, interval: 100 })
const finding = (severity, pattern) => ({ severity, message: expect.stringMatching(pattern) })
const asVisitor = (url) => Object.assign(new URL(url), { username: 'visitor', password: 'visitor-password' }).href

describe('replicas of PostgreSQL', () => {
  let primary, replica, standby
  const write = () => primary.query('insert into notes values (1)')
  beforeAll(async () => {
    primary = await startPostgres({ settings: { autovacuum: 'off', wal_retrieve_retry_interval: '100ms' } })
    await primary.query(`create table notes (id int); create role visitor login password 'visitor-password'`)
    replica = await startPostgresReplica(primary, { settings: { wal_receiver_status_interval: '1s' } })
    standby = replica.server
    await write()
    await replica.untilCaughtUp()
  })
  afterAll(() => Promise.all([primary?.close(), standby?.close()]))

  test('an idle primary is no lag, however old its last transaction', async () => {
    await eventually(standby.url, '--older-than=0').toMatchObject(finding('ok', /keeps up/))
    await eventually(primary.url, '--older-than=0').toMatchObject(
      finding('ok', /1 connected[^]*127\.0\.0\.1.*keeps up/),
    )
    for (const { url } of [primary, standby]) expect((await look(url)).fresh_reads.severity).toBe('ok')
  })

  test('paused replay fails on the standby, and shows on the primary, until its fix is run', async () => {
    await replica.pause()
    await write()
    await eventually(standby.url).toMatchObject(
      finding('fail', /paused\. It is \d+ bytes of log and up to \d+m?s behind/),
    )
    expect((await doctor([standby.url])).code).toBe(1)
    expect(await lagOf(primary.url, '--older-than=1h')).toMatchObject(
      finding('warn', /1 of 1[^]*\d+ bytes of log behind/),
    )
    await eventually(primary.url, '--older-than=0').toMatchObject(finding('fail', /\d+m?s at its last report/))

    await applyFix(await lagOf(standby.url), standby)
    for (const { url } of [primary, standby]) await eventually(url).toMatchObject({ severity: 'ok' })
  })

  test('replay that is late is a warning, and from --older-than on a failure', async () => {
    await standby.query(`alter system set recovery_min_apply_delay = '1h'`)
    await standby.query('select pg_reload_conf()')
    await expect
      .poll(() => standby.query('show recovery_min_apply_delay'))
      .toEqual([{ recovery_min_apply_delay: '1h' }])
    await write()
    await eventually(standby.url, '--older-than=1h').toMatchObject(
      finding('warn', /bytes of log and up to \d+m?s behind/),
    )
    const late = await lagOf(standby.url, '--older-than=0')
    expect(late.severity).toBe('fail')
    await applyFix(late, standby)
    await eventually(standby.url).toMatchObject({ severity: 'ok' })
  })

  test('a role that may not see the link, or read a place in the log, is told what it needs', async () => {
    await primary.query('revoke execute on function pg_control_system() from public')
    await replica.untilCaughtUp()
    for (const { url } of [standby, primary]) {
      const { replica_lag, fresh_reads } = await look(asVisitor(url))
      expect(replica_lag).toMatchObject({ severity: 'warn', fix: expect.stringContaining('pg_read_all_stats') })
      expect(fresh_reads).toMatchObject({ severity: 'warn', fix: expect.stringContaining('pg_control_system') })
    }
    const findings = await look(asVisitor(primary.url))
    for (const check of ['replica_lag', 'fresh_reads']) await applyFix(findings[check], primary)
    await replica.untilCaughtUp()
    for (const { url } of [standby, primary]) {
      await eventually(asVisitor(url)).toMatchObject({ severity: 'ok' })
      expect((await look(asVisitor(url))).fresh_reads.severity).toBe('ok')
    }
    await primary.query('revoke pg_read_all_stats from visitor')
    await replica.untilCaughtUp()
  })

  test('a slot whose standby is away is a warning on the primary', async () => {
    await primary.query(`select pg_create_physical_replication_slot('away', true)`)
    onTestFinished(() => primary.query(`select pg_drop_replication_slot('away')`))
    expect(await lagOf(primary.url)).toMatchObject(finding('warn', /1 of 2[^]*slot away: not connected/))
  })

  test('a standby that has lost its primary fails, whoever looks', async () => {
    await primary.stop()
    for (const url of [standby.url, asVisitor(standby.url)]) {
      await eventually(url).toMatchObject(finding('fail', /not streaming/))
    }
  })
})

describe.skipIf(mariadb.missing)(mariadb.title('replicas of MariaDB'), () => {
  const isMysql = mysqlFlavour.name === 'MySQL'
  let primary, replica, server
  const operator = { query: (sql) => server.queryAs(isMysql ? 'root' : 'operator', sql) }
  const write = () => primary.query('insert into shop.notes values (1)')
  beforeAll(async () => {
    primary = await startMariadb({ settings: { innodb_flush_log_at_trx_commit: 0, sync_binlog: 0 } })
    await primary.query('create database shop')
    await primary.query('create table shop.notes (id int)')
    await primary.query("create user visitor@'%' identified by 'visitor-password'")
    replica = await startMariadbReplica(primary)
    server = replica.server
  })
  afterAll(() => Promise.all([primary?.close(), server?.close()]))

  test("without GTIDs it says that replica: 'fresh' cannot work", async () => {
    const setMode = (mode) =>
      Promise.all([primary, operator].map((each) => each.query(`set global gtid_mode = ${mode}`)))
    // MariaDB has none until the first write to its new log.
    if (isMysql) await setMode('ON_PERMISSIVE')
    for (const { url } of [primary, server]) {
      expect((await look(url)).fresh_reads).toMatchObject(finding('warn', /gtid.*'fresh' cannot/i))
    }
    if (isMysql) await setMode('ON')
    await write()
    await replica.untilCaughtUp()
    for (const { url } of [primary, server]) expect((await look(url)).fresh_reads).toMatchObject(finding('ok', /tells/))
  })

  test('an idle primary is no lag, and it lists its replicas', async () => {
    await eventually(server.url, '--older-than=0').toMatchObject(
      finding('ok', `keeps up with 127.0.0.1:${primary.port}`),
    )
    expect(await lagOf(primary.url)).toMatchObject(finding('ok', /1 connected.*run txscope-doctor on each[^]*root at/))
  })

  test('stopped replay fails, until its fix is run', async () => {
    await replica.pause()
    await write()
    await eventually(server.url).toMatchObject(finding('fail', /is stopped\. It has \d+ bytes of log waiting/))
    await applyFix(await lagOf(server.url), operator)
    await eventually(server.url).toMatchObject({ severity: 'ok' })
  })

  test('replay that is late is a warning, and from --older-than on a failure', async () => {
    const delay = async (seconds) => {
      await operator.query('stop replica')
      await operator.query(`change ${isMysql ? 'replication source to source' : 'master to master'}_delay = ${seconds}`)
      await operator.query('start replica')
    }
    await delay(3_600)
    onTestFinished(() => delay(0))
    await write()
    await eventually(server.url, '--older-than=1h').toMatchObject(finding('warn', /\d+ bytes of log and \d+s behind/))
    expect(await lagOf(server.url, '--older-than=1s')).toMatchObject({
      severity: 'fail',
      fix: expect.stringMatching('60m'),
    })
  })

  test('an account that may not see replication is told what it needs', async () => {
    const visit = ({ url }) => `${asVisitor(url)}?allowPublicKeyRetrieval=true`
    expect(await lagOf(visit(server))).toMatchObject(finding('warn', /may not see/))
    await applyFix(await lagOf(visit(primary)), primary)
    await replica.untilCaughtUp()
    await eventually(visit(server)).toMatchObject(finding('ok', /keeps up/))
    await eventually(visit(primary)).toMatchObject(finding('ok', /connected/))
  })

  test('a replica that has lost its primary fails, with the error', async () => {
    await primary.kill()
    await eventually(server.url).toMatchObject(finding('fail', /not receiving[^]*error reconnecting/i))
  })
})
