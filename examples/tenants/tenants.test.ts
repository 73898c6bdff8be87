import { execFile } from 'node:child_process'
import { once } from 'node:events'
import { isDeepStrictEqual, promisify } from 'node:util'
import { findPgbouncer, startPgbouncer } from '@txscope/local-servers'
import { createOutbox } from '@txscope/patterns'
import { pgDriver } from '@txscope/pg'
import { createTransactionManager } from 'txscope'
import { describe, expect, test, vi } from 'vitest'
import { useDatabase } from '../../integration-tests/support/database.js'
import { rowSecurity } from './row-security.js'
import { schemaForEach } from './schema-for-each.js'
import { createService } from './service.js'
import { setUp, signUp } from './tenants.js'

const database = await useDatabase()
const pgbouncer = findPgbouncer()

const ODD_NAMES = [
  ...["O'Brien", 'say "hi"', 'back\\slash', "'; drop table tenants; --", 'tenant_1, tenant_2', 'tenant_1', '$1 ? %'],
  ...['acme', 'Acme', 'ACME', 'acme ', ' acme', 'a b', '$user', '"$user"', 'public', 'txscope', 'pg_catalog', 'none'],
  ...['Müller', 'Mu\u0308ller', '株式会社', '🦆', `${'x'.repeat(63)}1`, `${'x'.repeat(63)}2`],
]
const NAMES = [...ODD_NAMES, ...Array.from({ length: 50 - ODD_NAMES.length }, (_, index) => `firm ${index}`)]
/** Every tenant sends these amounts, each under the same key as all the others do. */
const AMOUNTS = [100, 200, 300]

const SETTINGS = `select current_setting('role') as role, current_setting('search_path') as search_path,
  coalesce(current_setting('app.tenant', true), '') as "app.tenant"`

/** Where the second connection finds a tenant's invoices. */
const RLS = { ...rowSecurity, stored: ({ name }) => ['public.invoices where tenant = $1', [name]] }
const SCHEMAS = { ...schemaForEach, stored: ({ id }) => [`tenant_${id}.invoices`, []] }

/** The service on an empty database, with a pool of 5 behind a PgBouncer that has 4 connections. */
async function open(
  tenancy,
  names,
  { alterDriver = (driver) => driver, beforeCommit = async (_tx, _name) => {} } = {},
) {
  const schemas = await database.column(`select nspname from pg_namespace where nspname ~ '^(tenant_|txscope|public)'`)
  await database.query(
    `drop schema ${schemas.join()} cascade; create schema public; grant usage on schema public to public`,
  )
  const pooler = await startPgbouncer(database.url, { serverConnections: 4 })
  database.defer(() => pooler.close())
  const driver = alterDriver(pgDriver(database.pool({ connectionString: pooler.url, max: 5 })))
  // At this level, two requests of one tenant that overlap are a conflict.
  const txm = createTransactionManager({ driver, schema: 'txscope', defaults: { isolation: 'repeatable read' } })
  database.defer(() => txm.close())
  const outbox = createOutbox(txm)
  await Promise.all([txm.migrate(), outbox.migrate(), setUp(txm, tenancy)])
  const tenants = await Promise.all(names.map((name) => signUp(txm, tenancy, name)))

  async function add(message) {
    const id = await outbox.add(message)
    // A hook that a hook adds runs after the outbox has written.
    const tx = txm.current()
    tx.beforeCommit(() => tx.beforeCommit(() => beforeCommit(tx, message.key)))
    return id
  }
  const server = createService(txm, { ...outbox, add }, tenancy).listen(0, '127.0.0.1')
  database.defer(() => server.close())
  await once(server, 'listening')
  async function send(tenantHeader, cents?) {
    const response = await fetch(`http://127.0.0.1:${server.address().port}/invoices`, {
      headers: { 'x-tenant': tenantHeader, 'idempotency-key': `key-${cents}`, 'content-type': 'application/json' },
      ...(cents !== undefined && { method: 'POST', body: JSON.stringify({ cents }) }),
    })
    return {
      status: response.status,
      isReplay: response.headers.has('idempotent-replayed'),
      body: await response.json(),
    }
  }
  return { txm, outbox, tenants, send, neighbour: database.pool({ connectionString: pooler.url, max: 1 }) }
}

