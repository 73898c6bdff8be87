import { scopedDialect } from '@txscope/kysely'
import { Kysely, sql, type Dialect } from 'kysely'
import { describe, expect, test } from 'vitest'
import type { System } from './systems.js'

type Client = Kysely<{ words: { id: number } }>

const add = (db: Client, id: number) => db.insertInto('words').values({ id }).execute()

const uses: Record<string, (db: Client) => Promise<unknown>> = {
  'a commit': (db) => db.transaction().execute((trx) => add(trx, 1)),
  'a rollback': (db) => db.transaction().execute((trx) => add(trx, 1).then(() => add(trx, 1))),
  'a swallowed error': (db) => db.transaction().execute((trx) => add(trx, 1).then(() => add(trx, 1).catch(() => {}))),
  'a level': (db) =>
    db
      .transaction()
      .setIsolationLevel('serializable')
      .execute((trx) => add(trx, 1)),
  'an access mode': (db) =>
    db
      .transaction()
      .setAccessMode('read only')
      .execute((trx) => add(trx, 1)),
  'a level and an access mode': (db) =>
    db
      .transaction()
      .setIsolationLevel('repeatable read')
      .setAccessMode('read write')
      .execute((trx) => add(trx, 1)),
  'a level that the database lacks': (db) =>
    db
      .transaction()
      .setIsolationLevel('snapshot')
      .execute((trx) => add(trx, 1)),
  async savepoints(db) {
    const name = 'a "b" `c`'
    const trx = await (await db.startTransaction().execute()).savepoint(name).execute()
    await add(trx, 1)
    await trx.rollbackToSavepoint(name).execute()
    await add(trx, 2)
    await trx.releaseSavepoint(name).execute()
    await trx.commit().execute()
  },
  async 'a savepoint that does not exist'(db) {
    const trx = await (await db.startTransaction().execute()).savepoint('made').execute()
    await trx.releaseSavepoint('made').execute()
    await trx
      .rollbackToSavepoint('made')
      .execute()
      .finally(() => trx.rollback().execute())
  },
}

const sqliteUses: typeof uses = {
  'a statement that ends the transaction': (db) =>
    db.transaction().execute(async (trx) => {
      await add(trx, 1)
      await sql`insert or rollback into words values (1)`.execute(trx).catch(() => {})
      await add(trx, 2)
    }),
}

/** Outside a scope, the log, the errors and the rows are those of Kysely's own dialect. */
export function describeWords(system: System): void {
  const { database } = system

  async function observe(dialect: Dialect, use: (db: Client) => Promise<unknown>): Promise<unknown> {
    await database.query('drop table if exists words')
    await database.query('create table words (id integer primary key)')
    const log: unknown[] = []
    const db: Client = new Kysely({ dialect, log: ({ level, query }) => void log.push([level, query.sql]) })
    const outcome = await use(db).catch(({ name, code, message }) => ({ name, code, message }))
    return { log, outcome, stored: await database.column('select id from words order by id') }
  }

  describe("outside a scope, as with Kysely's own dialect", () => {
    test.for(Object.entries({ ...uses, ...(system.name === 'sqlite' && sqliteUses) }))('%s', async ([, use]) => {
      const expected = await observe(system.ownDialect(), use)
      expect(await observe(scopedDialect(system.createManager()), use)).toEqual(expected)
    })
  })
}
