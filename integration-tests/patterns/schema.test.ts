import { createCoordinator, createOutbox, defineSaga, SagaInterruptedError } from '@txscope/patterns'
import { createTransactionManager, StoredFormatError } from 'txscope'
import { engineOf } from 'txscope/driver'
import { afterAll, beforeEach, describe, expect, onTestFinished, test } from 'vitest'
import { useDatabase } from '#support/database'
import { latch } from '#support/latch'
import { mariadb, useMariadb } from '#support/mariadb'
import { tripwire } from './faults.js'
import { mariadbTarget, postgresTarget, type Target } from './targets.js'
import { stopLater, until } from './until.js'

const postgres = await useDatabase()
const maria = await useMariadb()

/** Relays until `count` messages have gone out and the table is empty, and resolves to their topics. */
async function drain(txm, count: number): Promise<string[]> {
  const topics: string[] = []
  const errors: unknown[] = []
  const relay = createOutbox(txm).relay({
    publish: ({ topic }) => void topics.push(topic),
    onError: (error) => void errors.push(error),
  })
  await until(() => topics.length >= count || errors.length > 0).finally(relay.stop)
  expect(errors).toEqual([])
  return topics
}

const add = (txm, topic: string, options = {}) =>
  txm.run(options, () => createOutbox(txm).add({ topic, key: 'same', payload: null }))

/** `txm`, but it stops before each COMMIT or PREPARE that `at` says. */
function watched(target: Target, options, at) {
  const txm = createTransactionManager({ ...options, driver: tripwire(engineOf(target.manager()).driver, at) })
  onTestFinished(() => txm.close())
  return txm
}

