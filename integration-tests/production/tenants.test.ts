import { randomBytes } from 'node:crypto'
import { setImmediate } from 'node:timers/promises'
import { scopedKysely } from '@txscope/kysely'
import { Kysely } from 'kysely'
import QueryStream from 'pg-query-stream'
import { advisoryLock, PropagationError, rowLock, StoredFormatError } from 'txscope'
import { afterAll, beforeEach, describe, expect, onTestFinished, test } from 'vitest'
import { useDatabase } from '#support/database'
import { barrier, latch } from '#support/latch'
import { createManager } from '#support/manager'
import { mariadb, useMariadb } from '#support/mariadb'
import { failureOf } from '../engine/ledger.js'
import { open } from './systems.js'

const database = await useDatabase()
const role = `txscope_tenant_${randomBytes(4).toString('hex')}`
const ODD = 'Own "tables"; --'
await database.query(`
  create role ${role};
  create schema ann; create table ann.accounts (id int primary key, owner text); insert into ann.accounts values (1, 'ann');
  create schema bob; create table bob.accounts (like ann.accounts including all); insert into bob.accounts values (1, 'bob');
  create table shared (id int primary key); insert into shared values (1);
  create table log (entry text);
  create view numbers as select current_setting('app.tenant') as tenant from generate_series(1, 20);
  grant usage on schema ann, bob to ${role}; grant all on ann.accounts, bob.accounts, log to ${role}`)
afterAll(() => database.query(`drop owned by ${role}; drop role ${role}`))
beforeEach(() =>
  database.query(`
    drop table if exists txscope_idempotency_keys, txscope_formats; delete from log;
    drop schema if exists "Own ""tables""; --" cascade`),
)

const of = (tenant, options) => ({ name: 'work', settings: { search_path: tenant }, ...options })
const ONE = { locks: [rowLock('accounts', [1])] }
const valueIn = async (tx, sql) => Object.values((await tx.query(sql)).rows[0])[0]

describe('tenants', () => {
  test.each([
    ['search_path', (tenant) => of(tenant, ONE)],
    [
      'a setting for row-level security',
      (tenant) => ({ settings: { 'app.tenant_id': tenant }, locks: [rowLock('ann.accounts', [2])] }),
    ],
  ])("that differ by %s do not wait for each other's row 1", async (_name, optionsOf) => {
    const txm = createManager(database)
    const both = barrier(2)
    await expect(
      Promise.all(['ann', 'bob'].map((tenant) => txm.run(optionsOf(tenant), () => both()))),
    ).resolves.toHaveLength(2)
  })

  test.each([
    ['their own row', of('ann', ONE), of('ann', ONE)],
    [
      'a row of a table with a schema',
      ...['ann', 'bob'].map((tenant) => of(tenant, { locks: [rowLock('public.shared', [1])] })),
    ],
    ['an advisory lock', ...['ann', 'bob'].map((tenant) => of(tenant, { locks: [advisoryLock('report')] }))],
    [
      'a row, as different users',
      ...['1', '2'].map((id) => ({ settings: { search_path: 'ann', 'app.user': id }, ...ONE })),
    ],
  ])('still queue in the process, with no connection, for %s', async (_name, first, second) => {
    const pool = database.pool()
    const txm = createManager(database, { pool })
    const [holding, release] = [latch(), latch()]
    const runs = [txm.run(first, () => (holding.open(), release.opened))]
    await holding.opened
    runs.push(txm.run(second, () => {}))
    for (let turn = 0; turn < 5; turn++) await setImmediate()
    expect(pool.totalCount).toBe(1)
    release.open()
    await Promise.all(runs)
  })

  test("a transaction that is started for another tenant may lock that one's row 1, but not its parent's", async () => {
    const txm = createManager(database)
    const inner = (tenant) =>
      txm.run(of(tenant, { ...ONE, propagation: 'requires-new' }), (tx) => tx.locked[0][0].owner)
    expect(await txm.run(of('ann', ONE), () => inner('bob'))).toBe('bob')
    await expect(txm.run(of('ann', ONE), () => inner('ann'))).rejects.toThrow(PropagationError)
  })
})

