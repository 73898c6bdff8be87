// CockroachDB and YugabyteDB are not to be had here. PostgreSQL plays them, with functions that shadow its own.
import { Socket } from 'node:net'
import { pgDriver } from '@txscope/pg'
import { advisoryLock, rowLock, UnsupportedError } from 'txscope'
import { expect, test } from 'vitest'
import { failureOf, useLedger } from '../engine/ledger.js'

const { database, manager, notes } = await useLedger()

const YUGABYTE = 'PostgreSQL 15.12-YB-2025.1.0.0-b0'
const COCKROACH = 'CockroachDB CCL v24.3.0'

async function impersonate(version: string, functions = '') {
  await database.query(`
    drop schema if exists relative cascade;
    create schema relative;
    create function relative.version() returns text return '${version}';
    ${functions}`)
  return manager({ defaults: { settings: { search_path: 'relative, pg_catalog, public' } } })
}

/** Answers for settings that only YugabyteDB has. Each value is an SQL expression. */
function yugabyteSettings({ effective = "pg_catalog.current_setting('transaction_isolation')", silence = "'off'" }) {
  return `create function relative.current_setting(name text, missing_ok boolean) returns text return case name
    when 'yb_effective_transaction_isolation_level' then ${effective}
    when 'yb_silence_advisory_locks_not_supported_error' then ${silence}
    else pg_catalog.current_setting(name, missing_ok) end`
}

/** Without yb_enable_read_committed_isolation. */
const SNAPSHOT = yugabyteSettings({
  effective: "replace(pg_catalog.current_setting('transaction_isolation'), 'read committed', 'repeatable read')",
})

const USES = {
  claim: (tx) => tx.claim({ table: 'accounts', where: { id: 1 }, limit: 1 }),
  nowait: async (tx) => (await tx.lock(rowLock('accounts', [1], { wait: 'nowait' })))[0],
}

test.each([
  ['claim', 'serializable', /no SKIP LOCKED/],
  ['nowait', 'serializable', /no NOWAIT under serializable/],
  ['nowait', 'repeatable read', /no NOWAIT under repeatable read/],
])('on YugabyteDB, %s under %s is refused', async (use, isolation, message) => {
  const { txm, note } = await impersonate(YUGABYTE)
  const error = await failureOf(txm.run({ isolation }, (tx) => USES[use](tx).then(() => note('went on'))))
  expect(error).toBeInstanceOf(UnsupportedError)
  expect([error.message, await notes()]).toEqual([expect.stringMatching(message), []])
})

test.each([
  [YUGABYTE, 'claim', 'repeatable read'],
  [YUGABYTE, 'nowait', 'read committed'],
  [COCKROACH, 'claim', 'serializable'],
  [COCKROACH, 'nowait', 'serializable'],
])('on %s, %s under %s gives the row as it is', async (version, use, isolation) => {
  const { txm } = await impersonate(version)
  expect(await txm.run({ isolation }, USES[use])).toStrictEqual([{ id: 1, balance: 100, version: 1 }])
})

test.each(['0A000', '42883'])('a server that answers an advisory lock with %s gets UnsupportedError', async (code) => {
  const lacking = `create function relative.pg_advisory_xact_lock(bigint) returns void language plpgsql as
    $$ begin raise sqlstate '${code}'; end $$`
  const { txm, note } = await impersonate(COCKROACH, lacking)
  const error = await failureOf(txm.run({ locks: [advisoryLock('a')] }, () => note('went on')))
  expect([error.name, error.cause.code, await notes()]).toEqual(['UnsupportedError', code, []])
})

test('40003 from a statement commits nothing, since COMMIT is never sent', async () => {
  const { txm, note, fail } = await impersonate(COCKROACH)
  const error = await failureOf(txm.run(() => note('first').then(() => fail('40003'))))
  expect([error.code, await notes()]).toEqual(['40003', []])
})

const ADVISORY_LOCKS = {
  one: [advisoryLock('a')],
  several: [advisoryLock('a'), advisoryLock('b')],
  nowait: [advisoryLock('a', { wait: 'nowait' })],
}

