// CockroachDB and YugabyteDB are not to be had here. PostgreSQL plays them, with functions that shadow its own.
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
