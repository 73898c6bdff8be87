import { useDatabase } from '#support/database'
import { createManager } from '#support/manager'
import { pgDriver, scopedSequelize } from '@txscope/pg'
import pg from 'pg'
import { QueryTypes, Sequelize } from 'sequelize'
import { advisoryLock, rowLock } from 'txscope'
import { beforeEach, describe, expect, onTestFinished, test } from 'vitest'

const database = await useDatabase()

beforeEach(async () => {
  await database.query(`
    drop table if exists accounts, txscope_formats, txscope_idempotency_keys;
    create table accounts (id int primary key, balance int not null default 200, version int not null default 200);
    insert into accounts select generate_series(1, 20)`)
})

/** Stands for any parser that makes an object, such as a decimal's. txscope can do nothing with its values. */
const box = (text: unknown) => ({ boxed: String(text) })
const boxedAccount = (id: number) => ({ id: box(id), balance: box(200), version: box(200) })
const OIDS = Object.values(pg.types.builtins)

/** Changes pg's global parsers and defaults for the length of a test. */
function changeGlobals(): pg.PoolConfig {
  const parsers = OIDS.map((oid) => pg.types.getTypeParser(oid))
  const defaults = { ...pg.defaults }
  for (const oid of OIDS) pg.types.setTypeParser(oid, box)
  pg.defaults.parseInputDatesAsUTC = true
  pg.defaults.binary = true
  onTestFinished(() => {
    OIDS.forEach((oid, index) => pg.types.setTypeParser(oid, parsers[index]))
    Object.assign(pg.defaults, { binary: defaults.binary, parseInputDatesAsUTC: defaults.parseInputDatesAsUTC })
  })
  return {}
}

describe.each([
  ["the pool's types", () => ({ types: { getTypeParser: () => box } })],
  ["pg's global parsers and defaults", changeGlobals],
])('where %s turn every value into an object', (_title, configure) => {
  const manager = () => createManager(database, { pool: configure() })

  test('migrate() runs twice, a key replays its result, and a purge counts it', async () => {
    const txm = manager()
    await txm.migrate()
    await txm.migrate()
    expect(await txm.run({ name: 'greet', idempotencyKey: 'Zoë' }, () => 'Zoë')).toBe('Zoë')
    expect(await txm.run({ name: 'greet', idempotencyKey: 'Zoë' }, () => 'again')).toBe('Zoë')
    expect(await txm.purgeKeys({ olderThanMs: 0 })).toBe(1)
  })

  test.each([2, 20])("%i locked rows match their keys, and have the user's values", async (count) => {
    const keys = Array.from({ length: count }, (_, index) => count - index)
    const lock = rowLock('accounts', keys, { required: true, mode: 'share' })
    const [rows] = await manager().run((tx) => tx.lock(lock))
    expect(rows).toStrictEqual(keys.map(boxedAccount))
  })

  test("claimed rows and the user's own rows have the user's values", async () => {
    await manager().run(async (tx) => {
      expect(await tx.claim({ table: 'accounts', where: { id: 1 }, limit: 1 })).toStrictEqual([boxedAccount(1)])
      expect((await tx.query('select 1 as txscope_guard')).rows).toEqual([{ txscope_guard: box(1) }])
    })
  })

  test('the versioned calls read the version, and tell a conflict', async () => {
    const txm = manager()
    const row = { table: 'accounts', where: { id: 1 } }
    const changed = await txm.run((tx) => tx.modifyVersioned(row, () => ({ balance: 5 })))
    expect(changed).toEqual({ id: box(1), balance: box(5), version: box(201) })
    const stale = txm.run({ retry: false }, (tx) => tx.deleteVersioned({ ...row, version: 200 }))
    await expect(stale).rejects.toMatchObject({ name: 'VersionConflictError', actual: '201' })
  })

  test.each([undefined, 'nowait'])(
    'an advisory lock (wait: %s) is taken, and refused under repeatable read',
    async (wait) => {
      const config = configure()
      const locks = [advisoryLock('a', { wait })]
      expect(await createManager(database, { pool: config }).run({ locks }, () => 'locked')).toBe('locked')
      const pool = { ...config, options: '-c default_transaction_isolation=repeatable\\ read' }
      await expect(createManager(database, { pool }).run({ locks }, () => {})).rejects.toThrow(/protects nothing/)
    },
  )

  test("an inner scope is held to the connection's real level, and the connection's limit comes back", async () => {
    const pool = { ...configure(), lock_timeout: 7_000, options: '-c default_transaction_isolation=repeatable\\ read' }
    const txm = createManager(database, { pool })
    await txm.run(async (tx) => {
      await txm.run({ isolation: 'repeatable read', lockTimeoutMs: 50 }, () => tx.query('select 1'))
      expect((await tx.query('show lock_timeout')).rows).toEqual([{ lock_timeout: box('7s') }])
    })
    const stronger = txm.run(() => txm.run({ isolation: 'serializable' }, () => {}))
    await expect(stronger).rejects.toThrow(/is repeatable read/)
  })

  test('a prepared transaction is listed by its name', async () => {
    const connection = await pgDriver(database.pool(configure())).connect(() => {})
    connection.begin({ globalId: 'pool-options' })
    await connection.execute({ sql: 'update accounts set balance = 0' })
    await connection.twoPhase.prepare()
    const listed = await connection.twoPhase.list()
    await connection.twoPhase.finish('pool-options', 'rollback')
    connection.release(false)
    expect(listed).toEqual(['pool-options'])
  })
})