/** Runs all tenants at once. Resolves to the kinds of things that were not as if each had been alone, with examples. */
async function findCrossings(tenancy, names, alterDriver?) {
  const { txm, outbox, tenants, send, neighbour } = await open(tenancy, names, { alterDriver, beforeCommit })
  const crossings = {}
  const check = (kind, actual, expected) =>
    isDeepStrictEqual(actual, expected) || (crossings[kind] ??= { actual, expected })
  const [plain] = await database.query(SETTINGS)

  let retries = 0
  txm.on('retry', () => retries++)
  async function beforeCommit(tx, name) {
    const settings = tenancy.settingsOf(tenants[names.indexOf(name)])
    check('setting', (await tx.query(SETTINGS)).rows[0], { ...plain, ...settings })
    // Beside the conflicts that come by chance, each first attempt fails when all its work is done.
    if (tx.attempt === 1) await tx.query('do $$ begin raise serialization_failure; end $$')
  }

  const messages = []
  const relay = outbox.relay({ publish: (message) => void messages.push(message) })
  async function runTenant(tenant) {
    const header = encodeURIComponent(tenant.name)
    const first = await Promise.all(AMOUNTS.map((cents) => send(header, cents)))
    // Another client of PgBouncer gets the connections that the tenants have just used.
    check('setting', (await neighbour.query(SETTINGS)).rows[0], plain)
    const again = await Promise.all(AMOUNTS.map((cents) => send(header, cents)))
    return { tenant, first, again, list: await send(header) }
  }
  const runs = await Promise.all(tenants.map(runTenant))
  const isSent = async () => (await database.value('select count(*)::int from txscope.txscope_outbox')) === 0
  await vi.waitUntil(isSent, { timeout: 50_000, interval: 20 }).finally(relay.stop)

  for (const { tenant, first, again, list } of runs) {
    const { name } = tenant
    const [source, params] = tenancy.stored(tenant)
    const stored = await database.query(`select number, issuer, cents from ${source} order by number`, params)
    check(
      'row',
      stored.map(({ number, issuer }) => [number, issuer]),
      AMOUNTS.map((_, index) => [index + 1, name]),
    )
    check('list', list.body, stored)
    const answers = AMOUNTS.map((cents) => ({ status: 201, body: stored.find((invoice) => invoice.cents === cents) }))
    check(
      'response',
      first,
      answers.map((answer) => ({ ...answer, isReplay: false })),
    )
    check(
      'replay',
      again,
      answers.map((answer) => ({ ...answer, isReplay: true })),
    )
    const published = messages.filter(({ key }) => key === name).map(({ payload }) => payload)
    check(
      'message',
      published,
      stored.map((invoice) => ({ tenant: name, invoice })),
    )
  }
  const keys = await database.query('select namespace, key from txscope.txscope_idempotency_keys')
  return { crossings, retries, keys: keys.length, messages: messages.length }
}

describe.skipIf(pgbouncer.missing)(pgbouncer.title('behind PgBouncer'), () => {
  test.for([
    ['row-level security', RLS],
    ['a schema for each', SCHEMAS],
  ] as const)('with %s, nothing crosses over between 50 tenants on a pool of 5', async ([, tenancy]) => {
    const { crossings, retries, keys, messages } = await findCrossings(tenancy, NAMES)
    expect(crossings).toEqual({})
    expect([keys, messages]).toEqual([150, 150])
    expect(retries).toBeGreaterThanOrEqual(150)
  })

  test("the same checks fail if keys lose their namespace: a tenant is given another's invoice", async () => {
    const withoutNamespace = (driver) => ({
      ...driver,
      inSchema(schema) {
        const { keys, ...storage } = driver.inSchema(schema)
        const shared = (method) => (record, send) => keys[method]({ ...record, namespace: '' }, send)
        return { ...storage, keys: { ...keys, claim: shared('claim'), saveResult: shared('saveResult') } }
      },
    })
    const { crossings } = await findCrossings(SCHEMAS, ['a', 'b'], withoutNamespace)
    expect(Object.keys(crossings)).toEqual(expect.arrayContaining(['row', 'response', 'replay']))
  })

  test("without the role the policy binds nobody, and a tenant lists another's invoices", async () => {
    const withoutRole = { ...RLS, settingsOf: ({ name }) => ({ 'app.tenant': name }) }
    const { txm, send } = await open(withoutRole, ['a'])
    await send('a', 100)
    await signUp(txm, withoutRole, 'b')
    expect((await send('b')).body).toEqual([{ number: 1, issuer: 'a', cents: 100 }])
  })

  test('an unknown tenant and a bad amount are refused, and leave nothing', async () => {
    const { send } = await open(RLS, ['acme'])
    for (const header of ['', 'Acme', '%', 'acme%00']) expect((await send(header, 100)).status).toBe(401)
    for (const cents of [0, 1.5, '1', 2 ** 31]) expect((await send('acme', cents)).status).toBe(400)
    expect(await database.column('select last_number from books')).toEqual([0])
  })
})

test('the program shows both tenancies, and says whether it has PgBouncer', async ({ signal }) => {
  const { stdout, stderr } = await promisify(execFile)(
    process.execPath,
    ['--conditions=txscope-source', '--import=tsx', 'main.ts'],
    { cwd: import.meta.dirname, signal },
  )
  const [intro, ...parts] = stdout.trimEnd().split('\n\n')
  expect(intro).toMatch(pgbouncer.missing ? /^PgBouncer is not installed/ : /^Behind PgBouncer/)
  const lines = ['Issued', 'Published', 'Replayed'].flatMap((verb) =>
    ['Acme', `O'Brien, "Søn" & Co`].map((name) => `  ${verb} for ${name}: invoice 1 of ${name}`),
  )
  expect(parts.map((part) => part.split('\n').toSorted())).toEqual([
    [...lines, 'Row-level security'],
    [...lines, 'A schema for each tenant'],
  ])
  expect(stderr).toBe('')
})