function describeSchemas(target: Target, prefix: string, quote: (name: string) => string) {
  // On MySQL a schema is a database, which all test files share.
  const [ONE, TWO] = [`${prefix} "O\`ne'?.$1`, `${prefix} twö`]
  const rowsIn = (schema: string, table: string) => target.count(`${quote(schema)}.${table}`)
  const cascade = target.system === 'mysql' ? '' : 'cascade'

  beforeEach(async () => {
    await target.exec('drop table if exists notes; create table notes (note varchar(20))')
    return async () => {
      const here = target.system === 'mysql' ? 'database()' : `'public'`
      const strays = `information_schema.tables where table_schema = ${here} and table_name like 'txscope%'`
      const found = await target.count(strays)
      for (const schema of [ONE, TWO]) await target.exec(`drop schema if exists ${quote(schema)} ${cascade}`)
      expect(found).toBe(0)
    }
  })

  test('each outbox keeps its messages in its schema, and its relay sends only those', async () => {
    const [one, two] = [target.manager({ schema: ONE }), target.manager({ schema: TWO })]
    await Promise.all([createOutbox(one).migrate(), createOutbox(two).migrate()])
    await Promise.all([add(one, 'one'), add(two, 'two')])
    expect([await rowsIn(ONE, 'txscope_outbox'), await rowsIn(TWO, 'txscope_outbox')]).toEqual([1, 1])

    expect(await drain(one, 1)).toEqual(['one'])
    expect([await rowsIn(ONE, 'txscope_outbox'), await rowsIn(TWO, 'txscope_outbox')]).toEqual([0, 1])
    expect(await drain(two, 1)).toEqual(['two'])
  })

  test('a failed message is listed, retried and dropped there', async () => {
    const txm = target.manager({ schema: ONE })
    const outbox = createOutbox(txm)
    await outbox.migrate()
    const id = await add(txm, 'bad')
    const relay = stopLater(outbox.relay({ publish: () => Promise.reject(new Error('no')), onError() {} }))
    await until(async () => (await outbox.failed()).length === 1)
    await relay.stop()
    expect([await outbox.retry(id), await outbox.drop(id)]).toEqual([true, true])
    expect(await rowsIn(ONE, 'txscope_outbox')).toBe(0)
  })

  test("a message does not wait for another schema's message with the same key", async () => {
    const [reached, go] = [latch(), latch()]
    const one = watched(target, { schema: ONE }, (moment) => moment === 'before commit' && (reached.open(), go.opened))
    const two = target.manager({ schema: TWO })
    await Promise.all([createOutbox(one).migrate(), createOutbox(two).migrate()])
    const held = add(one, 'one')
    await reached.opened
    await add(two, 'two', { timeoutMs: 20_000 }).finally(() => go.open())
    await held
    expect([await rowsIn(ONE, 'txscope_outbox'), await rowsIn(TWO, 'txscope_outbox')]).toEqual([1, 1])
  })

  test('sagas with one name and id run once in each schema, and are recovered and purged there', async () => {
    const sagaIn = (schema: string, note: string) =>
      defineSaga(target.manager({ schema }), {
        name: 'note',
        steps: [{ name: 'write', run: (_, tx) => tx.query(`insert into notes values ('${note}')`).then(() => note) }],
      })
    const [one, two] = [sagaIn(ONE, 'one'), sagaIn(TWO, 'two')]
    await Promise.all([one.migrate(), two.migrate()])
    for (const _ of ['run', 'replay']) {
      expect([await one.run('id', null), await two.run('id', null)]).toEqual([{ write: 'one' }, { write: 'two' }])
    }
    expect(await target.column('select note from notes order by note')).toEqual(['one', 'two'])
    expect(await one.recover()).toEqual({ completed: [], compensated: [], unfinished: [] })
    expect(await one.purge({ olderThanMs: 0 })).toBe(1)
    expect([await rowsIn(ONE, 'txscope_sagas'), await rowsIn(TWO, 'txscope_sagas')]).toEqual([0, 1])
  })

  test("a decision is logged in the log's schema, and another schema's recovery leaves its transaction alone", async () => {
    const [reached, go] = [latch(), latch()]
    const a = watched(target, { schema: ONE }, (moment) => moment === 'before finish' && (reached.open(), go.opened))
    const b = target.manager({ schema: TWO })
    const one = createCoordinator({ log: a, participants: { a } })
    const two = createCoordinator({ log: b, participants: { b } })
    await Promise.all([one.migrate(), two.migrate()])

    const running = one.run(({ a }) => a.query(`insert into notes values ('one')`))
    await Promise.race([reached.opened, running])
    try {
      expect([await rowsIn(ONE, 'txscope_decisions'), await rowsIn(TWO, 'txscope_decisions')]).toEqual([1, 0])
      expect(await two.recover()).toEqual({ committed: 0, rolledBack: 0, unfinished: [] })
    } finally {
      go.open()
      await running
    }
    expect(await one.recover()).toEqual({ committed: 0, rolledBack: 0, unfinished: [] })
    expect(await target.column('select note from notes')).toEqual(['one'])
    expect(await rowsIn(ONE, 'txscope_decisions')).toBe(0)
  })

  test('recover() commits what a run with a schema has left prepared', async () => {
    let isBroken = true
    const broken = watched(target, { schema: ONE }, (moment) => isBroken && moment === 'before finish' && 'lose')
    const coordinator = createCoordinator({ log: broken, participants: { broken }, onError() {} })
    await coordinator.migrate()
    await coordinator.run(({ broken }) => broken.query(`insert into notes values ('late')`))
    isBroken = false
    expect(await coordinator.recover()).toEqual({ committed: 1, rolledBack: 0, unfinished: [] })
    expect(await target.column('select note from notes')).toEqual(['late'])
    expect(await rowsIn(ONE, 'txscope_decisions')).toBe(0)
  })
}

describe('the patterns with a schema on PostgreSQL', () => {
  describeSchemas(postgresTarget(postgres), 'App', (name) => `"${name.replaceAll('"', '""')}"`)
})