describe("a key in a tenant's scope", () => {
  const key = { idempotencyKey: { key: 'k', namespace: 'ann' } }
  const tenants = [
    ['search_path', { search_path: 'ann' }, /search_path.*schema: 'public'/],
    ['role', { role }, /takes a role.*schema: 'public'/],
  ]

  test.each(tenants)('without a schema, the error under a %s names the cause', async (_name, settings, message) => {
    await createManager(database).migrate()
    const run = (txm) => txm.run({ name: 'charge', settings, ...key }, () => 1)
    const inner = (txm) => txm.run({ settings }, () => txm.run({ name: 'charge', ...key }, () => 1))
    for (const error of [
      await failureOf(run(createManager(database))),
      await failureOf(inner(createManager(database))),
    ]) {
      expect(error).toBeInstanceOf(StoredFormatError)
      expect(error.message).toMatch(message)
    }
  })

  test.each(['public', ODD])('with the schema %s works under both, which still hold for the work', async (schema) => {
    const txm = createManager(database, { schema })
    await txm.migrate()
    const settings = { search_path: 'ann', role }
    const work = async (tx) => {
      tx.beforeCommit(() => tx.query('insert into public.log values (current_user)'))
      return valueIn(tx, `select current_user || ' ' || owner from accounts`)
    }
    const charge = () => txm.run({ name: 'charge', settings, ...key }, work)
    expect([await charge(), await charge()]).toEqual(Array(2).fill(`${role} ann`))
    await txm.run({ settings, idempotencyKey: true }, work)
    expect(await database.column('select entry from log')).toEqual([role, role])
    expect(await txm.purgeKeys({ olderThanMs: 0 })).toBe(2)
    expect(await database.column("select schemaname from pg_tables where tablename like 'txscope%'")).toEqual([
      schema,
      schema,
    ])
  })

  test('with a schema works under a role that the function takes by itself', async () => {
    const txm = createManager(database, { schema: 'public' })
    await txm.migrate()
    const user = await txm.run(async (tx) => {
      await tx.query(`set local role ${role}`)
      await txm.run({ name: 'charge', ...key }, () => 1)
      return valueIn(tx, 'select current_user')
    })
    expect([user, await database.value('select count(*)::int from txscope_idempotency_keys')]).toEqual([role, 1])
  })

  test('with a schema settles a lost COMMIT, and costs no more round trips', async () => {
    await createManager(database).migrate()
    const relay = await database.relay()
    const flightsOf = async (txm, options) => {
      await txm.run({ name: 'warm', idempotencyKey: true }, (tx) => tx.query('select 1'))
      relay.resetFlights()
      await txm.run(
        { name: 'charge', idempotencyKey: { key: String(Math.random()), namespace: 'ann' }, ...options },
        (tx) => tx.query('select 1'),
      )
      return relay.flights
    }
    const manager = (options) => createManager(database, { pool: { connectionString: relay.url }, ...options })
    relay.latencyMs = 2
    const txm = manager({ schema: 'public' })
    const settings = { search_path: 'ann', role }
    const flights = await flightsOf(txm, { settings })
    expect(flights).toBe(await flightsOf(manager(), {}))

    relay.resetFlights()
    const cut = relay.cutAfter(flights)
    await txm.run({ name: 'charge', settings, ...key }, (tx) => tx.query("insert into public.log values ('once')"))
    await cut
    expect([relay.sent[flights - 1], await database.column('select entry from log')]).toEqual([
      expect.stringContaining('COMMIT'),
      ['once'],
    ])
  })

  test('a schema whose name PostgreSQL would cut short is refused', () => {
    expect(() => createManager(database, { schema: 'é'.repeat(32) })).toThrow('63 bytes')
  })

  test('keys that were stored without a schema replay once it names where they are', async () => {
    const before = createManager(database)
    await before.migrate()
    await before.run({ name: 'charge', ...key }, () => 'first')
    expect(await createManager(database, { schema: 'public' }).run({ name: 'charge', ...key }, () => 'second')).toBe(
      'first',
    )
  })

  test('with no namespace is warned of, since all tenants share the table', async () => {
    const txm = createManager(database, { schema: 'public' })
    await txm.migrate()
    const codes = []
    const listener = ({ code }) => codes.push(code)
    process.on('warning', listener)
    onTestFinished(() => void process.off('warning', listener))
    await txm.run(of('ann', key), () => 1)
    expect(codes).toEqual([])
    for (const tenant of ['ann', 'bob']) await txm.run(of(tenant, { idempotencyKey: tenant }), () => 1)
    expect(codes).toEqual(['TXSCOPE_SHARED_KEY'])
  })
})