test("the pool's types do not reach what Sequelize asks on connecting", async () => {
  await database.query("drop type if exists mood; create type mood as enum ('calm', 'glad')")
  const txm = createManager(database, { pool: { types: { getTypeParser: () => box } } })
  const sequelize = scopedSequelize(txm, (options) => new Sequelize({ ...options, logging: false }))
  const rows = await sequelize.query("select '{calm,glad}'::mood[] as moods", { type: QueryTypes.SELECT })
  await sequelize.close()
  expect(rows).toEqual([{ moods: ['calm', 'glad'] }])
})

test("binary results, in which pg reads 200 as 239, change no version and stay on the user's statements", async () => {
  const txm = createManager(database, { pool: { binary: true } })
  const add = ({ balance }) => ({ balance: balance + 1 })
  await txm.run((tx) => tx.modifyVersioned({ table: 'accounts', where: { id: 1 } }, add))
  expect(await database.query('select * from accounts where id = 1')).toEqual([{ id: 1, balance: 201, version: 201 }])
  expect((await txm.pool.query('select $1::int', [1])).fields[0].format).toBe('binary')
})

test('a purge that meets a replayed key goes on, where the default level is serializable', async () => {
  const txm = createManager(database, { pool: { options: '-c default_transaction_isolation=serializable' } })
  await txm.migrate()
  await txm.run({ name: 'greet', idempotencyKey: 'old' }, () => 1)
  await database.query(`
    create or replace function pause() returns trigger language plpgsql as
      $$ begin perform pg_advisory_xact_lock(1); return null; end $$;
    create trigger pause before delete on txscope_idempotency_keys execute function pause()`)
  const rival = await database.connect()
  await rival.query('select pg_advisory_lock(1)')
  const purge = txm.purgeKeys({ olderThanMs: 0 })
  await database.untilBlocked()
  await txm.run({ name: 'greet', idempotencyKey: 'old' }, () => 2)
  await rival.query('select pg_advisory_unlock(1)')
  expect(await purge).toBe(1)
})

test("options that hide warnings do not hide those of COMMIT, which tell of a standby's silence", async () => {
  await database.query(`
    create or replace function warn() returns trigger language plpgsql as
      $$ begin raise warning 'at commit'; return null; end $$;
    create constraint trigger warn after update on accounts initially deferred for each row execute function warn()`)
  const pool = database.pool({ max: 1, options: '-c client_min_messages=error' })
  const heard = []
  pool.on('connect', (client) => client.on('notice', ({ message }) => heard.push(message)))
  await createManager(database, { pool }).run(async (tx) => {
    await tx.query("do $$ begin raise warning 'before'; end $$")
    await tx.query('update accounts set balance = 0 where id = 1')
  })
  expect(heard).toEqual(['at commit'])
  expect((await pool.query('show client_min_messages')).rows).toEqual([{ client_min_messages: 'error' }])
})