describe.skipIf(mariadb.missing)(mariadb.title('the patterns with a schema on MariaDB'), () => {
  describeSchemas(mariadbTarget(maria), maria?.name.slice(-16), (name) => `\`${name.replaceAll('`', '``')}\``)
})

const tenants = await useDatabase()

describe("the patterns in a tenant's scope", () => {
  const target = postgresTarget(tenants)
  const role = `${tenants.name}_tenant`
  const TENANT = { role, search_path: 'acme' }
  const noteSaga = (txm, settings?) =>
    defineSaga(txm, {
      name: 'note',
      steps: [{ name: 'write', options: { settings }, run: (_, tx) => tx.query('insert into notes default values') }],
    })

  beforeEach(async () => {
    await tenants.query(`
      drop schema if exists acme, public cascade; create schema public; create schema acme;
      drop role if exists ${role}; create role ${role};
      create table acme.notes (author text default current_user);
      grant usage on schema acme, public to ${role}; grant all on acme.notes to ${role}`)
    const txm = target.manager()
    await Promise.all([createOutbox(txm).migrate(), noteSaga(txm).migrate()])
    await createCoordinator({ log: txm, participants: { txm } }).migrate()
  })
  afterAll(() => tenants.query(`drop owned by ${role}; drop role ${role}`))

  test.for([
    ["the scope's settings", {}, { settings: TENANT }],
    ["the manager's defaults", { settings: TENANT }, {}],
  ] as const)('with a schema all work under a role and search_path from %s', async ([, defaults, options]) => {
    const txm = target.manager({ schema: 'public', defaults })
    const outbox = createOutbox(txm)
    await createCoordinator({ log: txm, participants: { txm } }).run(options, async ({ txm: tx }) => {
      await outbox.add({ topic: 'global', key: 'same', payload: null })
      expect(await outbox.failed()).toEqual([])
      await tx.query('insert into notes default values')
    })
    await add(txm, 'local', options)
    await noteSaga(txm, options.settings).run('id', null)

    expect(await tenants.column('select author from acme.notes')).toEqual([role, role])
    expect(await tenants.column('select state from public.txscope_sagas')).toEqual(['completed'])
    expect(await drain(txm, 2)).toEqual(['global', 'local'])
    expect(await target.count('public.txscope_outbox')).toBe(0)
  })

  test.for([
    ['search_path', { search_path: 'acme' }, /not found under this scope's settings \(search_path\).*option schema/],
    ['role', { role }, /Permission .* was denied.*option schema/],
  ] as const)(
    'without a schema the error for a %s names the cause, at first use and later',
    async ([, settings, cause]) => {
      const txm = target.manager()
      for (const _ of ['first use', 'later']) {
        const error = await add(txm, 'hidden', { settings }).catch((error) => error)
        expect(error).toBeInstanceOf(StoredFormatError)
        expect(error.message).toMatch(cause)
        await add(txm, 'plain')
      }
      expect(await tenants.column('select topic from txscope_outbox')).toEqual(['plain', 'plain'])

      const error = await noteSaga(txm, settings)
        .run('id', null)
        .catch((error) => error)
      expect(error).toBeInstanceOf(SagaInterruptedError)
      expect(error.cause.message).toMatch(cause)
    },
  )

  test('a relay whose scopes have no role sends no statement to set one aside', async () => {
    const sent: string[] = []
    const txm = watched(target, { schema: 'public' }, (moment, sql) => moment === 'before statement' && sent.push(sql))
    await add(txm, 'one')
    expect(sent.filter((sql) => sql.includes('txscope.role'))).not.toEqual([])
    sent.length = 0
    expect(await drain(txm, 1)).toEqual(['one'])
    expect(sent.filter((sql) => sql.includes('txscope.role'))).toEqual([])
  })

  test.for([
    ['public', undefined],
    [undefined, 'public'],
    ['public', 'public'],
  ])('managers with the schemas %s and %s share one table, and keep the order of a key', async ([first, second]) => {
    const [reached, go] = [latch(), latch()]
    const one = watched(
      target,
      { schema: first },
      (moment) => moment === 'before commit' && (reached.open(), go.opened),
    )
    const held = add(one, 'first')
    await reached.opened
    const waiting = add(target.manager({ schema: second }), 'second')
    await tenants.untilBlocked().finally(() => go.open())
    await Promise.all([held, waiting])
    expect(await tenants.column('select topic from txscope_outbox order by seq')).toEqual(['first', 'second'])
  })
})