function describeNestedSettings({ url, read }) {
  const nested = (tenant) => ({ propagation: 'nested', settings: { 'app.tenant': tenant } })
  const outer = { settings: { 'app.tenant': 'ann' } }
  const start = () => {
    const { txm, value } = open(url, [], { max: 1 })
    return { txm, tenant: async () => (await value(read)) || 'none' }
  }

  test('hold in it and in the scopes that join it, and end with it, however it ends', async () => {
    const { txm, tenant } = start()
    const seen = await txm.run(outer, async () => [
      await txm.run(nested('bob'), async () => [
        await txm.run({ settings: { 'app.tenant': 'bob' } }, tenant),
        await txm.run(nested('cy'), tenant),
        await tenant(),
      ]),
      await tenant(),
      await txm.run(nested('bob'), () => tenant().then((name) => Promise.reject(name))).catch((name) => name),
      await tenant(),
      await txm.run(nested('bob'), (tx) => (tx.setRollbackOnly(), tenant())),
      await tenant(),
    ])
    expect(seen).toEqual([['bob', 'cy', 'bob'], 'ann', 'bob', 'ann', 'bob', 'ann'])
    expect(await txm.run(async () => [await txm.run(nested('bob'), tenant), await tenant()])).toEqual(['bob', 'none'])
    expect(await tenant()).toBe('none')
  })

  test("reach neither a sibling nor the parent's statements that are sent meanwhile", async () => {
    const { txm, tenant } = start()
    const twice = async () => `${await tenant()} ${await tenant()}`
    const seen = await txm.run(outer, () =>
      Promise.all([txm.run(nested('bob'), twice), twice(), txm.run(nested('cy'), twice), twice()]),
    )
    expect(seen).toEqual(['bob bob', 'ann ann', 'cy cy', 'ann ann'])
  })

  test('end when its signal aborts it', async () => {
    const { txm, tenant } = start()
    const controller = new AbortController()
    const abandoned = () => tenant().then(() => (controller.abort('stop'), latch().opened))
    const seen = await txm.run(outer, async () => [
      await failureOf(txm.run({ ...nested('bob'), signal: controller.signal }, abandoned)),
      await tenant(),
    ])
    expect(seen).toEqual(['stop', 'ann'])
  })

  test('that the server refuses fail that scope alone, and leave none of them on', async () => {
    const { txm, tenant } = start()
    const bad = { propagation: 'nested', settings: { 'app.tenant': 'bob', no_such_setting: 1 } }
    const seen = await txm.run(outer, async () => [
      (await failureOf(txm.run(bad, tenant))).message,
      await tenant(),
      await txm.run(nested('bob'), tenant),
    ])
    expect(seen).toEqual([expect.stringContaining('no_such_setting'), 'ann', 'bob'])
  })

  test('are still refused for a scope that only joins', async () => {
    const { txm, tenant } = start()
    await expect(txm.run(outer, () => txm.run({ settings: { 'app.tenant': 'bob' } }, tenant))).rejects.toThrow(
      "make this one 'nested'",
    )
  })
}

