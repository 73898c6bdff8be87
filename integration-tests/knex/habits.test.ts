import { once } from 'node:events'
import { scopedKnex } from '@txscope/knex'
import knex from 'knex'
import olderKnex from 'knex-3.2'
import { InvalidOptionsError, UnsupportedError } from 'txscope'
import { beforeEach, describe, expect, test } from 'vitest'
import { failure, range } from '../orms/conformance/rig.js'
import { entriesSql } from '../orms/conformance/target.js'
import { open, quiet, useTargets } from './targets.js'

const add = (db, id) => db('entries').insert({ id, amount: 0 })
const rows = (count) => range(count).map((id) => ({ id, amount: 0 }))
const fail = () => Promise.reject(failure)
const ignore = () => {}

for (const target of await useTargets()) {
  const { database, system } = target
  const ids = () => database.column('select id from entries order by id')

  describe.skipIf(target.isMissing)(target.title, () => {
    beforeEach(() => database.query(entriesSql))

    test('Knex 3.2 joins the scope, with its transactions and streams', async () => {
      const txm = target.createManager(1)
      const db = scopedKnex(txm, (options) => olderKnex({ ...quiet, ...options }))
      const run = txm.run(async () => {
        await db.transaction((trx) => add(trx, 1))
        for await (const { id } of db('entries').stream()) await add(db, id + 1)
        expect(await db('entries').orderBy('id').pluck('id')).toEqual([1, 2])
        throw failure
      })
      await expect(run).rejects.toBe(failure)
      expect(await ids()).toEqual([])
    })

    test.each(['the root client', 'a handle'])('a stream of %s allows a write for each row', async (through) => {
      const { txm, db } = open(target)
      await db.batchInsert('entries', rows(150))
      const copy = async (on) => {
        for await (const { id } of on('entries').stream()) await add(on, id + 150)
      }
      await txm.run(() => (through === 'a handle' ? db.transaction(copy) : copy(db)))
      expect(await ids()).toEqual(range(300))
    })

    test.each(['the root client', 'a handle'])(
      'a transaction for each row of a stream of %s fails alone',
      async (through) => {
        const { txm, db } = open(target)
        await db.batchInsert('entries', rows(60))
        const copy = async (on) => {
          for await (const { id } of on('entries').orderBy('id').stream({ highWaterMark: 3 })) {
            await on.transaction((trx) => add(trx, 60 + Math.ceil(id / 2))).catch(ignore)
          }
        }
        await txm.run(() => (through === 'a handle' ? db.transaction(copy) : copy(db)))
        expect(await ids()).toEqual(range(90))
      },
    )

    test('a stream can feed a transaction that began after it, and one can fail in the middle of its own', async () => {
      const { txm, db } = open(target)
      await db.batchInsert('entries', rows(350))
      await txm.run(async () => {
        const stream = db('entries').stream()
        await db.transaction(async (trx) => {
          for await (const { id } of stream) await add(trx, id + 350)
        })
        const failing = db.transaction(async (trx) => {
          for await (const { id } of trx('entries').orderBy('id').stream({ highWaterMark: 2 })) await add(trx, id)
        })
        await expect(failing).rejects.toThrow(/duplicate|unique/i)
      })
      expect(await ids()).toEqual(range(700))
    })

    test('a loop that leaves a stream early does not hold the scope up', async () => {
      const { txm, db } = open(target)
      await db.batchInsert('entries', rows(400))
      await txm.run(async () => {
        for await (const { id } of db('entries').orderBy('id').stream()) if (id === 2) break
        await db('entries').where('id', '>', 2).del()
      })
      expect(await ids()).toEqual([1, 2])
    })

    test('transacting(trx), a provider and commit by hand are savepoints', async () => {
      const { txm, db } = open(target)
      await txm.run(async () => {
        await db.transaction((trx) => void add(db, 1).transacting(trx).then(trx.commit, trx.rollback))
        const provider = db.transactionProvider()
        await add(await provider(), 2)
        await (await provider()).rollback()
        const [first, second] = [await db.transaction(), await db.transaction()]
        await add(second, 3)
        await second.commit()
        await first.commit()
        expect(await ids()).toEqual([])
      })
      expect(await ids()).toEqual([1, 3])
    })

    test('of transactions side by side, and of batchInsert, only the one that fails is undone', async () => {
      const { txm, db } = open(target)
      await txm.run(() =>
        Promise.allSettled([
          db.transaction((trx) => add(trx, 1).then(() => add(db, 2))),
          db.transaction((trx) => add(trx, 3).then(() => add(db, 4).then(fail))),
          db.batchInsert(
            'entries',
            [5, 5].map((id) => ({ id, amount: 0 })),
            1,
          ),
          db.withUserParams({}).transaction((trx) => add(trx, 6)),
        ]),
      )
      expect(await ids()).toEqual([1, 2, 6])
    })

    test.each(['in a scope', 'outside'])("txm.afterCommit follows Knex's transaction %s", async (where) => {
      const { txm, db } = open(target)
      const heard = []
      const write = (id, end) =>
        db.transaction(async (trx) => {
          await add(trx, id)
          void txm.afterCommit(() => heard.push(id))
          await end(trx)
        })
      const all = async () => {
        await write(1, fail).catch(ignore)
        await write(2, (trx) => trx.rollback())
        await write(3, () => expect(heard).toEqual([]))
      }
      await (where === 'outside' ? all() : txm.run(all))
      await expect.poll(() => heard).toEqual([3])
    })

    test('executionPromise settles with the savepoint, and a warning says so', async () => {
      const { txm, db } = open(target)
      const warned = once(process, 'warning')
      await txm.run(async () => {
        const trx = await db.transaction()
        await trx.commit('value')
        expect(await trx.executionPromise).toBe('value')
      })
      expect(await warned).toMatchObject([{ name: 'TxscopeWarning', message: expect.stringContaining('afterCommit') }])
    })

    test("naming options and listeners apply, also to a transaction's own events", async () => {
      const { txm, db } = open(target, {
        wrapIdentifier: (name, wrap) => wrap(name === 'parentId' ? 'parent_id' : name),
        postProcessResponse: (result) => (result?.parent_id === null ? { parentId: null } : result),
      })
      const heard = []
      db.on('query', ({ method }) => heard.push(method))
      await txm.run(async () => {
        await db.transaction((trx) => add(trx, 1)).on('query', ({ method }) => method && heard.push('own'))
        expect(await db('entries').first('parentId')).toEqual({ parentId: null })
      })
      expect(heard.filter(Boolean)).toEqual(['own', 'insert', 'first'])
    })

    test('migrations and schema changes run outside a scope', async () => {
      const { db } = open(target)
      const steps = {
        create: (on) => on.schema.createTable('people', (table) => [table.increments(), table.string('nick')]),
        rename: (on) => on.schema.alterTable('people', (table) => table.renameColumn('nick', 'name')),
        widen: (on) => on.schema.alterTable('people', (table) => table.text('name').alter()),
      }
      const migrationSource = {
        getMigrations: async () => Object.keys(steps),
        getMigrationName: String,
        getMigration: async (name) => ({ up: steps[name], down: async () => {} }),
      }
      await db.migrate.latest({ migrationSource })
      expect(await db('people').columnInfo()).toMatchObject({ id: {}, name: { type: 'text' } })
      expect([await db.schema.hasTable('people'), await db.schema.hasTable('nobody')]).toEqual([true, false])
    })

    test('after destroy() and initialize() it is still in the scope', async () => {
      const { txm, db } = open(target)
      await db.destroy()
      await expect(add(db, 1)).rejects.toThrow('Unable to acquire a connection')
      db.initialize()
      await expect(txm.run(() => add(db, 1).then(fail))).rejects.toBe(failure)
      expect(await ids()).toEqual([])
    })

    test.each([
      ['connection', () => ({ connection: target.plainConfig().connection })],
      ['pool', () => ({ pool: { afterCreate: ignore } })],
      ['searchPath', () => ({ searchPath: ['app'] })],
    ])('the option %s is refused', (name, config) => {
      expect(() => open(target, config())).toThrow(InvalidOptionsError)
      expect(() => open(target, config())).toThrow(`"${name}"`)
    })

    test('a Knex of another dialect, one in use, and one without a needed member are refused', () => {
      const { txm, db } = open(target)
      expect(() => scopedKnex(txm, () => knex({ client: 'mssql' }))).toThrow(InvalidOptionsError)
      expect(() => scopedKnex(txm, () => db)).toThrow(InvalidOptionsError)
      const changed = (options) => {
        const future = knex({ ...quiet, ...options })
        future.client.transaction = () => ({})
        return future
      }
      expect(() => scopedKnex(txm, changed)).toThrow(UnsupportedError)
    })

    describe.runIf(system !== 'sqlite')('with a server', () => {
      const sleep = (db) => db.raw(system === 'mysql' ? 'select sleep(50)' : 'select pg_sleep(50)')

      test('forUpdate() holds until the scope ends', async () => {
        const { txm, db } = open(target)
        await add(db, 1)
        await txm.run(async () => {
          await db.transaction((trx) => trx('entries').forUpdate())
          expect(await database.column('select id from entries for update skip locked')).toEqual([])
        })
      })

      test('a timeout that ends a scope stops the statement', async () => {
        const { txm, db } = open(target)
        const run = txm.run(() => add(db, 1).then(() => sleep(db).timeout(50)))
        await expect(run).rejects.toThrow(knex.KnexTimeoutError)
        await add(db, 1).timeout(20_000)
      })

      test('cancel stops a statement outside a scope, with a full pool, and is refused inside', async () => {
        const { txm, db } = open(target)
        const cancelled = (on) => sleep(on).timeout(100, { cancel: true })
        await expect(cancelled(db)).rejects.toThrow('Defined query timeout of 100ms exceeded')
        await db.transaction(async (trx) => {
          for (const id of [1, 2]) {
            await expect(trx.transaction(cancelled)).rejects.toThrow(knex.KnexTimeoutError)
            await add(trx, id).timeout(10_000)
          }
        })
        await expect(txm.run(() => cancelled(db))).rejects.toThrow(UnsupportedError)
        expect(await ids()).toEqual([1, 2])
      })
    })

    test.runIf(system === 'postgresql')('a local setting stays in the transaction that made it', async () => {
      const { txm, db } = open(target)
      const tenant = async (on) => (await on.raw(`select current_setting('app.tenant') as name`)).rows[0].name
      const as = (name) =>
        db.transaction((trx) => trx.raw(`select set_config('app.tenant', ?, true)`, [name]).then(() => tenant(trx)))
      await txm.run({ settings: { 'app.tenant': 'scope' } }, async () => {
        expect(await Promise.all([as('a'), as('b'), tenant(db)])).toEqual(['a', 'b', 'scope'])
        const read = `select current_setting('app.tenant') as name from generate_series(1, 60)`
        for await (const { name } of db.raw(read).stream({ highWaterMark: 2 })) {
          expect([name, await as('row')]).toEqual(['scope', 'row'])
        }
      })
    })

    describe.runIf(system === 'sqlite')('with one file', () => {
      test("results are those of Knex's better-sqlite3 dialect", async () => {
        const ask = async (db) => [
          await db('entries').insert({ id: 7, amount: true }),
          await db('entries').insert({ id: 8, amount: new Date(5) }, ['amount']),
          await db('entries').where({ id: 9 }).update({ amount: 1 }, ['id']),
          await db('entries').options({ safeIntegers: true }),
          await db.raw('with none as (select 1 where 0) select * from none'),
          await db.raw('delete from entries where id = 9 returning id'),
          await db.raw('delete from entries'),
        ]
        const plain = knex({ ...quiet, ...target.plainConfig() })
        const expected = await ask(plain).finally(() => plain.destroy())
        const { txm, db } = open(target)
        expect(await txm.run(() => ask(db))).toEqual(expected)
      })

      test('a scope refuses to rebuild a table, which would delete the rows that refer to it', async () => {
        await database.query(`create table parents (id integer primary key, name text);
          create table children (parent integer references parents on delete cascade);
          insert into parents values (1, 'a'); insert into children values (1)`)
        const { txm, db } = open(target)
        const changes = [(table) => table.dropColumn('name'), (table) => table.string('name').alter()]
        for (const change of changes) {
          await expect(txm.run(() => db.schema.alterTable('parents', change))).rejects.toThrow(/foreign.keys/)
        }
        await db.schema.alterTable('parents', changes[0])
        expect(await database.column('select parent from children')).toEqual([1])
      })
    })
  })
}
