import { rollbackAfter } from '@txscope/testing'
import { rollbackFixture } from '@txscope/testing/vitest'
import pg from 'pg'
import { InvalidOptionsError, PropagationError, RollbackOnlyError, UnsupportedError } from 'txscope'
import { afterEach, beforeEach, describe, expect, test } from 'vitest'
import { useDatabase } from '#support/database'
import { createManager } from '#support/manager'
import { frameworks } from '../http/frameworks.js'
import { describeRollback } from './describe-rollback.js'

const database = await useDatabase()
const { isolated, committed, failure } = describeRollback(database, () => createManager(database, { pool: { max: 1 } }))
const errorOf = (work) =>
  work.then(
    () => expect.unreachable(),
    (error) => error,
  )

test.each(frameworks)('undoes a request to $name in the same process', async ({ serve }) => {
  const txm = createManager(database)
  const url = await serve(database, txm, {
    options: { isolation: 'serializable' },
    async handler({ request, status, json }) {
      await txm.pool.query('insert into notes values ($1)', [request.params.id])
      txm.afterCommit(() => txm.pool.query('insert into notes values ($1)', [-request.params.id]))
      status(request.params.id === '2' ? 422 : 201)
      json({})
    },
  })
  const post = async (id) => (await fetch(`${url}/things/${id}`, { method: 'POST' })).status
  for (let round = 0; round < 2; round++) {
    await isolated(
      async ({ notes }) => {
        expect(await Promise.all([1, 2, 3].map(post))).toEqual([201, 422, 201])
        expect((await notes()).filter((id) => id > 0)).toEqual([1, 3])
      },
      { txm },
    )
  }
})

describe('as in production', () => {
  test('a read-only scope cannot write, but the next one and its own requires-new can', () =>
    isolated(async ({ txm, note, notes }) => {
      expect(txm.classify(await errorOf(txm.run({ readOnly: true }, () => note(1))))).toBe('read-only')
      await txm.run({ readOnly: true }, () =>
        notes().then(() => txm.run({ propagation: 'requires-new' }, () => note(2))),
      )
      await note(3)
      expect(await notes()).toEqual([2, 3])
    }))

  test('settings and limits end with their scope, however they were set', () =>
    isolated(async ({ txm, outside }) => {
      const sql = `select concat_ws(',', current_setting('app.a', true), current_setting('app.b', true),
        current_setting('app.c', true), current_setting('lock_timeout')) as settings`
      const read = async () => (await outside(sql)).rows[0].settings
      await txm.run({ settings: { 'app.a': 'a' }, lockTimeoutMs: 7_000 }, async (tx) => {
        await tx.query("set local app.b = 'b'")
        await tx.query('select set_config($1, $2, true)', ['app.c', 'c'])
        expect(await txm.detach(read)).toBe(',,,0')
        expect(await read()).toBe('a,b,c,7s')
      })
      expect(await read()).toBe(',,,0')
    }))

  test('a role ends with its scope', () =>
    isolated(async ({ txm, note, outside }) => {
      const user = async () => (await outside('select current_user as name')).rows[0].name
      expect(await txm.run({ settings: { role: 'pg_monitor' } }, user)).toBe('pg_monitor')
      expect(await user()).not.toBe('pg_monitor')
      await note(1)
    }))

  test('deferred constraints are checked at each commit, and not before', async () => {
    await database.query(`
      create table deferred (id int references notes deferrable initially deferred);
      create table immediate (id int references notes deferrable)`)
    await isolated(async ({ txm, note, notes, outside }) => {
      const childFirst = (table, id, options = {}) =>
        txm.run(options, () => outside(`insert into ${table} values (${id})`).then(() => note(id)))
      await childFirst('deferred', 1)
      await childFirst('immediate', 2, { deferConstraints: true })
      await childFirst('deferred', 3)
      const orphan = () => outside('insert into deferred values (9)')
      for (const work of [orphan, () => txm.run(() => note(4).then(orphan)), () => childFirst('immediate', 5)]) {
        expect(txm.classify(await errorOf(work()))).toBe('foreign-key-violation')
      }
      expect(await notes()).toEqual([1, 2, 3])
    })
  })

  test('a swallowed error dooms its scope, in which requires-new still runs', () =>
    isolated(async ({ txm, note, notes }) => {
      const scope = txm.run(async (tx) => {
        await note(1)
        await tx.query('select 1 / 0').catch(() => txm.run({ propagation: 'requires-new' }, () => note(2)))
        expect(await errorOf(tx.query('select 1'))).toMatchObject({ code: '25P02' })
      })
      expect(await errorOf(scope)).toBeInstanceOf(RollbackOnlyError)
      // The one difference: on a connection of its own, 2 would have stayed.
      expect(await notes()).toEqual([])
    }))

  test('an abort or a statement timeout stops the statement, and the test goes on', () =>
    isolated(
      async ({ txm, note, notes, outside }) => {
        await note(1)
        const rival = await database.connect()
        await rival.query('select pg_advisory_lock(1)')
        const wait = () => note(2).then(() => outside('select pg_advisory_xact_lock(1)'))
        const controller = new AbortController()
        const aborted = errorOf(txm.run({ signal: controller.signal }, wait))
        await database.untilBlocked()
        controller.abort(failure)
        expect(await aborted).toBe(failure)
        expect(txm.classify(await errorOf(txm.run({ statementTimeoutMs: 300 }, wait)))).toBe('timeout')
        expect(await notes()).toEqual([1])
      },
      { txm: createManager(database) },
    ))

  test('DDL is undone too, with a function body that has an END', async () => {
    await isolated(async ({ txm }) => {
      await txm.migrate()
      await txm.pool.query(`
        create table made (id int);
        create function one() returns int begin atomic select 1; end;
        do $x$ begin perform 1; end $x$`)
    })
    expect(await database.value("select to_regclass('made')")).toBeNull()
  })
})

describe('refuses', () => {
  test('to commit, even when a COMMIT gets past it', async () => {
    const sneak = async ({ txm, note }) => {
      await note(1)
      // A query object writes its own messages, which need not be the text that it shows.
      const query = Object.assign(new pg.Query('select 1'), { submit: (protocol) => void protocol.query('commit') })
      await new Promise((resolve) => txm.pool.query(query, resolve))
      await txm.pool.query('select 1').catch(() => {})
    }
    await expect(isolated(sneak)).rejects.toThrow('ended the transaction of rollbackAfter()')
  })

  test('two tests at once, a call in a scope, and bad arguments', async () => {
    const txm = createManager(database)
    await expect(rollbackAfter(txm, () => rollbackAfter(txm, () => {}))).rejects.toThrow(UnsupportedError)
    await expect(txm.run(() => rollbackAfter(txm, () => {}))).rejects.toThrow(PropagationError)
    await expect(rollbackAfter(txm)).rejects.toThrow(InvalidOptionsError)
    await expect(rollbackAfter(txm, () => {}, { waitTimeoutMs: -1 })).rejects.toThrow('options.waitTimeoutMs')
  })
})

describe('the vitest fixture', () => {
  const txm = createManager(database)
  const isolatedTest = test.extend(rollbackFixture(txm))
  const note = (id) => txm.pool.query('insert into notes values ($1)', [id])
  beforeEach(() => note(1))
  afterEach(() => note(3))

  isolatedTest.for([1, 2])('gives test %i a clean database, with its hooks inside', async () => {
    await txm.run(() => note(2))
    expect([(await txm.pool.query('select * from notes')).rowCount, await committed()]).toEqual([2, []])
  })
})