describe("a nested scope's own settings on PostgreSQL", () => {
  describeNestedSettings({ url: database.url, read: "select current_setting('app.tenant', true)" })

  describe.each([
    ['pg-query-stream', (txm) => txm.pool.query(new QueryStream('select * from numbers', [], { batchSize: 1 }))],
    [
      'Kysely',
      (txm) =>
        scopedKysely(txm, (dialect) => new Kysely({ dialect }))
          .selectFrom('numbers')
          .selectAll()
          .stream(1),
    ],
  ])('never reach a stream of %s that was opened under others', (_name, streamOf) => {
    const as = (txm, tenant, work) => txm.run({ propagation: 'nested', settings: { 'app.tenant': tenant } }, work)
    const tenantsIn = async (rows) => {
      const seen = []
      for (let row = await rows.next(); !row.done; row = await rows.next()) seen.push(row.value.tenant)
      return seen
    }
    async function begin(txm) {
      const rows = streamOf(txm)[Symbol.asyncIterator]()
      await rows.next()
      return rows
    }

    test('so that it cannot be read on in a nested scope, or after one', async () => {
      const txm = createManager(database)
      const into = () => begin(txm).then((rows) => as(txm, 'bob', () => tenantsIn(rows)))
      await expect(as(txm, 'ann', into)).rejects.toThrow('Read it in the scope that opened it')
      await expect(as(txm, 'ann', () => as(txm, 'bob', () => begin(txm)).then(tenantsIn))).rejects.toThrow(
        /stream|ended/,
      )
    })

    test('while a nested scope for each of its rows works', async () => {
      const txm = createManager(database)
      const seen = []
      await as(txm, 'ann', async () => {
        for await (const { tenant } of streamOf(txm)) {
          seen.push([tenant, await as(txm, 'bob', (tx) => valueIn(tx, "select current_setting('app.tenant')"))])
        }
      })
      expect(seen).toEqual(Array(20).fill(['ann', 'bob']))
    })
  })

  test("can be another tenant's role and search_path, under which it takes its locks", async () => {
    const txm = createManager(database)
    const who = `select current_user = '${role}' as tenant, owner from accounts`
    const seen = await txm.run(of('ann', ONE), async (tx) => [
      await txm.run({ propagation: 'nested', settings: { role, search_path: 'bob' }, ...ONE }, async (inner) => [
        inner.locked[0][0].owner,
        (await inner.query(who)).rows[0],
      ]),
      (await tx.query(who)).rows[0],
    ])
    expect(seen).toEqual([['bob', { tenant: true, owner: 'bob' }], { tenant: false, owner: 'ann' }])
  })
})

describe.skipIf(mariadb.missing)(mariadb.title('tenants on MySQL'), async () => {
  if (mariadb.missing) return
  const mysql = await useMariadb()
  describe("a nested scope's own settings", () =>
    describeNestedSettings({ url: mysql.url, read: 'select cast(@`app.tenant` as char)' }))

  test('schema names the database of the keys, which migrate() makes', async () => {
    const schema = `${mysql.name} own\``
    onTestFinished(() => mysql.query(`drop database if exists \`${schema.replace('`', '``')}\``))
    const { txm } = open(mysql.url, [], { schema })
    await expect(txm.run({ name: 'charge', idempotencyKey: 'k' }, () => 1)).rejects.toThrow('migrate()')
    await txm.migrate()
    for (const result of [1, 2]) expect(await txm.run({ name: 'charge', idempotencyKey: 'k' }, () => result)).toBe(1)
    expect(await txm.purgeKeys({ olderThanMs: 0 })).toBe(1)
    const tables = 'select count(*) from information_schema.tables where table_schema = ?'
    expect(await mysql.value(tables, [schema])).toBe(2)
  })
})
