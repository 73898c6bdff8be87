import { scopedKysely } from '@txscope/kysely'
import { CamelCasePlugin, Kysely, NoResultError, sql, type Transaction } from 'kysely'
import { InvalidOptionsError, RollbackOnlyError, type TransactionManager } from 'txscope'
import { beforeEach, describe, expect, test } from 'vitest'
import { barrier } from '#support/latch'
import { errorOf, failure } from '../orms/conformance/rig.js'
import type { System } from './systems.js'

interface Tables {
  pets: { id: number; meals: number }
}
type Client = Kysely<Tables>

const add = (db: Client, id: number) => db.insertInto('pets').values({ id, meals: 0 }).execute()

/** What people do most with Kysely's transactions, through `scopedKysely`. */
export function describeHabits(system: System): void {
  describe('habits', () => {
    const { database } = system
    const isPostgres = system.name === 'postgresql'
    const ids = () => database.column('select id from pets order by id')
    let txm: TransactionManager
    let db: Client

    beforeEach(async () => {
      await database.query('drop table if exists pets')
      await database.query('create table pets (id integer primary key, meals integer not null)')
      txm = system.createManager()
      db = scopedKysely(txm, (dialect) => new Kysely<Tables>({ dialect }))
    })

    test("a transaction returns its function's value, and a throw undoes it with the same error", async () => {
      await txm.run(async () => {
        expect(await db.transaction().execute((trx) => add(trx, 1).then(() => 'made'))).toBe('made')
        const missing = db.transaction().execute(async (trx) => {
          await add(trx, 2)
          await trx.selectFrom('pets').selectAll().where('id', '=', 9).executeTakeFirstOrThrow()
        })
        expect(await errorOf(missing)).toBeInstanceOf(NoResultError)
      })
      expect(await ids()).toEqual([1])
    })

    test('a repository that begins a transaction unless it is given one works both ways', async () => {
      const adopt = (client: Client, id: number): Promise<unknown> =>
        client.isTransaction ? add(client, id) : client.transaction().execute((trx) => adopt(trx, id))
      await txm.run(async () => {
        await adopt(db, 1)
        await db.transaction().execute((trx) => adopt(trx, 2))
      })
      expect(await ids()).toEqual([1, 2])
    })

    test('a write that forgets the handle is undone with the transaction, and the scope goes on', async () => {
      await txm.run(async () => {
        await errorOf(db.transaction().execute(() => add(db, 1).then(() => Promise.reject(failure))))
        await add(db, 2)
      })
      expect(await ids()).toEqual([2])
    })

    type Begin = (fn: (trx: Transaction<Tables>) => Promise<unknown>) => Promise<unknown>
    const on =
      (client: () => Client): Begin =>
      (fn) =>
        client().transaction().execute(fn)
    const schema = async (): Promise<string> =>
      system.name === 'mysql' ? String(await database.column('select database()')) : isPostgres ? 'public' : 'main'
    const derived: Record<string, Begin> = {
      'the client': on(() => db),
      withPlugin: on(() => db.withPlugin(new CamelCasePlugin())),
      'withoutPlugins and withTables': on(() => db.withoutPlugins().withTables()),
      "Kysely 0.29's table helpers": on(() => db.$extendTables?.().$omitTables().$pickTables() ?? db),
      withSchema: async (fn) =>
        db
          .withSchema(await schema())
          .transaction()
          .execute(fn),
      'a held connection': (fn) => db.connection().execute((held) => held.transaction().execute(fn)),
      'a builder with settings': (fn) =>
        db.transaction().setIsolationLevel('read committed').setAccessMode('read write').execute(fn),
    }

    test.runIf(isPostgres)('held connections side by side each see their own setting', async () => {
      const read = (tenant: string) =>
        db.connection().execute(async (held) => {
          await sql`select set_config('app.tenant', ${tenant}, false)`.execute(held)
          const { rows } = await sql<{ tenant: string }>`select current_setting('app.tenant') as tenant`.execute(held)
          await sql`reset app.tenant`.execute(held)
          return rows[0]?.tenant
        })
      expect(await txm.run(() => Promise.all([read('a'), read('b')]))).toEqual(['a', 'b'])
    })

    test.for(Object.keys(derived))('of an import of many rows at once through %s, only the bad fail', async (name) => {
      const importRow = (id: number) =>
        derived[name]!(async (trx) => {
          await add(trx, id)
          await add(trx, id % 2 === 0 ? id : id + 10)
        })
      const results = await txm.run(() => Promise.allSettled([1, 2, 3, 4].map(importRow)))
      expect(results.map(({ status }) => status)).toEqual(['fulfilled', 'rejected', 'fulfilled', 'rejected'])
      expect(await ids()).toEqual([1, 3, 11, 13])
    })

    test.for(['in a scope', 'outside one'])('%s, a message is sent only after its COMMIT', async (where) => {
      const sent: unknown[] = []
      const notify = (id: number) =>
        db.transaction().execute(async (trx) => {
          await add(trx, id)
          txm.afterCommit(async () => void sent.push([id, await ids()]))
          if (id === 1) throw failure
        })
      const both = () => errorOf(notify(1)).then(() => notify(2))
      await (where === 'in a scope' ? txm.run(both) : both())
      await expect.poll(() => sent).toEqual([[2, [2]]])
    })

    test('a transaction that is committed by hand may have savepoints, and is undone with its scope', async () => {
      const byHand = async (): Promise<void> => {
        const trx = await db.startTransaction().execute()
        await add(trx, 1)
        const marked = await trx.savepoint('first').execute()
        await errorOf(add(marked, 1))
        await marked.rollbackToSavepoint('first').execute()
        await trx.commit().execute()
      }
      await errorOf(txm.run(() => byHand().then(() => Promise.reject(failure))))
      expect(await ids()).toEqual([])
      await txm.run(byHand)
      expect(await ids()).toEqual([1])
    })

    test.skipIf(system.name === 'sqlite')('a serializable read and write is retried after a conflict', async () => {
      await add(db, 1)
      const bothHaveRead = barrier(2)
      const feed = async (trx: Client): Promise<void> => {
        const { meals } = await trx.selectFrom('pets').select('meals').executeTakeFirstOrThrow()
        await bothHaveRead()
        await trx
          .updateTable('pets')
          .set({ meals: meals + 1 })
          .execute()
      }
      const inScope = () =>
        txm.run({ isolation: 'serializable' }, () => db.transaction().setIsolationLevel('serializable').execute(feed))
      await Promise.all([inScope(), inScope()])
      expect(await database.column('select meals from pets')).toEqual([2])
    })

    test.runIf(isPostgres)("each transaction's tenant is its own, and ends with it", async () => {
      const tenant = async (client: Client) =>
        (await sql<{ name: string }>`select current_setting('app.tenant') as name`.execute(client)).rows[0]?.name
      const asTenant = (name: string) =>
        db.transaction().execute(async (trx) => {
          await sql`select set_config('app.tenant', ${name}, true)`.execute(trx)
          return tenant(trx)
        })
      const seen = await txm.run({ settings: { 'app.tenant': 'scope' } }, async () => [
        ...(await Promise.all([asTenant('a'), asTenant('b')])),
        await tenant(db),
      ])
      expect(seen).toEqual(['a', 'b', 'scope'])
    })

    test.runIf(isPostgres)("a transaction that swallows an error ends with Kysely's own error for that", async () => {
      await txm.run(async () => {
        const swallowing = db.transaction().execute((trx) => add(trx, 1).then(() => errorOf(add(trx, 1))))
        expect(await errorOf(swallowing)).toMatchObject({ message: expect.stringMatching(/aborted|rolled back/) })
        expect(await errorOf(swallowing)).not.toBeInstanceOf(RollbackOnlyError)
        await add(db, 2)
      })
      expect(await ids()).toEqual([2])
    })

    test.runIf(isPostgres)('a transaction that begins another after a swallowed error fails alone', async () => {
      await txm.run(async () => {
        const swallowing = db.transaction().execute(async (trx) => {
          await add(trx, 1).then(() => errorOf(add(trx, 1)))
          await db.transaction().execute((inner) => add(inner, 3))
        })
        await errorOf(swallowing)
        await add(db, 2)
      })
      expect(await ids()).toEqual([2])
    })

    test('a transaction may write for each row of a stream', async () => {
      await Promise.all([add(db, 1), add(db, 2)])
      await txm.run(async () => {
        for await (const { id } of db.selectFrom('pets').select('id').stream(1)) {
          await db.transaction().execute((trx) => add(trx, id + 10))
        }
      })
      expect(await ids()).toEqual([1, 2, 11, 12])
    })

    test('a subclass, as dependency injection wants, keeps its members and its transactions are seen', async () => {
      class Shelter extends Kysely<Tables> {
        readonly #first = 1
        adopt(): Promise<unknown> {
          return this.transaction().execute(() => add(this, this.#first).then(() => Promise.reject(failure)))
        }
      }
      const shelter = scopedKysely(txm, (dialect) => new Shelter({ dialect }))
      await txm.run(() => errorOf(shelter.adopt()).then(() => add(shelter, 2)))
      expect(await ids()).toEqual([2])
    })

    test('a set-up that would connect past the scope is refused', () => {
      const other = scopedKysely(system.createManager(), (dialect) => new Kysely({ dialect }))
      for (const create of [() => new Kysely({ dialect: system.ownDialect() }), () => other, () => undefined, db]) {
        expect(() => scopedKysely(txm, create)).toThrow(InvalidOptionsError)
      }
    })
  })
}
