import { useDatabase } from '#support/database'
import { createManager } from '#support/manager'
import { expect, test } from 'vitest'

const database = await useDatabase()

const setting = async (tx, name) => (await tx.query('select current_setting($1) as value', [name])).rows[0].value

test.each([
  ["it's; select 1/0 --", "it's; select 1/0 --"],
  ["back\\slash\\'", "back\\slash\\'"],
  ['a, b', 'a, b'],
  ['', ''],
  [12n, '12'],
  [-1.5, '-1.5'],
  [true, 'true'],
])('the value %o of a setting stays data', async (value, text) => {
  for (const conforming of ['on', 'off']) {
    const txm = createManager(database, { pool: { options: `-c standard_conforming_strings=${conforming}` } })
    expect(await txm.run({ settings: { 'app.user': value } }, (tx) => setting(tx, 'app.user'))).toBe(text)
  }
})

test("a setting's name stays data", async () => {
  const settings = { 'app.a" = 1; select 1/0; set "app.b': 1 }
  const run = createManager(database).run({ settings }, (tx) => tx.query('select 1; select 2'))
  await expect(run).rejects.toMatchObject({ code: '42602' })
})

test.each([
  ['Tenant,"My, ""own""" , $user,public', 'tenant, "My, ""own""", "$user", public'],
  ['', '""'],
])('the search_path %j is a list of names', async (list, shown) => {
  const txm = createManager(database)
  expect(await txm.run({ settings: { search_path: list } }, (tx) => setting(tx, 'search_path'))).toBe(shown)
})

test.each([
  [{ transaction_isolation: 'read committed' }, /isolation option/],
  [{ Transaction_Read_Only: 'off' }, /readOnly option/],
  [{ client_encoding: 'SJIS' }, /UTF-8/],
  [{ client_min_messages: 'ERROR' }, /standby/],
  [{ search_path: 'a b' }, /not a list/],
  [{ search_path: 'a,' }, /not a list/],
  [{ 'app.user': 'a\0b' }, /NUL/],
  [{ [`app.${'x'.repeat(64)}`]: 1 }, /63 bytes/],
])('%j is refused before anything is sent', async (settings, advice) => {
  const pool = database.pool()
  const run = createManager(database, { pool }).run({ settings }, (tx) => tx.query('select 1'))
  await expect(run).rejects.toMatchObject({ name: 'InvalidOptionsError', message: expect.stringMatching(advice) })
  expect(pool.totalCount).toBe(0)
})

test('limits and modes hold for one transaction', async () => {
  const txm = createManager(database, { pool: { max: 1 } })
  const names = ['lock_timeout', 'statement_timeout', 'idle_in_transaction_session_timeout', 'transaction_deferrable']
  const read = (tx) => Promise.all(names.map((name) => setting(tx, name)))
  const limits = { lockTimeoutMs: 20_000, statementTimeoutMs: 30_000, idleTimeoutMs: 40_000 }
  const options = { ...limits, isolation: 'serializable', readOnly: true, deferrable: true }
  expect(await txm.run(options, read)).toEqual(['20s', '30s', '40s', 'on'])
  expect(await txm.run(read)).toEqual(['0', '0', '0', 'off'])
})

test("after an inner scope a limit goes back to the connection's own, even one that was SET on connecting", async () => {
  const pool = database.pool()
  pool.on('connect', (client) => void client.query("set lock_timeout = '50s'"))
  const txm = createManager(database, { pool })
  const seen = await txm.run(async (tx) => [
    await txm.run({ lockTimeoutMs: 20_000 }, () =>
      txm.run({ lockTimeoutMs: 10_000 }, () => setting(tx, 'lock_timeout')),
    ),
    await setting(tx, 'lock_timeout'),
  ])
  expect(seen).toEqual(['10s', '50s'])
})

test('named constraints are deferred, by the outermost scope or an inner one', async () => {
  await database.query('create table seats (id int constraint "One each" unique deferrable)')
  const txm = createManager(database)
  const swap = () => txm.pool.query('delete from seats; insert into seats values (1), (1); delete from seats')
  await expect(txm.run(swap)).rejects.toMatchObject({ code: '23505' })
  await txm.run({ deferConstraints: ['public.One each'] }, swap)
  await txm.run(() => txm.run({ deferConstraints: ['One each'] }, swap))
})