test.each(Object.entries(ADVISORY_LOCKS))(
  'where YugabyteDB reports read committed but runs a snapshot, an advisory lock (%s) is refused without a wait',
  async (_kind, locks) => {
    const { txm, note } = await impersonate(YUGABYTE, SNAPSHOT)
    const error = await manager().txm.run({ locks }, () =>
      txm.detach(() => failureOf(txm.run({ locks }, () => note('went on')))),
    )
    expect(error).toBeInstanceOf(UnsupportedError)
    expect([error.message, await notes()]).toEqual([expect.stringMatching(/but runs snapshot.*'serializable'/), []])
  },
)

test.each([
  ['YugabyteDB that does not say its level', YUGABYTE, '', /does not say/],
  ['YugabyteDB that may skip the lock', YUGABYTE, yugabyteSettings({ silence: "'on'" }), /Turn that setting off/],
  ['CockroachDB v26.2', 'CockroachDB CCL v26.2.4 (x86_64-pc-linux-gnu, built 2026/08/01)', '', /Lock a row/],
  ['CockroachDB of no known version', 'CockroachDB', '', /Lock a row/],
])('%s is refused an advisory lock', async (_server, version, functions, message) => {
  const { txm, note } = await impersonate(version, functions)
  const error = await failureOf(txm.run({ locks: ADVISORY_LOCKS.one }, () => note('went on')))
  expect([error.name, error.message, await notes()]).toEqual(['UnsupportedError', expect.stringMatching(message), []])
})

test.each([
  ['YugabyteDB with real read committed', YUGABYTE, yugabyteSettings({}), 'read committed'],
  ['YugabyteDB without it, under serializable,', YUGABYTE, SNAPSHOT, 'serializable'],
  ['CockroachDB v26.3', 'CockroachDB CCL v26.3.0 (x86_64-pc-linux-gnu, built 2026/08/01)', '', 'serializable'],
  ['CockroachDB v27.1', 'CockroachDB CCL v27.1.0', '', 'read committed'],
])('%s takes an advisory lock', async (_server, version, functions, isolation) => {
  const { txm } = await impersonate(version, functions)
  const held = await txm.run({ isolation, locks: ADVISORY_LOCKS.one }, () =>
    database.column(`select count(*)::int from pg_locks join pg_database on oid = database
      where locktype = 'advisory' and datname = current_database()`),
  )
  expect(held).toEqual([1])
})

test("where YugabyteDB's read committed is a snapshot, nowait is refused and a claim works", async () => {
  const { txm } = await impersonate(YUGABYTE, SNAPSHOT)
  await expect(txm.run(USES.nowait)).rejects.toThrow(/no NOWAIT under repeatable read/)
  expect(await txm.run(USES.claim)).toStrictEqual([{ id: 1, balance: 100, version: 1 }])
})

test.each(['0A000', '42883'])('migrate() names the exported SQL if its lock is answered with %s', async (code) => {
  await impersonate(
    COCKROACH,
    `create function relative.pg_advisory_xact_lock(bigint) returns void language plpgsql as
      $$ begin raise sqlstate '${code}'; end $$`,
  )
  const { txm } = manager({ pool: { options: '-c search_path=relative,pg_catalog,public' } })
  const error = await failureOf(txm.migrate())
  expect([error.name, error.message]).toEqual(['UnsupportedError', expect.stringContaining('idempotencySql')])
})

/** A socket that sends `instead` for PREPARE TRANSACTION 'x', padded so that the message keeps its length. */
function rewritingSocket(instead: string): Socket {
  const socket = new Socket()
  socket.once('connect', () => {
    const write = socket.write.bind(socket)
    socket.write = (bytes: Buffer, ...rest) => {
      const text = bytes.toString('latin1').replace("PREPARE TRANSACTION 'x'", (sql) => instead.padEnd(sql.length))
      return write(Buffer.from(text, 'latin1'), ...rest)
    }
  })
  return socket
}

test.each([
  ['0A000', "select fail('0A000')"],
  ['42601', 'prepare'],
])('a server that answers PREPARE TRANSACTION with %s keeps nothing, and a saga is named', async (code, instead) => {
  const driver = pgDriver(database.pool({ stream: () => rewritingSocket(instead) }))
  const connection = await driver.connect(() => {})
  connection.begin({ globalId: 'x' })
  await connection.execute({ sql: "insert into notes values ('first')" })
  const { status, cause } = await connection.twoPhase.prepare()
  connection.release(false)
  expect([status, cause.name, cause.cause.code, await notes()]).toEqual(['rolled-back', 'UnsupportedError', code, []])
  expect(cause.message).toMatch(/Use a saga/)
})
